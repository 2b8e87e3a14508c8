import { EventStatus, RelationType } from "../enums.js";
import { RoomEvent } from "../event-names.js";
import { adoptEvent } from "../event/map-event.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { placeOf } from "../threads/placement.js";
import type { Thread } from "../threads/thread.js";
import { NOT_STATE } from "../timeline/timeline-types.js";
import type { Room } from "./room.js";

const { ENCRYPTING, SENDING, QUEUED, SENT, NOT_SENT, CANCELLED } = EventStatus;
const NEXT_STATUSES: Record<EventStatus, EventStatus[]> = {
  [ENCRYPTING]: [SENDING, NOT_SENT, CANCELLED],
  [SENDING]: [ENCRYPTING, QUEUED, NOT_SENT, SENT],
  [QUEUED]: [SENDING, ENCRYPTING, NOT_SENT, CANCELLED],
  [NOT_SENT]: [SENDING, QUEUED, CANCELLED],
  [SENT]: [],
  [CANCELLED]: [],
};
const NONE: readonly MatrixEvent[] = [];

/** Our events, from their local echo until the server's copy arrives. Each stays one object throughout. */
export class PendingEvents {
  /** The list that apps read. Undefined where local echoes go in the timeline instead. */
  readonly detached: MatrixEvent[] | undefined;
  private byTxnId: Map<string, MatrixEvent> | undefined = undefined;
  private byId: Map<string, MatrixEvent> | undefined = undefined;

  constructor(
    private readonly room: Room,
    isDetached: boolean,
  ) {
    this.detached = isDetached ? [] : undefined;
  }

  find(eventId: string): MatrixEvent | undefined {
    return this.byId?.get(eventId);
  }

  hasAny(): boolean {
    return this.byId !== undefined && this.byId.size > 0;
  }

  forTxnId(txnId: string): MatrixEvent | undefined {
    return this.byTxnId?.get(txnId);
  }

  repliesTo(threadId: string): readonly MatrixEvent[] {
    if (!this.byTxnId?.size) return NONE;
    return [...this.byTxnId.values()].filter(
      (event) => event.isRelation(RelationType.Thread) && event.relationEventId === threadId,
    );
  }

  add(event: MatrixEvent, txnId: string): void {
    const { room, detached } = this;
    if (event.status !== SENDING && event.status !== NOT_SENT) {
      throw new Error(`addPendingEvent called on an event with status ${event.status}`);
    }
    if (this.forTxnId(txnId)) throw new Error(`addPendingEvent called on an event with known txnId ${txnId}`);
    adoptEvent(event, room);
    event.setTxnId(txnId);
    event.setMetadata(room.currentState, false);
    (this.byTxnId ??= new Map()).set(txnId, event);
    (this.byId ??= new Map()).set(event.getId()!, event);

    if (detached) {
      if (detached.some((other) => other.status === NOT_SENT)) event.setStatus(NOT_SENT);
      room.timelines.main.feed?.inserted(room.getLiveTimeline().size + detached.length, event);
      detached.push(event);
      room.relations.aggregateChildEvent(event);
    } else {
      this.show(event);
    }
    // A chronological redaction shows as an event of its own, and takes effect when it comes back.
    const target = detached && room.findAnywhere(event.getRedactedId() ?? "");
    if (target) {
      target.markLocallyRedacted(event);
      room.emit(RoomEvent.Redaction, event, room, target.threadRootId);
    }
    room.emit(RoomEvent.LocalEchoUpdated, event, room, undefined, undefined);
    this.threadOf(event)?.announceUpdate();
  }

  update(event: MatrixEvent, status: EventStatus, newId?: string): void {
    const { room } = this;
    if (status === SENT && !newId) throw new Error("updatePendingEvent called with status=SENT, but no new event id");
    const [oldId, oldStatus] = [event.getId()!, event.status];
    if (status === SENT && oldStatus === null) return;
    if (!oldStatus) throw new Error("updatePendingEvent called on an event which is not a local echo");
    if (!NEXT_STATUSES[oldStatus].includes(status)) {
      throw new Error(`Invalid EventStatus transition ${oldStatus}->${status}`);
    }

    const twin = status === SENT ? room.findEventById(newId!) : undefined;
    if (twin && twin !== event) return this.absorb(twin, event);
    event.setStatus(status);
    if (status === SENT) {
      event.replaceLocalEventId(newId!);
      this.renamed(event, oldId);
    } else if (status === CANCELLED) {
      this.cancel(event);
    }
    room.emit(RoomEvent.LocalEchoUpdated, event, room, oldId, oldStatus);
  }

  /** If the event is the server's copy of one of ours, completes that one and returns true. */
  takeEcho(remote: MatrixEvent): boolean {
    const local = this.localEchoOf(remote);
    if (local) this.complete(remote, local);
    return local !== undefined;
  }

  /** As `takeEcho`, for an echo that fell into a gap and is met in a page. Returns the object for the page to add. */
  takeOldEcho(remote: MatrixEvent): MatrixEvent {
    const local = this.localEchoOf(remote);
    if (local) this.complete(remote, local, false);
    return local ?? remote;
  }

  complete(remote: MatrixEvent, local: MatrixEvent, isLive = true): void {
    const { room } = this;
    const [oldId, oldStatus] = [local.getId()!, local.status];
    if (!isLive) this.hide(local);
    this.untrack(local);
    // The server's copy may be redacted, and then no longer says what it related to.
    if (remote.isRedacted()) room.relations.withdraw(local, "removed");
    const thread = local.getThread();
    local.handleRemoteEcho(remote.event);
    this.renamed(local, oldId);
    const timeline = room.getTimelineForEvent(local.getId()!);
    if (timeline) timeline.lastBySender = undefined;

    const place = placeOf(room, local);
    const staysInThread = thread?.id === place && thread?.has(local.getId()!);
    if (!staysInThread) room.threads.remove(local, false);
    if (isLive) {
      room.redactions.apply(local);
      if (staysInThread && !local.isRedaction()) thread!.echoed(local);
      else if (typeof place === "string" && !local.isRedaction()) room.threads.addLive(place, [local], NOT_STATE);
      else {
        room.threads.remove(local, false);
        room.timelines.addLive(local, NOT_STATE);
      }
      room.changes.arrived(local);
    }
    const edited = local.isRelation(RelationType.Replace) ? room.findAnywhere(local.relationEventId!) : undefined;
    if (edited) room.relations.reviewEdits(edited);
    room.emit(RoomEvent.LocalEchoUpdated, local, room, oldId, oldStatus);
    if (staysInThread) thread!.announceUpdate();
  }

  /** Takes a local echo out of the detached list. Returns whether it was there. */
  remove(eventId: string): boolean {
    const event = this.find(eventId);
    if (event) this.untrack(event);
    return event !== undefined;
  }

  /** Takes the unsent events out of timelines that a gap is about to end. */
  beforeGap(): void {
    if (!this.detached) for (const event of this.byTxnId?.values() ?? []) if (event.status !== SENT) this.hide(event);
  }

  /** Puts them back, after the events that came with the gap. */
  afterGap(): void {
    if (!this.detached) for (const event of this.byTxnId?.values() ?? []) if (event.status !== SENT) this.show(event);
  }

  private localEchoOf(remote: MatrixEvent): MatrixEvent | undefined {
    if (!this.hasAny()) return undefined;
    const local = this.find(remote.getId()!) ?? this.forTxnId(remote.getUnsigned().transaction_id!);
    return local && local !== remote && local.getSender() === remote.getSender() && remote.getId() ? local : undefined;
  }

  /** The server's copy came first and had no transaction ID, so the room took it for another event. */
  private absorb(twin: MatrixEvent, local: MatrixEvent): void {
    this.room.timelines.remove(twin.getId()!);
    this.complete(twin, local);
    this.room.relations.aggregateParentEvent(local);
    this.room.threads.get(local.getId()!)?.takeRoot(local);
  }

  private threadOf(event: MatrixEvent): Thread | undefined {
    const place = placeOf(this.room, event);
    return typeof place === "string" ? this.room.threads.get(place) : undefined;
  }

  private show(event: MatrixEvent): void {
    const { room } = this;
    const place = placeOf(room, event);
    if (typeof place !== "string") room.timelines.addLive(event, NOT_STATE);
    else room.threads.ensure(place, room.findAnywhere(place), false, (thread) => thread.append(event, NOT_STATE));
  }

  private hide(event: MatrixEvent): void {
    const id = event.getId()!;
    for (const set of [...this.room.timelines.sets, event.getThread()?.madeSet]) {
      set?.eventIdToTimeline(id)?.removeEvent(id);
    }
  }

  private untrack(event: MatrixEvent): void {
    const { room, detached } = this;
    this.byTxnId?.delete(event.getTxnId()!);
    this.byId?.delete(event.getId()!);
    const index = detached?.indexOf(event) ?? -1;
    if (index < 0) return;
    detached!.splice(index, 1);
    room.timelines.main.feed?.removed(room.getLiveTimeline().size + index, 1);
  }

  /** Moves all that was filed under, or aimed at, the event's old ID. */
  private renamed(event: MatrixEvent, oldId: string): void {
    const { room } = this;
    const newId = event.getId()!;
    if (newId === oldId) return;
    if (this.byId?.delete(oldId)) this.byId.set(newId, event);
    room.threads.rename(oldId, newId);
    for (const set of [...room.timelines.allSets(), event.getThread()?.madeSet]) set?.replaceEventId(oldId, newId);
    for (const other of this.byTxnId?.values() ?? []) other.replaceAssociatedId(oldId, newId);
    room.relations.retarget(oldId, newId);
  }

  private cancel(event: MatrixEvent): void {
    const { room } = this;
    const thread = event.isRelation(RelationType.Thread) ? this.threadOf(event) : undefined;
    this.untrack(event);
    room.relations.withdraw(event, "removed");
    room.timelines.remove(event.getId()!);
    const target = room.findAnywhere(event.getRedactedId() ?? "");
    if (target) {
      if (target.localRedactionEvent() === event) target.unmarkLocallyRedacted();
      room.emit(RoomEvent.RedactionCancelled, event, room);
      room.relations.aggregateChildEvent(target);
    }
    if (thread) room.threads.announceLoss(thread);
  }
}
