// Hostile input gets an error value, within a bounded amount of memory, and leaves the object as it was.
import { seededRandom } from "@covey/testing";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { bdecode, bencode, concat, latin1, range, Raw, unhex, utf8 } from "./support/bytes.js";
import { Driver } from "./support/driver.js";
import {
  compress,
  configMessage,
  dumpOf,
  encryptConfig,
  groupMessageBody,
  keyPair,
  keysDump,
  sealGroupMessage,
  signDict,
} from "./support/forge.js";

const [alice, group] = ["alice", "group"].map(keyPair);
const KEY = new Uint8Array(32).fill(7);
const MIB = 1 << 20;

const nest = (depth: number, open = "d1:a") => new Raw(`${open.repeat(depth)}i1e${"e".repeat(depth)}`);
/** A frame that does not say its size, of blocks that each repeat a byte 128 Ki times. */
const bomb = (blocks: number) =>
  concat("\x28\xb5\x2f\xfd\x00\x58", "\x02\x00\x10d".repeat(blocks - 1), "\x03\x00\x10d");

describe.each(["release", "checked"] as const)("%s build", (build) => {
  let driver: Driver;
  beforeEach(async () => void (driver = await Driver.load(build)));
  let memoryCap: number;
  beforeEach(() => void (memoryCap = 160 * MIB));
  afterEach(() => expect(driver.core.memory.buffer.byteLength).toBeLessThan(memoryCap));

  function accepts(body: Uint8Array) {
    const config = driver.open("Contacts", alice);
    const before = driver.dump(config);
    const accepted = driver.merge(config, [["m", encryptConfig(body, alice.seed, "Contacts")]])!.length > 0;
    if (!accepted) expect(driver.dump(config)).toEqual(before);
    driver.call("config_free", config);
    return accepted;
  }

  test("nesting stops at 64, in data, diffs, unknown keys, dumps and key messages", () => {
    expect([64, 65, 1_000_000].map((depth) => accepts(configMessage(1, nest(depth))))).toEqual([true, false, false]);
    expect([64, 65, 1_000_000].map((depth) => accepts(configMessage(1, {}, { x: nest(depth, "l") })))).toEqual([
      true,
      false,
      false,
    ]);
    expect(accepts(configMessage(1, {}, { "=": nest(1_000_000) }))).toBe(false);
    expect(
      driver.open("Contacts", alice, { dump: dumpOf(configMessage(1, {}), { "+": { x: nest(1_000_000) } }) }),
    ).toBe(0);
    expect(driver.openGroup(alice, group, { dump: bencode({ "!": nest(1_000_000), A: [], L: [] }) }).keys).toBe(0);
    expect(driver.load(driver.openGroup(alice, group), "k", signDict(bencode({ "!": nest(1_000_000) }), group))).toBe(
      false,
    );
  });

  test("a config may decompress to 16 MiB", () => {
    const sized = (size: number) => concat("z", compress(configMessage(1, { a: "x".repeat(size - 35) })));
    expect([accepts(sized(16 * MIB)), accepts(sized(16 * MIB + 1)), accepts(concat("z", bomb(100_000)))]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("a group message may decompress to 1,000,000 bytes", () => {
    const { keys } = driver.openGroup(alice, group, { dump: keysDump(KEY) });
    const length = (frame: Uint8Array) =>
      driver.decrypt(keys, sealGroupMessage(groupMessageBody(frame, alice, group, "z"), KEY))?.plaintext.length;
    const frames = [
      bomb(100_000),
      compress(new Uint8Array(1_000_001)),
      concat("\x28\xb5\x2f\xfd\xe0", "\xff".repeat(8)),
      compress(new Uint8Array(1_000_000)),
    ];
    expect(frames.map(length)).toEqual([undefined, undefined, undefined, 1_000_000]);
    expect([driver.decrypt(keys, new Uint8Array(2 * MIB + 1)), driver.lastError(keys)]).toEqual([
      undefined,
      expect.stringMatching(/2 MiB/),
    ]);
    memoryCap = 32 * MIB;
  });

  test("a message has at most 1,024 lags, and a seqno that a double holds", () => {
    const lags = (count: number) => range(count, (i) => [1, concat(Uint8Array.of(i >> 8, i), new Uint8Array(30)), {}]);
    expect([1024, 1025].map((count) => accepts(configMessage(2, {}, { "<": lags(count) })))).toEqual([true, false]);
    expect([2n ** 53n - 1n, 2n ** 53n, -(2n ** 63n)].map((seqno) => accepts(configMessage(seqno, {})))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("at the last seqno a change is refused, a conflict has a winner, and the dump still opens", () => {
    const last = 2n ** 53n - 1n;
    let config = driver.open("UserProfile", alice, { dump: dumpOf(configMessage(last - 1n, { n: "Al" }), { "!": 1 }) });
    for (let i = 0; i < 2; i++) config = driver.open("UserProfile", alice, { dump: driver.dump(config) });
    expect([driver.call("user_profile_set_name", config, "Alice"), driver.lastError(config)]).toEqual([
      2,
      expect.stringMatching(/last seqno/),
    ]);
    driver.merge(config, [["rival", encryptConfig(configMessage(last, { n: "Bob" }), alice.seed, "UserProfile")]]);
    expect(driver.call("covey_config_seqno", driver.open("UserProfile", alice, { dump: driver.dump(config) }))).toBe(
      last,
    );
  });

  test("at the last seqno a rekey still works, and so does a push that would prune", () => {
    const last = 2n ** 53n - 1n;
    const admin = driver.openGroup(alice, group);
    admin.info = driver.open("GroupInfo", group, { dump: dumpOf(configMessage(last, { n: "Climbing" })) });
    expect([driver.rekey(admin)?.length, driver.call("config_needs_push", admin.info)]).toEqual([167, 1]);
    const reader = driver.open("GroupInfo", group, { admin: false, key: driver.keysOf(admin.keys)[0] });
    driver.merge(reader, [["m", driver.push(admin.info)!.messages[0]]]);
    expect(driver.text(driver.call("groups_info_get_name", reader))).toBe("Climbing");

    const stale = { 1: { [latin1(unhex(alice.sessionId))]: { r: 1 } } };
    const reads = driver.open("ConvoInfoVolatile", alice, { dump: dumpOf(configMessage(last, stale)) });
    expect([driver.push(reads)?.seqno, driver.lastError(reads)]).toEqual([Number(last), null]);
  });

  test("a config has at most 16,384 keys: a new first one pushes out the last, and a new last one is refused", () => {
    const [config, keys] = [driver.open("GroupInfo", group), seededRandom("keys").bytes(16_383 * 32)];
    const add = (name: string, key: Uint8Array) => {
      driver.call(name, config, key);
      return [driver.call("config_key_count", config), driver.lastError(config)];
    };
    driver.call("covey_config_replace_keys", config, keys, 16_383, false);
    expect(add("config_add_key_low_prio", KEY)).toEqual([16_384, null]);
    expect(add("config_add_key_low_prio", alice.seed)).toEqual([16_384, expect.stringMatching(/16,384 keys/)]);
    expect(add("config_add_key_low_prio", KEY)).toEqual([16_384, null]);
    expect(add("config_add_key", alice.seed)).toEqual([16_384, null]);
    expect([driver.read(driver.call("config_key", config, 0), 32), driver.call("config_has_key", config, KEY)]).toEqual(
      [alice.seed, 0],
    );
  });

  test("rivals that interleave 200,000 keys and as many set items are merged", () => {
    const rival = (parity: number): any => {
      const items = range(100_000, (i) => 2 * i + parity - 100_000);
      const keys = (value: any) => new Map(items.map((item) => [String(item + 1e6).padStart(7, "0"), value]));
      return [
        `m${parity}`,
        encryptConfig(
          configMessage(1, { d: keys(1), s: items }, { "=": { d: keys(""), s: [items, []] } }),
          alice.seed,
          "Contacts",
        ),
      ];
    };
    const config = driver.open("Contacts", alice);
    driver.merge(config, [rival(0), rival(1)]);
    const { d, s } = bdecode(bdecode(driver.dump(config)).$)["&"];
    expect([Object.keys(d).length, s.length, s.every((item: number, i: number) => item === i - 100_000)]).toEqual([
      200_000,
      200_000,
      true,
    ]);
  });

  test("one merge takes 16,384 messages, and 64 MiB once they are decompressed", () => {
    const config = driver.open("Contacts", alice);
    const before = driver.dump(config);
    expect([
      driver.merge(
        config,
        range(16_385, () => ["m", KEY]),
      ),
      driver.lastError(config),
    ]).toEqual([undefined, expect.stringMatching(/16,384/)]);
    const large = encryptConfig(
      concat("z", compress(configMessage(1, { a: "x".repeat(15 * MIB) }))),
      alice.seed,
      "Contacts",
    );
    expect([
      driver.merge(
        config,
        range(1000, () => ["m", large]),
      ),
      driver.lastError(config),
    ]).toEqual([undefined, expect.stringMatching(/64 MiB/)]);
    expect(driver.dump(config)).toEqual(before);
    memoryCap = 320 * MIB;
  });

  test("parts that never complete are held only up to a bound", () => {
    const [config, random] = [driver.open("Contacts", alice), seededRandom("parts")];
    const part = (i: number): any => [
      `p${i}`,
      encryptConfig(concat("m", bencode([random.bytes(32), "\0", "\x02", "x"])), alice.seed, "Contacts"),
    ];
    driver.merge(config, range(1500, part));
    expect(driver.strings("config_active_hashes", config)).toHaveLength(1024);
  });

  test("a key message has at most 16 MiB, and a dump at most 16,384 keys", () => {
    const admin = driver.openGroup(alice, group);
    expect([driver.load(admin, "k", new Uint8Array(16 * MIB + 1)), driver.lastError(admin.keys)]).toEqual([
      false,
      expect.stringMatching(/16 MiB/),
    ]);
    expect(driver.openGroup(alice, group, { dump: keysDump(...range(16_385, () => KEY)) }).keys).toBe(0);
  });

  test("every truncation of a message, a key message and both dumps is refused, and the whole then works", () => {
    const [admin, other] = range(2, () => driver.openGroup(alice, group));
    const keyMessage = driver.rekey(admin)!;
    driver.call("groups_info_set_name", admin.info, "Climbing");
    const cases: [Uint8Array, (bytes: Uint8Array) => unknown][] = [
      [keyMessage, (bytes) => driver.load(other, "k", bytes)],
      [driver.encrypt(admin.keys, utf8("hello"))!, (bytes) => driver.decrypt(other.keys, bytes)],
      [driver.push(admin.info)!.messages[0], (bytes) => driver.merge(other.info, [["m", bytes]])!.length],
      [driver.dump(admin.info), (dump) => dump.length && driver.open("GroupInfo", group, { dump })],
      [
        driver.take("groups_keys_dump", admin.keys)!,
        (dump) => dump.length && driver.openGroup(alice, group, { dump }).keys,
      ],
    ];
    for (const [whole, use] of cases) {
      expect(range(whole.length, (length) => use(whole.subarray(0, length))).filter(Boolean)).toEqual([]);
      expect(use(whole)).toBeTruthy();
    }
  });
});
