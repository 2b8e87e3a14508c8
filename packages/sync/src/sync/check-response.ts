// Everything past this file may trust the shape of a response: lists are lists, and every event has a string `type`
// and an object `content`. What does not fit is dropped, so that it cannot hide its neighbours. Checks work in place.
import type { IEvent } from "@covey/timeline";
import { requireField } from "../http/errors.js";
import type { IMessagesResponse, ISyncResponse } from "../types/sync.js";
import { isObject } from "../util/json.js";
import { MEMBERSHIPS } from "./sections.js";

type Json = Record<string, any>;

const ROOM_LISTS = ["state", "state_after", "timeline", "ephemeral", "account_data", "invite_state", "knock_state"];
const ROOM_OBJECTS = ["summary", "unread_notifications", "unread_thread_notifications"];

function isEvent(event: unknown): event is Json {
  return isObject(event) && typeof event.type === "string";
}

export function checkEvents(list: unknown): IEvent[] {
  if (!Array.isArray(list)) return [];
  const events = list.every(isEvent) ? list : list.filter(isEvent);
  for (const event of events) {
    if (!isObject(event.content)) event.content = {};
    if (event.unsigned !== undefined && !isObject(event.unsigned)) event.unsigned = {};
  }
  return events as IEvent[];
}

/** Returns whether the field is there and an object. */
function keepObject(parent: Json, key: string): boolean {
  if (isObject(parent[key])) return true;
  if (parent[key] !== undefined) delete parent[key];
  return false;
}

function checkList(parent: Json, key: string): void {
  if (keepObject(parent, key)) parent[key].events = checkEvents(parent[key].events);
}

function rename(section: Json, from: string, to: string): void {
  if (section[from] === undefined) return;
  section[to] ??= section[from];
  delete section[from];
}

function checkRoom(section: Json): void {
  rename(section, "org.matrix.msc4222.state_after", "state_after");
  rename(section, "org.matrix.msc3773.unread_thread_notifications", "unread_thread_notifications");
  for (const key of ROOM_LISTS) checkList(section, key);
  for (const key of ROOM_OBJECTS) keepObject(section, key);
  if (section.timeline && typeof section.timeline.prev_batch !== "string") delete section.timeline.prev_batch;
}

export function checkSyncResponse(response: Json): ISyncResponse {
  requireField(response, "next_batch", "/sync");
  for (const key of ["presence", "account_data", "to_device"]) checkList(response, key);
  for (const key of ["device_lists", "device_one_time_keys_count"]) keepObject(response, key);
  if (keepObject(response, "rooms")) {
    for (const membership of MEMBERSHIPS) {
      if (!keepObject(response.rooms, membership)) continue;
      const rooms: Json = response.rooms[membership];
      for (const roomId of Object.keys(rooms)) {
        if (roomId.startsWith("!") && isObject(rooms[roomId])) checkRoom(rooms[roomId]);
        else delete rooms[roomId];
      }
    }
  }
  return response as ISyncResponse;
}

export function checkMessagesResponse(page: Json): IMessagesResponse {
  const chunk = checkEvents(requireField(page, "chunk", "/messages", Array.isArray).chunk);
  // Some servers mark the end of history by giving the same token back.
  const isLast = typeof page.end !== "string" || (chunk.length === 0 && page.end === page.start);
  const start = typeof page.start === "string" ? page.start : undefined;
  return {
    chunk,
    start,
    end: isLast ? undefined : page.end,
    state: page.state === undefined ? undefined : checkEvents(page.state),
  };
}
