import { EventType, RelationType } from "../enums.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { MAIN_ROOM_TIMELINE } from "../receipts/receipt-book.js";
import { unplacedRelations, withTargets } from "../threads/look-up.js";
import { Batch, lacksTarget, MAIN, placeOf } from "../threads/placement.js";
import type { IAddLiveEventOptions } from "../timeline/timeline-types.js";
import type { Room } from "./room.js";

/**
 * Adds events to the end of a room. It is done on return, unless the server must first be asked where some relation
 * belongs. Then there is a promise, and later calls wait their turn behind it.
 */
export function addLiveEvents(
  room: Room,
  events: MatrixEvent[],
  options: IAddLiveEventOptions,
): Promise<void> | undefined {
  const { timelines } = room;
  const work = timelines.adding
    ? timelines.adding.then(() => fetchAndAdd(room, events, options))
    : fetchAndAdd(room, events, options);
  if (!work) return undefined;
  const release = (): void => {
    if (timelines.adding === turn) timelines.adding = undefined;
  };
  const turn: Promise<void> = (timelines.adding = work.then(release, release));
  return work;
}

function fetchAndAdd(room: Room, events: MatrixEvent[], options: IAddLiveEventOptions): Promise<void> | undefined {
  if (!room.threads.isEnabled) return void add(room, events, options, undefined);
  const batch = new Batch(events);
  const unplaced = unplacedRelations(room, events, batch);
  if (unplaced && room.threads.isDeferring) room.threads.deferred = unplaced.concat(room.threads.deferred ?? []);
  else if (unplaced) return withTargets(room, unplaced, batch, () => add(room, events, options, batch));
  return void add(room, events, options, batch);
}

/** Threads get their events after the main timeline has had its own. `batch` is undefined without thread support. */
function add(room: Room, events: MatrixEvent[], options: IAddLiveEventOptions, batch: Batch | undefined): void {
  let byThread: Map<string, MatrixEvent[]> | undefined;
  let roots: MatrixEvent[] | undefined;
  const { main, sets } = room.timelines;
  const hasShortCut = sets.length === 1 && !options.roomState && !main.getFilter();
  for (let index = 0; index < events.length; index++) {
    const event = events[index];
    const isPlain = hasShortCut && event.isPlain() && !room.pending.hasAny();
    if (isPlain && main.addPlain(event, main.live, false, !options.fromCache)) {
      room.receipts.noteSent(event, MAIN_ROOM_TIMELINE);
      continue;
    }
    // One with an ID is no typing notice: anybody can send a room event of that type.
    if (event.getWireType() === EventType.Typing && event.getId() === undefined) {
      room.currentState.setTypingEvent(event);
      continue;
    }
    if (room.pending.takeEcho(event)) continue;
    const place = batch ? placeOf(room, event, batch) : MAIN;
    if (typeof place === "string" && event.isRedaction()) {
      // Its target may be among those that wait.
      const waiting = byThread?.get(place);
      if (waiting && !room.findAnywhere(event.getRedactedId()!)) {
        room.threads.addLive(place, waiting.splice(0), options, batch);
      }
      room.redactions.applyInThread(event, place, options);
    } else if (typeof place === "string") {
      const siblings = (byThread ??= new Map()).get(place);
      if (siblings) siblings.push(event);
      else byThread.set(place, [event]);
    } else if (batch && lacksTarget(room, event)) {
      addStray(room, event);
    } else {
      addToMain(room, event, options);
      if (batch && (event.getServerAggregatedRelation(RelationType.Thread) || room.threads.get(event.getId()!))) {
        (roots ??= []).push(event);
      }
    }
  }
  for (const root of roots ?? []) {
    // A new thread that has replies in this batch is made with them, below.
    if (!byThread?.has(root.getId()!) || room.threads.get(root.getId()!)) room.threads.meetRoot(root, false);
  }
  byThread?.forEach((threaded, id) => room.threads.addLive(id, threaded, options, batch));
  room.retention?.trim();
}

function addStray(room: Room, event: MatrixEvent): void {
  if (room.findAnywhere(event.getId()!)) return;
  room.redactions.apply(event);
  room.relations.aggregateStray(event);
  room.changes.arrived(event);
}

function addToMain(room: Room, event: MatrixEvent, options: IAddLiveEventOptions): void {
  if (event.isRedaction() && !room.timelines.main.slotOf(event.getId())) room.redactions.apply(event);
  if (!room.timelines.addLive(event, options)) return;
  room.receipts.addImplied(event);
  room.changes.arrived(event);
}
