import { ReceiptType } from "../enums.js";
import { isRecord } from "../json.js";
import type { IContent, Receipt, WrappedReceipt } from "../wire.js";
import { MAIN_ROOM_TIMELINE } from "./receipt-book.js";

export const isReadType = (type: string): boolean => type === ReceiptType.Read || type === ReceiptType.ReadPrivate;

export const threadNamedBy = ({ thread_id: id }: Partial<Receipt>): string =>
  typeof id === "string" && id ? id : MAIN_ROOM_TIMELINE;

/** Visits each well-formed receipt in the content of an `m.receipt`. */
export function forEachReceipt(
  content: IContent,
  visit: (userId: string, type: string, receipt: WrappedReceipt) => void,
): void {
  for (const [eventId, byType] of Object.entries(content)) {
    for (const [type, byUser] of isRecord(byType) ? Object.entries(byType) : []) {
      for (const [userId, given] of isRecord(byUser) ? Object.entries(byUser) : []) {
        if (isRecord(given)) {
          visit(userId, type, {
            eventId,
            data: (typeof given.ts === "number" ? given : { ...given, ts: 0 }) as Receipt,
          });
        }
      }
    }
  }
}

/** The threads in which that content has a read receipt from a user, if there are any. */
export function threadsReadBy(content: IContent, userId: string): string[] | undefined {
  let threadIds: string[] | undefined;
  for (const eventId in content) {
    const byType = content[eventId];
    const receipt: unknown = byType?.[ReceiptType.Read]?.[userId] ?? byType?.[ReceiptType.ReadPrivate]?.[userId];
    if (isRecord(receipt)) (threadIds ??= []).push(threadNamedBy(receipt));
  }
  return threadIds;
}
