import type { IContent, IEvent } from "@covey/sync";
import { isObject } from "@covey/sync/support";
import { MESSAGE_ID_PREFIX } from "../wire/message.js";
import { ALGORITHM, ENCRYPTION_EVENT, MEMBER_EVENT, POWER_EVENT } from "../wire/names.js";

/** What the room needs to work as a room. Anything else in plain text is the server's word, and is not shown. */
const KEPT_FIELDS = new Map([
  ["m.room.create", ["room_version", "creator", "additional_creators"]],
  [
    POWER_EVENT,
    ["users", "users_default", "events", "events_default", "state_default", "ban", "invite", "kick", "redact"],
  ],
  ["m.room.join_rules", ["join_rule"]],
  ["m.room.history_visibility", ["history_visibility"]],
  ["m.room.guest_access", ["guest_access"]],
  [MEMBER_EVENT, ["membership"]],
  [ENCRYPTION_EVENT, []],
]);

export type NameOf = (userId: string) => string;

export function filterContent(type: string, key: string, content: IContent, nameOf: NameOf): IContent | undefined {
  const fields = KEPT_FIELDS.get(type);
  if (!fields) return undefined;
  if (type === ENCRYPTION_EVENT) return { algorithm: ALGORITHM };
  const kept = Object.fromEntries(fields.filter((field) => field in content).map((field) => [field, content[field]]));
  return type === MEMBER_EVENT ? { ...kept, displayname: nameOf(key) } : kept;
}

/** A state event with only what may be shown of it, or `undefined`. */
export function filterStateEvent(event: IEvent, nameOf: NameOf): IEvent | undefined {
  const { event_id, type, state_key, sender, origin_server_ts } = event;
  if (typeof state_key !== "string" || String(event_id).startsWith(MESSAGE_ID_PREFIX)) return undefined;
  const content = filterContent(type, state_key, event.content, nameOf);
  const previous: unknown = event.unsigned?.prev_content;
  const unsigned = isObject(previous) ? { prev_content: filterContent(type, state_key, previous, nameOf) } : {};
  return content && { event_id, type, state_key, sender, origin_server_ts, content, unsigned };
}

export const filterState = (events: IEvent[], nameOf: NameOf): IEvent[] =>
  events.flatMap((event) => filterStateEvent(event, nameOf) ?? []);
