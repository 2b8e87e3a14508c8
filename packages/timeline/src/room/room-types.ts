import type { EventStatus, NotificationCountType, PendingEventOrdering } from "../enums.js";
import type { MatrixEventEvent, PollEvent, RoomEvent, ThreadEvent } from "../event-names.js";
import type { MatrixEventHandlerMap } from "../event/event-types.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { Poll } from "../polls/poll.js";
import type { RoomMemberEventHandlerMap } from "../state/room-member.js";
import type { RoomState } from "../state/room-state.js";
import type { RoomStateEventHandlerMap } from "../state/state-rules.js";
import type { Thread, ThreadEventHandlerMap } from "../threads/thread.js";
import type { EventTimelineSet } from "../timeline/event-timeline-set.js";
import type { UserEventHandlerMap } from "../user.js";
import type { IRoomSummary, Membership } from "../wire.js";
import type { Room } from "./room.js";

/** Options of a `Room`. */
export interface RoomOptions {
  /** Where unsent events wait. The default is in the timeline. */
  pendingEventOrdering?: PendingEventOrdering | `${PendingEventOrdering}`;
  /** Keep old timelines after a gap. */
  timelineSupport?: boolean;
  /** Sync brings only some members, and `loadMembersIfNeeded()` fetches the rest. */
  lazyLoadMembers?: boolean;
  /** Hold at most this many events after each sync. Older ones come back by paging. */
  maxEvents?: number;
  /** Any value that a store wants kept with the room. */
  storageToken?: unknown;
}

/** Options of `getOrCreateFilteredTimelineSet`. Each is true by default. */
export interface ICreateFilterOpts {
  /** Start with the events of the room's live timeline. */
  prepopulateTimeline?: boolean;
  /** Receive events from sync. */
  useSyncEvents?: boolean;
  /** Show the room's unsent events. */
  pendingEvents?: boolean;
}

/** Whether a room should be upgraded, and to which version. */
export interface IRecommendedVersion {
  version: string;
  needsUpgrade: boolean;
  /** The room's version is a numbered one that the server no longer calls stable. */
  urgent: boolean;
}

/** Unread counts. */
export type NotificationCount = Partial<Record<NotificationCountType, number>>;

/** Where an event belongs. A thread's root is in both places, and a relation whose target is not loaded in neither. */
export interface EventPlacement {
  shouldLiveInRoom: boolean;
  shouldLiveInThread: boolean;
  threadId?: string;
}

/** A member whom a sliding sync offers for the room's name (MSC4186). */
export interface MSC4186Hero {
  user_id: string;
  displayname?: string;
  avatar_url?: string;
}

/** What `room.summary` holds. */
export interface RoomSummary {
  roomId: string;
  info: { title: string };
}

/** The listeners that a `Room` takes. */
export type RoomEventHandlerMap = {
  [RoomEvent.MyMembership]: (room: Room, membership: Membership, previous?: Membership) => void;
  [RoomEvent.Tags]: (event: MatrixEvent, room: Room) => void;
  [RoomEvent.AccountData]: (event: MatrixEvent, room: Room, previous?: MatrixEvent) => void;
  [RoomEvent.Receipt]: (event: MatrixEvent, room: Room) => void;
  [RoomEvent.Name]: (room: Room) => void;
  [RoomEvent.Redaction]: (redaction: MatrixEvent, room: Room, threadId?: string) => void;
  [RoomEvent.RedactionCancelled]: (redaction: MatrixEvent, room: Room) => void;
  [RoomEvent.LocalEchoUpdated]: (
    event: MatrixEvent,
    room: Room,
    oldEventId?: string,
    oldStatus?: EventStatus | null,
  ) => void;
  [RoomEvent.OldStateUpdated]: (room: Room, previous: RoomState, state: RoomState) => void;
  [RoomEvent.CurrentStateUpdated]: (room: Room, previous: RoomState, state: RoomState) => void;
  [RoomEvent.HistoryImportedWithinTimeline]: (marker: MatrixEvent, room: Room) => void;
  [RoomEvent.UnreadNotifications]: (counts?: NotificationCount, threadId?: string) => void;
  [RoomEvent.TimelineRefresh]: (room: Room, timelineSet: EventTimelineSet) => void;
  [RoomEvent.Summary]: (summary: IRoomSummary) => void;
  [ThreadEvent.New]: (thread: Thread, toStartOfTimeline: boolean) => void;
  [PollEvent.New]: (poll: Poll) => void;
} & Omit<ThreadEventHandlerMap, ThreadEvent.ViewThread> &
  Pick<MatrixEventHandlerMap, MatrixEventEvent.BeforeRedaction> &
  RoomStateEventHandlerMap;

/** The names that a `Room` emits. */
export type RoomEmittedEvents = keyof RoomEventHandlerMap;

/** The listeners for the models' events, as a client takes them. */
export type ModelEventHandlerMap = RoomEventHandlerMap &
  RoomMemberEventHandlerMap &
  UserEventHandlerMap &
  Pick<
    MatrixEventHandlerMap,
    MatrixEventEvent.Decrypted | MatrixEventEvent.Replaced | MatrixEventEvent.VisibilityChange
  >;
