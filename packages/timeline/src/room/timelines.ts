import { Direction } from "../enums.js";
import { RoomEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { Filter } from "../filter.js";
import { versionNumber } from "../event/redaction-rules.js";
import type { RoomState } from "../state/room-state.js";
import { EventTimelineSet } from "../timeline/event-timeline-set.js";
import { compareSlots } from "../timeline/joining.js";
import { NOT_STATE, type IAddLiveEventOptions } from "../timeline/timeline-types.js";
import type { ICreateFilterOpts } from "./room-types.js";
import type { Room } from "./room.js";

/** A room's timeline sets: the unfiltered one, and those of filters. */
export class Timelines {
  readonly main: EventTimelineSet;
  /** Those that sync adds to. The unfiltered set is first. */
  readonly sets: EventTimelineSet[];
  /** The state at the end of the live timeline. */
  state: RoomState;
  needsRefresh = false;
  /** The last batch of live events that is waiting for the server. */
  adding: Promise<void> | undefined = undefined;
  /** By the filter itself, since it may get its ID later. Sync need not add to these. */
  private filtered: Map<Filter, EventTimelineSet> | undefined = undefined;

  constructor(
    private readonly room: Room,
    private readonly timelineSupport: boolean,
  ) {
    this.main = new EventTimelineSet(room, { timelineSupport });
    this.sets = [this.main];
    this.state = this.main.live.end.state(room.roomId);
    this.state.room = room;
  }

  /** As `sets`, with those that only paging fills. */
  allSets(): EventTimelineSet[] {
    return [this.main, ...(this.filtered?.values() ?? [])];
  }

  /** Returns whether the event was new. */
  addLive(event: MatrixEvent, options: IAddLiveEventOptions): boolean {
    const { sets } = this;
    const isNew = this.main.addLive(event, options);
    for (let index = 1; index < sets.length; index++) sets[index].addLive(event, options);
    return isNew;
  }

  /** Takes an event out of every set and its thread. Returns whether any had it. */
  remove(eventId: string): boolean {
    const { room } = this;
    room.receipts.catchUp();
    const event = room.findEventById(eventId);
    const removed = this.allSets().filter((set) => set.removeEvent(eventId));
    if (event) {
      room.threads.remove(event);
      room.relations.withdraw(event, "removed");
    }
    return removed.length > 0 || (event !== undefined && !room.findEventById(eventId));
  }

  reset(backToken: string | null | undefined, forwardToken: string | null | undefined): void {
    const { room, main } = this;
    const old = main.live;
    room.receipts.catchUp();
    room.pending.beforeGap();
    for (const set of this.sets) set.resetLiveTimeline(backToken, forwardToken);
    room.threads.noteGap();
    if (old.isDropped) room.relations.forgetStrays();
    else this.state.forgetSentinels();
    // The states that these pass on are made only for a listener.
    if (room.isHeard(RoomEvent.OldStateUpdated)) {
      room.emit(RoomEvent.OldStateUpdated, room, old.getState(Direction.Backward)!, room.oldState);
    }
    if (!old.isDropped && room.isHeard(RoomEvent.CurrentStateUpdated)) {
      room.emit(RoomEvent.CurrentStateUpdated, room, old.getState(Direction.Forward)!, this.state);
    }
  }

  /** Call when a set has a new live timeline. */
  liveChanged(set: EventTimelineSet): void {
    if (set !== this.main) return;
    const { room, state: previous } = this;
    set.feed?.reset();
    this.state = set.live.end.state(room.roomId);
    if (this.state === previous) return;
    previous.room = undefined;
    this.state.room = room;
    room.naming.invalidate();
    room.emit(RoomEvent.CurrentStateUpdated, room, previous, this.state);
  }

  /** Throws the timelines away, and starts again from the newest events that the server has. */
  async refresh(): Promise<void> {
    const { room, main } = this;
    const { host } = room;
    if (!host.paginateEventTimeline) throw new Error("refreshLiveTimeline() needs a room with a client");
    try {
      this.reset(null, null);
      room.emit(RoomEvent.TimelineRefresh, room, main);
      // An empty timeline with no token is paged from the newest event.
      await host.paginateEventTimeline(main.live, { backwards: true });
    } finally {
      room.pending.afterGap();
    }
    this.needsRefresh = false;
    room.emit(RoomEvent.TimelineRefresh, room, main);
  }

  /** A marker says that history was imported (MSC2716). Outside that proposal's room version, only the creator's counts. */
  historyImported(marker: MatrixEvent): void {
    const { room } = this;
    if (versionNumber(room.getVersion()) !== Infinity && marker.getSender() !== room.getCreator()) return;
    this.needsRefresh = true;
    room.emit(RoomEvent.HistoryImportedWithinTimeline, marker, room);
  }

  filteredSet(
    filter: Filter,
    { prepopulateTimeline = true, useSyncEvents = true, pendingEvents = true }: ICreateFilterOpts,
  ): EventTimelineSet {
    const known = this.filtered?.get(this.keyOf(filter));
    if (known) return known;
    const set = new EventTimelineSet(this.room, { filter, pendingEvents, timelineSupport: this.timelineSupport });
    (this.filtered ??= new Map()).set(filter, set);
    if (useSyncEvents) this.sets.push(set);
    const { live } = this.main;
    if (prepopulateTimeline) {
      for (const event of live.list()) set.addLive(event, NOT_STATE);
      let oldest = live;
      while (oldest.start.neighbour) oldest = oldest.start.neighbour;
      set.live.start.token = live.start.token ?? oldest.start.token;
    }
    return set;
  }

  findFiltered(eventId: string): MatrixEvent | undefined {
    if (!this.filtered) return undefined;
    return this.allSets()
      .find((set) => set.slotOf(eventId))
      ?.findEventById(eventId);
  }

  removeFilteredSet(filter: Filter): void {
    const key = this.keyOf(filter);
    const index = this.sets.indexOf(this.filtered?.get(key) as EventTimelineSet);
    this.filtered?.delete(key);
    if (index > 0) this.sets.splice(index, 1);
  }

  /** The order of two events that are in joined timelines, of the room or of one thread. Otherwise null. */
  compareExactly(firstId: string, secondId: string): number | null {
    const inMain = this.main.compareEventOrdering(firstId, secondId);
    if (inMain !== null) return inMain;
    const { slots } = this.room.threads;
    const first = slots?.get(firstId);
    const second = first && slots?.get(secondId);
    return first && second ? compareSlots(first, second) : null;
  }

  timeOf(eventId: string): number | undefined {
    return this.room.findEventById(eventId)?.getTs();
  }

  /** As `compareExactly`, but it falls back on time. Null only if an event is not loaded. */
  compare(firstId: string, secondId: string): number | null {
    const { room, main } = this;
    const [first, second] = [room.findEventById(firstId), room.findEventById(secondId)];
    if (!first || !second) return null;
    const exact = this.compareExactly(firstId, secondId);
    if (exact !== null) return Math.sign(exact);
    const [a, b] = [main.slotOf(firstId)?.timeline, main.slotOf(secondId)?.timeline];
    if (a && b && (a === main.live || b === main.live)) return a === main.live ? 1 : -1;
    return Math.sign(first.getTs() - second.getTs());
  }

  /** Filters that have the same ID share a set. */
  private keyOf(filter: Filter): Filter {
    if (!filter.filterId || this.filtered?.has(filter)) return filter;
    return [...(this.filtered?.keys() ?? [])].find(({ filterId }) => filterId === filter.filterId) ?? filter;
  }
}
