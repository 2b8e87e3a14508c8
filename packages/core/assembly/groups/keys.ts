import { ByteMap } from "../base/byte-map";
import { Bytes, OwnedBytes, compareSecrets, equal32, prefixOf, prefixedWith } from "../base/bytes";
import { Fault, fail } from "../base/failure";
import { release } from "../base/heap";
import { DAY_MS } from "../base/host";
import { Writer } from "../base/writer";
import { Config } from "../config/config";
import { MAX_KEYS } from "../config/key-list";
import { KEY_BYTES } from "../crypto/aead";
import { secretKeyFromSeed } from "../crypto/ed25519";

/** A generation goes once the next is this much older than the newest key. */
const EXPIRY_MS = 60 * DAY_MS;

/** The start of one entry in a list of keys. The key follows. */
@unmanaged @final export class KeyEntry {
  generation: i64;
  timestamp: i64;

  @inline get key(): usize {
    return changetype<usize>(this) + 16;
  }

  compare(other: KeyEntry): i32 {
    if (this.generation != other.generation) return this.generation < other.generation ? -1 : 1;
    if (this.timestamp != other.timestamp) return this.timestamp < other.timestamp ? -1 : 1;
    return compareSecrets(this.key, other.key, KEY_BYTES);
  }
}

export const ENTRY_BYTES = 48;

@inline export function entryAt(entries: usize, index: i32): KeyEntry {
  return changetype<KeyEntry>(entries + index * ENTRY_BYTES);
}

export function writeEntry(out: Writer, generation: i64, timestamp: i64, key: usize): void {
  store<i64>(out.extend(8), generation);
  store<i64>(out.extend(8), timestamp);
  out.copy(key, KEY_BYTES);
}

/** One user's view of a group's encryption keys. */
@unmanaged @final export class GroupKeys {
  needsDump: bool = false;
  keepsOldKeys: bool = false;
  readonly userSecret: OwnedBytes = new OwnedBytes();
  readonly publicKey: OwnedBytes = new OwnedBytes();
  /** Empty unless we are an admin. */
  readonly secretKey: OwnedBytes = new OwnedBytes();
  /** Ascending. */
  readonly entries: OwnedBytes = new OwnedBytes();
  /** A rekey of ours that has not come back from the server. Key and message are empty if there is none. */
  pendingGeneration: i64 = 0;
  readonly pendingKey: OwnedBytes = new OwnedBytes();
  readonly pendingMessage: OwnedBytes = new OwnedBytes();
  /** The storage hashes of key messages, each prefixed with a generation that it belongs to. */
  readonly active: ByteMap = new ByteMap();
  /** From an X25519 public key to the key that wraps group keys for its owner. Each saves a key exchange. */
  memberKeys: ByteMap = new ByteMap();
  /** The index of the key that last decrypted a message. */
  lastUsed: i32 = 0;

  get isAdmin(): bool {
    return this.secretKey.length != 0;
  }

  /** Without the pending key. */
  get count(): i32 {
    return this.entries.length / ENTRY_BYTES;
  }

  get size(): i32 {
    return this.count + i32(this.pendingKey.length != 0);
  }

  get generation(): i64 {
    return this.count ? this.entry(this.count - 1).generation : 0;
  }

  /** Whether rival admins made keys of the same generation. */
  get needsRekey(): bool {
    return this.isAdmin && this.count > 1 && this.entry(this.count - 2).generation == this.generation;
  }

  entry(index: i32): KeyEntry {
    assert(u32(index) < u32(this.count));
    return entryAt(this.entries.start, index);
  }

  /** The pending key, then the others from the newest. */
  keyAt(index: i32): usize {
    const fromOldest = this.size - 1 - index;
    return fromOldest == this.count ? this.pendingKey.start : this.entry(fromOldest).key;
  }

  requireAdmin(): bool {
    return this.isAdmin || fail("Only an admin, who has the group's secret key, can do this", Fault.ReadOnly);
  }

  /** Gives the keys to the group's two configs. */
  handOver(info: Config, members: Config, dirty: bool): void {
    const list = new Writer(this.size * KEY_BYTES);
    for (let i = 0; i < this.size; i++) list.copy(this.keyAt(i), KEY_BYTES);
    members.replaceKeys(list.written, dirty);
    info.replaceKeys(list.written, dirty);
  }

  loadAdminKey(seed: usize, info: Config, members: Config): bool {
    if (this.isAdmin) return true;
    const secretKey = new Bytes(secretKeyFromSeed(seed), 64), publicKey = secretKey.from(32);
    if (!equal32(publicKey.start, this.publicKey.start)) return fail("The seed is not this group's");
    this.secretKey.assign(secretKey);
    info.setSigningKeys(publicKey, secretKey);
    members.setSigningKeys(publicKey, secretKey);
    return true;
  }

  noteHash(generation: i64, hash: Bytes): void {
    this.active.add(prefixedWith(generation, hash));
  }

  insert(entry: KeyEntry, hash: Bytes): void {
    const count = this.count;
    let index = count;
    while (index && this.entry(index - 1).generation >= entry.generation) index--;
    for (let i = index; i < count && this.entry(i).generation == entry.generation; i++) {
      if (equal32(this.entry(i).key, entry.key)) return this.noteHash(entry.generation, hash);
      if (this.entry(i).compare(entry) < 0) index = i + 1;
    }
    if (count > 1 && entry.generation < this.entry(0).generation && this.hasOutlived(0)) return;
    const all = this.entries.view, grown = new Writer(all.length + ENTRY_BYTES);
    grown.raw(all.cut(index * ENTRY_BYTES));
    grown.copy(changetype<usize>(entry), ENTRY_BYTES);
    grown.raw(all.from(index * ENTRY_BYTES));
    this.entries.assign(grown.written);
    this.noteHash(entry.generation, hash);
    this.expire();
  }

  expire(): void {
    let dropped = max(this.count - MAX_KEYS, 0);
    for (let next = dropped + 1; next < this.count; next++) {
      if (this.entry(next).generation == this.entry(dropped).generation) continue;
      if (!this.hasOutlived(next)) break;
      dropped = next;
    }
    if (dropped) this.entries.assign(this.entries.view.from(dropped * ENTRY_BYTES));
    if (!this.count) this.active.clear();
    while (this.active.size && prefixOf(this.active.keyAt(0)) < this.entry(0).generation) this.active.deleteAt(0);
    this.needsDump = true;
  }

  destroy(): void {
    this.userSecret.destroy();
    this.publicKey.destroy();
    this.secretKey.destroy();
    this.entries.destroy();
    this.pendingKey.destroy();
    this.pendingMessage.destroy();
    this.active.destroy();
    this.memberKeys.destroy();
    release(changetype<usize>(this));
  }

  /** Whether a key has been there for so long that none before it is needed. */
  private hasOutlived(index: i32): bool {
    return !this.keepsOldKeys && this.entry(index).timestamp + EXPIRY_MS < this.entry(this.count - 1).timestamp;
  }
}
