// The keys that wrap a group's encryption keys: one for all admins, and one for each member.
import { ByteMap } from "../base/byte-map";
import { Bytes, ascii, isZero32 } from "../base/bytes";
import { Writer } from "../base/writer";
import { Blake2b } from "../crypto/blake2b";
import { expandSeed, toX25519PublicKey } from "../crypto/ed25519";
import { sharedSecret, sharedSecrets, x25519PublicKey } from "../crypto/x25519";
import { GroupKeys } from "./keys";

/** A secret of the admins, for the purpose that the label names. */
export function seedHash(keys: GroupKeys, label: string): Bytes {
  return new Blake2b(32, ascii(label)).addRaw(keys.secretKey.start, 32).finish();
}

export function adminKey(keys: GroupKeys): Bytes {
  return seedHash(keys, "SessionGroupKeyAdminKey");
}

function memberKey(shared: usize, group: usize, member: usize): Bytes {
  return new Blake2b(32, ascii("SessionGroupKeyMemberKey"))
    .addRaw(shared, 32).addRaw(group, 32).addRaw(member, 32).finish();
}

/** As a member works it out. Null if the group's public key is not a proper one. */
export function ownMemberKey(keys: GroupKeys): Bytes | null {
  // A member needs only one, so it is cached under no name.
  const cached = keys.memberKeys.get(Bytes.empty());
  if (cached) return cached;
  const group = toX25519PublicKey(keys.publicKey.start), own = toX25519PublicKey(keys.userSecret.start + 32);
  const shared = group && own ? sharedSecret(expandSeed(keys.userSecret.start), group) : 0;
  if (!shared) return null;
  const key = memberKey(shared, group, own);
  keys.memberKeys.set(Bytes.empty(), key);
  return key;
}

/** As an admin works them out, for raw Session IDs. The key is empty for an ID that nobody can own. */
export function memberKeysFor(keys: GroupKeys, ids: Bytes[]): Bytes[] {
  const found = new Array<Bytes>(), unknown = new Writer(), positions = new Array<i32>();
  for (let i = 0; i < ids.length; i++) {
    const member = ids[i].from(1), cached = keys.memberKeys.get(member);
    found.push(cached ? cached : Bytes.empty());
    if (cached) continue;
    unknown.raw(member);
    positions.push(i);
  }
  if (!positions.length) return found;
  const secret = expandSeed(keys.secretKey.start), group = x25519PublicKey(secret);
  const shared = sharedSecrets(secret, unknown.start, positions.length);
  for (let i = 0; i < positions.length; i++) {
    const offset = i << 5;
    if (!isZero32(shared + offset)) found[positions[i]] = memberKey(shared + offset, group, unknown.start + offset);
  }
  return found;
}

/** Makes the cache hold exactly this roster, which bounds it. */
export function cacheMemberKeys(keys: GroupKeys, ids: Bytes[], memberKeys: Bytes[]): void {
  const cache = new ByteMap();
  for (let i = 0; i < ids.length; i++) cache.set(ids[i].from(1), memberKeys[i]);
  keys.memberKeys.destroy();
  keys.memberKeys = cache;
}
