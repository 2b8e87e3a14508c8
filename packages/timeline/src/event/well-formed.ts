import { isRecord } from "../json.js";
import type { IEvent } from "../wire.js";

const isText = (value: unknown): boolean => value === undefined || typeof value === "string";
const isObject = (value: unknown): boolean => value === undefined || isRecord(value);
const isTime = (value: unknown): boolean => value === undefined || Number.isFinite(value);

const FIELD_CHECKS = {
  type: isText,
  event_id: isText,
  sender: isText,
  state_key: isText,
  room_id: isText,
  redacts: isText,
  origin_server_ts: isTime,
  content: isObject,
  unsigned: isObject,
};

/** The event itself, or a copy without its wrongly typed fields. From here on a field is right or absent. */
export function wellFormed(json: Partial<IEvent>): Partial<IEvent> {
  if (!isRecord(json as unknown)) return {};
  // Spelled out, because this runs for every event and a loop over the table is several times slower.
  const {
    type = "",
    event_id = "",
    sender = "",
    state_key = "",
    room_id = "",
    redacts = "",
    origin_server_ts = 0,
    content,
    unsigned,
  } = json;
  const isSound =
    typeof type === "string" &&
    typeof event_id === "string" &&
    typeof sender === "string" &&
    typeof state_key === "string" &&
    typeof room_id === "string" &&
    typeof redacts === "string" &&
    Number.isFinite(origin_server_ts) &&
    (content === undefined || isRecord(content)) &&
    (unsigned === undefined || isRecord(unsigned));
  if (isSound) return json;

  const copy: Record<string, unknown> = { ...json };
  for (const [field, check] of Object.entries(FIELD_CHECKS)) if (!check(copy[field])) delete copy[field];
  return copy;
}
