import { scratch } from "./arena";
import { allocate, release } from "./heap";

/** A view of bytes that something else owns. */
@final export class Bytes {
  constructor(readonly start: usize, readonly length: i32) {
    assert(length >= 0);
  }

  static zeroed(length: i32): Bytes {
    return new Bytes(scratch(length), length);
  }

  static between(start: usize, end: usize): Bytes {
    return new Bytes(start, i32(end - start));
  }

  static empty(): Bytes {
    return new Bytes(0, 0);
  }

  @inline get end(): usize {
    return this.start + this.length;
  }

  @inline at(index: i32): u32 {
    assert(u32(index) < u32(this.length));
    return load<u8>(this.start + index);
  }

  @inline set(index: i32, byte: u32): void {
    assert(u32(index) < u32(this.length));
    store<u8>(this.start + index, byte);
  }

  /** The first byte, or -1. */
  get first(): i32 {
    return this.length ? this.at(0) : -1;
  }

  slice(from: i32, to: i32): Bytes {
    assert(0 <= from && from <= to && to <= this.length);
    return new Bytes(this.start + from, to - from);
  }

  from(index: i32): Bytes {
    return this.slice(index, this.length);
  }

  /** At most the first `length` bytes. */
  cut(length: i32): Bytes {
    return this.slice(0, min(length, this.length));
  }

  withoutLeadingZeros(): Bytes {
    let from = 0;
    while (from < this.length && !this.at(from)) from++;
    return this.from(from);
  }

  withoutTrailingZeros(): Bytes {
    let to = this.length;
    while (to && !this.at(to - 1)) to--;
    return this.slice(0, to);
  }

  /** Not for secrets: it stops at the first difference. */
  compare(other: Bytes): i32 {
    return compareVartime(this.start, this.length, other.start, other.length);
  }

  /** Not for secrets. */
  equals(other: Bytes): bool {
    return this.length == other.length && this.compare(other) == 0;
  }

  copyTo(target: usize): void {
    memory.copy(target, this.start, this.length);
  }

  clone(): Bytes {
    const copy = Bytes.zeroed(this.length);
    this.copyTo(copy.start);
    return copy;
  }

  concat(other: Bytes): Bytes {
    const joined = Bytes.zeroed(this.length + other.length);
    this.copyTo(joined.start);
    other.copyTo(joined.start + this.length);
    return joined;
  }
}

/** Bytes that outlive the call. */
@unmanaged @final export class OwnedBytes {
  start: usize = 0;
  length: i32 = 0;

  get view(): Bytes {
    return new Bytes(this.start, this.length);
  }

  /** `bytes` may be a view of the present contents. */
  assign(bytes: Bytes): void {
    const copy = bytes.length ? allocate(bytes.length) : 0;
    bytes.copyTo(copy);
    release(this.start);
    this.start = copy;
    this.length = bytes.length;
  }

  clear(): void {
    this.assign(Bytes.empty());
  }

  destroy(): void {
    release(this.start);
    release(changetype<usize>(this));
  }
}

export function ascii(text: string): Bytes {
  const bytes = Bytes.zeroed(text.length);
  for (let i = 0; i < bytes.length; i++) bytes.set(i, load<u8>(changetype<usize>(text) + (i << 1)));
  return bytes;
}

/** The first character of an ASCII literal, with no copy. */
export function letter(text: string): Bytes {
  return new Bytes(changetype<usize>(text), 1);
}

/** `suffix` after eight bytes that sort as `number` does. */
export function prefixedWith(number: i64, suffix: Bytes): Bytes {
  const joined = Bytes.zeroed(8 + suffix.length);
  store<i64>(joined.start, bswap<i64>(number ^ i64.MIN_VALUE));
  suffix.copyTo(joined.start + 8);
  return joined;
}

export function prefixOf(joined: Bytes): i64 {
  return bswap<i64>(load<i64>(joined.start)) ^ i64.MIN_VALUE;
}

/** Orders by unsigned bytes; a prefix comes first. */
export function compareVartime(a: usize, aLength: i32, b: usize, bLength: i32): i32 {
  const shared = min(aLength, bLength);
  let i = 0;
  while (i + 8 <= shared && load<u64>(a + i) == load<u64>(b + i)) i += 8;
  for (; i < shared; i++) {
    const difference = i32(load<u8>(a + i)) - i32(load<u8>(b + i));
    if (difference) return difference;
  }
  return aLength - bLength;
}

/** Orders two secrets of one length, in constant time. */
export function compareSecrets(a: usize, b: usize, length: i32): i32 {
  let order = 0;
  for (let i = length - 1; i >= 0; i--) {
    const difference = i32(load<u8>(a + i)) - i32(load<u8>(b + i));
    order = (order & ~((difference | -difference) >> 31)) | difference;
  }
  return order;
}

/** Constant time. */
@inline export function equal32(a: usize, b: usize): bool {
  const low = v128.xor(v128.load(a), v128.load(b));
  return !v128.any_true(v128.or(low, v128.xor(v128.load(a, 16), v128.load(b, 16))));
}

/** Constant time. */
@inline export function isZero32(a: usize): bool {
  return !v128.any_true(v128.or(v128.load(a), v128.load(a, 16)));
}

@inline export function copy32(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
}
