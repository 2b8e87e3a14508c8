/* eslint-disable @typescript-eslint/no-explicit-any -- event content has no fixed shape */
export type Json = Record<string, any>;

export const ME = "@me:example.org";
export const START = Date.UTC(2024, 0, 1);
export const MINUTE = 60_000;

export interface Person {
  id: string;
  displayname: string;
  avatar_url?: string;
}

/** An event, and all that the homeserver knows about it. */
export interface Entry {
  position: number;
  event: Json;
  unsigned: Json;
  children: Entry[];
  root?: Entry;
  redaction?: Entry;
}

export interface ServerRoom {
  id: string;
  admin: string;
  log: Entry[];
  state: Map<string, Json>;
  joined: string[];
  messages: Entry[];
  threads: Entry[];
  reactions: Entry[];
  /** How much of the log the last sync covered. */
  synced: number;
  ephemeral: { userId: string; type: string; data: Json; eventId: string }[];
  accountData: Json[];
  unread: Map<string, { notification_count: number; highlight_count: number }>;
  sendsSummary: boolean;
  typing?: string[];
  inviteSent?: boolean;
}

/** A sync response as bytes, and the stream position that it reaches. */
export interface Sync {
  position: number;
  body: Uint8Array<ArrayBuffer>;
}

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));
export const encode = (json: unknown): Uint8Array<ArrayBuffer> => new TextEncoder().encode(JSON.stringify(json));
export const relationOf = (entry: Entry): Json => entry.event.content["m.relates_to"];
export const stateSlot = (event: Json): string => `${event.type} ${event.state_key}`;
