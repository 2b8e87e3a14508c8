import { fuzzRuns, fuzzSeed, seededRandom } from "@covey/testing";
import { expect, test } from "vitest";
import { applyRoomSync, MatrixEvent } from "../src/index.js";
import {
  ALICE,
  BOB,
  edit,
  ids,
  json,
  member,
  reaction,
  receipt,
  redaction,
  reference,
  reply,
  setUp,
  state,
  text,
  THREADS,
  withSummary,
} from "./support.js";

const KEYS = ["__proto__", "constructor", "toString", "hasOwnProperty", "", "main", "$a", "$root"];
const VALUES = [
  null,
  true,
  0,
  -1,
  1e308,
  "",
  "m.thread",
  "m.replace",
  [],
  [null],
  [[]],
  {},
  { length: 1e9 },
  { toString: 1 },
  ...KEYS,
];

const samples = () => [
  text("$root"),
  withSummary(text("$a"), 2, reply("$latest", "$a")),
  text("$b", "", {
    unsigned: { age: 1, transaction_id: "t", "m.relations": { "m.replace": edit("$bundled", "$b", "x") } },
  }),
  reply("$reply", "$root"),
  reaction("$like", "$reply"),
  edit("$edit", "$root", "x"),
  redaction("$redaction", "$reply"),
  json("$poll", "m.poll.start", {
    "m.poll": {
      question: { "m.text": [{ body: "?" }] },
      answers: [{ "m.id": "a", "m.text": [{ body: "A" }] }],
      kind: "m.disclosed",
    },
  }),
  reference("$vote", "m.poll.response", "$poll"),
  reference("$hide", "m.visibility", "$a", { visible: false, reason: "x" }),
  member(BOB, "Bob"),
  member(ALICE, "Bob", "invite", {
    unsigned: { prev_content: { displayname: "A" }, invite_room_state: [state("m.room.name", { name: "N" })] },
  }),
  state("m.room.create", { room_version: "12", additional_creators: [ALICE], predecessor: { room_id: "!a:b" } }),
  state("m.room.power_levels", { users: { [BOB]: 50 }, events: { a: 1 }, notifications: { room: 1 } }),
  state("m.room.canonical_alias", { alias: "#a:b", alt_aliases: ["#c:d"] }),
  state("m.room.avatar", { url: "mxc://a/b" }),
  state("io.element.functional_members", { service_members: [BOB] }),
];

/** Drops, renames or replaces a few values anywhere in some JSON. */
function mutate(source, random) {
  const root = structuredClone(source);
  const pick = (list) => list[random.int(list.length)];
  for (let changes = 1 + random.int(8); changes > 0; changes--) {
    const places: [any, string][] = [];
    const walk = (holder) =>
      Object.keys(holder).forEach(
        (key) => (places.push([holder, key]), holder[key] && typeof holder[key] === "object" && walk(holder[key])),
      );
    walk(root);
    if (places.length === 0) break;
    const [holder, key] = pick(places);
    const kind = random.int(4);
    const value = kind === 0 ? holder[key] : structuredClone(pick(VALUES));
    if (kind < 2) delete holder[key];
    if (kind !== 1)
      Object.defineProperty(holder, kind === 0 ? pick(KEYS) : key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
  }
  return JSON.parse(JSON.stringify(root));
}

/** Calls every method that takes no argument and only reads, and every getter. */
function readAll(object) {
  for (let type = Object.getPrototypeOf(object); type !== Object.prototype; type = Object.getPrototypeOf(type)) {
    for (const [name, { value, get }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      if (get) get.call(object);
      else if (
        value?.length === 0 &&
        /^(get|is|has|may|guess|toJSON)/.test(name) &&
        !/Pending|Unverified|Responses/.test(name)
      )
        value.call(object);
    }
  }
}

test("no event throws, pollutes a prototype or hides its neighbours", { timeout: 0 }, async () => {
  const random = seededRandom(fuzzSeed());
  const pristine = Object.getOwnPropertyNames(Object.prototype);
  for (let run = 0; run < fuzzRuns(1500); run++) {
    const errors: unknown[] = [];
    const server = {
      fetchRoomEvent: async () => mutate(samples()[1], random),
      fetchRelations: async () => ({ chunk: mutate(samples(), random) }),
    };
    const methods = [{}, THREADS, { ...THREADS, ...server }][run % 3];
    const { room, client, page } = setUp(
      { ...methods, onListenerError: (error) => errors.push(error) },
      { maxEvents: run % 5 ? undefined : 60 },
    );
    if (run % 2) for (const name of ["RoomState.members", "Room.receipt", "event"]) client.on(name, () => {});
    const rest = mutate(
      {
        state: { events: samples().slice(10) },
        ephemeral: {
          events: [
            receipt("$a", BOB),
            receipt("$reply", ALICE, { thread_id: "$root" }),
            { type: "m.typing", content: { user_ids: [BOB] } },
          ],
        },
        account_data: { events: [{ type: "m.tag", content: { tags: { a: {} } } }] },
        summary: { "m.heroes": [BOB], "m.joined_member_count": 2 },
        unread_notifications: { notification_count: 1 },
        unread_thread_notifications: { $root: { notification_count: 1 } },
      },
      random,
    );
    const events = [text("$first"), ...mutate(samples(), random), text("$last")];
    await applyRoomSync(room, "join", { ...rest, timeline: { events } });
    page([...mutate(samples(), random), text("$oldest")], "t");

    expect(
      [ids(room.timeline).filter((id) => ["$oldest", "$first", "$last"].includes(id!)), errors],
      `run ${run}`,
    ).toEqual([["$oldest", "$first", "$last"], []]);
    expect(typeof room.name).toBe("string");
    for (const each of [
      room,
      room.currentState,
      ...room.timeline,
      ...room.getMembers(),
      ...room.getThreads(),
      ...room.polls.values(),
    ])
      readAll(each);
    for (const event of room.timeline) room.hasUserReadEvent(BOB, event.getId()!);
  }
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(pristine);
});

test("relations in a ring, and very deep content, do no harm", () => {
  const { room, sync } = setUp(THREADS);
  const deep = JSON.parse(`${'{"a":'.repeat(3000)}1${"}".repeat(3000)}`);
  sync([
    reaction("$a", "$b"),
    reaction("$b", "$a"),
    reply("$c", "$d"),
    reply("$d", "$c"),
    reply("$self", "$self"),
    json("$deep", "x", deep),
  ]);
  expect(ids(room.timeline)).toContain("$deep");
  expect(room.findEventById("$deep")!.isEquivalentTo(new MatrixEvent({ ...room.findEventById("$deep")!.event }))).toBe(
    true,
  );
});
