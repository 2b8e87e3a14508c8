import { createIdentity } from "@covey/config";
import { createClient } from "@covey/sync";
import { until } from "@covey/testing";
import { describe, expect, test } from "vitest";
import { encodeContactCode } from "../src/identity/codes.js";
import { makeStatement } from "../src/identity/statement.js";
import { SealedGroups } from "../src/index.js";
import {
  anotherDevice,
  groupOf,
  logInAgain,
  newAccount,
  newRecoveryCode,
  newUser,
  openDevice,
  userIdsIn,
} from "./support/devices.js";

const passphrase = "correct horse crème";
const idle = { start: false };
const vaultPath = ({ userId }) => `/user/${userId}/account_data/org.covey.vault`;

describe("the vault", () => {
  test("opens on another device with the passphrase as it may be typed there, and with no other", async () => {
    const account = await newAccount("alice");
    expect(await SealedGroups.hasIdentity(createClient(account))).toBe(false);
    const first = await openDevice(account, { passphrase }, idle);
    expect(await SealedGroups.hasIdentity(createClient(account))).toBe(true);
    const other = await logInAgain(account);
    await expect(openDevice(other, { passphrase: "wrong" }, idle)).rejects.toMatchObject({ code: "wrong-passphrase" });
    const second = await openDevice(other, { passphrase: `\ufeff ${passphrase.normalize("NFD")}\r\n` }, idle);
    expect(second.groups.sessionId).toBe(first.groups.sessionId);
    expect([first.groups.isNewIdentity, second.groups.isNewIdentity]).toEqual([true, false]);
  });

  test("refuses the login password as a passphrase", async () => {
    const account = await newAccount("alice");
    const secrets = { passphrase: ` ${account.password.toUpperCase()}`, loginPassword: account.password };
    await expect(openDevice(account, secrets, idle)).rejects.toMatchObject({ code: "passphrase-is-password" });
    expect(await SealedGroups.hasIdentity(createClient(account))).toBe(false);
  });

  test("takes a new passphrase from the recovery code, and never from another identity's", async () => {
    const account = await newAccount("alice");
    const first = await openDevice(account, { passphrase }, idle);
    const before = await first.raw("GET", vaultPath(account));
    const stranger = { recoveryCode: newRecoveryCode(), passphrase: "taken over" };
    await expect(openDevice(account, stranger, idle)).rejects.toMatchObject({ code: "identity-mismatch" });
    expect(await first.raw("GET", vaultPath(account))).toEqual(before);

    await openDevice(account, { recoveryCode: first.groups.recoveryCode, passphrase: "a new one" }, idle);
    expect((await openDevice(account, { passphrase: "a new one" }, idle)).groups.sessionId).toBe(
      first.groups.sessionId,
    );
    await expect(openDevice(account, { passphrase }, idle)).rejects.toMatchObject({ code: "wrong-passphrase" });
  });

  test("is refused with costs that are too low or too high, and is not replaced when it is missing", async () => {
    const account = await newAccount("alice");
    const first = await openDevice(account, { passphrase }, idle);
    const vault = await first.raw("GET", vaultPath(account));
    const changes = [
      { passes: 1 },
      { passes: 1e6 },
      { memoryMiB: 1 },
      { memoryMiB: 1e5 },
      { version: 2 },
      { box: "AA" },
    ];
    for (const served of [...changes.map((change) => ({ ...vault, ...change })), {}]) {
      await first.raw("PUT", vaultPath(account), served);
      await expect(openDevice(account, { passphrase }, idle)).rejects.toMatchObject({ code: "bad-vault" });
      expect(await first.raw("GET", vaultPath(account))).toEqual(served);
    }
  });

  test("is not taken to be missing when a proxy answers 404 for the homeserver", async () => {
    const first = await openDevice(await newAccount("alice"), { passphrase }, { proxied: true, start: false });
    const { account, proxy } = first;
    const vault = await first.raw("GET", vaultPath(account));
    proxy.answer = ({ method }) => method === "GET" && { status: 404, bytes: "<h1>Not Found</h1>" };
    await expect(openDevice(account, { passphrase }, { proxy, ...idle })).rejects.toThrow(/404/);
    expect(await first.raw("GET", vaultPath(account))).toEqual(vault);
  });

  test("a device that has opened before opens, with its groups, while the server is away", async () => {
    const alice = await openDevice(await newAccount("alice"), { passphrase }, { proxied: true, durable: true });
    const group = await groupOf(alice);
    await alice.say(group, "kept");
    await alice.hears(group, "kept");
    await alice.stop();
    alice.proxy.setDown(true);
    const again = await openDevice(
      alice.account,
      { passphrase },
      { proxy: alice.proxy, path: alice.path, start: false },
    );
    await again.client.startClient();
    expect(again.client.getRoom(group.roomId).name).toBe("Climbing");
    expect(again.bodies(group)).toEqual(["kept"]);
  });

  test("must be opened before the client starts, and once", async () => {
    const alice = await newUser("alice", idle);
    await expect(SealedGroups.open(alice.client, { passphrase })).rejects.toThrow(/already open/);
    const client = createClient(alice.account);
    await client.startClient();
    await expect(SealedGroups.open(client, { passphrase })).rejects.toMatchObject({ code: "client-started" });
    client.stopClient();
  });
});

describe("who is who", () => {
  test("inviting someone with no identity says what to do", async () => {
    const [alice, bob] = await Promise.all([newUser("alice"), newAccount("bob")]);
    const group = await groupOf(alice);
    const refusal = { code: "no-identity", message: expect.stringMatching(/sign in to Covey once.*contact code/) };
    await expect(group.invite(bob.userId)).rejects.toMatchObject(refusal);
    expect(group.members).toHaveLength(1);
  });

  test("an identity is pinned on first use on every device, and a swapped one is refused with a warning", async () => {
    const [alice, bob] = await Promise.all([newUser("alice"), newUser("bob")]);
    await groupOf(alice, bob);
    await alice.groups.flush();
    const swapped = Buffer.from(makeStatement(createIdentity(), bob.userId)).toString("base64url");
    await bob.raw("PUT", `/profile/${bob.userId}/org.covey.identity`, { "org.covey.identity": swapped });

    const laptop = await anotherDevice(alice);
    const warnings = [];
    laptop.groups.on("identityChanged", (change) => warnings.push(change));
    const second = await laptop.groups.create({ name: "Second" });
    await expect(second.invite(bob.userId)).rejects.toMatchObject({ code: "identity-changed" });
    expect(warnings).toMatchObject([{ userId: bob.userId, pinned: bob.groups.sessionId }]);
    expect(second.members).toHaveLength(1);
  });

  test("a contact code works where the server publishes no identity, and marks the member verified", async () => {
    const [alice, bob] = await Promise.all([newUser("alice"), newUser("bob")]);
    await bob.raw("DELETE", `/profile/${bob.userId}/org.covey.identity`);
    await alice.groups.contacts.add(bob.groups.contactCode);
    const group = await groupOf(alice, bob);
    expect(group.members.find(({ userId }) => userId === bob.userId).verified).toBe(true);
  });

  test("an old account with capitals in its ID is invited by its contact code, and removed", async () => {
    const alice = await newUser("alice");
    const group = await groupOf(alice);
    const { userId } = await alice.groups.contacts.add(
      encodeContactCode(makeStatement(createIdentity(), "@Old:localhost")),
    );
    await group.invite(userId);
    expect(userIdsIn(group)).toContain("@Old:localhost");
    await group.remove(userId);
    expect(userIdsIn(group)).toEqual([alice.userId]);
  });

  test("an invitation under another identity than the pinned one cannot be accepted", async () => {
    const [alice, bob] = await Promise.all([newUser("alice"), newUser("bob")]);
    await bob.groups.contacts.add(encodeContactCode(makeStatement(createIdentity(), alice.userId)));
    const group = await groupOf(alice);
    await group.invite(bob.userId);
    expect(await until(() => bob.groups.invitations[0])).toMatchObject({ identityChanged: true });
    await expect(bob.groups.accept(group.roomId)).rejects.toMatchObject({ code: "identity-changed" });
    await bob.groups.contacts.add(alice.groups.contactCode);
    expect((await bob.accept(group)).name).toBe("Climbing");
  });

  test("a device that lost its store keeps what only its slot holds, even if it writes before it syncs", async () => {
    const first = await newUser("alice");
    const group = await groupOf(first);
    await first.stop();
    const again = await openDevice(first.account, { recoveryCode: first.groups.recoveryCode }, idle);
    await again.groups.setProfileName("Alice");
    await again.groups.flush();
    const { groups } = await anotherDevice(again);
    expect([groups.profileName, groups.get(group.roomId).isAdmin]).toEqual(["Alice", true]);
  });

  test("a group survives the loss of a device that made it while far behind the others", async () => {
    const phone = await newUser("alice");
    const first = await groupOf(phone);
    for (let round = 0; round < 6; round++) await groupOf(phone);
    await phone.stop();
    const lost = await anotherDevice(phone, idle);
    const group = await lost.groups.create({ name: "Made before any sync" });
    await lost.stop();
    const laptop = await anotherDevice(phone);
    expect([laptop.group(first).isAdmin, laptop.group(group)?.isAdmin]).toEqual([true, true]);
  });

  test("contacts, profile and groups that two devices write apart all survive", async () => {
    const [phone, bob, carol] = await Promise.all([
      newUser("alice", { proxied: true }),
      newUser("bob", idle),
      newUser("carol", idle),
    ]);
    const laptop = await anotherDevice(phone);
    phone.proxy.setDown(true);
    await phone.groups.contacts.add(bob.groups.contactCode);
    await phone.groups.setProfileName("Alice");
    // More pushes than a merge can bridge.
    for (let round = 0; round < 4; round++) {
      await laptop.groups.contacts.remove(carol.userId).then(() => laptop.groups.flush());
      await laptop.groups.contacts.add(carol.groups.contactCode).then(() => laptop.groups.flush());
    }
    const group = await groupOf(laptop);
    phone.proxy.setDown(false);
    phone.client.retryImmediately();
    for (const { groups } of [phone, laptop]) {
      await until(() => [...groups.contacts].length === 2 && groups.profileName === "Alice");
      await until(() => groups.get(group.roomId)?.status === "active");
    }
    expect(phone.group(group).isAdmin).toBe(true);
  });
});
