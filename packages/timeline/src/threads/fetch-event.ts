import { isRecord } from "../json.js";
import type { RoomClient } from "../room-client.js";
import type { Room } from "../room/room.js";
import type { IEvent } from "../wire.js";

/** A first sync can name a missing event in each of a thousand rooms. */
const MAX_AT_ONCE = 16;
const MAX_WAITING = 48;

interface Gate {
  open: number;
  waiting: (() => void)[];
  next: number;
}

const gates = new WeakMap<RoomClient, Gate>();

/** Whether so many events are being fetched that those which nobody has asked for should wait. */
export function isBusy(host: RoomClient): boolean {
  const gate = gates.get(host);
  return gate !== undefined && gate.waiting.length - gate.next >= MAX_WAITING;
}

/** Whether the server has said no, so that asking again is of no use. */
export function isRefusal(error: unknown): boolean {
  const status = (error as { httpStatus?: number } | undefined)?.httpStatus ?? 0;
  return status >= 400 && status < 500 && status !== 401 && status !== 429;
}

/** Fetches one event, a few at a time for each client. Null if it is refused, and undefined if the request failed. */
export async function fetchEvent(room: Room, eventId: string): Promise<Partial<IEvent> | null | undefined> {
  const { host } = room;
  const gate = gates.get(host) ?? { open: 0, waiting: [], next: 0 };
  gates.set(host, gate);
  if (gate.open < MAX_AT_ONCE) gate.open++;
  else await new Promise<void>((resolve) => gate.waiting.push(resolve));
  try {
    const json = await host.fetchRoomEvent?.(room.roomId, eventId);
    return isRecord(json) && json.event_id === eventId ? json : null;
  } catch (error) {
    // Events from before we joined are refused as a matter of course, and every caller can do without.
    return isRefusal(error) ? null : undefined;
  } finally {
    if (gate.next < gate.waiting.length) gate.waiting[gate.next++]();
    else gate.open--;
    if (gate.next === gate.waiting.length) gate.next = gate.waiting.length = 0;
  }
}
