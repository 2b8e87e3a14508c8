// Recorded results of libsession-util, all but the scenarios.
import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import vectors from "./fixtures/vectors.json" with { type: "json" };
import { bdecode, fromLatin1, hex, unhex, utf8 } from "./support/bytes.js";
import { setStruct } from "./support/contents.js";
import { Driver, Out } from "./support/driver.js";
import { decompress, keyPair, open, sodium } from "./support/forge.js";

const sha256 = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");
const pairOf = (seed: string) => keyPair(unhex(seed));
const anyone = keyPair("anyone");

function plaintextOf({ hex: digits, text, xorshift: x, length, words }: any) {
  if (x === undefined) return digits === undefined ? utf8(text) : unhex(digits);
  const bytes: number[] = [];
  while (bytes.length < length) {
    x ^= x << 13;
    x ^= x >>> 17;
    x = (x ^ (x << 5)) >>> 0;
    bytes.push(...(words ? utf8(`${words[x % words.length]} `) : [x & 255]));
  }
  return Uint8Array.from(bytes.slice(0, length));
}

describe.each(["release", "checked"] as const)("%s build", async (build) => {
  const driver = await Driver.load(build);
  const groupOf = (vector: any, user = anyone, admin = false) =>
    driver.openGroup(user, pairOf(vector.group_seed), {
      admin,
      dump: vector.keys_dump ? unhex(vector.keys_dump) : undefined,
    });

  function checkReaders({ group_seed, message, readers }: any) {
    for (const { seed, admin, keys } of readers) {
      const reader = groupOf({ group_seed }, pairOf(seed), admin);
      expect(driver.load(reader, "message", unhex(message), vectors.meta.now_ms)).toBe(true);
      expect(driver.keysOf(reader.keys).map(hex)).toEqual(keys);
    }
  }

  test.each(vectors.identities)("identity %#", (vector) => {
    const secretKey = driver.fill(64, "covey_secret_key_from_seed", unhex(vector.seed))!;
    expect(hex(secretKey)).toBe(vector.seed + vector.ed25519_pubkey);
    expect(new Out(driver.fill(67, "covey_session_id", secretKey.subarray(32))!).text).toBe(vector.session_id);
    const box = sodium.crypto_box_seal("hi", sodium.crypto_scalarmult_base(unhex(vector.x25519_secret)));
    expect(driver.take("covey_open_sealed", unhex(vector.seed), box, box.length)).toEqual(utf8("hi"));
  });

  test.each(vectors.rekeys)("rekey: $name", (vector) => {
    const admin = groupOf(vector, pairOf(vector.admin_seed), true);
    for (const session_id of vector.members) setStruct(driver, "groups_members_set", admin.members, { session_id });
    expect(hex(driver.rekey(admin)!)).toBe(vector.message);
    expect(hex(driver.rekey(admin)!), "again, from the cache").toBe(vector.message);
    expect(hex(driver.keysOf(admin.keys)[0])).toBe(vector.key);
    driver.load(admin, "own", unhex(vector.message));
    expect(driver.call("groups_keys_current_generation", admin.keys)).toBe(vector.generation);
    checkReaders(vector);
  });

  test.each(vectors.supplements)("supplement: $name", (vector) => {
    const { keys } = groupOf(vector, pairOf(vector.admin_seed), true);
    expect(hex(driver.take("groups_keys_key_supplement", keys, vector.ids, vector.ids.length)!)).toBe(vector.message);
    checkReaders(vector);
  });

  test.each(vectors.bad_key_messages)("bad key message: $name", (vector) => {
    for (const admin of [true, false]) {
      const group = groupOf(vector, pairOf(vector.user_seed), admin);
      expect(driver.load(group, "bad", unhex(vector.message))).toBe(false);
      expect(driver.lastError(group.keys)).toMatch(/key message/);
    }
  });

  test.each(vectors.messages)("message: $name", (vector) => {
    const [plaintext, { keys }] = [plaintextOf(vector.plaintext), groupOf(vector, pairOf(vector.sender_seed))];
    expect(sha256(plaintext)).toBe(vector.plaintext_sha256);
    driver.random = (target) => target.set(unhex(vector.nonce));
    const sealed = driver.take(
      "covey_groups_keys_encrypt_message",
      keys,
      plaintext,
      plaintext.length,
      null,
      vector.compress,
      vector.padding,
    )!;
    const { z: frame } = bdecode(open(unhex(vector.key), sealed.subarray(0, 24), sealed.subarray(24)));
    if (frame) expect(sha256(decompress(fromLatin1(frame)))).toBe(vector.plaintext_sha256);
    else
      expect([vector.compressed, sha256(sealed)]).toEqual([
        false,
        vector.ciphertext_sha256 ?? sha256(unhex(vector.ciphertext!)),
      ]);
    for (const message of vector.ciphertext ? [sealed, unhex(vector.ciphertext)] : [sealed]) {
      const opened = driver.decrypt(groupOf(vector).keys, message)!;
      expect([opened.sender, sha256(opened.plaintext)]).toEqual([vector.session_id, vector.plaintext_sha256]);
    }
  });

  test.each(vectors.bad_messages)("bad message: $name", (vector) => {
    const { keys } = groupOf(vector);
    expect(driver.decrypt(keys, unhex(vector.ciphertext))).toBeUndefined();
    expect(driver.lastError(keys)).toMatch(/message/);
  });

  test.each(vectors.subaccounts)("subaccount %#", (vector) => {
    const [member, authData, message] = [
      pairOf(vector.member_seed),
      unhex(vector.auth_data),
      utf8(vector.message_text),
    ];
    const grant = [groupOf(vector, anyone, true).keys, vector.session_id, vector.write, vector.del];
    expect(hex(driver.fill(36, "groups_keys_swarm_subaccount_token_flags", ...grant)!)).toBe(vector.token);
    expect(driver.fill(100, "groups_keys_swarm_make_subaccount_flags", ...grant)).toEqual(authData);
    for (const [needs, expected] of Object.entries(vector.verifies)) {
      const verify = ({ secretKey }: any) =>
        driver.call(
          "groups_keys_swarm_verify_subaccount_flags",
          vector.group_id,
          secretKey,
          authData,
          needs.includes("write"),
          needs.includes("del"),
        );
      expect([verify(member), verify(pairOf(vector.stranger_seed))]).toEqual([Number(expected), 0]);
    }
    expect(driver.call("groups_keys_swarm_verify_subaccount", vector.group_id, member.secretKey, authData)).toBe(
      Number(vector.write),
    );
    const outs = [new Out(49), new Out(89), new Out(89)];
    driver.call(
      "groups_keys_swarm_subaccount_sign",
      groupOf(vector, member).keys,
      message,
      message.length,
      authData,
      ...outs,
    );
    expect(outs.map(({ text }) => text)).toEqual([vector.subaccount, vector.subaccount_sig, vector.signature]);
  });

  test.each(vectors.config_encrypt)("config cipher %#", ({ key, domain, plaintext, ciphertext }) => {
    const crypt = (name: string, input: string) => {
      const length = new Out(4);
      const output = driver.takeBlock(
        driver.call(name, unhex(input), input.length / 2, unhex(key), domain, length),
        length.word,
      );
      return output ? hex(output) : null;
    };
    expect(crypt("config_encrypt", plaintext)).toBe(ciphertext);
    if (ciphertext) expect(crypt("config_decrypt", ciphertext)).toBe(plaintext);
  });

  test.each(vectors.padded_sizes)("padding of $size + $overhead", ({ size, overhead, padded }) => {
    expect(driver.call("config_padded_size", size, overhead)).toBe(padded);
  });

  test.each(vectors.community_urls)("community URL $url", (vector) => {
    const [base, room, key, hasKey, made] = [268, 65, 32, 1, 411].map((size) => new Out(size));
    expect(driver.call("community_parse_full_url", vector.url, base, room, key)).toBe(Number(vector.full_ok));
    expect(driver.call("community_parse_partial_url", vector.url, base, room, key, hasKey)).toBe(
      Number(vector.partial_ok),
    );
    if (!vector.partial_ok) return;
    expect([base.text, room.text, hasKey.bytes[0] ? hex(key.bytes) : null]).toEqual([
      vector.base_url,
      vector.room,
      vector.pubkey,
    ]);
    driver.call("community_make_full_url", base, room, key, made);
    if (vector.pubkey) expect(made.text).toBe(vector.made);
  });

  const textOf = (name: string, ...args: any[]) => {
    const out = new Out(268);
    return driver.call(name, ...args, out) ? out.text : null;
  };

  test.each(vectors.canonical_urls)("canonical URL $input", ({ input, output }) => {
    expect(textOf("covey_community_canonical_url", input)).toBe(output);
  });

  test.each(vectors.canonical_rooms)("canonical room $input", ({ input, output }) => {
    expect(textOf("covey_community_canonical_room", input)).toBe(output);
  });

  test.each(vectors.pubkey_encodings)("key encodings %#", ({ hex: digits, base32z, base64 }) => {
    // libsession documents base64 with no padding, and gives it with.
    const encoded = [0, 1, 2].map((encoding) => textOf("covey_community_encode_pubkey", unhex(digits), encoding));
    expect(encoded).toEqual([digits, base32z, base64.slice(0, 43)]);
    for (const text of [...encoded, base64])
      expect(driver.fill(32, "covey_community_decode_pubkey", text)).toEqual(unhex(digits));
  });
});
