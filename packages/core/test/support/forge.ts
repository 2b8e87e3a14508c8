// The formats again, on libsodium and libzstd: to look inside what the core makes, and to make what it never would.
import * as zstd from "@bokuweb/zstd-wasm";
import sodium from "libsodium-wrappers-sumo";
import { bencode, concat, hex, latin1, utf8 } from "./bytes.js";

await Promise.all([sodium.ready, zstd.init()]);
export { sodium };

export const compress = (bytes: Uint8Array, level = 1) => zstd.compress(bytes, level);
export const decompress = (frame: Uint8Array) => zstd.decompress(frame);

export const hash = (message: Uint8Array, length = 32, key?: string) =>
  sodium.crypto_generichash(length, message, key ? utf8(key) : null);

export function keyPair(seed: Uint8Array | string) {
  const { publicKey, privateKey } = sodium.crypto_sign_seed_keypair(typeof seed === "string" ? hash(utf8(seed)) : seed);
  const exchangeKey = sodium.crypto_sign_ed25519_pk_to_curve25519(publicKey);
  return {
    seed: privateKey.slice(0, 32),
    publicKey,
    secretKey: privateKey,
    exchangeKey,
    sessionId: `05${hex(exchangeKey)}`,
    groupId: `03${hex(publicKey)}`,
  };
}
export type KeyPair = ReturnType<typeof keyPair>;

export const domainOf = (type: string) => type.replace(/^Group(?=Info|Members)/, "groups::");

export const seal = (key: Uint8Array, nonce: Uint8Array, message: Uint8Array) =>
  sodium.crypto_aead_xchacha20poly1305_ietf_encrypt(message, null, null, nonce, key);
export const open = (key: Uint8Array, nonce: Uint8Array, box: Uint8Array) =>
  sodium.crypto_aead_xchacha20poly1305_ietf_decrypt(null, box, null, nonce, key);

function configKey(key: Uint8Array, length: number, type: string) {
  const size = Buffer.alloc(8);
  size.writeBigUInt64BE(BigInt(length));
  return hash(concat(key, size, domainOf(type)));
}

export function encryptConfig(body: Uint8Array, key: Uint8Array, type: string) {
  const nonce = hash(body, 24, `libsessionutil-config-encrypted-${domainOf(type)}`);
  return concat(seal(configKey(key, body.length, type), nonce, body), nonce);
}

export const decryptConfig = (sealed: Uint8Array, key: Uint8Array, type: string) =>
  open(configKey(key, sealed.length - 40, type), sealed.subarray(-24), sealed.subarray(0, -24));

/** Strips the padding and decompresses. */
export function unpackBody(body: Uint8Array) {
  const packed = body.subarray(body.findIndex(Boolean));
  const compressed = latin1(packed.subarray(0, 1)) === "z";
  return { compressed, plain: new Uint8Array(compressed ? decompress(packed.subarray(1)) : packed) };
}

/** The bytes of the first field with this number, in a protobuf message of varints and bytes. */
function field(message: Uint8Array, wanted: number): Uint8Array {
  let position = 0;
  const varint = (): number =>
    message[position] < 128 ? message[position++] : message[position++] - 128 + 128 * varint();
  while (position < message.length) {
    const [tag, value] = [varint(), varint()];
    if (tag % 8 === 2 && tag >> 3 === wanted) return message.subarray(position, position + value);
    if (tag % 8 === 2) position += value;
  }
  throw new Error(`There is no field ${wanted}`);
}

export const varint = (value: number): Uint8Array =>
  value < 128 ? Uint8Array.of(value) : concat(Uint8Array.of((value % 128) + 128), varint(Math.floor(value / 128)));
const delimited = (tag: string, bytes: Uint8Array) => concat(tag, varint(bytes.length), bytes);

export function unwrap(message: Uint8Array, user: KeyPair) {
  const box = field(field(field(message, 2), 3), 8);
  const signed = sodium.crypto_box_seal_open(
    box,
    user.exchangeKey,
    sodium.crypto_sign_ed25519_sk_to_curve25519(user.secretKey),
  );
  return field(field(signed, 11), 3);
}

export const wrapperContent = (encrypted: Uint8Array, kind: number) =>
  concat(delimited("\x5a", concat("\x08", varint(kind), "\x10\x01", delimited("\x1a", encrypted))), "\x80");

export function wrapContent(content: Uint8Array, user: KeyPair, signer = user) {
  const signature = sodium.crypto_sign_detached(concat(content, signer.publicKey, user.exchangeKey), signer.secretKey);
  const box = sodium.crypto_box_seal(concat(content, signer.publicKey, signature), user.exchangeKey);
  const envelope = concat("\x08\x06\x28\x01", delimited("\x42", box));
  return concat("\x08\x01", delimited("\x12", concat("\x0a\x00\x12\x00", delimited("\x1a", envelope), "\x20\x00")));
}

/** Adds "~" to an encoded dict. */
export function signDict(dict: Uint8Array, signer: KeyPair) {
  const signed = dict.subarray(0, -1);
  return concat(signed, "1:~64:", sodium.crypto_sign_detached(signed, signer.secretKey), "e");
}

export const configMessage = (seqno: number | bigint, data: any, rest = {}) =>
  bencode({ "#": seqno, "&": data, "<": [], "=": {}, ...rest });

export const dumpOf = (message: Uint8Array, rest = {}) => bencode({ "!": 0, $: message, "(": [], ")": [], ...rest });

export function groupMessageBody(payload: Uint8Array, author: KeyPair, group: KeyPair, name = "d") {
  const signature = sodium.crypto_sign_detached(concat(payload, group.publicKey), author.secretKey);
  return bencode({ "": 1, a: author.publicKey, s: signature, [name]: payload });
}

export function sealGroupMessage(body: Uint8Array, key: Uint8Array) {
  const nonce = hash(body, 24);
  return concat(nonce, seal(key, nonce, body));
}

export const keysDump = (...keys: Uint8Array[]) => bencode({ A: [], L: keys.map((k, g) => ({ g, k, t: 1000 + g })) });

export function memberKey(group: KeyPair, member: KeyPair) {
  const shared = sodium.crypto_scalarmult(
    sodium.crypto_sign_ed25519_sk_to_curve25519(group.secretKey),
    member.exchangeKey,
  );
  return hash(concat(shared, group.exchangeKey, member.exchangeKey), 32, "SessionGroupKeyMemberKey");
}
