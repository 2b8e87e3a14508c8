export const ME = "@alice:example.org";
export const BOB = "@bob:example.org";
export const ROOM = "!climb:example.org";

let clock = 1_700_000_000_000;

export function event(id: string, type: string, content: object, extra: object = {}): any {
  return { event_id: id, type, content, sender: BOB, origin_server_ts: clock++, ...extra };
}

export const message = (id: string, content: object = {}) =>
  event(id, "m.room.message", { msgtype: "m.text", body: id, ...content });

export const state = (type: string, content: object, state_key = "") =>
  event(`$state${clock}`, type, content, { state_key });

export const member = (userId: string, membership = "join", displayname?: string) => ({
  ...state("m.room.member", { membership, displayname }, userId),
  sender: userId,
});

export const named = (name: string) => state("m.room.name", { name });

/** A joined room's section of a first sync. */
export function newRoom(name: string, events: object[] = []) {
  return {
    state: {
      events: [state("m.room.create", { room_version: "11" }), member(ME), member(BOB, "join", "Bob"), named(name)],
    },
    timeline: { events, limited: true, prev_batch: "p0" },
  };
}

export const syncOf = (token: string, section: object, roomId = ROOM): any => ({
  next_batch: token,
  rooms: { join: { [roomId]: section } },
});

export const liveSync = (token: string, ...events: object[]) => syncOf(token, { timeline: { events } });
