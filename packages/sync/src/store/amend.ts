// A page from the server arrives with redactions applied and threads summarised. A page from the store has to look
// the same, and redacted text must not stay on disk, so later events are written back into the ones they concern.
import { type IEvent, redactedContent } from "@covey/timeline";
import { isObject } from "../util/json.js";
import type { Stored } from "./backend.js";
import { readLog, writeLog } from "./log-format.js";
import { logPrefix, type Page, pagePrefix, type RoomRecord } from "./room-record.js";
import type { Transaction } from "./transaction.js";

interface Amendments {
  redactions: Map<string, IEvent>;
  replies: Map<string, IEvent[]>;
  userId: string | undefined;
  roomVersion: string | undefined;
}

/** Applies the redactions and thread replies among `arrived` to the stored events of a room. */
export async function amendStoredEvents(
  tx: Transaction,
  room: { roomId: string; record: RoomRecord; userId: string | undefined },
  arrived: IEvent[],
): Promise<void> {
  const { roomId, record, userId } = room;
  const changes: Amendments = { redactions: new Map(), replies: new Map(), userId, roomVersion: record.version };
  const { redactions, replies } = changes;
  for (const event of arrived) {
    const target: unknown = event.type === "m.room.redaction" && (event.redacts ?? event.content.redacts);
    const { rel_type, event_id: rootId } = event.content["m.relates_to"] ?? {};
    if (typeof target === "string") redactions.set(target, snapshot(event));
    else if (rel_type === "m.thread" && typeof rootId === "string") {
      replies.set(rootId, [...(replies.get(rootId) ?? []), snapshot(event)]);
    }
  }
  if (redactions.size + replies.size === 0) return;
  if (redactions.size > 0) tx.markErasing();

  for (const event of [...record.tail, ...record.recent.state]) amend(event, changes);
  for (const event of record.tail) replies.delete(event.event_id);
  const ids = [...redactions.keys(), ...replies.keys()].map((id) => JSON.stringify(id));
  const mentioning = async (prefix: string): Promise<[string, Stored][]> =>
    (await tx.list(prefix)).filter(([, text]) => ids.some((id) => (text as string).includes(id)));
  const amendAll = (events: IEvent[]): boolean => events.filter((event) => amend(event, changes)).length > 0;
  if (ids.length > 0 && record.pages.events > 0) {
    for (const [key, text] of await mentioning(pagePrefix(roomId))) {
      const page = tx.parse<Page>(key, text);
      if (amendAll([...page.events, ...(page.state ?? [])])) tx.put(key, page);
    }
  }
  if (redactions.size > 0 && record.log.length > 0) {
    for (const [key, text] of await mentioning(logPrefix(roomId))) {
      const facts = readLog(tx, key, text);
      if (amendAll(facts.state)) tx.putRaw(key, writeLog(facts));
    }
  }
}

/** `NaN`, which compares as neither earlier nor later, unless the event has a sound time. */
function timeOf(event: Partial<IEvent> | undefined): number {
  return typeof event?.origin_server_ts === "number" ? event.origin_server_ts : NaN;
}

/** A copy to embed in another event, which cannot come to contain that event in turn. */
function snapshot(event: IEvent): IEvent {
  return { ...event, unsigned: {} };
}

/** Returns whether the event changed. It never writes to an object that it shares with the sync response. */
function amend(event: IEvent, changes: Amendments): boolean {
  const { unsigned } = event;
  const { redactions, userId } = changes;
  const setBundle = (relType: string, bundle: unknown): void => {
    event.unsigned = { ...event.unsigned, "m.relations": { ...event.unsigned["m.relations"], [relType]: bundle } };
  };

  for (const reply of changes.replies.get(event.event_id) ?? []) {
    const thread = event.unsigned["m.relations"]?.["m.thread"];
    // A root that came with a summary may count this reply already.
    if (timeOf(unsigned["m.relations"]?.["m.thread"]?.latest_event) >= timeOf(reply)) continue;
    setBundle("m.thread", {
      count: (Number.isInteger(thread?.count) ? thread.count : 0) + 1,
      latest_event: reply,
      current_user_participated:
        thread?.current_user_participated === true || [event.sender, reply.sender].includes(userId!),
    });
  }

  const { "m.replace": edit, "m.thread": thread } = event.unsigned["m.relations"] ?? {};
  if (redactions.has(edit?.event_id)) setBundle("m.replace", undefined);
  if (isObject(thread?.latest_event)) {
    const latest = { ...thread.latest_event, unsigned: { ...thread.latest_event.unsigned } };
    if (redactions.has(latest.unsigned["m.relations"]?.["m.replace"]?.event_id) || redact(latest, changes)) {
      setBundle("m.thread", {
        ...thread,
        latest_event: { ...latest, unsigned: { redacted_because: latest.unsigned.redacted_because } },
      });
    }
  }
  if (redactions.has(unsigned.replaces_state!) && isObject(unsigned.prev_content)) {
    const prev_content = redactedContent(event.type, unsigned.prev_content, changes.roomVersion);
    event.unsigned = { ...event.unsigned, prev_content };
  }
  if (redact(event, changes) && edit) setBundle("m.replace", undefined);
  return event.unsigned !== unsigned;
}

function redact(event: IEvent, { redactions, roomVersion }: Amendments): boolean {
  const redaction = redactions.get(event.event_id);
  if (!redaction) return false;
  event.content = redactedContent(event.type, isObject(event.content) ? event.content : {}, roomVersion);
  event.unsigned = { ...event.unsigned, redacted_because: redaction };
  return true;
}
