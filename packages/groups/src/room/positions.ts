import type { IEvent } from "@covey/sync";
import type { LedgerEntry } from "../group/ledger.js";
import { REMOVAL_EVENT } from "../wire/names.js";
import { type GroupRecord, removalRecord } from "../wire/record.js";

/** Where a message stands in the room. Pages of history lie before all that sync has brought, at order 0. */
export interface Position {
  order: number;
  serverTs: number;
}

export const inHistory = (event: IEvent): Position => ({ order: 0, serverTs: event.origin_server_ts });

/** Where each removal stands in the room, by the ID of its record. The room's state says it again at every start. */
export class Positions {
  readonly #removals = new Map<string, Position>();
  /** Removals that were known, and had no place, when a sync ended. */
  readonly #awaited = new Set<string>();
  #lastOrder = 0;

  /** Places a sync's events, in order. `records` are those that the events turned out to hold. */
  place(state: IEvent[], timeline: IEvent[], records?: Map<IEvent, GroupRecord>): Position[] {
    const inTimeline = new Set(timeline.map(({ event_id }) => event_id));
    for (const event of state) if (!inTimeline.has(event.event_id)) this.#pass(event, records);
    return timeline.map((event) => this.#pass(event, records));
  }

  /** Notes when the removals among `events` happened, for events that came by another way than sync. */
  date(events: IEvent[]): void {
    for (const { type, state_key, origin_server_ts } of events) {
      if (type === REMOVAL_EVENT && state_key) this.#note(state_key, { order: Infinity, serverTs: origin_server_ts });
    }
  }

  /**
   * Call it after each sync. A removal is behind once sync has brought it, or should have: the second sync to end after
   * it was learned of also began after it. Otherwise a server that withheld it could pass backdated messages as news.
   */
  isBehind({ recordId }: LedgerEntry): boolean {
    if (this.#awaited.delete(recordId) || Number.isFinite(this.#removals.get(recordId)?.order)) return true;
    this.#awaited.add(recordId);
    return false;
  }

  /** Whatever sync brings from now on comes after these removals. */
  leaveBehind(recordIds: Iterable<string>): void {
    for (const recordId of recordIds) this.#note(recordId, { order: this.#lastOrder + 1, serverTs: Infinity });
  }

  isBefore(message: Position, { recordId }: LedgerEntry): boolean {
    const removal = this.#removals.get(recordId);
    return !removal || (message.order < removal.order && message.serverTs <= removal.serverTs);
  }

  #pass(event: IEvent, records?: Map<IEvent, GroupRecord>): Position {
    const position = { order: ++this.#lastOrder, serverTs: event.origin_server_ts };
    if (event.type === REMOVAL_EVENT && event.state_key) this.#note(event.state_key, position);
    // A key record names the removals before it, in case the server has withheld their own events.
    for (const removal of records?.get(event)?.header.removals ?? []) this.#note(removalRecord(removal).id, position);
    return position;
  }

  #note(recordId: string, { order, serverTs }: Position): void {
    const known = this.#removals.get(recordId) ?? { order, serverTs };
    this.#removals.set(recordId, { order: Math.min(order, known.order), serverTs: Math.min(serverTs, known.serverTs) });
  }
}
