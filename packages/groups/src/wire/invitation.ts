import type { GroupIdentity, Identity } from "@covey/config";
import { openSealed, sealTo } from "@covey/config/crypto";
import { decodeUtf8, encodeBase64Url, encodeUtf8, parseObject } from "@covey/sync/support";
import { makeStatement, readStatement, type Statement } from "../identity/statement.js";
import { isTime, readBytes, signClaim, verifyClaim } from "./encoding.js";

export interface InvitationTerms {
  roomId: string;
  invitee: string;
  name: string;
  ts: number;
  /** The removals of the invitee that this invitation lifts. */
  lifts: string[];
}

export interface OpenedInvitation extends InvitationTerms {
  groupPublicKey: Uint8Array;
  inviter: Statement;
}

/** Hides the length of the group's name. */
const PADDING = 256;

const claimOf = (terms: InvitationTerms, group: string, inviter: string): [string, ...(string | number)[]] => [
  "invitation",
  terms.roomId,
  group,
  inviter,
  terms.invitee,
  terms.name,
  terms.ts,
  ...terms.lifts,
];

export function sealInvitation(
  terms: InvitationTerms,
  group: GroupIdentity,
  inviter: { identity: Identity; userId: string },
  inviteePublicKey: Uint8Array,
): string {
  const groupKey = encodeBase64Url(group.publicKey);
  const claim = claimOf(terms, groupKey, inviter.userId);
  const json = encodeUtf8(
    JSON.stringify({
      name: terms.name,
      ts: terms.ts,
      lifts: terms.lifts,
      group: groupKey,
      inviter: encodeBase64Url(makeStatement(inviter.identity, inviter.userId)),
      signature: signClaim(inviter.identity.secretKey, claim),
      groupSignature: signClaim(group.secretKey, claim),
    }),
  );
  const padded = new Uint8Array(Math.ceil(json.length / PADDING) * PADDING).fill(0x20);
  padded.set(json);
  return encodeBase64Url(sealTo(inviteePublicKey, padded));
}

/** `undefined` unless an admin of the group made it for this room and this invitee. */
export function openInvitation(
  sealed: unknown,
  roomId: string,
  invitee: { identity: Identity; userId: string },
): OpenedInvitation | undefined {
  const box = readBytes(sealed);
  const opened = box && openSealed(invitee.identity, box);
  const json = opened && parseObject(decodeUtf8(opened));
  if (!json || typeof json.name !== "string" || !isTime(json.ts) || !Array.isArray(json.lifts)) return undefined;
  const groupPublicKey = readBytes(json.group, 32);
  const inviter = readStatement(readBytes(json.inviter));
  if (!groupPublicKey || !inviter || !json.lifts.every((id) => typeof id === "string")) return undefined;
  const terms = { roomId, invitee: invitee.userId, name: json.name, ts: json.ts, lifts: json.lifts };
  const claim = claimOf(terms, json.group, inviter.userId);
  const signed =
    verifyClaim(inviter.publicKey, claim, json.signature) && verifyClaim(groupPublicKey, claim, json.groupSignature);
  return signed ? { ...terms, groupPublicKey, inviter } : undefined;
}
