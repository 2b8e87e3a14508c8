import { scratch } from "./arena";
import { Bytes } from "./bytes";

/** Bytes that grow at the end, in the arena. */
export class Writer {
  start: usize;
  length: i32 = 0;

  constructor(private capacity: i32 = 128) {
    this.start = scratch(capacity);
  }

  @inline get end(): usize {
    return this.start + this.length;
  }

  get written(): Bytes {
    return new Bytes(this.start, this.length);
  }

  /** Makes room for `count` more bytes and returns where they go. The buffer may move. */
  reserve(count: i32): usize {
    if (count > this.capacity - this.length) {
      this.capacity = max(this.capacity << 1, this.length + count);
      const grown = scratch(this.capacity);
      memory.copy(grown, this.start, this.length);
      this.start = grown;
    }
    return this.end;
  }

  /** Adds `count` bytes for the caller to fill in. */
  extend(count: i32): usize {
    const place = this.reserve(count);
    this.length += count;
    return place;
  }

  byte(value: u32): void {
    store<u8>(this.extend(1), value);
  }

  raw(bytes: Bytes): void {
    this.copy(bytes.start, bytes.length);
  }

  copy(source: usize, count: i32): void {
    const target = this.extend(count);
    // The engine's own copy has a fixed cost that dwarfs a few bytes.
    if (count > 64) return memory.copy(target, source, count);
    let i = 0;
    for (; i + 8 <= count; i += 8) store<u64>(target + i, load<u64>(source + i));
    for (; i < count; i++) store<u8>(target + i, load<u8>(source + i));
  }

  zeros(count: i32): void {
    memory.fill(this.extend(count), 0, count);
  }

  ascii(text: string): void {
    const target = this.extend(text.length);
    for (let i = 0; i < text.length; i++) store<u8>(target + i, load<u8>(changetype<usize>(text) + (i << 1)));
  }

  decimal(value: u64): void {
    let digits = 1;
    for (let rest = value; rest >= 10; rest /= 10) digits++;
    const target = this.extend(digits);
    for (let i = digits - 1; i >= 0; i--, value /= 10) store<u8>(target + i, 0x30 + u32(value % 10));
  }
}
