import { EventType, RelationType } from "../enums.js";
import { isRecord } from "../json.js";
import { isValidEdit } from "../relations/edits.js";
import type { RoomClient } from "../room-client.js";
import type { Room } from "../room/room.js";
import type { IEvent } from "../wire.js";
import { MatrixEvent } from "./matrix-event.js";

/**
 * Makes a `MatrixEvent` of JSON from the server, or returns the one that the room already has.
 * A bundled edit is applied, decryption is started, and the event's changes reach the client.
 */
export function mapEvent(json: Partial<IEvent>, client: RoomClient, room?: Room | null): MatrixEvent {
  if (room) return reuseOrWrap(json, room);
  const event = new MatrixEvent(json);
  event.withExtras().client = client;
  prepare(event, client, true);
  return event;
}

/** @internal Wraps JSON for a room, without asking whether the room has it. */
export function wrapEvent(json: Partial<IEvent>, room: Room, withBundle = true): MatrixEvent {
  const event = new MatrixEvent(json);
  event.room = room;
  // One copy of the ID for all events. It also keeps an event from claiming to be in another room.
  const sound = event.json;
  if (sound.room_id !== undefined) sound.room_id = room.roomId;
  if (sound.type === EventType.RoomMessageEncrypted || sound.unsigned?.["m.relations"]) {
    prepare(event, room.host, withBundle);
  }
  return event;
}

/** @internal Wraps a list from the server, leaving out whatever is not an object. */
export function wrapEvents(list: Partial<IEvent>[] | undefined, room: Room): MatrixEvent[] {
  const events: MatrixEvent[] = [];
  if (!Array.isArray(list)) return events;
  for (let index = 0; index < list.length; index++) {
    if (isRecord(list[index])) events.push(wrapEvent(list[index], room));
  }
  return events;
}

/** @internal The room's own object for this event, with what the server now says of it, or else a new one. */
export function reuseOrWrap(json: Partial<IEvent>, room: Room): MatrixEvent {
  const known = typeof json?.event_id === "string" ? room.findAnywhere(json.event_id) : undefined;
  if (!known || known.status !== null) return wrapEvent(json, room);
  const { unsigned } = json;
  if (!isRecord(unsigned)) return known;
  if (isRecord(unsigned.redacted_because)) {
    // The redaction fell into a gap.
    if (!known.isRedacted()) room.redactions.redact(known, wrapEvent(unsigned.redacted_because, room, false));
  } else if (isRecord(unsigned["m.relations"]) && !known.isRedacted()) {
    known.setUnsigned({ ...known.getUnsigned(), "m.relations": unsigned["m.relations"] });
    const edit = bundledEdit(known, room.host);
    if (edit) room.relations.offerEdit(known, edit);
  }
  return known;
}

/** @internal Attaches an event that an app made itself. */
export function adoptEvent(event: MatrixEvent, room: Room): void {
  if (event.room === room) return;
  event.room = room;
  if (!event.replacingEvent()) applyBundledEdit(event, room.host);
}

function prepare(event: MatrixEvent, client: RoomClient, withBundle: boolean): void {
  // A failure to decrypt is reported on the event itself.
  if (event.json.type === EventType.RoomMessageEncrypted) client.decryptEventIfNeeded?.(event)?.catch(() => {});
  if (withBundle) applyBundledEdit(event, client);
}

function applyBundledEdit(event: MatrixEvent, client: RoomClient): void {
  const edit = bundledEdit(event, client);
  if (edit) event.withExtras().replacement = edit;
}

function bundledEdit(event: MatrixEvent, client: RoomClient): MatrixEvent | undefined {
  const json = event.getServerAggregatedRelation<IEvent>(RelationType.Replace);
  if (!isRecord(json) || !isRecord(json.content) || event.isRedacted()) return undefined;
  const edit = event.room ? wrapEvent(json, event.room, false) : new MatrixEvent(json);
  if (!event.room) prepare(edit, client, false);
  // An encrypted edit is taken on trust for now. It shows nothing until it is decrypted, and is checked again then.
  return isValidEdit(edit, event, true) ? edit : undefined;
}
