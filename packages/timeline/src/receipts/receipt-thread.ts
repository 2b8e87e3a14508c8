import { EventType, RelationType, type ReceiptType } from "../enums.js";
import { MatrixEvent } from "../event/matrix-event.js";
import { MAIN_ROOM_TIMELINE } from "./receipt-book.js";

/** Whether a receipt for an event belongs to the main timeline. A thread's root does, and so do reactions to it. */
export function inMainTimelineForReceipt(event: MatrixEvent): boolean {
  const rootId = event.threadRootId;
  if (rootId === undefined || rootId === event.getId()) return true;
  return !event.isRelation(RelationType.Thread) && event.relationEventId === rootId;
}

/** The `thread_id` of a threaded receipt for an event. */
export function threadIdForReceipt(event: MatrixEvent): string {
  return inMainTimelineForReceipt(event) ? MAIN_ROOM_TIMELINE : event.threadRootId!;
}

/** An `m.receipt` event that says that a user has read an event. */
export function synthesizeReceipt(
  userId: string,
  event: MatrixEvent,
  receiptType: ReceiptType,
  unthreaded = false,
): MatrixEvent {
  const receipt = { ts: event.getTs(), ...(!unthreaded && { thread_id: threadIdForReceipt(event) }) };
  const content = { [event.getId()!]: { [receiptType]: { [userId]: receipt } } };
  return new MatrixEvent({ type: EventType.Receipt, room_id: event.getRoomId(), content });
}
