// The two messages with which an admin hands out keys. Both are signed with the group's secret key.
import { Bytes, ascii } from "../base/bytes";
import { Char } from "../base/chars";
import { Fault, fail, failed } from "../base/failure";
import { fillRandom } from "../base/host";
import { Writer } from "../base/writer";
import { reserveString, writeIntegerAfter, writeString, writeStringAfter } from "../codec/bencode-writer";
import { paddingToMultiple } from "../codec/padding";
import { endSignedDict } from "../codec/signed-dict";
import { toHex } from "../codec/text";
import { Config } from "../config/config";
import { Aead, KEY_BYTES, NONCE_BYTES } from "../crypto/aead";
import { Blake2b } from "../crypto/blake2b";
import { ChaCha20 } from "../crypto/chacha20";
import { TAG_BYTES } from "../crypto/poly1305";
import { Prefix, parseId } from "../schemas/ids";
import { memberIds } from "../schemas/records";
import { adminKey, cacheMemberKeys, memberKeysFor, seedHash } from "./derivation";
import { writeKeyList } from "./key-dump";
import { GroupKeys } from "./keys";

export const SLOT_BYTES = 48;
/** Junk brings the slots to a multiple of this, to hide the size of the roster. */
export const SLOT_MULTIPLE = 45;
export const MAX_KEY_MESSAGE_BYTES = 1 << 24;

const KEY_GENERATION_LABEL = "SessionGroupKeyGen";
const KEY_SEED_LABEL = "SessionGroupKeySeed";

function checkSize(boxes: i32, boxBytes: i32): bool {
  return i64(boxes) * (boxBytes + 10) + 4096 <= MAX_KEY_MESSAGE_BYTES
    || fail("The key message would be over 16 MiB", Fault.TooLarge);
}

/** Writes a box for each usable key, and returns how many. */
function writeBoxes(out: Writer, memberKeys: Bytes[], nonce: Bytes, content: Bytes): i32 {
  const aead = new Aead();
  let count = 0;
  for (let i = 0; i < memberKeys.length; i++) {
    if (!memberKeys[i].length) continue;
    aead.start(memberKeys[i].start, nonce.start).seal(reserveString(out, content.length + TAG_BYTES), content);
    count++;
  }
  return count;
}

function writeJunk(out: Writer, count: i32, material: Bytes, secretKey: Bytes): void {
  const seed = new Blake2b(32, ascii("SessionGroupJunkMembers")).add(material).add(secretKey).finish();
  const junk = Bytes.zeroed(count * SLOT_BYTES);
  new ChaCha20().start(seed.start, ascii("LibsodiumDRG").start).xor(junk.start, junk.start, junk.length);
  for (let i = 0; i < count; i++) writeString(out, junk.from(i * SLOT_BYTES).cut(SLOT_BYTES));
}

/**
 * Makes the next generation's key for everyone in the roster, and leaves it pending. Unless it is randomized, the key
 * follows from the roster and the generation alone, so that admins who rekey at once agree.
 */
export function rekey(keys: GroupKeys, info: Config, members: Config, randomize: bool): bool {
  const ids = memberIds(members), entropy = Bytes.zeroed(randomize ? 32 : 0);
  if (!keys.requireAdmin() || !checkSize(ids.length, SLOT_BYTES)) return false;
  if (keys.generation == i64.MAX_VALUE || keys.generation < 0) return fail("No generation follows the present one");
  if (randomize && !fillRandom(entropy.start, entropy.length)) return false;
  const generation = keys.count ? keys.generation + 1 : 0, digits = new Writer();
  digits.decimal(generation);
  const hasher = new Blake2b(KEY_BYTES + NONCE_BYTES, ascii(KEY_GENERATION_LABEL));
  for (let i = 0; i < ids.length; i++) hasher.add(toHex(ids[i]));
  const material = hasher.add(digits.written).add(seedHash(keys, KEY_SEED_LABEL)).add(entropy).finish();
  const key = material.cut(KEY_BYTES), nonce = material.from(KEY_BYTES), memberKeys = memberKeysFor(keys, ids);

  const out = new Writer((ids.length + SLOT_MULTIPLE) * (SLOT_BYTES + 3) + 256);
  writeStringAfter(out, "d1:#", nonce);
  writeIntegerAfter(out, "1:G", generation);
  out.ascii("1:K");
  new Aead().start(adminKey(keys).start, nonce.start).seal(reserveString(out, SLOT_BYTES), key);
  out.ascii("1:kl");
  const slots = writeBoxes(out, memberKeys, nonce, key);
  writeJunk(out, paddingToMultiple(slots, SLOT_MULTIPLE), material, keys.secretKey.view);
  out.byte(Char.E);

  cacheMemberKeys(keys, ids, memberKeys);
  keys.pendingMessage.assign(endSignedDict(out, keys.secretKey.start));
  keys.pendingKey.assign(key);
  keys.pendingGeneration = generation;
  keys.needsDump = true;
  keys.handOver(info, members, true);
  return true;
}

/** A message that gives every confirmed key to these users. */
export function supplement(keys: GroupKeys, hexIds: Bytes[]): Bytes | null {
  if (!keys.requireAdmin()) return null;
  if (!keys.count) return failed<Bytes>("The group has no confirmed key to share", Fault.NoKey);
  const ids = new Array<Bytes>(), list = new Writer(), hasher = new Blake2b(NONCE_BYTES, ascii(KEY_GENERATION_LABEL));
  writeKeyList(list, keys);
  if (!checkSize(hexIds.length, list.length + TAG_BYTES)) return null;
  for (let i = 0; i < hexIds.length; i++) {
    const id = parseId(hexIds[i], Prefix.Session);
    if (!id) return null;
    ids.push(id);
    hasher.add(hexIds[i]);
  }
  const nonce = hasher.add(list.written).add(seedHash(keys, KEY_SEED_LABEL)).finish(), out = new Writer();
  writeStringAfter(out, "d1:#", nonce);
  out.ascii("1:+l");
  if (!writeBoxes(out, memberKeysFor(keys, ids), nonce, list.written)) {
    return failed<Bytes>("No usable Session ID was given");
  }
  writeIntegerAfter(out, "e1:G", keys.generation);
  return endSignedDict(out, keys.secretKey.start);
}
