import { ReceiptType } from "../enums.js";
import { RoomEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { Room } from "../room/room.js";
import type { Receipt, WrappedReceipt } from "../wire.js";
import { MAIN_ROOM_TIMELINE, ReceiptBook } from "./receipt-book.js";
import { forEachReceipt, isReadType, threadNamedBy, threadsReadBy } from "./receipt-content.js";
import { synthesizeReceipt, threadIdForReceipt } from "./receipt-thread.js";

/** A receipt that names a thread which the room has not met yet. */
export interface CachedReceiptStructure {
  eventId: string;
  receiptType: string | ReceiptType;
  userId: string;
  receipt: Receipt;
  synthetic: boolean;
}

const MAX_ORPHAN_BOOKS = 32;
const MIN_BACKLOG = 256;

/**
 * All the receipts of a room. A thread's book is kept here, so it needs no `Thread` to exist.
 *
 * Every live event implies a receipt, and in most rooms nobody ever asks about them. So they wait in a backlog, and are
 * entered in the books at the first question, or before the timelines lose the events that say which is further.
 */
export class Receipts {
  /** Pairs: an event and the thread in which it implies a receipt, or an `m.receipt` and whether it is synthetic. */
  private backlog: (MatrixEvent | string | boolean)[] | undefined = undefined;
  private main: ReceiptBook | undefined = undefined;
  private byThread: Map<string, ReceiptBook> | undefined = undefined;
  /** The receipts that name no thread, and so cover all. They are in `main` too. */
  private unthreaded: ReceiptBook | undefined = undefined;
  private firstThreadedTs = Infinity;

  constructor(private readonly room: Room) {}

  /** When we first sent a receipt that named a thread. */
  get oldestThreadedTs(): number {
    this.catchUp();
    return this.firstThreadedTs;
  }

  find(threadId: string): ReceiptBook | undefined {
    this.catchUp();
    return threadId === MAIN_ROOM_TIMELINE ? this.main : this.byThread?.get(threadId);
  }

  book(threadId: string): ReceiptBook {
    let book = this.find(threadId);
    if (book) return book;
    book = new ReceiptBook(threadId, this.room.timelines);
    if (threadId === MAIN_ROOM_TIMELINE) this.main = book;
    else (this.byThread ??= new Map()).set(threadId, book);
    return book;
  }

  add(event: MatrixEvent, isSynthetic: boolean): void {
    const { room } = this;
    (this.backlog ??= []).push(event, isSynthetic);
    const ours = threadsReadBy(event.getContent(), room.myUserId);
    if (ours) room.unread.readByUs(ours, isSynthetic);
    room.emit(RoomEvent.Receipt, event, room);
    // A room where people only read adds nothing to its timeline, and must not grow either.
    if (this.backlog && this.backlog.length > 4 * room.timelines.main.live.size + MIN_BACKLOG) this.catchUp();
  }

  /** Whoever sends an event has read up to it. */
  addImplied(event: MatrixEvent): void {
    const { sender, event_id: id } = event.json;
    if (sender === undefined || id === undefined || event.isRedaction() || event.status !== null) return;
    this.noteSent(event, threadIdForReceipt(event));
  }

  /** As `addImplied`, for an event that is known to imply a receipt. */
  noteSent(event: MatrixEvent, threadId: string): void {
    const { room } = this;
    const sender = event.json.sender!;
    (this.backlog ??= []).push(event, threadId);
    if (sender === room.myUserId) room.unread.readByUs([], true);
    if (room.isHeard(RoomEvent.Receipt)) {
      room.emit(RoomEvent.Receipt, synthesizeReceipt(sender, event, ReceiptType.Read), room);
    }
  }

  catchUp(): void {
    const { backlog } = this;
    if (!backlog) return;
    this.backlog = undefined;
    for (let index = 0; index < backlog.length; index += 2) {
      const event = backlog[index] as MatrixEvent;
      const detail = backlog[index + 1];
      if (typeof detail === "boolean") {
        forEachReceipt(event.getContent(), (userId, type, receipt) => this.put(userId, type, receipt, detail));
      } else {
        this.book(detail as string).imply(event.getSender()!, event);
        this.noteThreaded(event.getSender()!, detail as string, event.getTs());
      }
    }
  }

  lastUnthreaded(userId: string): WrappedReceipt | undefined {
    this.catchUp();
    return this.unthreaded?.furthest(userId, false) ?? undefined;
  }

  /** Null if the event is not loaded, or is not in the thread that the receipt names. */
  readUpTo(threadId: string, userId: string, ignoreSynthesized: boolean): string | null {
    const receipt = this.find(threadId)?.furthest(userId, ignoreSynthesized);
    const event = receipt && this.room.findEventById(receipt.eventId);
    if (!receipt || !event) return null;
    const named = receipt.data.thread_id;
    return !named || named === threadIdForReceipt(event) || named === event.threadRootId ? receipt.eventId : null;
  }

  hasRead(userId: string, eventId: string): boolean {
    const { room } = this;
    const event = room.findEventById(eventId);
    if (!event) return false;
    const threadId = threadIdForReceipt(event);
    const reached = [this.find(threadId), this.unthreaded].flatMap((book) => book?.reachedBy(userId));
    // Events from history, and the echoes of our own, imply no receipt. Their senders have read that far all the same.
    const inMain = threadId === MAIN_ROOM_TIMELINE ? room.getLiveTimeline() : undefined;
    for (const timeline of [inMain, event.getThread()?.madeSet?.live]) {
      reached.push(timeline?.lastSentBy(userId)?.getId());
    }
    return reached.some((id) => id !== undefined && (room.compareEventOrdering(id, eventId) ?? -1) >= 0);
  }

  /** The receipts for threads that the room does not have. */
  waiting(): Map<string, CachedReceiptStructure[]> {
    this.catchUp();
    const waiting = new Map<string, CachedReceiptStructure[]>();
    for (const [threadId, book] of this.byThread ?? []) {
      if (this.room.threads.get(threadId)) continue;
      const receipts = book.positions().map(([position, userId, receiptType]) => {
        const { eventId, data } = book.get(userId, receiptType, false)!;
        return { eventId, receiptType, userId, receipt: data, synthetic: position.synthetic !== undefined };
      });
      waiting.set(threadId, receipts);
    }
    return waiting;
  }

  /** Drops the books of threads whose root the room does not hold, but for the newest few. */
  trim(): void {
    this.catchUp();
    const { room, byThread: books } = this;
    if (!books || books.size <= MAX_ORPHAN_BOOKS) return;
    const orphans = [...books.keys()].filter((id) => !room.threads.get(id) && !room.findEventById(id));
    for (const threadId of orphans.slice(0, -MAX_ORPHAN_BOOKS)) books.delete(threadId);
  }

  private put(userId: string, type: string, receipt: WrappedReceipt, isSynthetic: boolean): void {
    const { thread_id: named, ts } = receipt.data;
    const threadId = threadNamedBy(receipt.data);
    this.book(threadId).put(userId, type, receipt, isSynthetic);
    this.noteThreaded(userId, threadId, ts);
    if (named || !isReadType(type)) return;
    (this.unthreaded ??= new ReceiptBook(threadId, this.room.timelines)).put(userId, type, receipt, isSynthetic);
  }

  private noteThreaded(userId: string, threadId: string, ts: number): void {
    if (userId === this.room.myUserId && threadId !== MAIN_ROOM_TIMELINE) {
      this.firstThreadedTs = Math.min(this.firstThreadedTs, ts);
    }
  }
}
