import { createClient, MemoryStore } from "@covey/sync";
import "@covey/sync/megolm";
import { fuzzRuns, fuzzSeed, type Random, seededRandom } from "@covey/testing";
import { expect, test } from "vitest";
import { BOB, event, liveSync, ME, member, message, named, newRoom, ROOM, state, syncOf } from "./support/events.ts";
import { ScriptedServer, status } from "./support/scripted.ts";

const RESPONSES_PER_CLIENT = 10;
const DEEP = "DEEP";
const ODD_KEYS = [
  "__proto__",
  "constructor",
  "toString",
  "",
  "state_key",
  "redacts",
  "unsigned",
  "state_after",
  "length",
];
const ODD_VALUES = [
  null,
  true,
  0,
  -1,
  1.5,
  1e308,
  "",
  "\ud800",
  "__proto__",
  "m.room.member",
  "m.thread",
  "$root",
  ME,
  ROOM,
  [],
  [null],
  {},
  { events: 1 },
  { toString: 1, valueOf: 1 },
];

function validResponse(n: number) {
  const relation = (rel_type: string, event_id: string) => ({ "m.relates_to": { rel_type, event_id, key: "👍" } });
  const edit = message(`$edit${n}`, { "m.new_content": { body: "edited" }, ...relation("m.replace", "$root") });
  const reply = message(`$reply${n}`, relation("m.thread", "$root"));
  const bundles = { "m.replace": edit, "m.thread": { count: 1, latest_event: reply, current_user_participated: true } };
  const events = [
    { ...message("$root"), unsigned: { age: 1, "m.relations": bundles } },
    reply,
    edit,
    event(`$like${n}`, "m.reaction", relation("m.annotation", `$reply${n}`)),
    event(`$gone${n}`, "m.room.redaction", { redacts: `$reply${n - 1}` }, { redacts: `$reply${n - 1}` }),
    { ...member(BOB, "join", "Bob"), unsigned: { prev_content: { membership: "invite" }, replaces_state: "$x" } },
    state("m.room.power_levels", { users: { [BOB]: 50 }, events: {}, notifications: { room: 50 } }),
    state("m.room.encryption", { algorithm: "m.megolm.v1.aes-sha2", rotation_period_msgs: 100 }),
    event(`$secret${n}`, "m.room.encrypted", {
      algorithm: "m.megolm.v1.aes-sha2",
      session_id: "s",
      ciphertext: "AwgA",
    }),
  ];
  const rule = {
    rule_id: "r",
    enabled: true,
    pattern: "a*",
    conditions: [{ kind: "event_match", key: "content.body", pattern: "*" }],
    actions: ["notify", { set_tweak: "highlight" }],
  };
  const stripped = () => ({ events: [named("Other"), member(ME, "invite")] });
  return {
    presence: {
      events: [
        { type: "m.presence", sender: BOB, content: { presence: "online", displayname: "Bob", last_active_ago: 1 } },
      ],
    },
    account_data: { events: [{ type: "m.push_rules", content: { global: { override: [rule], content: [rule] } } }] },
    to_device: {
      events: [
        {
          type: "m.room.encrypted",
          sender: BOB,
          content: { algorithm: "m.olm.v1.curve25519-aes-sha2", ciphertext: {} },
        },
      ],
    },
    device_lists: { changed: [BOB], left: [] },
    device_one_time_keys_count: { signed_curve25519: 50 },
    device_unused_fallback_key_types: ["signed_curve25519"],
    rooms: {
      join: {
        [ROOM]: {
          ...newRoom("Climbing"),
          timeline: { events, limited: n % 4 === 0, prev_batch: "p" },
          summary: { "m.heroes": [BOB], "m.joined_member_count": 2 },
          ephemeral: {
            events: [
              { type: "m.receipt", content: { $root: { "m.read": { [ME]: { ts: 1, thread_id: "main" } } } } },
              { type: "m.typing", content: { user_ids: [BOB] } },
            ],
          },
          account_data: { events: [{ type: "m.tag", content: { tags: { "m.favourite": { order: 1 } } } }] },
          unread_notifications: { notification_count: 1, highlight_count: 0 },
          unread_thread_notifications: { $root: { notification_count: 1 } },
        },
      },
      invite: { [n % 5 ? "!other:example.org" : ROOM]: { invite_state: stripped() } },
      knock: { "!knock:example.org": { knock_state: stripped() } },
      leave: { "!other:example.org": newRoom("Left", [member(ME, "leave")]) },
    },
  };
}

function mutate(random: Random, valid: object) {
  const root = JSON.parse(JSON.stringify(valid));
  const places: [any, string][] = [];
  const gather = (parent) => {
    for (const key of Object.keys(parent)) {
      places.push([parent, key]);
      if (parent[key] && typeof parent[key] === "object") gather(parent[key]);
    }
  };
  gather(root);
  for (let count = 1 + random.int(12); count > 0; count--) {
    const [[parent, key], [source, sourceKey]] = [random.pick(places), random.pick(places)];
    const value = random.chance(0.002)
      ? DEEP
      : JSON.parse(JSON.stringify((random.chance(0.7) ? random.pick(ODD_VALUES) : source[sourceKey]) ?? null));
    const target = random.chance(0.2) && !Array.isArray(parent) ? random.pick(ODD_KEYS) : key;
    if (random.chance(0.15)) delete parent[key];
    else Object.defineProperty(parent, target, { value, enumerable: true, writable: true, configurable: true });
  }
  return root;
}

const asResponse = (body: object) =>
  status(200, JSON.stringify(body).replaceAll(`"${DEEP}"`, "[".repeat(30_000) + "]".repeat(30_000)));

/** What an app reads of each room. */
function readAll(client) {
  client.getUsers();
  for (const room of client.getVisibleRooms()) {
    expect(typeof room.name).toBe("string");
    room.getMembers();
    room.getThreads();
    room.getEventReadUpTo(ME);
    for (const each of room.getLiveTimeline().getEvents()) client.getPushActionsForEvent(each, true);
  }
}

async function survive(seed: string, withMegolm: boolean) {
  const random = seededRandom(seed);
  const [store, server] = [new MemoryStore({ maxEventsPerRoom: 30 }), new ScriptedServer()];
  const responses = Array.from({ length: RESPONSES_PER_CLIENT }, (_, n) =>
    asResponse({ ...mutate(random, validResponse(n)), next_batch: `s${n}` }),
  );
  server.reply("/sync", ...responses, syncOf("sound", newRoom("Sound")), liveSync("end", message("$end")));
  const page = () => ({
    start: "p",
    end: "q",
    chunk: validResponse(random.int(20)).rooms.join[ROOM].timeline.events,
    state: [member(BOB)],
  });
  server
    .always("/messages", () => asResponse(mutate(random, page()))())
    .always("/context/", { start: "c" })
    .always("/rooms/", status(404))
    .always("/room_keys/", status(404))
    .always("/keys/", { one_time_key_counts: {} });
  const options = { threadSupport: random.chance(0.5), lazyLoadMembers: random.chance(0.3) };
  for (const run of ["live", "restarted"]) {
    const client = createClient({ ...server.login, store, timelineSupport: random.chance(0.5) });
    const errors: unknown[] = [];
    const ended = new Promise<void>((resolve) => {
      client.on("sync.unexpectedError", (error) => errors.push(error.stack));
      client.on("sync", (_state, _previous, data) => (data?.error || data?.nextSyncToken === "end") && resolve());
    });
    if (withMegolm) await client.initRustCrypto();
    await client.startClient(options);
    await ended;
    client.stopClient();
    for (let pages = 0; pages < 3; pages++) {
      await client
        .scrollback(client.getRoom(ROOM)!)
        .catch((error) => error.name === "ConnectionError" || errors.push(error.stack));
    }
    expect(errors, `${run}, seed ${seed}`).toEqual([]);
    expect(client.getRoom(ROOM)!.getLiveTimeline().getEvents().at(-1)!.getId(), `${run}, seed ${seed}`).toBe("$end");
    readAll(client);
    await store.destroy();
    await store.startup();
  }
}

test.each([
  ["alone", 2000, false],
  ["with Megolm", 100, true],
])(
  "no sync response or page stops the client %s, or spoils its store",
  { timeout: 0 },
  async (_name, responses, withMegolm) => {
    for (let run = 0; run < fuzzRuns(responses) / RESPONSES_PER_CLIENT; run++)
      await survive(`${fuzzSeed()}/${run}`, withMegolm);
    expect(Object.keys(Object.prototype)).toEqual([]);
  },
);

test("a thread reply whose time is an object is stored", async () => {
  const store = new MemoryStore();
  const reply = {
    ...message("$reply", { "m.relates_to": { rel_type: "m.thread", event_id: "$root" } }),
    origin_server_ts: { toString: 1, valueOf: 1 },
  };
  await store.saveSync(liveSync("s1", message("$root"), reply));
  expect(await store.getSavedSyncToken()).toBe("s1");
});
