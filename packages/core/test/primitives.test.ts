import { createCipheriv } from "node:crypto";
import { seededRandom } from "@covey/testing";
import { describe, expect, test } from "vitest";
import { concat, hex, range, unhex, utf8 } from "./support/bytes.js";
import { Driver, Out } from "./support/driver.js";
import { keyPair, keysDump, open, seal, sealGroupMessage, groupMessageBody, sodium } from "./support/forge.js";

const LENGTHS = [...range(300, (i) => i), 511, 512, 513, 1023, 1024, 1025, 4096, 65_537];
const P = 2n ** 255n - 19n;
const L = 2n ** 252n + 27742317777372353535851937790883648493n;
const toBytes = (value: bigint) => unhex(value.toString(16).padStart(64, "0")).reverse();
const toNumber = (bytes: Uint8Array) => BigInt(`0x${hex(bytes.toReversed())}`);

const ORDER_8 = unhex("26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05");
/** Each multiple of a point of order 8, from the neutral point up. */
const TORSION = range(7, () => 0).reduce(
  (found) => [...found, sodium.crypto_core_ed25519_add(found.at(-1)!, ORDER_8)],
  [toBytes(1n)] as Uint8Array[],
);

function attempt<T>(action: () => T) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

describe.each(["probe", "checked"] as const)("%s build agrees with libsodium", async (build) => {
  const driver = await Driver.load(build);
  const random = seededRandom(build);
  const verify = (key: Uint8Array, message: Uint8Array, signature: Uint8Array) =>
    driver.call("covey_verify", key, message, message.length, signature) === 1;

  test("SHA-512, BLAKE2b, ChaCha20 and Poly1305", () => {
    for (const length of LENGTHS) {
      const [data, key, nonce] = [random.bytes(length), random.bytes(32), random.bytes(12)];
      expect(driver.fill(64, "probe_sha512", data, length)).toEqual(sodium.crypto_hash_sha512(data));
      const [digest, hashKey] = [new Out(1 + random.int(64)), random.bytes(random.pick([0, 1, 32, 64]))];
      driver.call("covey_hash", data, length, hashKey, hashKey.length, digest, digest.bytes.length);
      expect(digest.bytes).toEqual(
        sodium.crypto_generichash(digest.bytes.length, data, hashKey.length > 0 ? hashKey : null),
      );
      const stream = createCipheriv("chacha20", key, concat(new Uint8Array(4), nonce)).update(data);
      expect(hex(driver.fill(length, "probe_chacha20", key, nonce, data, length)!)).toBe(hex(stream));
      expect(driver.fill(16, "probe_poly1305", key, data, length)).toEqual(sodium.crypto_onetimeauth(data, key));
    }
  });

  test("Poly1305 where its sum is near the modulus", () => {
    for (const r of [1n, 2n, 2n ** 128n - 1n]) {
      for (const length of [16, 32, 48, 64, 256, 1024]) {
        for (let first = 240; first < 256; first++) {
          const [key, data] = [
            toBytes(r + ((2n ** 128n - 1n) << 128n)),
            new Uint8Array(length).fill(255, 1).fill(first, 0, 1),
          ];
          expect(driver.fill(16, "probe_poly1305", key, data, length)).toEqual(sodium.crypto_onetimeauth(data, key));
        }
      }
    }
  });

  test("XChaCha20-Poly1305, both ways, and it refuses any altered byte", () => {
    for (const length of LENGTHS) {
      const [data, key, nonce] = [random.bytes(length), random.bytes(32), random.bytes(24)];
      const ours = driver.take("covey_encrypt", key, data, length)!;
      expect(hex(open(key, ours.subarray(0, 24), ours.subarray(24)))).toBe(hex(data));
      const theirs = concat(nonce, seal(key, nonce, data));
      expect(hex(driver.take("covey_decrypt", key, theirs, theirs.length)!)).toBe(hex(data));
      theirs[random.int(theirs.length)] ^= 1 << random.int(8);
      expect(driver.take("covey_decrypt", key, theirs, theirs.length)).toBeUndefined();
    }
  });

  test("Ed25519 keys and signatures, and sealed boxes", () => {
    for (const length of LENGTHS.filter((length) => length < 2000)) {
      const [pair, data] = [keyPair(random.bytes(32)), random.bytes(length)];
      expect(driver.fill(64, "covey_secret_key_from_seed", pair.seed)).toEqual(pair.secretKey);
      const signature = driver.fill(64, "covey_sign", pair.secretKey, data, length)!;
      expect(signature).toEqual(sodium.crypto_sign_detached(data, pair.secretKey));
      expect(verify(pair.publicKey, data, signature)).toBe(true);
      signature[random.int(64)] ^= 1 << random.int(8);
      expect(verify(pair.publicKey, data, signature)).toBe(false);

      const secret = sodium.crypto_sign_ed25519_sk_to_curve25519(pair.secretKey);
      expect(
        sodium.crypto_box_seal_open(driver.take("covey_seal", pair.publicKey, data, length)!, pair.exchangeKey, secret),
      ).toEqual(data);
      expect(
        driver.take("covey_open_sealed", pair.seed, sodium.crypto_box_seal(data, pair.exchangeKey), length + 48),
      ).toEqual(data);
    }
  });

  test("X25519 in batches of every size, with points of small order and at the field's edge", () => {
    const edges = [0n, 1n, 2n, P - 1n, P, P + 1n, P + 2n, 2n ** 255n - 1n, 2n ** 256n - 1n].map(toBytes);
    edges.push(unhex("e0eb7a7c3b41b8ae1656e3faf19fc46ada098deb9c32b1fd866205165f49b800"));
    for (let count = 1; count < 30; count++) {
      const secret = random.pick([
        random.bytes(32),
        random.bytes(32),
        new Uint8Array(32),
        new Uint8Array(32).fill(255),
      ]);
      const points = range(count, () => (random.chance(0.3) ? random.pick(edges) : random.bytes(32)));
      const expected = points.map(
        (point) => attempt(() => sodium.crypto_scalarmult(secret, point)) ?? new Uint8Array(32),
      );
      expect(hex(driver.fill(count * 32, "probe_x25519", secret, concat(...points), count)!)).toBe(
        hex(concat(...expected)),
      );
    }
  });

  /** Signs with the secret scalar of `pair` for a public key and a commitment that may have a part of small order. */
  function oddSignature(pair: any, publicKey: Uint8Array, message: Uint8Array, torsion: Uint8Array, nonce: bigint) {
    const commitment = nonce
      ? sodium.crypto_core_ed25519_add(sodium.crypto_scalarmult_ed25519_base_noclamp(toBytes(nonce)), torsion)
      : torsion;
    const challenge = toNumber(sodium.crypto_hash_sha512(concat(commitment, publicKey, message))) % L;
    return concat(
      commitment,
      toBytes((nonce + challenge * toNumber(sodium.crypto_sign_ed25519_sk_to_curve25519(pair.secretKey))) % L),
    );
  }

  test("the very same signatures are accepted", () => {
    const outcomes = new Set();
    for (let i = 0; i < 600; i++) {
      const [pair, message] = [keyPair(random.bytes(32)), random.bytes(8)];
      const publicKey = random.chance(0.1)
        ? random.pick([...TORSION, toBytes(P), toBytes(P + 1n)])
        : sodium.crypto_core_ed25519_add(pair.publicKey, random.pick(TORSION));
      const signature = oddSignature(
        pair,
        publicKey,
        message,
        random.pick(TORSION),
        random.chance(0.2) ? 0n : toNumber(random.bytes(31)),
      );
      if (random.chance(0.2)) signature.set(toBytes(toNumber(signature.subarray(32)) + L), 32);
      const expected = sodium.crypto_sign_verify_detached(signature, message, publicKey);
      expect(verify(publicKey, message, signature), `case ${i}`).toBe(expected);
      outcomes.add(expected);
    }
    expect(outcomes.size).toBe(2);
  });

  test("a public key is proper if its order is L or 2L, as in libsodium 1.0.18", () => {
    const isProper = (key: Uint8Array) => driver.fill(67, "covey_session_id", key) !== undefined;
    for (let i = 0; i < 40; i++) {
      const { publicKey } = keyPair(random.bytes(32));
      expect(TORSION.map((point) => isProper(sodium.crypto_core_ed25519_add(publicKey, point)))).toEqual(
        range(8, (i) => i % 4 === 0),
      );
    }
    expect([...TORSION, toBytes(P), toBytes(P + 1n), toBytes(2n)].filter(isProper)).toEqual([]);
  });

  test("a sender's signatures are judged the same before and after the sender gets a table", () => {
    const [group, key, author] = [keyPair("group"), random.bytes(32), keyPair("author")];
    const { keys } = driver.openGroup(author, group, { dump: keysDump(key) });
    const twisted = { ...author, publicKey: sodium.crypto_core_ed25519_add(author.publicKey, TORSION[4]) };
    for (let i = 0; i < 300; i++) {
      const [sender, text] = [i % 2 ? author : twisted, utf8(`message ${i}`)];
      const signed = concat(text, group.publicKey);
      const signature = oddSignature(
        author,
        sender.publicKey,
        signed,
        random.pick([TORSION[0], TORSION[0], TORSION[4], TORSION[1]]),
        toNumber(random.bytes(31)),
      );
      const body = groupMessageBody(text, sender, group);
      body.set(signature, body.length - 65);
      const expected = sodium.crypto_sign_verify_detached(signature, signed, sender.publicKey);
      expect(driver.decrypt(keys, sealGroupMessage(body, key))?.plaintext, `message ${i}`).toEqual(
        expected ? text : undefined,
      );
    }
  });
});
