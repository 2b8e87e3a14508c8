import { type Identity, sessionIdOf } from "@covey/config";
import { sign, verify } from "@covey/config/crypto";
import { concatBytes, decodeUtf8, encodeUtf8 } from "@covey/sync/support";
import { claimBytes } from "../wire/encoding.js";

/** An identity's own word for which Matrix ID it belongs to. */
export interface Statement {
  userId: string;
  publicKey: Uint8Array;
  sessionId: string;
}

const KEY_END = 32;
const SIGNATURE_END = KEY_END + 64;
const MAX_USER_ID_BYTES = 255;

export function makeStatement(identity: Identity, userId: string): Uint8Array {
  const signature = sign(identity.secretKey, claimBytes(["identity", userId]));
  return concatBytes([identity.publicKey, signature, encodeUtf8(userId)]);
}

export function readStatement(bytes: Uint8Array | undefined): Statement | undefined {
  if (!bytes || bytes.length <= SIGNATURE_END || bytes.length > SIGNATURE_END + MAX_USER_ID_BYTES) return undefined;
  const publicKey = bytes.slice(0, KEY_END);
  const userId = decodeUtf8(bytes.subarray(SIGNATURE_END));
  if (!verify(publicKey, claimBytes(["identity", userId]), bytes.subarray(KEY_END, SIGNATURE_END))) return undefined;
  try {
    return { userId, publicKey, sessionId: sessionIdOf(publicKey) };
  } catch {
    return undefined; // A key outside the prime-order subgroup can sign, but has no Session ID.
  }
}
