// X25519 (RFC 7748), in constant time.
import { scratch } from "../base/arena";
import { copy32, isZero32 } from "../base/bytes";
import { multiplyBase } from "./comb";
import { clampScalar } from "./ed25519";
import { toMontgomery } from "./edwards";
import {
  FIELD_BYTES, ONE, add, copy, fromBytes, isZero, multiply, scale, square, subtract, swapIf, toBytes,
} from "./field";
import { invertAll } from "./inverse";
import { reduceScalar } from "./scalar";

const FRACTION_BYTES: usize = FIELD_BYTES * 2;

function clamped(secret: usize): usize {
  const scalar = scratch(32);
  copy32(scalar, secret);
  clampScalar(scalar);
  return scalar;
}

/** Leaves the product's u at `out`, as a numerator and a denominator. `work` holds six elements. */
function ladder(out: usize, scalar: usize, publicKey: usize, work: usize): void {
  const x2 = out, z2 = out + FIELD_BYTES;
  const x1 = work, x3 = x1 + FIELD_BYTES, z3 = x3 + FIELD_BYTES;
  const sum = z3 + FIELD_BYTES, difference = sum + FIELD_BYTES, cross = difference + FIELD_BYTES;
  fromBytes(x1, publicKey);
  copy(x2, ONE);
  copy(x3, x1);
  copy(z3, ONE);
  let swapped = 0;
  for (let bit = 254; bit >= 0; bit--) {
    const set = -((i32(load<u8>(scalar + (bit >> 3))) >> (bit & 7)) & 1);
    swapIf(x2, x3, swapped ^ set);
    swapIf(z2, z3, swapped ^ set);
    swapped = set;
    add(sum, x2, z2);
    subtract(difference, x2, z2);
    subtract(cross, x3, z3);
    add(z3, x3, z3);
    multiply(cross, cross, sum);
    multiply(z3, z3, difference);
    square(sum, sum);
    square(difference, difference);
    add(x3, cross, z3);
    subtract(z3, cross, z3);
    multiply(x2, sum, difference);
    subtract(difference, sum, difference);
    square(x3, x3);
    square(z3, z3);
    scale(z2, difference, 121665);
    add(z2, z2, sum);
    multiply(z3, z3, x1);
    multiply(z2, z2, difference);
  }
}

/** The secrets shared with `count` public keys, 32 bytes each. One that has small order gives zeros. */
export function sharedSecrets(secret: usize, publicKeys: usize, count: i32): usize {
  const scalar = clamped(secret), work = scratch(6 * FIELD_BYTES);
  const fractions = scratch(usize(count) * FRACTION_BYTES), secrets = scratch(count << 5);
  for (let i = 0; i < count; i++) {
    const fraction = fractions + usize(i) * FRACTION_BYTES;
    ladder(fraction, scalar, publicKeys + (i << 5), work);
    // A zero would spoil the shared inversion. It depends on the public key alone.
    if (isZero(fraction + FIELD_BYTES)) {
      memory.fill(fraction, 0, FIELD_BYTES);
      copy(fraction + FIELD_BYTES, ONE);
    }
  }
  invertAll(fractions + FIELD_BYTES, FRACTION_BYTES, count);
  for (let i = 0; i < count; i++) {
    const fraction = fractions + usize(i) * FRACTION_BYTES;
    multiply(fraction, fraction, fraction + FIELD_BYTES);
    toBytes(secrets + (i << 5), fraction);
  }
  return secrets;
}

/** 32 bytes, or 0 if the public key has small order. */
export function sharedSecret(secret: usize, publicKey: usize): usize {
  const shared = sharedSecrets(secret, publicKey, 1);
  return isZero32(shared) ? 0 : shared;
}

export function x25519PublicKey(secret: usize): usize {
  const publicKey = scratch(32);
  toMontgomery(publicKey, multiplyBase(reduceScalar(clamped(secret))));
  return publicKey;
}
