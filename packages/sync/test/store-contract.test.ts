import { join } from "node:path";
import { MemoryStore } from "@covey/sync";
import { SqliteStore } from "@covey/sync/sqlite";
import { launchChromium, serveFiles } from "@covey/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bundle, PAGE } from "./support/browser.ts";
import { tempFolder } from "./support/clients.ts";
import { CONTRACT, runCase } from "./support/store-contract.ts";

let browser, server, page;

beforeAll(async () => {
  const app = await bundle(`
    import { IndexedDBStore } from "@covey/sync/indexeddb";
    import { runCase } from "./test/support/store-contract.ts";
    window.run = (dbName) => runCase(dbName, (options) => new IndexedDBStore({ ...options, dbName }));`);
  [browser, server] = await Promise.all([launchChromium(), serveFiles({ "/": PAGE, "/app.js": app })]);
  page = await browser.newPage();
  await page.goto(server.url);
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

const runners = {
  memory(name: string) {
    let store: MemoryStore;
    return runCase(name, (options) => (store ??= new MemoryStore(options)));
  },
  SQLite(name: string) {
    const path = join(tempFolder(), "store.db");
    return runCase(name, (options) => new SqliteStore(path, options));
  },
  IndexedDB: (name: string) => page.evaluate((each) => (window as any).run(each), name),
};

describe.each(Object.entries(runners))("the %s store", (_kind, run) => {
  test.each(Object.keys(CONTRACT))("%s", async (name) => {
    expect(await run(name)).toEqual(CONTRACT[name].expected);
  });
});
