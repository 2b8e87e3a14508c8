// A config's data stays in canonical bencode: integers and strings (scalars), sorted sets of them, and dicts. Equal
// values therefore have equal bytes, and whatever has not changed is compared and copied without being parsed.
import { Bytes, compareVartime } from "../base/bytes";
import { Char } from "../base/chars";
import { Writer } from "../base/writer";
import { DictCursor } from "../codec/bencode-cursor";

export const enum Form { Absent, Scalar, Set, Dict }

const EMPTY_DICT = memory.data<u8>([0x64, 0x65]);

export function emptyDict(): Bytes {
  return new Bytes(EMPTY_DICT, 2);
}

export function formOf(value: Bytes | null): Form {
  if (!value) return Form.Absent;
  return value.first == Char.D ? Form.Dict : value.first == Char.L ? Form.Set : Form.Scalar;
}

/** The order of a set: integers, then strings. It allocates nothing, since a merge may call it millions of times. */
export function compareScalars(a: Bytes, b: Bytes): i32 {
  const aIsNumber = a.first == Char.I, bIsNumber = b.first == Char.I;
  if (aIsNumber != bIsNumber) return aIsNumber ? -1 : 1;
  if (!aIsNumber) {
    const aText = contentOf(a), bText = contentOf(b);
    return compareVartime(aText, i32(a.end - aText), bText, i32(b.end - bText));
  }
  const aIsNegative = i32(a.at(1)) == Char.Minus;
  if (aIsNegative != (i32(b.at(1)) == Char.Minus)) return aIsNegative ? -1 : 1;
  const magnitudes = a.length != b.length ? a.length - b.length : a.compare(b);
  return aIsNegative ? -magnitudes : magnitudes;
}

function contentOf(string: Bytes): usize {
  let position = string.start;
  while (load<u8>(position++) != Char.Colon);
  return position;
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
