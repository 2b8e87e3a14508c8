// A subaccount lets a member use the group's storage under a blinded key, k·T, where T is their Ed25519 public key
// without its sign. A token is a prefix and that key. Auth data is the prefix, k, and the admin's signature of
// the token.
import { scratch } from "../base/arena";
import { Bytes, ascii, copy32 } from "../base/bytes";
import { failed } from "../base/failure";
import { Blake2b } from "../crypto/blake2b";
import { expandSeed, sign, signWithScalar, verifyVartime } from "../crypto/ed25519";
import {
  decodePublicKey, encodePoint, fromMontgomery, hasSmallOrder, isCanonicalPoint, multiplyPoint,
} from "../crypto/edwards";
import { multiplyScalars, negateScalarIf, reduceWideScalar } from "../crypto/scalar";
import { Prefix, makeId, parseId } from "../schemas/ids";
import { seedHash } from "./derivation";
import { GroupKeys } from "./keys";

const enum Permission { Read = 1, Write = 2, Delete = 4, AnyPrefix = 8 }

const PREFIX_BYTES = 4;
export const TOKEN_BYTES = 36;

export function permissions(write: bool, del: bool): u32 {
  return Permission.Read | (write ? Permission.Write : 0) | (del ? Permission.Delete : 0);
}

function withoutTopBit(bytes: usize): usize {
  const copy = scratch(32);
  copy32(copy, bytes);
  store<u8>(copy, load<u8>(copy, 31) & 0x7f, 31);
  return copy;
}

/** `head` is the prefix and k. */
function tokenFor(head: Bytes, publicKey: usize): Bytes | null {
  const unsigned = withoutTopBit(publicKey), point = isCanonicalPoint(unsigned) ? decodePublicKey(unsigned) : 0;
  if (!point) return failed<Bytes>("The member's key is not a proper one");
  const token = head.clone(), blinded = token.start + PREFIX_BYTES;
  encodePoint(blinded, multiplyPoint(withoutTopBit(head.start + PREFIX_BYTES), point));
  return hasSmallOrder(blinded) ? failed<Bytes>("The auth data's blinding factor is not usable") : token;
}

/** The token, or with `signed` the auth data. */
export function grantSubaccount(keys: GroupKeys, hexId: Bytes, flags: u32, signed: bool): Bytes | null {
  const id = keys.requireAdmin() ? parseId(hexId, Prefix.Session) : null;
  if (!id) return null;
  const wide = new Blake2b(64, seedHash(keys, "SessionGroupSubaccountMask"))
    .add(id).add(makeId(Prefix.Group, keys.publicKey.start)).finish();
  const head = Bytes.zeroed(TOKEN_BYTES), publicKey = scratch(32);
  head.set(0, Prefix.Group);
  head.set(1, flags);
  copy32(head.start + PREFIX_BYTES, reduceWideScalar(wide.start));
  fromMontgomery(publicKey, id.start + 1);
  const token = tokenFor(head, publicKey);
  return token && signed ? head.concat(sign(keys.secretKey.start, token)) : token;
}

export function verifySubaccount(hexGroupId: Bytes, userSecret: Bytes, authData: Bytes, needed: u32): bool {
  const groupId = parseId(hexGroupId, Prefix.Group), flags = authData.at(1);
  if (!groupId || (flags & needed) != needed) return false;
  if (authData.first != Prefix.Group && !(flags & Permission.AnyPrefix)) return false;
  const token = tokenFor(authData.cut(TOKEN_BYTES), userSecret.start + 32);
  return token != null && verifyVartime(groupId.start + 1, token, authData.start + TOKEN_BYTES);
}

/** The token, the admin's signature of it, and our signature of the message, side by side. */
export function signAsSubaccount(keys: GroupKeys, message: Bytes, authData: Bytes): Bytes | null {
  const user = keys.userSecret.view, token = tokenFor(authData.cut(TOKEN_BYTES), user.start + 32);
  if (!token) return null;
  const blinded = token.from(PREFIX_BYTES), secret = negateScalarIf(expandSeed(user.start), -i32(user.at(63) >> 7));
  const nonceKey = new Blake2b(32, ascii("SubaccountSeed")).add(user.cut(32)).finish();
  const nonce = new Blake2b(64, ascii("SubaccountSig")).add(nonceKey).add(blinded).add(message).finish();
  const scalar = multiplyScalars(authData.start + PREFIX_BYTES, secret);
  return token.concat(authData.from(TOKEN_BYTES)).concat(signWithScalar(scalar, blinded.start, nonce.start, message));
}
