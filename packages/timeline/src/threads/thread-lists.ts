import { FeatureSupport, ThreadFilterType } from "../enums.js";
import { reuseOrWrap } from "../event/map-event.js";
import { asString, recordsIn } from "../json.js";
import type { Room } from "../room/room.js";
import { EventTimelineSet } from "../timeline/event-timeline-set.js";
import { Thread } from "./thread.js";

const NOT_NEWS = { addToState: false, fromCache: true };

/** The roots of all a room's threads, and of those that we took part in. The most recently active come last. */
export class ThreadLists {
  readonly sets: [all: EventTimelineSet, ours: EventTimelineSet];
  isFetched = false;
  private fetching: Promise<void> | undefined = undefined;

  constructor(private readonly room: Room) {
    const make = (type: ThreadFilterType): EventTimelineSet =>
      new EventTimelineSet(room, { timelineSupport: true, pendingEvents: false }, undefined, undefined, type);
    this.sets = [make(ThreadFilterType.All), make(ThreadFilterType.My)];
  }

  fetch(): Promise<void> {
    return (this.fetching ??= this.fill().catch((error: unknown) => {
      this.fetching = undefined;
      throw error;
    }));
  }

  /** Moves a thread to the end of its lists. */
  promote(thread: Thread): void {
    const root = thread.root;
    if (!root || !this.isFetched) return;
    for (const set of this.setsOf(thread)) {
      if (set.live.last === root) continue;
      set.removeEvent(thread.id);
      set.addLive(root, NOT_NEWS);
    }
  }

  /** Adds a thread that was met in history. With a server to ask, paging the list finds it instead. */
  include(thread: Thread): void {
    const root = thread.root;
    if (!root || !this.isFetched || this.asksServer()) return;
    for (const set of this.setsOf(thread)) {
      set.addEventToTimeline(root, set.live, { toStartOfTimeline: true, addToState: false });
    }
  }

  exclude(thread: Thread): void {
    for (const set of this.sets) set.removeEvent(thread.id);
  }

  private setsOf(thread: Thread): EventTimelineSet[] {
    return thread.hasCurrentUserParticipated ? this.sets : [this.sets[0]];
  }

  private asksServer(): boolean {
    const { threads, host } = this.room;
    return (
      threads.asksServer &&
      host.fetchThreadList !== undefined &&
      Thread.hasServerSideListSupport !== FeatureSupport.None
    );
  }

  private async fill(): Promise<void> {
    const { room } = this;
    if (this.asksServer()) await Promise.all(this.sets.map((set) => this.fetchInto(set)));
    this.isFetched = true;
    if (this.asksServer()) return;
    const timeOf = (thread: Thread): number => thread.tally.latest?.getTs() ?? 0;
    for (const thread of room.threads.all().sort((a, b) => timeOf(a) - timeOf(b))) {
      if (thread.length > 0) this.promote(thread);
    }
  }

  private async fetchInto(set: EventTimelineSet): Promise<void> {
    const { room } = this;
    const page = await room.host.fetchThreadList!(room.roomId, set.threadListType!);
    set.live.start.token = asString(page.next_batch) ?? null;
    for (const json of recordsIn(page.chunk).toReversed()) {
      const root = reuseOrWrap(json, room);
      room.threads.meetRoot(root, true);
      set.addLive(root, NOT_NEWS);
    }
  }
}
