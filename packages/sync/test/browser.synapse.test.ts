import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { launchChromium, serveFiles, until } from "@covey/testing";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { bundle, PACKAGE, PAGE } from "./support/browser.ts";
import { arrival, connect, ENCRYPTED, sharedRoom } from "./support/clients.ts";
import { encrypted, newAccount } from "./support/encrypted.ts";

declare const window: any;

const root = mkdtempSync(join(tmpdir(), "covey-bundles-"));
const entry = join(root, "app.js");
const cryptoPackage = dirname(createRequire(import.meta.url).resolve("@matrix-org/matrix-sdk-crypto-wasm"));
let browser;

const bundlers = {
  async esbuild(out: string) {
    await esbuild.build({ entryPoints: [entry], bundle: true, format: "esm", outdir: out, logLevel: "error" });
    // esbuild does not follow `new URL()`, which is how the crypto library finds its WASM.
    cpSync(join(cryptoPackage, "pkg/matrix_sdk_crypto_wasm_bg.wasm"), join(out, "pkg/matrix_sdk_crypto_wasm_bg.wasm"));
    writeFileSync(join(out, "index.html"), PAGE);
  },
  Vite: (outDir: string) => vite.build({ root, configFile: false, logLevel: "error", build: { outDir } }),
  async webpack(path: string) {
    const stats: any = await promisify(webpack)({
      mode: "production",
      entry,
      output: { path, filename: "app.js", publicPath: "/" },
      optimization: { minimize: false },
      performance: false,
    } as any);
    expect([...stats.compilation.errors, ...stats.compilation.warnings]).toEqual([]);
    writeFileSync(join(path, "index.html"), PAGE);
  },
};

beforeAll(async () => {
  mkdirSync(join(root, "node_modules/@covey"), { recursive: true });
  symlinkSync(PACKAGE, join(root, "node_modules/@covey/sync"));
  cpSync(new URL("support/browser-app.js", import.meta.url), entry);
  writeFileSync(join(root, "index.html"), PAGE);
  browser = await launchChromium();
});
afterAll(() => browser?.close().finally(() => rmSync(root, { recursive: true })));

/** A browser profile with the app in it, and an encrypted room that its user shares with Bob. */
async function setUp(bundler: keyof typeof bundlers) {
  await bundlers[bundler](join(root, bundler));
  const [server, profile] = [await serveFiles(join(root, bundler)), await browser.newContext()];
  const errors: Error[] = [];
  onTestFinished(async () => {
    await Promise.all([profile.close(), server.close()]);
    expect(errors).toEqual([]);
  });
  const [account, bob] = [await newAccount("alice"), await encrypted(await newAccount("bob"))];
  const roomId = await sharedRoom([bob, connect(account)], ENCRYPTED);
  const openTab = async () => {
    const tab = (await profile.newPage()).on("pageerror", (error) => errors.push(error));
    await tab.goto(server.url);
    return tab;
  };
  const tab = await openTab();
  await tab.evaluate((login) => window.connect(login), account);
  await until(async () => (await bob.getCrypto()!.getUserDeviceInfo([account.userId])).get(account.userId)?.size);
  const shows = (page, bodies: string[]) =>
    until(async () => (await page.evaluate((id) => window.bodies(id), roomId)).join() === bodies.join());
  const send = (page, body: string) =>
    page.evaluate(([id, text]) => window.client.sendTextMessage(id, text), [roomId, body]);
  return { account, bob, roomId, tab, openTab, shows, send };
}

test.each(["esbuild", "Vite", "webpack"] as const)(
  "an app bundled by %s chats encrypted, uploads, and survives a reload",
  async (bundler) => {
    const { account, bob, roomId, tab, shows, send } = await setUp(bundler);
    await bob.sendTextMessage(roomId, "one");
    await shows(tab, ["one"]);
    await tab.reload();
    await tab.evaluate((login) => window.connect(login), account);
    await shows(tab, ["one"]);
    await send(tab, "two");
    await arrival(bob, roomId, "two");

    const uploaded = await tab.evaluate(async () => {
      let progress;
      const { content_uri } = await window.client.uploadContent(new File(["ü"], "a.txt"), {
        progressHandler: (now) => (progress = now),
      });
      return [progress, new TextDecoder().decode(await window.client.downloadMedia(content_uri))];
    });
    expect(uploaded).toEqual([{ loaded: 2, total: 2 }, "ü"]);
  },
);

test.each(["closes", "crashes", "gives way"])(
  "a second tab is refused, and takes over when the first %s",
  async (ending) => {
    const { account, bob, roomId, tab, openTab, shows, send } = await setUp("esbuild");
    const second = await openTab();
    await bob.sendTextMessage(roomId, "one");
    await shows(tab, ["one"]);
    for (const hasStore of [true, false]) {
      await expect(
        second.evaluate(([login, options]) => window.connect(login, options), [account, { hasStore }]),
      ).rejects.toThrow("is open in another tab");
    }
    await send(tab, "from the first");
    await arrival(bob, roomId, "from the first");

    const takingOver = second.evaluate((login) => window.connect(login, { waitForLock: true }), account);
    if (ending === "closes") await tab.close();
    else if (ending === "gives way")
      await tab.evaluate(() => (window.client.stopClient(), window.client.store.destroy()));
    else
      await Promise.all([
        tab.waitForEvent("crash"),
        void (await tab.context().newCDPSession(tab)).send("Page.crash").catch(() => {}),
      ]);
    await bob.sendTextMessage(roomId, "two");
    await takingOver;
    await shows(second, ["one", "from the first", "two"]);
    await send(second, "from the second");
    await arrival(bob, roomId, "from the second");
  },
);

test("clearStores() deletes the browser's keys, so that a new login can use it", async () => {
  const { tab } = await setUp("esbuild");
  const other = await newAccount("carol");
  const userId = await tab.evaluate(async (login) => {
    window.client.stopClient();
    await window.client.clearStores();
    await window.client.store.destroy();
    await window.connect(login);
    return window.client.getUserId();
  }, other);
  expect(userId).toBe(other.userId);
});

test("a browser's device keeps the keys that matrix-js-sdk made for it", async () => {
  const folder = join(root, "moving");
  await bundlers.esbuild(folder);
  writeFileSync(join(folder, "peer.js"), await bundle('export { createClient } from "matrix-js-sdk"'));
  const [server, tab, account] = [await serveFiles(folder), await browser.newPage(), await newAccount("alice")];
  onTestFinished(async () => void (await Promise.all([tab.close(), server.close()])));
  const keysOn = async (library: string) => {
    await tab.goto(server.url);
    return tab.evaluate(`(async () => {
      const client = (${library}).createClient(${JSON.stringify(account)});
      await client.initRustCrypto();
      return client.getCrypto().getOwnDeviceKeys();
    })()`);
  };
  const made = await keysOn('await import("/peer.js")');
  expect([await keysOn("window"), made.ed25519.length]).toEqual([made, 43]);
});
