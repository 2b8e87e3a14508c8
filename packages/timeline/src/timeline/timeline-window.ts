import { Direction } from "../enums.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { RoomClient } from "../room-client.js";
import type { EventTimelineSet } from "./event-timeline-set.js";
import type { EventTimeline } from "./event-timeline.js";

/** A place between two events. It is counted from the base index, so it stays put as older events arrive. */
export class TimelineIndex {
  /** The request that is under way from here. */
  pendingPaginate?: Promise<boolean>;

  constructor(
    public timeline: EventTimeline,
    public index: number,
  ) {}

  /** The place before the timeline's first event. */
  minIndex(): number {
    return 0 - this.timeline.getBaseIndex();
  }

  /** The place after its last event. */
  maxIndex(): number {
    return this.timeline.size - this.timeline.getBaseIndex();
  }

  /** Moves by up to `delta` events, into a neighbour if this timeline has no more. Returns how far it went. */
  advance(delta: number): number {
    if (!delta) return 0;
    for (;;) {
      const from = this.clamped();
      this.index = Math.max(this.minIndex(), Math.min(from + delta, this.maxIndex()));
      const neighbour = this.timeline.getNeighbouringTimeline(delta < 0 ? Direction.Backward : Direction.Forward);
      if (this.index !== from || !neighbour) return this.index - from;
      this.timeline = neighbour;
      this.index = delta < 0 ? this.maxIndex() : this.minIndex();
    }
  }

  /** `advance`, backwards. */
  retreat(delta: number): number {
    return 0 - this.advance(-delta);
  }

  /** @internal Events may have been removed or trimmed since the index was set. */
  clamped(): number {
    return Math.max(this.minIndex(), Math.min(this.index, this.maxIndex()));
  }
}

/** A movable, bounded view of a timeline set, across joined timelines. It does not follow new events by itself. */
export class TimelineWindow {
  private readonly windowLimit: number;
  private start: TimelineIndex | undefined = undefined;
  private end: TimelineIndex | undefined = undefined;

  /** `windowLimit` is the most events that the window shows. The default is 1,000. */
  constructor(
    private readonly client: RoomClient,
    private readonly timelineSet: EventTimelineSet,
    options: { windowLimit?: number } = {},
  ) {
    this.windowLimit = options.windowLimit || 1000;
  }

  /** Puts the window around an event, or at the live end. It is filled at once if the event is loaded. */
  async load(initialEventId?: string, initialWindowSize = 20): Promise<void> {
    const set = this.timelineSet;
    const timeline = initialEventId
      ? (set.getTimelineForEvent(initialEventId) ?? (await this.client.getEventTimeline?.(set, initialEventId)))
      : set.getLiveTimeline();
    const events = timeline?.list() ?? [];
    const centre = initialEventId ? events.findIndex((event) => event.getId() === initialEventId) : events.length;
    if (!timeline || centre < 0) throw new Error(`No timeline of this set holds the event ${initialEventId}`);
    const end = Math.min(events.length, centre + Math.ceil(initialWindowSize / 2));
    this.start = new TimelineIndex(timeline, Math.max(0, end - initialWindowSize) - timeline.getBaseIndex());
    this.end = new TimelineIndex(timeline, end - timeline.getBaseIndex());
  }

  /** One edge of the window, or null before `load`. */
  getTimelineIndex(direction: Direction): TimelineIndex | null {
    if (direction !== Direction.Backward && direction !== Direction.Forward) {
      throw new Error(`Invalid direction '${direction}'`);
    }
    return (direction === Direction.Backward ? this.start : this.end) ?? null;
  }

  /** Widens the window over events that are loaded. Returns whether there were any. */
  extend(direction: Direction, size: number): boolean {
    const backwards = direction === Direction.Backward;
    if (!this.getTimelineIndex(direction)?.advance(backwards ? -size : size)) return false;
    const excess = this.size() - this.windowLimit;
    if (excess > 0) this.unpaginate(excess, !backwards);
    return true;
  }

  /** Whether there may be more events in a direction, loaded or not. */
  canPaginate(direction: Direction): boolean {
    const edge = this.getTimelineIndex(direction);
    if (!edge) return false;
    const hasLoaded = direction === Direction.Backward ? edge.index > edge.minIndex() : edge.index < edge.maxIndex();
    const { neighbour, token } = edge.timeline.endAt(direction);
    return hasLoaded || neighbour !== null || token !== null;
  }

  /** Widens the window, with up to `requestLimit` requests if nothing is loaded. Resolves to whether it grew. */
  async paginate(direction: Direction, size: number, makeRequest = true, requestLimit = 5): Promise<boolean> {
    const edge = this.getTimelineIndex(direction);
    if (!edge) return false;
    if (edge.pendingPaginate) return edge.pendingPaginate;
    if (this.extend(direction, size)) return true;
    if (!makeRequest) return false;
    const request = this.fetchUntilWider(edge, direction, size, requestLimit);
    return (edge.pendingPaginate = request.finally(() => (edge.pendingPaginate = undefined)));
  }

  /** Narrows the window by `delta` events at one edge. */
  unpaginate(delta: number, startOfTimeline: boolean): void {
    const edge = startOfTimeline ? this.start : this.end;
    if (!edge) throw new Error("The window cannot be narrowed before load()");
    const shown = this.size();
    if (!(delta >= 0 && delta <= shown)) {
      throw new RangeError(`Cannot unpaginate ${delta} events: the window has ${shown}`);
    }
    // An edge stops short if the set has let go of the timeline next to it.
    for (let left = delta, moved = 1; left > 0 && moved > 0; left -= moved) {
      moved = startOfTimeline ? edge.advance(left) : edge.retreat(left);
    }
  }

  /** The events in the window, oldest first. */
  getEvents(): MatrixEvent[] {
    return this.spans().flatMap(([timeline, from, to]) => timeline.list().slice(from, to));
  }

  private async fetchUntilWider(
    edge: TimelineIndex,
    direction: Direction,
    limit: number,
    requests: number,
  ): Promise<boolean> {
    const backwards = direction === Direction.Backward;
    for (let left = requests; left > 0 && edge.timeline.getPaginationToken(direction) !== null; left--) {
      const hasMore = await this.client.paginateEventTimeline?.(edge.timeline, { backwards, limit });
      if (this.extend(direction, limit)) return true;
      if (!hasMore) break;
    }
    return false;
  }

  private size(): number {
    return this.spans().reduce((sum, [, from, to]) => sum + to - from, 0);
  }

  /** The part of each timeline that is in the window, as indexes into its events. */
  private spans(): [timeline: EventTimeline, from: number, to: number][] {
    const { start, end } = this;
    const spans: [EventTimeline, number, number][] = [];
    for (let timeline = start?.timeline ?? null; start && end && timeline; timeline = timeline.end.neighbour) {
      const from = timeline === start.timeline ? start.clamped() + timeline.getBaseIndex() : 0;
      const to = timeline === end.timeline ? end.clamped() + timeline.getBaseIndex() : timeline.size;
      spans.push([timeline, from, Math.max(from, to)]);
      if (timeline === end.timeline) break;
    }
    return spans;
  }
}
