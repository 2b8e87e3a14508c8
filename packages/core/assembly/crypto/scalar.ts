// Arithmetic modulo the group order L, in constant time. A scalar is 32 bytes, little-endian. Each function returns
// a new scalar below L.
import { scratch } from "../base/arena";

const ORDER = memory.data<u32>([0x5cf5d3ed, 0x5812631a, 0xa2f79cd6, 0x14def9de, 0, 0, 0, 0x10000000]);
/** Montgomery's R = 2^256 and its square, modulo L; and -1/L modulo 2^32. */
const R = memory.data<u32>([
  0x8d98951d, 0xd6ec3174, 0x737dcf70, 0xc6ef5bf4, 0xfffffffe, 0xffffffff, 0xffffffff, 0x0fffffff,
]);
const R_SQUARED = memory.data<u32>([
  0x449c0f01, 0xa40611e3, 0x68859347, 0xd00e1ba7, 0x17f5be65, 0xceec73d2, 0x7c309a3d, 0x0399411b,
]);
const ORDER_INVERSE: u32 = 0x12547e1b;

@inline function word(scalar: usize, offset: usize): u64 {
  return u64(load<u32>(scalar + offset));
}

/** Returns -1 if it borrows, otherwise 0. */
function subtractWords(out: usize, a: usize, b: usize): i32 {
  let borrow: i64 = 0;
  for (let i: usize = 0; i < 32; i += 4) {
    borrow += i64(word(a, i)) - i64(word(b, i));
    store<u32>(out + i, u32(borrow));
    borrow >>= 32;
  }
  return i32(borrow);
}

/** For a value below 2L. */
function reduceOnce(a: usize): usize {
  const out = scratch(32);
  const keep = i32x4.splat(subtractWords(out, a, ORDER));
  v128.store(out, v128.bitselect(v128.load(a), v128.load(out), keep));
  v128.store(out, v128.bitselect(v128.load(a, 16), v128.load(out, 16), keep), 16);
  return out;
}

/** a·b / R, for any `a`, and `b` below L. */
function montgomeryProduct(a: usize, b: usize): usize {
  const sum = scratch(32);
  for (let i: usize = 0; i < 32; i += 4) {
    const factor = word(a, i);
    let product = word(sum, 0) + factor * word(b, 0);
    const multiple = u64(u32(product) * ORDER_INVERSE);
    let reduced = u64(u32(product)) + multiple * word(ORDER, 0);
    for (let j: usize = 4; j < 32; j += 4) {
      product = (product >> 32) + word(sum, j) + factor * word(b, j);
      reduced = (reduced >> 32) + u64(u32(product)) + multiple * word(ORDER, j);
      store<u32>(sum + j - 4, u32(reduced));
    }
    store<u32>(sum, u32((product >> 32) + (reduced >> 32)), 28);
  }
  return reduceOnce(sum);
}

/** Both below L. */
export function addScalars(a: usize, b: usize): usize {
  const sum = scratch(32);
  let carry: u64 = 0;
  for (let i: usize = 0; i < 32; i += 4) {
    carry = (carry >> 32) + word(a, i) + word(b, i);
    store<u32>(sum + i, u32(carry));
  }
  return reduceOnce(sum);
}

export function reduceScalar(a: usize): usize {
  return montgomeryProduct(a, R);
}

/** From 64 bytes. */
export function reduceWideScalar(wide: usize): usize {
  return addScalars(reduceScalar(wide), montgomeryProduct(wide + 32, R_SQUARED));
}

export function multiplyScalars(a: usize, b: usize): usize {
  return montgomeryProduct(a, montgomeryProduct(b, R_SQUARED));
}

/** -a if `mask` is -1, and a if it is 0. */
export function negateScalarIf(a: usize, mask: i32): usize {
  const reduced = reduceScalar(a), out = scratch(32), negate = i32x4.splat(mask);
  subtractWords(out, ORDER, reduced);
  v128.store(out, v128.bitselect(v128.load(out), v128.load(reduced), negate));
  v128.store(out, v128.bitselect(v128.load(out, 16), v128.load(reduced, 16), negate), 16);
  return reduceOnce(out);
}

export function isReducedScalar(a: usize): bool {
  return subtractWords(scratch(32), a, ORDER) != 0;
}

/** `count` 16-bit digits in base 2^width, lowest first, each within half the base of zero. They must hold it all. */
export function signedDigits(scalar: usize, width: i32, count: i32): usize {
  const padded = scratch(40), digits = scratch(count << 1);
  memory.copy(padded, scalar, 32);
  const half = 1 << (width - 1);
  let carry = 0;
  for (let i = 0, bit = 0; i < count; i++, bit += width) {
    const value = ((load<i32>(padded + (bit >> 3)) >> (bit & 7)) & ((1 << width) - 1)) + carry;
    carry = (value + half - 1) >> width;
    store<i16>(digits + (i << 1), value - (carry << width));
  }
  assert(carry == 0);
  return digits;
}

@inline export function digitAt(digits: usize, index: i32): i32 {
  return load<i16>(digits + (index << 1));
}
