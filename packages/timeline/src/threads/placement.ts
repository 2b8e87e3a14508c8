// Where an event lives is decided by what it relates to, and that may be anywhere: in the room, later in the same
// batch, or only on the server.
import { RelationType } from "../enums.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { Room } from "../room/room.js";

export const MAIN = Symbol("main timeline");
export const UNKNOWN = Symbol("target not loaded");

/** A thread's ID, for an event that lives only there. */
export type Place = string | typeof MAIN | typeof UNKNOWN;

/** Real chains are three long: a reply, a reaction to it, and its redaction. A sender can forge longer ones, or rings. */
const MAX_CHAIN = 8;

/** Events that arrive together, and the targets that were fetched for them. */
export class Batch {
  private byId: Map<string | undefined, MatrixEvent> | undefined = undefined;

  constructor(private readonly events: readonly MatrixEvent[]) {}

  find(eventId: string): MatrixEvent | undefined {
    return this.index().get(eventId);
  }

  add(event: MatrixEvent): void {
    this.index().set(event.getId(), event);
  }

  private index(): Map<string | undefined, MatrixEvent> {
    if (this.byId) return this.byId;
    this.byId = new Map();
    for (const event of this.events) this.byId.set(event.getId(), event);
    return this.byId;
  }
}

export function placeOf(room: Room, start: MatrixEvent, batch?: Batch): Place {
  let event = start;
  for (let hops = 0; hops < MAX_CHAIN; hops++) {
    const relation = event.getRelation();
    if (relation?.rel_type === RelationType.Thread) return relation.event_id!;
    const targetId = relation ? relation.event_id : event.getRedactedId();
    if (targetId === undefined || event.isState()) return MAIN;
    const target = room.findAnywhere(targetId) ?? batch?.find(targetId);
    if (target) event = target;
    else if (!relation || room.getThread(targetId)) return MAIN;
    else return event.threadRootId ?? placeOfSibling(room, targetId);
  }
  return MAIN;
}

/** An earlier reaction to the same target has been placed already, which saves asking the server again. */
function placeOfSibling(room: Room, targetId: string): Place {
  const sibling = room.relations.newestChildOf(targetId);
  if (!sibling || sibling.status !== null) return UNKNOWN;
  if (room.timelines.main.slotOf(sibling.getId())) return MAIN;
  return sibling.getThread()?.id ?? UNKNOWN;
}

/** Sorts events into those of the main timeline, those of threads, and relations whose target is not loaded. */
export function partition(
  room: Room,
  events: MatrixEvent[],
): [main: MatrixEvent[], threaded: MatrixEvent[], unknown: MatrixEvent[]] {
  if (!room.threads.isEnabled) return [events, [], []];
  const parts: [MatrixEvent[], MatrixEvent[], MatrixEvent[]] = [[], [], []];
  const batch = new Batch(events);
  for (const event of events) {
    const place = placeOf(room, event, batch);
    if (typeof place === "string" && !event.isRelation(RelationType.Thread)) event.setThreadId(place);
    parts[place === MAIN ? 0 : place === UNKNOWN ? 2 : 1].push(event);
  }
  return parts;
}
