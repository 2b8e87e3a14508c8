// Where matrix-js-sdk loses data it is no oracle, so here the homeserver's own record is.
import * as covey from "@covey/sync";
import { expect, onTestFinished, test, vi } from "vitest";
import { Account } from "../../../../tools/bench/src/matrix/workload/account.js";
import { ME } from "../../../../tools/bench/src/matrix/workload/model.js";
import { serve } from "../../../../tools/bench/src/matrix/workload/server.js";
import { tell } from "./story.js";

const SETTINGS = {
  threadSupport: true,
  timelineSupport: true,
  detached: false,
  listens: false,
  gaps: true,
  sends: true,
};
const SEEDS = Array.from({ length: 40 }, (_, index) => index + 1);

const idOf = (entry) => entry.event.event_id;
const childrenOf = (entry, type) =>
  entry.children.filter((child) => !child.redaction && child.event.content["m.relates_to"].rel_type === type);

function expectAsOnServer(room, event, entry, label) {
  const edit = entry.redaction ? undefined : childrenOf(entry, "m.replace").at(-1);
  const reactions = room.relations.getChildEventsForEvent(idOf(entry), "m.annotation", "m.reaction");
  expect(
    {
      redacted: event.isRedacted(),
      edit: event.replacingEventId(),
      reactions: (reactions?.getRelations() ?? []).map((each) => each.getId()).sort(),
    },
    `${label}: ${idOf(entry)}`,
  ).toEqual({
    redacted: Boolean(entry.redaction),
    edit: edit && idOf(edit),
    reactions: childrenOf(entry, "m.annotation").map(idOf).sort(),
  });
}

test.each(SEEDS)("threads, edits and reactions agree with the server through gaps: seed %i", async (seed) => {
  let step = 0;
  for await (const { label, account, client, server } of tell(covey, seed, SETTINGS)) {
    // Reading a thread loads it, so some steps leave them all unread.
    if (step++ % 3 !== 2) continue;
    for (const room of client.getRooms()) {
      const entries = new Map<string, any>(account.rooms.get(room.roomId).log.map((entry) => [idOf(entry), entry]));
      for (const event of room.timeline) expectAsOnServer(room, event, entries.get(event.getId()), label);

      for (const thread of room.getThreads()) {
        const replies = childrenOf(entries.get(thread.id), "m.thread").map(idOf);
        void thread.length;
        await server.quiet();
        expect(thread.length, label).toBe(replies.length);
        if (replies.length > 0) expect(thread.replyToEvent.getId(), label).toBe(replies.at(-1));
        if (seed % 2 === 0) continue;

        while (await client.paginateEventTimeline(thread.liveTimeline, { backwards: true, limit: 4 }));
        const loaded = thread.timeline.filter((event) => event.isRelation("m.thread"));
        expect(
          loaded.map((event) => event.getId()),
          label,
        ).toEqual(replies);
        for (const event of loaded) expectAsOnServer(room, event, entries.get(event.getId()), label);
      }
    }
  }
});

/** The events that our receipts for the main timeline have named, in any of these syncs. */
function readMarks(syncs, roomId: string): string[] {
  const sections = syncs.map(({ body }) => JSON.parse(new TextDecoder().decode(body)).rooms.join?.[roomId]);
  const receipts = sections
    .flatMap((section) => section?.ephemeral.events ?? [])
    .filter(({ type }) => type === "m.receipt");
  const isOurs = (byUser) => byUser[ME] && (byUser[ME].thread_id ?? "main") === "main";
  return receipts.flatMap(({ content }) =>
    Object.keys(content).filter((id) => Object.values(content[id]).some(isOurs)),
  );
}

test.each(SEEDS)("what we have read agrees with the server through gaps: seed %i", async (seed) => {
  const sync = vi.spyOn(Account.prototype, "sync");
  onTestFinished(() => sync.mockRestore());
  const settings = { ...SETTINGS, threadSupport: false, timelineSupport: seed % 2 === 0 };
  for await (const { label, account, client } of tell(covey, seed, settings)) {
    const syncs = sync.mock.results.map(({ value }) => value);
    for (const room of client.getRooms()) {
      const { log } = account.rooms.get(room.roomId);
      const marks = readMarks(syncs, room.roomId);
      const isRead = (entry) => marks.includes(idOf(entry)) || entry.event.sender === ME;
      const shown = log.filter(
        (entry) => !entry.root && room.getTimelineForEvent(idOf(entry)) === room.getLiveTimeline(),
      );
      // Between the two lie the events that only a mark which is not loaded can have covered.
      const [surely, atMost] = [shown, log].map((entries) => entries.findLast(isRead)?.position ?? 0);
      const wrong = shown.filter((entry) =>
        room.hasUserReadEvent(ME, idOf(entry)) ? entry.position > atMost : entry.position <= surely,
      );
      expect(wrong.map(idOf), label).toEqual([]);
    }
  }
});

test("events that a capped room has dropped come back, in order, by paging", async () => {
  const account = new Account("capped");
  const source = account.addRoom({ members: 5, events: 0 });
  const server = serve(account);
  const client = covey.createClient({ ...server.clientOptions, maxEventsPerRoom: 50 } as any);
  await client.startClient();
  for (let round = 0; round < 10; round++) {
    account.chat(source, 40);
    await server.deliver(account.sync({ limit: 100 }));
  }
  const room = client.getRoom(source.id)!;
  expect(room.timeline).toHaveLength(50);

  while (await client.paginateEventTimeline(room.getLiveTimeline(), { backwards: true, limit: 70 }));
  expect(room.timeline.map((event) => event.getId())).toEqual(source.log.map(idOf));
  client.stopClient();
});
