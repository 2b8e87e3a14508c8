import type { IMinimalEvent } from "../types/sync.js";
import { isObject } from "../util/json.js";
import { sortable } from "./backend.js";
import { readLog, writeLog } from "./log-format.js";
import { type Facts, logPrefix, noFacts, type RoomRecord, type StoredReceipt } from "./room-record.js";
import type { Transaction } from "./transaction.js";

/** In characters of JSON. */
const MAX_RECENT_SIZE = 2048;

function newestBy<T>(lists: T[][], keyOf: (item: T) => string): T[] {
  const newest = new Map<string, T>();
  for (const list of lists) for (const item of list) newest.set(keyOf(item), item);
  return [...newest.values()];
}

function isEmpty({ state, receipts, accountData }: Facts): boolean {
  return state.length + receipts.length + accountData.length === 0;
}

/** Later parts win. */
function mergeFacts(parts: Facts[]): Facts {
  return {
    state: newestBy(
      parts.map((part) => part.state),
      ({ type, state_key }) => `${type.length}:${type}${state_key}`,
    ),
    receipts: newestBy(
      parts.map((part) => part.receipts),
      ([, type, userId, { thread_id }]) => `${type} ${userId} ${typeof thread_id === "string" ? thread_id : ""}`,
    ),
    accountData: newestBy(
      parts.map((part) => part.accountData),
      ({ type }) => type,
    ),
  };
}

/** The facts in a room's log records and its room record. Each was merged when written, so one alone needs no work. */
export function currentFacts(log: Facts[], record: RoomRecord): Facts {
  const parts = isEmpty(record.recent) ? log : [...log, record.recent];
  return parts.length === 1 ? parts[0] : mergeFacts(parts);
}

/** The log is compacted when its changes outweigh its snapshot, so a large room's rewrite is paid for by many changes. */
export async function addFacts(tx: Transaction, roomId: string, record: RoomRecord, added: Facts): Promise<void> {
  if (isEmpty(added)) return;
  record.recent = mergeFacts([record.recent, added]);
  let text = writeLog(record.recent);
  if (text.length <= MAX_RECENT_SIZE) return;

  const prefix = logPrefix(roomId);
  const { log } = record;
  log.addedSize += text.length;
  if (log.addedSize > log.snapshotSize) {
    if (log.length > 0) {
      const parts = (await tx.list(prefix)).map(([key, value]) => readLog(tx, key, value));
      text = writeLog(currentFacts(parts, record));
      tx.clear(prefix);
    }
    Object.assign(log, { length: 0, snapshotSize: text.length, addedSize: 0 });
  }
  tx.putRaw(prefix + sortable(log.length++), text);
  record.recent = noFacts();
}

function objectEntries(value: Record<string, unknown>): [string, Record<string, unknown>][] {
  return Object.entries(value).filter((entry): entry is [string, Record<string, unknown>] => isObject(entry[1]));
}

export function receiptsIn(ephemeral: IMinimalEvent[]): StoredReceipt[] {
  const receipts: StoredReceipt[] = [];
  for (const event of ephemeral) {
    if (event.type !== "m.receipt") continue;
    for (const [eventId, types] of objectEntries(event.content)) {
      for (const [type, users] of objectEntries(types)) {
        for (const [userId, data] of objectEntries(users)) receipts.push([eventId, type, userId, data]);
      }
    }
  }
  return receipts;
}

/** One user's receipts for two threads can point at the same event, and then need an `m.receipt` each. */
export function receiptEvents(receipts: StoredReceipt[]): IMinimalEvent[] {
  const events: IMinimalEvent[] = [];
  for (const [eventId, type, userId, data] of receipts) {
    let event = events.find(({ content }) => content[eventId]?.[type]?.[userId] === undefined);
    if (!event) events.push((event = { type: "m.receipt", content: Object.create(null) }));
    ((event.content[eventId] ??= Object.create(null))[type] ??= Object.create(null))[userId] = data;
  }
  return events;
}
