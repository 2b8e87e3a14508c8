import type { DuplicateStrategy } from "../enums.js";
import type { RoomEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { Filter } from "../filter.js";
import type { Room } from "../room/room.js";
import type { RoomState } from "../state/room-state.js";
import type { EventTimelineSet } from "./event-timeline-set.js";
import type { EventTimeline } from "./event-timeline.js";

/** How an event joins a timeline. */
export interface IAddEventOptions {
  toStartOfTimeline: boolean;
  /** Whether a state event changes the state at that end. The default is true. */
  addToState?: boolean;
  /** The state that the sender is read from, in place of the timeline's own. */
  roomState?: RoomState;
  timelineWasEmpty?: boolean;
}

/** How an event joins a timeline of a set. */
export interface IAddEventToTimelineOptions extends IAddEventOptions {
  /** The event comes from a store, so `liveEvent` is false. */
  fromCache?: boolean;
}

/** How an event joins the live timeline. */
export interface IAddLiveEventOptions extends Omit<IAddEventToTimelineOptions, "toStartOfTimeline"> {
  duplicateStrategy?: DuplicateStrategy | `${DuplicateStrategy}`;
}

/** Options of an `EventTimelineSet`. */
export interface TimelineSetOptions {
  /** Keep old timelines after a gap, and allow `addTimeline()`. */
  timelineSupport?: boolean;
  filter?: Filter;
  /** False makes `getPendingEvents()` empty. */
  pendingEvents?: boolean;
}

/** What goes with `Room.timeline`. */
export interface IRoomTimelineData {
  timeline: EventTimeline;
  /** True for an event that has just happened, false for history. */
  liveEvent?: boolean;
}

/** The listeners that an `EventTimelineSet` takes. */
export type EventTimelineSetHandlerMap = {
  [RoomEvent.Timeline]: (
    event: MatrixEvent,
    room: Room | undefined,
    toStartOfTimeline: boolean | undefined,
    removed: boolean,
    data: IRoomTimelineData,
  ) => void;
  [RoomEvent.TimelineReset]: (
    room: Room | undefined,
    timelineSet: EventTimelineSet,
    resetAllTimelines: boolean,
  ) => void;
};

/** @internal Where an event is. `order` rises along a timeline, and may skip. */
export interface Slot {
  event: MatrixEvent;
  readonly timeline: EventTimeline;
  order: number;
}

/** @internal For an event that changes no state, or whose change is made elsewhere. */
export const NOT_STATE = { addToState: false };

/** @internal The options of a live event, from either form of the arguments. */
export function liveOptions(
  given: IAddLiveEventOptions | IAddLiveEventOptions["duplicateStrategy"] | null,
  fromCache?: boolean,
  roomState?: RoomState,
): IAddLiveEventOptions {
  const options =
    typeof given === "object" && given ? given : { duplicateStrategy: given ?? undefined, fromCache, roomState };
  const strategy: unknown = options.duplicateStrategy;
  if (strategy && strategy !== "replace" && strategy !== "ignore") {
    throw new Error(`duplicateStrategy must be either 'replace' or 'ignore', not ${JSON.stringify(strategy)}`);
  }
  return options;
}

/** The arguments of `addEventsToTimeline` after the first two: with `addToState`, or in the older form without. */
export type PageArguments =
  | [addToState: boolean, timeline: EventTimeline, paginationToken?: string | null]
  | [timeline: EventTimeline, paginationToken?: string | null];
