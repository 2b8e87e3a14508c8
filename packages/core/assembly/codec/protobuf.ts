// As much of protobuf as the wrapper of user configs needs.
import { Bytes } from "../base/bytes";
import { Writer } from "../base/writer";

const enum Wire { Varint = 0, Fixed64 = 1, Delimited = 2, StartGroup = 3, EndGroup = 4, Fixed32 = 5 }

const MAX_GROUP_DEPTH = 64;

function writeVarint(out: Writer, value: u64): void {
  for (; value >= 0x80; value >>= 7) out.byte(u32(value) | 0x80);
  out.byte(u32(value));
}

export function writeNumberField(out: Writer, field: u32, value: u64): void {
  writeVarint(out, (field << 3) | Wire.Varint);
  writeVarint(out, value);
}

export function writeBytesField(out: Writer, field: u32, value: Bytes): void {
  writeVarint(out, (field << 3) | Wire.Delimited);
  writeVarint(out, value.length);
  out.raw(value);
}

/** Steps through a message's fields. It stops at the end, or at the first mistake and then `failed` is set. */
@final class FieldCursor {
  failed: bool = false;
  /** The present field's value, by its kind. */
  number: u64 = 0;
  private start: i32 = 0;
  private tag: u32 = 0;
  private position: i32 = 0;

  constructor(private message: Bytes) {}

  get bytes(): Bytes {
    return this.message.slice(this.start, this.position);
  }

  isNumber(field: u32): bool {
    return this.tag == ((field << 3) | Wire.Varint);
  }

  isBytes(field: u32): bool {
    return this.tag == ((field << 3) | Wire.Delimited);
  }

  next(): bool {
    if (this.position == this.message.length) return false;
    this.tag = this.field(0);
    if ((this.tag & 7) == Wire.EndGroup) this.failed = true;
    return !this.failed;
  }

  private varint(): u64 {
    let value: u64 = 0;
    for (let shift: u64 = 0; shift < 70 && this.position < this.message.length; shift += 7) {
      const byte = this.message.at(this.position++);
      value |= u64(byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
    this.failed = true;
    return 0;
  }

  private pass(length: u64): void {
    this.start = this.position;
    if (length > u64(this.message.length - this.position)) this.failed = true;
    else this.position += i32(length);
  }

  private field(depth: i32): u32 {
    const tag = u32(this.varint());
    const wire = i32(tag & 7);
    if (tag < 8 || wire > Wire.Fixed32 || depth > MAX_GROUP_DEPTH) this.failed = true;
    else if (wire == Wire.Varint) this.number = this.varint();
    else if (wire == Wire.Delimited) this.pass(this.varint());
    else if (wire == Wire.StartGroup) this.passGroup(tag + 1, depth + 1);
    else if (wire != Wire.EndGroup) this.pass(wire == Wire.Fixed64 ? 8 : 4);
    return tag;
  }

  private passGroup(endTag: u32, depth: i32): void {
    let tag: u32;
    do tag = this.field(depth);
    while (!this.failed && (tag & 7) != Wire.EndGroup);
    if (tag != endTag) this.failed = true;
  }
}

/** The last value of a field of bytes. Null if there is none or the message is malformed, here and below. */
export function readBytesField(message: Bytes | null, field: u32): Bytes | null {
  if (!message) return null;
  const cursor = new FieldCursor(message);
  let found: Bytes | null = null;
  while (cursor.next()) if (cursor.isBytes(field)) found = cursor.bytes;
  return cursor.failed ? null : found;
}

/** A nested message. Repeats of it merge, which is the same as joining their bytes. */
export function readMessageField(message: Bytes, field: u32): Bytes | null {
  const cursor = new FieldCursor(message), joined = new Writer();
  while (cursor.next()) {
    if (!cursor.isBytes(field)) continue;
    const nested = new FieldCursor(cursor.bytes);
    while (nested.next());
    if (nested.failed) return null;
    joined.raw(cursor.bytes);
  }
  return cursor.failed ? null : joined.written;
}

/** The last value of an enum field that lies within the enum's range, or -1. */
export function readEnumField(message: Bytes, field: u32, lowest: i32, highest: i32): i32 {
  const cursor = new FieldCursor(message);
  let found = -1;
  while (cursor.next()) {
    const value = i32(cursor.number);
    if (cursor.isNumber(field) && value >= lowest && value <= highest) found = value;
  }
  return found;
}

export function hasNumberField(message: Bytes, field: u32): bool {
  const cursor = new FieldCursor(message);
  while (cursor.next()) if (cursor.isNumber(field)) return true;
  return false;
}
