import { randomBytes } from "node:crypto";
import { until } from "@covey/testing";
import { expect, test } from "vitest";
import { anotherDevice, groupOf, newUser, promote, userIdsIn, userIdsOf } from "./support/devices.js";
import { canDecrypt, leakRecords } from "./support/forgery.js";

const users = (...names) => Promise.all(names.map((name) => newUser(name)));

test("an invitation shows its name and sender to the invitee, who then reads the history", async () => {
  const [alice, bob] = await users("alice", "bob");
  const group = await alice.groups.create({ name: " Climbing ", description: "Weekend trips" });
  await alice.say(group, "before");
  const announced = new Promise((resolve) => bob.groups.once("invitation", resolve));
  await group.invite(bob.userId);
  expect(await announced).toEqual({
    roomId: group.roomId,
    name: "Climbing",
    inviter: alice.userId,
    identityChanged: false,
  });
  expect(bob.client.getRoom(group.roomId).name).toBe("Climbing");

  const joined = await bob.accept(group);
  expect(await bob.readAll(group)).toEqual(["before"]);
  expect(joined).toMatchObject({ name: "Climbing", description: "Weekend trips", isAdmin: false, unreadCount: 0 });
  expect(userIdsIn(joined)).toEqual(userIdsOf(alice, bob));
  expect(bob.groups.invitations).toEqual([]);
  await expect(joined.rename("Mine")).rejects.toMatchObject({ code: "not-admin" });
});

test("someone invited without history holds no key to it", async () => {
  const [alice, bob] = await users("alice", "bob");
  const group = await groupOf(alice);
  const before = await alice.hears(group, await alice.say(group, "before").then(() => "before"));
  await group.invite(bob.userId, { history: false });
  await alice.say(group, "after");
  await bob.accept(group);
  await bob.hears(group, "after");
  expect(await bob.readAll(group)).toEqual(["after"]);
  expect(canDecrypt(bob, group, await group.fetchWireEvent(before))).toBe(false);
});

test("name, description and picture reach members, also through the client's own calls", async () => {
  const [alice, bob] = await users("alice", "bob");
  const group = await groupOf(alice, bob);
  const image = randomBytes(70_000);
  await alice.client.setRoomName(group.roomId, "Bouldering");
  await alice.client.setRoomTopic(group.roomId, "Indoors");
  await group.setPicture(image);
  const seen = bob.group(group);
  await until(() => seen.picture && seen.room.name === "Bouldering");
  expect(seen.room.currentState.getStateEvents("m.room.topic", "").getContent().topic).toBe("Indoors");
  expect(Buffer.from(await bob.groups.download(seen.picture))).toEqual(image);
  await group.setPicture(undefined);
  await until(() => !seen.picture);
  await expect(group.rename("x".repeat(101))).rejects.toMatchObject({ code: "too-large" });
  await expect(group.rename("  ")).rejects.toMatchObject({ code: "bad-input" });
  expect(group.name).toBe("Bouldering");
});

test("declining and leaving become removals, with a new key", async () => {
  const [alice, bob, carol] = await users("alice", "bob", "carol");
  const group = await groupOf(alice, bob);
  await group.invite(carol.userId);
  await until(() => carol.groups.invitations.length > 0);
  await carol.groups.decline(group.roomId);
  await bob.say(group, "bye");
  await bob.group(group).leave();
  expect(bob.groups.list()).toEqual([]);
  await until(() => group.members.length === 1);
  await alice.say(group, "alone");
  const wire = await group.fetchWireEvent(await alice.hears(group, "alone"));
  leakRecords(bob, group, await alice.wireEvents(group));
  expect(canDecrypt(bob, group, wire)).toBe(false);
  await expect(bob.say(group, "back")).rejects.toMatchObject({ code: "not-member" });
  expect(await (await anotherDevice(alice)).readAll(group)).toEqual(["bye", "alone"]);
});

test("a removed member can be invited back, and reads and writes again", async () => {
  const [alice, bob] = await users("alice", "bob");
  const group = await groupOf(alice, bob);
  await bob.say(group, "first stay");
  await group.remove(bob.userId);
  await until(() => bob.group(group).status === "removed");
  await alice.say(group, "while away");
  await group.invite(bob.userId);
  await bob.accept(group);
  await bob.say(group, "second stay");
  const all = ["first stay", "while away", "second stay"];
  await Promise.all([alice, bob].map((device) => device.hears(group, "second stay")));
  expect(alice.bodies(group)).toEqual(all);
  await until(async () => (await bob.readAll(group)).length === 3);
  expect(await (await anotherDevice(bob)).readAll(group)).toEqual(all);
});

test("the only admin must promote before leaving, and the new admin carries on", async () => {
  const [alice, bob, carol] = await users("alice", "bob", "carol");
  const group = await groupOf(alice, bob);
  await expect(group.leave()).rejects.toMatchObject({ code: "last-admin" });
  await expect(alice.groups.decline(group.roomId)).rejects.toMatchObject({ code: "last-admin" });
  await promote(group, bob);
  await group.leave();
  const inherited = bob.group(group);
  await until(() => inherited.members.length === 1);
  await inherited.invite(carol.userId);
  await carol.accept(group);
  await bob.say(group, "welcome");
  await carol.hears(group, "welcome");
  expect(userIdsIn(carol.group(group))).toEqual(userIdsOf(bob, carol));
});

test("a destroyed group keeps its history and takes no more", async () => {
  const [alice, bob] = await users("alice", "bob");
  const group = await groupOf(alice, bob);
  await alice.say(group, "last words");
  await group.destroy();
  await until(() => bob.group(group).status === "destroyed" && bob.group(group).room.getMyMembership() === "leave");
  expect(bob.bodies(group)).toEqual(["last words"]);
  await expect(bob.say(group, "hello?")).rejects.toMatchObject({ code: "destroyed" });
  await bob.group(group).leave();
  expect(bob.groups.list()).toEqual([]);
});

test("the client's invite, join, kick and leave act on the group", async () => {
  const [alice, bob] = await users("alice", "bob");
  const group = await groupOf(alice);
  await alice.client.invite(group.roomId, bob.userId, "a reason that must not travel");
  await until(() => bob.groups.invitations.length > 0);
  await bob.client.joinRoom(group.roomId);
  expect(bob.group(group).status).toBe("active");
  await alice.client.kick(group.roomId, bob.userId, "a reason that must not travel");
  expect(userIdsIn(group)).toEqual([alice.userId]);
  expect(JSON.stringify(await alice.wireEvents(group))).not.toContain("must not travel");
  await alice.client.leave(group.roomId);
  expect(group.status).toBe("left");
});

test("a device that is running follows what another one accepts", async () => {
  const [alice, bob] = await users("alice", "bob");
  const laptop = await anotherDevice(bob);
  const group = await groupOf(alice, bob);
  await alice.say(group, "to both");
  await laptop.hears(group, "to both");
  await laptop.say(group, "from the laptop");
  await alice.hears(group, "from the laptop");
  expect(laptop.groups.invitations).toEqual([]);
});
