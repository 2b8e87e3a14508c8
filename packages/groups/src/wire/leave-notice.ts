import { type Identity, sessionIdOf } from "@covey/config";
import { encodeBase64Url, isObject } from "@covey/sync/support";
import { claimBytes, digest, isTime, readBytes, signClaim, verifyClaim } from "./encoding.js";

export interface LeaveNotice {
  /** Becomes the removal's ID: every admin then makes the same removal, and a replayed notice finds it lifted. */
  id: string;
  sessionId: string;
  ts: number;
}

export function makeLeaveNotice(identity: Identity, roomId: string): object {
  const ts = Date.now();
  const signature = signClaim(identity.secretKey, ["leave", roomId, identity.sessionId, ts]);
  return { key: encodeBase64Url(identity.publicKey), ts, signature };
}

export function readLeaveNotice(notice: unknown, roomId: string): LeaveNotice | undefined {
  if (!isObject(notice) || !isTime(notice.ts)) return undefined;
  const publicKey = readBytes(notice.key, 32);
  if (!publicKey) return undefined;
  try {
    const sessionId = sessionIdOf(publicKey);
    const claim: [string, string, string, number] = ["leave", roomId, sessionId, notice.ts];
    if (verifyClaim(publicKey, claim, notice.signature))
      return { id: digest(claimBytes(claim)), sessionId, ts: notice.ts };
  } catch {
    // The key is not a point of the curve.
  }
  return undefined;
}
