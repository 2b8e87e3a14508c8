import { scratch } from "../base/arena";
import { Bytes, compareVartime } from "../base/bytes";
import { Char } from "../base/chars";
import { Writer } from "../base/writer";
import { DictCursor, isDict, itemsOf } from "../codec/bencode-cursor";
import { writeString } from "../codec/bencode-writer";
import { Form, compareScalars, formOf } from "./value";

@final class Entry {
  /** Once the value is opened for editing, this stands for it. */
  opened: Dict | null = null;

  constructor(readonly key: Bytes, public value: Bytes) {}
}

/**
 * An encoded dict or set, opened for editing during one call. Nested values stay encoded until they are opened too.
 * The spare room lies where the last edit was, so that edits in ascending order move each entry at most once.
 */
export class Dict {
  size: i32 = 0;
  /** Whether `set` has made a difference. */
  changed: bool = false;
  private slots: usize = 0;
  private gapStart: i32 = 0;
  private gapLength: i32 = 0;

  /** Anything but a dict (or a set, for `isSet`) opens as empty. A set's items are their own keys. */
  constructor(encoded: Bytes | null = null, private isSet: bool = false) {
    if (isSet) {
      const items = itemsOf(encoded);
      for (let i = 0; i < items.length; i++) this.insert(i, new Entry(items[i], items[i]));
    } else if (isDict(encoded)) {
      for (const entry = new DictCursor(encoded!); entry.next(); ) {
        this.insert(this.size, new Entry(entry.key, entry.value));
      }
    }
  }

  keyAt(index: i32): Bytes {
    return this.entry(index).key;
  }

  valueAt(index: i32): Bytes {
    return this.entry(index).value;
  }

  /** Of a value that has been opened, this tells only its form. */
  get(key: Bytes): Bytes | null {
    const index = this.find(key);
    return index < 0 ? null : this.valueAt(index);
  }

  /** Whether a key has exactly this value. False for one that has been opened. */
  holds(key: Bytes, value: Bytes): bool {
    const index = this.find(key);
    return index >= 0 && !this.entry(index).opened && this.valueAt(index).equals(value);
  }

  /** Null erases. */
  set(key: Bytes, value: Bytes | null): void {
    const index = this.find(key);
    if (!value) {
      if (index < 0) return;
      this.moveGap(index);
      this.gapLength++;
      this.size--;
    } else if (index < 0) this.insert(~index, new Entry(key, value));
    else {
      const entry = this.entry(index);
      if (!entry.opened && entry.value.equals(value)) return;
      entry.value = value;
      entry.opened = null;
    }
    this.changed = true;
  }

  /** The set or dict under a key, which replaces a value of any other form. */
  open(key: Bytes, form: Form): Dict {
    if (formOf(this.get(key)) != form) this.set(key, new Dict(null, form == Form.Set).encode());
    const entry = this.entry(this.find(key));
    if (!entry.opened) entry.opened = new Dict(entry.value, form == Form.Set);
    return entry.opened!;
  }

  encode(likelySize: i32 = 128): Bytes {
    const out = new Writer(likelySize);
    this.writeTo(out);
    return out.written;
  }

  private writeTo(out: Writer): void {
    out.byte(this.isSet ? Char.L : Char.D);
    for (let i = 0; i < this.size; i++) {
      const entry = this.entry(i), opened = entry.opened;
      if (!this.isSet) writeString(out, entry.key);
      if (opened) opened.writeTo(out);
      else out.raw(entry.value);
    }
    out.byte(Char.E);
  }

  @inline private slot(position: i32): usize {
    return this.slots + (usize(position) << 2);
  }

  @inline private entry(index: i32): Entry {
    assert(u32(index) < u32(this.size));
    return load<Entry>(this.slot(index < this.gapStart ? index : index + this.gapLength));
  }

  /** The key's index, or the complement of the index that it would have. */
  private find(key: Bytes): i32 {
    let low = 0, high = this.size;
    while (low < high) {
      const middle = (low + high) >> 1, other = this.entry(middle).key;
      const order = this.isSet
        ? compareScalars(other, key)
        : compareVartime(other.start, other.length, key.start, key.length);
      if (order == 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return ~low;
  }

  private moveGap(index: i32): void {
    const start = this.gapStart, length = this.gapLength;
    if (index < start) memory.copy(this.slot(index + length), this.slot(index), (start - index) << 2);
    if (index > start) memory.copy(this.slot(start), this.slot(start + length), (index - start) << 2);
    this.gapStart = index;
  }

  private insert(index: i32, entry: Entry): void {
    if (!this.gapLength) {
      const old = this.slots;
      this.gapStart = this.size;
      this.gapLength = max(this.size, 8);
      this.slots = scratch((this.size + this.gapLength) << 2);
      if (old) memory.copy(this.slots, old, this.size << 2);
    }
    this.moveGap(index);
    store<Entry>(this.slot(this.gapStart++), entry);
    this.gapLength--;
    this.size++;
  }
}
