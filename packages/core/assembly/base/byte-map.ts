import { Bytes, compareVartime } from "./bytes";
import { allocate, release } from "./heap";

/** Where one entry lies in the map's text. */
@unmanaged @final class Row {
  key: i32;
  keyLength: i32;
  value: i32;
  valueLength: i32;
}

const ROW_BYTES: usize = 16;

/**
 * A sorted map from bytes to bytes that outlives the call. Keys and values lie in one block, which is only appended
 * to and is compacted when it fills up. A view of a key or value is good until the map next changes.
 */
@unmanaged @final export class ByteMap {
  size: i32 = 0;
  /** The length of all keys and values together. */
  contentBytes: i32 = 0;
  private rows: usize = 0;
  private rowCapacity: i32 = 0;
  private text: usize = 0;
  private textLength: i32 = 0;
  private textCapacity: i32 = 0;

  @inline private row(index: i32): Row {
    assert(u32(index) < u32(this.size));
    return changetype<Row>(this.rows + usize(index) * ROW_BYTES);
  }

  keyAt(index: i32): Bytes {
    const row = this.row(index);
    return new Bytes(this.text + row.key, row.keyLength);
  }

  valueAt(index: i32): Bytes {
    const row = this.row(index);
    return new Bytes(this.text + row.value, row.valueLength);
  }

  /** The key's index, or the complement of the index that it would have. */
  find(key: Bytes): i32 {
    let low = 0;
    let high = this.size;
    while (low < high) {
      const middle = (low + high) >> 1;
      const row = this.row(middle);
      const order = compareVartime(this.text + row.key, row.keyLength, key.start, key.length);
      if (order == 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return ~low;
  }

  has(key: Bytes): bool {
    return this.find(key) >= 0;
  }

  get(key: Bytes): Bytes | null {
    const index = this.find(key);
    return index < 0 ? null : this.valueAt(index);
  }

  /** Copies, which outlast a change. */
  keys(): Bytes[] {
    const keys = new Array<Bytes>();
    for (let i = 0; i < this.size; i++) keys.push(this.keyAt(i).clone());
    return keys;
  }

  /** For a map used as a set. Returns whether the key is new. */
  add(key: Bytes): bool {
    if (this.has(key)) return false;
    this.set(key, Bytes.empty());
    return true;
  }

  addAll(keys: Bytes[]): void {
    for (let i = 0; i < keys.length; i++) this.add(keys[i]);
  }

  /** Neither argument may be a view of this map. */
  set(key: Bytes, value: Bytes): void {
    const needed = key.length + value.length;
    if (needed > this.textCapacity - this.textLength) this.compact(needed);
    const index = this.find(key);
    if (index >= 0) this.wipe(this.row(index));
    const row = index >= 0 ? this.row(index) : this.insertRow(~index);
    row.key = this.append(key.start, key.length);
    row.keyLength = key.length;
    row.value = this.append(value.start, value.length);
    row.valueLength = value.length;
    this.contentBytes += needed;
  }

  /** Returns whether the key was there. */
  delete(key: Bytes): bool {
    const index = this.find(key);
    if (index >= 0) this.deleteAt(index);
    return index >= 0;
  }

  deleteAt(index: i32): void {
    const row = this.row(index);
    this.wipe(row);
    const place = changetype<usize>(row);
    memory.copy(place, place + ROW_BYTES, usize(--this.size - index) * ROW_BYTES);
  }

  /** Starts afresh with a copy of `text`, whose entries the caller then names with `adopt`, in ascending order. */
  load(text: Bytes): void {
    this.clear();
    this.textCapacity = text.length + (text.length >> 3);
    this.text = allocate(this.textCapacity);
    this.append(text.start, text.length);
  }

  adopt(key: i32, keyLength: i32, value: i32, valueLength: i32): void {
    assert(key + keyLength <= this.textLength && value + valueLength <= this.textLength);
    const row = this.insertRow(this.size);
    row.key = key;
    row.keyLength = keyLength;
    row.value = value;
    row.valueLength = valueLength;
    this.contentBytes += keyLength + valueLength;
  }

  clear(): void {
    release(this.rows);
    release(this.text);
    memory.fill(changetype<usize>(this), 0, offsetof<ByteMap>());
  }

  destroy(): void {
    this.clear();
    release(changetype<usize>(this));
  }

  private insertRow(index: i32): Row {
    if (this.size == this.rowCapacity) {
      this.rowCapacity = max(4, this.size << 1);
      const grown = allocate(usize(this.rowCapacity) * ROW_BYTES);
      memory.copy(grown, this.rows, usize(this.size) * ROW_BYTES);
      release(this.rows);
      this.rows = grown;
    }
    const place = this.rows + usize(index) * ROW_BYTES;
    if (index < this.size) memory.copy(place + ROW_BYTES, place, usize(this.size - index) * ROW_BYTES);
    this.size++;
    return changetype<Row>(place);
  }

  private append(source: usize, length: i32): i32 {
    const offset = this.textLength;
    assert(offset + length <= this.textCapacity);
    memory.copy(this.text + offset, source, length);
    this.textLength += length;
    return offset;
  }

  private wipe(row: Row): void {
    memory.fill(this.text + row.value, 0, row.valueLength);
    this.contentBytes -= row.keyLength + row.valueLength;
  }

  private compact(extra: i32): void {
    const old = this.text;
    this.textCapacity = (this.contentBytes + extra) << 1;
    this.text = allocate(this.textCapacity);
    this.textLength = 0;
    for (let i = 0; i < this.size; i++) {
      const row = this.row(i);
      row.key = this.append(old + row.key, row.keyLength);
      row.value = this.append(old + row.value, row.valueLength);
    }
    release(old);
  }
}
