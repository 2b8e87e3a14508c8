import type { Upstream } from "../emitter.js";
import {
  FeatureSupport,
  RelationType,
  type NotificationCountType,
  type PendingEventOrdering,
  type ReceiptType,
} from "../enums.js";
import { RoomEvent, ThreadEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { ReadReceipt } from "../receipts/read-receipt.js";
import type { CachedReceiptStructure } from "../receipts/receipts.js";
import type { RegisteredClient } from "../room-client.js";
import type { Room } from "../room/room.js";
import type { RoomState } from "../state/room-state.js";
import { EventTimelineSet } from "../timeline/event-timeline-set.js";
import type { EventTimeline } from "../timeline/event-timeline.js";
import { indexByTime } from "../timeline/joining.js";
import { NOT_STATE, type EventTimelineSetHandlerMap, type IAddLiveEventOptions } from "../timeline/timeline-types.js";
import { isReply, Tally } from "./tally.js";
import { FROM_NEWEST, ThreadHistory } from "./thread-history.js";

/** The listeners that a `Thread` takes. */
export type ThreadEventHandlerMap = {
  [ThreadEvent.Update]: (thread: Thread) => void;
  [ThreadEvent.NewReply]: (thread: Thread, event: MatrixEvent) => void;
  [ThreadEvent.ViewThread]: () => void;
  [ThreadEvent.Delete]: (thread: Thread) => void;
} & EventTimelineSetHandlerMap;

/** Options of a `Thread`. */
export interface IThreadOpts {
  room: Room;
  /** Accepted for matrix-js-sdk's sake. A thread uses its room's. */
  client?: unknown;
  /** Accepted for matrix-js-sdk's sake. A thread uses its room's. */
  pendingEventOrdering?: PendingEventOrdering;
  receipts?: CachedReceiptStructure[];
}

const NO_EVENTS: MatrixEvent[] = [];
const SEARCH_PAGE_SIZE = 100;
const SET_OPTIONS = { timelineSupport: true };

/** A root event and the replies to it. Older replies are fetched when the timeline is first read. */
export class Thread extends ReadReceipt<keyof ThreadEventHandlerMap, ThreadEventHandlerMap> {
  /** `None` makes every room form and count its threads from the events that it has. */
  static hasServerSideSupport = FeatureSupport.Stable;
  /** `None` makes `fetchRoomThreads()` list only the threads that the room has. */
  static hasServerSideListSupport = FeatureSupport.Stable;
  /** Kept for compatibility. A thread is always paged back from its newest reply. */
  static hasServerSideFwdPaginationSupport = FeatureSupport.Stable;

  readonly room: Room;
  /** @internal */
  root: MatrixEvent | undefined = undefined;
  /** @internal */
  readonly tally = new Tally();
  /** @internal */
  readonly history: ThreadHistory;
  /** @internal */
  madeSet: EventTimelineSet | undefined = undefined;

  /** @param id - The ID of the root. */
  constructor(
    public id: string,
    rootEvent: MatrixEvent | undefined,
    options: IThreadOpts,
  ) {
    super();
    if (!options?.room) throw new TypeError("A thread needs a room: give it { room }");
    this.room = options.room;
    this.history = new ThreadHistory(this);
    if (rootEvent) this.takeRoot(rootEvent);
    for (const { eventId, receiptType, userId, receipt, synthetic } of options.receipts ?? []) {
      this.addReceiptToStructure(eventId, receiptType as ReceiptType, userId, receipt, synthetic);
    }
  }

  /** Sets `hasServerSideSupport`. */
  static setServerSideSupport(status: FeatureSupport): void {
    Thread.hasServerSideSupport = status;
  }

  /** Sets `hasServerSideListSupport`. */
  static setServerSideListSupport(status: FeatureSupport): void {
    Thread.hasServerSideListSupport = status;
  }

  /** Sets `hasServerSideFwdPaginationSupport`. */
  static setServerSideFwdPaginationSupport(status: FeatureSupport): void {
    Thread.hasServerSideFwdPaginationSupport = status;
  }

  /** Undefined until the root has been loaded. */
  get rootEvent(): MatrixEvent | undefined {
    if (!this.root) this.history.refreshIfStale();
    return this.root;
  }

  set rootEvent(root: MatrixEvent | undefined) {
    this.root = root;
  }

  /** The room's client. */
  get client(): RegisteredClient {
    return this.room.client;
  }

  /** The room's ID. */
  get roomId(): string {
    return this.room.roomId;
  }

  /** The room's current state. */
  get roomState(): RoomState {
    return this.room.currentState;
  }

  /** The thread's timelines. Reading this fetches the newest replies, if that has not been done. */
  get timelineSet(): EventTimelineSet {
    this.history.loadIfNeeded();
    return this.set;
  }

  /** The timeline that new replies go to. */
  get liveTimeline(): EventTimeline {
    return this.timelineSet.live;
  }

  /** The loaded events, oldest first: replies, what relates to them, and the root once paging has reached it. */
  get timeline(): MatrixEvent[] {
    return this.liveTimeline.getEvents();
  }

  /** The same as `timeline`. */
  get events(): MatrixEvent[] {
    return this.timeline;
  }

  /** Whether the newest replies are loaded. Reading this fetches them, and `Thread.update` follows. */
  get initialEventsFetched(): boolean {
    this.history.loadIfNeeded();
    return this.history.hasFirstPage || this.history.isComplete || !this.room.threads.asksServer;
  }

  set initialEventsFetched(isFetched: boolean) {
    this.history.hasFirstPage = isFetched;
  }

  /** Always null: live events go straight to the timeline, and none waits to be replayed. */
  get replayEvents(): MatrixEvent[] | null {
    return null;
  }

  /** How many replies there are, loaded or not, our unsent ones included. */
  get length(): number {
    this.history.refreshIfStale();
    return this.tally.count + this.room.pending.repliesTo(this.id).length;
  }

  /** The newest reply, or the root if there is none. */
  get replyToEvent(): MatrixEvent | null {
    this.history.refreshIfStale();
    return this.room.pending.repliesTo(this.id).at(-1) ?? this.tally.latest ?? this.root ?? null;
  }

  /** Whether we sent the root or a reply. */
  get hasCurrentUserParticipated(): boolean {
    return this.tally.hasOurReply || this.root?.getSender() === this.room.myUserId;
  }

  /** The same as `timelineSet`. */
  getUnfilteredTimelineSet(): EventTimelineSet {
    return this.timelineSet;
  }

  /** A loaded event of the thread. */
  findEventById(eventId: string): MatrixEvent | undefined {
    return this.madeSet?.findEventById(eventId);
  }

  /** Whether the thread's timeline holds an event. */
  has(eventId: string): boolean {
    return this.findEventById(eventId) !== undefined;
  }

  /** The newest event that matches, which by default is the newest reply. */
  lastReply(matches = (event: MatrixEvent): boolean => event.isRelation(RelationType.Thread)): MatrixEvent | null {
    const { latest } = this.tally;
    return this.held().findLast(matches) ?? (latest && matches(latest) ? latest : null);
  }

  /** Adds events, nearest first. */
  addEvents(events: MatrixEvent[], toStartOfTimeline: boolean): void {
    for (const event of events) this.addEvent(event, toStartOfTimeline, false);
    this.announceUpdate();
  }

  /** Adds an event: a new one, or with `toStartOfTimeline` one from history. */
  addEvent(event: MatrixEvent, toStartOfTimeline: boolean, emit = true): void {
    if (event.getId() === this.id) this.takeRoot(event);
    else if (toStartOfTimeline) this.insertEventIntoTimeline(event);
    else this.append(event, NOT_STATE);
    if (emit) this.announceUpdate();
  }

  /** Adds an event from history, by its time. */
  insertEventIntoTimeline(event: MatrixEvent): void {
    if (this.has(event.getId()!)) return;
    const held = this.held();
    const floor = held[0] === this.root && held.length > 0 ? 1 : 0;
    const isOldest = floor < held.length && event.getTs() <= held[floor].getTs();
    this.insertOld(event, isOldest ? floor : indexByTime(held, event, floor));
  }

  /** Marks an event as this thread's, and gives it a sender. */
  setEventMetadata(event: MatrixEvent | null | undefined): void {
    event?.setMetadata(this.roomState, false);
    event?.setThread(this);
  }

  /** Marks an event as in no thread. */
  clearEventMetadata(event: MatrixEvent | null | undefined): void {
    event?.setThread(undefined);
  }

  /** The same as `setEventMetadata`. */
  async processEvent(event: MatrixEvent | null | undefined): Promise<void> {
    this.setEventMetadata(event);
  }

  /** Empties the timeline, which is fetched again when next read. A room's tokens are of no use to a thread. */
  async resetLiveTimeline(
    _backPaginationToken?: string | null,
    _forwardPaginationToken?: string | null,
  ): Promise<void> {
    this.unload();
  }

  /** Adds older replies to the timeline. Resolves to whether there may be more. */
  paginate(
    timeline: EventTimeline,
    { backwards = false, limit }: { backwards?: boolean; limit?: number } = {},
  ): Promise<boolean> {
    return backwards && timeline === this.set.live ? this.history.page(limit) : Promise.resolve(false);
  }

  /** Pages back until an event is loaded. Resolves to its timeline, or to undefined if it is not in this thread. */
  async loadTimeline(eventId: string): Promise<EventTimeline | undefined> {
    while (!this.has(eventId) && (await this.history.page(SEARCH_PAGE_SIZE)));
    return this.set.eventIdToTimeline(eventId);
  }

  /** Resolves to the live timeline, once the newest replies are in it. */
  async loadLatest(): Promise<EventTimeline> {
    if (!this.initialEventsFetched) await this.history.page();
    return this.set.live;
  }

  /** The ID of the newest event of this thread that a user has read. A receipt for the whole room counts too. */
  override getEventReadUpTo(userId: string, ignoreSynthesized = false): string | null {
    const own = super.getEventReadUpTo(userId, ignoreSynthesized);
    const { receipts, myUserId } = this.room;
    const last = this.madeSet?.live.last;
    // What is older than our first threaded receipt was read with a client that knew no threads.
    if (
      last &&
      userId === myUserId &&
      last.getTs() < receipts.oldestThreadedTs &&
      receipts.oldestThreadedTs < Infinity
    ) {
      return last.getId()!;
    }
    const readAt = receipts.lastUnthreaded(userId)?.data.ts;
    if (readAt === undefined) return own;
    return (
      this.held()
        .findLast((event) => event.getId() === own || event.getTs() < readAt)
        ?.getId() ?? own
    );
  }

  /** Sets one of the thread's unread counts. */
  setUnread(type: NotificationCountType, count: number): void {
    this.room.setThreadUnreadNotificationCount(this.id, type, count);
  }

  /** @internal The timeline set, without fetching anything. */
  get set(): EventTimelineSet {
    if (this.madeSet) return this.madeSet;
    const set = (this.madeSet = new EventTimelineSet(this.room, SET_OPTIONS, undefined, this));
    if (!this.history.isComplete && this.room.threads.asksServer) set.live.start.token = FROM_NEWEST;
    return set;
  }

  /** @internal */
  held(): MatrixEvent[] {
    return this.madeSet?.live.list() ?? NO_EVENTS;
  }

  /** @internal */
  takeRoot(root: MatrixEvent): void {
    const { room, history, tally } = this;
    this.root = root;
    this.setEventMetadata(root);
    room.relations.aggregateParentEvent(root);
    if (history.isComplete || !room.threads.asksServer) return this.showRoot(false);
    if (tally.readSummary(root, this.held(), room)) this.setEventMetadata(tally.latest);
  }

  /** @internal Notes that the timeline holds every reply. */
  complete(announce: boolean): void {
    this.history.isComplete = true;
    this.set.live.start.token = null;
    this.tally.settle(this.held());
    this.showRoot(announce);
  }

  /** @internal Adds an event that has just happened, or a local echo. */
  append(event: MatrixEvent, options: IAddLiveEventOptions): void {
    const { set, room } = this;
    if (set.slotOf(event.getId())) return;
    event.setThread(this);
    set.live.put(event, false, NOT_STATE);
    room.retention?.track(event);
    if (isReply(event)) this.tally.added(event, true, true);
    set.announce(event, set.live, false, !options.fromCache);
    this.welcome(event);
  }

  /** @internal Announces an event of ours whose local echo was in the timeline already. */
  echoed(event: MatrixEvent): void {
    if (isReply(event)) this.tally.added(event, true, this.held().findLast(isReply) === event);
    this.welcome(event);
  }

  /** @internal */
  insertOld(event: MatrixEvent, index: number): void {
    const { set, room } = this;
    event.setThread(this);
    if (index === 0) set.live.addEvent(event, { toStartOfTimeline: true });
    else set.live.insertEvent(event, index);
    room.retention?.track(event);
    if (isReply(event)) this.tally.added(event, false, this.held().findLast(isReply) === event);
    set.announce(event, set.live, true, false);
    room.changes.arrived(event);
  }

  /** @internal Lets go of the loaded events. */
  unload(): void {
    const set = this.madeSet;
    this.history.restart();
    this.tally.loaded = 0;
    if (!this.room.threads.asksServer) this.tally.settle(NO_EVENTS);
    const token = this.room.threads.asksServer ? FROM_NEWEST : null;
    set?.resetLiveTimeline(token);
  }

  /** @internal */
  announceUpdate(): void {
    const { root } = this;
    if (root) this.room.changes.updated(root);
    if (this.isHeard(ThreadEvent.Update)) this.emit(ThreadEvent.Update, this);
    if (root?.listenersByName) root.emit(ThreadEvent.Update, this);
  }

  /** @internal */
  protected receiptScope(): [Room, string] {
    return [this.room, this.id];
  }

  protected override upstreamFor(name?: string): Upstream | undefined {
    return name === ThreadEvent.ViewThread ? undefined : this.room;
  }

  private welcome(event: MatrixEvent): void {
    const { room } = this;
    room.receipts.addImplied(event);
    if (!isReply(event)) return;
    room.threads.lists?.promote(this);
    if (this.isHeard(ThreadEvent.NewReply)) this.emit(ThreadEvent.NewReply, this, event);
  }

  private showRoot(announce: boolean): void {
    const { root, set } = this;
    if (!root || set.slots.has(root.getId()!)) return;
    set.live.addEvent(root, { toStartOfTimeline: true });
    if (announce) set.emit(RoomEvent.Timeline, root, this.room, true, false, { timeline: set.live, liveEvent: false });
  }
}
