// The rules of the C API: ownership, errors, and what libsession gets wrong.
import { seededRandom } from "@covey/testing";
import { beforeEach, describe, expect, test } from "vitest";
import { declaredFunctions } from "../scripts/header.mjs";
import { bencode, concat, hex, latin1, range, unhex, utf8 } from "./support/bytes.js";
import { contentsOf, legacyMembers, setStruct } from "./support/contents.js";
import { CONFIG_TYPES, Driver, Out } from "./support/driver.js";
import { configMessage, dumpOf, keyPair, keysDump } from "./support/forge.js";
import { pack, unpack } from "./support/structs.js";

const [alice, bob, carol, group] = ["alice", "bob", "carol", "group"].map(keyPair);
const KEY = new Uint8Array(32).fill(7);
const SERVER = { base_url: "https://example.org", room: "Climbing", pubkey: hex(KEY) };
const raw = (id: string) => latin1(unhex(id));

let driver: Driver;
beforeEach(async () => void (driver = await Driver.load("checked")));

const holding = (type: any, data: any) =>
  driver.open(type, type.startsWith("Group") ? group : alice, { dump: dumpOf(configMessage(1, data)) });

describe("errors", () => {
  test("a constructor that fails leaves the handle alone, and says why", () => {
    const [out, error] = [new Out(new Uint8Array(4).fill(9)), new Out(256)];
    expect(driver.call("groups_info_init", out, group.publicKey, alice.secretKey, null, 0, error)).toBe(1);
    expect([out.word, error.text]).toEqual([0x09090909, expect.stringMatching(/secret key/)]);
    expect(driver.call("contacts_init", out, alice.secretKey, utf8("junk"), 4, error)).toBe(1);
    expect(error.text).toMatch(/dump/);
  });

  test("last_error tells a bad argument from an absent record, and only fallible calls clear it", () => {
    const [contacts, out] = [driver.open("Contacts", alice), new Out(new Uint8Array(560).fill(9))];
    expect([driver.call("contacts_get", contacts, out, group.groupId), driver.lastError(contacts)]).toEqual([
      0,
      expect.stringMatching(/Session ID/),
    ]);
    expect(driver.word(contacts + 4)).toBe(contacts + 8);
    driver.call("contacts_size", contacts);
    expect(driver.lastError(contacts)).toMatch(/Session ID/);
    expect([driver.call("contacts_get", contacts, out, bob.sessionId), driver.lastError(contacts)]).toEqual([0, null]);
    expect(new Set(out.bytes)).toEqual(new Set([9]));
    expect([1, 2, 3].map((code) => driver.text(driver.call("config_errstr", code)))).toEqual([
      "Dumped data is invalid",
      "Invalid value",
      "Unknown error",
    ]);
  });

  test("a read-only config refuses a change, and accepts a write that changes nothing", () => {
    const info = driver.open("GroupInfo", group, { admin: false, dump: dumpOf(configMessage(1, { n: "Climbing" })) });
    const before = driver.dump(info);
    expect([
      driver.call("groups_info_set_name", info, "Climbing"),
      driver.call("groups_info_set_description", info, ""),
    ]).toEqual([0, 0]);
    expect([driver.call("groups_info_set_name", info, "Other"), driver.lastError(info)]).toEqual([
      2,
      expect.stringMatching(/read-only/),
    ]);
    driver.call("groups_info_destroy_group", info);
    expect([driver.lastError(info), driver.dump(info)]).toEqual([expect.stringMatching(/read-only/), before]);
  });

  test("with no key a push and a merge fail, and with one an empty merge is an empty list", () => {
    const info = driver.open("GroupInfo", group);
    expect([driver.push(info), driver.merge(info, []), driver.lastError(info)]).toEqual([
      undefined,
      undefined,
      expect.stringMatching(/no encryption key/),
    ]);
    driver.call("config_add_key", info, KEY);
    expect([driver.merge(info, []), driver.merge(info, [["junk", KEY]]), driver.lastError(info)]).toEqual([
      [],
      [],
      null,
    ]);
  });

  test("an empty or oversized message, or a host with no randomness, writes NULL and 0", () => {
    const { keys } = driver.openGroup(alice, group, { dump: keysDump(KEY) });
    const attempt = (size: number) => {
      const outs = range(2, () => new Out(new Uint8Array(4).fill(9)));
      driver.call("groups_keys_encrypt_message", keys, new Uint8Array(size), size, ...outs);
      return [...outs.map(({ word }) => word), driver.lastError(keys)];
    };
    expect(attempt(0)).toEqual([0, 0, expect.stringMatching(/empty/)]);
    expect(attempt(1_000_001)).toEqual([0, 0, expect.stringMatching(/1,000,000/)]);
    driver.random = () => {
      throw new Error("No entropy");
    };
    expect(attempt(5)).toEqual([0, 0, expect.stringMatching(/random/)]);
  });
});

describe("bad handles and pointers", () => {
  const functions = declaredFunctions();
  const takesHandle = ({ declaration }: any) =>
    /\((const )?(config_object|config_group_keys|\w+_iterator)\* /.test(declaration);

  test.each(["null", "freed", "wrong type", "wild"])("every function fails on a handle that is %s", (kind) => {
    const [buffer, { info, keys }] = [driver.core.malloc(1024), driver.openGroup(alice, group)];
    const freed = driver.open("Contacts", alice);
    const before = driver.dump(info);
    driver.core.config_free(freed);
    for (const { name, parameters } of functions.filter(takesHandle)) {
      if (kind === "null" && name.endsWith("_free")) continue;
      const wrong =
        /^(groups?_keys|covey_groups_keys)|iterator_(done|advance|free)/.test(name) ||
        /^(config|covey_config|groups_info)/.test(name) === false
          ? info
          : keys;
      const handle = { null: 0, freed, "wrong type": wrong, wild: -16 }[kind];
      driver.memory.fill(0, buffer, buffer + 1024);
      driver.core[name](
        ...parameters.map(({ name, type }) =>
          type === "i64" ? 0n : /^(conf|it)$/.test(name) ? handle : /size|count|index/.test(name) ? 0 : buffer,
        ),
      );
      expect(driver.core.covey_last_error_code(), name).not.toBe(0);
    }
    expect(driver.dump(info)).toEqual(before);
  });

  test("no function traps, whichever of its pointers are null or outside the memory", () => {
    const random = seededRandom("pointers");
    const configs = CONFIG_TYPES.map((type) => driver.open(type, group, { key: KEY }));
    const { keys } = driver.openGroup(alice, group, { dump: keysDump(KEY) });
    const buffer = driver.core.malloc(1024);
    for (const { name, parameters } of functions.filter(({ name }) => !/^(config|groups_keys)_free$/.test(name))) {
      for (let i = 0; i < 60; i++) {
        driver.memory.fill(0, buffer, buffer + 1024).write(bob.sessionId, buffer);
        const pick = ({ name, type }: any) => {
          if (type === "i64") return BigInt(random.int(3) - 1);
          if (/^(conf|info|members)$/.test(name) && !/_init|_count$/.test(functionName))
            return random.pick([...configs, keys, keys]);
          if (/size|count|index|dumplen|padding/.test(name)) return random.pick([0, 1, 66, -1, 2 ** 31 - 1]);
          return random.pick([buffer, buffer, buffer, 0, -1, driver.memory.length]);
        };
        const functionName = name;
        expect(() => driver.core[name](...parameters.map(pick)), name).not.toThrow();
      }
    }
    const fresh = driver.openGroup(alice, group, { dump: keysDump(KEY) });
    expect(driver.decrypt(fresh.keys, driver.encrypt(fresh.keys, utf8("still here"))!)?.plaintext).toEqual(
      utf8("still here"),
    );
  });

  test("malloc refuses what it cannot give, and free ignores null and a second free", () => {
    expect([driver.core.malloc(-1), driver.core.malloc(2 ** 30)]).toEqual([0, 0]);
    const [first, second] = [driver.core.malloc(100), driver.core.malloc(100)];
    for (const block of [first, second, second, first, 0]) driver.core.free(block);
    expect(new Set(range(4, () => driver.core.malloc(100))).size).toBe(4);
  });
});

describe("ownership", () => {
  test("lent strings stay put across other reads", () => {
    const info = holding("GroupInfo", { n: "Climbing", o: "Saturdays" });
    const lent = ["name", "description"].map((field) => driver.call(`groups_info_get_${field}`, info));
    contentsOf(driver, "GroupInfo", info);
    expect(lent.map((address) => driver.text(address))).toEqual(["Climbing", "Saturdays"]);
  });

  test("an iterator outlives changes to its config, and does nothing past its end", () => {
    const contacts = holding("Contacts", { c: { [raw(bob.sessionId)]: { n: "Bob" } } });
    const [iterator, out] = [driver.call("contacts_iterator_new", contacts), new Out(560)];
    driver.call("config_free", contacts);
    expect([driver.call("contacts_iterator_done", iterator, out), unpack("contacts_contact", out.bytes).name]).toEqual([
      0,
      "Bob",
    ]);
    for (let i = 0; i < 3; i++) driver.call("contacts_iterator_advance", iterator);
    expect(driver.call("contacts_iterator_done", iterator, out)).toBe(1);
  });

  test("the pending message can be loaded from where it is lent", () => {
    const [admin, out, length] = [driver.openGroup(alice, group), new Out(4), new Out(4)];
    driver.call("groups_keys_rekey", admin.keys, admin.info, admin.members, out, length);
    expect(
      driver.call("groups_keys_load_message", admin.keys, "k", out.word, length.word, 1n, admin.info, admin.members),
    ).toBe(1);
    expect([
      driver.call("groups_keys_pending_config", admin.keys, out, length),
      driver.keysOf(admin.keys).length,
    ]).toEqual([0, 1]);
    expect(driver.call("group_keys_get_key", admin.keys, 0)).toBe(driver.call("groups_keys_get_key", admin.keys, 0));
    expect(driver.call("groups_keys_get_key", admin.keys, 1)).toBe(0);
  });
});

test("the key list keeps its order, and changing it dirties nothing", () => {
  const [info, count] = [driver.open("GroupInfo", group), new Out(4)];
  const [a, b, c] = [1, 2, 3].map((byte) => new Uint8Array(32).fill(byte));
  expect([driver.call("config_get_keys", info, count), count.word]).toEqual([0, 0]);
  for (const [name, key] of [
    ["", a],
    ["", b],
    ["_low_prio", c],
    ["_low_prio", b],
    ["", a],
  ])
    driver.call(`config_add_key${name}`, info, key);
  expect(driver.takeBlock(driver.call("config_get_keys", info, count), count.word * 32)).toEqual(concat(a, b, c));
  expect(["remove_key", "remove_key", "has_key"].map((name) => driver.call(`config_${name}`, info, b))).toEqual([
    1, 0, 0,
  ]);
  expect([
    driver.call("config_key", info, 2),
    driver.call("config_clear_keys", info),
    driver.call("config_needs_dump", info),
  ]).toEqual([0, 2, 0]);
});

test("signing keys make a user config signed, and a public key alone makes it read-only", () => {
  const [writer, reader, stranger] = range(3, () => driver.open("UserProfile", alice));
  driver.call("config_set_sig_keys", writer, group.secretKey);
  driver.call("config_set_sig_pubkey", reader, group.publicKey);
  for (const config of [writer, stranger]) driver.call("user_profile_set_name", config, "Al");
  expect(
    driver.merge(reader, [
      ["signed", driver.push(writer)!.messages[0]],
      ["not", driver.push(stranger)!.messages[0]],
    ]),
  ).toEqual(["signed"]);
  expect([
    driver.read(driver.call("config_get_sig_pubkey", reader), 32),
    driver.call("user_profile_set_name", reader, "x"),
  ]).toEqual([group.publicKey, 2]);
  driver.call("config_clear_sig_keys", reader);
  expect([driver.call("config_get_sig_pubkey", reader), driver.call("user_profile_set_name", reader, "x")]).toEqual([
    0, 0,
  ]);
});

describe("records", () => {
  test("a stored string that is too long is cut to fit, and a field with no NUL is not read past its end", () => {
    const members = holding("GroupMembers", {
      m: { [raw(bob.sessionId)]: { n: "n".repeat(300), p: "p".repeat(300), q: KEY } },
    });
    expect(contentsOf(driver, "GroupMembers", members)).toMatchObject([
      { name: "n".repeat(100), profile_pic: { url: "p".repeat(223), key: hex(KEY) } },
    ]);
    setStruct(driver, "groups_members_set", members, { session_id: bob.sessionId, name: "x".repeat(150) });
    expect(latin1(driver.dump(members))).toContain(`1:n100:${"x".repeat(100)}1:p`);
  });

  test("an ID in upper case is the same record, and comes back in lower case", () => {
    const [members, out] = [driver.open("GroupMembers", group), new Out(444)];
    setStruct(driver, "groups_members_set", members, { session_id: bob.sessionId.toUpperCase(), invited: 3 });
    driver.call("groups_members_get", members, out, bob.sessionId.toUpperCase());
    expect([
      unpack("config_group_member", out.bytes).session_id,
      driver.call("groups_members_get_status", members, out),
    ]).toEqual([bob.sessionId, 2]);
    expect(
      [bob.sessionId.toUpperCase(), "ff".repeat(33), "05", "zz".repeat(33)].map((id) =>
        driver.call("session_id_is_valid", id),
      ),
    ).toEqual([1, 1, 0, 0]);
  });

  test("a member's status that has no name counts as 0, but for covey_groups_members_set_raw", () => {
    const statuses = { invited: 9, promoted: 8, removed: 7 };
    const stored = (name: string, ...rest: boolean[]) => {
      const [members, out] = [driver.open("GroupMembers", group), new Out(444)];
      driver.call(name, members, pack("config_group_member", { session_id: bob.sessionId, ...statuses }), ...rest);
      driver.call("groups_members_get", members, out, bob.sessionId);
      return unpack("config_group_member", out.bytes);
    };
    expect([stored("groups_members_set"), stored("covey_groups_members_set_raw", true)]).toEqual([
      { session_id: bob.sessionId },
      { session_id: bob.sessionId, ...statuses },
    ]);
  });

  test("malformed entries are counted and skipped, and values of the wrong type read as absent", () => {
    const table = {
      [raw(bob.sessionId)]: { n: 5, a: "yes", "@": 9, e: 7, E: 5 },
      [raw(carol.sessionId)]: "text",
      [raw(group.groupId)]: { n: "" },
      short: { n: "" },
    };
    const contacts = holding("Contacts", { c: table });
    expect([driver.call("contacts_size", contacts), contentsOf(driver, "Contacts", contacts)]).toEqual([
      4,
      [{ session_id: bob.sessionId }],
    ]);
    const scalar = holding("Contacts", { c: "not a table" });
    expect([driver.call("contacts_size", scalar), latin1(driver.dump(scalar))]).toEqual([
      0,
      expect.stringContaining("not a table"),
    ]);
    setStruct(driver, "contacts_set", scalar, { session_id: bob.sessionId });
    driver.call("contacts_erase", scalar, bob.sessionId);
    expect(latin1(driver.dump(scalar))).toContain("1:&de");
  });

  test("a community whose server has no key is skipped, and reading it fails", () => {
    const groups = holding("UserGroups", { o: { [SERVER.base_url]: { R: { climbing: { n: "Climbing" } } } } });
    expect([contentsOf(driver, "UserGroups", groups), driver.call("user_groups_size", groups)]).toEqual([[], 0]);
    expect(driver.call("user_groups_get_community", groups, new Out(408), SERVER.base_url, "climbing")).toBe(0);
    expect(driver.lastError(groups)).toMatch(/no key/);
  });

  test("an emptied conversation is there until the next dump", () => {
    const reads = holding("ConvoInfoVolatile", { g: { [raw(group.groupId)]: { u: 1 } } });
    setStruct(driver, "convo_info_volatile_set_group", reads, { group_id: group.groupId });
    expect([
      driver.call("convo_info_volatile_size", reads),
      driver.dump(reads) && driver.call("convo_info_volatile_size", reads),
    ]).toEqual([1, 0]);
  });

  test("being kicked does not undo being destroyed", () => {
    const record = new Out(pack("ugroups_group_info", { id: group.groupId, have_auth_data: true, auth_data: "11" }));
    const after = (step: string) => {
      driver.call(`ugroups_group_set_${step}`, record);
      return ["kicked", "destroyed"].filter((state) => driver.call(`ugroups_group_is_${state}`, record)).join();
    };
    expect(["kicked", "invited", "destroyed", "kicked", "invited"].map(after)).toEqual([
      "kicked",
      "",
      "destroyed",
      "destroyed",
      "destroyed",
    ]);
    expect(unpack("ugroups_group_info", record.bytes)).toEqual({ id: group.groupId, removed_status: 2 });
  });

  test("a legacy group's members can be counted, and erased while iterating", () => {
    const groups = driver.open("UserGroups", alice);
    expect(driver.call("user_groups_get_legacy_group", groups, bob.sessionId)).toBe(0);
    const legacy = driver.call("user_groups_get_or_construct_legacy_group", groups, bob.sessionId);
    const add = (id: string, admin: boolean) => driver.call("ugroups_legacy_member_add", legacy, id, admin);
    expect([
      add(alice.sessionId, false),
      add(alice.sessionId.toUpperCase(), false),
      add(alice.sessionId, true),
      add("05", true),
    ]).toEqual([1, 0, 1, 0]);
    for (const { sessionId } of [bob, carol]) add(sessionId, false);
    const [members, admins, admin] = [new Out(4), new Out(4), new Out(1)];
    expect([driver.call("ugroups_legacy_members_count", legacy, members, admins), members.word, admins.word]).toEqual([
      3, 2, 1,
    ]);
    const iterator = driver.call("ugroups_legacy_members_begin", legacy);
    while (driver.call("ugroups_legacy_members_next", iterator, new Out(4), admin))
      if (!admin.bytes[0]) driver.call("ugroups_legacy_members_erase", iterator);
    expect(legacyMembers(driver, legacy)).toEqual({ [alice.sessionId]: true });
    driver.call(
      "user_groups_set_legacy_group",
      groups,
      pack("ugroups_legacy_group_info", { session_id: bob.sessionId, name: "No list" }),
    );
    expect(contentsOf(driver, "UserGroups", groups)).toEqual([
      { kind: "legacy_group", session_id: bob.sessionId, name: "No list" },
    ]);
  });

  test("a field of an app's own must be a valid value, in a stored record", () => {
    const contacts = holding("Contacts", { c: { [raw(bob.sessionId)]: { n: "" } } });
    const set = (id: string, value: Uint8Array) =>
      driver.call("covey_record_set_field", contacts, id, "app", value, value.length);
    expect([
      set(carol.sessionId, bencode(1)),
      ...["le", "li2ei1ee", "i1ex", "de"].map((text) => set(bob.sessionId, utf8(text))),
    ]).toEqual([0, 0, 0, 0, 0]);
    expect([
      set(bob.sessionId, utf8("i007e")),
      driver.take("covey_record_get_field", contacts, bob.sessionId, "app"),
    ]).toEqual([1, utf8("i7e")]);
  });
});

test("a URL whose room or whole is too long for its buffer is refused", () => {
  const outs = [268, 65, 32].map((size) => new Out(size));
  const parse = (length: number) =>
    driver.call(
      "community_parse_full_url",
      `${SERVER.base_url}/${"r".repeat(length)}?public_key=${SERVER.pubkey}`,
      ...outs,
    );
  expect([parse(64), parse(65)]).toEqual([1, 0]);
  const url = new Out(new Uint8Array(411).fill(9));
  driver.call("community_make_full_url", "x".repeat(400), "room", KEY, url);
  expect([url.text, driver.fill(32, "covey_community_decode_pubkey", `${"A".repeat(42)}==`)]).toEqual(["", undefined]);
});
