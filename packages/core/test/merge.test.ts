import { seededRandom } from "@covey/testing";
import { beforeEach, describe, expect, test } from "vitest";
import { bdecode, bencode, concat, hex, latin1, range, Raw, unhex, utf8 } from "./support/bytes.js";
import { contentsOf, setStruct } from "./support/contents.js";
import { Driver } from "./support/driver.js";
import {
  configMessage,
  decryptConfig,
  dumpOf,
  encryptConfig,
  hash,
  keyPair,
  unpackBody,
  unwrap,
  wrapContent,
  wrapperContent,
} from "./support/forge.js";

const [alice, bob, group] = ["alice", "bob", "group"].map(keyPair);
const KEY = new Uint8Array(32).fill(7);
const DAY = 86_400_000;
const SOUND_MERGE = 1;

let driver: Driver;
beforeEach(async () => void (driver = await Driver.load("checked")));

const stateOf = (config: number) => bdecode(driver.dump(config));
const messageOf = (config: number) => bdecode(stateOf(config).$);
const forged = (body: Uint8Array) => encryptConfig(body, alice.seed, "Contacts");
const accepts = (body: Uint8Array) => driver.merge(driver.open("Contacts", alice), [["m", forged(body)]])!.length === 1;

function pushAs(config: number, hash: string): [string, Uint8Array] {
  const { seqno, messages } = driver.push(config)!;
  driver.call("config_confirm_pushed", config, BigInt(seqno), [hash], 1);
  return [hash, messages[0]];
}

describe("what a message may hold", () => {
  const lag = (seqno: number, byte = 1, diff: any = {}) => [seqno, new Uint8Array(32).fill(byte), diff];
  const withRest = (rest: any) => configMessage(9, {}, rest);

  test.each<[string, Uint8Array]>([
    ["no lags", withRest({ "<": undefined })],
    ["no diff, but a later key", withRest({ "=": undefined, x: 1 })],
    ["a malformed lag that is too old to matter", withRest({ "<": [[4, "short"], lag(5)] })],
    ["empty dicts and lists in a diff", withRest({ "=": { a: {}, b: [[], []] } })],
    ["leading zeros, and bytes after the end", concat("d1:#i09e1:&d01:ai-0ee1:=deetrailing")],
    ["an unknown key with an integer over int64", withRest({ x: 2n ** 64n - 1n })],
  ])("valid: %s", (_, body) => expect(accepts(body)).toBe(true));

  test.each<[string, Uint8Array]>([
    ["not a dict", bencode([1])],
    ["a key before the seqno", withRest({ "!": 1 })],
    ["no data", withRest({ "&": undefined })],
    ["nothing from the diff on", withRest({ "=": undefined })],
    ["a key after the signature's", withRest({ "~x": 1 })],
    ["a short signature", withRest({ "~": "short" })],
    [
      "keys out of order",
      configMessage(
        1,
        new Map([
          ["b", 1],
          ["a", 1],
        ]),
      ),
    ],
    ["an empty dict", configMessage(1, { a: {} })],
    ["an empty set", configMessage(1, { a: [] })],
    ["a set out of order", configMessage(1, { a: ["x", 1] })],
    ["a set of sets", configMessage(1, { a: [[1]] })],
    ["an integer over int64", configMessage(1, { a: 2n ** 63n })],
    ["a lag from the future", withRest({ "<": [lag(9)] })],
    ["lags out of order", withRest({ "<": [lag(8, 2), lag(8, 1)] })],
    ["a lag with a fourth item", withRest({ "<": [[...lag(8), 1]] })],
    ["an integer in a diff", withRest({ "=": { a: 1 } })],
    ["a word in a diff", withRest({ "=": { a: "+" } })],
    ["one list in a set's diff", withRest({ "=": { a: [[1]] } })],
    ["a dict in a set's diff", withRest({ "=": { a: [[{}], []] } })],
  ])("invalid: %s", (_, body) => expect(accepts(body)).toBe(false));

  test("unknown keys at every level survive a merge, an edit, a dump and a push", () => {
    const id = latin1(unhex(bob.sessionId));
    const unknown = { $: 1, "&x": new Raw("d1:bi01e1:ai2e1:bi3ee"), "<x": [], y: "why" };
    const first = driver.open("Contacts", alice);
    driver.merge(first, [
      ["m", forged(configMessage(1, { c: { [id]: { n: "", zz: [1, "a"] } }, new: { a: { b: 1 } } }, unknown))],
    ]);
    setStruct(driver, "contacts_set", first, { session_id: bob.sessionId, name: "Bob" });
    const second = driver.open("Contacts", alice, { dump: driver.dump(first) });
    const { plain } = unpackBody(
      decryptConfig(unwrap(driver.push(second)!.messages[0], alice), alice.seed, "Contacts"),
    );
    expect(bdecode(plain)).toMatchObject({
      ...unknown,
      "&x": { a: 2, b: 1 },
      "&": { c: { [id]: { n: "Bob", zz: [1, "a"] } }, new: { a: { b: 1 } } },
    });
    expect(latin1(plain)).toContain("2:&xd1:ai2e1:bi1ee1:<");
  });

  test("a wrapper is taken off twice, and only if it is ours and of this type", () => {
    const bare = forged(configMessage(1, { a: 1 }));
    const wrap = (inner: Uint8Array, kind = 2, signer = alice) =>
      wrapContent(concat(wrapperContent(inner, kind), "\0\0"), alice, signer);
    const messages = {
      once: wrap(bare),
      twice: wrap(wrap(bare)),
      thrice: wrap(wrap(wrap(bare))),
      kind: wrap(bare, 1),
      signer: wrap(bare, 2, bob),
    };
    expect(driver.merge(driver.open("Contacts", alice), Object.entries(messages))).toEqual(["once", "twice"]);
  });
});

describe("hashes", () => {
  test("an invalid message does not shift the hashes of those after it", () => {
    const config = driver.open("Contacts", alice);
    expect(
      driver.merge(config, [
        ["bad", forged(utf8("d1:#e"))],
        ["good", forged(configMessage(1, { a: 1 }))],
      ]),
    ).toEqual(["good"]);
    expect(stateOf(config)).toMatchObject({ "(": ["good"], ")": [] });
  });

  test("a current hash is never obsolete, and obsolete ones are handed over once", () => {
    const config = driver.open("UserProfile", alice);
    driver.call("user_profile_set_name", config, "Al");
    const [, message] = pushAs(config, "one");
    driver.merge(config, [
      ["one", message],
      ["copy", message],
    ]);
    expect([driver.strings("config_old_hashes", config), driver.push(config)!.obsolete]).toEqual([["copy"], []]);
    driver.call("user_profile_set_name", config, "Alice");
    expect([
      driver.strings("config_old_hashes", config),
      driver.push(config)!.obsolete,
      driver.push(config)!.obsolete,
    ]).toEqual([[], ["one"], []]);
  });

  test("an unpushed change that is five seqnos behind is lost", () => {
    const config = driver.open("Contacts", alice);
    setStruct(driver, "contacts_set", config, { session_id: bob.sessionId });
    driver.merge(config, [["m", forged(configMessage(6, { a: 1 }))]]);
    expect([messageOf(config)["#"], messageOf(config)["&"], driver.call("config_needs_push", config)]).toEqual([
      6,
      { a: 1 },
      0,
    ]);
  });
});

describe("sound merge", () => {
  function admins(options: number, count = 2) {
    const configs = range(count, () => driver.open("GroupMembers", group, { key: KEY }));
    for (const config of configs) driver.call("covey_config_set_options", config, options);
    return configs;
  }
  const add = (config: number, label: string) =>
    setStruct(driver, "groups_members_set", config, { session_id: keyPair(label).sessionId, name: label });
  const names = (config: number) =>
    contentsOf(driver, "GroupMembers", config)
      .map(({ name }: any) => name)
      .toSorted();

  /** Which way a conflict goes depends on hashes, so each story is told with several casts. */
  const outcomes = (story: (cast: string) => string[]) =>
    new Set(range(12, (cast) => story(String(cast)).join().replace(/\d/g, "")));

  const removalAfterConflict = (options: number) => (cast: string) => {
    const [a, b] = admins(options);
    add(a, `gone${cast}`);
    driver.merge(b, [pushAs(a, "1")]);
    add(a, `a${cast}`);
    add(b, `b${cast}`);
    const [fromA] = [pushAs(a, "2a"), pushAs(b, "2b")];
    driver.merge(b, [fromA]);
    driver.call("groups_members_erase", a, keyPair(`gone${cast}`).sessionId);
    pushAs(a, "3a");
    driver.merge(a, [pushAs(b, "3b")]);
    return names(a);
  };

  const emptiedWhileAdding = (options: number) => (cast: string) => {
    const [a, b] = admins(options);
    add(a, `gone${cast}`);
    driver.merge(b, [pushAs(a, "1")]);
    driver.call("groups_members_erase", a, keyPair(`gone${cast}`).sessionId);
    add(b, `b${cast}`);
    driver.merge(a, [pushAs(b, "2b")]);
    return names(a);
  };

  test("a removal stays, where libsession's merge may undo it", () => {
    expect(outcomes(removalAfterConflict(0))).toEqual(new Set(["a,b", "a,b,gone"]));
    expect(outcomes(removalAfterConflict(SOUND_MERGE))).toEqual(new Set(["a,b"]));
  });

  test("a rival's addition to an emptied table stays, where libsession's merge may lose it", () => {
    expect(outcomes(emptiedWhileAdding(0))).toEqual(new Set(["b", ""]));
    expect(outcomes(emptiedWhileAdding(SOUND_MERGE))).toEqual(new Set(["b"]));
  });

  test("a rival's room keeps its server's key when the last other room is erased", () => {
    const rooms = outcomes((cast) => {
      const [a, b] = range(2, () => driver.open("UserGroups", alice));
      const server = { base_url: "https://example.org", pubkey: hex(KEY) };
      driver.call("covey_config_set_options", a, SOUND_MERGE);
      setStruct(driver, "user_groups_set_community", a, { ...server, room: "old" });
      driver.merge(b, [pushAs(a, "1")]);
      driver.call("user_groups_erase_community", a, server.base_url, "old");
      setStruct(driver, "user_groups_set_community", b, { ...server, room: `new${cast}` });
      driver.merge(a, [pushAs(b, "2")]);
      return contentsOf(driver, "UserGroups", a).map(({ room }: any) => room);
    });
    expect(rooms).toEqual(new Set(["new"]));
  });

  test("an admin's dump that is opened without the secret key does not go back to an older message", () => {
    const [admin] = admins(0, 1);
    const [old] = ["one", "two"].map((label) => (add(admin, label), pushAs(admin, label)));
    const reopened = [0, SOUND_MERGE].map((options) => {
      const member = driver.open("GroupMembers", group, { admin: false, key: KEY, dump: driver.dump(admin) });
      driver.call("covey_config_set_options", member, options);
      driver.merge(member, [old]);
      return names(member);
    });
    expect(reopened).toEqual([["one"], ["one", "two"]]);
  });
});

describe("multipart", () => {
  const random = seededRandom("parts");
  const body = configMessage(1, { a: random.bytes(300) });
  const part = (index: number, chunk: Uint8Array, count = 3, rest: any[] = []) =>
    forged(concat("m", bencode([hash(body), Uint8Array.of(index), Uint8Array.of(count), chunk, ...rest])));
  const parts = range(3, (i): [string, Uint8Array] => [`p${i}`, part(i, body.subarray(i * 120, i * 120 + 120))]);
  const holding = (size: number) =>
    driver.open("Contacts", alice, { dump: dumpOf(configMessage(1, { a: random.bytes(size) })) });

  test("a push is wrapped, then bare, then in parts, then refused, as it grows", () => {
    const sizes = (size: number) => driver.push(holding(size))?.messages.map(({ length }) => length);
    expect(sizes(70_000)![0]).toBeGreaterThan(71_680);
    expect([sizes(76_000), sizes(77_000), sizes(315_000)]).toEqual([
      [76_800],
      [76_800, 5260],
      [76_800, 76_800, 76_800, 76_800, 10_650],
    ]);
    const huge = holding(5_000_000);
    expect([driver.push(huge), driver.lastError(huge)]).toEqual([undefined, expect.stringMatching(/5,000,000/)]);
  });

  test("parts come in any order, twice, and across dumps", () => {
    let config = driver.open("Contacts", alice);
    for (const next of [parts[2], parts[2], parts[0]]) {
      expect(driver.merge(config, [next])).toEqual([next[0]]);
      config = driver.open("Contacts", alice, { dump: driver.dump(config) });
    }
    expect([driver.strings("config_active_hashes", config), driver.strings("config_curr_hashes", config)]).toEqual([
      ["p0", "p2"],
      [],
    ]);
    driver.merge(config, [parts[1]]);
    const finished = {
      "(": ["p0", "p1", "p2"],
      $: latin1(body),
      "*": { [latin1(hash(body))]: { "#": 0, T: driver.now + 14 * DAY } },
    };
    config = driver.open("Contacts", alice, { dump: driver.dump(config) });
    expect([driver.merge(config, [parts[0]]), driver.call("config_needs_dump", config)]).toEqual([["p0"], 0]);
    expect(stateOf(config)).toEqual({ ...stateOf(config), ...finished });
  });

  test("an incomplete set expires after a week", () => {
    const config = driver.open("Contacts", alice);
    driver.merge(config, [parts[0]]);
    driver.now += 7 * DAY - 1;
    expect(driver.strings("config_active_hashes", config)).toEqual(["p0"]);
    driver.now += 1;
    expect([driver.strings("config_active_hashes", config), stateOf(config)["*"]]).toEqual([[], {}]);
  });

  test("a wrong part does not keep the right ones out", () => {
    const config = driver.open("Contacts", alice);
    expect(driver.merge(config, [parts[0], parts[1], ["wrong", part(2, utf8("wrong"))]])).toEqual(["p0", "p1"]);
    driver.merge(config, parts);
    expect(stateOf(config).$).toBe(latin1(body));
  });

  test("malformed parts are refused", () => {
    const chunk = utf8("x");
    const bad = [
      part(0, chunk, 1),
      part(3, chunk),
      part(1, new Uint8Array()),
      part(1, chunk, 3, ["fifth"]),
      part(1, chunk, 4),
      part(1, new Uint8Array(76_800)),
    ];
    expect(driver.merge(driver.open("Contacts", alice), [parts[0], ...bad.map((data): any => ["bad", data])])).toEqual([
      "p0",
    ]);
  });
});
