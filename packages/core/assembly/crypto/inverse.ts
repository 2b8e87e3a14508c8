// Inversion modulo p by Bernstein and Yang's division steps ("Fast constant-time gcd computation and modular
// inversion", 2019), which is several times faster here than raising to p - 2. With delta starting at one half,
// 590 steps are enough for any 256-bit input. The steps run on the low limbs, 29 at a time.
import { scratch } from "../base/arena";
import { FIELD_BYTES, MASK, MODULUS, ONE, copy, finishCarry, limb, multiply, newElement, reduce, scale } from "./field";

const BATCHES = 21;

/** 2^-609: each step halves f and g but, to save work, not their cofactors. */
const UNDO_DOUBLINGS = memory.data<i32>([
  0x13c46e94, 0x595a0f9, 0x19f8e899, 0x10aa31a3, 0x100b58a4, 0x16c6c893, 0xbb830a, 0x1d9422c9, 0x52a234,
]);

/** (f, g) = (u·f + v·g, q·f + r·g) / 2^29, as integers whose last limb has the sign. */
function stepIntegers(f: usize, g: usize, u: i64, v: i64, q: i64, r: i64): void {
  let nextF = (u * limb(f, 0) + v * limb(g, 0)) >> 29;
  let nextG = (q * limb(f, 0) + r * limb(g, 0)) >> 29;
  for (let i: usize = 0; i < 8; i++) {
    const fLimb = limb(f + 4, i), gLimb = limb(g + 4, i);
    nextF += u * fLimb + v * gLimb;
    nextG += q * fLimb + r * gLimb;
    store<i32>(f + (i << 2), i32(nextF & MASK));
    store<i32>(g + (i << 2), i32(nextG & MASK));
    nextF >>= 29;
    nextG >>= 29;
  }
  store<i32>(f, i32(nextF), 32);
  store<i32>(g, i32(nextG), 32);
}

/** (d, e) = (u·d + v·e, q·d + r·e), as field elements. */
function stepCofactors(d: usize, e: usize, u: i64, v: i64, q: i64, r: i64): void {
  let nextD: i64 = 0, nextE: i64 = 0;
  for (let i: usize = 0; i < 9; i++) {
    const dLimb = limb(d, i), eLimb = limb(e, i);
    nextD = (nextD >> 29) + u * dLimb + v * eLimb;
    nextE = (nextE >> 29) + q * dLimb + r * eLimb;
    store<i32>(d + (i << 2), i32(nextD & MASK));
    store<i32>(e + (i << 2), i32(nextE & MASK));
  }
  finishCarry(d, limb(d, 0), limb(d, 1), nextD);
  finishCarry(e, limb(e, 0), limb(e, 1), nextE);
}

/** 1 / a, or 0 for 0. Constant time. */
export function invert(out: usize, a: usize): void {
  const f = newElement(), g = newElement(), d = newElement(), e = newElement();
  copy(f, MODULUS);
  reduce(g, a);
  copy(e, ONE);
  // Stands for -(delta + 1/2), so that its sign bit says whether delta is positive.
  let zeta: i64 = -1;
  for (let batch = 0; batch < BATCHES; batch++) {
    let fLow = limb(f, 0), gLow = limb(g, 0);
    // Each row of the transition matrix shares a word: u + v·2^32, and q + r·2^32.
    let fRow: i64 = 1, gRow: i64 = i64(1) << 32;
    for (let step = 0; step < 29; step++) {
      const positive = zeta >> 63;
      const odd = -(gLow & 1);
      const swap = positive & odd;
      gLow += ((fLow ^ positive) - positive) & odd;
      gRow += ((fRow ^ positive) - positive) & odd;
      zeta = (zeta ^ swap) - 1;
      fLow += gLow & swap;
      fRow = (fRow + (gRow & swap)) << 1;
      gLow >>= 1;
    }
    const u = i64(i32(fRow)), q = i64(i32(gRow));
    const v = (fRow - u) >> 32, r = (gRow - q) >> 32;
    stepIntegers(f, g, u, v, q, r);
    stepCofactors(d, e, u, v, q, r);
  }
  // The gcd, f, is now 1 or -1.
  scale(d, d, (limb(f, 8) >> 63) | 1);
  multiply(out, d, UNDO_DOUBLINGS);
}

/** Inverts `count` elements that lie `stride` bytes apart, in place, for one inversion. None may be zero. */
export function invertAll(first: usize, stride: usize, count: i32): void {
  const productsBefore = scratch(usize(count) * FIELD_BYTES);
  const running = newElement(), inverse = newElement();
  copy(running, ONE);
  for (let i = 0; i < count; i++) {
    copy(productsBefore + usize(i) * FIELD_BYTES, running);
    multiply(running, running, first + usize(i) * stride);
  }
  invert(running, running);
  for (let i = count - 1; i >= 0; i--) {
    const element = first + usize(i) * stride;
    multiply(inverse, running, productsBefore + usize(i) * FIELD_BYTES);
    multiply(running, running, element);
    copy(element, inverse);
  }
}
