import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { SealedGroups } from "@covey/groups";
import { createClient } from "@covey/sync";
import { launchChromium, registerUser, serveFiles, until } from "@covey/testing";
import axe from "axe-core";
import { afterAll, afterEach, expect, inject } from "vitest";
import { appFolder } from "../dist/index.js";

export const homeserver = inject("homeserverUrl");
export const PASSPHRASE = "four random words here";

const [browser, site] = await Promise.all([launchChromium(), serveFiles(appFolder)]);
const cleanUps = [];
const errors = [];

afterEach(async () => {
  for (const work of cleanUps.splice(0)) await work();
  expect(errors.splice(0)).toEqual([]);
});
afterAll(() => Promise.all([browser.close(), site.close()]));

/** Chromium logs every request that fails. These are the spec's "not set", and being offline on purpose. */
const EXPECTED =
  /^Failed to load resource: (net::ERR_INTERNET_DISCONNECTED|.* 404 .* \S+\/(account_data\/org\.covey\.vault|state\/m\.room\.encryption))/;

export async function openTab(context) {
  const page = await context.newPage();
  page.setDefaultTimeout(45_000);
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => {
    const text = `${message.text()} ${message.location().url}`;
    if (message.type() === "error" && !EXPECTED.test(text) && !page.expectedError?.test(text)) errors.push(text);
  });
  await page.goto(`${site.url}/`);
  return page;
}

export async function openBrowser(options) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await browser.newContext({ viewport: { width: 1200, height: 760 }, permissions, ...options });
  cleanUps.push(() => context.close());
  return openTab(context);
}

export const press = (within, name) => within.getByRole("button", { name, exact: true }).click();
export const dialog = (page) => page.getByRole("dialog").last();
export const message = (page, text) =>
  page.getByRole("article").filter({ has: page.locator(".text", { hasText: text }) });

export async function fill(within, fields) {
  for (const [label, value] of Object.entries(fields)) await within.getByLabel(label, { exact: true }).fill(value);
}

export async function say(page, text, label = "Message") {
  const box = page.getByRole("textbox", { name: label, exact: true });
  await box.fill(text);
  await box.press("Enter");
}

export async function act(page, text, action) {
  await message(page, text).hover();
  await press(message(page, text), action);
}

/** Checks a view with axe. With COVEY_SCREENSHOTS set to a folder, it also saves a picture there. */
export async function inspect(page, name) {
  if (process.env.COVEY_SCREENSHOTS)
    await page.screenshot({ path: join(process.env.COVEY_SCREENSHOTS, `${name}.png`) });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false, resultTypes: ["violations"] }));
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${name}: ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} fits`).toBe(true);
}

export const uniqueName = (prefix) => `${prefix}-${randomBytes(2).toString("hex")}`;

/** Someone who uses the library, from Node. */
export async function newBot(prefix) {
  const account = await registerUser(homeserver, prefix);
  const client = createClient(account);
  cleanUps.push(() => client.stopClient());
  const groups = await SealedGroups.open(client, { passphrase: PASSPHRASE });
  await client.startClient();
  await until(() => client.getSyncState() === "SYNCING");
  return { ...account, client, groups };
}

export async function signIn(page, { userId, password }) {
  await fill(page, { "User name": userId, Password: password, Homeserver: homeserver });
  await press(page, "Sign in");
  await fill(page, { Passphrase: PASSPHRASE });
  await press(page, "Unlock");
  await page.getByRole("navigation").waitFor();
  return page;
}

/** A browser that is signed in and shows a group, and the bot that is its admin. */
export async function memberWithBot(browserOptions, prepare) {
  const [bot, user, page] = await Promise.all([newBot("bot"), newBot("dana"), openBrowser(browserOptions)]);
  const group = await bot.groups.create({ name: "Climbing" });
  await group.invite(user.userId);
  await until(() => user.groups.invitations.length > 0);
  await user.groups.accept(group.roomId);
  user.client.stopClient();
  const prepared = await prepare?.(bot, group);
  await signIn(page, user);
  return { bot, user, page, group, prepared };
}

export const openRoom = (page, name) => page.getByRole("navigation").getByRole("link", { name }).click();
