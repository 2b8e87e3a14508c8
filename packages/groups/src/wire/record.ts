import type { IContent, IEvent } from "@covey/sync";
import { isObject } from "@covey/sync/support";
import { SealedError } from "../errors.js";
import { digest, type Frame, isTime, packFrame, signClaim, unpackFrame, verifyClaim } from "./encoding.js";
import { CONFIG_EVENT, KEYS_EVENT, REMOVAL_EVENT } from "./names.js";
import { type Media, readParcel, type Stored, wrapParcel } from "./parcel.js";

/** That someone is out of the group. No merge undoes it; only an invitation that names its `id` does. */
export interface Removal {
  id: string;
  sessionId: string;
  userId: string;
  admin: boolean;
  ts: number;
}

/** What an admin's record says besides its config or key message. */
export interface RecordHeader {
  ts: number;
  /** In a key record, every known removal: a rekey honours them. They are whole, so withholding their events fails. */
  removals: Removal[];
  /** The IDs of removals that invitations have lifted. */
  lifted: string[];
  /** The key that a rekey made or a config is encrypted with, or the keys that a supplement holds. */
  keyIds: string[];
  /** Whom a key message is for, as `readerTag`s. */
  readers: string[];
  /** Present in a rekey only. */
  generation?: number;
  /** Present in a config only: the seqnos of its info and its roster. */
  seqnos?: number[];
}

const RECORD_TYPES = [REMOVAL_EVENT, KEYS_EVENT, CONFIG_EVENT] as const;
export type RecordType = (typeof RECORD_TYPES)[number];

/** A state event under the group's signature. */
export interface GroupRecord extends Frame<RecordHeader> {
  type: RecordType;
  /** The hash of the frame. */
  id: string;
}

/** A record whose signature is checked, and whose frame may still have to be fetched. */
export interface SignedRecord {
  type: RecordType;
  id: string;
  body: Uint8Array | Stored;
}

const MAX_RECORD_BYTES = 16_000_000;

export const readerTag = (sessionId: string): string => sessionId.slice(2, 18);

const isRecordEvent = (event: IEvent): boolean =>
  typeof event.state_key === "string" && RECORD_TYPES.includes(event.type as RecordType);

export function makeRecord(type: RecordType, facts: Partial<RecordHeader>, parts: Frame["parts"] = {}): GroupRecord {
  const header = { ts: Date.now(), removals: [], lifted: [], keyIds: [], readers: [], ...facts };
  return { type, id: digest(packFrame({ header, parts })), header, parts };
}

/** The same removal always makes the same record, so every device knows the state key to look for. */
export function removalRecord({ id, sessionId, userId, admin, ts }: Removal): GroupRecord {
  return makeRecord(REMOVAL_EVENT, { ts, removals: [{ id, sessionId, userId, admin, ts }] });
}

export async function signRecord(
  record: GroupRecord,
  roomId: string,
  groupSecretKey: Uint8Array,
  media: Media,
): Promise<IContent> {
  const body = packFrame(record);
  if (body.length > MAX_RECORD_BYTES) {
    throw new SealedError("too-large", `The group's record is ${body.length} bytes; the limit is ${MAX_RECORD_BYTES}`);
  }
  const signature = signClaim(groupSecretKey, ["record", roomId, record.type, record.id]);
  return { ...(await wrapParcel(media, body)), signature };
}

/** `undefined` unless this group signed the event for this room. Records that `isKnown` are not checked again. */
export function verifyRecord(
  event: IEvent,
  roomId: string,
  groupPublicKey: Uint8Array,
  isKnown: (id: string) => boolean,
): SignedRecord | undefined {
  const body = isRecordEvent(event) ? readParcel(event.content, MAX_RECORD_BYTES) : undefined;
  if (!body) return undefined;
  const type = event.type as RecordType;
  const id = body instanceof Uint8Array ? digest(body) : body.hash;
  if (isKnown(id) || !verifyClaim(groupPublicKey, ["record", roomId, type, id], event.content.signature)) return;
  return { type, id, body };
}

const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === "string");

const isRemoval = (value: unknown): boolean =>
  isObject(value) && isStrings([value.id, value.sessionId, value.userId]) && isTime(value.ts);

export function parseRecord({ type, id }: SignedRecord, body: Uint8Array): GroupRecord | undefined {
  const frame = unpackFrame(body);
  if (!frame) return undefined;
  const { ts, removals, lifted, keyIds, readers, generation = 0, seqnos = [] } = frame.header;
  if (!Array.isArray(seqnos)) return undefined;
  const valid = [ts, generation, ...seqnos].every(isTime) && [lifted, keyIds, readers].every(isStrings);
  if (!valid || !Array.isArray(removals) || !removals.every(isRemoval)) return undefined;
  return { type, id, header: frame.header as unknown as RecordHeader, parts: frame.parts };
}
