import { describe, expect, test } from "vitest";
import { EventStatus, RoomEvent } from "../src/index.js";
import {
  ALICE,
  echoOf,
  edit,
  ids,
  reaction,
  reactionsTo,
  record,
  redaction,
  reply,
  send,
  setUp,
  text,
  THREADS,
} from "./support.js";

const { SENT, NOT_SENT, CANCELLED, QUEUED, SENDING } = EventStatus;

describe.each(["chronological", "detached"])("%s local echoes", (pendingEventOrdering) => {
  const start = (methods = {}) => {
    const parts = setUp(methods, { pendingEventOrdering });
    const cancel = (event) => {
      if (event.status !== NOT_SENT) parts.room.updatePendingEvent(event, NOT_SENT);
      parts.room.updatePendingEvent(event, CANCELLED);
    };
    return { ...parts, cancel, shown: () => ids(parts.room.getSnapshot()) };
  };

  describe.each([true, false])("with a transaction ID in the remote echo: %s", (withTxnId) => {
    test.each(["reply", "sync"])("the %s first leaves one event, the same object", (first) => {
      const { room, sync, shown } = start();
      const event = send(room, "t1", text("", "hi"));
      const steps = [
        () => room.updatePendingEvent(event, SENT, "$sent"),
        () => sync([echoOf(event, "$sent", withTxnId)]),
      ];
      for (const step of first === "reply" ? steps : steps.reverse()) step();
      expect([shown(), event.status, room.getEventForTxnId("t1")]).toEqual([["$sent"], null, undefined]);
      expect(room.findEventById("$sent")).toBe(event);
    });

    test.each(["reply", "sync"])("the %s first leaves one reaction and one thread reply", (first) => {
      const { room, sync } = start(THREADS);
      sync([text("$root")]);
      for (const source of [reaction("$like", "$root"), reply("$reply", "$root")]) {
        const event = send(room, source.event_id, source);
        const steps = [
          () => room.updatePendingEvent(event, SENT, source.event_id),
          () => sync([echoOf(event, source.event_id, withTxnId)]),
        ];
        for (const step of first === "reply" ? steps : steps.reverse()) step();
      }
      const thread = room.getThread("$root")!;
      expect([reactionsTo(room, "$root"), thread.length, ids(thread.timeline)]).toEqual([
        ["$like"],
        1,
        ["$root", "$reply"],
      ]);
    });
  });

  test("the same text sent twice is two messages", () => {
    const { room, sync, shown } = start();
    const events = ["t1", "t2"].map((txnId) => send(room, txnId, text("", "hi")));
    sync(events.map((event, index) => echoOf(event, `$${index}`, false)));
    events.forEach((event, index) => room.updatePendingEvent(event, SENT, `$${index}`));
    expect(shown()).toEqual(["$0", "$1"]);
  });

  test("somebody else's event with our transaction ID is not our echo", () => {
    const { room, sync } = start();
    const event = send(room, "t1", text("", "hi"));
    sync([text("$theirs", "", { unsigned: { transaction_id: "t1" } })]);
    expect([event.status, event.getContent().body]).toEqual([SENDING, "hi"]);
  });

  test("each status is announced, and an impossible one is refused", () => {
    const { room, client, sync } = start();
    const seen = record(client, RoomEvent.LocalEchoUpdated, (event, _room, oldId, oldStatus) => [
      oldId,
      oldStatus,
      event.status,
    ]);
    const event = send(room, "t1", text(""));
    expect(() => room.updatePendingEvent(event, CANCELLED)).toThrow("sending->cancelled");
    expect(() => room.updatePendingEvent(event, SENT)).toThrow(/no new event id/);
    expect(() => send(room, "t1", text(""))).toThrow(/known txnId/);
    room.updatePendingEvent(event, QUEUED);
    room.updatePendingEvent(event, SENDING);
    room.updatePendingEvent(event, SENT, "$sent");
    sync([echoOf(event, "$sent")]);
    expect(seen).toEqual([
      [undefined, undefined, SENDING],
      ["~t1", SENDING, QUEUED],
      ["~t1", QUEUED, SENDING],
      ["~t1", SENDING, SENT],
      ["$sent", SENT, null],
    ]);
  });

  test("a reaction and an edit show at once, and go when cancelled", () => {
    const { room, sync, cancel, shown } = start();
    sync([text("$ours", "at ten", { sender: ALICE })]);
    const events = [send(room, "t1", reaction("", "$ours")), send(room, "t2", edit("", "$ours", "at noon"))];
    const view = () => [reactionsTo(room, "$ours"), room.timeline[0].getContent().body];
    expect(view()).toEqual([["~t1"], "at noon"]);
    events.forEach(cancel);
    expect([...view(), shown()]).toEqual([[], "at ten", ["$ours"]]);
  });

  test("what relates to an unsent event follows it to its real ID", () => {
    const { room } = start(THREADS);
    const event = send(room, "t1", text(""));
    const like = send(room, "t2", reaction("", "~t1"));
    room.updatePendingEvent(event, SENT, "$sent");
    expect([like.getRelation()!.event_id, reactionsTo(room, "$sent"), reactionsTo(room, "~t1")]).toEqual([
      "$sent",
      ["~t2"],
      [],
    ]);
  });

  test("an unsent reply counts in its thread until it is cancelled", () => {
    const { room, sync, cancel } = start(THREADS);
    sync([text("$root"), reply("$one", "$root")]);
    const thread = room.getThread("$root")!;
    const event = send(room, "t1", reply("", "$root"));
    expect([thread.length, thread.replyToEvent]).toEqual([2, event]);
    cancel(event);
    expect([thread.length, ids(thread.timeline)]).toEqual([1, ["$root", "$one"]]);
  });

  test("an unsent event outlives a gap, and one whose echo fell into the gap is completed by paging", () => {
    const { room, sync, page, shown } = start();
    const [sent, failed] = ["t1", "t2"].map((txnId) => send(room, txnId, text("")));
    room.updatePendingEvent(sent, SENT, "$sent");
    room.updatePendingEvent(failed, NOT_SENT);
    sync([text("$after")], { timeline: { limited: true, prev_batch: "t" } });
    page([echoOf(sent, "$sent", false)]);
    expect([shown(), sent.status]).toEqual([["$sent", "$after", "~t2"], null]);
  });
});

describe("detached only", () => {
  test("a redaction hides its target at once, and gives it back when cancelled", () => {
    const { room, client, sync } = setUp({}, { pendingEventOrdering: "detached" });
    sync([text("$a"), reaction("$like", "$a", "👍", { sender: ALICE })]);
    const cancelled = record(client, RoomEvent.RedactionCancelled, (event) => event.getId());
    const event = send(room, "t1", redaction("", "$like"));
    expect([room.findEventById("$like")!.isRedacted(), reactionsTo(room, "$a")]).toEqual([true, []]);
    for (const status of [NOT_SENT, CANCELLED]) room.updatePendingEvent(event, status);
    expect([room.findEventById("$like")!.isRedacted(), reactionsTo(room, "$a"), cancelled]).toEqual([
      false,
      ["$like"],
      ["~t1"],
    ]);
  });

  test("while one event is not sent, new ones fail too", () => {
    const { room } = setUp({}, { pendingEventOrdering: "detached" });
    room.updatePendingEvent(send(room, "t1", text("")), NOT_SENT);
    expect(send(room, "t2", text("")).status).toBe(NOT_SENT);
    expect([room.removePendingEvent("~t1"), ids(room.getPendingEvents()), room.hasPendingEvent("~t2")]).toEqual([
      true,
      ["~t2"],
      true,
    ]);
    expect(() => setUp().room.getPendingEvents()).toThrow(/chronological/);
  });
});
