import type { IEvent } from "@covey/sync";
import type { Stored } from "../wire/parcel.js";
import type { Position } from "./positions.js";

/** A sealed event on its way to being shown. */
export interface Arrival {
  wire: IEvent;
  envelope: Uint8Array | Stored;
  position: Position;
  /** It came as news for a room that is already on show, and not as a piece of its history. */
  claimsToBeNew: boolean;
}

const MAX_MESSAGES = 2000;
const MAX_BYTES = 32_000_000;

const sizeOf = ({ envelope }: Arrival): number => (envelope instanceof Uint8Array ? envelope.length : envelope.size);

/** Messages whose key, author or body has not come. One that does not fit is still in the room's history. */
export class WaitingRoom {
  readonly #arrivals = new Map<string, Arrival>();
  #bytes = 0;

  get arrivals(): Arrival[] {
    return [...this.#arrivals.values()];
  }

  add(arrival: Arrival): void {
    if (this.#arrivals.has(arrival.wire.event_id)) return;
    // A member without the old keys pages through history that will never open. That must not push out the news.
    if (arrival.position.order === 0 && this.#lacksRoomFor(arrival)) return;
    for (const [id, oldest] of this.#arrivals) {
      if (!this.#lacksRoomFor(arrival)) break;
      this.#arrivals.delete(id);
      this.#bytes -= sizeOf(oldest);
    }
    this.#arrivals.set(arrival.wire.event_id, arrival);
    this.#bytes += sizeOf(arrival);
  }

  takeAll(): Arrival[] {
    const { arrivals } = this;
    this.#arrivals.clear();
    this.#bytes = 0;
    return arrivals;
  }

  #lacksRoomFor(arrival: Arrival): boolean {
    return this.#arrivals.size >= MAX_MESSAGES || this.#bytes + sizeOf(arrival) > MAX_BYTES;
  }
}
