// Walking bencode that is known to be valid, with none of a Reader's checks.
import { Bytes } from "../base/bytes";
import { Char } from "../base/chars";
import { Reader } from "./bencode-reader";

/** Where the value that starts at `position` ends. */
function endOfValue(position: usize): usize {
  let depth = 0;
  do {
    let byte = i32(load<u8>(position++));
    if (byte < Char.Colon) {
      assert(byte >= Char.Zero);
      let length = byte - Char.Zero;
      while ((byte = load<u8>(position++)) != Char.Colon) length = length * 10 + byte - Char.Zero;
      position += length;
    } else if (byte == Char.E) depth--;
    else if (byte != Char.I) depth++;
    else while (load<u8>(position++) != Char.E);
  } while (depth);
  return position;
}

/** Steps through the entries of an encoded dict. */
@final export class DictCursor {
  /** The present entry is encoded from `entryStart` to `valueEnd`; its key ends where its value starts. */
  entryStart: usize = 0;
  keyStart: usize = 0;
  valueStart: usize = 0;
  valueEnd: usize;

  constructor(dict: Bytes) {
    assert(dict.first == Char.D);
    this.valueEnd = dict.start + 1;
  }

  /** Moves to the next entry; the first, at first. */
  next(): bool {
    let position = (this.entryStart = this.valueEnd);
    if (load<u8>(position) == Char.E) return false;
    this.valueStart = endOfValue(position);
    while (load<u8>(position++) != Char.Colon);
    this.keyStart = position;
    this.valueEnd = endOfValue(this.valueStart);
    return true;
  }

  @inline get keyLength(): i32 {
    return i32(this.valueStart - this.keyStart);
  }

  @inline get valueLength(): i32 {
    return i32(this.valueEnd - this.valueStart);
  }

  get key(): Bytes {
    return new Bytes(this.keyStart, this.keyLength);
  }

  get value(): Bytes {
    return new Bytes(this.valueStart, this.valueLength);
  }
}

/** The items of an encoded list, still encoded; none if it is not a list. */
export function itemsOf(list: Bytes | null): Bytes[] {
  const items = new Array<Bytes>();
  if (!list || list.first != Char.L) return items;
  for (let position = list.start + 1; load<u8>(position) != Char.E; ) {
    const end = endOfValue(position);
    items.push(Bytes.between(position, end));
    position = end;
  }
  return items;
}

export function isDict(encoded: Bytes | null): bool {
  return encoded != null && encoded.first == Char.D;
}

/** The contents of an encoded string; null for any other value. */
export function asString(encoded: Bytes | null): Bytes | null {
  return encoded && encoded.first < Char.Colon ? new Reader(encoded).string() : null;
}

export function asInteger(encoded: Bytes | null, otherwise: i64 = 0): i64 {
  return encoded && encoded.first == Char.I ? new Reader(encoded).integer() : otherwise;
}
