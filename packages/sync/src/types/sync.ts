import type { IContent, IEvent, IRoomSummary, IStrippedState, UnreadNotificationCounts } from "@covey/timeline";

/** An event with no ID: account data, a receipt, typing or presence. */
export interface IMinimalEvent {
  type: string;
  content: IContent;
  sender?: string;
}

/** An event sent straight to a device. */
export interface IToDeviceEvent extends IMinimalEvent {
  sender: string;
}

/** The newest events of a room in one sync response. */
export interface ITimeline {
  events: IEvent[];
  /** Whether there is a gap before these events. */
  limited?: boolean;
  prev_batch?: string | null;
  /** For `EncryptionHost.deliver`: these events came late, and go in by their timestamps. */
  "org.covey.late"?: boolean;
}

/** What a sync says of a room that the user has left. */
export interface ILeftRoom {
  /** Changes of state up to the start of the timeline. */
  state?: { events: IEvent[] };
  /** Changes of state up to the end of the timeline. When this is present the timeline does not change state. */
  state_after?: { events: IEvent[] };
  "org.matrix.msc4222.state_after"?: { events: IEvent[] };
  timeline?: ITimeline;
  account_data?: { events: IMinimalEvent[] };
}

/** What a sync says of a room that the user is in. */
export interface IJoinedRoom extends ILeftRoom {
  summary?: IRoomSummary;
  ephemeral?: { events: IMinimalEvent[] };
  unread_notifications?: UnreadNotificationCounts;
  unread_thread_notifications?: Record<string, UnreadNotificationCounts>;
}

/** What a sync says of a room that the user is invited to. */
export interface IInvitedRoom {
  invite_state?: { events: IStrippedState[] };
}

/** What a sync says of a room that the user has knocked on. */
export interface IKnockedRoom {
  knock_state?: { events: IStrippedState[] };
}

/** The rooms of a sync response, by the user's membership and then by ID. */
export interface IRooms {
  join?: Record<string, IJoinedRoom>;
  invite?: Record<string, IInvitedRoom>;
  leave?: Record<string, ILeftRoom>;
  knock?: Record<string, IKnockedRoom>;
}

/** The body of a `/sync` response. */
export interface ISyncResponse {
  next_batch: string;
  rooms?: IRooms;
  presence?: { events: IMinimalEvent[] };
  account_data?: { events: IMinimalEvent[] };
  to_device?: { events: IToDeviceEvent[] };
  device_lists?: { changed?: string[]; left?: string[] };
  device_one_time_keys_count?: Record<string, number>;
  device_unused_fallback_key_types?: string[];
}

/** A page of `/messages`. */
export interface IMessagesResponse {
  chunk: IEvent[];
  start?: string;
  /** Missing at the end of history. */
  end?: string;
  state?: IEvent[];
}
