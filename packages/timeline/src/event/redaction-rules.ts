import { EventType } from "../enums.js";
import { ownValue } from "../json.js";
import type { IContent, IEvent } from "../wire.js";

const KEPT_FIELDS = ["event_id", "type", "room_id", "sender", "state_key", "origin_server_ts"] as const;
const POWER_KEYS = ["ban", "events", "events_default", "kick", "redact", "state_default", "users", "users_default"];

/** A room version as a number. Experimental versions count as the newest. */
export function versionNumber(roomVersion: string): number {
  return /^\d+$/.test(roomVersion) ? Number(roomVersion) : Infinity;
}

function keptContentKeys(type: string | undefined, content: IContent, version: number): string[] {
  switch (type) {
    case EventType.RoomMember:
      return version >= 9 ? ["membership", "join_authorised_via_users_server"] : ["membership"];
    case EventType.RoomCreate:
      // The version is kept in every room: it is what these rules are chosen by, and a room cannot change it.
      return version >= 11 ? Object.keys(content) : ["creator", "room_version"];
    case EventType.RoomJoinRules:
      return version >= 8 ? ["join_rule", "allow"] : ["join_rule"];
    case EventType.RoomPowerLevels:
      return version >= 11 ? [...POWER_KEYS, "invite"] : POWER_KEYS;
    case EventType.RoomHistoryVisibility:
      return ["history_visibility"];
    case EventType.RoomRedaction:
      return version >= 11 ? ["redacts"] : [];
    case "m.room.aliases":
      return version <= 5 ? ["aliases"] : [];
    default:
      return [];
  }
}

function pick(record: IContent, keys: readonly string[]): IContent {
  return Object.fromEntries(keys.filter((key) => Object.hasOwn(record, key)).map((key) => [key, record[key]]));
}

/** What the specification leaves of an event's content when it is redacted in a room of this version. */
export function redactedContent(type: string | undefined, original: IContent, roomVersion = "1"): IContent {
  const version = versionNumber(roomVersion);
  const content = pick(original, keptContentKeys(type, original, version));
  const signed = ownValue(original.third_party_invite, "signed");
  if (type === EventType.RoomMember && version >= 11 && signed) content.third_party_invite = { signed };
  return content;
}

/** What the specification leaves of an event that is redacted in a room of this version. */
export function redactedCopy(json: Partial<IEvent>, because: Partial<IEvent>, roomVersion: string): Partial<IEvent> {
  const content = redactedContent(json.type, json.content ?? {}, roomVersion);
  const unsigned = { ...json.unsigned, redacted_because: because as IEvent };
  if (ownValue(unsigned["m.relations"], "m.replace")) {
    // The bundled edit would give the text away.
    const { "m.replace": _edit, ...otherBundles } = unsigned["m.relations"]!;
    unsigned["m.relations"] = otherBundles;
  }
  return { ...pick(json, KEPT_FIELDS), content, unsigned };
}
