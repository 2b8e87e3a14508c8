// Arithmetic modulo p = 2^255 - 19, in constant time. An element is nine signed limbs of 29 bits; the last has 23.
//
// An element's magnitude is the bound on its limbs, as a multiple of 2^29. It is *carried* if its limbs are also not
// negative (but for a little slack in the second). Products are carried. The sum or difference of two carried
// elements has magnitude 1, and magnitudes add from there. Two factors' magnitudes may multiply to at most 3.
// An output may be one of the inputs.
import { scratch } from "../base/arena";
import { isZero32 } from "../base/bytes";

export const FIELD_BYTES: usize = 36;

export const MASK: i64 = (1 << 29) - 1;
const TOP_MASK: i64 = (1 << 23) - 1;
/** 2^261 modulo p. */
const WRAP: i64 = 19 << 6;

export const ZERO = memory.data(36);
export const ONE = memory.data<i32>([1, 0, 0, 0, 0, 0, 0, 0, 0]);
export const MODULUS = memory.data<i32>([
  0x1fffffed, 0x1fffffff, 0x1fffffff, 0x1fffffff, 0x1fffffff, 0x1fffffff, 0x1fffffff, 0x1fffffff, 0x7fffff,
]);

export function newElement(): usize {
  return scratch(FIELD_BYTES);
}

@inline export function limb(element: usize, index: usize): i64 {
  return i64(load<i32>(element + (index << 2)));
}

@inline export function copy(out: usize, a: usize): void {
  v128.store(out, v128.load(a));
  v128.store(out, v128.load(a, 16), 16);
  store<i32>(out, load<i32>(a, 32), 32);
}

/** Takes p off the sum, which centres the limbs on zero and so saves a carry. */
@inline export function add(out: usize, a: usize, b: usize): void {
  v128.store(out, i32x4.add(v128.load(a), i32x4.sub(v128.load(b), v128.load(MODULUS))));
  v128.store(out, i32x4.add(v128.load(a, 16), i32x4.sub(v128.load(b, 16), v128.load(MODULUS, 16))), 16);
  store<i32>(out, load<i32>(a, 32) + load<i32>(b, 32) - i32(TOP_MASK), 32);
}

@inline export function subtract(out: usize, a: usize, b: usize): void {
  v128.store(out, i32x4.sub(v128.load(a), v128.load(b)));
  v128.store(out, i32x4.sub(v128.load(a, 16), v128.load(b, 16)), 16);
  store<i32>(out, load<i32>(a, 32) - load<i32>(b, 32), 32);
}

/** Swaps if `mask` is -1, and not if it is 0. */
export function swapIf(a: usize, b: usize, mask: i32): void {
  const wide = i32x4.splat(mask);
  for (let i: usize = 0; i < 32; i += 16) {
    const change = v128.and(v128.xor(v128.load(a + i), v128.load(b + i)), wide);
    v128.store(a + i, v128.xor(v128.load(a + i), change));
    v128.store(b + i, v128.xor(v128.load(b + i), change));
  }
  const change = (load<i32>(a, 32) ^ load<i32>(b, 32)) & mask;
  store<i32>(a, load<i32>(a, 32) ^ change, 32);
  store<i32>(b, load<i32>(b, 32) ^ change, 32);
}

/** Folds what the last limb holds above 2^255 into the first two, and stores all three. */
@inline export function finishCarry(out: usize, first: i64, second: i64, last: i64): void {
  const folded = first + (last >> 23) * 19;
  store<i32>(out, i32(folded & MASK));
  store<i32>(out, i32(second + (folded >> 29)), 4);
  store<i32>(out, i32(last & TOP_MASK), 32);
}

function magnitude(a: usize): i64 {
  let largest: i64 = 0;
  for (let i: usize = 0; i < 9; i++) largest = max(largest, abs(limb(a, i)) << (i == 8 ? 6 : 0));
  return (largest + MASK - (1 << 20)) >> 29;
}

export function multiply(out: usize, a: usize, b: usize): void {
  if (!ASC_NO_ASSERT) assert(magnitude(a) * magnitude(b) <= 3);
  const a0 = limb(a, 0), a1 = limb(a, 1), a2 = limb(a, 2), a3 = limb(a, 3), a4 = limb(a, 4);
  const a5 = limb(a, 5), a6 = limb(a, 6), a7 = limb(a, 7), a8 = limb(a, 8);
  const b0 = limb(b, 0), b1 = limb(b, 1), b2 = limb(b, 2), b3 = limb(b, 3), b4 = limb(b, 4);
  const b5 = limb(b, 5), b6 = limb(b, 6), b7 = limb(b, 7), b8 = limb(b, 8);
  // Column k + 9 is carried and folded into column k as both are made.
  let low = a0 * b8 + a1 * b7 + a2 * b6 + a3 * b5 + a4 * b4 + a5 * b3 + a6 * b2 + a7 * b1 + a8 * b0;
  const top = low & MASK;
  let high = low >> 29;
  high += a1 * b8 + a2 * b7 + a3 * b6 + a4 * b5 + a5 * b4 + a6 * b3 + a7 * b2 + a8 * b1;
  low = a0 * b0 + (high & MASK) * WRAP;
  const r0 = low & MASK;
  high = (high >> 29) + a2 * b8 + a3 * b7 + a4 * b6 + a5 * b5 + a6 * b4 + a7 * b3 + a8 * b2;
  low = (low >> 29) + a0 * b1 + a1 * b0 + (high & MASK) * WRAP;
  const r1 = low & MASK;
  high = (high >> 29) + a3 * b8 + a4 * b7 + a5 * b6 + a6 * b5 + a7 * b4 + a8 * b3;
  low = (low >> 29) + a0 * b2 + a1 * b1 + a2 * b0 + (high & MASK) * WRAP;
  store<i32>(out, i32(low) & i32(MASK), 8);
  high = (high >> 29) + a4 * b8 + a5 * b7 + a6 * b6 + a7 * b5 + a8 * b4;
  low = (low >> 29) + a0 * b3 + a1 * b2 + a2 * b1 + a3 * b0 + (high & MASK) * WRAP;
  store<i32>(out, i32(low) & i32(MASK), 12);
  high = (high >> 29) + a5 * b8 + a6 * b7 + a7 * b6 + a8 * b5;
  low = (low >> 29) + a0 * b4 + a1 * b3 + a2 * b2 + a3 * b1 + a4 * b0 + (high & MASK) * WRAP;
  store<i32>(out, i32(low) & i32(MASK), 16);
  high = (high >> 29) + a6 * b8 + a7 * b7 + a8 * b6;
  low = (low >> 29) + a0 * b5 + a1 * b4 + a2 * b3 + a3 * b2 + a4 * b1 + a5 * b0 + (high & MASK) * WRAP;
  store<i32>(out, i32(low) & i32(MASK), 20);
  high = (high >> 29) + a7 * b8 + a8 * b7;
  low = (low >> 29) + a0 * b6 + a1 * b5 + a2 * b4 + a3 * b3 + a4 * b2 + a5 * b1 + a6 * b0 + (high & MASK) * WRAP;
  store<i32>(out, i32(low) & i32(MASK), 24);
  high = (high >> 29) + a8 * b8;
  low = (low >> 29) + a0 * b7 + a1 * b6 + a2 * b5 + a3 * b4 + a4 * b3 + a5 * b2 + a6 * b1 + a7 * b0 + high * WRAP;
  store<i32>(out, i32(low) & i32(MASK), 28);
  finishCarry(out, r0, r1, top + (low >> 29));
}

export function square(out: usize, a: usize): void {
  if (!ASC_NO_ASSERT) assert(magnitude(a) <= 1);
  const a0 = limb(a, 0), a1 = limb(a, 1), a2 = limb(a, 2), a3 = limb(a, 3), a4 = limb(a, 4);
  const a5 = limb(a, 5), a6 = limb(a, 6), a7 = limb(a, 7), a8 = limb(a, 8);
  const d0 = a0 << 1, d1 = a1 << 1, d2 = a2 << 1, d3 = a3 << 1, d4 = a4 << 1, d5 = a5 << 1, d6 = a6 << 1, d7 = a7 << 1;
  let low = d0 * a8 + d1 * a7 + d2 * a6 + d3 * a5 + a4 * a4;
  const top = low & MASK;
  let high = low >> 29;
  high += d1 * a8 + d2 * a7 + d3 * a6 + d4 * a5;
  low = a0 * a0 + (high & MASK) * WRAP;
  const r0 = low & MASK;
  high = (high >> 29) + d2 * a8 + d3 * a7 + d4 * a6 + a5 * a5;
  low = (low >> 29) + d0 * a1 + (high & MASK) * WRAP;
  const r1 = low & MASK;
  high = (high >> 29) + d3 * a8 + d4 * a7 + d5 * a6;
  low = (low >> 29) + d0 * a2 + a1 * a1 + (high & MASK) * WRAP;
  store<i32>(out, i32(low) & i32(MASK), 8);
  high = (high >> 29) + d4 * a8 + d5 * a7 + a6 * a6;
  low = (low >> 29) + d0 * a3 + d1 * a2 + (high & MASK) * WRAP;
  store<i32>(out, i32(low) & i32(MASK), 12);
  high = (high >> 29) + d5 * a8 + d6 * a7;
  low = (low >> 29) + d0 * a4 + d1 * a3 + a2 * a2 + (high & MASK) * WRAP;
  store<i32>(out, i32(low) & i32(MASK), 16);
  high = (high >> 29) + d6 * a8 + a7 * a7;
  low = (low >> 29) + d0 * a5 + d1 * a4 + d2 * a3 + (high & MASK) * WRAP;
  store<i32>(out, i32(low) & i32(MASK), 20);
  high = (high >> 29) + d7 * a8;
  low = (low >> 29) + d0 * a6 + d1 * a5 + d2 * a4 + a3 * a3 + (high & MASK) * WRAP;
  store<i32>(out, i32(low) & i32(MASK), 24);
  high = (high >> 29) + a8 * a8;
  low = (low >> 29) + d0 * a7 + d1 * a6 + d2 * a5 + d3 * a4 + high * WRAP;
  store<i32>(out, i32(low) & i32(MASK), 28);
  finishCarry(out, r0, r1, top + (low >> 29));
}

/** Takes any magnitude up to 3, and a factor within 2^24 of zero. The result is carried. */
export function scale(out: usize, a: usize, factor: i64): void {
  let sum = limb(a, 0) * factor;
  const first = sum & MASK;
  sum = (sum >> 29) + limb(a, 1) * factor;
  const second = sum & MASK;
  for (let i: usize = 2; i < 8; i++) {
    sum = (sum >> 29) + limb(a, i) * factor;
    store<i32>(out + (i << 2), i32(sum & MASK));
  }
  finishCarry(out, first, second, (sum >> 29) + limb(a, 8) * factor);
}

/** Reads 32 bytes, little-endian, and ignores the top bit. The result is carried, and may be p or more. */
export function fromBytes(out: usize, bytes: usize): void {
  for (let i: usize = 0; i < 8; i++) {
    const bit = i * 29;
    const first = min<usize>(bit >> 3, 24);
    store<i32>(out + (i << 2), i32((load<u64>(bytes + first) >> u64(bit - (first << 3))) & MASK));
  }
  store<i32>(out, (load<u32>(bytes, 28) >> 8) & i32(TOP_MASK), 32);
}

/** Adds `carry` and leaves every limb within its width. Returns what is left above 2^255. */
function ripple(out: usize, a: usize, carry: i64): i64 {
  for (let i: usize = 0; i < 8; i++) {
    carry += limb(a, i);
    store<i32>(out + (i << 2), i32(carry & MASK));
    carry >>= 29;
  }
  carry += limb(a, 8);
  store<i32>(out, i32(carry & TOP_MASK), 32);
  return carry >> 23;
}

/** The one form of `a` that is below p and not negative. `out` may not be `a`. */
export function reduce(out: usize, a: usize): void {
  // Two folds bring the value into [0, 2^255). Then adding 19 overflows exactly when p has to come off.
  ripple(out, out, ripple(out, out, ripple(out, a, 0) * 19) * 19);
  ripple(out, out, (ripple(out, out, 19) - 1) * 19);
}

export function toBytes(out: usize, a: usize): void {
  const r = newElement();
  reduce(r, a);
  store<i64>(out, limb(r, 0) | (limb(r, 1) << 29) | (limb(r, 2) << 58));
  store<i64>(out, (limb(r, 2) >> 6) | (limb(r, 3) << 23) | (limb(r, 4) << 52), 8);
  store<i64>(out, (limb(r, 4) >> 12) | (limb(r, 5) << 17) | (limb(r, 6) << 46), 16);
  store<i64>(out, (limb(r, 6) >> 18) | (limb(r, 7) << 11) | (limb(r, 8) << 40), 24);
}

export function isZero(a: usize): bool {
  const bytes = scratch(32);
  toBytes(bytes, a);
  return isZero32(bytes);
}

/** 1 if the reduced value is odd, otherwise 0. */
export function parity(a: usize): i32 {
  const reduced = newElement();
  reduce(reduced, a);
  return load<i32>(reduced) & 1;
}

/** a^(2^squarings) · factor. `out` may not be `factor`. */
function squareThenMultiply(out: usize, a: usize, squarings: i32, factor: usize): void {
  square(out, a);
  for (let i = 1; i < squarings; i++) square(out, out);
  multiply(out, out, factor);
}

/** a^((p - 5) / 8), which is a^(2^252 - 3). `out` may not be `a`. */
export function powerForRoots(out: usize, a: usize): void {
  // Each name says how many one bits its exponent has.
  const ones5 = newElement(), ones10 = newElement(), ones50 = newElement(), run = newElement();
  squareThenMultiply(run, a, 1, a);
  squareThenMultiply(out, run, 2, run);
  squareThenMultiply(ones5, out, 1, a);
  squareThenMultiply(ones10, ones5, 5, ones5);
  squareThenMultiply(run, ones10, 10, ones10);
  squareThenMultiply(out, run, 20, run);
  squareThenMultiply(ones50, out, 10, ones10);
  squareThenMultiply(run, ones50, 50, ones50);
  squareThenMultiply(out, run, 100, run);
  squareThenMultiply(out, out, 50, ones50);
  squareThenMultiply(out, out, 2, a);
}
