import { MEMBERSHIPS, stateChanges } from "../sync/sections.js";
import type { IJoinedRoom, IRooms } from "../types/sync.js";
import { amendStoredEvents } from "./amend.js";
import { unescapeKey } from "./backend.js";
import { addFacts, currentFacts, receiptEvents, receiptsIn } from "./facts.js";
import { readLog } from "./log-format.js";
import { appendEvents, hasId, restartHistory, tokenBefore } from "./pages.js";
import {
  type Facts,
  forStorage,
  logPrefix,
  LOGS,
  newRoomRecord,
  pagePrefix,
  roomKey,
  type RoomRecord,
  ROOMS,
} from "./room-record.js";
import type { Transaction } from "./transaction.js";

export interface WriteSettings {
  userId: string | undefined;
  maxEvents: number;
}

/** Rooms are worked on together, so that those which must read their history wait for the store at the same time. */
export async function writeRooms(tx: Transaction, rooms: IRooms, settings: WriteSettings): Promise<void> {
  const roomIds = [...new Set(MEMBERSHIPS.flatMap((membership) => Object.keys(rooms[membership] ?? {})))];
  const stored = await tx.getMany<RoomRecord>(roomIds.map(roomKey));
  const writeRoom = async (part: Transaction, roomId: string, record = newRoomRecord()): Promise<void> => {
    for (const membership of MEMBERSHIPS) {
      const section: Record<string, any> | undefined = rooms[membership]?.[roomId];
      if (!section) continue;
      record.membership = membership;
      record.stripped = section[`${membership}_state`]?.events;
      if (membership === "join" || membership === "leave") await writeSection(part, roomId, record, section, settings);
    }
    part.put(roomKey(roomId), record);
  };
  await Promise.all(
    roomIds.map((roomId, index) => {
      const knownEmpty = stored[index] ? [] : [logPrefix(roomId), pagePrefix(roomId)];
      return tx.apart(knownEmpty, (part) => writeRoom(part, roomId, stored[index]));
    }),
  );
}

async function writeSection(
  tx: Transaction,
  roomId: string,
  record: RoomRecord,
  section: IJoinedRoom,
  { userId, maxEvents }: WriteSettings,
): Promise<void> {
  const { timeline, summary, unread_notifications } = section;
  const live = timeline?.events ?? [];
  const stateEvents = stateChanges(section).map(forStorage);
  const version: unknown = stateEvents.find((event) => event.type === "m.room.create")?.content.room_version;
  if (typeof version === "string") record.version = version;
  if (summary) record.summary = { ...record.summary, ...summary };
  if (unread_notifications) record.unread = unread_notifications;
  record.threadUnread = section.unread_thread_notifications;

  await addFacts(tx, roomId, record, {
    state: stateEvents,
    receipts: receiptsIn(section.ephemeral?.events ?? []),
    accountData: section.account_data?.events ?? [],
  });

  if (timeline && (timeline.limited || record.tail.length === 0)) {
    restartHistory(tx, roomId, record, timeline.prev_batch ?? (timeline.limited ? null : record.serverToken));
  }
  const known = new Set(record.tail.map((event) => event.event_id));
  const arrived = live.filter((event) => hasId(event) && !known.has(event.event_id)).map(forStorage);
  await appendEvents(tx, roomId, record, arrived, maxEvents);
  await amendStoredEvents(tx, { roomId, record, userId }, arrived);
}

/** Every stored room, as a sync response would describe it to a new client. */
export async function readRooms(tx: Transaction): Promise<IRooms> {
  const [records, logRecords] = await Promise.all([tx.list(ROOMS), tx.list(LOGS)]);
  const logs = new Map<string, Facts[]>();
  for (const [key, text] of logRecords) {
    const id = key.slice(LOGS.length, key.lastIndexOf("/"));
    if (!logs.has(id)) logs.set(id, []);
    logs.get(id)!.push(readLog(tx, key, text));
  }

  const rooms: Required<IRooms> = { join: {}, invite: {}, leave: {}, knock: {} };
  for (const [key, text] of records) {
    const id = key.slice(ROOMS.length);
    const record = tx.parse<RoomRecord>(key, text);
    const { membership, stripped = [] } = record;
    const log = logs.get(id) ?? [];
    if (log.length !== record.log.length) throw new RangeError(`the state of ${unescapeKey(id)} is incomplete`);
    rooms[membership][unescapeKey(id)] =
      membership === "join" || membership === "leave"
        ? toSection(record, currentFacts(log, record))
        : { [`${membership}_state`]: { events: stripped } };
  }
  return rooms;
}

function toSection(record: RoomRecord, facts: Facts): IJoinedRoom {
  return {
    state_after: { events: facts.state },
    timeline: { events: record.tail, limited: true, prev_batch: tokenBefore(record, record.pages.next, record.tail) },
    ephemeral: { events: receiptEvents(facts.receipts) },
    account_data: { events: facts.accountData },
    summary: record.summary,
    unread_notifications: record.unread,
    unread_thread_notifications: record.threadUnread,
  };
}
