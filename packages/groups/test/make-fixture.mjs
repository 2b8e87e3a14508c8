// Writes a fixture of every format that sealed groups store or send. Run it once for each new format version, and
// never change a fixture that has been released.
// Usage: node packages/groups/test/make-fixture.mjs FOLDER
import { randomBytes } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startHomeserver } from "@covey/homeserver";
import { createClient } from "@covey/sync";
import { SqliteStore } from "@covey/sync/sqlite";
import { registerUser, until } from "@covey/testing";
import { editMessage, toggleReaction } from "../dist/chat.js";
import { SealedGroups } from "../dist/index.js";

const folder = process.argv[2];
const passphrase = "the fixture's passphrase";
mkdirSync(folder);
const homeserver = await startHomeserver();

async function newUser(name, store) {
  const account = await registerUser(homeserver.url, name);
  const client = createClient({ ...account, store });
  const groups = await SealedGroups.open(client, { passphrase });
  await groups.setProfileName(name.toUpperCase());
  await client.startClient();
  return { ...account, client, groups };
}

const store = new SqliteStore(join(folder, "store.db"));
const [alice, bob, carol] = [await newUser("alice"), await newUser("bob", store), await newUser("carol")];
const group = await alice.groups.create({ name: "Climbing", description: "Weekend trips" });
const { roomId } = group;
await group.invite([bob.userId, carol.userId]);
for (const { groups } of [bob, carol]) await until(() => groups.invitations[0]).then(() => groups.accept(roomId));
const arrived = async (sending) => {
  const { event_id } = await sending;
  await until(() => bob.client.getRoom(roomId).findEventById(event_id));
  return until(() =>
    group.room
      .getLiveTimeline()
      .getEvents()
      .find((event) => event.getId() === event_id && !event.status),
  );
};

const first = await arrived(alice.client.sendTextMessage(roomId, "at ten"));
await editMessage(group.room, first, "at noon");
await toggleReaction(group.room, first, "👍");
await arrived(carol.client.sendTextMessage(roomId, "from Carol"));
await carol.groups.get(roomId).leave();
await until(() => group.members.length === 2);
await group.promote(bob.userId);
await group.setPicture(Buffer.from("a picture"));
await arrived(group.sendFile({ data: Buffer.from("a file"), name: "notes.txt" }));
await bob.groups.get(roomId).markRead();
await arrived(alice.client.sendTextMessage(roomId, `long ${randomBytes(42_000).toString("base64")}`));
await (await alice.groups.create({ name: "Book club" })).invite(bob.userId);
await until(() => bob.groups.invitations.length > 0);
await bob.groups.flush();

const get = (path) =>
  fetch(`${homeserver.url}/_matrix/client/${path}`, { headers: { authorization: `Bearer ${bob.accessToken}` } });
const sync = await (await get(`v3/sync?filter=${JSON.stringify({ room: { timeline: { limit: 100 } } })}`)).json();
sync.account_data.events = sync.account_data.events.filter(({ type }) => type.startsWith("org.covey."));
const shown = group.room
  .getLiveTimeline()
  .getEvents()
  .map((event) => event.getContent());
const media = {};
for (const [, id] of JSON.stringify([sync, shown, group.picture]).matchAll(/mxc:\/\/localhost\/(\w+)/g)) {
  media[id] = Buffer.from(await (await get(`v1/media/download/localhost/${id}`)).arrayBuffer()).toString("base64");
}

await homeserver.stop();
bob.client.sendTextMessage(roomId, "unsent").catch(() => {});
await until(() => bob.client.getRoom(roomId).getLiveTimeline().getEvents().at(-1).status === "queued");
for (const { client } of [alice, bob, carol]) client.stopClient();
await store.destroy();
const { userId, deviceId } = bob;
const { recoveryCode, sessionId } = bob.groups;
const contactCode = alice.groups.contactCode;
writeFileSync(
  join(folder, "server.json"),
  JSON.stringify({ userId, deviceId, roomId, passphrase, recoveryCode, sessionId, contactCode, sync, media }),
);
