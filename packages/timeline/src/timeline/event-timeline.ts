import { Direction } from "../enums.js";
import { adoptEvent } from "../event/map-event.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { Filter } from "../filter.js";
import type { Feed } from "../room/feed.js";
import type { RoomState } from "../state/room-state.js";
import type { IMarkerFoundOptions } from "../state/state-rules.js";
import type { EventTimelineSet } from "./event-timeline-set.js";
import { TimelineEnd } from "./timeline-end.js";
import type { IAddEventOptions } from "./timeline-types.js";

const MAX_SPREAD = 10_000;
let timelinesMade = 0;

/** A run of events with no gap, with the room's state and a pagination token at each end. */
export class EventTimeline {
  /** Towards older events. */
  static readonly BACKWARDS = Direction.Backward;
  /** Towards newer events. */
  static readonly FORWARDS = Direction.Forward;

  /** The request that is under way at each end. */
  paginationRequests: Record<Direction, Promise<boolean> | null> = { b: null, f: null };
  /** @internal */
  readonly start = new TimelineEnd();
  /** @internal */
  end = new TimelineEnd();
  /** @internal Set once its set has let go of it. A page that was on its way is then of no use. */
  isDropped = false;
  /** @internal Made when first asked for, and kept up to date at the two ends. Any other change clears it. */
  lastBySender: Map<string | undefined, MatrixEvent> | undefined = undefined;
  private readonly events: MatrixEvent[] = [];
  /** Events that belong before `events`, newest first. Moving them in one go keeps prepending constant in time. */
  private prepended: MatrixEvent[] | undefined = undefined;
  /** Whether an app may be holding `events`. */
  private isShared = false;
  private baseIndex = 0;
  private firstOrder = 0;
  private nextOrder = 0;
  private readonly serial = ++timelinesMade;

  constructor(private readonly timelineSet: EventTimelineSet) {}

  /** Gives an event its `sender` and `target` from a state. */
  static setEventMetadata(event: MatrixEvent, stateContext: RoomState, toStartOfTimeline: boolean): void {
    event.setMetadata(stateContext, toStartOfTimeline);
  }

  /** Stores state at both ends. Throws if the timeline has events. */
  initialiseState(stateEvents: MatrixEvent[], options: IMarkerFoundOptions = {}): void {
    if (this.size > 0) throw new Error("Cannot initialise state after events are added");
    const { room } = this.timelineSet;
    if (!room) return;
    for (const event of stateEvents) if (!event.room) adoptEvent(event, room);
    this.startFrom(stateEvents, room.roomId, options);
  }

  /** @internal As `initialiseState`, for events that the room has made itself. */
  startFrom(stateEvents: MatrixEvent[], roomId: string, options: IMarkerFoundOptions): void {
    const state = this.end.state(roomId);
    this.start.made?.setStateEvents(stateEvents, options);
    state.setStateEvents(stateEvents, options);
    if (!this.start.made) this.start.mark(state);
  }

  /** An empty timeline that starts from the state at one end of this one. */
  fork(direction: Direction): EventTimeline {
    const state = this.getState(direction);
    const timeline = new EventTimeline(this.timelineSet);
    if (state) for (const end of [timeline.start, timeline.end]) end.mark(state);
    return timeline;
  }

  /** As `fork`, but the new timeline takes the state object itself, with its members and listeners. */
  forkLive(direction: Direction): EventTimeline {
    const state = this.getState(direction);
    const timeline = new EventTimeline(this.timelineSet);
    if (!state) return timeline;
    this.endAt(direction).mark(state);
    timeline.start.mark(state);
    timeline.end.adopt(state);
    return timeline;
  }

  /** The room's ID, or null in the notification set. */
  getRoomId(): string | null {
    return this.timelineSet.room?.roomId ?? null;
  }

  /** The filter of the timeline's set. */
  getFilter(): Filter | undefined {
    return this.timelineSet.getFilter();
  }

  /** The set that the timeline belongs to. */
  getTimelineSet(): EventTimelineSet {
    return this.timelineSet;
  }

  /** Rises with each event added at the start, so an event's index less this number stays the same. */
  getBaseIndex(): number {
    return this.baseIndex;
  }

  /** The events, oldest first. It is always the same array. */
  getEvents(): MatrixEvent[] {
    this.isShared = true;
    return this.list();
  }

  /** The state at one end. `true` also names the start, and `false` the end. */
  getState(direction: Direction | boolean): RoomState | undefined {
    const end = typeof direction === "boolean" ? (direction ? this.start : this.end) : this.endAt(direction);
    const { room } = this.timelineSet;
    return room && end.state(room.roomId);
  }

  /** The token for paging on from one end, or null if there is nothing more. */
  getPaginationToken(direction: Direction): string | null {
    return this.endAt(direction).token;
  }

  /** Sets the token for paging on from one end. */
  setPaginationToken(token: string | null, direction: Direction): void {
    this.endAt(direction).token = token ?? null;
  }

  /** The timeline that this one has been joined to at one end. */
  getNeighbouringTimeline(direction: Direction): EventTimeline | null {
    return this.endAt(direction).neighbour;
  }

  /** Joins another timeline to one end, which then needs no token. Throws if that end is joined already. */
  setNeighbouringTimeline(neighbour: EventTimeline, direction: Direction): void {
    const end = this.endAt(direction);
    if (end.neighbour) throw new Error(`timeline already has a neighbouring timeline in direction ${direction}`);
    end.neighbour = neighbour;
    end.token = null;
  }

  /** Adds an event at one end, and emits nothing. A boolean is taken as `toStartOfTimeline`. */
  addEvent(event: MatrixEvent, options: IAddEventOptions | boolean = false): void {
    const given = typeof options === "boolean" ? { toStartOfTimeline: options } : options;
    this.put(event, Boolean(given.toStartOfTimeline), given);
    this.settle();
  }

  /** Adds an event at an index, and emits nothing. */
  insertEvent(event: MatrixEvent, insertIndex: number, roomState?: RoomState, addToState = false): void {
    const events = this.list();
    const { slots } = this.timelineSet;
    const index = Math.max(0, Math.min(insertIndex, events.length));
    this.meet(event, false, { roomState, addToState });
    let order = this.nextOrder++;
    for (let later = events.length - 1; later >= index; later--) {
      const slot = slots.get(events[later].getId()!);
      if (slot?.timeline === this) order = slot.order++;
    }
    events.splice(index, 0, event);
    this.lastBySender = undefined;
    if (index < this.baseIndex) this.baseIndex++;
    event.withExtras().isDisplaced = true;
    this.file(event, order);
    this.feed()?.inserted(index, event);
  }

  /** Removes an event, and emits nothing. Returns it, or null if it was not here. */
  removeEvent(eventId: string): MatrixEvent | null {
    const { slots } = this.timelineSet;
    const slot = slots.get(eventId);
    if (slot?.timeline !== this) return null;
    const index = this.list().lastIndexOf(slot.event);
    this.events.splice(index, 1);
    this.lastBySender = undefined;
    if (index < this.baseIndex) this.baseIndex--;
    slots.delete(eventId);
    this.feed()?.removed(index, 1);
    return slot.event;
  }

  /** A name for logs. */
  toString(): string {
    return `${this.getRoomId()}:${this.serial}`;
  }

  /** @internal */
  get size(): number {
    return this.events.length + (this.prepended?.length ?? 0);
  }

  /** @internal */
  get last(): MatrixEvent | undefined {
    return this.events.at(-1) ?? this.prepended?.[0];
  }

  /** @internal The newest event that the server has from a user. */
  lastSentBy(userId: string): MatrixEvent | undefined {
    this.lastBySender ??= new Map(
      this.list().flatMap((event) => (event.status === null ? [[event.getSender(), event]] : [])),
    );
    return this.lastBySender.get(userId);
  }

  /** @internal The events, for a reader that will not keep the array. */
  list(): MatrixEvent[] {
    const { events, prepended } = this;
    if (!prepended) return events;
    this.prepended = undefined;
    for (let from = 0; from < prepended.length; from += MAX_SPREAD) {
      events.unshift(...prepended.slice(from, from + MAX_SPREAD).reverse());
    }
    return events;
  }

  /** @internal Call after a run of `put`, so that an app which holds the array sees them. */
  settle(): void {
    if (this.isShared) this.list();
  }

  /** @internal */
  endAt(direction: Direction): TimelineEnd {
    if (direction === Direction.Backward) return this.start;
    if (direction === Direction.Forward) return this.end;
    throw new Error(`Invalid direction '${direction}'`);
  }

  /** @internal */
  put(event: MatrixEvent, atStart: boolean, options: Partial<IAddEventOptions>): void {
    this.meet(event, atStart, options);
    this.link(event, atStart);
  }

  /** @internal As `put`, without the state. */
  link(event: MatrixEvent, atStart: boolean): void {
    if (atStart) {
      (this.prepended ??= []).push(event);
      this.baseIndex++;
    } else {
      this.events.push(event);
    }
    const { lastBySender } = this;
    if (lastBySender && event.status === null && !(atStart && lastBySender.has(event.getSender()))) {
      lastBySender.set(event.getSender(), event);
    }
    this.file(event, atStart ? --this.firstOrder : this.nextOrder++);
    this.feed()?.inserted(atStart ? 0 : this.size - 1, event);
  }

  /** @internal Puts another object in the place of the event with the same ID, and returns the old one. */
  swap(event: MatrixEvent, options: Partial<IAddEventOptions>): MatrixEvent {
    const slot = this.timelineSet.slots.get(event.getId()!)!;
    const old = slot.event;
    const index = this.list().lastIndexOf(old);
    this.meet(event, false, { roomState: options.roomState, addToState: false });
    this.events[index] = slot.event = event;
    this.feed()?.removed(index, 1);
    this.feed()?.inserted(index, event);
    return old;
  }

  /** @internal Takes out the oldest events, and returns them. */
  dropOldest(count: number): MatrixEvent[] {
    const dropped = this.list().splice(0, count);
    this.baseIndex -= dropped.length;
    this.lastBySender = undefined;
    this.unfile(dropped);
    this.feed()?.removed(0, dropped.length);
    return dropped;
  }

  /** @internal Takes events out of the set's index. */
  unfile(events: MatrixEvent[]): void {
    const { slots } = this.timelineSet;
    for (const event of events) if (slots.get(event.getId()!)?.timeline === this) slots.delete(event.getId()!);
  }

  private file(event: MatrixEvent, order: number): void {
    const id = event.json.event_id;
    if (id !== undefined) this.timelineSet.slots.set(id, { event, timeline: this, order });
  }

  /** Lets an event and the state at its end learn of each other. */
  private meet(event: MatrixEvent, atStart: boolean, options: Partial<IAddEventOptions>): void {
    const set = this.timelineSet;
    const { room } = set;
    if (!room) return;
    if (!event.room) adoptEvent(event, room);
    // Only the unfiltered set sees every state event, so only its states are worth reading.
    const isMain = set === room.timelines.main;
    const state =
      options.roomState ?? (isMain ? (atStart ? this.start : this.end).state(room.roomId) : room.currentState);
    event.setMetadata(state, atStart);
    if (!isMain || options.addToState === false || !event.isState()) return;
    state.setStateEvents([event], { timelineWasEmpty: options.timelineWasEmpty });
    if (!atStart) event.setMetadata(state, false);
  }

  private feed(): Feed | undefined {
    const set = this.timelineSet;
    return set.feed !== undefined && set.live === this ? set.feed : undefined;
  }
}
