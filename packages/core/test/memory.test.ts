import { seededRandom } from "@covey/testing";
import { expect, test } from "vitest";
import { concat, hex, range, utf8 } from "./support/bytes.js";
import { capped, exhaust } from "./support/capped.js";
import { contentsOf, setStruct } from "./support/contents.js";
import { BUILDS, CONFIG_TYPES, Driver, Out } from "./support/driver.js";
import { groupMessageBody, hash, keyPair, keysDump, memberKey, sealGroupMessage, sodium } from "./support/forge.js";

const [alice, bob, group] = ["alice", "bob", "group"].map(keyPair);
const KEY = hash(utf8("key"));

/** Uses one type of config in each of the ways that allocate. */
function exercise(driver: Driver, type: (typeof CONFIG_TYPES)[number], withCrypto: boolean) {
  const config = driver.open(type, type.startsWith("Group") ? group : alice, {
    key: type.startsWith("Group") ? KEY : undefined,
  });
  const server = {
    base_url: "https://example.org",
    room: "climbing",
    pubkey: hex(group.publicKey),
    last_read: driver.now,
  };
  if (type === "UserProfile") driver.call("user_profile_set_name", config, "Alice");
  if (type === "GroupInfo") driver.call("groups_info_set_description", config, "Saturdays");
  if (type === "Contacts") setStruct(driver, "contacts_set", config, { session_id: bob.sessionId });
  if (type === "GroupMembers")
    setStruct(driver, "groups_members_set", config, { session_id: bob.sessionId, invited: 3 });
  if (type === "ConvoInfoVolatile") setStruct(driver, "convo_info_volatile_set_community", config, server);
  if (type === "UserGroups")
    setStruct(driver, "user_groups_set_legacy_group", config, {
      session_id: bob.sessionId,
      members: { [alice.sessionId]: true },
    });
  if (withCrypto) {
    const { seqno, messages } = driver.push(config)!;
    driver.call("config_confirm_pushed", config, BigInt(seqno), ["one"], 1);
    driver.merge(config, [
      ["copy", messages[0]],
      ["junk", KEY],
    ]);
  }
  const dump = driver.dump(config);
  const [copy, broken] = [dump, dump.subarray(1)].map((dump) => driver.open(type, group, { dump }));
  if (withCrypto) contentsOf(driver, type, copy);
  for (const handle of [config, copy, broken]) driver.core.config_free(handle);
}

function chat(driver: Driver, text: Uint8Array) {
  const [admin, member] = [driver.openGroup(alice, group), driver.openGroup(bob, group, { admin: false })];
  setStruct(driver, "groups_members_set", admin.members, { session_id: bob.sessionId });
  const message = driver.rekey(admin)!;
  for (const side of [admin, member]) driver.load(side, "k", message);
  driver.load(member, "s", driver.take("groups_keys_key_supplement", admin.keys, [bob.sessionId], 1)!);
  driver.merge(member.members, [["m", driver.push(admin.members)!.messages[0]]]);
  expect(driver.decrypt(member.keys, driver.encrypt(admin.keys, text)!)?.plaintext).toEqual(text);
  const authData = driver.fill(100, "groups_keys_swarm_make_subaccount", admin.keys, bob.sessionId);
  driver.call(
    "groups_keys_swarm_subaccount_sign_binary",
    member.keys,
    text,
    1,
    authData,
    new Out(36),
    new Out(64),
    new Out(64),
  );
  driver.call("groups_keys_load_admin_key", member.keys, group.seed, member.info, member.members);
  driver.take("groups_keys_dump", member.keys);
  return { sides: [admin, member], key: driver.keysOf(member.keys)[0] };
}

/** How many bytes can be allocated, in small blocks, before the memory grows. */
function spareBytes({ core }: Driver) {
  const size = core.memory.buffer.byteLength;
  let blocks = 0;
  while (core.malloc(12) && core.memory.buffer.byteLength === size) blocks++;
  return blocks * 16;
}

test("100,000 cycles leave the memory as it was after the first thousand", async () => {
  const after = async (cycles: number) => {
    const driver = await Driver.load();
    for (let cycle = 0; cycle < cycles; cycle++) {
      exercise(driver, CONFIG_TYPES[cycle % 6], cycle % 25 === 0);
      if (cycle % (cycle < 1000 ? 40 : 400) === 0)
        for (const side of chat(driver, utf8("hello")).sides) driver.closeGroup(side);
    }
    return { size: driver.core.memory.buffer.byteLength, spare: spareBytes(driver) };
  };
  expect(await after(100_000)).toEqual(await after(1000));
});

test("the cache of senders is bounded", async () => {
  const driver = await Driver.load();
  const { keys } = driver.openGroup(alice, group, { dump: keysDump(KEY) });
  const senders = range(1500, (i) => keyPair(`sender ${i}`));
  for (const [index, sender] of senders.entries()) {
    const message = sealGroupMessage(groupMessageBody(utf8("hello"), sender, group), KEY);
    for (let i = 0; i < (index < 200 ? 30 : 2); i++)
      expect(driver.decrypt(keys, message)?.sender).toBe(sender.sessionId);
  }
  expect(driver.core.memory.buffer.byteLength).toBeLessThan(40 << 20);
});

test("wherever memory runs out, the call's objects can be freed, and all others are unharmed", async () => {
  const driver = await Driver.load(capped(BUILDS.checked));
  const bystander = driver.openGroup(alice, group, { dump: keysDump(KEY) });
  setStruct(driver, "groups_members_set", bystander.members, { session_id: alice.sessionId });
  const [rival] = driver.push(bystander.members)!.messages;
  const sealed = driver.encrypt(bystander.keys, utf8("hello"))!;
  const [dump, outcomes] = [driver.dump(bystander.members), [] as string[]];
  for (let room = 16; !outcomes.includes("done"); room += 80) {
    const side = driver.openGroup(alice, group, { dump: keysDump(KEY) });
    const spare = driver.core.malloc(room);
    const blocks = exhaust(driver.core);
    driver.core.free(spare);
    try {
      setStruct(driver, "groups_members_set", side.members, { session_id: bob.sessionId, invited: 3 });
      driver.merge(side.members, [["rival", rival]]);
      driver.load(side, "k", driver.rekey(side)!);
      driver.push(side.members);
      outcomes.push("done");
    } catch (error: any) {
      // An assertion of the checked build traps too, but somewhere else.
      expect(error.stack.split("\n")[1]).toMatch(/growMemory|allocateBlock/);
      outcomes.push("trapped");
      driver.core.config_free(0);
    }
    driver.closeGroup(side);
    for (const block of blocks) driver.core.free(block);
    expect([driver.dump(bystander.members), driver.decrypt(bystander.keys, sealed)?.sender]).toEqual([
      dump,
      alice.sessionId,
    ]);
  }
  expect(outcomes.length).toBeGreaterThan(50);
});

test("no secret is left in the memory once its objects are freed", async () => {
  const [driver, random] = [await Driver.load(), seededRandom("secrets")];
  // The long text takes the temporaries beyond the arena's first chunk.
  const text = concat(
    random.bytes(32),
    new Uint8Array(900_000).map((_, i) => (i * i) >> 7),
  );
  const { sides, key } = chat(driver, text);
  for (const type of CONFIG_TYPES) exercise(driver, type, true);
  const joined = driver.open("UserGroups", alice);
  setStruct(driver, "user_groups_set_group", joined, {
    id: group.groupId,
    have_secretkey: true,
    secretkey: hex(group.secretKey),
  });
  contentsOf(driver, "UserGroups", joined);
  driver.push(joined);

  const derived = (pair: any) => sodium.crypto_hash_sha512(pair.seed);
  const secrets = {
    ...Object.fromEntries(
      Object.entries({ alice, bob, group }).flatMap(([name, pair]) => [
        [name, pair.seed],
        [`${name}'s scalar`, derived(pair).subarray(1, 31)],
        [`${name}'s nonce key`, derived(pair).subarray(32)],
      ]),
    ),
    "the group's key": key,
    "a config's key": KEY,
    "the admins' key": hash(group.seed, 32, "SessionGroupKeyAdminKey"),
    "a member's key": memberKey(group, bob),
    "a plaintext": text.subarray(0, 32),
  };
  const found = () =>
    Object.keys(secrets).filter((name) =>
      [0, 8, 16, 22].some((at) => driver.memory.includes(Buffer.from(secrets[name].subarray(at, at + 8)))),
    );
  expect(found()).toEqual(expect.arrayContaining(["alice", "bob", "group", "the group's key", "a member's key"]));
  for (const side of sides) driver.closeGroup(side);
  driver.core.config_free(joined);
  expect(found()).toEqual([]);
});
