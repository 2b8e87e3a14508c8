// An ID is a prefix byte and a 32-byte key: stored raw, and passed as hex.
import { Bytes } from "../base/bytes";
import { failed } from "../base/failure";
import { fromHex } from "../codec/text";

export const enum Prefix { Group = 3, Session = 5 }

const ID_BYTES = 33;
export const ID_DIGITS = 66;

export function isId(raw: Bytes, prefix: Prefix): bool {
  return raw.length == ID_BYTES && raw.first == prefix;
}

export function parseId(text: Bytes, prefix: Prefix): Bytes | null {
  const raw = text.length == ID_DIGITS ? fromHex(text) : null;
  if (raw && isId(raw, prefix)) return raw;
  if (prefix == Prefix.Group) return failed<Bytes>("A group ID must be 66 hex digits, starting with 03");
  return failed<Bytes>("A Session ID must be 66 hex digits, starting with 05");
}

export function makeId(prefix: Prefix, key: usize): Bytes {
  const raw = Bytes.zeroed(ID_BYTES);
  raw.set(0, prefix);
  memory.copy(raw.start + 1, key, 32);
  return raw;
}
