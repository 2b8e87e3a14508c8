import type { Direction, RoomNameType, ThreadFilterType } from "./enums.js";
import type { MatrixEvent } from "./event/matrix-event.js";
import type { EventTimelineSet } from "./timeline/event-timeline-set.js";
import type { EventTimeline } from "./timeline/event-timeline.js";
import type { User } from "./user.js";
import type { IActionsObject, IEvent, RelationsPage, Unchecked } from "./wire.js";

/** What a room's name is made from, for apps that translate it. */
export type RoomNameState =
  | { type: RoomNameType.EmptyRoom; oldName?: string }
  | { type: RoomNameType.Generated; subtype?: "Inviting"; names: string[]; count: number }
  | { type: RoomNameType.Actual; name: string };

/** The query of a `/relations` request. */
export interface RelationsQuery {
  dir?: Direction;
  from?: string;
  to?: string;
  limit?: number;
  recurse?: boolean;
}

/**
 * All that the models ask of a client, and their only way to the network.
 * Every member is optional: without it, a model makes do with the events that it was given.
 */
export interface RoomClient {
  /** Receives what the models emit, with the source as an extra last argument. */
  emit?(name: Unchecked, ...args: Unchecked[]): boolean;
  /** Lets the models skip work that nobody would hear of. */
  listenerCount?(name: Unchecked): number;

  getUserId?(): string | null;
  isGuest?(): boolean;
  getUser?(userId: string): User | null;
  isInitialSyncComplete?(): boolean;
  supportsThreads?(): boolean;
  /** Whether `/relations` takes `recurse`. */
  supportsRecursiveRelations?(): boolean;
  /** False where the server cannot see relations: threads are then counted here, and none is requested. */
  hasServerAggregation?(roomId: string): boolean;
  /** True if a sync's unread counts are right even though the room is encrypted. */
  hasExactUnreadCounts?(roomId: string): boolean;
  /** Asked at a gap. True drops the room's old timelines even with `timelineSupport`. */
  canResetTimeline?(roomId: string): boolean;
  /** Words a room's name. Null falls back to English. */
  roomNameGenerator?: (roomId: string, state: RoomNameState) => string | null;
  getPushActionsForEvent?(event: MatrixEvent, forceRecalculate?: boolean): IActionsObject | null;

  decryptEventIfNeeded?(event: MatrixEvent, options?: { isRetry?: boolean }): Promise<void>;
  /** Something truthy once encryption is set up. */
  getCrypto?(): unknown;
  /** Rejects if encryption is not set up. */
  hasUnverifiedDevices?(userIds: string[]): Promise<boolean>;

  fetchRoomEvent?(roomId: string, eventId: string): Promise<Partial<IEvent>>;
  fetchRelations?(
    roomId: string,
    eventId: string,
    relationType: string | null,
    eventType?: string | null,
    query?: RelationsQuery,
  ): Promise<RelationsPage>;
  /** The first page of `/threads`. */
  fetchThreadList?(roomId: string, filter: ThreadFilterType): Promise<RelationsPage>;
  /** The room's member events, for a client that loads members lazily. */
  loadRoomMembers?(roomId: string): Promise<Partial<IEvent>[]>;
  getCapabilities?(): Promise<{ "m.room_versions"?: { default: string; available: Record<string, string> } }>;
  paginateEventTimeline?(timeline: EventTimeline, options: { backwards?: boolean; limit?: number }): Promise<boolean>;
  getEventTimeline?(timelineSet: EventTimelineSet, eventId: string): Promise<EventTimeline | null | undefined>;
  getLatestTimeline?(timelineSet: EventTimelineSet): Promise<EventTimeline | null | undefined>;
}

/** A client package adds `client: ItsClient` here, and `room.client` takes that type. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface RoomClientRegistry {}

/** The type of `room.client`. */
export type RegisteredClient = RoomClientRegistry extends { client: infer Client } ? Client : RoomClient;
