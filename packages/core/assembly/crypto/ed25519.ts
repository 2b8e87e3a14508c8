// Ed25519 (RFC 8032). A secret key is the seed followed by the public key. Verifying accepts what libsodium accepts.
import { scratch } from "../base/arena";
import { Bytes, copy32, equal32 } from "../base/bytes";
import { addBaseProductVartime, addCombProductVartime, multiplyBase } from "./comb";
import {
  decodePoint, decodePublicKey, encodePoint, hasSmallOrder, isCanonicalPoint, multiplyPoint, negatePoint, newPoint,
  toMontgomery,
} from "./edwards";
import { addScalars, isReducedScalar, multiplyScalars, reduceScalar, reduceWideScalar } from "./scalar";
import { Sha512 } from "./sha512";

export const SIGNATURE_BYTES = 64;

export function clampScalar(scalar: usize): void {
  store<u8>(scalar, load<u8>(scalar) & 248);
  store<u8>(scalar, (load<u8>(scalar, 31) & 127) | 64, 31);
}

/** 64 bytes: the secret scalar, which is the X25519 secret too, and the key for signing nonces. */
export function expandSeed(seed: usize): usize {
  const expanded = new Sha512().addRaw(seed, 32).finish();
  clampScalar(expanded);
  return expanded;
}

export function secretKeyFromSeed(seed: usize): usize {
  const secretKey = scratch(64);
  copy32(secretKey, seed);
  encodePoint(secretKey + 32, multiplyBase(reduceScalar(expandSeed(seed))));
  return secretKey;
}

/** The X25519 form of a public key, or 0 if it is not a proper one. */
export function toX25519PublicKey(publicKey: usize): usize {
  const point = decodePublicKey(publicKey);
  if (!point) return 0;
  const converted = scratch(32);
  toMontgomery(converted, point);
  return converted;
}

function challenge(commitment: usize, publicKey: usize, message: Bytes): usize {
  return reduceWideScalar(new Sha512().addRaw(commitment, 32).addRaw(publicKey, 32).add(message).finish());
}

/** Signs with a given secret scalar, and 64 secret bytes for the nonce. */
export function signWithScalar(scalar: usize, publicKey: usize, wideNonce: usize, message: Bytes): Bytes {
  const signature = Bytes.zeroed(SIGNATURE_BYTES);
  const nonce = reduceWideScalar(wideNonce);
  encodePoint(signature.start, multiplyBase(nonce));
  const response = addScalars(multiplyScalars(challenge(signature.start, publicKey, message), scalar), nonce);
  copy32(signature.start + 32, response);
  return signature;
}

export function sign(secretKey: usize, message: Bytes): Bytes {
  const expanded = expandSeed(secretKey);
  const wideNonce = new Sha512().addRaw(expanded + 32, 32).add(message).finish();
  return signWithScalar(expanded, secretKey + 32, wideNonce, message);
}

/** A public key that has passed its checks, with its negation as either a point or a comb. */
@final export class Verifier {
  constructor(private publicKey: usize, private negated: usize, private combWidth: i32 = 0) {}

  verifyVartime(message: Bytes, signature: usize): bool {
    if (!isReducedScalar(signature + 32) || hasSmallOrder(signature)) return false;
    const scalar = challenge(signature, this.publicKey, message);
    const commitment = this.combWidth ? newPoint() : multiplyPoint(scalar, this.negated);
    if (this.combWidth) addCombProductVartime(commitment, this.negated, this.combWidth, scalar);
    addBaseProductVartime(commitment, signature + 32);
    const encoded = scratch(32);
    encodePoint(encoded, commitment);
    return equal32(encoded, signature);
  }
}

export function verifyVartime(publicKey: usize, message: Bytes, signature: usize): bool {
  if (!isCanonicalPoint(publicKey) || hasSmallOrder(publicKey)) return false;
  const point = decodePoint(publicKey);
  if (!point) return false;
  negatePoint(point);
  return new Verifier(publicKey, point).verifyVartime(message, signature);
}
