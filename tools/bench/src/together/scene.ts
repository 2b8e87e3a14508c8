import type { IEvent } from "@covey/sync";

export const ROOM = "!bench:example.org";
export const READER = "@reader:example.org";
export const LOGIN = { baseUrl: "https://homeserver.invalid", userId: READER, deviceId: "NEW", accessToken: "token" };
export const PAGE_SIZE = 100;

/** What one side reads, as JSON that passes from the process that made it to the one that is timed. */
export interface Scene {
  /** The text of the first sync, which holds the room's state and its newest page. */
  sync: string;
  /** The text of each page back. */
  pages: string[];
  /** The recovery code, or the exported Megolm keys. */
  secret: string;
}

export interface Line {
  sender: string;
  body: string;
}

let events = 0;

export function wireEvent(sender: string, type: string, content: object, state_key?: string): IEvent {
  const event_id = `$${String(++events).padStart(43, "0")}`;
  return {
    event_id,
    room_id: ROOM,
    sender,
    type,
    content,
    state_key,
    origin_server_ts: 1.7e12 + events * 1000,
    unsigned: {},
  };
}

/** `messages` are oldest first. */
export function makeScene(secret: string, state: IEvent[], accountData: object[], messages: IEvent[]): Scene {
  const members = [READER, ...new Set(messages.map(({ sender }) => sender))];
  const room = {
    state: {
      events: [
        wireEvent(READER, "m.room.create", { room_version: "11" }, ""),
        ...members.map((userId) => wireEvent(userId, "m.room.member", { membership: "join" }, userId)),
        ...state,
      ],
    },
    timeline: { events: messages.slice(-PAGE_SIZE), limited: true, prev_batch: "0" },
  };
  const older = messages.slice(0, -PAGE_SIZE).reverse();
  const pages = Array.from({ length: older.length / PAGE_SIZE }, (_, page) => {
    const end = (page + 1) * PAGE_SIZE;
    const chunk = older.slice(end - PAGE_SIZE, end);
    return JSON.stringify({ chunk, start: `${page}`, end: end < older.length ? `${page + 1}` : undefined });
  });
  const sync = { next_batch: "1", account_data: { events: accountData }, rooms: { join: { [ROOM]: room } } };
  return { secret, pages, sync: JSON.stringify(sync) };
}

export const respond = (text: string, status = 200): Response =>
  new Response(text, { status, headers: { "content-type": "application/json" } });

export const notFound = (): Response => respond('{"errcode":"M_NOT_FOUND"}', 404);
