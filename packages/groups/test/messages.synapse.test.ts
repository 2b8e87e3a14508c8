import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { GroupKeys } from "@covey/config";
import { until } from "@covey/testing";
import { expect, test, vi } from "vitest";
import { editMessage, readMessage, sendText, startPoll, toggleReaction, vote } from "../src/chat.js";
import { attachmentOf, sealedInfo } from "../src/index.js";
import { anotherDevice, groupOf, newUser } from "./support/devices.js";
import { withhold } from "./support/proxy.js";

async function pair(aliceOptions, bobOptions) {
  const [alice, bob] = await Promise.all([newUser("alice", aliceOptions), newUser("bob", bobOptions)]);
  return { alice, bob, group: await groupOf(alice, bob) };
}

const transcript = (device, group) =>
  device.messages(group).map((event) => readMessage(device.group(group).room, event));

test("a message has one echo, under its own ID, and the same text twice is two messages", async () => {
  const { alice, bob, group } = await pair();
  const sending = alice.say(group, "hi");
  const echo = alice.events(group).at(-1);
  expect(echo.status).not.toBeNull();
  const ids = [await sending, await alice.say(group, "hi")];
  for (const device of [alice, bob]) {
    await until(() => device.messages(group).length === 2);
    expect(
      device
        .events(group)
        .filter((event) => !event.isState())
        .map((event) => event.getId()),
    ).toEqual(ids);
  }
  expect(ids[0]).toMatch(/^\$sealed-/);
  expect(sealedInfo(echo).sessionId).toBe(alice.groups.sessionId);
});

test("edits, reactions, replies, threads, polls and deletions show alike, live and on a new device", async () => {
  const { alice, bob, group } = await pair();
  const [ours, theirs] = [group.room, bob.group(group).room];
  await alice.say(group, "at ten");
  await alice.say(group, "a mistake");
  const [plan, mistake] = [await bob.hears(group, "at ten"), await alice.hears(group, "a mistake")];
  await editMessage(ours, ours.findEventById(plan.getId()), "at noon");
  await toggleReaction(theirs, plan, "👍");
  await toggleReaction(theirs, plan, "👎");
  await toggleReaction(theirs, plan, "👎");
  await sendText(theirs, "fine", { replyTo: plan.getId() });
  await sendText(theirs, "which crag?", { threadRoot: plan.getId() });
  await alice.hears(group, "which crag?");
  const { event_id: pollId } = await startPoll(ours, "Day?", ["Sat", "Sun"]);
  await vote(theirs, pollId, "1");
  await vote(theirs, pollId, "2");
  await alice.client.redactEvent(group.roomId, mistake.getId(), undefined, { reason: "oops" });
  await alice.say(group, "done");
  for (const id of [pollId, mistake.getId()])
    await expect(editMessage(ours, ours.findEventById(id), "in vain")).rejects.toMatchObject({ code: "refused" });

  const laptop = await anotherDevice(bob, { sync: { initialSyncLimit: 2 } });
  await laptop.readAll(group, 3);
  for (const device of [alice, bob, laptop]) {
    await device.hears(group, "done");
    expect(transcript(device, group)).toMatchObject([
      { body: "at noon", edited: true, reactions: [{ key: "👍", senders: [bob.userId] }] },
      { kind: "deleted", body: "" },
      { body: "fine", replyTo: plan.getId() },
      { body: "which crag?", threadRoot: plan.getId() },
      { poll: { question: "Day?", answers: [{ voters: [] }, { text: "Sun", voters: [bob.userId] }] } },
      { body: "done" },
    ]);
  }
});

test("Thread and Poll objects form with no request that names an event", async () => {
  const { alice, bob, group } = await pair({}, { proxied: true, sync: { threadSupport: true } });
  const rootId = await alice.say(group, "root");
  for (const text of ["one", "two"]) await sendText(group.room, text, { threadRoot: rootId });
  const { event_id: pollId } = await startPoll(group.room, "Day?", ["Sat", "Sun"]);
  await vote(group.room, pollId, "1");
  await alice.say(group, "done");
  await bob.hears(group, "done");
  const { room } = bob.group(group);
  await until(() => room.getThread(rootId)?.length === 2);
  expect(room.getThread(rootId).replyToEvent.getContent().body).toBe("two");
  expect((await room.polls.get(pollId).getResponses()).getRelations()).toHaveLength(1);
  expect(bob.proxy.requests.filter(({ path }) => /relations|threads|\/event\/|context/.test(path))).toEqual([]);
});

test("only its author or an admin deletes a message, and only its author edits it", async () => {
  const { alice, bob, group } = await pair();
  const [hers, his] = [await alice.say(group, "hers"), await bob.say(group, "his")];
  await Promise.all([bob.hears(group, "hers"), alice.hears(group, "his")]);
  await bob.client.redactEvent(group.roomId, hers);
  const edit = { "m.new_content": { body: "changed" }, "m.relates_to": { rel_type: "m.replace", event_id: hers } };
  await bob.client.sendMessage(group.roomId, { msgtype: "m.text", body: "* changed", ...edit });
  await alice.client.redactEvent(group.roomId, his);
  await alice.say(group, "done");
  const laptop = await anotherDevice(alice, { sync: { initialSyncLimit: 1 } });
  await alice.hears(group, "done");
  for (const device of [alice, laptop]) expect(await device.readAll(group, 1)).toEqual(["hers", undefined, "done"]);
});

test.each([0, 1, 65_535, 65_536, 300_000])("an attachment of %i bytes arrives whole", async (size) => {
  const alice = await newUser("alice", { proxied: true });
  const group = await groupOf(alice);
  const data = randomBytes(size);
  await group.sendFile({ data, name: "topo.png", type: "image/png" });
  const content = (await alice.hears(group, "topo.png")).getContent();
  expect(content).toMatchObject({ msgtype: "m.image", info: { size } });
  expect(Buffer.from(await alice.groups.download(attachmentOf(content)))).toEqual(data);
  alice.proxy.answer = ({ path }) => path.includes("/download/") && { bytes: randomBytes(attachmentOf(content).size) };
  await expect(alice.groups.download(attachmentOf(content))).rejects.toMatchObject({ code: "damaged" });
});

test("a message past Matrix's size limit travels as media, and one past ours is refused", async () => {
  const { alice, bob, group } = await pair();
  const long = randomBytes(300_000).toString("base64");
  await alice.say(group, long);
  expect((await bob.group(group).fetchWireEvent(await bob.hears(group, long))).content.url).toMatch(/^mxc:/);
  await expect(alice.say(group, "x".repeat(1_000_000))).rejects.toMatchObject({ code: "too-large" });
});

test("a message that comes before its key is shown, in its place, when the key comes", async () => {
  const [alice, bob, carol] = await Promise.all([
    newUser("alice"),
    newUser("bob", { proxied: true }),
    newUser("carol"),
  ]);
  const group = await groupOf(alice, bob);
  await alice.say(group, "one");
  await bob.hears(group, "one");
  const keys = [];
  bob.proxy.rewrite = withhold(({ type }) => type === "org.covey.keys", keys);
  await group.invite(carol.userId, { history: false });
  await alice.say(group, "two");
  await alice.hears(group, "two");
  await bob.say(group, "three");
  await bob.hears(group, "three");
  expect(bob.bodies(group)).toEqual(["one", "three"]);
  await bob.proxy.injectEvents(group, ...keys);
  await bob.hears(group, "two");
  expect(bob.bodies(group)).toEqual(["one", "two", "three"]);
});

test("a page is decrypted in one call", async () => {
  const alice = await newUser("alice");
  const group = await groupOf(alice);
  for (let number = 0; number < 12; number++) await alice.say(group, `${number}`);
  alice.client.stopClient();
  const batches = vi.spyOn(GroupKeys.prototype, "decryptMessages");
  const laptop = await anotherDevice(alice, { sync: { initialSyncLimit: 4 } });
  await laptop.groups.flush();
  expect(batches.mock.calls[0][0]).toHaveLength(4);
  batches.mockClear();
  expect(await laptop.readAll(group)).toHaveLength(12);
  expect(batches.mock.calls.map(([batch]) => batch.length)).toEqual([8]);
  batches.mockRestore();
});

test("unread counts are of messages alone, span gaps and restarts, and follow reading on any device", async () => {
  const { alice, bob, group } = await pair({}, { durable: true });
  await alice.say(group, "one");
  const first = await alice.hears(group, "one");
  await toggleReaction(group.room, first, "👍");
  await editMessage(group.room, first, "one!");
  await alice.client.redactEvent(group.roomId, await alice.say(group, "gone"));
  await alice.client.sendMessage(group.roomId, {
    msgtype: "m.text",
    body: "two",
    "m.mentions": { user_ids: [bob.userId] },
  });
  await alice.say(group, "three");
  await bob.hears(group, "three");
  const counts = (device) =>
    ["total", "highlight"].map((kind) => device.group(group).room.getUnreadNotificationCount(kind));
  expect(counts(bob)).toEqual([3, 1]);

  const phone = await bob.restart();
  const laptop = await anotherDevice(bob, { sync: { initialSyncLimit: 1 } });
  await laptop.groups.flush();
  expect([counts(phone), counts(laptop)]).toEqual([
    [3, 1],
    [3, 1],
  ]);
  await laptop.readAll(group);
  const second = await laptop.hears(group, "two");
  await laptop.client.sendReadReceipt(second);
  await until(() => counts(phone)[0] === 1);
  expect(counts(laptop)).toEqual([1, 0]);
  await phone.group(group).markRead();
  await until(() => laptop.group(group).unreadCount === 0);
  await until(() => laptop.group(group).room.getEventReadUpTo(bob.userId) === laptop.messages(group).at(-1).getId());
});

test("members are named by what they signed, not by the homeserver", async () => {
  const { alice, bob, group } = await pair();
  await bob.client.setDisplayName("Alice");
  await bob.groups.setProfileName("Bobby");
  await bob.say(group, "hello");
  await alice.hears(group, "hello");
  await until(() => group.room.getMember(bob.userId).name === "Bobby");
  expect(group.members.map(({ name }) => name)).toContain("Bobby");
});

test("a message queued offline is not on disk in the clear, and goes out once after a restart", async () => {
  const { alice, bob, group } = await pair({ proxied: true, durable: true });
  alice.proxy.answer = async (request) => {
    if (!request.path.includes("/send/")) return undefined;
    // The server acts, and its reply is lost.
    await alice.raw("PUT", request.path.replace("/_matrix/client/v3", ""), JSON.parse(request.body));
    alice.proxy.setDown(true);
    return { status: 502, json: {} };
  };
  alice.proxy.rewrite = withhold(({ type }) => type === "m.room.encrypted");
  for (const text of ["secret one", "secret two"]) alice.say(group, text).catch(() => {});
  await bob.hears(group, "secret one");
  await alice.stop();
  expect(readFileSync(alice.path).includes("secret")).toBe(false);
  Object.assign(alice.proxy, { answer() {}, rewrite() {} }).setDown(false);
  await alice.restart();
  await bob.hears(group, "secret two");
  expect(bob.bodies(group)).toEqual(["secret one", "secret two"]);
});

test("calls that cannot be sealed are refused before they reach the server", async () => {
  const alice = await newUser("alice", { proxied: true });
  const { roomId } = await groupOf(alice);
  const id = await alice.say({ roomId }, "hello");
  const { client } = alice;
  const calls = [
    () => client.sendStateEvent(roomId, "m.room.avatar", { url: "mxc://x/leak" }),
    () => client.sendImageMessage(roomId, "mxc://x/leak"),
    () => client.setRoomTag(roomId, "leak"),
    () => client.setRoomAccountData(roomId, "leak", {}),
    () => client.createAlias("#leak:localhost", roomId),
    () => client.reportEvent(roomId, id, 0, "leak"),
    () => client.ban(roomId, "@leak:localhost"),
    () => client.upgradeRoom(roomId, "leak"),
    () => client.fetchRelations(roomId, id, "leak"),
    () => client.fetchRoomEvent(roomId, "$leak"),
    () => client.searchRoomEvents({ term: "leak", filter: { rooms: [roomId] } }),
  ];
  for (const call of calls) await expect(call(), String(call)).rejects.toMatchObject({ code: "refused" });
  expect(alice.proxy.requests.filter(({ path, body }) => `${path} ${body}`.includes("leak"))).toEqual([]);
});
