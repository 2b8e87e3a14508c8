import { ReceiptType } from "../enums.js";
import { MatrixEvent } from "../event/matrix-event.js";
import type { CachedReceipt, WrappedReceipt } from "../wire.js";

/** The name that receipts give to everything outside threads. */
export const MAIN_ROOM_TIMELINE = "main";

/** A receipt, or the event that implies one from its sender. Most are implied, and those need no object of their own. */
type Mark = WrappedReceipt | MatrixEvent;

/** What a book needs to know of the room's events. */
interface Ordering {
  /** Negative if the first event is earlier, and null unless their timelines are joined. */
  compareExactly(first: string, second: string): number | null;
  /** When a loaded event was sent. */
  timeOf(eventId: string): number | undefined;
}

/** One user's receipts of one type. `synthetic` is only ever ahead of `real`. */
interface Position {
  real: WrappedReceipt | undefined;
  synthetic: Mark | undefined;
  /** When the position last moved, counted in changes to the book. */
  turn: number;
  /** The event that `real` was at before it moved to one that is not loaded. */
  lastPlaced?: string;
}

const idOf = (mark: Mark): string => (mark instanceof MatrixEvent ? mark.getId()! : mark.eventId);
const timeOf = (mark: Mark): number => (mark instanceof MatrixEvent ? mark.getTs() : mark.data.ts);

/** The read positions in a room's main timeline, or in one thread. */
export class ReceiptBook {
  private readonly read = new Map<string, Position>();
  private otherTypes: Map<string, Map<string, Position>> | undefined = undefined;
  /** Who is at each event. It is made when first asked for, and kept up to date from then on. */
  private byEvent: Map<string, Map<Position, CachedReceipt>> | undefined = undefined;
  private turns = 0;

  constructor(
    private readonly threadId: string,
    private readonly ordering: Ordering,
  ) {}

  get(userId: string, type: string, ignoreSynthesized: boolean): WrappedReceipt | null {
    const position = (type === ReceiptType.Read ? this.read : this.otherTypes?.get(type))?.get(userId);
    const mark = ignoreSynthesized ? position?.real : (position?.synthetic ?? position?.real);
    return mark ? this.toReceipt(mark) : null;
  }

  /** The further of a user's public and private receipts. */
  furthest(userId: string, ignoreSynthesized: boolean): WrappedReceipt | null {
    const open = this.get(userId, ReceiptType.Read, ignoreSynthesized);
    const hidden = this.get(userId, ReceiptType.ReadPrivate, ignoreSynthesized);
    if (!open || !hidden) return hidden ?? open;
    return this.compare(hidden, open) < 0 ? open : hidden;
  }

  /** Every event that a user is known to have read up to. The furthest alone may be one that is not loaded. */
  reachedBy(userId: string): (string | undefined)[] {
    return [this.read, this.otherTypes?.get(ReceiptType.ReadPrivate)].flatMap((positions) => {
      const { real, synthetic, lastPlaced } = positions?.get(userId) ?? {};
      return [real?.eventId, synthetic && idOf(synthetic), lastPlaced];
    });
  }

  /** Moves a position, but never back. */
  put(userId: string, type: string, mark: Mark, isSynthetic: boolean): void {
    const positions = this.positionsOf(type);
    let position = positions.get(userId);
    if (!position) positions.set(userId, (position = { real: undefined, synthetic: undefined, turn: 0 }));
    const shown = position.synthetic ?? position.real;
    const rival = isSynthetic ? shown : position.real;
    if (rival && this.compare(mark, rival) <= 0) return;

    if (isSynthetic) position.synthetic = mark;
    else {
      if (rival && !this.isLoaded(mark) && this.isLoaded(rival)) position.lastPlaced = idOf(rival);
      position.real = mark as WrappedReceipt;
      if (position.synthetic && this.reaches(mark, position.synthetic)) position.synthetic = undefined;
    }
    if (shown === (position.synthetic ?? position.real)) return;
    position.turn = ++this.turns;
    if (!this.byEvent) return;
    if (shown) this.unlist(position, idOf(shown));
    this.list(position, userId, type);
  }

  /** As `put`, for an event that has just been appended. No earlier event can be ahead of it, and no older receipt. */
  imply(sender: string, event: MatrixEvent): void {
    const position = this.read.get(sender);
    const rival = position?.synthetic ?? position?.real;
    if (!position || this.byEvent || timeOf(rival!) >= event.getTs()) {
      return this.put(sender, ReceiptType.Read, event, true);
    }
    position.synthetic = event;
    position.turn = ++this.turns;
  }

  /** In the order in which they came. */
  at(eventId: string): CachedReceipt[] {
    if (!this.byEvent) {
      this.byEvent = new Map();
      for (const [position, userId, type] of this.positions().sort(([a], [b]) => a.turn - b.turn)) {
        this.list(position, userId, type);
      }
    }
    return [...(this.byEvent.get(eventId)?.values() ?? [])];
  }

  positions(): [position: Position, userId: string, type: string][] {
    const tables: [string, Map<string, Position>][] = [[ReceiptType.Read, this.read], ...(this.otherTypes ?? [])];
    return tables.flatMap(([type, table]) =>
      Array.from(table, ([userId, position]): [Position, string, string] => [position, userId, type]),
    );
  }

  /** Positive if `mark` is ahead. Where the timelines cannot tell, time does, and a mark with no time is taken as new. */
  private compare(mark: Mark, other: Mark): number {
    return this.ordering.compareExactly(idOf(mark), idOf(other)) ?? (timeOf(mark) ? timeOf(mark) - timeOf(other) : 1);
  }

  private isLoaded(mark: Mark): boolean {
    return this.ordering.timeOf(idOf(mark)) !== undefined;
  }

  /** A receipt's own time is when it was sent, which says nothing of how it stands to an event. */
  private reaches(real: Mark, synthetic: Mark): boolean {
    const { ordering } = this;
    const order = ordering.compareExactly(idOf(real), idOf(synthetic));
    return (order ?? (ordering.timeOf(idOf(real)) ?? -Infinity) - timeOf(synthetic)) >= 0;
  }

  private positionsOf(type: string): Map<string, Position> {
    if (type === ReceiptType.Read) return this.read;
    const positions = this.otherTypes?.get(type) ?? new Map<string, Position>();
    (this.otherTypes ??= new Map()).set(type, positions);
    return positions;
  }

  private toReceipt(mark: Mark): WrappedReceipt {
    return mark instanceof MatrixEvent
      ? { eventId: mark.getId()!, data: { ts: mark.getTs(), thread_id: this.threadId } }
      : mark;
  }

  private list(position: Position, userId: string, type: string): void {
    const { eventId, data } = this.toReceipt((position.synthetic ?? position.real)!);
    const here = this.byEvent!.get(eventId) ?? new Map<Position, CachedReceipt>();
    this.byEvent!.set(eventId, here.set(position, { userId, type: type as ReceiptType, data }));
  }

  private unlist(position: Position, eventId: string): void {
    const here = this.byEvent!.get(eventId);
    if (here?.delete(position) && here.size === 0) this.byEvent!.delete(eventId);
  }
}
