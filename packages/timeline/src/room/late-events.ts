import type { MatrixEvent } from "../event/matrix-event.js";
import { Batch, placeOf } from "../threads/placement.js";
import type { EventTimelineSet } from "../timeline/event-timeline-set.js";
import type { EventTimeline } from "../timeline/event-timeline.js";
import { indexByTime } from "../timeline/joining.js";
import type { Room } from "./room.js";

/** Adds events that were held back, such as those whose key came late, where their time says. */
export function addLateEvents(room: Room, events: MatrixEvent[]): void {
  const batch = new Batch(events);
  for (const event of events.toSorted((a, b) => a.getTs() - b.getTs())) {
    if (room.pending.takeEcho(event) || room.findEventById(event.getId()!)) continue;
    const place = placeOf(room, event, batch);
    room.redactions.apply(event);
    if (typeof place === "string" && !event.isRedaction()) {
      event.setThreadId(place);
      room.threads.addOld([event]);
      continue;
    }
    for (const set of room.timelines.sets) if (set.passes(event)) insertByTime(set, event);
    room.receipts.addImplied(event);
    room.changes.arrived(event);
    if (room.threads.isEnabled) room.threads.meetRoot(event, true);
  }
  room.retention?.trim();
}

function spans(timeline: EventTimeline, time: number): boolean {
  return timeline.size > 0 && timeline.list()[0].getTs() <= time && time <= timeline.last!.getTs();
}

function insertByTime(set: EventTimelineSet, event: MatrixEvent): void {
  const timeline = set.getTimelines().findLast((each) => spans(each, event.getTs())) ?? set.live;
  const index = indexByTime(timeline.list(), event);
  const isNewest = timeline === set.live && index === timeline.size;
  timeline.insertEvent(event, index);
  set.announce(event, timeline, false, isNewest);
}
