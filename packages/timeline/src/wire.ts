import type { DecryptionFailureCode, KnownMembership, MsgType, ReceiptType, RelationType } from "./enums.js";

/** Content is whatever its sender wrote, and apps written for matrix-js-sdk read it without narrowing. */
export type Unchecked = any;

/** A user's standing in a room. Servers may send values that the specification does not list. */
export type Membership = KnownMembership | string;

/** The `m.relates_to` of an event. */
export interface IEventRelation {
  rel_type?: RelationType | string;
  event_id?: string;
  is_falling_back?: boolean;
  "m.in_reply_to"?: { event_id?: string };
  key?: string;
}

/** The `m.mentions` of an event. */
export interface IMentions {
  user_ids?: string[];
  room?: boolean;
}

/** The `content` of an event. */
export interface IContent {
  [key: string]: Unchecked;
  msgtype?: MsgType | string;
  membership?: Membership;
  avatar_url?: string;
  displayname?: string;
  "m.relates_to"?: IEventRelation;
  "m.mentions"?: IMentions;
}

/** What the homeserver adds to an event. */
export interface IUnsigned {
  [key: string]: Unchecked;
  age?: number;
  prev_sender?: string;
  prev_content?: IContent;
  redacted_because?: IEvent;
  replaces_state?: string;
  transaction_id?: string;
  invite_room_state?: IStrippedState[];
  "m.relations"?: Record<string, Unchecked>;
  membership?: Membership;
}

/** An event as JSON. */
export interface IEvent {
  event_id: string;
  type: string;
  content: IContent;
  sender: string;
  room_id?: string;
  origin_server_ts: number;
  txn_id?: string;
  state_key?: string;
  membership?: Membership;
  unsigned: IUnsigned;
  redacts?: string;
}

/** A state event as an invitee sees it. */
export type IStrippedState = Required<Pick<IEvent, "content" | "state_key" | "type" | "sender">>;

/** The server's summary of a thread, in its root's `unsigned["m.relations"]`. */
export interface IThreadBundledRelationship {
  latest_event: IEvent;
  count: number;
  current_user_participated?: boolean;
}

/** The `summary` of a joined room in a sync response. */
export interface IRoomSummary {
  "m.heroes"?: string[];
  "m.joined_member_count"?: number;
  "m.invited_member_count"?: number;
}

/** The content of `m.room.power_levels`. */
export interface IPowerLevelsContent {
  users?: Record<string, number>;
  events?: Record<string, number>;
  notifications?: Partial<Record<"room", number>>;
  users_default?: number;
  events_default?: number;
  state_default?: number;
  ban?: number;
  invite?: number;
  kick?: number;
  redact?: number;
}

/** Unread counts in a sync response. */
export interface UnreadNotificationCounts {
  highlight_count?: number;
  notification_count?: number;
}

/** A list of events in a sync response. */
export interface EventList {
  events?: Partial<IEvent>[];
}

/** One room's part of a sync response, whichever membership it is under. */
export interface RoomSection {
  summary?: IRoomSummary;
  state?: EventList;
  state_after?: EventList;
  "org.matrix.msc4222.state_after"?: EventList;
  invite_state?: EventList;
  knock_state?: EventList;
  timeline?: EventList & {
    limited?: boolean;
    prev_batch?: string | null;
    /** The events were held back from earlier syncs, and go where their `origin_server_ts` says. */
    "org.covey.late"?: boolean;
  };
  ephemeral?: EventList;
  account_data?: EventList;
  unread_notifications?: UnreadNotificationCounts;
  unread_thread_notifications?: Record<string, UnreadNotificationCounts>;
  "org.matrix.msc3773.unread_thread_notifications"?: Record<string, UnreadNotificationCounts>;
}

/** A response of `/messages`. */
export interface MessagesPage {
  chunk?: Partial<IEvent>[];
  state?: Partial<IEvent>[];
  start?: string;
  end?: string | null;
}

/** A response of `/context`. */
export interface ContextWindow {
  event?: Partial<IEvent>;
  events_before?: Partial<IEvent>[];
  events_after?: Partial<IEvent>[];
  state?: Partial<IEvent>[];
  start?: string;
  end?: string;
}

/** A response of `/relations` or `/threads`. */
export interface RelationsPage {
  chunk: Partial<IEvent>[];
  next_batch?: string | null;
  prev_batch?: string | null;
}

/** When a receipt was sent, and for which thread. */
export interface Receipt {
  ts: number;
  thread_id?: string;
}

/** A receipt with the event that it points at. */
export interface WrappedReceipt {
  eventId: string;
  data: Receipt;
}

/** A receipt with its kind and its sender. */
export interface CachedReceipt {
  type: ReceiptType;
  userId: string;
  data: Receipt;
}

/** The content of `m.receipt`: by event ID, then kind, then user. */
export type ReceiptContent = Record<string, Record<string, Record<string, Receipt>>>;

/** What the push rules say about an event. */
export interface IActionsObject {
  notify: boolean;
  tweaks: Record<string, Unchecked>;
}

/** The push actions for an event, and the rule that gave them. */
export interface PushDetails {
  rule?: Unchecked;
  actions?: IActionsObject;
}

/** The plaintext of an encrypted event. */
export interface IClearEvent {
  room_id?: string;
  type: string;
  state_key?: string;
  content: IContent;
  unsigned?: IUnsigned;
}

/** A decrypted event, and what is known of its sender's keys. */
export interface DecryptionResult {
  clearEvent: IClearEvent;
  senderCurve25519Key?: string;
  claimedEd25519Key?: string;
  /** Who shared the key, if it was not the sender. */
  keyForwardedBy?: string;
}

/** What a failed decryption throws. */
export interface DecryptionFailure extends Error {
  code?: DecryptionFailureCode;
}
