// ChaCha20 (RFC 8439) and HChaCha20.
import { scratch } from "../base/arena";
import { copy32 } from "../base/bytes";

/** "expand 32-byte k", which Salsa20 uses too. */
export const SIGMA = memory.data<u32>([0x61707865, 0x3320646e, 0x79622d32, 0x6b206574]);

const BATCH_BYTES = 256;

@inline function add(a: v128, b: v128): v128 {
  return i32x4.add(a, b);
}

/** (a ^ b), with each word rotated left. */
@inline function rotate(a: v128, b: v128, bits: i32): v128 {
  const x = v128.xor(a, b);
  return v128.or(i32x4.shl(x, bits), i32x4.shr_u(x, 32 - bits));
}

@inline function rotate16(a: v128, b: v128): v128 {
  const x = v128.xor(a, b);
  return i16x8.shuffle(x, x, 1, 0, 3, 2, 5, 4, 7, 6);
}

/** Turns four words of four blocks from lanes into rows, adds the input row, and stores one row in each block. */
@inline function storeRows(out: usize, input: v128, a: v128, b: v128, c: v128, d: v128): void {
  const ab0 = i32x4.shuffle(a, b, 0, 4, 1, 5), ab1 = i32x4.shuffle(a, b, 2, 6, 3, 7);
  const cd0 = i32x4.shuffle(c, d, 0, 4, 1, 5), cd1 = i32x4.shuffle(c, d, 2, 6, 3, 7);
  v128.store(out, add(input, i64x2.shuffle(ab0, cd0, 0, 2)));
  v128.store(out, add(input, i64x2.shuffle(ab0, cd0, 1, 3)), 64);
  v128.store(out, add(input, i64x2.shuffle(ab1, cd1, 0, 2)), 128);
  v128.store(out, add(input, i64x2.shuffle(ab1, cd1, 1, 3)), 192);
}

@inline function splat(word: usize): v128 {
  return v128.load32_splat(word);
}

/** Four blocks at once, one in each lane. `state` is the key, the counter and the nonce. */
function fourBlocks(out: usize, state: usize): void {
  const lanes = i32x4(0, 1, 2, 3);
  let x0 = splat(SIGMA), x1 = splat(SIGMA + 4), x2 = splat(SIGMA + 8), x3 = splat(SIGMA + 12);
  let x4 = splat(state), x5 = splat(state + 4), x6 = splat(state + 8), x7 = splat(state + 12);
  let x8 = splat(state + 16), x9 = splat(state + 20), x10 = splat(state + 24), x11 = splat(state + 28);
  let x12 = add(splat(state + 32), lanes), x13 = splat(state + 36), x14 = splat(state + 40), x15 = splat(state + 44);
  for (let round = 0; round < 20; round += 2) {
    x0 = add(x0, x4); x12 = rotate16(x12, x0); x8 = add(x8, x12); x4 = rotate(x4, x8, 12);
    x1 = add(x1, x5); x13 = rotate16(x13, x1); x9 = add(x9, x13); x5 = rotate(x5, x9, 12);
    x0 = add(x0, x4); x12 = rotate(x12, x0, 8); x8 = add(x8, x12); x4 = rotate(x4, x8, 7);
    x1 = add(x1, x5); x13 = rotate(x13, x1, 8); x9 = add(x9, x13); x5 = rotate(x5, x9, 7);
    x2 = add(x2, x6); x14 = rotate16(x14, x2); x10 = add(x10, x14); x6 = rotate(x6, x10, 12);
    x3 = add(x3, x7); x15 = rotate16(x15, x3); x11 = add(x11, x15); x7 = rotate(x7, x11, 12);
    x2 = add(x2, x6); x14 = rotate(x14, x2, 8); x10 = add(x10, x14); x6 = rotate(x6, x10, 7);
    x3 = add(x3, x7); x15 = rotate(x15, x3, 8); x11 = add(x11, x15); x7 = rotate(x7, x11, 7);
    x0 = add(x0, x5); x15 = rotate16(x15, x0); x10 = add(x10, x15); x5 = rotate(x5, x10, 12);
    x1 = add(x1, x6); x12 = rotate16(x12, x1); x11 = add(x11, x12); x6 = rotate(x6, x11, 12);
    x0 = add(x0, x5); x15 = rotate(x15, x0, 8); x10 = add(x10, x15); x5 = rotate(x5, x10, 7);
    x1 = add(x1, x6); x12 = rotate(x12, x1, 8); x11 = add(x11, x12); x6 = rotate(x6, x11, 7);
    x2 = add(x2, x7); x13 = rotate16(x13, x2); x8 = add(x8, x13); x7 = rotate(x7, x8, 12);
    x3 = add(x3, x4); x14 = rotate16(x14, x3); x9 = add(x9, x14); x4 = rotate(x4, x9, 12);
    x2 = add(x2, x7); x13 = rotate(x13, x2, 8); x8 = add(x8, x13); x7 = rotate(x7, x8, 7);
    x3 = add(x3, x4); x14 = rotate(x14, x3, 8); x9 = add(x9, x14); x4 = rotate(x4, x9, 7);
  }
  storeRows(out, v128.load(SIGMA), x0, x1, x2, x3);
  storeRows(out + 16, v128.load(state), x4, x5, x6, x7);
  storeRows(out + 32, v128.load(state, 16), x8, x9, x10, x11);
  storeRows(out + 48, v128.load(state, 32), add(x12, lanes), x13, x14, x15);
  store<u32>(state, load<u32>(state, 32) + 4, 32);
}

/** Derives a 32-byte key from a key and 16 bytes of nonce. */
function hchacha20(out: usize, key: usize, nonce: usize): void {
  let a = v128.load(SIGMA), b = v128.load(key), c = v128.load(key, 16), d = v128.load(nonce);
  for (let round = 0; round < 20; round += 2) {
    a = add(a, b); d = rotate16(d, a); c = add(c, d); b = rotate(b, c, 12);
    a = add(a, b); d = rotate(d, a, 8); c = add(c, d); b = rotate(b, c, 7);
    a = i32x4.shuffle(a, a, 3, 0, 1, 2); c = i32x4.shuffle(c, c, 1, 2, 3, 0); d = i32x4.shuffle(d, d, 2, 3, 0, 1);
    a = add(a, b); d = rotate16(d, a); c = add(c, d); b = rotate(b, c, 12);
    a = add(a, b); d = rotate(d, a, 8); c = add(c, d); b = rotate(b, c, 7);
    a = i32x4.shuffle(a, a, 1, 2, 3, 0); c = i32x4.shuffle(c, c, 3, 0, 1, 2); d = i32x4.shuffle(d, d, 2, 3, 0, 1);
  }
  v128.store(out, a);
  v128.store(out, d, 16);
}

/** A key stream, from block 0. */
@final export class ChaCha20 {
  private state: usize = scratch(48);
  /** The four latest blocks. */
  readonly stream: usize = scratch(BATCH_BYTES);
  private used: i32 = 0;

  /** With a 12-byte nonce. */
  start(key: usize, nonce: usize): ChaCha20 {
    copy32(this.state, key);
    return this.begin(load<u32>(nonce), load<u64>(nonce, 4));
  }

  /** With a 24-byte nonce: XChaCha20. */
  startExtended(key: usize, nonce: usize): ChaCha20 {
    hchacha20(this.state, key, nonce);
    return this.begin(0, load<u64>(nonce, 16));
  }

  private begin(nonceHead: u32, nonceTail: u64): ChaCha20 {
    store<u64>(this.state, u64(nonceHead) << 32, 32);
    store<u64>(this.state, nonceTail, 40);
    fourBlocks(this.stream, this.state);
    this.used = 0;
    return this;
  }

  skipFirstBlock(): void {
    this.used = 64;
  }

  /** `out` may be `input`. */
  xor(out: usize, input: usize, length: i32): void {
    while (length) {
      if (this.used == BATCH_BYTES) {
        fourBlocks(this.stream, this.state);
        this.used = 0;
      }
      const stream = this.stream + this.used;
      const count = min(length, BATCH_BYTES - this.used);
      let i = 0;
      for (; i + 16 <= count; i += 16) v128.store(out + i, v128.xor(v128.load(input + i), v128.load(stream + i)));
      for (; i < count; i++) store<u8>(out + i, load<u8>(input + i) ^ load<u8>(stream + i));
      this.used += count;
      out += count;
      input += count;
      length -= count;
    }
  }
}
