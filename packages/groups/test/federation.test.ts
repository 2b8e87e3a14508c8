import { startHomeserver } from "@covey/homeserver";
import { until } from "@covey/testing";
import { expect, test } from "vitest";
import { groupOf, newUser, onCleanUp } from "./support/devices.js";

test("a group spans two homeservers, and recovers after one has been down", { timeout: 300_000 }, async () => {
  const [north, south] = await Promise.all([startHomeserver({ federate: true }), startHomeserver({ federate: true })]);
  onCleanUp(() => Promise.all([north.stop(), south.stop()]));
  const [alice, carol] = await Promise.all(["alice", "carol"].map((name) => newUser(name, { baseUrl: north.url })));
  const bob = await newUser("bob", { baseUrl: south.url, durable: true });
  const group = await groupOf(alice, carol);
  await alice.say(group, "before Bob");
  await group.invite(bob.userId);
  await bob.accept(group);
  await bob.say(group, "across");
  await alice.hears(group, "across");
  await group.sendFile({ data: Buffer.from("a map"), name: "map.txt" });
  const file = (await bob.hears(group, "map.txt")).getContent()["org.covey.file"];
  expect(Buffer.from(await bob.groups.download(file)).toString()).toBe("a map");

  await south.halt();
  await group.remove(carol.userId);
  await group.rename("Bouldering");
  await alice.say(group, "while the south was down");
  const queued = bob.say(group, "queued in the south");
  await south.resume();
  bob.client.retryImmediately();
  await queued;
  await alice.hears(group, "queued in the south");
  await alice.say(group, "together again");
  await bob.hears(group, "together again");

  const all = ["before Bob", "across", "map.txt", "while the south was down", "queued in the south", "together again"];
  await until(async () => (await bob.readAll(group)).length === all.length);
  expect(bob.bodies(group).sort()).toEqual(all.sort());
  expect(bob.group(group).name).toBe("Bouldering");
  expect(bob.group(group).members).toHaveLength(2);
});
