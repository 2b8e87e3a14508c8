import { EventType, PendingEventOrdering, type EventStatus } from "../enums.js";
import { adoptEvent } from "../event/map-event.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { Filter } from "../filter.js";
import type { Poll } from "../polls/poll.js";
import { TypedReEmitter } from "../re-emitter.js";
import { Receipts } from "../receipts/receipts.js";
import { RelationsContainer } from "../relations/relations-container.js";
import type { RoomClient } from "../room-client.js";
import { Batch, MAIN, partition, placeOf } from "../threads/placement.js";
import { lookUpDeferred } from "../threads/look-up.js";
import type { Thread } from "../threads/thread.js";
import { Threads } from "../threads/threads.js";
import type { EventTimelineSet } from "../timeline/event-timeline-set.js";
import type { EventTimeline } from "../timeline/event-timeline.js";
import { liveOptions, NOT_STATE, type IAddLiveEventOptions, type PageArguments } from "../timeline/timeline-types.js";
import { Changes } from "./changes.js";
import { Feed, type TimelineListener } from "./feed.js";
import { addLiveEvents } from "./live-events.js";
import { Naming } from "./naming.js";
import { PendingEvents } from "./pending.js";
import { Redactions } from "./redactions.js";
import { Retention } from "./retention.js";
import { RoomDetails } from "./room-details.js";
import type {
  EventPlacement,
  ICreateFilterOpts,
  RoomEmittedEvents,
  RoomEventHandlerMap,
  RoomOptions,
} from "./room-types.js";
import { Timelines } from "./timelines.js";
import { Unread } from "./unread.js";

function checkOptions(options: RoomOptions): RoomOptions {
  const { pendingEventOrdering: ordering, maxEvents } = options;
  if (ordering && ordering !== PendingEventOrdering.Chronological && ordering !== PendingEventOrdering.Detached) {
    throw new Error(
      `pendingEventOrdering must be either 'chronological' or 'detached', not ${JSON.stringify(ordering)}`,
    );
  }
  if (maxEvents !== undefined && !(maxEvents >= 1)) {
    throw new RangeError(`maxEvents must be 1 or more, not ${maxEvents}`);
  }
  return { ...options };
}

/** A Matrix room as one user sees it: its timelines, state, threads and receipts. */
export class Room extends RoomDetails {
  /** Edits, reactions and other relations, by their target. */
  readonly relations: RelationsContainer;
  /** @internal */
  readonly timelines: Timelines;
  /** @internal */
  readonly pending: PendingEvents;
  /** @internal */
  readonly retention: Retention | undefined;
  /** @internal */
  readonly threads: Threads = new Threads(this);
  /** @internal */
  readonly receipts: Receipts = new Receipts(this);
  /** @internal */
  readonly unread: Unread = new Unread(this);
  /** @internal */
  readonly naming: Naming = new Naming(this);
  /** @internal */
  readonly changes: Changes = new Changes(this);
  /** @internal */
  readonly redactions: Redactions = new Redactions(this);
  /** @internal */
  madePolls: Map<string, Poll> | undefined = undefined;
  declare private madeReEmitter?: TypedReEmitter<RoomEmittedEvents, RoomEventHandlerMap>;

  /** A room of a client. */
  constructor(roomId: string, client: RoomClient, myUserId: string, options?: RoomOptions);
  /** A room with no client, which knows only the events that it is given. */
  constructor(roomId: string, options?: RoomOptions);
  constructor(roomId: string, second?: RoomClient | RoomOptions, myUserId?: string, options?: RoomOptions) {
    const hasClient = myUserId !== undefined || options !== undefined;
    const given = (hasClient ? options : (second as RoomOptions | undefined)) ?? {};
    super(roomId, (hasClient && (second as RoomClient)) || {}, myUserId ?? "", checkOptions(given));
    this.relations = new RelationsContainer(this.host, this);
    this.timelines = new Timelines(this, Boolean(given.timelineSupport));
    this.pending = new PendingEvents(this, given.pendingEventOrdering === PendingEventOrdering.Detached);
    this.retention = given.maxEvents === undefined ? undefined : new Retention(this, Math.floor(given.maxEvents));
  }

  /** Repeats other emitters' events on this room. */
  get reEmitter(): TypedReEmitter<RoomEmittedEvents, RoomEventHandlerMap> {
    return (this.madeReEmitter ??= new TypedReEmitter(this));
  }

  /**
   * Calls a listener with each batch of changes to `getSnapshot()`: one for a sync, one for a page. Returns the function
   * that ends this. Both are bound, so `useSyncExternalStore(room.subscribe, room.getSnapshot)` works as it is.
   */
  get subscribe(): (listener: TimelineListener) => () => void {
    return this.feed().subscribe;
  }

  /** The live timeline's events, then any detached unsent ones. It is the same array until something in it changes. */
  get getSnapshot(): () => readonly MatrixEvent[] {
    return this.feed().getSnapshot;
  }

  /** The events of the live timeline, oldest first. */
  get timeline(): MatrixEvent[] {
    return this.getLiveTimeline().getEvents();
  }

  /** The timeline that new events go to. A gap replaces it. */
  getLiveTimeline(): EventTimeline {
    return this.timelines.main.live;
  }

  /** The set that holds every event outside threads. */
  getUnfilteredTimelineSet(): EventTimelineSet {
    return this.timelines.main;
  }

  /** The unfiltered set, then the filtered ones that sync adds to. */
  getTimelineSets(): EventTimelineSet[] {
    return this.timelines.sets;
  }

  /** The set of the events that pass a filter. */
  getOrCreateFilteredTimelineSet(filter: Filter, options: ICreateFilterOpts = {}): EventTimelineSet {
    return this.timelines.filteredSet(filter, options);
  }

  /** Forgets the set of a filter. */
  removeFilteredTimelineSet(filter: Filter): void {
    this.timelines.removeFilteredSet(filter);
  }

  /** Adds an empty timeline to the unfiltered set. Throws without `timelineSupport`. */
  addTimeline(): EventTimeline {
    return this.timelines.main.addTimeline();
  }

  /** The timeline that holds an event, in the unfiltered set or in a thread. */
  getTimelineForEvent(eventId: string): EventTimeline | null {
    return (this.timelines.main.slotOf(eventId) ?? this.threads.slots?.get(eventId))?.timeline ?? null;
  }

  /** A loaded event, in the unfiltered set or in a thread. */
  findEventById(eventId: string): MatrixEvent | undefined {
    return this.timelines.main.slots.get(eventId)?.event ?? this.threads.findEvent(eventId);
  }

  /** -1 if the first event is earlier, 1 if it is later, and null if one is not loaded. Across threads, time decides. */
  compareEventOrdering(leftEventId: string, rightEventId: string): number | null {
    return this.timelines.compare(leftEventId, rightEventId);
  }

  /** The time of the live timeline's newest event, or `Number.MIN_SAFE_INTEGER`. */
  getLastActiveTimestamp(): number {
    return this.getLiveTimeline().last?.getTs() ?? Number.MIN_SAFE_INTEGER;
  }

  /** The newest event, in the main timeline or in a thread. */
  getLastLiveEvent(): MatrixEvent | undefined {
    const inMain = this.getLiveTimeline().last;
    const thread = this.getLastThread();
    const inThread = thread?.madeSet?.live.last ?? thread?.tally.latest;
    return inMain && (!inThread || inMain.getTs() > inThread.getTs()) ? inMain : inThread;
  }

  /**
   * Adds events to the end of the live timeline, or of their threads. They are there on return, unless the server must
   * be asked where a relation belongs. The older form takes a duplicate strategy and `fromCache` in place of options.
   */
  addLiveEvents(
    events: MatrixEvent[],
    options?: IAddLiveEventOptions | IAddLiveEventOptions["duplicateStrategy"] | null,
    fromCache?: boolean,
  ): Promise<void> {
    for (const event of events) if (!event.room) adoptEvent(event, this);
    return addLiveEvents(this, events, liveOptions(options, fromCache)) ?? Promise.resolve();
  }

  /** Adds a page to one end of a timeline, nearest event first. */
  addEventsToTimeline(events: MatrixEvent[], toStartOfTimeline: boolean, ...rest: PageArguments): void {
    const timeline = (typeof rest[0] === "boolean" ? rest[1] : rest[0]) as EventTimeline | undefined;
    (timeline?.getTimelineSet?.() ?? this.timelines.main).addEventsToTimeline(events, toStartOfTimeline, ...rest);
  }

  /** Takes in typing notices and receipts. */
  addEphemeralEvents(events: MatrixEvent[]): void {
    for (const event of events) {
      if (event.getType() === EventType.Receipt) this.addReceipt(event);
      else this.currentState.setTypingEvent(event);
    }
  }

  /** Removes an event from every timeline. Returns whether any had it. */
  removeEvent(eventId: string): boolean {
    return this.timelines.remove(eventId);
  }

  /** Removes events from every timeline. */
  removeEvents(eventIds: string[]): void {
    for (const eventId of eventIds) this.removeEvent(eventId);
  }

  /** If the event is a redaction, applies it. */
  tryApplyRedaction(event: MatrixEvent): void {
    this.redactions.apply(event);
  }

  /** Starts new live timelines after a gap. The old ones stay only with `timelineSupport` and a forward token. */
  resetLiveTimeline(backPaginationToken?: string | null, forwardPaginationToken?: string | null): void {
    try {
      this.timelines.reset(backPaginationToken, forwardPaginationToken);
    } finally {
      this.pending.afterGap();
    }
  }

  /** Throws the timelines away and fetches the newest events again, as after history was imported. */
  refreshLiveTimeline(): Promise<void> {
    return this.timelines.refresh();
  }

  /** Whether history has been imported since the timeline was loaded. */
  getTimelineNeedsRefresh(): boolean {
    return this.timelines.needsRefresh;
  }

  /** Sets what `getTimelineNeedsRefresh()` says. */
  setTimelineNeedsRefresh(value: boolean): void {
    this.timelines.needsRefresh = value;
  }

  /** Our events that have not come back from the server. Throws unless `pendingEventOrdering` is `detached`. */
  getPendingEvents(): MatrixEvent[] {
    if (!this.pending.detached) {
      throw new Error("Cannot call getPendingEvents with pendingEventOrdering == chronological");
    }
    return this.pending.detached;
  }

  /** One of those events, or null. */
  getPendingEvent(eventId: string): MatrixEvent | null {
    return (this.pending.detached && this.pending.find(eventId)) ?? null;
  }

  /** Whether `getPendingEvent` finds it. */
  hasPendingEvent(eventId: string): boolean {
    return this.getPendingEvent(eventId) !== null;
  }

  /** Takes an event out of `getPendingEvents()`. Returns whether it was there. */
  removePendingEvent(eventId: string): boolean {
    if (!this.pending.detached) {
      throw new Error("Cannot call removePendingEvent with pendingEventOrdering == chronological");
    }
    return this.pending.remove(eventId);
  }

  /** The local echo that was sent under a transaction ID, until the server's copy arrives. */
  getEventForTxnId(txnId: string): MatrixEvent | undefined {
    return this.pending.forTxnId(txnId);
  }

  /** Shows a local echo. Throws unless its status is `sending` or `not_sent`, and the transaction ID is new. */
  addPendingEvent(event: MatrixEvent, txnId: string): void {
    this.pending.add(event, txnId);
  }

  /** Moves a local echo to another status. `sent` needs the ID that the server gave. */
  updatePendingEvent(event: MatrixEvent, newStatus: EventStatus, newEventId?: string): void {
    this.pending.update(event, newStatus, newEventId);
  }

  /** Turns a local echo into the server's copy. */
  handleRemoteEcho(remoteEvent: MatrixEvent, localEvent: MatrixEvent): void {
    this.pending.complete(remoteEvent, localEvent);
  }

  /** The thread with this root, or null. */
  getThread(eventId: string): Thread | null {
    lookUpDeferred(this);
    return this.threads.get(eventId) ?? null;
  }

  /** The threads that the room has met. */
  getThreads(): Thread[] {
    lookUpDeferred(this);
    return this.threads.all();
  }

  /** The thread with the newest reply. */
  getLastThread(): Thread | undefined {
    return this.threads.newest();
  }

  /** The same as `getLastThread()`. */
  get lastThread(): Thread | undefined {
    return this.getLastThread();
  }

  /** The thread that an event is in, or is the root of. */
  findThreadForEvent(event?: MatrixEvent): Thread | null {
    return event ? this.getThread(this.eventShouldLiveIn(event).threadId ?? "") : null;
  }

  /** Where an event belongs. `events` arrive with it, and `roots` are known to start threads. */
  eventShouldLiveIn(event: MatrixEvent, events?: MatrixEvent[], roots?: Set<string>): EventPlacement {
    const place = placeOf(this, event, events && new Batch(events));
    if (typeof place === "string") return { shouldLiveInRoom: false, shouldLiveInThread: true, threadId: place };
    const isRoot = this.threads.isEnabled && (event.isThreadRoot || roots?.has(event.getId()!));
    if (isRoot) return { shouldLiveInRoom: true, shouldLiveInThread: true, threadId: event.getId() };
    return { shouldLiveInRoom: place === MAIN, shouldLiveInThread: false };
  }

  /** Sorts events into those of the main timeline, those of threads, and relations whose target is not loaded. */
  partitionThreadedEvents(
    events: MatrixEvent[],
  ): [timelineEvents: MatrixEvent[], threadedEvents: MatrixEvent[], unknownRelations: MatrixEvent[]] {
    return partition(this, events);
  }

  /** The thread with this root, made if need be, with these events added. */
  createThread(
    threadId: string,
    rootEvent: MatrixEvent | undefined,
    events: MatrixEvent[] = [],
    toStartOfTimeline = false,
  ): Thread {
    return this.threads.ensure(threadId, rootEvent, toStartOfTimeline, (thread) =>
      thread.addEvents(events, toStartOfTimeline),
    );
  }

  /** Makes a thread for each of these roots. */
  processThreadRoots(events: MatrixEvent[], toStartOfTimeline: boolean): void {
    if (this.threads.isEnabled) for (const root of events) this.threads.ensure(root.getId()!, root, toStartOfTimeline);
  }

  /** Adds events to the threads that they belong in. */
  processThreadedEvents(events: MatrixEvent[], toStartOfTimeline: boolean): void {
    const [, threaded] = partition(this, events);
    if (toStartOfTimeline) this.threads.addOld(threaded);
    else void this.addLiveEvents(threaded, NOT_STATE);
  }

  /** The roots of all threads, and of those that we took part in, once `createThreadsTimelineSets()` has made them. */
  get threadsTimelineSets(): [] | [EventTimelineSet, EventTimelineSet] {
    return this.threads.lists?.sets ?? [];
  }

  /** Makes the two thread lists, empty. Null without thread support. */
  async createThreadsTimelineSets(): Promise<[EventTimelineSet, EventTimelineSet] | null> {
    return this.threads.isEnabled ? this.threads.withLists().sets : null;
  }

  /** Fills the thread lists with their first page, and keeps them in order from then on. */
  async fetchRoomThreads(): Promise<void> {
    if (this.threads.isEnabled) await this.threads.withLists().fetch();
  }

  /** The loaded polls, by the ID of their start event. */
  get polls(): Map<string, Poll> {
    return (this.madePolls ??= new Map());
  }

  /** Makes polls of start events, and hands votes and end events to theirs. Sync and paging do this already. */
  async processPollEvents(events: MatrixEvent[]): Promise<void> {
    for (const event of events) {
      if (event.isEncrypted()) await this.host.decryptEventIfNeeded?.(event);
      this.changes.arrived(event);
    }
  }

  /** Decrypts what a room list needs: the events from our read receipt on, newest first. */
  decryptCriticalEvents(): Promise<void> {
    const events = this.getLiveTimeline().list();
    const readId = this.getEventReadUpTo(this.myUserId, true);
    const readIndex = events.findLastIndex((event) => event.getId() === readId);
    return this.decrypt(events.slice(Math.max(0, readIndex)));
  }

  /** Decrypts the whole live timeline, newest first. */
  decryptAllEvents(): Promise<void> {
    return this.decrypt(this.getLiveTimeline().list());
  }

  /** @internal As `findEventById`, and also unsent events, relations that no timeline holds, and filtered history. */
  findAnywhere(eventId: string): MatrixEvent | undefined {
    return (
      this.findEventById(eventId) ??
      this.pending.find(eventId) ??
      this.relations.findStray(eventId) ??
      this.timelines.findFiltered(eventId)
    );
  }

  private async decrypt(events: MatrixEvent[]): Promise<void> {
    const encrypted = events.filter((event) => event.isEncrypted()).reverse();
    await Promise.allSettled(encrypted.map((event) => this.host.decryptEventIfNeeded?.(event, { isRetry: true })));
  }

  private feed(): Feed {
    return (this.timelines.main.feed ??= new Feed(this, (error) => this.onListenerError(error, "subscribe")));
  }
}
