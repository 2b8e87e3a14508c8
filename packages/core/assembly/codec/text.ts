// Hex, base64 and z-base-32. They are for public values: they look digits up in tables.
import { Bytes, ascii } from "../base/bytes";
import { Char, toLowerCase } from "../base/chars";

const HEX = "0123456789abcdef";
const BASE32Z = "ybndrfg8ejkmcpqxot1uwisza345h769";
const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

@inline function digitOf(alphabet: string, value: i32): i32 {
  return load<u16>(changetype<usize>(alphabet) + (value << 1));
}

/** High bits first; spare bits in the last digit are zero. */
function encode(bytes: Bytes, alphabet: string): Bytes {
  const width = ctz(alphabet.length);
  const text = Bytes.zeroed((bytes.length * 8 + width - 1) / width);
  for (let i = 0, next = 0, bits = 0, held = 0; i < text.length; i++) {
    if (held < width) {
      bits = (bits << 8) | (next < bytes.length ? bytes.at(next++) : 0);
      held += 8;
    }
    held -= width;
    text.set(i, digitOf(alphabet, (bits >> held) & (alphabet.length - 1)));
  }
  return text;
}

/** Spare bits are ignored, and so is case unless the alphabet has both. */
function decode(text: Bytes, alphabet: string): Bytes | null {
  const width = ctz(alphabet.length);
  const bytes = Bytes.zeroed((text.length * width) >> 3);
  for (let i = 0, next = 0, bits = 0, held = 0; i < text.length; i++) {
    const digit = width == 6 ? i32(text.at(i)) : toLowerCase(text.at(i));
    let value = 0;
    while (digitOf(alphabet, value) != digit) if (++value == alphabet.length) return null;
    bits = (bits << width) | value;
    held += width;
    if (held >= 8) bytes.set(next++, bits >> (held -= 8));
  }
  return bytes;
}

export function toHex(bytes: Bytes): Bytes {
  const text = Bytes.zeroed(bytes.length << 1);
  for (let i = 0; i < bytes.length; i++) {
    store<u16>(text.start + (i << 1), digitOf(HEX, bytes.at(i) >> 4) | (digitOf(HEX, bytes.at(i) & 15) << 8));
  }
  return text;
}

/** Every ID passes through here, so it has no branch for a digit to mispredict. */
export function fromHex(text: Bytes): Bytes | null {
  const bytes = Bytes.zeroed(text.length >> 1);
  let valid = ~text.length & 1;
  for (let i = 0, byte = 0; i < bytes.length << 1; i++) {
    const code = text.at(i);
    valid &= i32(code - Char.Zero < 10) | i32((code | 0x20) - Char.A < 6);
    byte = (byte << 4) | ((code & 15) + (code >> 6) * 9);
    bytes.set(i >> 1, byte);
  }
  return valid ? bytes : null;
}

export function toBase32z(bytes: Bytes): Bytes {
  return encode(bytes, BASE32Z);
}

export function fromBase32z(text: Bytes): Bytes | null {
  return decode(text, BASE32Z);
}

export function toBase64(bytes: Bytes): Bytes {
  return encode(bytes, BASE64);
}

export function toPaddedBase64(bytes: Bytes): Bytes {
  const text = toBase64(bytes);
  return text.concat(ascii("==").cut(-text.length & 3));
}

/** Takes no padding. */
export function fromBase64(text: Bytes): Bytes | null {
  return decode(text, BASE64);
}

export function lowerCased(text: Bytes): Bytes {
  const lower = Bytes.zeroed(text.length);
  for (let i = 0; i < text.length; i++) lower.set(i, toLowerCase(text.at(i)));
  return lower;
}
