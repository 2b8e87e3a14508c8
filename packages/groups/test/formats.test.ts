import { copyFileSync, readdirSync } from "node:fs";
import { SqliteStore } from "@covey/sync/sqlite";
import { until } from "@covey/testing";
import { describe, expect, test } from "vitest";
import { isChatMessage, readMessage } from "../src/chat.js";
import { SealedGroups } from "../src/index.js";
import { onCleanUp, tempFile } from "./support/devices.js";
import { fixtureFolder, readRecording, recordedClient } from "./support/recorded.mjs";

describe.each(readdirSync(new URL("fixtures", import.meta.url)))("what format %s wrote", (version) => {
  const recording = readRecording(version);
  const { passphrase, recoveryCode, roomId } = recording;

  async function expectWhole(client, groups, unsent) {
    const group = groups.get(roomId);
    const { room } = group;
    await until(
      async () => (await client.scrollback(room), room.getLiveTimeline().getEvents()[0].getType() === "m.room.create"),
    );
    const messages = room
      .getLiveTimeline()
      .getEvents()
      .filter(isChatMessage)
      .map((event) => readMessage(room, event));
    expect(messages).toMatchObject([
      { senderName: "ALICE", body: "at noon", reactions: [{ key: "👍" }] },
      { senderName: "CAROL", body: "from Carol" },
      { file: { name: "notes.txt" } },
      { body: expect.stringMatching(/^long .{56000}$/) },
      ...unsent.map((body) => ({ body })),
    ]);
    const text = async (file) => Buffer.from(await groups.download(file)).toString();
    expect([await text(messages[2].file.sealed), await text(group.picture)]).toEqual(["a file", "a picture"]);
    expect(group).toMatchObject({ name: "Climbing", description: "Weekend trips", isAdmin: true, unreadCount: 1 });
    expect(group.members).toMatchObject([
      { name: "ALICE", admin: true },
      { name: "BOB", admin: true },
    ]);
    expect(groups).toMatchObject({
      sessionId: recording.sessionId,
      profileName: "BOB",
      invitations: [{ name: "Book club" }],
    });
    const [pinned] = groups.contacts;
    expect(await groups.contacts.add(recording.contactCode)).toEqual({ ...pinned, verified: true });
  }

  test.each(Object.entries({ passphrase, recoveryCode }))(
    "to the homeserver opens whole with the %s",
    async (name, secret) => {
      const { client, deliver } = recordedClient(recording, { deviceId: "NEW" });
      onCleanUp(() => client.stopClient());
      const groups = await SealedGroups.open(client, { [name]: secret });
      await client.startClient();
      await deliver(recording.sync);
      await expectWhole(client, groups, []);
    },
  );

  test("to a device's store opens whole, with no sync", async () => {
    const path = tempFile("store.db");
    copyFileSync(new URL("store.db", fixtureFolder(version)), path);
    const store = new SqliteStore(path);
    const { client } = recordedClient({ ...recording, sync: { account_data: { events: [] } } }, { store });
    onCleanUp(() => (client.stopClient(), store.destroy()));
    const groups = await SealedGroups.open(client, { passphrase });
    await client.startClient();
    await expectWhole(client, groups, ["unsent"]);
  });
});
