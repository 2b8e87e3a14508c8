import { describe, expect, test } from "vitest";
import { NotificationCountType, ReceiptType, RoomMemberEvent } from "../src/index.js";
import {
  ALICE,
  BOB,
  CAROL,
  json,
  member,
  reaction,
  receipt,
  record,
  reply,
  setUp,
  state,
  text,
  THREADS,
  wrap,
} from "./support.js";

const { Highlight, Total } = NotificationCountType;
const ephemeral = (...events: any[]) => ({ ephemeral: { events } });

describe("receipts", () => {
  test("sending implies one, and none moves back", () => {
    const { room, sync } = setUp();
    sync(
      [text("$a"), text("$b"), text("$c")],
      ephemeral(receipt("$b", CAROL), receipt("$a", CAROL), receipt("$a", BOB)),
    );
    expect([room.getEventReadUpTo(CAROL), room.getEventReadUpTo(BOB), room.getEventReadUpTo(BOB, true)]).toEqual([
      "$b",
      "$c",
      "$a",
    ]);
    expect(room.timeline.map((event) => room.getUsersReadUpTo(event))).toEqual([[], [CAROL], [BOB]]);
    sync([], ephemeral(receipt("$c", CAROL)));
    expect(room.timeline.map((event) => room.getUsersReadUpTo(event))).toEqual([[], [], [BOB, CAROL]]);
  });

  test("the further of the public and the private one counts, and a local echo counts at once", () => {
    const { room, sync } = setUp();
    sync(
      [text("$a"), text("$b"), text("$c")],
      ephemeral(receipt("$b", ALICE, {}, "m.read.private"), receipt("$a", ALICE)),
    );
    expect(["$b", "$c"].map((id) => room.hasUserReadEvent(ALICE, id))).toEqual([true, false]);
    room.addLocalEchoReceipt(ALICE, room.timeline[2], ReceiptType.Read);
    expect([room.getEventReadUpTo(ALICE), room.getEventReadUpTo(ALICE, true)]).toEqual(["$c", "$b"]);
  });

  test("one for an event that is not loaded takes effect when it is", () => {
    const { room, sync, page } = setUp();
    const [older, old] = [text("$older"), text("$old")];
    sync([text("$new")], ephemeral(receipt("$old", CAROL)));
    expect(room.getEventReadUpTo(CAROL)).toBeNull();
    page([old, older]);
    expect([
      room.getEventReadUpTo(CAROL),
      room.hasUserReadEvent(CAROL, "$older"),
      room.hasUserReadEvent(CAROL, "$new"),
    ]).toEqual(["$old", true, false]);
  });

  test("a user's receipts move on after a gap", () => {
    const { room, sync } = setUp();
    sync([text("$theirs", "", { sender: CAROL })]);
    sync([text("$new")], { timeline: { limited: true }, ...ephemeral(receipt("$new", CAROL)) });
    expect(room.getEventReadUpTo(CAROL)).toBe("$new");
  });

  describe.each([{}, { thread_id: "main" }])("when one with %j moves to an event in a gap", (data) => {
    test.each(["m.read", "m.read.private"])("as %s, what was read stays read", (type) => {
      const { room, sync } = setUp({}, { timelineSupport: true });
      sync([text("$a"), text("$b")], ephemeral(receipt("$a", ALICE, data)));
      for (const id of ["$unseen", "$further"]) {
        const gap = { timeline: { limited: true }, ...ephemeral(receipt(id, ALICE, data, type)) };
        sync([text(`${id}.after`)], gap, { since: "s" });
        expect(["$a", `${id}.after`].map((each) => room.hasUserReadEvent(ALICE, each))).toEqual([true, false]);
      }
    });
  });

  test("of two that were sent at once and cannot be ordered, the first stands", () => {
    const { room, sync } = setUp();
    sync([text("$a")], ephemeral(receipt("$a", CAROL, { ts: 5 }), receipt("$unseen", CAROL, { ts: 5 })));
    expect(room.getEventReadUpTo(CAROL)).toBe("$a");
  });

  test("those that have no time move on all the same", () => {
    const { room, sync } = setUp();
    sync([text("$a")], ephemeral(...["$unseen", "$a"].map((id) => receipt(id, CAROL, { ts: undefined }))));
    expect(room.getEventReadUpTo(CAROL)).toBe("$a");
  });

  test("a threaded one covers its thread, and an unthreaded one all that came before", () => {
    const { room, sync } = setUp(THREADS);
    sync([], ephemeral(receipt("$one", CAROL, { thread_id: "$root" })));
    expect([...room.cachedThreadReadReceipts.keys()]).toEqual(["$root"]);
    sync([text("$root"), text("$main"), reply("$one", "$root"), reply("$two", "$root"), text("$last")]);
    const read = () => ["$main", "$one", "$two"].map((id) => room.hasUserReadEvent(CAROL, id));
    const thread = room.getThread("$root")!;
    expect([read(), thread.getEventReadUpTo(CAROL), room.getEventReadUpTo(CAROL)]).toEqual([
      [false, true, false],
      "$one",
      null,
    ]);
    sync([], ephemeral(receipt("$last", CAROL)));
    expect([read(), thread.getEventReadUpTo(CAROL)]).toEqual([[true, true, true], "$two"]);
  });

  test("one that names the wrong thread is not trusted", () => {
    const { room, sync } = setUp(THREADS);
    sync([text("$root"), reply("$one", "$root")], ephemeral(receipt("$one", CAROL, { thread_id: "main" })));
    expect(room.getEventReadUpTo(CAROL)).toBeNull();
  });
});

describe("unread counts", () => {
  const counts = (notification_count: number, highlight_count = 0) => ({ notification_count, highlight_count });

  test("the room's count takes in its threads', and a thread that a sync leaves out drops to zero", () => {
    const { room, sync } = setUp(THREADS);
    sync([], { unread_notifications: counts(2), unread_thread_notifications: { $a: counts(3, 1), $b: counts(4) } });
    expect([
      room.getUnreadNotificationCount(),
      room.getRoomUnreadNotificationCount(),
      room.threadsAggregateNotificationType,
    ]).toEqual([9, 2, Highlight]);
    expect(room.getUnreadCountForEventContext(Total, wrap(reply("$x", "$a")))).toBe(3);
    sync([], { unread_notifications: counts(2), unread_thread_notifications: { $b: counts(4) } });
    expect([room.getUnreadNotificationCount(), room.threadsAggregateNotificationType]).toEqual([6, Total]);
  });

  describe.each([true, false])("in a first sync that has the root: %s", (hasRoot) => {
    test.each([
      ["reply", 0, reply("$ours", "$root", { sender: ALICE })],
      ["reaction", hasRoot ? 1 : 0, reaction("$ours", "$one", "👍", { sender: ALICE })],
    ])("a thread that ends in a %s of ours has %i unread", (_kind, count, ours) => {
      const { room, sync } = setUp(THREADS);
      const events = [text("$root"), reply("$one", "$root"), structuredClone(ours)].slice(hasRoot ? 0 : 1);
      sync(events, { unread_thread_notifications: { $root: counts(1) } }, { onNewRoom() {} });
      expect(room.getThreadUnreadNotificationCount("$root")).toBe(count);
    });
  });

  test("an encrypted room counts as it decrypts, and counts again at our receipt", () => {
    const getPushActionsForEvent = (event) => ({
      notify: true,
      tweaks: { highlight: event.getContent().body === "Alice!" },
    });
    const { room, sync } = setUp({ getPushActionsForEvent });
    sync([state("m.room.encryption", {})]);
    sync(
      ["$a", "$b", "$c"].map((id) => json(id, "m.room.encrypted", {})),
      { unread_notifications: counts(50) },
    );
    const both = () => [Total, Highlight].map((type) => room.getUnreadNotificationCount(type));
    expect(both()).toEqual([0, 0]);
    for (const [id, body] of [
      ["$a", "Alice!"],
      ["$b", "hi"],
      ["$c", "Alice!"],
    ])
      room.findEventById(id)!.setDecrypted({ clearEvent: text(id, body) });
    expect(both()).toEqual([3, 2]);
    sync([], ephemeral(receipt("$b", ALICE)));
    expect(both()).toEqual([1, 1]);
    sync([], { unread_notifications: counts(0) });
    expect(both()[0]).toBe(0);
  });

  test.each(["state", "state_after", "timeline"])("a first sync with encryption in its %s counts once", (part) => {
    const { room, sync } = setUp({ getPushActionsForEvent: () => ({ notify: true, tweaks: {} }) });
    const [encryption, message] = [state("m.room.encryption", {}), json("$a", "m.room.encrypted", {})];
    const events = part === "timeline" ? [encryption, message] : [encryption];
    sync([message], { [part]: { events }, unread_notifications: counts(1) });
    room.findEventById("$a")!.setDecrypted({ clearEvent: text("$a") });
    expect(room.getUnreadNotificationCount()).toBe(1);
  });

  test("a client that has exact counts is believed, encrypted or not", () => {
    const { room, sync } = setUp({ hasExactUnreadCounts: () => true });
    sync([state("m.room.encryption", {})]);
    sync([], { unread_notifications: counts(7, 1) });
    expect([Total, Highlight].map((type) => room.getUnreadNotificationCount(type))).toEqual([7, 1]);
  });
});

test("typing, the read marker and tags", () => {
  const { room, client, sync } = setUp();
  const typing = (...user_ids: string[]) => ephemeral({ type: "m.typing", content: { user_ids } });
  const heard = record(client, RoomMemberEvent.Typing, (_event, { userId, typing }) => [userId, typing]);
  const events = [
    { type: "m.fully_read", content: { event_id: "$a" } },
    { type: "m.tag", content: { tags: { "u.work": {} } } },
  ];
  sync([member(BOB), member(CAROL)], { ...typing(CAROL), account_data: { events } });
  sync([], typing(BOB));
  expect(heard).toEqual([
    [CAROL, true],
    [BOB, true],
    [CAROL, false],
  ]);
  expect([room.getAccountData("m.fully_read")!.getContent().event_id, room.tags]).toEqual(["$a", { "u.work": {} }]);
});
