import { TimelineWindow } from "@covey/sync";
import { until } from "@covey/testing";
import { expect, test } from "vitest";
import { connect, newUser, numbered, sharedRoom, start } from "./support/clients.ts";

const texts = (events) =>
  events.filter((event) => event.getType() === "m.room.message").map((event) => event.getContent().body);

async function history(count: number) {
  const alice = await newUser("alice", { timelineSupport: true });
  const roomId = await sharedRoom([alice]);
  const ids = (await Promise.all(numbered(count).map((body) => alice.sendTextMessage(roomId, body)))).map(
    ({ event_id }) => event_id,
  );
  return { alice, roomId, ids };
}

test("an old event is shown in context, and paging forward joins it to the live timeline", async () => {
  const { alice, roomId, ids } = await history(25);
  await start(alice);
  const set = alice.getRoom(roomId)!.getUnfilteredTimelineSet();
  const timeline = (await alice.getEventTimeline(set, ids[5]))!;
  expect(texts(timeline.getEvents())).toEqual(["message 5"]);

  const window = new TimelineWindow(alice, set);
  await window.load(ids[5], 1);
  while (await window.paginate("f", 7));
  while (await window.paginate("b", 7));
  expect(texts(window.getEvents())).toEqual(numbered(25));
  expect(await alice.getLatestTimeline(set)).toBe(set.getLiveTimeline());
  expect((await alice.fetchRoomEvent(roomId, ids[0])).content!.body).toBe("message 0");
  await expect(alice.getEventTimeline(set, "$absent")).rejects.toMatchObject({ name: expect.stringMatching(/^M_/) });
});

test("relations are paged, and an edit applies", async () => {
  const { alice, roomId, ids } = await history(1);
  const [event_id] = ids;
  for (const key of ["a", "b", "c"])
    await alice.sendEvent(roomId, "m.reaction", { "m.relates_to": { rel_type: "m.annotation", event_id, key } });
  await alice.sendMessage(roomId, {
    msgtype: "m.text",
    body: "* edited",
    "m.new_content": { body: "edited" },
    "m.relates_to": { rel_type: "m.replace", event_id },
  });
  const first = await alice.relations(roomId, event_id, "m.annotation", "m.reaction", { limit: 2 });
  const second = await alice.relations(roomId, event_id, "m.annotation", "m.reaction", { from: first.nextBatch! });
  expect([...first.events, ...second.events].map((event) => event.getRelation()!.key)).toEqual(["c", "b", "a"]);
  expect([first.originalEvent!.getContent().body, second.nextBatch]).toEqual(["edited", null]);
});

test("threads are sent to, listed and paged", async () => {
  const { alice, roomId, ids } = await history(2);
  for (const body of numbered(12)) await alice.sendTextMessage(roomId, ids[0], `reply ${body}`);
  const reader = await start(connect(alice.account, { timelineSupport: true }), {
    threadSupport: true,
    initialSyncLimit: 1,
  });
  const room = reader.getRoom(roomId)!;
  await room.createThreadsTimelineSets();
  await room.fetchRoomThreads();
  const thread = await until(() => room.getThread(ids[0])?.length === 12 && room.getThread(ids[0]));
  await until(() => thread.events.length > 0 && thread.initialEventsFetched);
  while (await reader.paginateEventTimeline(thread.liveTimeline, { backwards: true, limit: 5 }));
  expect(texts(thread.events)).toEqual(["message 0", ...numbered(12).map((body) => `reply ${body}`)]);

  expect(await reader.getThreadTimeline(thread.timelineSet, thread.events[3].getId())).toBe(thread.liveTimeline);

  const { event_id } = await reader.sendTextMessage(roomId, thread.id, "last");
  await until(() => thread.length === 13 && thread.findEventById(event_id)?.status === null);
  expect(texts(room.getLiveTimeline().getEvents())).not.toContain("last");
  expect((await reader.createThreadListMessagesRequest(roomId, null)).chunk.map((event) => event.event_id)).toEqual([
    ids[0],
  ]);
});

test("search gives pages of hits with their neighbours", async () => {
  const { alice, roomId } = await history(13);
  const found = await alice.searchRoomEvents({ term: "message", filter: { rooms: [roomId] } });
  expect([found.count, found.results.length]).toEqual([13, 10]);
  while (found.next_batch) await alice.backPaginateRoomEventsSearch(found);
  expect(texts(found.results.map(({ context }) => context.getEvent()))).toEqual(numbered(13).reverse());
  expect(texts(found.results[5].context.getTimeline())).toEqual(["message 6", "message 7", "message 8"]);
});
