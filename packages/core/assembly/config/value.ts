// A config's data stays in canonical bencode: integers and strings (scalars), sorted sets of them, and dicts. Equal
// values therefore have equal bytes, and whatever has not changed is compared and copied without being parsed.
import { Bytes } from "../base/bytes";
import { Char } from "../base/chars";
import { Writer } from "../base/writer";
import { DictCursor, asInteger, asString } from "../codec/bencode-cursor";

export const enum Form { Absent, Scalar, Set, Dict }

const EMPTY_DICT = memory.data<u8>([0x64, 0x65]);

export function emptyDict(): Bytes {
  return new Bytes(EMPTY_DICT, 2);
}

export function formOf(value: Bytes | null): Form {
  if (!value) return Form.Absent;
  return value.first == Char.D ? Form.Dict : value.first == Char.L ? Form.Set : Form.Scalar;
}

/** The order of a set: integers, then strings. */
export function compareScalars(a: Bytes, b: Bytes): i32 {
  const aText = asString(a), bText = asString(b);
  if (aText && bText) return aText.compare(bText);
  if (aText || bText) return aText ? 1 : -1;
  const aNumber = asInteger(a), bNumber = asInteger(b);
  return i32(aNumber > bNumber) - i32(aNumber < bNumber);
}

/** A dict without its empty sets and dicts, nor those that hold only such. */
export function pruned(dict: Bytes): Bytes {
  const out = new Writer(dict.length);
  writePruned(out, dict);
  return out.written;
}

function writePruned(out: Writer, dict: Bytes): void {
  out.byte(Char.D);
  for (const entry = new DictCursor(dict); entry.next(); ) {
    const before = out.length, first = i32(load<u8>(entry.valueStart));
    out.copy(entry.entryStart, i32(entry.valueStart - entry.entryStart));
    const valueStart = out.length;
    if (first == Char.D) writePruned(out, entry.value);
    else out.copy(entry.valueStart, entry.valueLength);
    if (first > Char.Colon && out.length == valueStart + 2) out.length = before;
  }
  out.byte(Char.E);
}
