import { describe, expect, test } from "vitest";
import { anchorOfToken, Direction, EventStatus, Filter, MatrixEvent } from "../src/index.js";
import {
  ALICE,
  BOB,
  CAROL,
  echoOf,
  edit,
  ids,
  member,
  reaction,
  receipt,
  redaction,
  reply,
  send,
  setUp,
  text,
  THREADS,
} from "./support.js";

/** Everything that can be reached from a value: objects, and the entries of arrays, maps and sets. */
function census(root: object) {
  const seen = new Set<any>([root]);
  let entries = 0;
  for (const value of seen) {
    const children = value instanceof Map || value instanceof Set ? [...value].flat() : Object.values(value);
    entries += children.length;
    for (const child of children) if (typeof child === "object" && child) seen.add(child);
  }
  return { events: [...seen].filter((value) => value instanceof MatrixEvent).length, objects: seen.size, entries };
}

/** A hundred events. Every sync has the same shape, so that two moments can be compared exactly. */
function busySync(room, round: number) {
  const id = (name: string | number, age = 0) => `$${round - age}.${name}`;
  const events = Array.from({ length: 70 }, (_, index) => text(id(index)));
  for (let index = 0; index < 20; index++) events.push(reaction(id(`like${index}`), id(index, index % 3)));
  const ours = send(room, id("txn"), text(""));
  room.updatePendingEvent(ours, EventStatus.SENT, id("ours"));
  events.push(
    echoOf(ours, id("ours")),
    edit(id("edit"), id(1), "x"),
    redaction(id("redaction"), id("like0")),
    member(CAROL, `Carol ${round}`),
  );
  events.push(
    reply(id("a"), id(5)),
    reply(id("b"), id(5)),
    reaction(id("c"), id("a")),
    reply(id("d"), "$endless"),
    reaction(id("e"), id("gone")),
    redaction(id("f"), id("lost")),
  );
  return [
    events,
    { ephemeral: { events: [receipt(id(3), CAROL), receipt(id("a"), CAROL, { thread_id: id(5) })] } },
  ] as const;
}

describe("a capped room", () => {
  test.each([
    ["no threads", {}, 2000],
    ["threads", THREADS, 400],
    ["threads that the server lists", { ...THREADS, fetchRelations: async () => ({ chunk: [] }) }, 400],
    ["threads that the server cannot see", { ...THREADS, hasServerAggregation: () => false }, 400],
  ])("holds no more at the end than after 20,000 events, with %s", async (_name, methods, rounds) => {
    const { room, sync } = setUp(methods, { maxEvents: 1000 });
    room.getOrCreateFilteredTimelineSet(Filter.fromJson(ALICE, "f", { room: { timeline: { senders: [BOB] } } }));
    let early;
    for (let round = 0; round < rounds; round++) {
      await sync(...busySync(room, round));
      room.relations.getChildEventsForEvent(`$${round}.3`, "m.annotation", "m.reaction");
      if (round === 199) early = census(room);
    }
    const late = census(room);
    expect(late.events).toBeLessThan(1300);
    for (const key of ["events", "objects", "entries"]) expect(late[key], key).toBeLessThanOrEqual(early[key]);
  });

  test("it pages back from its oldest event, and keeps what is unsent", () => {
    const { room, sync } = setUp({}, { maxEvents: 3 });
    room.updatePendingEvent(send(room, "t1", text("")), EventStatus.NOT_SENT);
    sync([member(BOB, "Bob"), ...["$a", "$b", "$c", "$d"].map((id) => text(id))]);
    expect([ids(room.timeline), room.findEventById("$a")]).toEqual([["~t1", "$b", "$c", "$d"], undefined]);
    expect(anchorOfToken(room.getLiveTimeline().getPaginationToken(Direction.Backward)!)).toBe("$b");
    expect([anchorOfToken("t123"), room.oldState.getMember(BOB)!.name]).toEqual([undefined, "Bob"]);
  });

  test("threads that gaps have emptied do not pile up", () => {
    const { room, sync } = setUp({ ...THREADS, fetchRelations: async () => ({ chunk: [] }) }, { maxEvents: 10 });
    for (let round = 0; round < 20; round++)
      sync([text(`$${round}`), reply(`$${round}.1`, `$${round}`)], { timeline: { limited: true } });
    expect(room.getThreads().map((thread) => thread.id)).toEqual(["$19"]);
  });

  test("old timelines go first", () => {
    const { room, sync } = setUp({}, { maxEvents: 3, timelineSupport: true });
    sync([text("$a"), text("$b")]);
    sync([text("$y"), text("$z")], { timeline: { limited: true, prev_batch: "t" } }, { since: "s" });
    expect([
      room.getUnfilteredTimelineSet().getTimelines().length,
      ids(room.timeline),
      room.oldState.paginationToken,
    ]).toEqual([1, ["$y", "$z"], "t"]);
  });
});
