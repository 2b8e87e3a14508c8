import { RoomEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { IAddLiveEventOptions } from "../timeline/timeline-types.js";
import type { Room } from "./room.js";

/** Applies redactions to a room's events, state and threads. */
export class Redactions {
  /** By target. Where the server cannot see a redaction, history still has the target whole, and it comes second. */
  private waiting: Map<string, MatrixEvent> | undefined = undefined;

  constructor(private readonly room: Room) {}

  /** Does nothing unless the event is a redaction. */
  apply(redaction: MatrixEvent): void {
    const targetId = redaction.getRedactedId();
    if (targetId === undefined) return;
    const { room } = this;
    const held = room.findAnywhere(targetId);
    // The state may have an object of its own for the event, or be the only one to have it.
    const inState = held && !held.isState() ? undefined : room.currentState.table.findById(targetId);
    if (held && inState && inState !== held) this.strip(inState, redaction);
    const target = held ?? inState;
    if (target) return this.redact(target, redaction);

    if (room.isOpaque) (this.waiting ??= new Map()).set(targetId, redaction);
    room.relations.withdrawBundledEdit(targetId);
    // It may have been a reply that is counted but not loaded.
    room.threads.epoch++;
  }

  /** For a redaction from history. If it fell into a gap, the room may still hold its target whole. */
  applyOld(redaction: MatrixEvent): void {
    const { room } = this;
    const targetId = redaction.getRedactedId();
    if (targetId === undefined) return;
    // Older pages come redacted already, unless the server cannot see redactions.
    if (room.isOpaque || room.findAnywhere(targetId)?.isRedacted() === false) this.apply(redaction);
    else room.relations.withdrawBundledEdit(targetId);
  }

  redact(target: MatrixEvent, redaction: MatrixEvent): void {
    const threadId = target.threadRootId;
    this.strip(target, redaction);
    this.room.emit(RoomEvent.Redaction, redaction, this.room, threadId);
  }

  /** A redaction follows its target out of the thread, and is announced once both are in the main timeline. */
  applyInThread(redaction: MatrixEvent, threadId: string, options: IAddLiveEventOptions): void {
    const { room } = this;
    if (room.findEventById(redaction.getId()!)) return;
    const target = room.findAnywhere(redaction.getRedactedId()!);
    if (target) this.strip(target, redaction);
    room.timelines.addLive(redaction, options);
    if (target) room.emit(RoomEvent.Redaction, redaction, room, threadId);
  }

  isAwaited(eventId: string): boolean {
    return this.waiting !== undefined && this.waiting.has(eventId);
  }

  applyWaiting(event: MatrixEvent): void {
    const redaction = this.waiting?.get(event.getId()!);
    if (!redaction) return;
    this.waiting!.delete(event.getId()!);
    if (!event.isRedacted()) this.redact(event, redaction);
  }

  forget(event: MatrixEvent): void {
    if (this.waiting?.get(event.getRedactedId()!) === event) this.waiting.delete(event.getRedactedId()!);
  }

  /** Redaction strips the relation that kept an event in its thread. What relates to the event goes with it. */
  moveOutOfThread(event: MatrixEvent, wasReply: boolean): void {
    const { room } = this;
    const thread = event.getThread();
    if (!thread || thread.id === event.getId()) return;
    const moving = new Set([event]);
    for (const each of moving) {
      for (const child of room.relations.getAllChildEventsForEvent(each.getId()!)) {
        if (thread.has(child.getId()!)) moving.add(child);
      }
    }
    for (const each of moving) {
      room.threads.remove(each, each === event && wasReply);
      for (const set of room.timelines.sets) if (set.passes(each)) set.insertEventIntoTimeline(each, set.live);
    }
    room.threads.announceLoss(thread);
  }

  private strip(target: MatrixEvent, redaction: MatrixEvent): void {
    const { room } = this;
    const state = room.currentState;
    const isCurrent = target.isState() && state.table.get(target.getWireType(), target.getStateKey()!) === target;
    if (isCurrent) state.redact(target, () => target.makeRedacted(redaction, room));
    else target.makeRedacted(redaction, room);
  }
}
