import { isChatMessage } from "@covey/groups/chat";
import type { MatrixEvent, Room } from "@covey/sync";
import { describeState } from "./summary.js";

export interface Rows {
  events: MatrixEvent[];
  /** The loaded replies of each thread, by its root's ID. */
  threads: Map<string, MatrixEvent[]>;
}

/** A message keeps its key when its local echo becomes the real thing. */
export const keyOf = (event: MatrixEvent): string => event.getTxnId() ?? event.getId()!;

export function threadRootOf(event: MatrixEvent): string | undefined {
  const relation = event.getRelation();
  return relation?.rel_type === "m.thread" && typeof relation.event_id === "string" ? relation.event_id : undefined;
}

export function rowsOf(room: Room): Rows {
  const events = room
    .getLiveTimeline()
    .getEvents()
    .filter((event) => isChatMessage(event) || describeState(room, event));
  const threads = new Map<string, MatrixEvent[]>();
  for (const event of events) {
    const rootId = threadRootOf(event);
    if (rootId && !threads.get(rootId)?.push(event)) threads.set(rootId, [event]);
  }
  return { events, threads };
}
