import { Direction } from "../enums.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { EventTimeline } from "./event-timeline.js";
import type { IAddEventOptions, Slot } from "./timeline-types.js";

function reaches(from: EventTimeline, to: EventTimeline, direction: Direction): boolean {
  for (let next = from.endAt(direction).neighbour; next && next !== from; next = next.endAt(direction).neighbour) {
    if (next === to) return true;
  }
  return false;
}

/** Negative if `a` comes first, positive if `b` does, and null if their timelines are not joined. */
export function compareSlots(a: Slot, b: Slot): number | null {
  if (a.timeline === b.timeline) return a.order - b.order;
  if (reaches(a.timeline, b.timeline, Direction.Forward)) return -1;
  return reaches(a.timeline, b.timeline, Direction.Backward) ? 1 : null;
}

/** Nothing may follow the live timeline, and no chain may close into a ring. */
function tryJoin(older: EventTimeline, newer: EventTimeline): boolean {
  const isTaken = older.end.neighbour !== null || newer.start.neighbour !== null;
  if (isTaken || older === older.getTimelineSet().live || reaches(newer, older, Direction.Forward)) return false;
  older.setNeighbouringTimeline(newer, Direction.Forward);
  newer.setNeighbouringTimeline(older, Direction.Backward);
  return true;
}

/**
 * Adds a page to one end of a timeline. An event that another timeline holds joins the two, and the rest of the page
 * goes to the far end of that one. A known event never ends the page: servers may order a page and a sync differently.
 */
export function addPage(
  first: EventTimeline,
  events: MatrixEvent[],
  options: IAddEventOptions,
  token: string | null | undefined,
): void {
  const set = first.getTimelineSet();
  const atStart = options.toStartOfTimeline;
  const direction = atStart ? Direction.Backward : Direction.Forward;
  let timeline = first;
  let endsInKnownEvents = false;
  const isMain = set === set.room?.timelines.main;
  for (let index = 0; index < events.length; index++) {
    const event = events[index];
    if (isMain && event.isPlain() && set.addPlain(event, timeline, atStart, false)) {
      endsInKnownEvents = false;
      continue;
    }
    const holder = set.slotOf(event.getId())?.timeline;
    if (!holder) {
      set.add(event, timeline, atStart, options);
      endsInKnownEvents = false;
    } else if (holder !== timeline) {
      if (!reaches(timeline, holder, direction) && !(atStart ? tryJoin(holder, timeline) : tryJoin(timeline, holder))) {
        continue;
      }
      timeline.settle();
      timeline = holder;
      endsInKnownEvents = true;
    }
  }
  timeline.settle();
  // A page that stops inside another timeline says nothing of what lies beyond that one.
  const end = timeline.endAt(direction);
  if (!endsInKnownEvents && !end.neighbour && (atStart || timeline !== set.live)) end.token = token ?? null;
}

/** The index that keeps `events` in order of time, no lower than `floor`. It looks from the newest. */
export function indexByTime(events: MatrixEvent[], event: MatrixEvent, floor = 0): number {
  let index = events.length;
  while (index > floor && events[index - 1].getTs() > event.getTs()) index--;
  return index;
}
