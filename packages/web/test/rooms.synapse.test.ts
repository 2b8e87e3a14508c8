import { until } from "@covey/testing";
import { expect, test } from "vitest";
import {
  dialog,
  fill,
  homeserver,
  inspect,
  memberWithBot,
  message,
  newBot,
  openBrowser,
  openRoom,
  openTab,
  press,
  say,
  uniqueName,
} from "./people.js";

test("ordinary rooms are found, joined and marked, and the first send to one is asked about", async () => {
  const { bot, page } = await memberWithBot();
  const [listed, alias] = [uniqueName("Alpine news"), uniqueName("gear")];
  const { room_id } = await bot.client.createRoom({
    name: listed,
    topic: "Conditions and closures",
    visibility: "public",
  });
  const initial_state = [{ type: "m.room.encryption", state_key: "", content: { algorithm: "m.megolm.v1.aes-sha2" } }];
  await bot.client.createRoom({ name: "Gear", room_alias_name: alias, preset: "public_chat", initial_state });
  await bot.client.sendTextMessage(room_id, "The pass is open");
  // Synapse fills its directory in the background.
  await until(async () => (await bot.client.publicRooms({ filter: { generic_search_term: listed } })).chunk.length > 0);

  await press(page, "Find a room");
  await fill(page, { "Name or address": listed });
  await press(page, "Search or join");
  await page.getByRole("button", { name: `Join ${listed}` }).waitFor();
  await inspect(page, "directory");
  await press(page, `Join ${listed}`);
  await message(page, "The pass is open").waitFor();
  await page.getByRole("heading", { name: "Not encrypted" }).waitFor();

  await say(page, "changed my mind");
  await dialog(page).getByText("can read what you send").waitFor();
  await inspect(page, "ordinary-room");
  await press(page, "Cancel");
  await say(page, "in the clear");
  await press(page, "Send anyway");
  await message(page, "in the clear").waitFor();
  await say(page, "not asked again");
  const bodies = () =>
    bot.client
      .getRoom(room_id)
      .getLiveTimeline()
      .getEvents()
      .flatMap((event) => event.getContent().body ?? []);
  await until(() => bodies().length === 3);
  expect(bodies()).toEqual(["The pass is open", "in the clear", "not asked again"]);

  await press(page, "Find a room");
  await fill(page, { "Name or address": ` #${alias} ` });
  await page.keyboard.press("Enter");
  await page.getByText("encrypted with Megolm").waitFor();
});

test("it works at phone width, and by keyboard alone", async () => {
  const { bot, page, group } = await memberWithBot({ viewport: { width: 360, height: 680 } });
  await bot.client.sendTextMessage(group.roomId, `A long link: https://example.org/${"very-long/".repeat(20)}`);
  await page.getByRole("link", { name: "1 unread" }).waitFor();
  await inspect(page, "phone-list");
  async function tabTo(name, key = "Tab") {
    const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
    for (let presses = 0; !name.test(await focused()); presses++) {
      expect(presses, `presses to reach ${name}`).toBeLessThan(25);
      await page.keyboard.press(key);
    }
  }
  await tabTo(/^CClimbing/);
  await page.keyboard.press("Enter");
  await message(page, "A long link").waitFor();
  await tabTo(/^Message from/, "Shift+Tab");
  await tabTo(/^React$/);
  await inspect(page, "phone-room");
  await page.keyboard.press("Enter");
  await tabTo(/👍/);
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "👍 1" }).waitFor();
  await tabTo(/^Message$/);
  await page.keyboard.type("by keyboard\n");
  await message(page, "by keyboard").waitFor();
  await press(page, "Members");
  await inspect(page, "phone-members");
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: "Back to the list" }).click();
  expect(await page.getByRole("navigation").isVisible()).toBe(true);
});

test("a message in a room that is not open raises a desktop notification", async () => {
  const { bot, page, group } = await memberWithBot();
  // A headless browser has no desktop to show one on.
  await page.evaluate(() => {
    window.shown = [];
    window.Notification = class {
      static permission = "granted";
      constructor(title, { body }) {
        window.shown.push([title, body]);
      }
    };
  });
  await page.getByRole("link", { name: "Climbing" }).waitFor();
  await bot.groups.setProfileName("Bot");
  await bot.client.sendTextMessage(group.roomId, "ping");
  await page.waitForFunction(() => window.shown.length > 0);
  expect(await page.evaluate(() => window.shown)).toEqual([["Climbing", expect.stringMatching(/: ping$/)]]);
});

test("a recovery code stands in for the passphrase, however it is typed", async () => {
  const [{ userId, password, groups }, page] = await Promise.all([newBot("dana"), openBrowser()]);
  await groups.create({ name: "Climbing" });
  await fill(page, { "User name": ` ${userId.toUpperCase()}`, Password: password, Homeserver: `${homeserver}/` });
  await press(page, "Sign in");
  await fill(page, { Passphrase: "forgotten" });
  await press(page, "Unlock");
  await page.getByText("does not open").waitFor();
  await inspect(page, "unlock");
  await press(page, "Use a recovery code");
  await fill(page, { "Recovery code": groups.recoveryCode.toLowerCase().replaceAll("-", " ") });
  await press(page, "Unlock");
  await page.getByRole("link", { name: "Climbing" }).waitFor();
});

test("a second tab waits for the first, takes over, and signing out leaves nothing", async () => {
  const { bot, page, group } = await memberWithBot();
  await bot.client.sendTextMessage(group.roomId, "one");
  await page.getByRole("link", { name: /one/ }).waitFor();
  const second = await openTab(page.context());
  await second.getByRole("heading", { name: "Open in another tab" }).waitFor();
  await inspect(second, "second-tab");
  await page.close();
  await bot.client.sendTextMessage(group.roomId, "two");
  await openRoom(second, "Climbing");
  await message(second, "two").waitFor();
  expect(await second.locator(".text").allTextContents()).toEqual(["one", "two"]);

  await press(second, "Settings");
  await press(second, "Sign out");
  await press(dialog(second), "Sign out");
  await second.getByRole("heading", { name: "Sign in" }).waitFor();
  expect(await second.evaluate(() => JSON.stringify(localStorage))).not.toMatch(/accessToken|recoveryCode/);
});

test("signing out with the homeserver away asks again, and then leaves nothing", async () => {
  const { page } = await memberWithBot();
  await page.evaluate(() => navigator.serviceWorker.ready);
  await page.context().setOffline(true);
  await press(page, "Settings");
  await press(page, "Sign out");
  await press(dialog(page), "Sign out");
  await press(page, "Sign out anyway");
  await page.getByRole("heading", { name: "Sign in" }).waitFor();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toMatch(/accessToken|recoveryCode/);
});

test("the suggested homeserver is not given the password of an ID from elsewhere", async () => {
  const page = await openBrowser({ serviceWorkers: "block" });
  await page.route("**/config.json", (route) => route.fulfill({ json: { homeserver: "https://matrix.example.org" } }));
  await page.reload();
  const suggestionFor = async (user) => (
    await fill(page, { "User name": user }),
    page.getByLabel("Homeserver").inputValue()
  );
  expect(await suggestionFor("@alice:example.net")).toBe("");
  for (const user of ["@alice:example.org", "alice"])
    expect(await suggestionFor(user)).toBe("https://matrix.example.org");
  await fill(page, { Homeserver: "example.com" });
  expect(await suggestionFor("@alice:example.net")).toBe("example.com");
});
