import { EventStatus, type IContent, MatrixEvent, type Room } from "@covey/timeline";
import type { OutboxEntry } from "../store/store.js";
import type { ISendEventResponse } from "../types/rooms.js";
import { defer, ignore, Pause } from "../util/async.js";

/** The ID of an event until the server gives it one. */
export function localId(roomId: string, txnId: string): string {
  return `~${roomId}:${txnId}`;
}

export function isLocalId(id: unknown): id is string {
  return typeof id === "string" && id.startsWith("~!");
}

/** An event on its way out: its stored form, its local echo, and the promise that its sender holds. */
export class Outgoing {
  readonly id: string;
  readonly event: MatrixEvent;
  /** Where the echo is shown, once the room is known. */
  room: Room | undefined;
  outcome = defer<ISendEventResponse>();
  /** Settles once the entry is in the store. */
  saved: Promise<void> = Promise.resolve();
  /** The position under which the store has it, which a resend leaves behind. */
  storedAt: number | undefined;
  /** Aborted by cancelling and by stopping. */
  abort = new AbortController();
  /** The wait between attempts. */
  readonly pause = new Pause();
  /** Whether the server may be reading the request at this moment. */
  isOnWire = false;

  constructor(
    readonly entry: OutboxEntry,
    sender: string,
  ) {
    const { roomId, txnId, type, content, redacts, createdAt } = entry;
    this.id = localId(roomId, txnId);
    this.event = new MatrixEvent({
      type,
      content: structuredClone(content),
      event_id: this.id,
      sender,
      room_id: roomId,
      origin_server_ts: createdAt,
      ...(redacts !== undefined && { redacts }),
    });
    this.event.setTxnId(txnId);
    this.event.setStatus(entry.failed ? EventStatus.NOT_SENT : EventStatus.SENDING);
  }

  /** Puts the echo in its room. A room takes only the statuses `sending` and `not_sent`. */
  show(room: Room): void {
    const { status } = this.event;
    if (status !== EventStatus.NOT_SENT) this.event.setStatus(EventStatus.SENDING);
    this.room = room;
    room.addPendingEvent(this.event, this.entry.txnId);
    if (status === EventStatus.QUEUED && this.event.status === EventStatus.SENDING) this.setStatus(status);
  }

  /** Does nothing once the remote echo has come, which can be before the reply. */
  setStatus(status: EventStatus): void {
    const current = this.event.status;
    if (current === status || current === null) return;
    // These have no direct step between them.
    const viaSending = current === EventStatus.ENCRYPTING && status === EventStatus.QUEUED;
    if (viaSending) this.setStatus(EventStatus.SENDING);
    if (current === EventStatus.SENDING && status === EventStatus.CANCELLED) this.setStatus(EventStatus.QUEUED);
    if (this.room) this.room.updatePendingEvent(this.event, status);
    else this.event.setStatus(status);
  }

  /** Rejects the sender's promise for something that the app did itself, which is no unhandled rejection. */
  interrupt(reason: Error): void {
    this.abort.abort(reason);
    this.outcome.promise.catch(ignore);
    this.outcome.reject(reason);
  }

  /** Makes ready for another go, with a promise that nobody may be waiting on. */
  renew(): void {
    this.abort = new AbortController();
    this.outcome = defer();
    this.outcome.promise.catch(ignore);
  }

  /** Replaces the local IDs that this event refers to, where `realId` knows better. Returns whether any changed. */
  reaim(realId: (localId: string) => string | undefined): boolean {
    let changed = false;
    for (const [holder, field] of this.#references()) {
      const id = realId(holder[field]);
      if (id === undefined) continue;
      holder[field] = id;
      changed = true;
    }
    return changed;
  }

  get refersToUnsent(): boolean {
    return this.#references().length > 0;
  }

  #references(): [holder: IContent, field: string][] {
    const relation = this.entry.content["m.relates_to"];
    const places: [IContent | undefined, string][] = [
      [this.entry, "redacts"],
      [relation, "event_id"],
      [relation?.["m.in_reply_to"], "event_id"],
    ];
    return places.filter((place): place is [IContent, string] => isLocalId(place[0]?.[place[1]]));
  }
}
