import { TypedEventEmitter, type Upstream } from "../emitter.js";
import { Direction, DuplicateStrategy, type ThreadFilterType } from "../enums.js";
import { RoomEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { Filter } from "../filter.js";
import { RelationsContainer } from "../relations/relations-container.js";
import type { RoomClient } from "../room-client.js";
import type { Feed } from "../room/feed.js";
import type { Room } from "../room/room.js";
import type { RoomState } from "../state/room-state.js";
import type { Thread } from "../threads/thread.js";
import { EventTimeline } from "./event-timeline.js";
import { addPage, compareSlots, indexByTime } from "./joining.js";
import {
  liveOptions,
  NOT_STATE,
  type EventTimelineSetHandlerMap,
  type IAddEventToTimelineOptions,
  type IAddLiveEventOptions,
  type PageArguments,
  type Slot,
  type TimelineSetOptions,
} from "./timeline-types.js";

/** The timelines of a room, a thread or a filter: one that is live, and others with gaps between them. */
export class EventTimelineSet extends TypedEventEmitter<keyof EventTimelineSetHandlerMap, EventTimelineSetHandlerMap> {
  /** Edits, reactions and other relations. All the sets of a room share them. */
  readonly relations: RelationsContainer;
  /** @internal By event ID. The threads of a room share one map, so that finding an event needs no search of them. */
  readonly slots: Map<string, Slot>;
  /** @internal */
  live: EventTimeline;
  /** @internal */
  feed: Feed | undefined = undefined;
  private timelines: EventTimeline[];
  private filter: Filter | undefined = undefined;
  private readonly timelineSupport: boolean;
  private readonly showsPending: boolean;

  /** @param room - Undefined for the notification set, which spans rooms. */
  constructor(
    readonly room: Room | undefined,
    options: TimelineSetOptions = {},
    client?: RoomClient,
    readonly thread?: Thread,
    readonly threadListType: ThreadFilterType | null = null,
  ) {
    super();
    this.timelineSupport = Boolean(options.timelineSupport);
    this.showsPending = options.pendingEvents !== false;
    this.filter = options.filter;
    this.relations = room?.relations ?? new RelationsContainer(client);
    this.slots = room && thread ? room.threads.sharedSlots() : new Map();
    this.live = new EventTimeline(this);
    this.timelines = [this.live];
  }

  /** Every timeline, in the order in which they were made. */
  getTimelines(): EventTimeline[] {
    return this.timelines;
  }

  /** The filter that events must pass. */
  getFilter(): Filter | undefined {
    return this.filter;
  }

  /** Sets the filter for events that come from now on. */
  setFilter(filter?: Filter): void {
    this.filter = filter;
  }

  /** The room's unsent events that pass the filter. Throws unless the room keeps them detached. */
  getPendingEvents(): MatrixEvent[] {
    if (!this.room || !this.showsPending) return [];
    const pending = this.room.getPendingEvents();
    return this.filter?.filterRoomTimeline(pending) ?? pending;
  }

  /** The timeline that new events go to. A gap replaces it. */
  getLiveTimeline(): EventTimeline {
    return this.live;
  }

  /** Makes another of the set's timelines the live one. */
  setLiveTimeline(timeline: EventTimeline): void {
    if (timeline === this.live) return;
    if (!this.timelines.includes(timeline)) this.timelines.push(timeline);
    this.live = timeline;
    this.room?.timelines.liveChanged(this);
  }

  /** The timeline that holds an event. */
  eventIdToTimeline(eventId: string): EventTimeline | undefined {
    return this.slotOf(eventId)?.timeline;
  }

  /** The timeline that holds an event, or null. */
  getTimelineForEvent(eventId?: string): EventTimeline | null {
    return this.slotOf(eventId)?.timeline ?? null;
  }

  /** An event in any of the timelines. */
  findEventById(eventId: string): MatrixEvent | undefined {
    return this.slotOf(eventId)?.event;
  }

  /** Files an event under the ID that it has now. */
  replaceEventId(oldEventId: string, newEventId: string): void {
    const slot = this.slotOf(oldEventId);
    if (!slot) return;
    this.slots.delete(oldEventId);
    this.slots.set(newEventId, slot);
  }

  /** Starts a new live timeline. The old ones stay only with `timelineSupport` and a token to page forwards from. */
  resetLiveTimeline(backPaginationToken?: string | null, forwardPaginationToken?: string | null): void {
    const resetAll = !this.timelineSupport || !forwardPaginationToken;
    const old = this.live;
    const timeline = this === this.room?.timelines.main ? old.forkLive(Direction.Forward) : new EventTimeline(this);
    old.end.token = forwardPaginationToken ?? null;
    timeline.start.token = backPaginationToken ?? null;
    this.timelines.push(timeline);
    this.live = timeline;
    if (resetAll) this.dropOldTimelines();
    this.room?.timelines.liveChanged(this);
    this.emit(RoomEvent.TimelineReset, this.room, this, resetAll);
  }

  /** Adds an empty timeline. Throws without `timelineSupport`. */
  addTimeline(): EventTimeline {
    if (!this.timelineSupport) {
      throw new Error("timeline support is disabled. Set the 'timelineSupport' option to true");
    }
    const timeline = new EventTimeline(this);
    this.timelines.push(timeline);
    return timeline;
  }

  /** Adds a page to one end of a timeline, nearest event first, and joins any timelines that it reaches. */
  addEventsToTimeline(events: MatrixEvent[], toStartOfTimeline: boolean, ...rest: PageArguments): void {
    const [addToState, timeline, token] = (typeof rest[0] === "boolean" ? rest : [true, ...rest]) as [
      boolean,
      EventTimeline,
      string?,
    ];
    this.requireOwn(timeline);
    if (!toStartOfTimeline && timeline === this.live) {
      throw new Error("addEventsToTimeline() cannot add to the end of the live timeline: use addLiveEvents()");
    }
    const passing = this.filter?.filterRoomTimeline(events) ?? events;
    const fitting = passing.filter((event) => this.fits(event, passing));
    addPage(timeline, fitting, { toStartOfTimeline: Boolean(toStartOfTimeline), addToState }, token);
  }

  /** Adds an event to the end of the live timeline, unless the filter or the duplicate strategy says otherwise. */
  addLiveEvent(
    event: MatrixEvent,
    options?: IAddLiveEventOptions | IAddLiveEventOptions["duplicateStrategy"],
    fromCache?: boolean,
    roomState?: RoomState,
  ): void {
    if (this.fits(event)) this.addLive(event, liveOptions(options, fromCache, roomState));
  }

  /** Adds an event that the set does not have to one end of a timeline. A boolean is taken as `toStartOfTimeline`. */
  addEventToTimeline(
    event: MatrixEvent,
    timeline: EventTimeline,
    options: IAddEventToTimelineOptions | boolean,
    fromCache?: boolean,
    roomState?: RoomState,
  ): void {
    const given = typeof options === "object" ? options : { toStartOfTimeline: options, fromCache, roomState };
    this.requireOwn(timeline);
    if (!this.fits(event) || this.slotOf(event.getId())) return;
    this.add(event, timeline, Boolean(given.toStartOfTimeline), given);
    timeline.settle();
  }

  /** Adds an event by its time, after the event that it relates to. If that is not here, it goes at the end. */
  insertEventIntoTimeline(
    event: MatrixEvent,
    timeline: EventTimeline,
    roomState?: RoomState,
    addToState = false,
  ): void {
    this.requireOwn(timeline);
    if (this.slotOf(event.getId())) return;
    const parent = this.findEventById(event.relationEventId ?? "");
    const events = timeline.list();
    const index = parent ? indexByTime(events, event, events.lastIndexOf(parent) + 1) : events.length;
    timeline.insertEvent(event, index, roomState, addToState);
    this.announce(event, timeline, false, !parent && timeline === this.live);
  }

  /** Files a local echo under its real ID, or adds it to the live timeline if it was not here. */
  handleRemoteEcho(localEvent: MatrixEvent, oldEventId: string, newEventId: string): void {
    if (this.slotOf(oldEventId)) this.replaceEventId(oldEventId, newEventId);
    else this.addLive(localEvent, NOT_STATE);
  }

  /** Removes an event. Returns it, or null if it was not here. */
  removeEvent(eventId: string): MatrixEvent | null {
    const timeline = this.slotOf(eventId)?.timeline;
    const event = timeline?.removeEvent(eventId);
    if (!timeline || !event) return null;
    this.emit(RoomEvent.Timeline, event, this.room, undefined, true, { timeline });
    return event;
  }

  /** Negative if the first event is earlier, positive if it is later, 0 if they are one, and null if that is unknown. */
  compareEventOrdering(eventId1: string, eventId2: string): number | null {
    if (eventId1 === eventId2) return 0;
    const first = this.slotOf(eventId1);
    const second = first && this.slotOf(eventId2);
    return first && second ? compareSlots(first, second) : null;
  }

  /** Whether an event belongs here: in this thread, or outside all threads. Throws in a set with no room. */
  canContain(event: MatrixEvent): boolean {
    if (!this.room) throw new Error("canContain() needs a timeline set that was made with a room");
    const { threadId, shouldLiveInRoom } = this.room.eventShouldLiveIn(event);
    return this.thread ? this.thread.id === threadId : shouldLiveInRoom;
  }

  /** @internal */
  slotOf(eventId: string | undefined): Slot | undefined {
    const slot = this.slots.get(eventId!);
    return slot === undefined || this.thread === undefined || slot.timeline.getTimelineSet() === this
      ? slot
      : undefined;
  }

  /** @internal Returns whether the event was added. */
  addLive(event: MatrixEvent, options: IAddLiveEventOptions): boolean {
    if (!this.passes(event)) return false;
    const slot = this.slotOf(event.getId());
    if (!slot) this.add(event, this.live, false, options);
    else if (options.duplicateStrategy === DuplicateStrategy.Replace && slot.event !== event) {
      this.relations.withdraw(slot.timeline.swap(event, options), "trimmed");
      this.relations.aggregateParentEvent(event);
      this.relations.aggregateChildEvent(event, this);
    }
    return !slot;
  }

  /** @internal */
  passes(event: MatrixEvent): boolean {
    return this.filter === undefined || this.filter.filterRoomTimeline([event]).length > 0;
  }

  /** @internal Adds without any check. */
  add(event: MatrixEvent, timeline: EventTimeline, atStart: boolean, options: IAddLiveEventOptions): void {
    timeline.put(event, atStart, options);
    this.announce(event, timeline, atStart, !atStart && timeline === this.live && !options.fromCache);
  }

  /** @internal Files the relations of an event that has just been added, and emits it. */
  announce(event: MatrixEvent, timeline: EventTimeline, atStart: boolean, liveEvent: boolean): void {
    this.relations.aggregateParentEvent(event);
    this.relations.aggregateChildEvent(event, this);
    this.emitAdded(event, timeline, atStart, liveEvent);
  }

  /** @internal As `add`, for a plain event of the unfiltered set. It does nothing, and returns false, unless it is new. */
  addPlain(event: MatrixEvent, timeline: EventTimeline, atStart: boolean, liveEvent: boolean): boolean {
    const room = this.room!;
    const { event_id: id, sender } = event.json;
    if (!id || !sender || !event.isUnmetIn(room)) return false;
    if (this.slots.has(id) || room.threads.get(id) || room.redactions.isAwaited(id)) return false;
    event.takeSender((atStart ? timeline.start : timeline.end).state(room.roomId));
    timeline.link(event, atStart);
    this.relations.aggregateParentEvent(event);
    this.emitAdded(event, timeline, atStart, liveEvent);
    return true;
  }

  /** @internal */
  emitAdded(event: MatrixEvent, timeline: EventTimeline, atStart: boolean, liveEvent: boolean): void {
    const { room } = this;
    const data = { timeline, liveEvent };
    // This runs for every event, and most apps listen only on the client. Going straight there saves two hops.
    const isDirect = room !== undefined && !this.thread && !this.listenersByName && !room.listenersByName;
    if (isDirect) room.host.emit?.(RoomEvent.Timeline, event, room, atStart, false, data, this, room);
    else this.emit(RoomEvent.Timeline, event, room, atStart, false, data);
  }

  /** @internal Lets go of all but the live timeline. */
  dropOldTimelines(): void {
    const dropped = this.timelines.filter((timeline) => timeline !== this.live);
    this.timelines = [this.live];
    this.live.start.neighbour = null;
    for (const timeline of dropped) {
      timeline.isDropped = true;
      timeline.unfile(timeline.list());
      this.room?.changes.released(timeline.list());
    }
  }

  protected override upstreamFor(): Upstream | undefined {
    return this.thread ?? this.room;
  }

  /** An event whose place is unknown is taken: the caller has said where it goes. */
  private fits(event: MatrixEvent, neighbours?: MatrixEvent[]): boolean {
    if (!this.room?.threads.isEnabled || this.threadListType !== null) return true;
    const { threadId, shouldLiveInRoom, shouldLiveInThread } = this.room.eventShouldLiveIn(event, neighbours);
    if (!shouldLiveInRoom && !shouldLiveInThread) return true;
    return this.thread ? this.thread.id === threadId || this.thread.id === event.getId() : shouldLiveInRoom;
  }

  private requireOwn(timeline: EventTimeline | undefined): void {
    if (!(timeline instanceof EventTimeline)) {
      throw new TypeError(`timeline must be an EventTimeline, not ${typeof timeline}`);
    }
    if (timeline.getTimelineSet() !== this) throw new Error(`The timeline ${timeline} belongs to another timeline set`);
  }
}
