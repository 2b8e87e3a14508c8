// A config that is too large for one stored message goes in parts: "m" [hash of the whole, index, count, chunk].
// The parts may arrive in any order, over many merges and restarts.
import { Bytes } from "../base/bytes";
import { Char } from "../base/chars";
import { DAY_MS } from "../base/host";
import { sortedBy } from "../base/sort";
import { Writer } from "../base/writer";
import { Reader } from "../codec/bencode-reader";
import { writeIntegerAfter, writeString, writeStringAfter } from "../codec/bencode-writer";
import { hash32 } from "../crypto/blake2b";

export const MAX_STORED_BYTES = 76_800;
const CHUNK_BYTES = 76_710;
const PART_OVERHEAD = 50;

const INCOMPLETE_LIFETIME_MS = 7 * DAY_MS;
const FINISHED_LIFETIME_MS = 14 * DAY_MS;
/** Past either bound, the sets that would expire first are dropped. */
const MAX_SETS = 1024;
const MAX_HELD_BYTES = 1 << 25;

export function splitIntoParts(body: Bytes, hash: Bytes): Bytes[] {
  const parts = new Array<Bytes>(), count = (body.length + CHUNK_BYTES - 1) / CHUNK_BYTES;
  for (let index = 0; index < count; index++) {
    const chunk = body.from(index * CHUNK_BYTES).cut(CHUNK_BYTES), out = new Writer(chunk.length + PART_OVERHEAD);
    writeStringAfter(out, "ml", hash);
    out.ascii("1:");
    out.byte(index);
    out.ascii("1:");
    out.byte(count);
    writeString(out, chunk);
    out.byte(Char.E);
    out.zeros(chunk.length + PART_OVERHEAD - out.length);
    parts.push(out.written);
  }
  return parts;
}

@final class Part {
  constructor(readonly index: i32, readonly storageHash: Bytes, readonly chunk: Bytes) {}
}

@final class PartSet {
  /** 0 once the set is finished. */
  count: i32 = 0;
  expiry: i64 = 0;
  parts: Part[] = new Array<Part>();

  constructor(readonly hash: Bytes) {}

  get heldBytes(): i32 {
    let total = 0;
    for (let i = 0; i < this.parts.length; i++) total += this.parts[i].chunk.length + this.parts[i].storageHash.length;
    return total;
  }

  has(index: i32): bool {
    for (let i = 0; i < this.parts.length; i++) if (this.parts[i].index == index) return true;
    return false;
  }

  sortedParts(): Part[] {
    return sortedBy<Part>(this.parts.slice(), (a, b) => a.index - b.index);
  }
}

/** What a stored message held. The body is empty if it was a part that completed nothing. */
@final export class Delivery {
  constructor(readonly body: Bytes, readonly storageHashes: Bytes[]) {}
}

/** A config's multipart messages, opened for one call. */
@final export class PartSets {
  changed: bool = false;
  private sets: PartSet[] = new Array<PartSet>();

  constructor(private now: i64) {}

  /** Reads the dumped form. */
  read(reader: Reader): PartSets {
    for (reader.enterDict(); reader.hasItem(); reader.leaveDict()) {
      const set = new PartSet(reader.fixedString(32));
      reader.enterDict();
      const count = reader.require("#").integer();
      set.count = i32(count);
      set.expiry = reader.require("T").integer();
      if (u64(count) > 255) reader.fail();
      if (reader.seek("p")) readParts(reader, set);
      this.sets.push(set);
    }
    reader.leave();
    return this;
  }

  /** Null if the part is refused. */
  receive(part: Bytes, storageHash: Bytes): Delivery | null {
    const reader = new Reader(part.from(1));
    reader.enterList();
    const hash = reader.fixedString(32), index = reader.fixedString(1).first, count = reader.fixedString(1).first;
    const chunk = reader.string();
    if (!reader.leave() || part.length > MAX_STORED_BYTES || count < 2 || index >= count || !chunk.length) return null;
    const set = this.setFor(hash, count), nothing = new Delivery(Bytes.empty(), new Array<Bytes>());
    if (set.count && set.count != count) return null;
    if (!set.count || set.has(index)) return nothing;
    set.parts.push(new Part(index, storageHash, chunk));
    set.expiry = this.now + INCOMPLETE_LIFETIME_MS;
    this.changed = true;
    return set.parts.length < count ? nothing : this.join(set);
  }

  /** From now on the parts of this body are ignored. */
  finish(hash: Bytes): void {
    const set = this.setFor(hash, 0);
    set.count = set.parts.length = 0;
    set.expiry = this.now + FINISHED_LIFETIME_MS;
  }

  /** The storage hashes of the parts that are waiting for others. */
  waitingHashes(): Bytes[] {
    const hashes = new Array<Bytes>(), sets = this.live();
    for (let i = 0; i < sets.length; i++) {
      for (let j = 0; j < sets[i].parts.length; j++) hashes.push(sets[i].parts[j].storageHash);
    }
    return hashes;
  }

  /** The dumped form, without what has expired. */
  encode(): Bytes {
    const sets = this.live(), out = new Writer();
    out.byte(Char.D);
    for (let i = 0; i < sets.length; i++) {
      const set = sets[i];
      writeString(out, set.hash);
      writeIntegerAfter(out, "d1:#", set.count);
      writeIntegerAfter(out, "1:T", set.expiry);
      if (set.count) writeParts(out, set.sortedParts());
      out.byte(Char.E);
    }
    out.byte(Char.E);
    return out.written;
  }

  private setFor(hash: Bytes, count: i32): PartSet {
    for (let i = this.sets.length - 1; i >= 0; i--) if (this.sets[i].hash.equals(hash)) return this.sets[i];
    const set = new PartSet(hash);
    set.count = count;
    this.sets.push(set);
    return set;
  }

  private join(set: PartSet): Delivery | null {
    const parts = set.sortedParts(), body = new Writer(set.heldBytes), storageHashes = new Array<Bytes>();
    for (let i = 0; i < parts.length; i++) {
      body.raw(parts[i].chunk);
      storageHashes.push(parts[i].storageHash);
    }
    if (hash32(body.written).equals(set.hash)) {
      this.finish(set.hash);
      return new Delivery(body.written, storageHashes);
    }
    // Any part may be the wrong one, so the set starts again.
    this.sets.splice(this.sets.indexOf(set), 1);
    return null;
  }

  /** In order of hash. */
  private live(): PartSet[] {
    const sets = sortedBy<PartSet>(this.sets.slice(), (a, b) => i32(a.expiry < b.expiry) - i32(a.expiry > b.expiry));
    let kept = 0;
    for (let bytes = 0; kept < min(sets.length, MAX_SETS) && sets[kept].expiry > this.now; kept++) {
      if ((bytes += sets[kept].heldBytes) > MAX_HELD_BYTES) break;
    }
    sets.length = kept;
    return sortedBy<PartSet>(sets, (a, b) => a.hash.compare(b.hash));
  }
}

function readParts(reader: Reader, set: PartSet): void {
  for (reader.enterList(); reader.hasItem(); reader.leaveDict()) {
    reader.enterDict();
    const index = reader.require("#").integer();
    if (u64(index) >= u64(set.count) || set.has(i32(index))) reader.fail();
    const storageHash = reader.require("M").string();
    set.parts.push(new Part(i32(index), storageHash, reader.require("d").string()));
  }
  reader.leave();
}

function writeParts(out: Writer, parts: Part[]): void {
  out.ascii("1:pl");
  for (let i = 0; i < parts.length; i++) {
    writeIntegerAfter(out, "d1:#", parts[i].index);
    writeStringAfter(out, "1:M", parts[i].storageHash);
    writeStringAfter(out, "1:d", parts[i].chunk);
    out.byte(Char.E);
  }
  out.byte(Char.E);
}

/** `stored` is what `encode` made, or empty. */
export function openPartSets(stored: Bytes, now: i64): PartSets {
  return stored.length ? new PartSets(now).read(new Reader(stored)) : new PartSets(now);
}
