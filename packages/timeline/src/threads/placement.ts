// Where an event lives is decided by what it relates to, and that may be anywhere: in the room, later in the same
// batch, or only on the server.
import { RelationType } from "../enums.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { Room } from "../room/room.js";

export const MAIN = Symbol("main timeline");
const UNKNOWN = Symbol("target not loaded");

/** A thread's ID, for an event that lives only there. */
type Place = string | typeof MAIN | typeof UNKNOWN;

/** Real chains are three long: a reply, a reaction to it, and its redaction. A sender can forge longer ones, or rings. */
const MAX_CHAIN = 8;

/** Events that arrive together, and the targets that were fetched for them. */
export class Batch {
  private byId: Map<string | undefined, MatrixEvent> | undefined = undefined;

  constructor(private readonly events: readonly MatrixEvent[]) {}

  find(eventId: string): MatrixEvent | undefined {
    return this.index().get(eventId);
  }

  /** Whether the batch has a thread's root, and none of its replies. matrix-js-sdk shows relations to such a root. */
  hasBareRoot(eventId: string | undefined): boolean {
    const isReply = (event: MatrixEvent): boolean =>
      event.relationEventId === eventId && event.isRelation(RelationType.Thread);
    return Boolean(this.find(eventId!)?.getServerAggregatedRelation(RelationType.Thread)) && !this.events.some(isReply);
  }

  add(event: MatrixEvent): void {
    this.index().set(event.getId(), event);
  }

  private index(): Map<string | undefined, MatrixEvent> {
    if (this.byId) return this.byId;
    this.byId = new Map();
    for (let index = 0; index < this.events.length; index++) {
      this.byId.set(this.events[index].getId(), this.events[index]);
    }
    return this.byId;
  }
}

export function placeOf(room: Room, start: MatrixEvent, batch?: Batch): Place {
  if (!room.threads.isEnabled) return MAIN;
  let event = start;
  for (let hops = 0; hops < MAX_CHAIN; hops++) {
    const relation = event.getRelation();
    if (relation?.rel_type === RelationType.Thread) {
      // No thread starts from an event that has a relation. A server refuses that only from its own users.
      const rootId = relation.event_id!;
      return (room.findAnywhere(rootId) ?? batch?.find(rootId))?.isRelation() ? MAIN : rootId;
    }
    const targetId = relation ? relation.event_id : event.getRedactedId();
    if (targetId === undefined || event.isState()) return MAIN;
    const target = room.findAnywhere(targetId) ?? batch?.find(targetId);
    if (!target) return room.threads.get(targetId) ? MAIN : (event.threadRootId ?? UNKNOWN);
    event = target;
  }
  return MAIN;
}

/**
 * With thread support, the main timeline shows a relation or a redaction only if its target is there to be seen. The
 * others are filed all the same, and take effect when the target is loaded.
 */
export function lacksTarget(room: Room, event: MatrixEvent): boolean {
  const targetId = event.getRelation()?.event_id ?? event.getRedactedId();
  if (targetId === undefined || event.isState() || event.isRelation(RelationType.Thread)) return false;
  return !room.findEventById(targetId) && !room.pending.find(targetId);
}

/** Sorts events into those of the main timeline, those of threads, and relations whose target is not loaded. */
export function partition(
  room: Room,
  events: MatrixEvent[],
): [main: MatrixEvent[], threaded: MatrixEvent[], unknown: MatrixEvent[]] {
  const parts: [MatrixEvent[], MatrixEvent[], MatrixEvent[]] = [[], [], []];
  const batch = new Batch(events);
  for (const event of events) {
    const place = placeOf(room, event, batch);
    if (typeof place === "string" && !event.isRelation(RelationType.Thread)) event.setThreadId(place);
    parts[place === MAIN ? 0 : place === UNKNOWN ? 2 : 1].push(event);
  }
  return parts;
}
