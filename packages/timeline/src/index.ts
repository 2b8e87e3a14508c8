/**
 * Matrix rooms, timelines, state, threads and receipts, with matrix-js-sdk's API and no I/O.
 *
 * @module
 */
export { applyContext, applyPage } from "./apply/apply-page.js";
export { applyRoomSync, type RoomSyncContext } from "./apply/apply-sync.js";

export {
  EventEmitterEvents,
  TypedEventEmitter,
  type AnyListener,
  type Listener,
  type ListenerMap,
  type Upstream,
} from "./emitter.js";
export * from "./enums.js";
export * from "./event-names.js";
export * from "./filter.js";
export * from "./media-url.js";
export * from "./re-emitter.js";
export type * from "./room-client.js";
export { normalize, removeHiddenChars } from "./text/fold.js";
export * from "./user.js";
export type * from "./wire.js";

export { isDeepEqual } from "./event/deep-equal.js";
export type { EncryptableEvent } from "./event/encryptable-event.js";
export type { EventFields } from "./event/event-fields.js";
export type {
  EventDecryptor,
  IDecryptOptions,
  IVisibilityChange,
  MatrixEventEmittedEvents,
  MatrixEventHandlerMap,
  MessageVisibility,
} from "./event/event-types.js";
export { mapEvent } from "./event/map-event.js";
export { MatrixEvent } from "./event/matrix-event.js";
export { redactedContent } from "./event/redaction-rules.js";

export { isPollEvent, type PollStart } from "./polls/poll-content.js";
export { Poll, type PollEventHandlerMap } from "./polls/poll.js";

export { ReadReceipt } from "./receipts/read-receipt.js";
export { MAIN_ROOM_TIMELINE } from "./receipts/receipt-book.js";
export * from "./receipts/receipt-thread.js";
export type { CachedReceiptStructure } from "./receipts/receipts.js";

export { RelationsContainer } from "./relations/relations-container.js";
export { Relations, type RelationsEventHandlerMap } from "./relations/relations.js";

export type { TimelineChange, TimelineListener } from "./room/feed.js";
export { anchorOfToken } from "./room/retention.js";
export type { RoomBase } from "./room/room-base.js";
export { KNOWN_SAFE_ROOM_VERSION, type RoomDetails } from "./room/room-details.js";
export type { RoomMembers } from "./room/room-members.js";
export type * from "./room/room-types.js";
export { Room } from "./room/room.js";

export { RoomMember, type RoomMemberEventHandlerMap } from "./state/room-member.js";
export { RoomState } from "./state/room-state.js";
export type {
  IMarkerFoundOptions,
  RoomPredecessor,
  RoomStateEventHandlerMap,
  StateRules,
} from "./state/state-rules.js";

export { Thread, type IThreadOpts, type ThreadEventHandlerMap } from "./threads/thread.js";

export { EventTimelineSet } from "./timeline/event-timeline-set.js";
export { EventTimeline } from "./timeline/event-timeline.js";
export type {
  EventTimelineSetHandlerMap,
  IAddEventOptions,
  IAddEventToTimelineOptions,
  IAddLiveEventOptions,
  IRoomTimelineData,
  PageArguments,
  TimelineSetOptions,
} from "./timeline/timeline-types.js";
export { TimelineIndex, TimelineWindow } from "./timeline/timeline-window.js";
