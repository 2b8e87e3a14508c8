// Points of the curve -x² + y² = 1 + d·x²·y², in the extended coordinates of Hisil, Wong, Carter and Dawson (2008).
// Everything here takes constant time. A point's four coordinates are always carried.
import { scratch } from "../base/arena";
import { equal32 } from "../base/bytes";
import {
  FIELD_BYTES, ONE, ZERO, add, copy, fromBytes, isZero, multiply, newElement, parity, powerForRoots, scale, square,
  subtract, swapIf, toBytes,
} from "./field";
import { invert } from "./inverse";
import { digitAt, signedDigits } from "./scalar";

export const POINT_BYTES: usize = 144;
/** Offsets within a point, which starts with X. */
export const Y: usize = 36;
export const Z: usize = 72;
const T: usize = 108;

/** An addend is a point prepared for adding: (Y + X, Y - X, 2d·T, 2Z). An affine one is scaled so that 2Z is 1. */
export const Y_MINUS_X: usize = 36;
export const TWO_D_T: usize = 72;
const TWO_Z: usize = 108;

export const D = memory.data<i32>([
  0x135978a3, 0xf5a6e50, 0x10762add, 0x149a82, 0x1e898007, 0x3cbbbc, 0x19ce331d, 0x1dc56dff, 0x52036c,
]);
const ROOT_OF_MINUS_ONE = memory.data<i32>([
  0xa0ea0b0, 0x770d93a, 0xbf91e31, 0x6300d5a, 0x1d7a72f4, 0x4c9efd, 0x1c2cad34, 0x1009f83b, 0x2b8324,
]);

// The formulas' temporaries are static, because fixed addresses are faster. `wipeTemporaries` clears them.
const TEMPORARIES = memory.data(7 * 36, 16);
const A = TEMPORARIES, B = A + 36, C = B + 36, E = C + 36, F = E + 36, G = F + 36, H = G + 36;

/** For whoever has added or doubled under a secret scalar. */
export function wipeTemporaries(): void {
  memory.fill(TEMPORARIES, 0, 7 * FIELD_BYTES);
}

/** The neutral point. */
export function newPoint(): usize {
  const point = scratch(POINT_BYTES);
  store<i32>(point, 1, Y);
  store<i32>(point, 1, Z);
  return point;
}

export function clonePoint(point: usize): usize {
  const clone = scratch(POINT_BYTES);
  memory.copy(clone, point, POINT_BYTES);
  return clone;
}

export function negatePoint(point: usize): void {
  scale(point, point, -1);
  scale(point + T, point + T, -1);
}

/** Doubles `times` times over, at least once. */
export function doublePoint(point: usize, times: i32): void {
  for (let i = 0; i < times; i++) {
    square(A, point);
    square(B, point + Y);
    square(C, point + Z);
    add(E, point, point + Y);
    square(E, E);
    add(H, A, B);
    subtract(G, B, A);
    subtract(E, E, H);
    add(F, C, C);
    subtract(F, F, G);
    scale(F, F, 1);
    multiply(point, E, F);
    multiply(point + Y, G, H);
    multiply(point + Z, F, G);
  }
  multiply(point + T, E, H);
}

/** The addition that all kinds of addend share. `zProduct` is Z times the addend's 2Z. */
function combine(point: usize, addend: usize, zProduct: usize, negated: bool): void {
  subtract(A, point + Y, point);
  add(B, point + Y, point);
  multiply(A, A, negated ? addend : addend + Y_MINUS_X);
  multiply(B, B, negated ? addend + Y_MINUS_X : addend);
  multiply(C, point + T, addend + TWO_D_T);
  subtract(E, B, A);
  add(H, B, A);
  subtract(F, zProduct, C);
  add(G, zProduct, C);
  multiply(point + T, E, H);
  multiply(point, E, negated ? G : F);
  multiply(point + Y, H, negated ? F : G);
  multiply(point + Z, F, G);
}

export function toAddend(out: usize, point: usize): void {
  add(out, point + Y, point);
  subtract(out + Y_MINUS_X, point + Y, point);
  add(out + TWO_D_T, point + T, point + T);
  multiply(out + TWO_D_T, out + TWO_D_T, D);
  add(out + TWO_Z, point + Z, point + Z);
}

export function addPoint(point: usize, addend: usize): void {
  multiply(point + Z, point + Z, addend + TWO_Z);
  combine(point, addend, point + Z, false);
}

/** `negated` must be public: it picks addresses. */
@inline export function addAffine(point: usize, addend: usize, negated: bool): void {
  combine(point, addend, point + Z, negated);
}

/** Negates an addend if `digit` is negative. */
export function takeSign(addend: usize, digit: i32): void {
  const mask = digit >> 31;
  swapIf(addend, addend + Y_MINUS_X, mask);
  subtract(A, ZERO, addend + TWO_D_T);
  swapIf(addend + TWO_D_T, A, mask);
}

@inline export function magnitudeOf(digit: i32): i32 {
  return (digit ^ (digit >> 31)) - (digit >> 31);
}

/** scalar·point, for a scalar below 2^255. */
export function multiplyPoint(scalar: usize, point: usize): usize {
  const multiples = scratch(9 * POINT_BYTES), step = scratch(POINT_BYTES), running = newPoint();
  toAddend(step, point);
  for (let i: usize = 0; i <= 8; i++) {
    if (i) addPoint(running, step);
    toAddend(multiples + i * POINT_BYTES, running);
  }
  const digits = signedDigits(scalar, 4, 64), result = newPoint();
  for (let i = 63; i >= 0; i--) {
    const digit = digitAt(digits, i), wanted = i32x4.splat(magnitudeOf(digit));
    for (let offset: usize = 0; offset < POINT_BYTES; offset += 16) {
      let chosen = i32x4.splat(0);
      for (let j = 0; j <= 8; j++) {
        const candidate = v128.load(multiples + usize(j) * POINT_BYTES + offset);
        chosen = v128.or(chosen, v128.and(candidate, i32x4.eq(wanted, i32x4.splat(j))));
      }
      v128.store(step + offset, chosen);
    }
    takeSign(step, digit);
    addPoint(result, step);
    if (i) doublePoint(result, 4);
  }
  wipeTemporaries();
  return result;
}

export function encodePoint(out: usize, point: usize): void {
  const x = newElement(), y = newElement();
  invert(y, point + Z);
  multiply(x, point, y);
  multiply(y, point + Y, y);
  toBytes(out, y);
  store<u8>(out, load<u8>(out, 31) | (parity(x) << 7), 31);
}

/** The point with these 32 bytes, with Z = 1; or 0 if there is none. It takes y modulo p. */
export function decodePoint(bytes: usize): usize {
  const point = newPoint(), x = point, y = point + Y;
  const u = newElement(), v = newElement(), product = newElement(), check = newElement();
  fromBytes(y, bytes);
  square(u, y);
  multiply(v, u, D);
  subtract(u, u, ONE);
  add(v, v, ONE);
  // x = u·(uv)^((p - 5) / 8) is a root of u/v, or of -u/v.
  multiply(product, u, v);
  powerForRoots(x, product);
  multiply(x, x, u);
  square(check, x);
  multiply(check, check, v);
  subtract(product, check, u);
  const isRoot = i32(isZero(product));
  add(product, check, u);
  if (!(isRoot | i32(isZero(product)))) return 0;
  multiply(product, x, ROOT_OF_MINUS_ONE);
  swapIf(x, product, isRoot - 1);
  scale(x, x, 1 - ((parity(x) ^ (i32(load<u8>(bytes, 31)) >> 7)) << 1));
  multiply(point + T, x, y);
  return point;
}

/** Whether an encoded point's y is below p. */
export function isCanonicalPoint(bytes: usize): bool {
  const y = newElement(), again = scratch(32);
  fromBytes(y, bytes);
  toBytes(again, y);
  store<u8>(again, load<u8>(again, 31) | (load<u8>(bytes, 31) & 0x80), 31);
  return equal32(again, bytes);
}

/** Whether an encoded point's y is that of a point of order 1, 2, 4 or 8: a root of y·(y² - 1)·(d·y⁴ + 2y² - 1). */
export function hasSmallOrder(bytes: usize): bool {
  const y = newElement(), ySquared = newElement(), factor = newElement();
  fromBytes(y, bytes);
  square(ySquared, y);
  square(factor, ySquared);
  multiply(factor, factor, D);
  add(factor, factor, ySquared);
  subtract(factor, factor, ONE);
  add(factor, factor, ySquared);
  multiply(y, y, factor);
  subtract(factor, ySquared, ONE);
  multiply(y, y, factor);
  return isZero(y);
}

/**
 * Whether a decoded point has order L or 2L, which is what libsodium 1.0.18 asks of a public key. Those are the
 * multiples of 4 (less two of small order), so in place of a multiplication by L this checks that the point's Tate
 * pairing with a point of order 4 is trivial: that 486664·(1 + y)·(1 - y)³·x²·(√-1 - x)² is a fourth power.
 */
function isInSubgroup(point: usize): bool {
  const value = newElement(), oneMinusY = newElement(), factor = newElement();
  subtract(oneMinusY, ONE, point + Y);
  subtract(value, ROOT_OF_MINUS_ONE, point);
  multiply(value, value, point);
  multiply(value, value, oneMinusY);
  square(value, value);
  multiply(value, value, oneMinusY);
  add(factor, ONE, point + Y);
  multiply(value, value, factor);
  scale(value, value, 486664);
  powerForRoots(factor, value);
  square(factor, factor);
  multiply(factor, factor, value);
  subtract(factor, factor, ONE);
  return isZero(factor);
}

/** A decoded public key that is fit for key exchange and blinding, or 0. */
export function decodePublicKey(bytes: usize): usize {
  const point = decodePoint(bytes);
  return point && isInSubgroup(point) ? point : 0;
}

/** The point's u on the Montgomery curve, (1 + y) / (1 - y), as 32 bytes. */
export function toMontgomery(out: usize, point: usize): void {
  const numerator = newElement(), denominator = newElement();
  add(numerator, point + Z, point + Y);
  subtract(denominator, point + Z, point + Y);
  invert(denominator, denominator);
  multiply(numerator, numerator, denominator);
  toBytes(out, numerator);
}

/** The encoded point, with sign 0, whose Montgomery u is the 32 bytes at `u`. */
export function fromMontgomery(out: usize, u: usize): void {
  const numerator = newElement(), denominator = newElement();
  fromBytes(numerator, u);
  add(denominator, numerator, ONE);
  subtract(numerator, numerator, ONE);
  invert(denominator, denominator);
  multiply(numerator, numerator, denominator);
  toBytes(out, numerator);
}

/** Rebuilds a point from its affine x and y, which lie side by side. */
export function pointFromAffine(coordinates: usize): usize {
  const point = newPoint();
  copy(point, coordinates);
  copy(point + Y, coordinates + Y);
  multiply(point + T, point, point + Y);
  return point;
}
