import { Bytes } from "../base/bytes";
import { Char } from "../base/chars";
import { Writer } from "../base/writer";

export function writeInteger(out: Writer, value: i64): void {
  out.byte(Char.I);
  if (value < 0) out.byte(Char.Minus);
  out.decimal(u64(abs(value)));
  out.byte(Char.E);
}

/** Writes the start of a string, and returns where its bytes go. */
export function reserveString(out: Writer, length: i32): usize {
  out.decimal(length);
  out.byte(Char.Colon);
  return out.extend(length);
}

export function writeString(out: Writer, bytes: Bytes): void {
  out.decimal(bytes.length);
  out.byte(Char.Colon);
  out.raw(bytes);
}

export function writeStrings(out: Writer, strings: Bytes[]): void {
  out.byte(Char.L);
  for (let i = 0; i < strings.length; i++) writeString(out, strings[i]);
  out.byte(Char.E);
}

/** `before` is literal bencode, such as the end of one value and the next key. */
export function writeStringAfter(out: Writer, before: string, bytes: Bytes): void {
  out.ascii(before);
  writeString(out, bytes);
}

export function writeIntegerAfter(out: Writer, before: string, value: i64): void {
  out.ascii(before);
  writeInteger(out, value);
}

export function encodeInteger(value: i64): Bytes {
  const out = new Writer(24);
  writeInteger(out, value);
  return out.written;
}

export function encodeString(bytes: Bytes): Bytes {
  const out = new Writer(bytes.length + 12);
  writeString(out, bytes);
  return out.written;
}
