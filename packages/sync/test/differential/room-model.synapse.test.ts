// What the room model assumes of a homeserver, checked against a real one.
import { createClient, type MatrixClient } from "@covey/sync";
import { registerUser, until } from "@covey/testing";
import { expect, inject, onTestFinished, test } from "vitest";

async function setUp() {
  const account = await registerUser(inject("homeserverUrl"));
  const writer = createClient(account);
  const { room_id: roomId } = await writer.createRoom({});
  const say = async (body: string, threadId: string | null = null) =>
    (await writer.sendTextMessage(roomId, threadId, body)).event_id;
  const start = async (options = {}, startOptions = {}) => {
    const client: MatrixClient = createClient({ ...account, ...options });
    onTestFinished(() => client.stopClient());
    await client.startClient({ threadSupport: true, ...startOptions });
    return { client, room: await until(() => client.getRoom(roomId)) };
  };
  return { writer, roomId, say, start };
}

const bodies = (events) => events.flatMap((event) => event.getContent().body ?? []);

test("what a capped room has dropped comes back in order", async () => {
  const { say, start } = await setUp();
  const { client, room } = await start({ maxEventsPerRoom: 4 });
  const sent = Array.from({ length: 12 }, (_, index) => `message ${index}`);
  for (const body of sent) {
    const id = await say(body);
    await until(() => room.findEventById(id));
  }
  expect(bodies(room.timeline)).toEqual(sent.slice(-4));
  while (await client.paginateEventTimeline(room.getLiveTimeline(), { backwards: true, limit: 5 }));
  expect(bodies(room.timeline)).toEqual(sent);
});

test("a thread that began before the first sync is counted, loaded and kept right through a redaction", async () => {
  const { writer, roomId, say, start } = await setUp();
  const root = await say("root");
  const first = await say("one", root);
  await say("two", root);
  await writer.sendEvent(roomId, "m.reaction", {
    "m.relates_to": { rel_type: "m.annotation", event_id: first, key: "👍" },
  });
  const last = await say("three", root);

  const { room } = await start({}, { initialSyncLimit: 2 });
  const thread = await until(() => room.getThread(root));
  await until(() => thread.rootEvent);
  expect([thread.length, thread.replyToEvent!.getId()]).toEqual([3, last]);
  await until(() => thread.initialEventsFetched);
  expect(bodies(thread.timeline)).toEqual(["root", "one", "two", "three"]);
  expect(room.relations.getChildEventsForEvent(first, "m.annotation", "m.reaction")!.getRelations()).toHaveLength(1);

  await writer.redactEvent(roomId, last);
  await until(() => room.findEventById(last)!.isRedacted());
  expect([thread.length, thread.replyToEvent!.getContent().body, room.timeline.at(-2)!.getId()]).toEqual([
    2,
    "two",
    last,
  ]);
});
