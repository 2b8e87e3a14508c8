// A room is stored as three kinds of record, so that start-up reads no history and a save costs what changed:
//   room/ID     small, and rewritten by every sync that names the room
//   log/ID/N    its state, receipts and account data: a snapshot and the changes since
//   page/ID/N   its history, with no gaps, up to the events in the room record
import type { IEvent, IRoomSummary, IStrippedState, UnreadNotificationCounts } from "@covey/timeline";
import type { IMinimalEvent } from "../types/sync.js";
import { escapeKey } from "./backend.js";

export type StoredReceipt = [eventId: string, type: string, userId: string, data: { thread_id?: unknown }];

/** Things of which only the newest under each key matters. */
export interface Facts {
  state: IEvent[];
  receipts: StoredReceipt[];
  accountData: IMinimalEvent[];
}

export interface Page {
  /** The ID of the event that follows this page. */
  before: string;
  /** Oldest first. */
  events: IEvent[];
  /** The members that the server sent with the page. */
  state?: IEvent[];
}

export interface RoomRecord {
  membership: "join" | "leave" | "invite" | "knock";
  /** The room version, which decides what a redaction leaves. */
  version?: string;
  stripped?: IStrippedState[];
  summary?: IRoomSummary;
  unread?: UnreadNotificationCounts;
  threadUnread?: Record<string, UnreadNotificationCounts>;
  /** Changes that are too few yet for a log record. */
  recent: Facts;
  log: { length: number; snapshotSize: number; addedSize: number };
  /** The newest events, oldest first. */
  tail: IEvent[];
  /** Pages are numbered from `first` up to but not including `next`. */
  pages: { first: number; next: number; events: number };
  /** Where the server's history goes on, before the oldest stored event. `null` at the start of the room. */
  serverToken: string | null;
}

export const ROOMS = "room/";
export const LOGS = "log/";
export const PAGES = "page/";

export const roomKey = (roomId: string): string => ROOMS + escapeKey(roomId);
export const logPrefix = (roomId: string): string => `${LOGS}${escapeKey(roomId)}/`;
export const pagePrefix = (roomId: string): string => `${PAGES}${escapeKey(roomId)}/`;

export function noFacts(): Facts {
  return { state: [], receipts: [], accountData: [] };
}

export function newRoomRecord(): RoomRecord {
  return {
    membership: "join",
    recent: noFacts(),
    log: { length: 0, snapshotSize: 0, addedSize: 0 },
    tail: [],
    pages: { first: 0, next: 0, events: 0 },
    serverToken: null,
  };
}

/** A copy of an event without `age`, which is true only at the moment it is served. */
export function forStorage(event: IEvent): IEvent {
  const { age: _age, ...unsigned } = event.unsigned ?? {};
  return { ...event, unsigned };
}
