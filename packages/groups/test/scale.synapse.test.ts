import { createIdentity } from "@covey/config";
import { until } from "@covey/testing";
import { expect, test } from "vitest";
import { joining } from "../src/group/administration.js";
import { anotherDevice, groupOf, newUser } from "./support/devices.js";
import { canDecrypt, forge, leakRecords } from "./support/forgery.js";

/** These are on the roster and get keys, but have no accounts: Synapse takes minutes to register and invite so many. */
function addCrowd(group, length) {
  const crowd = Array.from({ length }, (_, number) => ({
    ...createIdentity(),
    userId: `@member-${number}:example.org`,
  }));
  group.replica.state.change(...crowd.map((person) => joining(person, true)));
}

test("a roster of 2,000 works, past Matrix's limit on an event's size", async () => {
  const [alice, bob, carol] = await Promise.all([newUser("alice"), newUser("bob"), newUser("carol")]);
  const group = await groupOf(alice, bob);
  await alice.say(group, "small");
  addCrowd(group, 1997);
  await group.invite(carol.userId);
  const joined = await carol.accept(group);
  expect(joined.members).toHaveLength(2000);
  expect(await carol.readAll(group)).toEqual(["small"]);

  await group.remove(bob.userId);
  await alice.say(group, "large");
  const wire = await joined.fetchWireEvent(await carol.hears(group, "large"));
  const events = await alice.wireEvents(group);
  for (const type of ["org.covey.keys", "org.covey.config"]) {
    expect(events.findLast((event) => event.type === type).content.size).toBeGreaterThan(65_536);
  }
  leakRecords(bob, group, events);
  await bob.group(group).replica.caughtUp();
  expect(canDecrypt(bob, group, wire)).toBe(false);

  const laptop = await anotherDevice(carol);
  await laptop.readAll(group);
  await laptop.groups.flush();
  expect(laptop.bodies(group)).toEqual(["small", "large"]);
  expect(laptop.group(group).members).toHaveLength(1999);
});

test("a group of the greatest size can be joined", async () => {
  const [alice, bob] = await Promise.all([newUser("alice"), newUser("bob")]);
  const group = await groupOf(alice);
  addCrowd(group, 4998);
  await group.invite(bob.userId);
  expect((await bob.accept(group)).members).toHaveLength(5000);
  await expect(group.invite("@one-more:localhost")).rejects.toMatchObject({ code: "too-large" });
});

test("a new device opens 20,000 messages, the newest page first", async () => {
  const [alice, bob] = await Promise.all([newUser("alice"), newUser("bob")]);
  const group = await groupOf(alice, bob);
  // Synapse takes many minutes to accept so many, so the proxy serves them as the room's history.
  const history = Array.from({ length: 20_000 }, (_, number) =>
    forge(number % 2 ? alice : bob, group, `${number}`),
  ).reverse();
  await bob.say(group, "newest");
  const laptop = await anotherDevice(bob, { proxied: true, start: false, sync: { initialSyncLimit: 1 } });
  laptop.proxy.answer = ({ path, query }) => {
    if (!path.endsWith("/messages")) return undefined;
    const from = Number(/^at(\d+)$/.exec(query.get("from"))?.[1] ?? 0);
    const to = from + Number(query.get("limit"));
    return { json: { chunk: history.slice(from, to), end: to < history.length ? `at${to}` : undefined } };
  };
  await laptop.start();
  await until(() => laptop.bodies(group).length === 1);
  await laptop.client.scrollback(laptop.group(group).room, 50);
  expect(laptop.bodies(group)).toEqual([...Array.from({ length: 50 }, (_, number) => `${19_950 + number}`), "newest"]);
  expect(await laptop.readAll(group, 1000)).toEqual([...history.map((_, number) => `${number}`), "newest"]);
});
