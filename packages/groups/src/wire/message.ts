import type { Identity } from "@covey/config";
import type { IContent, MatrixEvent } from "@covey/sync";
import { concatBytes, decodeUtf8, encodeBase64Url, encodeUtf8, isObject, parseObject } from "@covey/sync/support";
import { SealedError } from "../errors.js";
import { derive, digest, isTime } from "./encoding.js";
import { ENCRYPTED_EVENT } from "./names.js";

/** What a member signs. The envelope's signature covers only this and the group, so all else that matters is here. */
export interface Plaintext {
  room: string;
  sender: string;
  ts: number;
  nonce: string;
  /** The sender's profile name. */
  name?: string;
  type: string;
  content: IContent;
}

/** How an opened message travelled. */
export interface SealedInfo {
  /** The ID that the homeserver knows it by. */
  wireEventId: string;
  /** When the homeserver says that it arrived. */
  receivedTs: number;
  /** The identity that signed it. */
  sessionId: string;
  /** The name that its sender gave themself. */
  senderName?: string;
}

export const SEALED_INFO = "org.covey.sealed";
export const MESSAGE_ID_PREFIX = "$sealed-";
const MAX_PLAINTEXT_BYTES = 1_000_000;
export const MAX_ENVELOPE_BYTES = MAX_PLAINTEXT_BYTES + 1024;
export const MAX_NAME_BYTES = 100;

/** `undefined` for an event that did not arrive sealed: a local echo, a change of membership, another room's. */
export const sealedInfo = (event: MatrixEvent): SealedInfo | undefined =>
  event.getId()?.startsWith(MESSAGE_ID_PREFIX) ? event.getUnsigned()[SEALED_INFO] : undefined;

export const messageId = (sessionId: string, plaintext: Uint8Array): string =>
  MESSAGE_ID_PREFIX + digest(concatBytes([encodeUtf8(sessionId), plaintext]));

/** Random to everyone else, and the same on every attempt to send. */
export const nonceFor = (identity: Identity, roomId: string, txnId: string): string =>
  encodeBase64Url(derive(identity.seed, "nonce", roomId, txnId).subarray(0, 12));

export function encodePlaintext(message: Plaintext): Uint8Array {
  const bytes = encodeUtf8(JSON.stringify(message));
  if (bytes.length > MAX_PLAINTEXT_BYTES) {
    const [size, limit] = [bytes.length, MAX_PLAINTEXT_BYTES].map((count) => count.toLocaleString("en"));
    throw new SealedError("too-large", `The message is ${size} bytes; the limit is ${limit}. Send it as a file`);
  }
  return bytes;
}

export function parsePlaintext(bytes: Uint8Array): Plaintext | undefined {
  const message = parseObject(decodeUtf8(bytes));
  if (!message) return undefined;
  const { room, sender, ts, nonce, name, type, content } = message;
  const valid = typeof room === "string" && typeof sender === "string" && typeof nonce === "string";
  if (!valid || typeof type !== "string" || type === ENCRYPTED_EVENT || !isTime(ts) || !isObject(content)) return;
  const usableName = typeof name === "string" && name.length <= MAX_NAME_BYTES ? name : undefined;
  return { room, sender, ts, nonce, name: usableName, type, content };
}
