import { describe, expect, test, vi } from "vitest";
import { applyRoomSync, RoomEvent, RoomMemberEvent, User, UserEvent } from "../src/index.js";
import { ALICE, BOB, CAROL, json, member, receipt, record, setUp, state, text, wrap } from "./support.js";

const DAN = "@dan:example.org";
const BOT = "@bot:example.org";

function roomWith(events: any[], section = {}, methods = {}) {
  const parts = setUp(methods);
  parts.sync([], { state: { events: [member(ALICE, "Alice"), ...events] }, ...section });
  return parts;
}

describe("names", () => {
  const [bob, carol, dan] = [member(BOB, "Bob"), member(CAROL, "Carol", "invite"), member(DAN, "Dan")];
  test.each([
    ["Climbing", [state("m.room.name", { name: "Climbing" }), state("m.room.canonical_alias", { alias: "#a:b" })]],
    ["#a:b", [state("m.room.name", { name: "" }), state("m.room.canonical_alias", { alias: "#a:b" })]],
    ["Bob", [bob]],
    ["Bob and Carol", [carol, bob]],
    ["Bob and 2 others", [dan, carol, bob]],
    ["Dan", [dan, member(BOT, "Bot"), state("io.element.functional_members", { service_members: [BOT] })]],
    ["Empty room", []],
    ["Empty room (was Bob)", [member(BOB, undefined, "leave", { unsigned: { prev_content: { displayname: "Bob" } } })]],
    ["Inviting e@example.org", [state("m.room.third_party_invite", { display_name: "e@example.org" }, "token")]],
  ])("%s", (name, events) => {
    expect(roomWith(events).room.name).toBe(name);
  });

  test("heroes and counts come from the summary, and an app can word the name", () => {
    const summary = { "m.heroes": [DAN, BOB], "m.joined_member_count": 40, "m.invited_member_count": 1 };
    expect(roomWith([dan], { summary }).room.name).toBe("Dan and 39 others");
    const roomNameGenerator = (_id, { names, count }) => `${names[0]} +${count}`;
    expect(roomWith([dan], { summary }, { roomNameGenerator }).room.name).toBe("Dan +41");
  });

  test.each([["Bob"], ["B\u200bob"], ["Вob"], ["B o b"]])(
    "a member called %j clashes with Bob, until one of them changes",
    (name) => {
      const { room, client, sync } = roomWith([member(BOB, "Bob")]);
      const renamed = record(client, RoomMemberEvent.Name, (_event, each) => each.name);
      sync([text("$before"), member(CAROL, name), member(CAROL, "Carol")]);
      expect(renamed).toEqual([`${name} (${CAROL})`, `Bob (${BOB})`, "Carol", "Bob"]);
      expect(room.timeline[0].sender!.name).toBe("Bob");
    },
  );

  test("a name that could pass for a user ID, or turn text round, gets the real one", () => {
    const { room } = roomWith([member(BOB, CAROL), member(DAN, "\u202eDan")]);
    expect([BOB, DAN].map((userId) => room.getMember(userId)!.name)).toEqual([`${CAROL} (${BOB})`, `Dan (${DAN})`]);
  });
});

describe("power", () => {
  test("levels decide who may do what", () => {
    const levels = {
      users: { [BOB]: 50 },
      events: { "m.room.topic": 0 },
      invite: 10,
      events_default: 5,
      notifications: { room: 60 },
    };
    const { room, sync } = roomWith([member(BOB), state("m.room.power_levels", levels)]);
    sync([text("$alices", "", { sender: ALICE }), text("$bobs")]);
    const may = (userId: string) => [
      room.currentState.maySendMessage(userId),
      room.currentState.maySendStateEvent("m.room.topic", userId),
      room.userMayUpgradeRoom(userId),
      room.canInvite(userId),
      room.currentState.mayTriggerNotifOfType("room", userId),
      room.currentState.maySendRedactionForEvent(room.timeline[0], userId),
    ];
    expect([may(ALICE), may(BOB)]).toEqual([
      [false, true, false, false, false, false],
      [true, true, true, true, false, true],
    ]);
    expect([room.maySendMessage(), room.timeline[1].sender!.powerLevel]).toEqual([false, 50]);
  });

  test("old rooms may spell a level as a string or a fraction", () => {
    const { room } = roomWith([
      member(BOB),
      state("m.room.power_levels", { users: { [ALICE]: " +050 ", [BOB]: 50.57 } }),
    ]);
    expect([ALICE, BOB].map((userId) => room.getMember(userId)!.powerLevel)).toEqual([50, 50]);
  });

  test.each(["invite", "knock", "leave", "ban"])("with the membership %s, nobody may redact", (membership) => {
    const { room, sync } = roomWith([member(BOB)]);
    sync([text("$bobs"), member(BOB, "Bob", membership)]);
    expect(room.currentState.maySendRedactionForEvent(room.timeline[0], BOB)).toBe(false);
  });

  test.each([
    ["11", 0],
    ["12", Infinity],
  ])("in version %s the creators have level %d", (room_version, level) => {
    const create = state("m.room.create", { room_version, additional_creators: [CAROL] });
    const { room } = roomWith([create, member(BOB), member(CAROL), state("m.room.power_levels", {})]);
    expect([BOB, CAROL, ALICE].map((userId) => room.getMember(userId)!.powerLevel)).toEqual([level, level, 0]);
  });
});

test("settings are read from the state, with the specification's defaults", () => {
  const read = (room) => [
    room.getJoinRule(),
    room.getHistoryVisibility(),
    room.getGuestAccess(),
    room.isSpaceRoom(),
    room.findPredecessor(),
    room.getAltAliases(),
    room.getAliases(),
    room.getAvatarUrl("https://hs", 9, 9, "crop"),
  ];
  expect(read(roomWith([]).room)).toEqual(["invite", "shared", "forbidden", false, null, [], [], null]);
  const { room } = roomWith([
    state("m.room.join_rules", { join_rule: "knock" }),
    state("m.room.history_visibility", { history_visibility: "joined" }),
    state("m.room.guest_access", { guest_access: "can_join" }),
    state("m.room.create", { type: "m.space", predecessor: { room_id: "!old:b", event_id: "$last" } }),
    state("m.room.canonical_alias", { alt_aliases: ["#alt:b", 7] }),
    state("m.room.aliases", { aliases: ["#old:b"] }, "b"),
    state("m.room.avatar", { url: "mxc://b/pic" }),
  ]);
  const thumbnail = "https://hs/_matrix/media/v3/thumbnail/b/pic?width=9&height=9&method=crop";
  expect(read(room)).toEqual([
    "knock",
    "joined",
    "can_join",
    true,
    { roomId: "!old:b", eventId: "$last" },
    ["#alt:b"],
    ["#old:b"],
    thumbnail,
  ]);
});

test.each([
  ["9", { version: "9", needsUpgrade: false, urgent: false }],
  ["1", { version: "11", needsUpgrade: true, urgent: true }],
  ["org.example.test", { version: "11", needsUpgrade: true, urgent: false }],
])("the recommended version for %s", async (room_version, expected) => {
  const getCapabilities = async () => ({
    "m.room_versions": { default: "11", available: { 1: "unstable", 9: "stable" } },
  });
  expect(
    await roomWith([state("m.room.create", { room_version })], {}, { getCapabilities }).room.getRecommendedVersion(),
  ).toEqual(expected);
});

test("an invitation shows its room and who sent it", () => {
  const { room, client } = setUp();
  const heard = record(client, RoomEvent.MyMembership, (_room, membership) => membership);
  const invitation = state("m.room.member", { membership: "invite", is_direct: true }, ALICE);
  applyRoomSync(room, "invite", { invite_state: { events: [member(BOB, "Bob"), invitation] } });
  expect([room.name, room.getDMInviter(), room.guessDMUserId(), room.getAvatarFallbackMember()!.userId]).toEqual([
    "Bob",
    BOB,
    BOB,
    BOB,
  ]);
  applyRoomSync(room, "leave", { timeline: { events: [member(ALICE, undefined, "leave")] } });
  expect(heard).toEqual(["invite", "leave"]);
});

describe("lazy members", () => {
  test("the list is fetched once, never outvotes sync, and is tried again after a failure", async () => {
    const list = [member(BOB, "Stale"), member(CAROL, "Carol"), member(DAN, "Dan", "invite")];
    const loadRoomMembers = vi.fn().mockRejectedValueOnce(new Error("offline")).mockResolvedValue(list);
    const { room, sync } = setUp({ loadRoomMembers }, { lazyLoadMembers: true });
    sync([member(ALICE), member(BOB, "Bob")]);
    await expect(room.loadMembersIfNeeded()).rejects.toThrow("offline");
    const targets = async () => (await room.getEncryptionTargetMembers()).map((each) => each.name);
    expect(await targets()).toEqual([ALICE, "Bob", "Carol", "Dan"]);
    sync([state("m.room.history_visibility", { history_visibility: "joined" })]);
    expect([await targets(), room.membersLoaded(), loadRoomMembers.mock.calls.length]).toEqual([
      [ALICE, "Bob", "Carol"],
      true,
      2,
    ]);
    await room.clearLoadedMembersIfNeeded();
    expect([room.getMember(CAROL), room.membersLoaded()]).toEqual([null, false]);
  });
});

describe("encryption", () => {
  test("the critical events are those from our receipt on, newest first", async () => {
    const asked: string[] = [];
    const { room, sync } = setUp({ decryptEventIfNeeded: async (event) => void asked.push(event.getId()) });
    sync(
      ["$a", "$b", "$c"].map((id) => json(id, "m.room.encrypted", {})),
      { ephemeral: { events: [receipt("$b", ALICE)] } },
    );
    asked.length = 0;
    await room.decryptCriticalEvents();
    expect(asked).toEqual(["$c", "$b"]);
  });

  test("a failure shows in the event, and a later key still decrypts it", async () => {
    const event = wrap(json("$a", "m.room.encrypted", {}));
    await event.attemptDecryption({ decryptEvent: () => Promise.reject(new Error("no key")) });
    expect([event.isDecryptionFailure(), event.getContent().msgtype]).toEqual([true, "m.bad.encrypted"]);
    await event.attemptDecryption({ decryptEvent: async () => ({ clearEvent: text("$a", "hi") }) });
    expect([event.isDecryptionFailure(), event.getContent().body, event.getWireType()]).toEqual([
      false,
      "hi",
      "m.room.encrypted",
    ]);
  });

  test("unverified devices are asked about only when encryption is set up", async () => {
    await expect(roomWith([]).room.hasUnverifiedDevices()).rejects.toThrow(/not set up/);
    const methods = { getCrypto: () => ({}), hasUnverifiedDevices: async (userIds) => userIds.includes(BOB) };
    expect(await roomWith([state("m.room.encryption", {}), member(BOB)], {}, methods).room.hasUnverifiedDevices()).toBe(
      true,
    );
  });
});

test("a user follows presence events", () => {
  const { client } = setUp();
  const user = User.createUser(BOB, client);
  const heard = record(client, UserEvent.Presence, (_event, each) => [each.presence, each.displayName]);
  for (const presence of ["online", "online", "unavailable"])
    user.setPresenceEvent(wrap({ type: "m.presence", content: { presence, displayname: "Bob" } }));
  expect(heard).toEqual([
    ["online", "Bob"],
    ["unavailable", "Bob"],
  ]);
});
