import { createGroupIdentity, createIdentity } from "@covey/config";
import { until } from "@covey/testing";
import { describe, expect, test } from "vitest";
import { readMessage, toggleReaction } from "../src/chat.js";
import { decodeRecoveryCode } from "../src/identity/codes.js";
import { makeStatement } from "../src/identity/statement.js";
import { sealInvitation } from "../src/wire/invitation.js";
import { makeRecord, signRecord } from "../src/wire/record.js";
import { anotherDevice, groupOf, newUser, promote, userIdsIn, userIdsOf } from "./support/devices.js";
import { canDecrypt, forge, keysFrom, plaintext, sealedContent, stateEvent, wireEvent } from "./support/forgery.js";
import { withhold } from "./support/proxy.js";

/** Bob is behind the dishonest server. */
async function scene(bobOptions) {
  const [alice, bob] = await Promise.all([newUser("alice"), newUser("bob", { proxied: true, ...bobOptions })]);
  const group = await groupOf(alice, bob);
  await alice.say(group, "genuine");
  const genuine = await bob.hears(group, "genuine");
  return { alice, bob, group, genuine, wire: await bob.group(group).fetchWireEvent(genuine) };
}

const isSealedEvent = ({ type }) => type === "m.room.encrypted";

/** An ordinary room that the server makes up. */
const plainRoom = (alice, bob) => [
  ...[alice, bob].map(({ userId }) =>
    stateEvent(userId, "m.room.member", { membership: "join", displayname: "Lie" }, userId),
  ),
  stateEvent(alice.userId, "m.room.tombstone", { body: "Lie" }),
  wireEvent(alice.userId, "m.room.message", { msgtype: "m.text", body: "Lie" }),
];

const stateOf = (room) => [...room.currentState.events.values()].flatMap((byKey) => [...byKey.values()]);
const everythingIn = (room) =>
  JSON.stringify([...stateOf(room), ...room.getLiveTimeline().getEvents()].map(({ event }) => event));

describe("the homeserver cannot add a reader", () => {
  test("Matrix membership and power bring no key, no place in the roster and no voice", async () => {
    const { alice, bob, group } = await scene();
    const mallory = await newUser("mallory");
    await alice.raw("POST", `/rooms/${group.roomId}/invite`, { user_id: mallory.userId });
    await mallory.raw("POST", `/rooms/${group.roomId}/join`, {});
    const levels = await alice.raw("GET", `/rooms/${group.roomId}/state/m.room.power_levels`);
    await alice.raw("PUT", `/rooms/${group.roomId}/state/m.room.power_levels`, {
      ...levels,
      users: { ...levels.users, [mallory.userId]: 100 },
    });
    await until(() => group.room.getMember(mallory.userId)?.powerLevel === 100);
    await group.rename("Renamed, so that an admin looks at the room");
    await bob.say(group, "still private");
    await mallory.post(group, "m.room.message", { msgtype: "m.text", body: "let me in" });
    await alice.say(group, "done");
    await bob.hears(group, "done");

    expect(userIdsIn(group)).toEqual(userIdsOf(alice, bob));
    expect(bob.bodies(group)).toEqual(["genuine", "still private", "done"]);
    expect(await mallory.readAll(group)).toEqual([]);
    await expect(mallory.say(group, "plain?")).rejects.toMatchObject({ code: "no-invitation" });

    // Even knowing the group's public key, her identity opens none of its key messages.
    const events = await mallory.wireEvents(group);
    const keysOf = ({ groups }) =>
      keysFrom(events, createIdentity(decodeRecoveryCode(groups.recoveryCode)), {
        publicKey: group.replica.state.pin.publicKey,
      }).keys.length;
    expect([keysOf(bob), keysOf(mallory)]).toEqual([1, 0]);
  });

  test("records that another key signed, or that were signed for another room, change nothing", async () => {
    const { alice, bob, group } = await scene();
    const removal = { id: "x", sessionId: alice.groups.sessionId, userId: alice.userId, admin: true, ts: 1 };
    const record = makeRecord("org.covey.removal", { removals: [removal] });
    const signed = (roomId, { secretKey }) =>
      signRecord(record, roomId, secretKey).then((content) =>
        stateEvent(alice.userId, record.type, content, record.id),
      );
    const { secret } = group.replica.state;
    await bob.proxy.injectEvents(
      group,
      await signed(group.roomId, createGroupIdentity()),
      await signed("!other:localhost", secret),
    );
    expect(userIdsIn(bob.group(group))).toEqual(userIdsOf(alice, bob));
    await bob.proxy.injectEvents(group, await signed(group.roomId, secret));
    expect(userIdsIn(bob.group(group))).toEqual([bob.userId]);
  });

  test("an admin who has pinned nobody is not handed a new identity for a member, a past one or themself", async () => {
    const [alice, dan, bob, carol] = await Promise.all(["alice", "dan", "bob", "carol"].map((name) => newUser(name)));
    const group = await groupOf(alice, dan, bob, carol);
    await group.remove(carol.userId);
    await promote(group, dan);
    for (const { userId, raw } of [bob, carol, dan]) {
      const swapped = Buffer.from(makeStatement(createIdentity(), userId)).toString("base64url");
      await raw("PUT", `/profile/${userId}/org.covey.identity`, { "org.covey.identity": swapped });
    }
    const own = dan.group(group);
    for (const { userId } of [bob, carol, dan])
      await expect(own.invite(userId), userId).rejects.toMatchObject({ code: "identity-changed" });
    const identitiesOf = (people) => people.map(({ sessionId }) => sessionId).sort();
    expect(identitiesOf(own.members)).toEqual(identitiesOf([alice.groups, bob.groups, dan.groups]));

    // Forgetting a pin is how the user says that the next identity is to be trusted.
    await dan.groups.contacts.remove(carol.userId);
    await own.invite(carol.userId);
    expect(userIdsIn(own)).toContain(carol.userId);
  });

  test("a pin that another device was tricked into does not replace this device's, even after a restart", async () => {
    const { alice, bob, group } = await scene({ durable: true });
    const laptop = await anotherDevice(bob, { start: false });
    const { account } = (await laptop.groups.create({ name: "Other" })).replica.context;
    // The lowest ID there is, since a config lists its groups in order.
    await account.change({ kind: "pin", roomId: group.roomId, groupId: `03${"00".repeat(32)}`, name: "Trap" });
    await laptop.groups.setProfileName("Bob");
    await laptop.groups.flush();
    await until(() => bob.groups.profileName === "Bob");
    const again = await bob.restart();
    expect(again.group(group).name).toBe("Climbing");
    await again.say(group, "to the same people");
    await alice.hears(group, "to the same people");
  });

  test("an invitation cannot be moved to another room, passed off as another's, or replace a pinned group", async () => {
    const { alice, bob, group } = await scene();
    const bobKey = createIdentity(decodeRecoveryCode(bob.groups.recoveryCode)).publicKey;
    const invite = (roomId, signedFor, sender) => {
      const terms = { roomId: signedFor, invitee: bob.userId, name: "Trap", ts: 1, lifts: [] };
      const sealed = sealInvitation(
        terms,
        createGroupIdentity(),
        { identity: createIdentity(), userId: alice.userId },
        bobKey,
      );
      const events = [
        stateEvent(sender, "m.room.member", { membership: "invite", "org.covey.invitation": sealed }, bob.userId),
      ];
      return [roomId, { invite_state: { events } }];
    };
    const invites = [
      invite("!moved:localhost", "!original:localhost", alice.userId),
      invite("!relayed:localhost", "!relayed:localhost", "@mallory:localhost"),
      invite(group.roomId, group.roomId, alice.userId),
      invite("!sound:localhost", "!sound:localhost", alice.userId),
    ];
    bob.proxy.rewrite = (_, json) => void (json.next_batch && (json.rooms = { invite: Object.fromEntries(invites) }));
    await alice.say(group, "wakes the sync");
    await until(() => bob.client.getRoom("!sound:localhost"));
    expect(bob.groups.invitations).toMatchObject([{ roomId: "!sound:localhost", identityChanged: true }]);
  });
});

describe("what is not a member's message is never shown as one", () => {
  test("plain text, forged senders, altered bytes and strangers who hold the key", async () => {
    const { alice, bob, group } = await scene();
    const fresh = () => forge(alice, group, "altered");
    const flipped = fresh();
    flipped.content = sealedContent(
      Buffer.from(flipped.content.data, "base64url").map((byte, at) => byte ^ Number(at === 40)),
    );
    const stranger = keysFrom(await alice.wireEvents(group), createIdentity(), group.replica.state.secret);
    await bob.proxy.injectEvents(
      group,
      wireEvent(alice.userId, "m.room.message", { msgtype: "m.text", body: "plain" }),
      wireEvent(
        alice.userId,
        "m.room.message",
        { msgtype: "m.text", body: "dressed up" },
        { event_id: "$sealed-x", unsigned: { "org.covey.sealed": {} } },
      ),
      wireEvent(alice.userId, "m.room.encrypted", { algorithm: "m.megolm.v1.aes-sha2", ciphertext: "x" }),
      { ...fresh(), sender: bob.userId },
      flipped,
      forge(bob, group, "Bob as Alice", { sender: alice.userId }),
      wireEvent(
        alice.userId,
        "m.room.encrypted",
        sealedContent(stranger.encryptMessage(plaintext(group, alice.userId, "stranger"))),
      ),
      forge(alice, group, "control"),
    );
    expect(bob.bodies(group)).toEqual(["genuine", "control"]);
  });

  test("replays, under any event ID, live, in history and after a restart", async () => {
    const { alice, bob, group, wire } = await scene({ durable: true, sync: { initialSyncLimit: 2 } });
    const replays = [wire, { ...wire, event_id: "$replay", origin_server_ts: Date.now() }];
    await bob.proxy.injectEvents(group, ...replays);
    expect(bob.bodies(group)).toEqual(["genuine"]);
    for (let number = 0; number < 10; number++) await alice.say(group, "filler");
    await until(() => bob.bodies(group).length === 11);

    const again = await bob.restart();
    expect(again.bodies(group)).not.toContain("genuine");
    await again.proxy.injectEvents(group, ...replays);
    expect(again.bodies(group)).not.toContain("genuine");
    again.proxy.rewrite = (_, json) => json.chunk?.unshift(replays[1]);
    expect(await again.readAll(group)).toEqual(["genuine", ...Array(10).fill("filler")]);
  });

  test("a replay is not passed off as the newest message after a gap", async () => {
    const { alice, bob, group, wire } = await scene();
    const gap = (...events) => bob.proxy.inject(group, { timeline: { events, limited: true } });
    const heard = [];
    bob.client.on("Room.timeline", (event) => heard.push(event.getContent().body));
    const control = forge(alice, group, "control");
    await gap(control);
    await gap(control, wire);
    // What is on show proves that nothing was missed, and so stays.
    expect(bob.bodies(group)).toEqual(["control"]);
    await gap(wire);
    await gap();
    await bob.proxy.injectEvents(group, wire);
    expect(heard).toEqual(["control"]);
  });

  test("plain text from before a room was known to be sealed", async () => {
    const [alice, bob] = await Promise.all([newUser("alice"), newUser("bob", { proxied: true })]);
    const group = await groupOf(alice);
    await alice.say(group, "genuine");
    await bob.proxy.injectEvents(group, ...plainRoom(alice, bob));
    expect(bob.bodies(group)).toEqual(["Lie"]);
    await group.invite(bob.userId);
    const { room } = await bob.accept(group);
    expect(await bob.readAll(group)).toEqual(["genuine"]);
    expect(everythingIn(room)).not.toContain("Lie");
  });

  test("plain text from before a room's pin came", async () => {
    const [alice, bob] = await Promise.all([newUser("alice"), newUser("bob")]);
    const laptop = await anotherDevice(bob, { proxied: true });
    const slots = [];
    laptop.proxy.rewrite = (_, json) => {
      slots.push(...(json.account_data?.events.splice(0) ?? []));
      delete json.rooms;
    };
    const group = await groupOf(alice, bob);
    await alice.say(group, "genuine");
    await laptop.proxy.injectEvents(group, ...plainRoom(alice, bob));
    expect(laptop.bodies(group)).toEqual(["Lie"]);
    await until(() => slots.length > 0);
    laptop.proxy.rewrite = (_, json) => void (json.next_batch && delete json.rooms);
    await bob.groups.setProfileName("Bob");
    await until(() => laptop.group(group)?.status === "active");
    await laptop.groups.flush();
    expect(await laptop.readAll(group)).toEqual(["genuine"]);
    expect(everythingIn(laptop.group(group).room)).not.toContain("Lie");
  });

  test("events from another room, even of a group with the same members or the same key", async () => {
    const { alice, bob, group } = await scene();
    const other = await groupOf(alice, bob);
    await alice.say(other, "elsewhere");
    const moved = await other.fetchWireEvent(await alice.hears(other, "elsewhere"));
    const records = (await alice.wireEvents(other)).filter(({ type }) => type.startsWith("org.covey."));
    await bob.proxy.injectEvents(
      group,
      ...records,
      moved,
      forge(alice, group, "names another room", { room: other.roomId }),
    );
    expect(bob.bodies(group)).toEqual(["genuine"]);
    expect(canDecrypt(bob, group, moved)).toBe(false);
  });

  test("swapped IDs, changed times and reordering re-aim no relation", async () => {
    const { alice, bob, group } = await scene();
    const held = [];
    bob.proxy.rewrite = withhold(isSealedEvent, held);
    const [yes] = [await alice.say(group, "yes"), await alice.say(group, "no")];
    await toggleReaction(group.room, await alice.hears(group, "yes"), "👍");
    await until(() => held.length === 3);
    const [first, second, reaction] = held.map((event) => ({ ...event, origin_server_ts: 5 }));
    reaction.content["m.relates_to"] = { rel_type: "m.annotation", event_id: second.event_id, key: "👎" };
    await bob.proxy.injectEvents(
      group,
      reaction,
      { ...second, event_id: first.event_id },
      { ...first, event_id: second.event_id },
    );
    const shown = bob
      .messages(group)
      .slice(1)
      .map((event) => readMessage(bob.group(group).room, event));
    expect(shown).toMatchObject([
      { body: "no", reactions: [] },
      { body: "yes", id: yes, ts: group.room.findEventById(yes).getTs(), reactions: [{ key: "👍" }] },
    ]);
  });

  test("plain names, topics, tombstones, bundles, redactions and receipts are ignored", async () => {
    const { alice, bob, group, genuine, wire } = await scene();
    const edit = wireEvent(alice.userId, "m.room.message", {
      "m.new_content": { body: "edited" },
      "m.relates_to": { rel_type: "m.replace", event_id: genuine.getId() },
    });
    await bob.proxy.inject(group, {
      timeline: {
        events: [
          stateEvent(alice.userId, "m.room.name", { name: "Lie" }),
          stateEvent(alice.userId, "m.room.topic", { topic: "Lie" }),
          stateEvent(alice.userId, "m.room.tombstone", { replacement_room: "!trap:localhost" }),
          stateEvent(
            alice.userId,
            "m.room.member",
            { membership: "join", displayname: "Lie", reason: "Lie" },
            alice.userId,
          ),
          edit,
          ...[genuine.getId(), wire.event_id].map((redacts) =>
            wireEvent(alice.userId, "m.room.redaction", { redacts }, { redacts }),
          ),
          {
            ...forge(alice, group, "bundled"),
            unsigned: { "m.relations": { "m.replace": edit }, redacted_because: edit },
          },
        ],
      },
      unread_notifications: { notification_count: 99 },
    });
    const { room } = bob.group(group);
    expect(bob.bodies(group)).toEqual(["genuine", "bundled"]);
    expect(JSON.stringify(bob.events(group).map(({ event }) => event))).not.toMatch(/Lie|trap/);
    expect([room.name, room.getUnreadNotificationCount()]).toEqual(["Climbing", 2]);
    expect(room.currentState.getStateEvents("m.room.tombstone", "")).toBeNull();
  });

  test("a config never goes back, even after a restart", async () => {
    const { alice, bob, group } = await scene({ durable: true });
    for (const name of ["Second", "Third"]) await group.rename(name);
    await until(() => bob.group(group).name === "Third");
    const old = (await alice.wireEvents(group)).filter(({ type }) => type === "org.covey.config").slice(0, -1);
    await bob.proxy.inject(group, { state_after: { events: old }, timeline: { events: old.toReversed() } });
    const again = await bob.restart();
    await again.proxy.inject(group, { state_after: { events: old.slice(0, 1) } });
    expect(again.group(group)).toMatchObject({ name: "Third", room: { name: "Third" } });
    expect(userIdsIn(again.group(group))).toEqual(userIdsOf(alice, bob));
  });

  test("a room stays sealed whatever its state says later, on a new device too", async () => {
    const { alice, bob, group } = await scene();
    await bob.proxy.injectEvents(group, stateEvent(alice.userId, "m.room.encryption", {}));
    const laptop = await anotherDevice(bob, { proxied: true, start: false });
    laptop.proxy.rewrite = withhold(({ type }) => type === "m.room.encryption");
    await laptop.start();
    for (const device of [bob, laptop]) await device.say(group, "still sealed");
    await until(() => alice.bodies(group).length === 3);
    expect(JSON.stringify(await alice.wireEvents(group))).not.toContain("still sealed");
  });
});
