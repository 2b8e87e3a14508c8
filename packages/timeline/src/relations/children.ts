import type { MatrixEvent } from "../event/matrix-event.js";
import { isSameEvent, type Relations } from "./relations.js";

const SCAN_LIMIT = 16;

/** All that relates to one event. Most have a child or two, so there is no index until there are many. */
export class Children {
  readonly events: MatrixEvent[];
  /** The collections that have been asked for. */
  views: Relations[] | undefined = undefined;
  private known: Set<MatrixEvent | string | undefined> | undefined = undefined;

  constructor(first: MatrixEvent) {
    this.events = [first];
  }

  /** Returns false if the event is here already. */
  add(event: MatrixEvent): boolean {
    if (this.events.length > SCAN_LIMIT) this.known ??= new Set(this.events.flatMap((held) => [held, held.getId()]));
    const id = event.getId();
    const isKnown = this.known
      ? this.known.has(event) || (id !== undefined && this.known.has(id))
      : this.events.some((held) => isSameEvent(held, event));
    if (isKnown) return false;
    this.known?.add(event).add(id);
    this.events.push(event);
    return true;
  }

  /** Returns false if the event was not here. */
  remove(event: MatrixEvent): boolean {
    const index = this.events.findIndex((held) => isSameEvent(held, event));
    if (index < 0) return false;
    const [held] = this.events.splice(index, 1);
    this.known?.delete(held);
    this.known?.delete(held.getId());
    return true;
  }
}
