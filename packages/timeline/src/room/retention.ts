import type { MatrixEvent } from "../event/matrix-event.js";
import { isReply } from "../threads/tally.js";
import { FROM_NEWEST } from "../threads/thread-history.js";
import type { Thread } from "../threads/thread.js";
import type { EventTimelineSet } from "../timeline/event-timeline-set.js";
import type { Room } from "./room.js";

const TOKEN_PREFIX = "covey-before:";

/**
 * The ID of the event that a trimmed timeline's token pages back from, or undefined for any other token.
 * The server has never seen such a token: a client gets a real one from that event's `/context`.
 */
export function anchorOfToken(token: string): string | undefined {
  return token.startsWith(TOKEN_PREFIX) ? token.slice(TOKEN_PREFIX.length) : undefined;
}

/** Paging back from an event finds all that came before it only if it stands where the server has it. */
const canAnchor = (event: MatrixEvent): boolean =>
  event.status === null && event.getId() !== undefined && !event.extras?.isDisplaced;

/** Keeps a room to its cap on events, by letting go of the oldest. */
export class Retention {
  /** Events in threads, and relations in no timeline, in the order in which they came. */
  private readonly outside = new Set<MatrixEvent>();

  constructor(
    private readonly room: Room,
    private readonly cap: number,
  ) {}

  track(event: MatrixEvent): void {
    this.outside.add(event);
  }

  untrack(event: MatrixEvent): void {
    this.outside.delete(event);
  }

  trim(): void {
    const { room, cap, outside } = this;
    const { main, sets } = room.timelines;
    room.receipts.trim();
    // The page that is on its way would no longer join on.
    if (main.live.paginationRequests.b) return;
    const held = main.getTimelines().reduce((sum, timeline) => sum + timeline.size, outside.size);
    if (held > cap) {
      this.dropOldTimelines(main);
      this.cut(main, this.evictOutside(main.live.list()));
      // State events that were replaced are logged for the timelines' bookmarks. A new log lets the old one go.
      room.oldState.table.snapshot();
      room.currentState.table.snapshot();
    }
    // A gap or a redaction can empty a thread too. One that a thread list shows stays until its root is trimmed.
    if (!room.threads.lists) for (const thread of room.threads.all()) this.dropIfSpent(thread);
    for (const set of sets.slice(1)) {
      if (set.slots.size <= cap) continue;
      this.dropOldTimelines(set);
      this.cut(set, set.live.size - cap);
    }
  }

  private dropOldTimelines(set: EventTimelineSet): void {
    const { live } = set;
    const anchor = live.start.neighbour && live.list().find(canAnchor);
    if (anchor) live.start.token = TOKEN_PREFIX + anchor.getId();
    set.dropOldTimelines();
  }

  /** Takes the oldest from both sides until the rest fit. Returns how many of those are in the main timeline. */
  private evictOutside(events: MatrixEvent[]): number {
    const { outside, cap } = this;
    let count = 0;
    for (const event of outside) {
      const isOver = (): boolean => events.length - count + outside.size > cap;
      while (isOver() && count < events.length - 1 && events[count].getTs() <= event.getTs()) count++;
      if (!isOver()) break;
      if (event.status === null) this.evict(event);
    }
    return Math.max(count, events.length + outside.size - cap);
  }

  private evict(event: MatrixEvent): void {
    const { room } = this;
    const thread = event.getThread();
    this.outside.delete(event);
    if (thread?.madeSet?.live.removeEvent(event.getId()!)) this.shorten(thread, event);
    room.changes.released([event]);
  }

  private shorten(thread: Thread, lost: MatrixEvent): void {
    const { tally, history, set } = thread;
    if (isReply(lost)) tally.loaded--;
    if (this.room.threads.asksServer) {
      history.restart();
      set.live.removeEvent(thread.id);
      set.live.start.token = FROM_NEWEST;
    } else {
      tally.settle(thread.held());
    }
    this.dropIfSpent(thread);
  }

  private dropIfSpent(thread: Thread | undefined): void {
    if (!thread || this.room.timelines.main.slotOf(thread.id)) return;
    if (thread.held().every((event) => event === thread.root)) this.room.threads.drop(thread);
  }

  /** Drops about `wanted` events from the start of a live timeline. Unsent events stay, and so does one to page back from. */
  private cut(set: EventTimelineSet, wanted: number): void {
    const { room } = this;
    const { live } = set;
    const events = live.list();
    let count = Math.min(wanted, events.length - 1);
    while (count > 0 && count < events.length && !canAnchor(events[count])) count++;
    if (count === events.length) count = events.findLastIndex(canAnchor);
    if (count <= 0) return;
    const dropped = live.dropOldest(count);
    live.start.token = TOKEN_PREFIX + events[0].getId();
    for (const event of dropped.toReversed()) {
      if (event.status !== null) live.addEvent(event, { toStartOfTimeline: true, addToState: false });
    }
    if (set !== room.timelines.main) return;
    // Those that were paged in never changed the state at the start.
    room.oldState.setStateEvents(dropped.filter((event) => event.isState() && event.forwardLooking));
    for (const event of dropped) this.dropIfSpent(room.threads.get(event.getId()!));
    room.changes.released(dropped);
  }
}
