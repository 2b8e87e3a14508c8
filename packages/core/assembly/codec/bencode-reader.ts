import { Bytes, compareVartime } from "../base/bytes";
import { Char, isDigit } from "../base/chars";

/** How deeply lists and dicts may nest within one value. */
export const MAX_DEPTH = 64;
/** For the lists of hashes and IDs in a dump. */
export const MAX_STRINGS = 1 << 20;

/**
 * Reads untrusted bencode front to back. The first mistake sets `failed` and moves to the end, after which every
 * read gives an empty result; so callers read straight on and check once.
 */
@final export class Reader {
  position: usize;
  failed: bool = false;
  /** Whether a number had leading zeros or was -0. Both are valid, but are not what a writer makes. */
  sawLongNumber: bool = false;
  /** Where the key that `seek` last found begins. */
  keyPosition: usize = 0;
  private end: usize;

  constructor(input: Bytes) {
    this.position = input.start;
    this.end = input.end;
  }

  fail(): bool {
    this.failed = true;
    this.position = this.end;
    return false;
  }

  /** The next byte, or -1. */
  @inline peek(): i32 {
    return this.position < this.end ? i32(load<u8>(this.position)) : -1;
  }

  private expect(byte: i32): bool {
    if (this.peek() != byte) return this.fail();
    this.position++;
    return true;
  }

  enterDict(): bool {
    return this.expect(Char.D);
  }

  enterList(): bool {
    return this.expect(Char.L);
  }

  /** Whether the present list or dict has another item. */
  hasItem(): bool {
    const next = this.peek();
    return next < 0 ? this.fail() : next != Char.E;
  }

  /** Passes the end of the present list or dict, which must come next. */
  leave(): bool {
    return this.expect(Char.E);
  }

  /** Skips what is left of the present dict, and leaves it. */
  leaveDict(): void {
    while (this.hasItem()) {
      this.skipString();
      this.skip();
    }
    this.leave();
  }

  private digits(): u64 {
    const first = this.position;
    let value: u64 = 0;
    for (let next = this.peek(); isDigit(next); next = this.peek()) {
      const digit = u64(next - Char.Zero);
      if (value >= u64.MAX_VALUE / 10 && (value > u64.MAX_VALUE / 10 || digit > 5)) return u64(this.fail());
      value = value * 10 + digit;
      this.position++;
    }
    if (this.position == first) this.fail();
    else if (load<u8>(first) == Char.Zero && this.position > first + 1) this.sawLongNumber = true;
    return value;
  }

  /** With `wide`, it also takes 2^63 to 2^64 - 1, which come back wrapped. */
  integer(wide: bool = false): i64 {
    this.expect(Char.I);
    const negative = this.peek() == Char.Minus;
    if (negative) this.position++;
    const magnitude = this.digits();
    if (negative && !magnitude) this.sawLongNumber = true;
    if (negative ? magnitude > u64(1) << 63 : !wide && i64(magnitude) < 0) this.fail();
    if (!this.leave()) return 0;
    return negative ? -i64(magnitude) : i64(magnitude);
  }

  /** Returns the string's length: it ends at `position`. */
  skipString(): i32 {
    const length = this.digits();
    if (!this.expect(Char.Colon) || length > u64(this.end - this.position)) return i32(this.fail());
    this.position += usize(length);
    return i32(length);
  }

  string(): Bytes {
    const length = this.skipString();
    return new Bytes(this.position - length, length);
  }

  skip(depth: i32 = 0): void {
    const kind = this.peek();
    if (kind == Char.I) this.integer(true);
    else if (kind != Char.D && kind != Char.L) this.skipString();
    else if (depth == MAX_DEPTH) this.fail();
    else {
      this.position++;
      while (this.hasItem()) {
        if (kind == Char.D) this.skipString();
        this.skip(depth + 1);
      }
      this.leave();
    }
  }

  /** The next value, still encoded. */
  value(): Bytes {
    const start = this.position;
    this.skip();
    return this.since(start);
  }

  since(start: usize): Bytes {
    return Bytes.between(start, this.position);
  }

  /** Skips the dict's entries below a key of at most one character, and passes the key if it is the next. */
  seek(key: string): bool {
    assert(key.length <= 1);
    while (this.hasItem()) {
      const start = this.position;
      const length = this.skipString();
      if (this.failed) break;
      const order = compareVartime(this.position - length, length, changetype<usize>(key), key.length);
      if (order > 0) {
        this.position = start;
        break;
      }
      this.keyPosition = start;
      if (order == 0) return true;
      this.skip();
    }
    return false;
  }

  /** `seek`, for a key that must be there. */
  require(key: string): Reader {
    if (!this.seek(key)) this.fail();
    return this;
  }

  /** A string that must have this length. After a failure it is as many zeros. */
  fixedString(length: i32): Bytes {
    const bytes = this.string();
    if (bytes.length != length) this.fail();
    return this.failed ? Bytes.zeroed(length) : bytes;
  }

  /** A list of strings. */
  strings(): Bytes[] {
    const strings = new Array<Bytes>();
    this.enterList();
    while (this.hasItem() && strings.length < MAX_STRINGS) strings.push(this.string());
    this.leave();
    return strings;
  }
}
