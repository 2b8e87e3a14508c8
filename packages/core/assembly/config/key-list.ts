// A key list is distinct 32-byte keys side by side. The first encrypts.
import { Bytes, equal32 } from "../base/bytes";
import { Writer } from "../base/writer";
import { KEY_BYTES } from "../crypto/aead";

export const MAX_KEYS = 1 << 14;

export function hasKey(keys: Bytes, key: usize): bool {
  for (let other = keys.start; other < keys.end; other += KEY_BYTES) if (equal32(other, key)) return true;
  return false;
}

export function withoutKey(keys: Bytes, key: usize): Bytes {
  const out = new Writer(keys.length);
  for (let other = keys.start; other < keys.end; other += KEY_BYTES) {
    if (!equal32(other, key)) out.copy(other, KEY_BYTES);
  }
  return out.written;
}

export function withoutRepeats(keys: Bytes): Bytes {
  const out = new Writer(keys.length);
  for (let key = keys.start; key < keys.end; key += KEY_BYTES) if (!hasKey(out.written, key)) out.copy(key, KEY_BYTES);
  return out.written;
}
