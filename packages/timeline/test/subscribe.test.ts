import { seededRandom } from "@covey/testing";
import { expect, test } from "vitest";
import { EventStatus } from "../src/index.js";
import { echoOf, edit, ids, reaction, redaction, reply, send, settled, setUp, text, THREADS } from "./support.js";

const describeChange = (change) => [
  change.type,
  change.index,
  change.count ?? ids(change.events ?? [change.event]).join(""),
];

test("a sync is one batch, a page another, and a gap a reset", async () => {
  const { room, sync, page } = setUp();
  sync([text("$c")]);
  const batches: unknown[] = [];
  const { subscribe, getSnapshot } = room;
  const unsubscribe = subscribe((changes) => batches.push(changes.map(describeChange)));
  const before = getSnapshot();
  for (const step of [
    () => sync([text("$d"), reaction("$like", "$c"), edit("$edit", "$d", "x")]),
    () => page([text("$b"), text("$a")]),
    () => sync([]),
    () => room.removeEvent("$a"),
    () => sync([text("$z")], { timeline: { limited: true } }),
    () => (unsubscribe(), sync([text("$unheard")])),
  ]) {
    step();
    await settled();
  }
  expect(batches).toEqual([
    [
      ["insert", 1, "$d$like$edit"],
      ["update", 0, "$c"],
    ],
    [["insert", 0, "$a$b"]],
    [["remove", 0, 1]],
    [["reset", undefined, "$z"]],
  ]);
  expect([ids(before), ids(getSnapshot())]).toEqual([["$c"], ["$z", "$unheard"]]);
});

test("the snapshot is the same array until something changes", async () => {
  const { room, sync } = setUp(THREADS);
  sync([text("$a")]);
  room.subscribe(() => {});
  const first = room.getSnapshot();
  sync([]);
  await settled();
  expect([room.getSnapshot() === first, room.subscribe === room.subscribe]).toEqual([true, true]);
  sync([reply("$one", "$a")]);
  await settled();
  expect(room.getSnapshot()).not.toBe(first);
});

test("a sync that waits for the server is still one batch", async () => {
  const fetchRoomEvent = async () => (await settled(), text("$old"));
  const { room, sync } = setUp({ ...THREADS, fetchRoomEvent, fetchRelations: async () => ({ chunk: [] }) });
  let batches = 0;
  room.subscribe(() => batches++);
  await sync([text("$a"), reaction("$like", "$old")], { timeline: { limited: true } });
  await settled();
  expect([batches, ids(room.getSnapshot())]).toEqual([1, ["$a"]]);
});

test.each(["chronological", "detached"])(
  "applying the changes keeps a %s list right, whatever happens",
  async (pendingEventOrdering) => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seededRandom(seed);
      const { room, sync, page } = setUp(THREADS, { pendingEventOrdering, maxEvents: seed % 2 ? 12 : undefined });
      let list = [...room.getSnapshot()];
      room.subscribe((changes) => {
        for (const change of changes) {
          if (change.type === "reset") list = [...change.events];
          else if (change.type === "insert") list.splice(change.index, 0, ...change.events);
          else if (change.type === "remove") list.splice(change.index, change.count);
          else expect(list[change.index]).toBe(change.event);
        }
      });
      let count = 0;
      const next = () => `$${count++}`;
      const earlier = () => `$${Math.max(0, count - 2 - random.int(6))}`;
      const any = () =>
        [
          () => text(next()),
          () => text(next()),
          () => reply(next(), earlier()),
          () => reaction(next(), earlier()),
          () => redaction(next(), earlier()),
        ][random.int(5)]();
      const some = () => Array.from({ length: random.int(5) }, any);
      const unsent: any[] = [];
      const steps = [
        () => sync(some()),
        () => sync(some()),
        () => page(some(), "t"),
        () => sync(some(), { timeline: { limited: random.int(4) === 0 } }),
        () =>
          sync([{ ...text(next()), origin_server_ts: list[random.int(list.length)]?.getTs() ?? 0 }], {
            timeline: { "org.covey.late": true },
          }),
        () => unsent.push(send(room, next(), any())),
        () => unsent.length > 0 && sync([echoOf(unsent.shift(), next())]),
        () =>
          unsent
            .splice(0)
            .forEach((event) =>
              [EventStatus.QUEUED, EventStatus.CANCELLED].forEach((status) => room.updatePendingEvent(event, status)),
            ),
      ];
      for (let step = 0; step < 60; step++) {
        steps[random.int(steps.length)]();
        if (random.int(3) === 0) continue;
        await Promise.resolve();
        const expected = [...room.timeline, ...(pendingEventOrdering === "detached" ? room.getPendingEvents() : [])];
        expect([ids(list), ids(room.getSnapshot())], `seed ${seed}, step ${step}`).toEqual([
          ids(expected),
          ids(expected),
        ]);
      }
    }
  },
);
