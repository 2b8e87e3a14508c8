import { scratch } from "../base/arena";
import { Bytes } from "../base/bytes";

/** A record as callers see it: one of covey.h's structs, in the arena. Each schema names its offsets. */
@final export class Struct {
  constructor(readonly start: usize) {}

  static zeroed(size: i32): Struct {
    return new Struct(scratch(size));
  }

  flag(offset: i32): bool {
    return load<u8>(this.start + offset) != 0;
  }

  int(offset: i32): i32 {
    return load<i32>(this.start + offset);
  }

  long(offset: i32): i64 {
    return load<i64>(this.start + offset);
  }

  bytes(offset: i32, length: i32): Bytes {
    return new Bytes(this.start + offset, length);
  }

  /** Up to the NUL, or to `limit` bytes. */
  text(offset: i32, limit: i32): Bytes {
    let length = 0;
    while (length < limit && load<u8>(this.start + offset + length)) length++;
    return this.bytes(offset, length);
  }

  setFlag(offset: i32, value: bool): void {
    store<u8>(this.start + offset, u8(value));
  }

  /** Keeps the low 32 bits. */
  setInt(offset: i32, value: i64): void {
    store<i32>(this.start + offset, i32(value));
  }

  setLong(offset: i32, value: i64): void {
    store<i64>(this.start + offset, value);
  }

  /** Cuts the value to `limit` bytes. The field is still zero, so a string needs no NUL added. */
  setBytes(offset: i32, limit: i32, value: Bytes): void {
    value.cut(limit).copyTo(this.start + offset);
  }
}
