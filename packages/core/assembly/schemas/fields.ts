import { Bytes, letter } from "../base/bytes";
import { asInteger, asString } from "../codec/bencode-cursor";
import { encodeInteger, encodeString } from "../codec/bencode-writer";
import { Dict } from "../config/dict";

export const MAX_NAME_BYTES = 100;
/** A time in seconds is no greater than this; clients have stored milliseconds and microseconds by mistake. */
export const MAX_SECONDS: i64 = 9_000_000_000;

export function toSeconds(time: i64): i64 {
  return time > MAX_SECONDS * 1000 ? time / 1_000_000 : time > MAX_SECONDS ? time / 1000 : time;
}

/** A record, or a root of plain fields. A value of the wrong type reads as absent, and defaults are not stored. */
@final export class Fields extends Dict {
  constructor(encoded: Bytes | null) {
    super(encoded);
  }

  field(key: string): Bytes | null {
    return this.get(letter(key));
  }

  setField(key: string, encoded: Bytes | null): void {
    this.set(letter(key), encoded);
  }

  integer(key: string, otherwise: i64 = 0): i64 {
    return asInteger(this.field(key), otherwise);
  }

  flag(key: string): bool {
    return this.integer(key) != 0;
  }

  text(key: string): Bytes {
    const text = asString(this.field(key));
    return text ? text : Bytes.empty();
  }

  /** Empty unless the string has this length. */
  fixed(key: string, length: i32): Bytes {
    const bytes = this.text(key);
    return bytes.length == length ? bytes : Bytes.empty();
  }

  setInteger(key: string, value: i64): void {
    this.setField(key, encodeInteger(value));
  }

  setNonZero(key: string, value: i64): void {
    this.setField(key, value ? encodeInteger(value) : null);
  }

  setPositive(key: string, value: i64): void {
    this.setNonZero(key, max(value, 0));
  }

  setFlag(key: string, value: bool): void {
    this.setNonZero(key, i64(value));
  }

  setText(key: string, value: Bytes): void {
    this.setField(key, value.length ? encodeString(value) : null);
  }

  /** Stores even an empty string, which keeps the record from being pruned. */
  setAlways(key: string, value: Bytes): void {
    this.setField(key, encodeString(value));
  }
}
