import { Direction, RelationType } from "../enums.js";
import { reuseOrWrap, wrapEvents } from "../event/map-event.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { asString, isRecord, recordsIn } from "../json.js";
import type { Room } from "../room/room.js";
import { Batch, lacksTarget, MAIN, placeOf } from "../threads/placement.js";
import type { EventTimelineSet } from "../timeline/event-timeline-set.js";
import type { EventTimeline } from "../timeline/event-timeline.js";
import { addPage } from "../timeline/joining.js";
import type { ContextWindow, IEvent, MessagesPage } from "../wire.js";

/** Adds a response of `/messages` or `/threads` to one end of a timeline. Returns whether there may be more. */
export function applyPage(timeline: EventTimeline, page: MessagesPage, backwards: boolean): boolean {
  const room = roomOf(timeline.getTimelineSet());
  const token = asString(page.end) ?? null;
  if (timeline.isDropped) return false;
  if (page.state) {
    timeline
      .getState(backwards ? Direction.Backward : Direction.Forward)!
      .setUnknownStateEvents(wrapEvents(page.state, room));
  }
  addHistory(timeline, recordsIn(page.chunk), backwards, token);
  return token !== null;
}

/** Adds a response of `/context` to a set. Returns the timeline that holds its event, or null if that is in a thread. */
export function applyContext(set: EventTimelineSet, context: ContextWindow): EventTimeline | null {
  const room = roomOf(set);
  const id = context.event?.event_id;
  if (!isRecord(context.event) || typeof id !== "string") {
    throw new Error("The server's answer to /context has no event");
  }
  // Another request, or a sync, may have brought it in the meantime.
  const known = set.getTimelineForEvent(id);
  if (known) return known;

  const events = [...recordsIn(context.events_after).toReversed(), context.event, ...recordsIn(context.events_before)];
  if (typeof placeOf(room, reuseOrWrap(context.event, room)) === "string") return null;
  let timeline = set.getTimelineForEvent(events[0].event_id);
  if (!timeline) {
    timeline = set.addTimeline();
    timeline.initialiseState(wrapEvents(context.state, room));
    timeline.end.token = asString(context.end) ?? null;
  }
  addHistory(timeline, events, true, asString(context.start) ?? null, id);
  return set.getTimelineForEvent(id);
}

function roomOf({ room }: EventTimelineSet): Room {
  if (!room) throw new Error("This needs a timeline of a room");
  return room;
}

/** @param wantedId An event that goes in the timeline even if its target is not loaded. */
function addHistory(
  timeline: EventTimeline,
  chunk: Partial<IEvent>[],
  backwards: boolean,
  token: string | null,
  wantedId?: string,
): void {
  const set = timeline.getTimelineSet();
  const room = roomOf(set);
  const { threads, relations, changes } = room;
  const events = chunk.map((json) => reuseOrWrap(json, room));
  if (room.pending.hasAny()) events.forEach((event, index) => (events[index] = room.pending.takeOldEcho(event)));
  const { main, threaded, strays } = threads.isEnabled
    ? sortPage(set, events, backwards, wantedId)
    : { main: events, threaded: [], strays: [] };

  // Filed first, so that a listener sees each event with its edits and reactions.
  for (const event of strays.toReversed()) relations.aggregateStray(event);
  const passing = set.getFilter()?.filterRoomTimeline(main) ?? main;
  addPage(timeline, passing, { toStartOfTimeline: backwards, addToState: false }, token);
  if (threads.asksServer) {
    // A thread fetches its own replies, and a plain event starts nothing.
    for (const event of main.filter((each) => !each.isPlain() || threads.get(each.getId()!))) welcome(room, event);
  } else {
    threads.addOld(threaded);
    for (const event of main) welcome(room, event);
  }
  for (const event of strays) changes.arrived(event);
  for (const redaction of events.filter((each) => each.isRedaction())) room.redactions.applyOld(redaction);
}

function welcome(room: Room, event: MatrixEvent): void {
  if (room.threads.isEnabled) room.threads.meetRoot(event, true);
  room.changes.arrived(event);
}

function sortPage(
  set: EventTimelineSet,
  events: MatrixEvent[],
  backwards: boolean,
  wantedId: string | undefined,
): Record<"main" | "threaded" | "strays", MatrixEvent[]> {
  const room = roomOf(set);
  const [main, threaded, strays]: MatrixEvent[][] = [[], [], []];
  const batch = new Batch(events);
  const sort = (event: MatrixEvent): void => {
    const place = placeOf(room, event, batch);
    if (typeof place === "string") {
      if (!event.isRelation(RelationType.Thread)) event.setThreadId(place);
      return void threaded.push(event);
    }
    const id = event.getId()!;
    const isShown =
      !lacksTarget(room, event) ||
      id === wantedId ||
      set.slotOf(id) !== undefined ||
      // Going forwards, a target in the same page is added first.
      (backwards ? batch.hasBareRoot(event.relationEventId) : place === MAIN);
    if (isShown) main.push(event);
    else if (!room.findAnywhere(id)) strays.push(event);
  };
  for (let index = 0; index < events.length; index++) {
    if (events[index].isPlain()) main.push(events[index]);
    else sort(events[index]);
  }
  return { main, threaded, strays };
}
