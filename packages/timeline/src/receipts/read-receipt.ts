import { TypedEventEmitter, type ListenerMap } from "../emitter.js";
import { type NotificationCountType, ReceiptType } from "../enums.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { Room } from "../room/room.js";
import type { CachedReceipt, Receipt, WrappedReceipt } from "../wire.js";
import type { ReceiptBook } from "./receipt-book.js";
import { synthesizeReceipt } from "./receipt-thread.js";
import { isReadType } from "./receipt-content.js";

/** What a room and a thread have in common: who has read how far. */
export abstract class ReadReceipt<Names extends string, Handlers extends ListenerMap<Names>> extends TypedEventEmitter<
  Names,
  Handlers
> {
  /** Sets one of the unread counts. */
  abstract setUnread(type: NotificationCountType, count: number): void;

  /** A user's newest receipt of one type. Sending an event implies a receipt, unless `ignoreSynthesized` is set. */
  getReadReceiptForUserId(
    userId: string,
    ignoreSynthesized = false,
    receiptType = ReceiptType.Read,
  ): WrappedReceipt | null {
    return this.receiptBook()?.get(userId, receiptType, ignoreSynthesized) ?? null;
  }

  /** The ID of the newest event that a user has read, or null if that is unknown or not loaded. */
  getEventReadUpTo(userId: string, ignoreSynthesized = false): string | null {
    const [room, threadId] = this.receiptScope();
    return room.receipts.readUpTo(threadId, userId, ignoreSynthesized);
  }

  /** The receipts that point at an event. */
  getReceiptsForEvent(event: MatrixEvent): CachedReceipt[] {
    return this.receiptBook()?.at(event.getId()!) ?? [];
  }

  /** The users whose read receipts point at an event. */
  getUsersReadUpTo(event: MatrixEvent): string[] {
    return this.getReceiptsForEvent(event).flatMap(({ type, userId }) => (isReadType(type) ? [userId] : []));
  }

  /** Whether a user has read an event, as far as the loaded events can tell. */
  hasUserReadEvent(userId: string, eventId: string): boolean {
    return this.receiptScope()[0].receipts.hasRead(userId, eventId);
  }

  /** A user's newest receipt that names no thread. */
  getLastUnthreadedReceiptFor(userId: string): Receipt | undefined {
    return this.receiptScope()[0].receipts.lastUnthreaded(userId)?.data;
  }

  /** Adds the receipts of an `m.receipt` event, and has the room emit `Room.receipt`. */
  addReceipt(event: MatrixEvent, synthetic = false): void {
    this.receiptScope()[0].receipts.add(event, synthetic);
  }

  /** Shows a receipt that the server has not echoed yet. */
  addLocalEchoReceipt(userId: string, event: MatrixEvent, receiptType: ReceiptType, unthreaded = false): void {
    this.addReceipt(synthesizeReceipt(userId, event, receiptType, unthreaded), true);
  }

  /** Adds one receipt, and emits nothing. */
  addReceiptToStructure(
    eventId: string,
    receiptType: ReceiptType,
    userId: string,
    receipt: Receipt,
    synthetic: boolean,
  ): void {
    const [room, threadId] = this.receiptScope();
    room.receipts.book(threadId).put(userId, receiptType, { eventId, data: receipt }, synthetic);
  }

  /** Zeroes the unread counts if the user sent the newest event, whatever the server counts. */
  fixupNotifications(userId: string): void {
    const [room, threadId] = this.receiptScope();
    room.unread.clearIfLastIsOurs(threadId, "implied", userId);
  }

  /** @internal */
  protected abstract receiptScope(): [room: Room, threadId: string];

  private receiptBook(): ReceiptBook | undefined {
    const [room, threadId] = this.receiptScope();
    return room.receipts.find(threadId);
  }
}
