import { ReceiptType } from "../enums.js";
import { RoomEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { isRecord } from "../json.js";
import type { Room } from "../room/room.js";
import type { Receipt, WrappedReceipt } from "../wire.js";
import { MAIN_ROOM_TIMELINE, ReceiptBook } from "./receipt-book.js";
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

export const isReadType = (type: string): boolean => type === ReceiptType.Read || type === ReceiptType.ReadPrivate;

/** All the receipts of a room. A thread's book is kept here, so it needs no `Thread` to exist. */
export class Receipts {
  /** When we first sent a receipt that named a thread. */
  oldestThreadedTs = Infinity;
  private main: ReceiptBook | undefined = undefined;
  private byThread: Map<string, ReceiptBook> | undefined = undefined;
  /** By user. Such a receipt covers every thread. */
  private unthreaded: Map<string, WrappedReceipt> | undefined = undefined;

  constructor(private readonly room: Room) {}

  find(threadId: string): ReceiptBook | undefined {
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
    const content = event.getContent();
    let ours: Set<string> | undefined;
    for (const eventId of Object.keys(content)) {
      const byType: unknown = content[eventId];
      if (!isRecord(byType)) continue;
      for (const type of Object.keys(byType)) {
        const byUser: unknown = byType[type];
        if (!isRecord(byUser)) continue;
        for (const userId of Object.keys(byUser)) {
          const given: unknown = byUser[userId];
          if (!isRecord(given)) continue;
          const data = (typeof given.ts === "number" ? given : { ...given, ts: 0 }) as Receipt;
          const threadId = this.put(userId, type, { eventId, data }, isSynthetic);
          if (userId === this.room.myUserId && isReadType(type)) (ours ??= new Set()).add(threadId);
        }
      }
    }
    if (ours) this.room.unread.readByUs(ours, isSynthetic);
    this.room.emit(RoomEvent.Receipt, event, this.room);
  }

  /** Whoever sends an event has read up to it. */
  addImplied(event: MatrixEvent): void {
    const { room } = this;
    const sender = event.getSender();
    if (sender === undefined || event.getId() === undefined || event.isRedaction() || event.status !== null) return;
    const threadId = threadIdForReceipt(event);
    this.book(threadId).imply(sender, event);
    if (sender === room.myUserId) {
      if (threadId !== MAIN_ROOM_TIMELINE) this.oldestThreadedTs = Math.min(this.oldestThreadedTs, event.getTs());
      room.unread.readByUs([threadId], true);
    }
    if (room.isHeard(RoomEvent.Receipt))
      room.emit(RoomEvent.Receipt, synthesizeReceipt(sender, event, ReceiptType.Read), room);
  }

  lastUnthreaded(userId: string): WrappedReceipt | undefined {
    return this.unthreaded?.get(userId);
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
    const book = this.find(threadId);
    const reached = [this.unthreaded?.get(userId), book?.furthest(userId, false), book?.furthest(userId, true)].map(
      (receipt) => receipt?.eventId,
    );
    // Events from history, and the echoes of our own, imply no receipt. Their senders have read that far all the same.
    const inMain = threadId === MAIN_ROOM_TIMELINE ? room.getLiveTimeline() : undefined;
    for (const timeline of [inMain, event.getThread()?.madeSet?.live])
      reached.push(timeline?.lastSentBy(userId)?.getId());
    return reached.some((id) => id !== undefined && (room.compareEventOrdering(id, eventId) ?? -1) >= 0);
  }

  /** The receipts for threads that the room does not have. */
  waiting(): Map<string, CachedReceiptStructure[]> {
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
    const { room, byThread: books } = this;
    if (!books || books.size <= MAX_ORPHAN_BOOKS) return;
    const orphans = [...books.keys()].filter((id) => !room.threads.get(id) && !room.findEventById(id));
    for (const threadId of orphans.slice(0, -MAX_ORPHAN_BOOKS)) books.delete(threadId);
  }

  /** Returns the name of the book that it went to. */
  private put(userId: string, type: string, receipt: WrappedReceipt, isSynthetic: boolean): string {
    const { thread_id: named, ts } = receipt.data;
    const threadId = typeof named === "string" && named ? named : MAIN_ROOM_TIMELINE;
    this.book(threadId).put(userId, type, receipt, isSynthetic);
    if (!named && isReadType(type)) {
      const before = this.unthreaded?.get(userId);
      const isBehind =
        before && (this.room.timelines.compareExactly(receipt.eventId, before.eventId) ?? ts - before.data.ts) < 0;
      if (!isBehind) (this.unthreaded ??= new Map()).set(userId, receipt);
    }
    if (userId === this.room.myUserId && threadId !== MAIN_ROOM_TIMELINE && ts < this.oldestThreadedTs)
      this.oldestThreadedTs = ts;
    return threadId;
  }
}
