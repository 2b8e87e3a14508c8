import { until } from "@covey/testing";
import { expect, test } from "vitest";
import { anotherDevice, groupOf, newUser, userIdsIn, userIdsOf } from "./support/devices.js";
import { canDecrypt, forge, leakRecords } from "./support/forgery.js";
import { withhold } from "./support/proxy.js";

async function scene(bobOptions) {
  const [alice, bob, carol] = await Promise.all([
    newUser("alice"),
    newUser("bob", { proxied: true, ...bobOptions }),
    newUser("carol"),
  ]);
  const group = await groupOf(alice, bob, carol);
  await carol.say(group, "before");
  await Promise.all([alice, bob].map((device) => device.hears(group, "before")));
  return { alice, bob, carol, group };
}

const sends = ({ proxy }) => proxy.requests.filter(({ path }) => path.includes("/send/"));

test("a removed member reads nothing sent after the sender learned of it, even given every event", async () => {
  const { alice, bob, carol, group } = await scene();
  await group.remove(carol.userId);
  await alice.say(group, "after");
  await bob.hears(group, "after");
  await bob.say(group, "later");
  await group.rename("A name that Carol must not learn");
  const events = await alice.wireEvents(group);
  leakRecords(carol, group, events);
  const sealed = events.filter(({ type }) => type === "m.room.encrypted");
  expect(sealed.map((wire) => canDecrypt(carol, group, wire))).toEqual([true, false, false]);
  expect(carol.group(group)).toMatchObject({ status: "removed", name: "Climbing" });
});

test("nothing that a removed member posts afterwards is shown, backdated or not, live or in history", async () => {
  const { alice, bob, carol, group } = await scene();
  const early = Date.now();
  const posts = () => [forge(carol, group, "honest time"), forge(carol, group, "backdated", { ts: early })];
  await group.remove(carol.userId);
  // The homeserver lets her back in.
  await alice.stop();
  await alice.raw("POST", `/rooms/${group.roomId}/invite`, { user_id: carol.userId });
  await carol.raw("POST", `/rooms/${group.roomId}/join`, {});
  for (const { type, content } of posts()) await carol.post(group, type, content);
  await until(() => bob.group(group).members.length === 2);
  await bob.say(group, "done");
  await bob.hears(group, "done");
  await bob.proxy.injectEvents(group, ...posts().map((event) => ({ ...event, origin_server_ts: early })));
  expect(bob.bodies(group)).toEqual(["before", "done"]);
  for (const initialSyncLimit of [1, 100]) {
    expect(await (await anotherDevice(bob, { sync: { initialSyncLimit } })).readAll(group, 1)).toEqual([
      "before",
      "done",
    ]);
  }
});

test("a rekey tells of the removal that the server withholds", async () => {
  const { alice, bob, carol, group } = await scene();
  const early = Date.now();
  bob.proxy.rewrite = withhold(({ type }) => type !== "org.covey.keys" && type !== "m.room.encrypted");
  await group.remove(carol.userId);
  await until(() => bob.group(group).members.length === 2);
  await bob.proxy.injectEvents(group, forge(carol, group, "backdated", { ts: early }));
  expect(bob.bodies(group)).toEqual(["before"]);
  expect(userIdsIn(bob.group(group))).toEqual(userIdsOf(alice, bob));
});

test("whoever is handed a key learns whom it shuts out, even if nothing else of the removal comes", async () => {
  const { alice, carol, group } = await scene();
  const dan = await newUser("dan", { proxied: true });
  await group.remove(carol.userId);
  const earlier = new Set((await alice.wireEvents(group)).map(({ event_id }) => event_id));
  dan.proxy.rewrite = withhold(({ type, event_id }) => type.startsWith("org.covey.") && earlier.has(event_id));
  await group.invite(dan.userId);
  const { ledger } = (await dan.accept(group)).replica.state;
  expect(ledger.isOut(carol.groups.sessionId)).toBe(true);
});

test("a sender waits rather than use a key that a removed member holds", async () => {
  const { alice, bob, carol, group } = await scene();
  const keys = [];
  bob.proxy.rewrite = withhold(({ type }) => type === "org.covey.keys", keys);
  await group.remove(carol.userId);
  await until(() => bob.group(group).members.length === 2);
  const held = keys.length;
  const sending = bob.say(group, "waits");
  // The sender has asked for the room's state, found no usable key in it, and gone through another sync.
  await until(() => keys.length > held);
  await bob.proxy.injectEvents(group);
  expect(sends(bob)).toEqual([]);
  await bob.proxy.injectEvents(group, ...keys);
  await sending;
  expect(canDecrypt(carol, group, await group.fetchWireEvent(await alice.hears(group, "waits")))).toBe(false);
});

test("a retried message is sealed again, with the key of the moment", async () => {
  const { alice, bob, carol, group } = await scene({ durable: true });
  const oldKey = bob.group(group).replica.state.currentKey.id;
  bob.proxy.answer = ({ path, body }) =>
    path.includes("/send/") && canDecrypt(carol, group, { content: JSON.parse(body) }) && { status: 503, json: {} };
  const sending = bob.say(group, "retried");
  await until(() => sends(bob).length > 0);
  await group.remove(carol.userId);
  expect(await sending).toBe((await alice.hears(group, "retried")).getId());
  expect(bob.group(group).replica.state.currentKey.id).not.toBe(oldKey);
});

test("a replayed leave notice does not undo a later invitation", async () => {
  const [alice, bob] = await Promise.all([newUser("alice", { proxied: true }), newUser("bob")]);
  const group = await groupOf(alice, bob);
  await bob.group(group).leave();
  await until(() => group.members.length === 1);
  const notice = (await alice.wireEvents(group)).find(({ content }) => content["org.covey.leave"]);
  await group.invite(bob.userId);
  await bob.accept(group);
  await alice.proxy.injectEvents(group, { ...notice, event_id: "$again" });
  expect(userIdsIn(group)).toEqual(userIdsOf(alice, bob));
});

test("a backdated message is not new after a restart either, when only a rekey told of the removal", async () => {
  const { bob, carol, group } = await scene({ durable: true });
  const early = Date.now();
  bob.proxy.rewrite = withhold(({ type }) => type === "org.covey.removal");
  await group.remove(carol.userId);
  await until(() => bob.group(group).members.length === 2);
  await bob.proxy.injectEvents(group);
  const again = await bob.restart();
  await again.proxy.injectEvents(group, forge(carol, group, "backdated", { ts: early }));
  expect(again.bodies(group)).toEqual(["before"]);
});

test("nor is it new to the admin who removed them, though the server never shows that admin the removal", async () => {
  const [alice, carol] = await Promise.all([newUser("alice", { proxied: true }), newUser("carol")]);
  const group = await groupOf(alice, carol);
  const early = Date.now();
  alice.proxy.rewrite = withhold(({ type }) => type.startsWith("org.covey."));
  await group.remove(carol.userId);
  for (let syncs = 0; syncs < 2; syncs++) await alice.proxy.injectEvents(group);
  await alice.proxy.injectEvents(group, forge(carol, group, "backdated", { ts: early }));
  expect(alice.bodies(group)).toEqual([]);
});

test("someone who left as they were being removed is invited back at the first try", async () => {
  const [alice, bob] = await Promise.all([newUser("alice"), newUser("bob")]);
  const group = await groupOf(alice, bob);
  alice.client.stopClient();
  await bob.group(group).leave();
  await group.remove(bob.userId);
  await alice.start();
  await group.invite(bob.userId);
  expect((await bob.accept(group)).status).toBe("active");
});
