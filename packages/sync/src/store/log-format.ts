// Start-up reads every room's state, and nearly all of it is member events with the same keys. As rows they take
// about half the bytes, which is what reading from IndexedDB and parsing are paid by.
import type { IContent, IEvent } from "@covey/timeline";
import { serialise } from "../util/json.js";
import type { Stored } from "./backend.js";
import type { Facts } from "./room-record.js";
import type { Transaction } from "./transaction.js";

/** What is left off the end is what a member's own event would have: itself as the sender, and nothing more. */
type Row = [stateKey: string, eventId: string, time: number, content: IContent, differences?: Partial<IEvent>];

/** An event that lacks a field of a row is kept as it is. */
type LogRecord = Omit<Facts, "state"> & { state: (Row | IEvent)[] };

const MEMBER = "m.room.member";

function toRow(event: IEvent): Row | IEvent {
  const { type, state_key, event_id, origin_server_ts, content, sender, unsigned, ...others } = event;
  if (event_id === undefined || origin_server_ts === undefined || sender === undefined) return event;
  const differences: Partial<IEvent> = others;
  if (type !== MEMBER) differences.type = type;
  if (sender !== state_key) differences.sender = sender;
  if (Object.keys(unsigned).length > 0) differences.unsigned = unsigned;
  const row: Row = [state_key!, event_id, origin_server_ts, content];
  if (Object.keys(differences).length > 0) row[4] = differences;
  return row;
}

function fromRow(row: Row | IEvent): IEvent {
  if (!Array.isArray(row)) return row;
  const event = {
    type: MEMBER,
    state_key: row[0],
    sender: row[0],
    event_id: row[1],
    origin_server_ts: row[2],
    content: row[3],
    unsigned: {},
  };
  return row[4] ? { ...event, ...row[4] } : event;
}

export function writeLog(facts: Facts): string {
  return serialise({ ...facts, state: facts.state.map(toRow) } satisfies LogRecord);
}

export function readLog(tx: Transaction, key: string, text: Stored): Facts {
  const record = tx.parse<LogRecord>(key, text);
  return { ...record, state: record.state.map(fromRow) };
}
