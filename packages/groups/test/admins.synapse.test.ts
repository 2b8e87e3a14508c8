import { seededRandom, until } from "@covey/testing";
import { expect, test, vi } from "vitest";
import { anotherDevice, groupOf, newUser, promote, userIdsIn, userIdsOf } from "./support/devices.js";
import { canDecrypt, leakRecords } from "./support/forgery.js";
import { withhold } from "./support/proxy.js";

async function scene(adminCount, ...names) {
  const admins = await Promise.all(
    Array.from({ length: adminCount }, () => newUser("admin", { proxied: true, durable: true })),
  );
  const others = await Promise.all(names.map((name) => newUser(name)));
  const group = await groupOf(admins[0], ...admins.slice(1), others[0]);
  for (const admin of admins.slice(1)) await promote(group, admin);
  await settle(group, admins);
  return { admins, others, group };
}

function reconnect({ proxy, client }) {
  proxy.setDown(false);
  proxy.rewrite = () => {};
  client.retryImmediately();
}

function describeGroup(device, group) {
  const { name, description, members, replica } = device.group(group);
  return {
    name,
    description,
    members: members.map(({ userId, admin }) => [userId, admin]),
    key: replica.state.currentKey?.id,
  };
}

/** Resolves when the admins agree, and none has anything left to do. */
function settle(group, admins) {
  return until(async () => {
    for (const admin of admins) await admin.groups.flush();
    for (const admin of admins) await admin.group(group).refresh();
    const views = new Set(admins.map((admin) => JSON.stringify(describeGroup(admin, group))));
    return views.size === 1 && admins.every((admin) => !admin.group(group).replica.steward.hasDuty);
  });
}

async function expectReaders(group, speaker, readers, outsiders) {
  const text = `check ${Math.random()}`;
  await speaker.say(group, text);
  const wire = await speaker.group(group).fetchWireEvent(await speaker.hears(group, text));
  for (const reader of readers) await reader.hears(group, text);
  for (const outsider of outsiders) {
    leakRecords(outsider, group, await speaker.wireEvents(group));
    expect(canDecrypt(outsider, group, wire)).toBe(false);
  }
}

const hideRecordsOf = ({ userId }) =>
  withhold(({ type, sender }) => type.startsWith("org.covey.") && sender === userId);

test("an admin who was offline merges the roster before rekeying", async () => {
  const {
    admins: [alice, dan],
    others: [bob, carol],
    group,
  } = await scene(2, "bob", "carol");
  dan.proxy.setDown(true);
  await group.invite(carol.userId);
  await carol.accept(group);
  await alice.stop();
  // Sync stays down, so that only a fresh read can tell Dan of Carol.
  dan.proxy.answer = ({ path }) => path.endsWith("/sync") && { status: 503, json: {} };
  dan.proxy.setDown(false);
  await dan.group(group).remove(bob.userId);
  const [rekey] = (await dan.wireEvents(group)).filter(
    ({ type, sender }) => type === "org.covey.keys" && sender === dan.userId,
  );
  expect(Buffer.from(rekey.content.data, "base64url").includes(carol.groups.sessionId.slice(2, 18))).toBe(true);
  dan.proxy.answer = () => {};
  reconnect(dan);
  await expectReaders(group, dan, [carol], [bob]);
});

test("when an invitation and a removal cross, the newcomer gets a current key and the removed member none", async () => {
  const {
    admins: [alice, dan],
    others: [bob, carol],
    group,
  } = await scene(2, "bob", "carol");
  [alice.proxy.rewrite, dan.proxy.rewrite] = [hideRecordsOf(dan), hideRecordsOf(alice)];
  await group.invite(carol.userId);
  await dan.group(group).remove(bob.userId);
  expect(userIdsIn(dan.group(group))).toEqual(userIdsOf(alice, dan));
  [alice, dan].forEach(reconnect);
  await settle(group, [alice, dan]);
  await carol.accept(group);
  await expectReaders(group, dan, [alice, carol], [bob]);
});

test("a merge does not bring back a member whom one admin changed while another removed them", async () => {
  const {
    admins: [alice, dan],
    others: [bob],
    group,
  } = await scene(2, "bob");
  dan.proxy.rewrite = withhold(({ type, sender }) => sender === alice.userId && /^org.covey|member$/.test(type));
  await group.remove(bob.userId);
  await dan.group(group).promote(bob.userId);
  for (const name of ["One", "Two"]) await dan.group(group).rename(name);
  reconnect(dan);
  await settle(group, [alice, dan]);
  for (const device of [alice, dan, await anotherDevice(dan)]) {
    expect(userIdsIn(device.group(group))).toEqual(userIdsOf(alice, dan));
    expect(device.group(group).replica.state.roster.get(bob.groups.sessionId)).toBeUndefined();
  }
});

test("a change that falls five or more seqnos behind is applied again, also after a restart", async () => {
  const {
    admins: [alice, dan],
    others: [bob],
    group,
  } = await scene(2, "bob");
  dan.proxy.rewrite = hideRecordsOf(alice);
  alice.proxy.rewrite = hideRecordsOf(dan);
  await dan.group(group).setDescription("Dan's, from long ago");
  await dan.stop();
  for (let number = 1; number <= 7; number++) await group.rename(`Name ${number}`);
  [alice, dan].forEach(reconnect);
  await settle(group, [alice, await dan.restart()]);
  await bob.group(group).refresh();
  expect(bob.group(group)).toMatchObject({ name: "Name 7", description: "Dan's, from long ago" });
});

test("an admin who missed a removal does not give the history to someone invited back without it", async () => {
  const {
    admins: [alice, dan],
    others: [bob],
    group,
  } = await scene(2, "bob");
  alice.proxy.rewrite = hideRecordsOf(dan);
  await dan.group(group).remove(bob.userId);
  await dan.say(group, "while Bob was out");
  const wire = await dan.group(group).fetchWireEvent(await dan.hears(group, "while Bob was out"));
  await dan.group(group).invite(bob.userId, { history: false });
  await bob.accept(group);
  // A room's state comes in no set order. Here the lift comes before the removal.
  leakRecords(alice, group, (await dan.wireEvents(group)).reverse());
  reconnect(alice);
  await settle(group, [alice, dan]);
  await bob.group(group).refresh();
  expect(canDecrypt(bob, group, wire)).toBe(false);
});

test("two admins who promote at the same moment both succeed", async () => {
  const {
    admins: [alice, dan],
    others: [bob, carol],
    group,
  } = await scene(2, "bob", "carol");
  await group.invite(carol.userId);
  await carol.accept(group);
  await settle(group, [alice, dan]);
  // Dan's whole promotion falls between Alice's reading the power levels and her writing them.
  let crossing;
  alice.proxy.answer = async ({ method, path }) =>
    void (method === "PUT" && path.includes("power_levels") && (await (crossing ??= promote(dan.group(group), carol))));
  await promote(group, bob);
  await until(async () => {
    const { users } = await alice.raw("GET", `/rooms/${group.roomId}/state/m.room.power_levels`);
    return users[bob.userId] === 100 && users[carol.userId] === 100;
  });
  await carol.group(group).rename("Carol can write");
  await until(() => group.name === "Carol can write");
});

test("an admin whose writes the server refuses can still leave", async () => {
  const {
    admins: [, dan],
    group,
  } = await scene(2, "bob");
  dan.expectsFailures = true;
  const refusal = { status: 403, json: { errcode: "M_FORBIDDEN" } };
  dan.proxy.answer = ({ method, path }) => method === "PUT" && path.includes("/state/org.covey.") && refusal;
  await expect(dan.group(group).rename("Refused")).rejects.toMatchObject({ httpStatus: 403 });
  await dan.group(group).leave();
  await until(() => !userIdsIn(group).includes(dan.userId));
});

test("an admin who missed a key does not make it again for a member who already has it", async () => {
  const {
    admins: [alice, dan],
    others: [bob, carol],
    group,
  } = await scene(2, "bob", "carol");
  [alice.proxy.rewrite, dan.proxy.rewrite] = [hideRecordsOf(dan), hideRecordsOf(alice)];
  // Both rekey the same roster at the same generation. Alice then hands her key to Carol.
  await group.remove(bob.userId);
  await dan.group(group).remove(bob.userId);
  await group.invite(carol.userId);
  await carol.accept(group);
  const [hers, his] = [alice, dan].map((admin) => admin.group(group).replica.state);
  expect(hers.keys.generation).toBe(his.keys.generation);
  expect(carol.group(group).replica.state.keyring.holds(hers.currentKey.id)).toBe(true);
  expect(carol.group(group).replica.state.keyring.holds(his.currentKey.id)).toBe(false);
});

test("of two rival keys that each honour one removal, neither is used", async () => {
  const {
    admins: [alice, dan],
    others: [bob, carol, erin],
    group,
  } = await scene(2, "bob", "carol", "erin");
  await group.invite([carol.userId, erin.userId]);
  await Promise.all([carol.accept(group), erin.accept(group)]);
  await settle(group, [alice, dan]);
  [alice.proxy.rewrite, dan.proxy.rewrite] = [hideRecordsOf(dan), hideRecordsOf(alice)];
  await Promise.all([group.remove(bob.userId), dan.group(group).remove(carol.userId)]);
  await erin.group(group).refresh();
  expect(erin.group(group).replica.state.currentKey).toBeUndefined();
  const checking = expectReaders(group, erin, [alice, dan], [bob, carol]);
  [alice, dan].forEach(reconnect);
  await settle(group, [alice, dan]);
  await checking;
});

test("keys and read positions outlast libsession's expiry", async () => {
  const [alice, bob, carol] = await Promise.all([newUser("alice"), newUser("bob"), newUser("carol")]);
  const group = await groupOf(alice, bob, carol);
  await alice.say(group, "old");
  await bob.hears(group, "old");
  await group.remove(carol.userId);
  const real = Date.now;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => real() + 200 * 86_400_000);
  try {
    await bob.group(group).markRead();
    await bob.groups.contacts.add(carol.groups.contactCode);
    await bob.groups.flush();
    await group.invite(carol.userId, { history: false });
    const laptop = await anotherDevice(bob);
    expect(await laptop.readAll(group)).toEqual(["old"]);
    expect(laptop.group(group).unreadCount).toBe(0);
  } finally {
    clock.mockRestore();
  }
});

test.each([1, 2])(
  "three admins who edit, invite and remove at once and offline end with the same group (seed %i)",
  async (seed) => {
    const random = seededRandom(seed);
    const { admins, others, group } = await scene(3, "bob", "carol", "erin");
    for (const admin of admins) for (const other of others) await admin.groups.contacts.add(other.groups.contactCode);
    const names = ["Climbing"];
    const changes = [];
    for (let round = 0; round < 5; round++) {
      const online = [];
      for (const [index, admin] of admins.entries()) {
        const [own, { userId }] = [admin.group(group), random.pick(others)];
        const isOffline = random.chance(0.4);
        if (isOffline) admin.proxy.setDown(true);
        else reconnect(admin);
        const rename = () => own.rename(names[names.push(`Name ${round}.${index}`) - 1]);
        const act = random.pick([
          rename,
          () => own.setDescription(`About ${round}.${index}`),
          () => own.invite(userId),
          () => own.invite(userId, { history: false }),
          () => own.remove(userId),
          () => own.remove(userId),
        ]);
        // Two admins can want opposite things of one person, and then one of them is told so.
        const change = act().catch((error) => expect(error.code).toBe("not-member"));
        changes.push(change);
        if (!isOffline) online.push(change);
      }
      await Promise.all(online);
    }
    admins.forEach(reconnect);
    await settle(group, admins);
    await Promise.all(changes);
    await settle(group, admins);

    const agreed = describeGroup(admins[0], group);
    expect(names).toContain(agreed.name);
    expect(describeGroup(await anotherDevice(admins[1]), group)).toEqual(agreed);
    const members = others.filter(({ userId }) => userIdsIn(group).includes(userId));
    for (const member of members) {
      const { membership } = await admins[0].raw("GET", `/rooms/${group.roomId}/state/m.room.member/${member.userId}`);
      if (membership !== "join") await member.accept(group);
    }
    await expectReaders(
      group,
      admins[2],
      [...admins, ...members],
      others.filter((other) => !members.includes(other) && other.group(group)),
    );
  },
);
