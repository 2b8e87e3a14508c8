// Only the server knows whether the target of a relation, if it is not loaded, is in a thread.
import { wrapEvent } from "../event/map-event.js";
import { MatrixEvent } from "../event/matrix-event.js";
import type { Room } from "../room/room.js";
import { fetchEvent } from "./fetch-event.js";
import { Batch, placeOf } from "./placement.js";

/** The relations whose targets have to be looked up, if there are any and the server can help. */
export function unplacedRelations(room: Room, events: MatrixEvent[], batch: Batch): MatrixEvent[] | undefined {
  const { relations } = room;
  let unplaced: MatrixEvent[] | undefined;
  for (let index = 0; index < events.length; index++) {
    const event = events[index];
    const targetId = event.getRelation()?.event_id;
    if (targetId === undefined || room.findAnywhere(targetId) || batch.find(targetId)) continue;
    if (event.threadRootId !== undefined || room.threads.get(targetId) || room.findEventById(event.getId()!)) continue;
    // An earlier relation has had the same target looked up, and it was in no thread.
    if (!relations.findStray(relations.newestChildOf(targetId)?.getId() ?? "")) (unplaced ??= []).push(event);
  }
  return unplaced && room.threads.asksServer ? unplaced : undefined;
}

/** Fetches the targets into the batch, and calls `place`. A target that is a root gets its thread. */
export async function withTargets(room: Room, unplaced: MatrixEvent[], batch: Batch, place: () => void): Promise<void> {
  const ids = new Set(unplaced.map((event) => event.relationEventId!));
  const answers = await Promise.all(Array.from(ids, (id) => fetchEvent(room, id)));
  // Only a root is kept, so the others are not decrypted.
  const targets = answers.flatMap((json) =>
    !json ? [] : json.unsigned?.["m.relations"] ? wrapEvent(json, room) : new MatrixEvent(json),
  );
  for (const target of targets) batch.add(target);
  place();
  for (const target of targets) {
    if (target.room && !room.threads.get(target.getId()!)) room.threads.meetRoot(target, false);
  }
}

/** Makes the look-ups that were put off when the room was first filled. `Thread.new` and `Thread.update` follow. */
export function lookUpDeferred(room: Room): void {
  const { threads } = room;
  const { deferred } = threads;
  if (!deferred || threads.isDeferring) return;
  threads.deferred = undefined;
  for (const thread of threads.all()) thread.history.refreshIfStale();
  const batch = new Batch(deferred);
  const place = (): void => {
    for (const event of deferred) {
      const threadId = placeOf(room, event, batch);
      if (typeof threadId !== "string" || room.relations.findStray(event.getId()!) !== event) continue;
      event.setThreadId(threadId);
      threads.addOld([event]);
    }
  };
  void withTargets(room, deferred, batch, place);
}
