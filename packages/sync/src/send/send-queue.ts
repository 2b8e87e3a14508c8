import { EventStatus, type IContent, type MatrixEvent, type Room } from "@covey/timeline";
import { isTransient, MatrixError } from "../http/errors.js";
import { segment } from "../http/request.js";
import type { OutboxEntry } from "../store/store.js";
import type { ISendEventResponse } from "../types/rooms.js";
import { abortError, asError, defer, ignore } from "../util/async.js";
import type { Courier } from "./courier.js";
import { NOT_PLACED, Outbox, type OutboxParts } from "./outbox.js";
import { localId, Outgoing } from "./outgoing.js";

/** Events that failed wait for `resendEvent` or `cancelPendingEvent`, which a bot never calls. */
const MAX_FAILED_EVENTS = 1000;

export interface Draft {
  roomId: string;
  txnId: string;
  type: string;
  content: IContent;
  redacts?: string;
}

export interface SendQueueParts extends OutboxParts {
  courier: Courier;
  getRoom(roomId: string): Room | undefined;
}

/** Sends each room's events one at a time, in order, and keeps them in the store until the server has them. */
export class SendQueue {
  /** By local ID. */
  readonly #unsent = new Map<string, Outgoing>();
  readonly #failed = new Set<Outgoing>();
  /** Those that name another by its local ID. */
  readonly #dependants = new Set<Outgoing>();
  /** By room. The first in a lane is the one being sent. */
  readonly #lanes = new Map<string, Outgoing[]>();
  readonly #draining = new Set<string>();
  readonly #outbox: Outbox;
  #isHalted = false;

  constructor(private readonly parts: SendQueueParts) {
    this.#outbox = new Outbox(parts, (entries) => this.#putFirst(entries));
  }

  send(draft: Draft): Promise<ISendEventResponse> {
    const { courier, getRoom, getUserId } = this.parts;
    const { roomId, txnId } = draft;
    // What cannot be put in a URL is refused now, before it has an echo or is stored.
    for (const part of [roomId, txnId, draft.type]) segment(part);
    const room = getRoom(roomId);
    const earlier = this.#unsent.get(localId(roomId, txnId));
    if (earlier) return this.resend(earlier.event);
    const sentId = sentIdOf(room, txnId);
    if (sentId) return Promise.resolve({ event_id: sentId });

    const entry = { ...draft, position: NOT_PLACED, createdAt: Date.now(), encrypted: courier.isEncrypted(roomId) };
    const outgoing = new Outgoing(entry, getUserId() ?? "");
    outgoing.reaim((id) => sentIdOf(room, id.slice(localId(roomId, "").length)));
    // It takes its place before listeners hear of it, as they may send too.
    this.#track(outgoing);
    const isFirst = this.#join(outgoing);
    if (room) outgoing.show(room);
    if (outgoing.event.status === EventStatus.NOT_SENT)
      this.#fail(outgoing, new Error("Event blocked by other events not yet sent"));
    else if (!isFirst && outgoing.event.status === EventStatus.SENDING) outgoing.setStatus(EventStatus.QUEUED);
    return outgoing.outcome.promise;
  }

  resend(event: MatrixEvent): Promise<ISendEventResponse> {
    const outgoing = this.#find(event);
    if (!outgoing) throw new Error(`Cannot resend an event with status ${event.status}`);
    this.#resume();
    if (!this.#failed.delete(outgoing)) return outgoing.outcome.promise;
    outgoing.abort = new AbortController();
    outgoing.outcome = defer();
    outgoing.entry.failed = false;
    outgoing.entry.position = NOT_PLACED;
    outgoing.setStatus(this.#join(outgoing) ? EventStatus.SENDING : EventStatus.QUEUED);
    return outgoing.outcome.promise;
  }

  cancel(event: MatrixEvent): void {
    const outgoing = this.#find(event);
    if (!outgoing || outgoing.isOnWire || event.status === null)
      throw new Error(`cannot cancel an event with status ${event.status}`);
    outgoing.interrupt(abortError("The event was cancelled"));
    this.#forget(outgoing);
    outgoing.setStatus(EventStatus.CANCELLED);
    this.#outbox.write([], [outgoing]).catch(this.parts.report);
  }

  /** Brings back what an earlier process left unsent, and shows it in the rooms that are now known. */
  async start(signal: AbortSignal): Promise<void> {
    // Another tab or process may have had the store since the stop, and left events of its own.
    if (this.#isHalted) this.#outbox.invalidate();
    await this.#outbox.restore();
    if (signal.aborted) return;
    this.#isHalted = false;
    for (const outgoing of this.#unsent.values()) {
      const room = this.parts.getRoom(outgoing.entry.roomId);
      if (room && !outgoing.room) outgoing.show(room);
    }
    for (const roomId of this.#lanes.keys()) void this.#drain(roomId);
  }

  /** Ends every attempt. With a durable store the events stay queued; otherwise they become `not_sent`. */
  stop(): void {
    const { durable } = this.parts.store();
    const reason = abortError(
      `The client was stopped${durable ? ". The event is stored, and goes out at the next start" : ""}`,
    );
    this.#isHalted = true;
    for (const outgoing of [...this.#lanes.values()].flat()) {
      outgoing.interrupt(reason);
      if (!durable) this.#fail(outgoing, reason);
      else {
        outgoing.renew();
        outgoing.setStatus(EventStatus.QUEUED);
      }
    }
  }

  /** Cuts short every wait between attempts, unless the server asked for it. */
  retryNow(): void {
    for (const [first] of this.#lanes.values()) first.pause.skip();
  }

  /** Drops everything, without touching the store, which is read afresh when it is next needed. */
  clear(): void {
    this.#outbox.invalidate();
    for (const outgoing of this.#unsent.values()) {
      outgoing.interrupt(abortError("The stores were cleared"));
      this.#forget(outgoing);
    }
  }

  #resume(): void {
    if (!this.#isHalted) return;
    this.#isHalted = false;
    for (const roomId of this.#lanes.keys()) void this.#drain(roomId);
  }

  #find(event: MatrixEvent): Outgoing | undefined {
    return this.#unsent.get(localId(event.getRoomId() ?? "", event.getTxnId() ?? ""));
  }

  #track(outgoing: Outgoing): void {
    this.#unsent.set(outgoing.id, outgoing);
    if (outgoing.refersToUnsent) this.#dependants.add(outgoing);
  }

  /** Puts an event at the end of its lane and in the store. Returns whether nothing is ahead of it. */
  #join(outgoing: Outgoing): boolean {
    const { roomId } = outgoing.entry;
    const lane = this.#lanes.get(roomId) ?? [];
    this.#lanes.set(roomId, lane);
    lane.push(outgoing);
    outgoing.saved = this.#outbox.write([outgoing], []);
    outgoing.saved.catch(ignore);
    this.#resume();
    void this.#drain(roomId);
    return lane.length === 1;
  }

  #leaveLane(outgoing: Outgoing): void {
    const lane = this.#lanes.get(outgoing.entry.roomId) ?? [];
    const index = lane.indexOf(outgoing);
    if (index >= 0) lane.splice(index, 1);
    if (lane.length === 0) this.#lanes.delete(outgoing.entry.roomId);
  }

  #forget(outgoing: Outgoing): void {
    this.#leaveLane(outgoing);
    this.#unsent.delete(outgoing.id);
    this.#failed.delete(outgoing);
    this.#dependants.delete(outgoing);
  }

  async #drain(roomId: string): Promise<void> {
    if (this.#draining.has(roomId)) return;
    this.#draining.add(roomId);
    // A failure here comes back as each event's own, when it is saved.
    await this.#outbox.restore().catch(ignore);
    for (let next; !this.#isHalted && (next = this.#lanes.get(roomId)?.[0]);)
      await this.#sendOne(next).catch(this.parts.report);
    this.#draining.delete(roomId);
  }

  async #sendOne(outgoing: Outgoing): Promise<void> {
    const { signal } = outgoing.abort;
    let eventId: string;
    try {
      await outgoing.saved;
      signal.throwIfAborted();
      eventId = await this.parts.courier.deliver(outgoing, signal);
      signal.throwIfAborted();
    } catch (error) {
      if (signal.aborted) return;
      // If the server is the trouble, those behind must not overtake this one when it comes back.
      const doomed = isTransient(error) ? [...this.#lanes.get(outgoing.entry.roomId)!] : [outgoing];
      for (const each of doomed) this.#fail(each, asError(error));
      return;
    }
    this.#forget(outgoing);
    const reaimed = [...this.#dependants].filter((other) =>
      other.reaim((id) => (id === outgoing.id ? eventId : undefined)),
    );
    const removal = this.#outbox.write(reaimed, [outgoing]).catch(this.parts.report);
    outgoing.outcome.resolve({ event_id: eventId });
    outgoing.room?.updatePendingEvent(outgoing.event, EventStatus.SENT, eventId);
    await removal;
  }

  #fail(outgoing: Outgoing, error: Error): void {
    const { event, entry } = outgoing;
    this.#leaveLane(outgoing);
    this.#failed.add(outgoing);
    entry.failed = true;
    const dropped = this.#failed.size > MAX_FAILED_EVENTS ? [this.#failed.values().next().value!] : [];
    for (const oldest of dropped) this.#forget(oldest);
    // The sender is told why it failed, which may be this very store.
    this.#outbox.write([outgoing], dropped).catch(ignore);
    if (error instanceof MatrixError) error.event ??= event;
    event.error = error as MatrixError;
    outgoing.outcome.reject(error);
    outgoing.setStatus(EventStatus.NOT_SENT);
  }

  /** What was stored goes ahead of what has been sent since. */
  #putFirst(entries: OutboxEntry[]): void {
    const newer = [...this.#unsent.values()];
    const restored = entries.map((entry) => this.#adopt(entry));
    this.#unsent.clear();
    this.#lanes.clear();
    for (const outgoing of new Set([...restored, ...newer])) {
      const { roomId, failed } = outgoing.entry;
      this.#track(outgoing);
      if (failed) this.#failed.add(outgoing);
      else if (this.#lanes.has(roomId)) this.#lanes.get(roomId)!.push(outgoing);
      else this.#lanes.set(roomId, [outgoing]);
    }
  }

  /** An app that repeats a transaction ID after a restart means the stored event, which keeps its place. */
  #adopt(entry: OutboxEntry): Outgoing {
    let outgoing = this.#unsent.get(localId(entry.roomId, entry.txnId));
    if (!outgoing) {
      outgoing = new Outgoing(entry, this.parts.getUserId() ?? "");
      outgoing.renew();
      if (!entry.failed) outgoing.setStatus(EventStatus.QUEUED);
    }
    outgoing.storedAt = outgoing.entry.position = entry.position;
    return outgoing;
  }
}

/** The real ID of an event that the server has taken and whose echo the room still knows by its transaction ID. */
function sentIdOf(room: Room | undefined, txnId: string): string | undefined {
  const event = room?.getEventForTxnId(txnId);
  return event && (event.status === EventStatus.SENT || event.status === null) ? event.getId() : undefined;
}
