import { readFileSync } from "node:fs";
import { launchChromium, serveFiles, until } from "@covey/testing";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { bundle, PAGE } from "./support/browser.ts";
import { numbered } from "./support/clients.ts";
import { event, message, newRoom } from "./support/events.ts";
import { FIXTURE_CONTENTS } from "./support/fixture.ts";

declare const IndexedDBStore: any, failure: any, withRecords: any, readFixture: any, store: any, window: any;

let browser, server, page;

beforeAll(async () => {
  const app = await bundle(`
    import { IndexedDBStore } from "@covey/sync/indexeddb";
    import { readFixture } from "./test/support/fixture.ts";
    const settled = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const failure = (work) => work.then(() => "no error", ({ kind, message }) => kind + ": " + message);
    async function withRecords(version, work) {
      const request = indexedDB.open("covey:default", version);
      request.onupgradeneeded = ({ oldVersion }) => oldVersion || request.result.createObjectStore("records");
      const db = await settled(request);
      return settled(work(db.transaction("records", "readwrite").objectStore("records"))).finally(() => db.close());
    }
    Object.assign(window, { IndexedDBStore, failure, withRecords, readFixture });`);
  [browser, server] = await Promise.all([launchChromium(), serveFiles({ "/": PAGE, "/app.js": app })]);
});
beforeEach(async () => {
  page = await browser.newPage();
  await page.goto(server.url);
});
afterEach(() => page.close());
afterAll(() => Promise.all([browser?.close(), server?.close()]));

test("a database of format 1 opens whole", async () => {
  const records = JSON.parse(readFileSync(new URL("fixtures/indexeddb-1.json", import.meta.url), "utf8"));
  const contents = await page.evaluate(async (all) => {
    await withRecords(1, (table) =>
      all.map(([key, value]) => table.put(Array.isArray(value) ? Uint8Array.from(value) : value, key)).at(-1),
    );
    return readFixture(new IndexedDBStore());
  }, records);
  expect(contents).toEqual(FIXTURE_CONTENTS);
});

test.each([
  [2, /^newer-format: .*Upgrade Covey/],
  [1, /^damaged: .*record token/],
])("an unreadable database of version %i is refused untouched", async (version, message) => {
  const outcome = await page.evaluate(async (each) => {
    await withRecords(each, (table) => table.put("unknown", "token"));
    return [
      await failure(new IndexedDBStore().getSavedSyncToken()),
      await withRecords(each, (table) => table.getAll()),
    ];
  }, version);
  expect(outcome).toEqual([expect.stringMatching(message), ["unknown"]]);
});

test("a write past the quota is named and is not half done", async () => {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Storage.overrideQuotaForOrigin", { origin: server.url, quotaSize: 1_000_000 });
  const outcome = await page.evaluate(async () => {
    const store = new IndexedDBStore();
    const noise = () => crypto.getRandomValues(new Uint8Array(60_000));
    await store.setValues([["before", noise()]]);
    const refusal = await failure(
      store.setValues(Array.from({ length: 100 }, (_, index) => [`large ${index}`, noise()])),
    );
    return [refusal, (await store.listValues("")).map(([key]) => key)];
  });
  expect(outcome).toEqual([expect.stringMatching(/^full: .*quota/), ["before"]]);
});

test("a first sync is saved in as many transactions for 200 rooms as for 2", async () => {
  const section = newRoom("Busy", [
    ...numbered(20).map((id) => message(id)),
    event("$r", "m.room.redaction", { redacts: "message 0" }),
  ]);
  const counts = await page.evaluate(async (room) => {
    const { transaction } = IDBDatabase.prototype;
    const made: number[] = [];
    IDBDatabase.prototype.transaction = function (...args) {
      made[made.length - 1]++;
      return transaction.apply(this, args);
    };
    for (const length of [2, 200]) {
      made.push(0);
      const join = Object.fromEntries(Array.from({ length }, (_, index) => [`!${index}`, room]));
      await new IndexedDBStore({ dbName: String(length) }).saveSync({ next_batch: "s1", rooms: { join } });
    }
    return made;
  }, section);
  expect(counts).toEqual([2, 2]);
});

const ENDINGS = {
  "is deleted": () =>
    page.evaluate(() => new Promise((done) => (indexedDB.deleteDatabase("covey:default").onsuccess = () => done(0)))),
  "has its lock stolen": () => page.evaluate(() => navigator.locks.request("covey:default", { steal: true }, () => {})),
  async "loses its site's data"() {
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Storage.clearDataForOrigin", { origin: server.url, storageTypes: "indexeddb" });
  },
};

test.each(Object.keys(ENDINGS))("a store that %s says so, lets another have it, and opens again", async (ending) => {
  await page.evaluate(() => (window.store = new IndexedDBStore()).startup());
  await ENDINGS[ending]();
  await until(async () => /^closed: .*by another tab/.test(await page.evaluate(() => failure(store.getValue("a")))));
  const value = await page.evaluate(async () => {
    const other = new IndexedDBStore();
    await other.startup({ waitForLock: true });
    await other.setValues([["a", Uint8Array.of(1)]]);
    await other.destroy();
    await store.startup();
    return [...(await store.getValue("a"))];
  });
  expect(value).toEqual([1]);
});

test("destroy() ends a wait for the lock, and does not fail a start-up that had no need to wait", async () => {
  const outcome = await page.evaluate(async () => {
    const [first, second] = [new IndexedDBStore(), new IndexedDBStore()];
    await Promise.all([first.startup({ waitForLock: true }), first.destroy()]);
    await first.startup();
    const waiting = second.startup({ waitForLock: true }).catch(({ name }) => name);
    await second.destroy();
    return waiting;
  });
  expect(outcome).toBe("AbortError");
});

test("a site with no space at all is told so", async () => {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Storage.overrideQuotaForOrigin", { origin: server.url, quotaSize: 1 });
  expect(await page.evaluate(() => failure(new IndexedDBStore().setValues([["a", Uint8Array.of(1)]])))).toMatch(
    /^full: /,
  );
});
