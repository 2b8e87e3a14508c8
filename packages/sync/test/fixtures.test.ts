import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { MemoryStore } from "@covey/sync";
import "@covey/sync/megolm";
import { SqliteStore } from "@covey/sync/sqlite";
import { expect, test } from "vitest";
import { connect, tempFolder } from "./support/clients.ts";
import { FIXTURE_CONTENTS, fillFixture, readFixture } from "./support/fixture.ts";
import { ScriptedServer } from "./support/scripted.ts";

const fixture = (name: string) => new URL(`fixtures/${name}`, import.meta.url);

function copyOfFixture() {
  const path = join(tempFolder(), "store.db");
  copyFileSync(fixture("sqlite-1.db"), path);
  return new SqliteStore(path);
}

test("a SQLite file of format 1 opens whole", async () => {
  const store = copyOfFixture();
  expect(await readFixture(store)).toEqual(FIXTURE_CONTENTS);
  await store.destroy();
});

test("its Megolm keys are still the device's, and still decrypt", async () => {
  const { keys, event: json } = JSON.parse(readFileSync(fixture("sqlite-1-megolm.json"), "utf8"));
  const client = connect(new ScriptedServer().login, { store: copyOfFixture() });
  await client.initRustCrypto();
  const event = client.getEventMapper()(json);
  await client.decryptEventIfNeeded(event);
  expect(await client.getCrypto()!.getOwnDeviceKeys()).toEqual(keys);
  expect([event.getContent().body, client.isRoomEncrypted(json.room_id)]).toEqual(["from the first release", true]);
});

test("a store written today reads the same", async () => {
  const store = new MemoryStore();
  await fillFixture(store);
  expect(await readFixture(store)).toEqual(FIXTURE_CONTENTS);
});
