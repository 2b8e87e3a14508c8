// Mutations are encrypted and signed again, so that they reach the parsers. The checked build traps on any access out
// of bounds, and must give the same results as the optimised one.
import { fuzzRuns, fuzzSeed, type Random, seededRandom } from "@covey/testing";
import { expect, test } from "vitest";
import { bdecode, bencode, concat, hex, latin1, range, utf8 } from "./support/bytes.js";
import { contentsOf, setStruct } from "./support/contents.js";
import { KEY_DUMPS, MESSAGES, URLS } from "./support/corpus.js";
import { CONFIG_TYPES, type ConfigType, Driver, Out } from "./support/driver.js";
import * as forge from "./support/forge.js";
import { mutateBencode, mutateBytes } from "./support/mutate.js";
import { chatText, mixedData, roster } from "./support/samples.js";

const [alice, bob, group] = ["alice", "bob", "group"].map(forge.keyPair);
const KEY = alice.seed;
const same = (a: Uint8Array, b: Uint8Array) => Buffer.compare(a, b) === 0;

function must(condition: unknown, what: string) {
  if (!condition) throw new Error(what);
}

/** `use` returns what it saw, or nothing if the input was refused. Some inputs must go each way. */
function fuzz<Input>(
  name: string,
  quick: number,
  make: (random: Random) => Input,
  use: (driver: Driver, input: Input) => unknown,
  optimised: "release" | "probe" = "release",
) {
  const runs = fuzzRuns(quick);
  test(`${name}: ${runs} inputs`, { timeout: 0 }, async () => {
    const [random, drivers] = [
      seededRandom(`${fuzzSeed()} ${name}`),
      [await Driver.load(optimised), await Driver.load("checked")],
    ];
    let accepted = 0;
    for (let run = 0; run < runs; run++) {
      const input = make(random);
      try {
        const [first, second] = drivers.map((driver) => use(driver, input));
        must(first instanceof Uint8Array ? same(first, second as Uint8Array) : first === second, "The builds disagree");
        if (first !== undefined) accepted++;
      } catch (cause) {
        throw new Error(
          `Run ${run}: ${JSON.stringify(input, (_, value) => (value instanceof Uint8Array ? hex(value) : value))}`,
          { cause },
        );
      }
      if (run % 5000 === 0) await new Promise(setImmediate);
    }
    expect(accepted / runs).toBeGreaterThan(0.01);
    expect(accepted).toBeLessThan(runs);
    for (const { core } of drivers) expect(core.memory.buffer.byteLength).toBeLessThan(128 << 20);
  });
}

const ownerOf = (type: ConfigType) => (type.startsWith("Group") ? group : alice);

/** Whatever a config has taken in, it can be read, changed and dumped, and the dump opens again. */
function exercise(driver: Driver, type: ConfigType, config: number) {
  const contents = JSON.stringify(contentsOf(driver, type, config));
  if (type === "GroupMembers") setStruct(driver, "groups_members_set", config, { session_id: bob.sessionId });
  if (type === "UserGroups")
    setStruct(driver, "user_groups_set_community", config, { base_url: "https://chat.example.org", room: "HillWalks" });
  if (type === "ConvoInfoVolatile") driver.call("covey_convo_info_volatile_prune_stale", config, 0n);
  const dump = driver.dump(config);
  const copy = driver.open(type, ownerOf(type), { dump });
  must(copy, "The dump does not open");
  driver.core.config_free(copy);
  return contents + latin1(dump);
}

function mergeInto(driver: Driver, type: ConfigType, held: Uint8Array, messages: Uint8Array[], options = 0) {
  const config = driver.open(type, ownerOf(type), { dump: forge.dumpOf(held), key: KEY });
  driver.call("covey_config_set_options", config, options);
  const accepted = driver.merge(
    config,
    messages.map((data, i) => [`m${i}`, data]),
  )!;
  if (accepted.length === 0)
    must(bdecode(driver.dump(config)).$ === latin1(held), "A refused message changed the config");
  const seen = accepted.length > 0 ? exercise(driver, type, config) : undefined;
  driver.core.config_free(config);
  return seen;
}

const BLANK = forge.configMessage(0, {});
const samples = seededRandom("samples");

const FRAMES = [1, 3, 9, 19].flatMap((level) =>
  [
    chatText(samples, 200),
    chatText(samples, 1500),
    roster(samples, 12),
    mixedData(samples, 800),
    mixedData(samples, 6000),
  ].map((data) => forge.compress(data, level)),
);
/** Without its size, a frame may come to any length, and so fewer mutations are caught early. */
const withoutSize = (frame: Uint8Array) =>
  concat(frame.subarray(0, 4), "\x00\x58", frame.subarray(frame[4] >> 6 ? 7 : 6));
FRAMES.push(...FRAMES.map(withoutSize), concat(FRAMES[0], "\x50\x2a\x4d\x18\x01\0\0\0x", FRAMES[1]));

fuzz(
  "zstd frames",
  12_000,
  (random) => mutateBytes(random, random.pick(FRAMES)),
  (driver, frame) => driver.take("probe_decompress", frame, frame.length, 300_000),
  "probe",
);

fuzz(
  "zstd round trips",
  600,
  (random) => mixedData(random, Math.floor(random() ** 6 * 20_000)),
  (driver, data) => {
    const frame = driver.take("probe_compress", data, data.length)!;
    must(same(driver.take("probe_decompress", frame, frame.length, data.length)!, data), "We misread our frame");
    must(data.length === 0 || same(forge.decompress(frame), data), "libzstd misreads our frame");
    return frame.length < data.length ? frame : undefined;
  },
  "probe",
);

fuzz(
  "config messages",
  1200,
  (random) => {
    const type = random.pick(CONFIG_TYPES);
    const messages = range(random.pick([1, 1, 2]), () => {
      const mutated = mutateBencode(random, random.pick(MESSAGES[type]));
      const plain = type.startsWith("Group") ? forge.signDict(mutated, group) : mutated;
      return forge.encryptConfig(random.chance(0.2) ? concat("\0z", forge.compress(plain)) : plain, KEY, type);
    });
    return { type, held: random.pick(MESSAGES[type]), messages, options: random.int(2) };
  },
  (driver, { type, held, messages, options }) => mergeInto(driver, type, held, messages, options),
);

const BARE = forge.encryptConfig(MESSAGES.Contacts[0], KEY, "Contacts");
const CONTENT = forge.wrapperContent(BARE, 2);
const WRAPPED = forge.wrapContent(CONTENT, alice);

fuzz(
  "protobuf wrappers",
  600,
  (random) =>
    random.chance(0.5) ? mutateBytes(random, WRAPPED) : forge.wrapContent(mutateBytes(random, CONTENT), alice),
  (driver, message) => mergeInto(driver, "Contacts", BLANK, [message]),
);

const WHOLE = forge.signDict(MESSAGES.GroupInfo[0], group);
const PARTS = [WHOLE.subarray(0, 50), WHOLE.subarray(50)].map((chunk, i) =>
  bencode([forge.hash(WHOLE), Uint8Array.of(i), "\x02", chunk]),
);

fuzz(
  "parts",
  800,
  (random) =>
    [random.pick(PARTS), random.pick(PARTS)]
      .map((part, i) => (i || random.chance(0.5) ? mutateBencode(random, part) : part))
      .map((part) => forge.encryptConfig(concat("m", part), KEY, "GroupInfo")),
  (driver, parts) => mergeInto(driver, "GroupInfo", BLANK, parts),
);

const EXPIRY = Date.UTC(2027, 0);
const DUMP_REST = {
  "(": ["current"],
  ")": ["old", "older"],
  "*": {
    ["a".repeat(32)]: { "#": 3, T: EXPIRY, p: [{ "#": 1, M: "part", d: "chunk" }] },
    ["b".repeat(32)]: { "#": 0, T: EXPIRY },
  },
  "+": { pending_send_ids: [bob.sessionId] },
};

fuzz(
  "config dumps",
  5000,
  (random) => {
    const [type, inside] = [random.pick(CONFIG_TYPES), random.chance(0.6)];
    const message = random.pick(MESSAGES[type]);
    const dump = forge.dumpOf(inside ? mutateBencode(random, message) : message, { ...DUMP_REST, "!": random.int(3) });
    return { type, dump: inside ? dump : mutateBencode(random, dump) };
  },
  (driver, { type, dump }) => {
    const config = driver.open(type, ownerOf(type), { dump });
    const seen = config ? exercise(driver, type, config) : undefined;
    driver.core.config_free(config);
    return seen;
  },
);

function withKeys(driver: Driver, admin: boolean, dump: Uint8Array, use: (side: any) => boolean) {
  const side = driver.openGroup(bob, group, { admin, dump });
  const after = side.keys && use(side) ? driver.take("groups_keys_dump", side.keys) : undefined;
  driver.closeGroup(side);
  const copy = after && driver.openGroup(bob, group, { dump: after });
  if (copy) driver.closeGroup(copy);
  must(!copy || copy.keys, "The dump does not open");
  return after;
}

fuzz(
  "key dumps",
  3000,
  (random) => mutateBencode(random, random.pick(KEY_DUMPS)),
  (driver, dump) => withKeys(driver, false, dump, () => true),
);

const NONCE = new Uint8Array(24);
const [HELD, BOBS_KEY] = [forge.keysDump(KEY, bob.seed), forge.memberKey(group, bob)];
const KEY_LIST = bencode(range(3, (g) => ({ g, k: samples.bytes(32), t: g * 4e9 })));
const supplement = (list: Uint8Array) =>
  bencode({ "#": NONCE, "+": [samples.bytes(70), forge.seal(BOBS_KEY, NONCE, list)], G: 2 });
const REKEY = bencode({
  "#": NONCE,
  G: 2,
  K: forge.seal(forge.hash(group.seed, 32, "SessionGroupKeyAdminKey"), NONCE, group.publicKey),
  k: range(45, () => forge.seal(BOBS_KEY, NONCE, group.publicKey)),
});

fuzz(
  "key messages",
  700,
  (random) => {
    const body = random.chance(0.4)
      ? supplement(mutateBencode(random, KEY_LIST))
      : mutateBencode(random, random.pick([REKEY, supplement(KEY_LIST)]));
    return { message: forge.signDict(body, group), admin: random.chance(0.3) };
  },
  (driver, { message, admin }) =>
    withKeys(driver, admin, HELD, (side) => {
      if (driver.load(side, "k", message)) return true;
      must(same(driver.take("groups_keys_dump", side.keys)!, HELD), "A refused message changed the keys");
      return false;
    }),
);

const BODIES = [
  forge.groupMessageBody(utf8("Saturday?"), alice, group),
  forge.groupMessageBody(FRAMES[0], alice, group, "z"),
];

fuzz(
  "group messages",
  2500,
  (random) => {
    const body = random.chance(0.3)
      ? forge.groupMessageBody(mutateBytes(random, random.pick(FRAMES)), alice, group, "z")
      : mutateBencode(random, random.pick(BODIES));
    return forge.sealGroupMessage(concat(body, new Uint8Array(random.int(3))), KEY);
  },
  (driver, message) => {
    const side = driver.openGroup(bob, group, { dump: HELD });
    const opened = driver.decrypt(side.keys, message);
    must(!opened || opened.sender === alice.sessionId, "A forged author was accepted");
    driver.closeGroup(side);
    return opened?.plaintext;
  },
);

fuzz(
  "community URLs",
  8000,
  (random) => concat(mutateBytes(random, utf8(random.pick(URLS))), "\0"),
  (driver, url) => {
    const [base, room, key, again] = [268, 65, 32, 268].map((size) => new Out(size));
    if (!driver.call("community_parse_partial_url", url, base, room, key, null)) return undefined;
    must(
      driver.call("covey_community_canonical_url", base, again) && again.text === base.text,
      "The base is not canonical",
    );
    return concat(base.bytes, room.bytes, key.bytes);
  },
);
