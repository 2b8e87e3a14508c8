import { FeatureSupport, RelationType } from "../enums.js";
import { ThreadEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { Room } from "../room/room.js";
import type { IAddLiveEventOptions, Slot } from "../timeline/timeline-types.js";
import { NEVER } from "./thread-history.js";
import { ThreadLists } from "./thread-lists.js";
import { Thread } from "./thread.js";
import { isReply } from "./tally.js";
import type { Batch } from "./placement.js";

const hasThreadSummary = (event: MatrixEvent): boolean =>
  Boolean(event.getServerAggregatedRelation(RelationType.Thread)) && !event.isState() && event.getId() !== undefined;

/** The threads of one room. */
export class Threads {
  /** Rises whenever replies may have come or gone unseen. */
  epoch = 0;
  lists: ThreadLists | undefined = undefined;
  /** Where the events of all the threads are. */
  slots: Map<string, Slot> | undefined = undefined;
  /** Set while a room's first events are added, if the server is not to be asked about them yet. */
  isDeferring = false;
  /** Relations whose targets were not looked up. An empty list means that only roots were not. */
  deferred: MatrixEvent[] | undefined = undefined;
  private byId: Map<string, Thread> | undefined = undefined;

  constructor(private readonly room: Room) {}

  get isEnabled(): boolean {
    return this.room.host.supportsThreads?.() ?? false;
  }

  /** False where the server cannot see relations, or there is no server. */
  get asksServer(): boolean {
    const { room } = this;
    return (
      Thread.hasServerSideSupport !== FeatureSupport.None && room.host.fetchRelations !== undefined && !room.isOpaque
    );
  }

  get(id: string): Thread | undefined {
    return this.byId?.get(id);
  }

  all(): Thread[] {
    return [...(this.byId?.values() ?? [])];
  }

  /** The thread with the newest reply. */
  newest(): Thread | undefined {
    const timeOf = (thread: Thread): number => thread.tally.latest?.getTs() ?? -Infinity;
    return this.all().reduce<Thread | undefined>(
      (best, thread) => (best && timeOf(best) > timeOf(thread) ? best : thread),
      undefined,
    );
  }

  findEvent(eventId: string): MatrixEvent | undefined {
    return this.slots?.get(eventId)?.event ?? this.byId?.get(eventId)?.root;
  }

  sharedSlots(): Map<string, Slot> {
    return (this.slots ??= new Map());
  }

  withLists(): ThreadLists {
    return (this.lists ??= new ThreadLists(this.room));
  }

  /** Returns the thread, after making it if need be. `fill` adds its first events before anybody is told of it. */
  ensure(id: string, root: MatrixEvent | undefined, isOld: boolean, fill?: (thread: Thread) => void): Thread {
    const { room } = this;
    const known = this.get(id);
    const thread = known ?? new Thread(id, root, { room });
    if (!known) {
      (this.byId ??= new Map()).set(id, thread);
      // All that followed a root in the live timeline has been seen, and without a summary nothing came before.
      const isLive = root !== undefined && room.timelines.main.slotOf(id)?.timeline === room.timelines.main.live;
      if (root && !hasThreadSummary(root) && isLive) thread.complete(false);
      else if (!root || !hasThreadSummary(root)) thread.history.checkedAt = NEVER;
      this.check(thread);
    }
    fill?.(thread);
    if (!known) {
      if (isOld) this.lists?.include(thread);
      room.emit(ThreadEvent.New, thread, isOld);
    }
    return thread;
  }

  /** Adds new events to one thread. */
  addLive(id: string, events: MatrixEvent[], options: IAddLiveEventOptions, batch?: Batch): void {
    const { room } = this;
    const root = this.get(id) ? undefined : (room.findAnywhere(id) ?? batch?.find(id));
    const thread = this.ensure(id, root, false, (target) => {
      for (const event of events) {
        target.append(event, options);
        room.changes.arrived(event);
      }
    });
    const { history, tally } = thread;
    // The root came with these replies, and its summary counts no others.
    const isWhole = root && tally.count === tally.loaded && batch?.find(id) && room.timelines.main.slotOf(id);
    if (isWhole && !history.isComplete) thread.complete(false);
    this.check(thread);
    thread.announceUpdate();
  }

  /** Adds events from history, each to the thread that it names. */
  addOld(events: MatrixEvent[]): void {
    const touched = new Set<Thread>();
    for (const event of events) {
      const id = event.threadRootId;
      if (id !== undefined) {
        touched.add(this.ensure(id, this.room.findAnywhere(id), true, (thread) => thread.addEvent(event, true, false)));
      }
    }
    for (const thread of touched) thread.announceUpdate();
  }

  /** Makes a thread of an event that the server calls a root, or gives a waiting thread its root. */
  meetRoot(event: MatrixEvent, isOld: boolean): void {
    const thread = this.byId?.get(event.getId()!);
    if (!thread) {
      if (hasThreadSummary(event) && this.asksServer) this.ensure(event.getId()!, event, isOld);
    } else if (thread.root !== event || (hasThreadSummary(event) && thread.history.checkedAt !== this.epoch)) {
      if (hasThreadSummary(event)) thread.history.checkedAt = this.epoch;
      thread.takeRoot(event);
      thread.announceUpdate();
    }
  }

  /** Takes an event out of its thread's timeline and count. */
  remove(event: MatrixEvent, wasReply = isReply(event)): void {
    const thread = event.getThread();
    if (!thread || thread.id === event.getId()) return;
    const wasLoaded = Boolean(thread.madeSet?.removeEvent(event.getId()!));
    event.setThread(undefined);
    this.room.retention?.untrack(event);
    if (wasReply) thread.tally.removed(event, thread.held(), wasLoaded);
    if (wasReply && !thread.tally.latest && thread.tally.count > 0) void thread.history.refresh();
  }

  /** Call after `remove`, once everything is in its new place. */
  announceLoss(thread: Thread): void {
    if (thread.length > 0) return thread.announceUpdate();
    if (thread.root) this.room.changes.updated(thread.root);
    thread.emit(ThreadEvent.Delete, thread);
    if (this.lists?.isFetched) this.drop(thread);
  }

  drop(thread: Thread): void {
    this.byId?.delete(thread.id);
    this.lists?.exclude(thread);
    const held = thread.held();
    thread.madeSet?.live.unfile(held);
    for (const event of [...held, thread.root]) event?.setThread(undefined);
    this.room.changes.released(thread.root ? [...held, thread.root] : held);
  }

  /** Follows a local echo to its real ID. */
  rename(oldId: string, newId: string): void {
    const thread = this.get(oldId);
    if (!thread || this.get(newId)) return;
    this.byId!.delete(oldId);
    this.byId!.set((thread.id = newId), thread);
    thread.madeSet?.replaceEventId(oldId, newId);
  }

  private check(thread: Thread): void {
    if (this.isDeferring) this.deferred ??= [];
    else thread.history.refreshIfStale();
  }

  /** Without the server's help, the replies in a gap come back as the room is paged, so nothing is thrown away. */
  noteGap(): void {
    this.epoch++;
    if (this.asksServer) for (const thread of this.all()) thread.unload();
  }
}
