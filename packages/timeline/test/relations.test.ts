import { describe, expect, test } from "vitest";
import { MatrixEventEvent, PollEvent, RelationsEvent, RoomEvent } from "../src/index.js";
import {
  ALICE,
  BOB,
  CAROL,
  edit,
  ids,
  json,
  member,
  reaction,
  reactionsTo,
  record,
  redaction,
  reference,
  settled,
  setUp,
  state,
  text,
  THREADS,
} from "./support.js";

const bodyOf = (room, id: string) => room.findEventById(id).getContent().body;

describe.each([{}, THREADS])("either side may come first", (methods) => {
  test("a reaction and an edit wait for their target, with no request", () => {
    const fetchRoomEvent = () => expect.unreachable();
    const { room, sync, page } = setUp({ ...methods, fetchRoomEvent, fetchRelations: fetchRoomEvent });
    const [old, like, change] = [text("$old"), reaction("$like", "$old"), edit("$edit", "$old", "new")];
    sync([text("$new")]);
    page([change, like], "t1");
    page([old], "t2");
    expect([reactionsTo(room, "$old"), bodyOf(room, "$old")]).toEqual([["$like"], "new"]);
    sync([redaction("$r1", "$like"), redaction("$r2", "$edit")]);
    expect([reactionsTo(room, "$old"), bodyOf(room, "$old")]).toEqual([[], "$old"]);
  });

  test("where the server cannot see redactions, one in history applies when its target comes", () => {
    const { room, page } = setUp({ ...methods, hasServerAggregation: () => false });
    const [a, b, like] = [text("$a"), text("$b"), reaction("$like", "$b")];
    page([redaction("$r1", "$a"), redaction("$r2", "$like"), like], "t1");
    page([b, a]);
    expect([room.findEventById("$a")!.getContent(), reactionsTo(room, "$b")]).toEqual([{}, []]);
  });
});

describe("edits", () => {
  const bundled = (bundle: any) => text("$plan", "at ten", { unsigned: { "m.relations": { "m.replace": bundle } } });

  test("a bundled edit counts, until it is redacted", () => {
    const { room, sync } = setUp();
    sync([bundled(edit("$edit", "$plan", "at noon"))]);
    const [plan] = room.timeline;
    expect([plan.getContent().body, plan.getOriginalContent().body, plan.replacingEventId()]).toEqual([
      "at noon",
      "at ten",
      "$edit",
    ]);
    sync([redaction("$r", "$edit")]);
    expect(plan.getContent().body).toBe("at ten");
  });

  test.each([
    ["has no content", { event_id: "$edit", sender: BOB, origin_server_ts: 5 }],
    ["is from somebody else", edit("$edit", "$plan", "at noon", { sender: CAROL })],
    ["is of another type", { ...edit("$edit", "$plan", "at noon"), type: "m.sticker" }],
  ])("a bundle that %s changes nothing", (_name, bundle) => {
    const { room, sync } = setUp();
    sync([bundled(bundle)]);
    expect(bodyOf(room, "$plan")).toBe("at ten");
  });

  test("the newest from the original sender shows, and redacting it restores the one before", () => {
    const { room, client, sync } = setUp();
    const [plan, first, second] = [text("$plan"), edit("$1", "$plan", "one"), edit("$2", "$plan", "two")];
    const replaced = record(client, MatrixEventEvent.Replaced, (event) => event.getContent().body);
    sync([plan, second, first, edit("$3", "$plan", "forged", { sender: CAROL }), redaction("$r", "$2")]);
    expect(replaced).toEqual(["two", "one"]);
    sync([redaction("$r2", "$plan")]);
    expect(room.findEventById("$plan")!.getContent()).toEqual({});
  });

  test("an encrypted edit shows once both are decrypted", () => {
    const { room, sync } = setUp();
    const clear = edit("$edit", "$plan", "at noon");
    sync([
      json("$plan", "m.room.encrypted", {}),
      json("$edit", "m.room.encrypted", { "m.relates_to": clear.content["m.relates_to"] }),
    ]);
    room.findEventById("$edit")!.setDecrypted({ clearEvent: clear });
    room.findEventById("$plan")!.setDecrypted({ clearEvent: text("$plan", "at ten") });
    expect(bodyOf(room, "$plan")).toBe("at noon");
  });
});

test("a collection of reactions stays up to date, most used first", () => {
  const { room, sync } = setUp();
  sync([text("$a"), reaction("$1", "$a", "🎉")]);
  const reactions = room.relations.getChildEventsForEvent("$a", "m.annotation", "m.reaction")!;
  const heard = [RelationsEvent.Add, RelationsEvent.Redaction].map((name) =>
    record(reactions, name, (event) => event.getId()),
  );
  sync([reaction("$2", "$a"), reaction("$3", "$a", "👍", { sender: CAROL })]);
  expect(reactions.getSortedAnnotationsByKey()!.map(([key, events]) => [key, events.size])).toEqual([
    ["👍", 2],
    ["🎉", 1],
  ]);
  sync([redaction("$r", "$1")]);
  expect([heard, Object.keys(reactions.getAnnotationsBySender()!)]).toEqual([
    [["$2", "$3"], ["$1"]],
    [BOB, CAROL],
  ]);
});

test("a sender's repeated reaction counts once, until the last of them is redacted", () => {
  const { room, sync } = setUp();
  sync([text("$a"), reaction("$1", "$a"), reaction("$2", "$a"), reaction("$3", "$a", "👍", { sender: CAROL })]);
  const reactions = room.relations.getChildEventsForEvent("$a", "m.annotation", "m.reaction")!;
  const counted = () => ids([...reactions.getSortedAnnotationsByKey()![0][1]]);
  expect(counted()).toEqual(["$1", "$3"]);
  sync([redaction("$r", "$1")]);
  expect(counted()).toEqual(["$2", "$3"]);
});

describe("redactions", () => {
  const levels = { ban: 1, invite: 2, custom: 3 };
  test.each([
    ["10", "m.room.power_levels", levels, { ban: 1 }],
    ["11", "m.room.power_levels", levels, { ban: 1, invite: 2 }],
    ["7", "m.room.join_rules", { join_rule: "restricted", allow: [] }, { join_rule: "restricted" }],
    ["8", "m.room.join_rules", { join_rule: "restricted", allow: [] }, { join_rule: "restricted", allow: [] }],
    ["5", "m.room.aliases", { aliases: ["#a:b"] }, { aliases: ["#a:b"] }],
    ["6", "m.room.aliases", { aliases: ["#a:b"] }, {}],
  ])("in version %s, %s keeps what the specification says", (room_version, type, content, kept) => {
    const { room, sync } = setUp();
    const event = state(type, content);
    sync([
      state("m.room.create", { room_version }),
      event,
      json("$r", "m.room.redaction", { redacts: event.event_id }),
    ]);
    expect(room.currentState.getStateEvents(type, "")!.getContent()).toEqual(kept);
  });

  test.each([
    ["10", "$outer"],
    ["11", "$inner"],
  ])("in version %s, one that names two events redacts the one that the server checked", (room_version, redacted) => {
    const { room, sync } = setUp();
    const twoFaced = json("$r", "m.room.redaction", { redacts: "$inner" }, { redacts: "$outer" });
    sync([state("m.room.create", { room_version }), text("$outer"), text("$inner"), twoFaced]);
    expect(ids(room.timeline.filter((event) => event.isRedacted()))).toEqual([redacted]);
  });

  test("an encrypted one, which the server could not check, redacts nothing", async () => {
    const clearEvent = { type: "m.room.redaction", content: { redacts: "$a" } };
    const { room, sync } = setUp({
      ...THREADS,
      decryptEventIfNeeded: (event) => event.attemptDecryption({ decryptEvent: async () => ({ clearEvent }) }),
      fetchRoomEvent: async () => (await settled(), text("$old")),
      fetchRelations: async () => ({ chunk: [] }),
    });
    sync([text("$a")]);
    // The reaction holds the batch back for long enough that the other is decrypted first.
    await sync([reaction("$like", "$old"), json("$forged", "m.room.encrypted", {}, { sender: CAROL })]);
    expect([room.findEventById("$forged")!.getType(), bodyOf(room, "$a")]).toEqual(["m.room.redaction", "$a"]);
  });

  test("state that is in no timeline is redacted too", () => {
    const { room, client, sync } = setUp();
    const [name, bob] = [state("m.room.name", { name: "Rude" }), member(BOB, "Ruder")];
    sync([], { state: { events: [name, bob, member(ALICE)] } });
    const heard = record(client, RoomEvent.Redaction, (event) => event.getId());
    sync([redaction("$1", name.event_id), redaction("$2", bob.event_id)]);
    expect([room.name, heard]).toEqual([BOB, ["$1", "$2"]]);
  });
});

test("a moderator hides an event, whichever comes first, and nobody else can", () => {
  const { room, sync, page } = setUp();
  const old = text("$old");
  const hide = (id: string, target: string, sender: string) =>
    reference(id, "org.matrix.msc3531.visibility", target, { visible: false, reason: "review" }, { sender });
  sync([
    state("m.room.power_levels", { users: { [CAROL]: 50 } }),
    text("$a"),
    hide("$1", "$a", BOB),
    hide("$2", "$old", CAROL),
  ]);
  page([old]);
  const visibility = () => ["$a", "$old"].map((id) => room.findEventById(id)!.messageVisibility());
  expect(visibility()).toEqual([{ visible: true }, { visible: false, reason: "review" }]);
  sync([redaction("$r", "$2")]);
  expect(visibility()[1]).toEqual({ visible: true });
});

describe("polls", () => {
  const POLL = "org.matrix.msc3381.poll";
  const TEXT = "org.matrix.msc1767.text";
  const start = () =>
    json("$poll", `${POLL}.start`, {
      [`${POLL}.start`]: {
        question: { [TEXT]: "When?" },
        kind: `${POLL}.disclosed`,
        answers: [{ id: "sat", [TEXT]: "Saturday" }],
      },
    });
  const vote = (id: string) => reference(id, `${POLL}.response`, "$poll", {}, { sender: CAROL });
  const end = (id: string, sender = BOB) => reference(id, "m.poll.end", "$poll", {}, { sender });

  test("votes count until the poll's sender ends it", async () => {
    const { room, sync } = setUp();
    const made = record(room, PollEvent.New, (poll) => poll.pollEvent);
    sync([start(), vote("$1"), end("$forged", CAROL)]);
    expect(made).toMatchObject([
      { question: { text: "When?" }, answers: [{ id: "sat", text: "Saturday" }], maxSelections: 1 },
    ]);
    const poll = room.polls.get("$poll")!;
    const votes = await poll.getResponses();
    const [second, ending, late] = [vote("$2"), end("$end"), vote("$late")];
    sync([second, late, ending, redaction("$r", "$1")]);
    expect([ids(votes.getRelations()), poll.endEventId]).toEqual([["$2"], "$end"]);
    sync([redaction("$r2", "$poll")]);
    expect(room.polls.size).toBe(0);
  });

  test("votes that are not loaded are fetched, page by page", async () => {
    const [event, first, second] = [start(), vote("$1"), vote("$2")];
    const fetchRelations = async (_room, _id, _type, _eventType, { from }) =>
      from ? { chunk: [first] } : { chunk: [second], next_batch: "n" };
    const { room, sync } = setUp({ fetchRelations });
    sync([event, second]);
    expect(ids((await room.polls.get("$poll")!.getResponses()).getRelations())).toEqual(["$2", "$1"]);
  });

  test("without the server's help, a poll is made of the loaded events in any order", async () => {
    const { room, page } = setUp({
      ...THREADS,
      hasServerAggregation: () => false,
      fetchRelations: () => expect.unreachable(),
    });
    const [event, first, ending] = [start(), vote("$1"), end("$end")];
    page([ending, first], "t");
    page([event]);
    const poll = room.polls.get("$poll")!;
    expect([poll.isEnded, ids((await poll.getResponses()).getRelations())]).toEqual([true, ["$1"]]);
  });
});
