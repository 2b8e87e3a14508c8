import { applyPage, applyRoomSync, EventStatus, MatrixEvent, Room, TypedEventEmitter } from "../src/index.js";

export const ROOM = "!climb:example.org";
export const ALICE = "@alice:example.org";
export const BOB = "@bob:example.org";
export const CAROL = "@carol:example.org";

let clock = 1_000_000;

/** JSON from Bob. Times rise in the order in which events are made. */
export const json = (id: string, type: string, content: any, extra: any = {}): any => ({
  event_id: id,
  type,
  sender: BOB,
  origin_server_ts: (clock += 1000),
  content,
  ...extra,
});

export const text = (id: string, body = id, extra = {}) =>
  json(id, "m.room.message", { msgtype: "m.text", body }, extra);
const related = (id, type, rel_type, event_id, content, extra, more = {}) =>
  json(id, type, { ...content, "m.relates_to": { rel_type, event_id, ...more } }, extra);
export const reply = (id: string, root: string, extra = {}) =>
  related(id, "m.room.message", "m.thread", root, { body: id }, extra);
export const reaction = (id: string, target: string, key = "👍", extra = {}) =>
  related(id, "m.reaction", "m.annotation", target, {}, extra, { key });
export const edit = (id: string, target: string, body: string, extra = {}) =>
  related(
    id,
    "m.room.message",
    "m.replace",
    target,
    { body: `* ${body}`, "m.new_content": { msgtype: "m.text", body } },
    extra,
  );
export const reference = (id: string, type: string, target: string, content = {}, extra = {}) =>
  related(id, type, "m.reference", target, content, extra);
export const redaction = (id: string, target: string, extra = {}) =>
  json(id, "m.room.redaction", {}, { redacts: target, ...extra });
export const state = (type: string, content: any, state_key = "", extra = {}) =>
  json(`$state${clock}`, type, content, { state_key, ...extra });
export const member = (userId: string, displayname?: string, membership = "join", extra = {}) =>
  state("m.room.member", { membership, displayname }, userId, { sender: userId, ...extra });
export const receipt = (eventId: string, userId: string, data = {}, type = "m.read") => ({
  type: "m.receipt",
  content: { [eventId]: { [type]: { [userId]: { ts: (clock += 1000), ...data } } } },
});
export const withSummary = (root: any, count: number, latest_event: any) => ({
  ...root,
  unsigned: { "m.relations": { "m.thread": { count, latest_event, current_user_participated: false } } },
});

/** A room of Alice's, with a client that has only the given methods. */
export function setUp(methods: any = {}, options: any = {}) {
  const client = Object.assign(new TypedEventEmitter<string, any>(), methods);
  const room = new Room(ROOM, client, ALICE, options);
  const sync = (events: any[], more: any = {}, context = {}) =>
    applyRoomSync(room, "join", { ...more, timeline: { events, ...more.timeline } }, context);
  const page = (chunk: any[], end?: string) => applyPage(room.getLiveTimeline(), { chunk, end }, true);
  return { client, room, sync, page };
}

export const THREADS = { supportsThreads: () => true };

export const ids = (events: readonly MatrixEvent[]) => events.map((event) => event.getId());
export const wrap = (source: any) => new MatrixEvent({ room_id: ROOM, ...source });
export const reactionsTo = (room: Room, id: string) =>
  ids(room.relations.getChildEventsForEvent(id, "m.annotation", "m.reaction")?.getRelations() ?? []);
export const settled = () => new Promise((resolve) => setImmediate(resolve));

/** Shows a local echo of Alice's. Its ID is `~` and the transaction ID. */
export function send(room: Room, txnId: string, source: any): MatrixEvent {
  const event = wrap({ ...source, event_id: `~${txnId}`, sender: ALICE });
  event.setStatus(EventStatus.SENDING);
  room.addPendingEvent(event, txnId);
  return event;
}

/** The server's copy of a local echo. */
export const echoOf = (event: MatrixEvent, id: string, withTxnId = true) => ({
  ...structuredClone(event.event),
  event_id: id,
  unsigned: withTxnId ? { transaction_id: event.getTxnId() } : {},
});

export function record(emitter: any, name: string, describe = (...args: any[]): unknown => args[0]): unknown[] {
  const calls: unknown[] = [];
  emitter.on(name, (...args: unknown[]) => calls.push(describe(...args)));
  return calls;
}
