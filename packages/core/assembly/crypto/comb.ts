// Multiplying a known point without doubling. Its comb holds j·2^(width·i)·P for every window i of a scalar and every
// digit j, so that a product is one addition for each window.
import { markArena, rewindArena, scratch } from "../base/arena";
import { allocate } from "../base/heap";
import {
  D, POINT_BYTES, TWO_D_T, Y, Y_MINUS_X, Z, addAffine, addPoint, clonePoint, decodePoint, doublePoint, magnitudeOf,
  newPoint, takeSign, toAddend, wipeTemporaries,
} from "./edwards";
import { add, multiply, newElement, scale, subtract } from "./field";
import { invertAll } from "./inverse";
import { digitAt, signedDigits } from "./scalar";

/** An affine addend, padded to whole vectors. */
const ENTRY_BYTES: usize = 112;

/** A secret scalar reads its whole row for each window, so its comb is narrow. */
const SECRET_WIDTH = 5;
const PUBLIC_WIDTH = 8;

const BASE_POINT = memory.data<u64>([0x6666666666666658, 0x6666666666666666, 0x6666666666666666, 0x6666666666666666]);
/** One half, twice, then zero. */
const NEUTRAL_ENTRY = memory.data<i32>([
  -9, 0, 0, 0, 0, 0, 0, 0, 1 << 22, -9, 0, 0, 0, 0, 0, 0, 0, 1 << 22, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
], 16);

let narrowBaseComb: usize = 0;
let wideBaseComb: usize = 0;

/** Enough for a reduced scalar and its last carry. */
@inline function windowCount(width: i32): i32 {
  return (254 + width - 1) / width;
}

@inline function rowBytes(width: i32): usize {
  return ENTRY_BYTES << (width - 1);
}

/** Returns a heap block. */
export function buildComb(point: usize, width: i32): usize {
  const entries = 1 << (width - 1);
  const comb = allocate(usize(windowCount(width)) * rowBytes(width));
  const first = clonePoint(point), step = scratch(POINT_BYTES), fourD = newElement();
  scale(fourD, D, 4);
  for (let window = 0; window < windowCount(width); window++) {
    const mark = markArena();
    const row = comb + usize(window) * rowBytes(width);
    toAddend(step, first);
    for (let j = 0; j < entries; j++) {
      if (j) addPoint(first, step);
      const entry = row + usize(j) * ENTRY_BYTES;
      memory.copy(entry, first, Z);
      add(entry + Z, first + Z, first + Z);
    }
    doublePoint(first, 1);
    invertAll(row + Z, ENTRY_BYTES, entries);
    const halfX = newElement(), halfY = newElement();
    for (let entry = row; entry < row + rowBytes(width); entry += ENTRY_BYTES) {
      multiply(halfX, entry, entry + Z);
      multiply(halfY, entry + Y, entry + Z);
      add(entry, halfY, halfX);
      subtract(entry + Y_MINUS_X, halfY, halfX);
      multiply(halfX, halfX, halfY);
      multiply(entry + TWO_D_T, halfX, fourD);
    }
    rewindArena(mark);
  }
  return comb;
}

/** Adds scalar·P to `sum`, for a public, reduced scalar. */
export function addCombProductVartime(sum: usize, comb: usize, width: i32, scalar: usize): void {
  const windows = windowCount(width);
  const digits = signedDigits(scalar, width, windows);
  for (let i = 0; i < windows; i++, comb += rowBytes(width)) {
    const digit = digitAt(digits, i);
    if (digit) addAffine(sum, comb + usize(abs(digit) - 1) * ENTRY_BYTES, digit < 0);
  }
}

function narrowComb(): usize {
  if (!narrowBaseComb) narrowBaseComb = buildComb(decodePoint(BASE_POINT), SECRET_WIDTH);
  return narrowBaseComb;
}

/** Makes `addBaseProductVartime` faster from now on, for a few milliseconds and 450 kB. */
export function widenBaseComb(): void {
  if (!wideBaseComb) wideBaseComb = buildComb(decodePoint(BASE_POINT), PUBLIC_WIDTH);
}

/** Adds scalar·B to `sum`, for a public, reduced scalar. */
export function addBaseProductVartime(sum: usize, scalar: usize): void {
  if (wideBaseComb) addCombProductVartime(sum, wideBaseComb, PUBLIC_WIDTH, scalar);
  else addCombProductVartime(sum, narrowComb(), SECRET_WIDTH, scalar);
}

@inline function keep(chosen: v128, candidate: usize, mask: v128): v128 {
  return v128.or(chosen, v128.and(v128.load(candidate), mask));
}

function selectEntry(out: usize, row: usize, digit: i32): void {
  let remaining = i32x4.splat(magnitudeOf(digit));
  const zero = i32x4.splat(0), minusOne = i32x4.splat(-1);
  let a = zero, b = zero, c = zero, d = zero, e = zero, f = zero, g = zero;
  for (let j = 0, entry = NEUTRAL_ENTRY; j <= 1 << (SECRET_WIDTH - 1); j++, entry = row, row += ENTRY_BYTES) {
    const mask = i32x4.eq(remaining, zero);
    remaining = i32x4.add(remaining, minusOne);
    a = keep(a, entry, mask); b = keep(b, entry + 16, mask); c = keep(c, entry + 32, mask);
    d = keep(d, entry + 48, mask); e = keep(e, entry + 64, mask); f = keep(f, entry + 80, mask);
    g = keep(g, entry + 96, mask);
  }
  v128.store(out, a); v128.store(out, b, 16); v128.store(out, c, 32); v128.store(out, d, 48);
  v128.store(out, e, 64); v128.store(out, f, 80); v128.store(out, g, 96);
  takeSign(out, digit);
}

/** scalar·B in constant time, for a reduced scalar. */
export function multiplyBase(scalar: usize): usize {
  const comb = narrowComb(), windows = windowCount(SECRET_WIDTH);
  const digits = signedDigits(scalar, SECRET_WIDTH, windows), entry = scratch(ENTRY_BYTES), sum = newPoint();
  for (let i = 0; i < windows; i++) {
    selectEntry(entry, comb + usize(i) * rowBytes(SECRET_WIDTH), digitAt(digits, i));
    addAffine(sum, entry, false);
  }
  wipeTemporaries();
  return sum;
}
