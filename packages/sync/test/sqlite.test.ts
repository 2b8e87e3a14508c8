import { chmodSync, existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { SqliteStore } from "@covey/sync/sqlite";
import { requireTool, seededRandom } from "@covey/testing";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { tempFolder } from "./support/clients.ts";
import { event, liveSync, message, newRoom, ROOM, syncOf } from "./support/events.ts";
import { runProgram } from "./support/processes.ts";

const newPath = () => join(tempFolder(), "nested", "store.db");

async function withStore<T>(path: string, work: (store: SqliteStore) => Promise<T>) {
  const store = new SqliteStore(path);
  return work(store).finally(() => store.destroy());
}

function withDatabase<T>(path: string, work: (db: Database.Database) => T) {
  const db = new Database(path);
  try {
    return work(db);
  } finally {
    db.close();
  }
}

async function filled(path = newPath()) {
  await withStore(path, (store) =>
    store.saveSync(syncOf("s1", newRoom("Climbing", [message("$1", { body: "x".repeat(50_000) })]))),
  );
  return path;
}

/** Every room's last event is the one that came with the token. */
async function expectWhole(path: string, rooms: number) {
  const saved = (await withStore(path, (store) => store.loadSync()))!;
  const lastIds = Object.values(saved.rooms!.join!).map(({ timeline }) => timeline!.events.at(-1)!.event_id);
  expect(lastIds).toEqual(Array(rooms).fill(`$${saved.next_batch}`));
}

test("a save writes the same records for 10 rooms as for 1,000", async () => {
  const written = [];
  for (const count of [10, 1000]) {
    const path = newPath();
    const join = Object.fromEntries(
      Array.from({ length: count }, (_, index) => [index ? `!${index}:x` : ROOM, newRoom("Room")]),
    );
    await withStore(path, (store) => store.saveSync({ next_batch: "s1", rooms: { join } }));
    const log =
      "CREATE TABLE log (key); CREATE TRIGGER note AFTER INSERT ON records BEGIN INSERT INTO log VALUES (new.key); END";
    withDatabase(path, (db) => db.exec(log));
    await withStore(path, (store) => store.saveSync(liveSync("s2", message("$new"))));
    written.push(withDatabase(path, (db) => db.prepare("SELECT key FROM log").pluck().all()));
  }
  expect(written).toEqual(Array(2).fill([`room/${ROOM}`, "token"]));
});

test("a kill in the middle of a save leaves the events and their token together, and frees the lock", async () => {
  const [path, random] = [newPath(), seededRandom("kill")];
  for (let round = 0; round < 8; round++) {
    const saver = runProgram("saver", { path, rooms: 20, padding: 2000 });
    await saver.report("saving");
    await expect(new SqliteStore(path).startup()).rejects.toMatchObject({
      name: "StoreLockedError",
      message: expect.stringContaining("already open"),
    });
    await sleep(random.int(40));
    await saver.kill();
    await expectWhole(path, 20);
  }
});

test("a second opener in this process is refused without freeing the lock, and can wait for its turn", async () => {
  const path = await filled();
  const [first, second] = [new SqliteStore(path), new SqliteStore(path)];
  await first.startup();
  await expect(second.startup()).rejects.toMatchObject({ kind: "locked" });
  expect(await runProgram("saver", { path, rooms: 1 }).report("kind")).toMatchObject({ kind: "locked" });
  await expect(second.startup({ waitForLock: true, signal: AbortSignal.timeout(10) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
  await Promise.all([second.startup({ waitForLock: true }), first.destroy()]);
  expect(await second.getSavedSyncToken()).toBe("s1");
  await second.destroy();
});

test("destroy() ends a wait for the lock, and does not fail a start-up that had no need to wait", async () => {
  const path = newPath();
  const [first, second] = [new SqliteStore(path), new SqliteStore(path)];
  await Promise.all([first.startup({ waitForLock: true }), first.destroy()]);
  await first.startup();
  const waiting = expect(second.startup({ waitForLock: true })).rejects.toMatchObject({ name: "AbortError" });
  await Promise.all([second.destroy(), waiting]);
  await first.destroy();
});

test("of two processes that open a store at the same moment, exactly one gets it", async () => {
  const folder = tempFolder();
  const rivals = [0, 1].map((side) => runProgram("rival", { folder, side, rounds: 20 }));
  const [{ won: first }, { won: second }] = await Promise.all(rivals.map((rival) => rival.report("won")));
  expect(first.map((won, round) => won + second[round])).toEqual(Array(20).fill(1));
});

test("a link in a read-only folder may lead to a store in another", async () => {
  const [path, link] = [await filled(), join(tempFolder(), "link.db")];
  symlinkSync(path, link);
  for (const folder of [dirname(dirname(path)), dirname(link)]) chmodSync(folder, 0o555);
  chmodSync(dirname(path), 0o777);
  chmodSync(path, 0o666);
  const saver = runProgram("saver", { path: link, rooms: 1, isUnprivileged: true });
  const report = await saver.report("saving").finally(() => {
    for (const folder of [dirname(dirname(path)), dirname(link)]) chmodSync(folder, 0o700);
  });
  await saver.kill();
  expect(report).toEqual({ saving: true });
});

test("a folder in place of the file is named", async () => {
  await expect(new SqliteStore(tempFolder()).startup()).rejects.toThrow("it is not a file");
});

test("a fault of SQLite's that says nothing of the data is not called damage", async () => {
  const path = await filled();
  withDatabase(path, (db) =>
    db.exec("CREATE TRIGGER fault AFTER INSERT ON records BEGIN SELECT abs(-9223372036854775808); END"),
  );
  await expect(withStore(path, (store) => store.saveSync(liveSync("s2")))).rejects.toMatchObject({
    kind: "unavailable",
    message: expect.stringContaining("integer overflow"),
  });
});

test("a full disk is named, and costs nothing that was saved", async (context) => {
  const path = newPath();
  // A cap on the size of files fails a write as a full disk does, and needs no privilege.
  const capped = [requireTool("sh", context), "-c", 'trap "" XFSZ; ulimit -f 1000; exec "$@"', "sh"];
  const saver = runProgram("saver", { path, rooms: 3, padding: 5000 }, capped);
  expect(await saver.report("kind")).toEqual({ kind: "full", message: expect.stringContaining("the disk is full") });
  await saver.ended;
  await expectWhole(path, 3);
});

test.each(["file", "folder"])("a read-only %s is named, and left as it is", async (what) => {
  const path = await filled();
  const before = readFileSync(path);
  chmodSync(dirname(dirname(path)), 0o755);
  chmodSync(dirname(path), what === "folder" ? 0o555 : 0o777);
  chmodSync(path, what === "file" ? 0o444 : 0o666);
  const saver = runProgram("saver", { path, rooms: 1, isUnprivileged: true });
  const report = await saver.report("kind").finally(() => chmodSync(dirname(path), 0o700));
  expect(report).toEqual({ kind: "read-only", message: expect.stringContaining(path) });
  expect(readFileSync(path).equals(before)).toBe(true);
});

const sql = (statement: string) => (path: string) => withDatabase(path, (db) => db.exec(statement));

test.each([
  ["a newer format", "newer-format", sql("PRAGMA user_version = 2")],
  ["another program's database", "damaged", sql("PRAGMA application_id = 1")],
  ["a file of text", "damaged", (path) => writeFileSync(path, "not a database ".repeat(100))],
  ["a file cut short", "damaged", (path) => writeFileSync(path, readFileSync(path).subarray(0, 20_000))],
  ["overwritten pages", "damaged", (path) => writeFileSync(path, readFileSync(path).fill(0xff, 4096))],
  ["a missing table", "damaged", sql("DROP TABLE records")],
  ["a missing column", "damaged", sql("ALTER TABLE records DROP COLUMN value")],
  ["a record that is not JSON", "damaged", sql("UPDATE records SET value = '{' WHERE key LIKE 'room/%'")],
  ["a record of the wrong shape", "damaged", sql("UPDATE records SET value = '{}' WHERE key LIKE 'room/%'")],
])("%s is refused as %s, untouched", async (_name, kind, spoil) => {
  const path = await filled();
  spoil(path);
  const before = readFileSync(path);
  await expect(withStore(path, (store) => store.loadSync())).rejects.toMatchObject({
    kind,
    message: expect.stringContaining(path),
  });
  expect(readFileSync(path).equals(before)).toBe(true);
});

test("the file is its owner's alone, and redacted text leaves it and its log at once", async () => {
  const path = newPath();
  await withStore(path, async (store) => {
    await store.saveSync(syncOf("s1", newRoom("Climbing", [message("$1", { body: "regrettable" })])));
    for (let index = 2; index < 20; index++) await store.saveSync(liveSync(`s${index}`, message(`$${index}`)));
    const look = (file) => [statSync(file).mode & 0o777, readFileSync(file).includes("regrettable")];
    expect(look(`${path}-wal`)).toEqual([0o600, true]);
    await store.saveSync(liveSync("s20", event("$r", "m.room.redaction", { redacts: "$1" })));
    expect([look(path), look(`${path}-wal`)]).toEqual(Array(2).fill([0o600, false]));
  });
  expect(existsSync(`${path}-wal`)).toBe(false);
});

test("a path with stray spaces gives one file, for its owner alone", async () => {
  const path = newPath();
  await withStore(`${path} `, (store) => store.setValues([["key", Uint8Array.of(1)]]));
  expect(existsSync(`${path} `)).toBe(false);
  expect(statSync(path).mode & 0o077).toBe(0);
});
