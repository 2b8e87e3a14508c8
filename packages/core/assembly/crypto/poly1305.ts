// Poly1305 (RFC 8439), on five limbs of 26 bits.
import { scratch } from "../base/arena";
import { copy32 } from "../base/bytes";

export const TAG_BYTES = 16;

const MASK: u64 = (1 << 26) - 1;
const FULL_BLOCK: u64 = 1 << 24;

/** Authenticates any number of messages, one after another. */
@final export class Poly1305 {
  private h0: u64 = 0;
  private h1: u64 = 0;
  private h2: u64 = 0;
  private h3: u64 = 0;
  private h4: u64 = 0;
  private block: usize = scratch(16);
  private key: usize = scratch(32);

  setKey(key: usize): void {
    copy32(this.key, key);
  }

  private absorb(data: usize, length: i32, topBit: u64): void {
    const keyLow = load<u64>(this.key) & 0x0ffffffc0fffffff, keyHigh = load<u64>(this.key, 8) & 0x0ffffffc0ffffffc;
    const r0 = keyLow & MASK, r1 = (keyLow >> 26) & MASK, r2 = ((keyLow >> 52) | (keyHigh << 12)) & MASK;
    const r3 = (keyHigh >> 14) & MASK, r4 = keyHigh >> 40;
    const s1 = r1 * 5, s2 = r2 * 5, s3 = r3 * 5, s4 = r4 * 5;
    let h0 = this.h0, h1 = this.h1, h2 = this.h2, h3 = this.h3, h4 = this.h4;
    for (const end = data + length; data < end; data += 16) {
      const low = load<u64>(data), high = load<u64>(data, 8);
      h0 += low & MASK;
      h1 += (low >> 26) & MASK;
      h2 += ((low >> 52) | (high << 12)) & MASK;
      h3 += (high >> 14) & MASK;
      h4 += (high >> 40) | topBit;
      const d0 = h0 * r0 + h1 * s4 + h2 * s3 + h3 * s2 + h4 * s1;
      const d1 = h0 * r1 + h1 * r0 + h2 * s4 + h3 * s3 + h4 * s2 + (d0 >> 26);
      const d2 = h0 * r2 + h1 * r1 + h2 * r0 + h3 * s4 + h4 * s3 + (d1 >> 26);
      const d3 = h0 * r3 + h1 * r2 + h2 * r1 + h3 * r0 + h4 * s4 + (d2 >> 26);
      const d4 = h0 * r4 + h1 * r3 + h2 * r2 + h3 * r1 + h4 * r0 + (d3 >> 26);
      const folded = (d0 & MASK) + (d4 >> 26) * 5;
      h0 = folded & MASK; h1 = (d1 & MASK) + (folded >> 26); h2 = d2 & MASK; h3 = d3 & MASK; h4 = d4 & MASK;
    }
    this.h0 = h0; this.h1 = h1; this.h2 = h2; this.h3 = h3; this.h4 = h4;
  }

  /** A short last block is either filled with zeros, as the AEAD does, or ends the message. */
  add(data: usize, length: i32, zeroFilled: bool): void {
    const rest = length & 15;
    this.absorb(data, length - rest, FULL_BLOCK);
    if (!rest) return;
    v128.store(this.block, i32x4.splat(0));
    memory.copy(this.block, data + length - rest, rest);
    store<u8>(this.block + rest, zeroFilled ? 0 : 1);
    this.absorb(this.block, 16, zeroFilled ? FULL_BLOCK : 0);
  }

  /** The AEAD's last block, for a message with no associated data. */
  addLength(length: i32): void {
    store<u64>(this.block, 0);
    store<u64>(this.block, length, 8);
    this.absorb(this.block, 16, FULL_BLOCK);
  }

  /** Returns the tag, and is ready for the next message. */
  finish(): v128 {
    // Adding 5 carries out of 130 bits exactly when the modulus has to come off.
    const over = (((((((((this.h0 + 5) >> 26) + this.h1) >> 26) + this.h2) >> 26) + this.h3) >> 26) + this.h4) >> 26;
    const w0 = this.h0 + over * 5 + (this.h1 << 26) + load<u32>(this.key, 16);
    const w1 = (w0 >> 32) + (this.h2 << 20) + load<u32>(this.key, 20);
    const w2 = (w1 >> 32) + (this.h3 << 14) + load<u32>(this.key, 24);
    const w3 = (w2 >> 32) + (this.h4 << 8) + load<u32>(this.key, 28);
    this.h0 = this.h1 = this.h2 = this.h3 = this.h4 = 0;
    return i32x4(i32(w0), i32(w1), i32(w2), i32(w3));
  }

  /** Finishes, and compares with `tag` in constant time. */
  matches(tag: usize): bool {
    return !v128.any_true(v128.xor(this.finish(), v128.load(tag)));
  }
}
