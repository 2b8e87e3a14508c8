import type { IEvent } from "@covey/timeline";
import type { IMessagesResponse } from "../types/sync.js";
import { forStorage, type Page, pagePrefix, type RoomRecord } from "./room-record.js";
import type { Transaction } from "./transaction.js";

/** Start-up reads every room's tail, so it is short. It spills a few events at a time, to keep pages from being tiny. */
const MIN_TAIL = 4;
const MAX_TAIL = 8;

const TOKEN = /^covey:(-?\d+):(.+)$/s;

/** A token names a page and the event after it, so that the server can take over if the page has gone. */
function pageToken(number: number, before: string): string {
  return `covey:${number}:${before}`;
}

/** The event whose predecessors a store's token asks for, or `undefined` for any other token. */
export function anchorOfStoreToken(token: string): string | undefined {
  return TOKEN.exec(token)?.[2];
}

/** The token for what comes before the events that start page `number`, or the tail if that is `pages.next`. */
export function tokenBefore(record: RoomRecord, number: number, events: IEvent[]): string | null {
  return number > record.pages.first ? pageToken(number - 1, events[0].event_id) : record.serverToken;
}

/** Forgets a room's history at a gap. It goes on from `prevBatch` on the server. */
export function restartHistory(tx: Transaction, roomId: string, record: RoomRecord, prevBatch: string | null): void {
  const { first, next } = record.pages;
  if (next > first) tx.clear(pagePrefix(roomId));
  Object.assign(record, { tail: [], pages: { first: next, next, events: 0 }, serverToken: prevBatch });
}

export async function appendEvents(
  tx: Transaction,
  roomId: string,
  record: RoomRecord,
  events: IEvent[],
  maxEvents: number,
): Promise<void> {
  const { pages } = record;
  const tail = (record.tail = record.tail.concat(events));
  if (tail.length <= MAX_TAIL) return;
  const spilled = tail.splice(0, tail.length - MIN_TAIL);
  tx.put(pagePrefix(roomId) + pages.next++, { before: tail[0].event_id, events: spilled } satisfies Page);
  pages.events += spilled.length;

  while (pages.events + tail.length > maxEvents && pages.first < pages.next) {
    const key = pagePrefix(roomId) + pages.first;
    const oldest = (await tx.get<Page>(key))!;
    tx.putRaw(key, undefined);
    pages.events -= oldest.events.length;
    record.serverToken = pageToken(pages.first++, oldest.before);
  }
}

/** Keeps a page from the server, if it joins on to the oldest stored event and there is space. Returns whether it did. */
export async function prependPage(
  tx: Transaction,
  roomId: string,
  record: RoomRecord,
  fetched: { from: string; page: IMessagesResponse },
  maxEvents: number,
): Promise<boolean> {
  const { pages, tail } = record;
  const { chunk, state, end } = fetched.page;
  const events = chunk.filter(hasId).map(forStorage).reverse();
  if (fetched.from !== record.serverToken || pages.events + tail.length + events.length > maxEvents) return false;
  const following = pages.first < pages.next ? (await tx.get<Page>(pagePrefix(roomId) + pages.first))!.events : tail;
  if (following.length === 0) return false;
  if (events.length > 0) {
    const page: Page = { before: following[0].event_id, events, state: state?.map(forStorage) };
    tx.put(pagePrefix(roomId) + --pages.first, page);
    pages.events += events.length;
  }
  record.serverToken = end ?? null;
  return true;
}

/** Reads back from a store's token, in whole pages until there are at least `limit` events. */
export async function readPages(
  tx: Transaction,
  roomId: string,
  record: RoomRecord,
  from: string,
  limit: number,
): Promise<IMessagesResponse | undefined> {
  const [, digits, anchor] = TOKEN.exec(from) ?? [];
  const chunk: IEvent[] = [];
  const state: IEvent[] = [];
  let end: string | null = null;
  for (let number = Number(digits); number >= record.pages.first && chunk.length < limit; number--) {
    const page = await tx.get<Page>(pagePrefix(roomId) + number);
    if (!page || page.before !== (chunk.at(-1)?.event_id ?? anchor)) break;
    end = tokenBefore(record, number, page.events);
    for (const event of page.events.reverse()) chunk.push(event);
    for (const event of page.state ?? []) state.push(event);
  }
  return chunk.length > 0 ? { chunk, state, start: from, end: end ?? undefined } : undefined;
}

export function hasId(event: IEvent): boolean {
  return typeof event.event_id === "string" && event.event_id !== "";
}
