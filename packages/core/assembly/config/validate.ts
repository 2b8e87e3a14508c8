// The rules for the data and the diffs of an untrusted message. Each function passes one value, or fails the reader.
import { compareVartime } from "../base/bytes";
import { Char } from "../base/chars";
import { MAX_DEPTH, Reader } from "../codec/bencode-reader";

/** Returns how many items the set has. */
function checkSet(reader: Reader): i32 {
  let count = 0, lastNumber: i64 = 0, lastText: usize = 0, lastLength = 0;
  for (reader.enterList(); reader.hasItem(); count++) {
    if (reader.peek() == Char.I) {
      const number = reader.integer();
      if (lastText || (count && number <= lastNumber)) reader.fail();
      lastNumber = number;
    } else {
      const length = reader.skipString(), text = reader.position - length;
      if (lastText && compareVartime(lastText, lastLength, text, length) >= 0) reader.fail();
      lastText = text;
      lastLength = length;
    }
  }
  reader.leave();
  return count;
}

/** Returns whether the dict has any entry. `depth` counts the dicts around it. */
export function checkDict(reader: Reader, isDiff: bool, depth: i32 = 0): bool {
  if (depth == MAX_DEPTH) return reader.fail();
  let lastKey: usize = 0, lastLength = 0;
  for (reader.enterDict(); reader.hasItem(); ) {
    const length = reader.skipString(), key = reader.position - length;
    if (lastKey && compareVartime(lastKey, lastLength, key, length) >= 0) reader.fail();
    lastKey = key;
    lastLength = length;
    if (isDiff) checkChange(reader, depth + 1);
    else checkValue(reader, depth + 1);
  }
  reader.leave();
  return lastKey != 0;
}

export function checkValue(reader: Reader, depth: i32): void {
  const first = reader.peek();
  if (first == Char.I) reader.integer();
  else if (first != Char.D && first != Char.L) reader.skipString();
  else if (first == Char.D ? !checkDict(reader, false, depth) : !checkSet(reader)) reader.fail();
}

function checkChange(reader: Reader, depth: i32): void {
  const first = reader.peek();
  if (first == Char.D) checkDict(reader, true, depth);
  else if (first == Char.L) {
    reader.enterList();
    checkSet(reader);
    checkSet(reader);
    reader.leave();
  } else {
    const length = reader.skipString();
    if (length > 1 || (length && load<u8>(reader.position - 1) != Char.Minus)) reader.fail();
  }
}
