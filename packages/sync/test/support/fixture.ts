// The stored fixtures were written by `fillFixture`, once, and must read as FIXTURE_CONTENTS in every later release.
import { createClient, type Store } from "@covey/sync";
import { event, liveSync, ME, member, message, named, newRoom, ROOM, syncOf } from "./events.ts";
import { ScriptedServer, status } from "./scripted.ts";

const HISTORY = Array.from({ length: 20 }, (_, index) => `$${index}`);

export async function fillFixture(store: Store) {
  const first = syncOf("s0", {
    ...newRoom("Kletterhalle Süd"),
    account_data: { events: [{ type: "m.tag", content: { tags: { "m.favourite": {} } } }] },
  });
  first.rooms.join[ROOM].state.events.push(...HISTORY.map((id) => member(`@${id.slice(1)}:example.org`, "join", id)));
  first.account_data = { events: [{ type: "org.example", content: { n: 1 } }] };
  first.rooms.invite = {
    "!invite:example.org": { invite_state: { events: [named("Invited"), member(ME, "invite")] } },
  };
  first.rooms.knock = { "!knock:example.org": { knock_state: { events: [named("Knocked"), member(ME, "knock")] } } };
  first.rooms.leave = { "!left:example.org": newRoom("Left", [member(ME, "leave")]) };
  const last = syncOf("last", {
    timeline: { events: [event("$redaction", "m.room.redaction", { redacts: "$0" }, { redacts: "$0" })] },
    ephemeral: { events: [{ type: "m.receipt", content: { $19: { "m.read": { [ME]: { ts: 1 } } } } }] },
    unread_notifications: { notification_count: 3, highlight_count: 1 },
  });
  await store.claim({ userId: ME, lazyMembers: false });
  for (const response of [first, ...HISTORY.map((id) => liveSync(id, message(id))), last])
    await store.saveSync(response);
  const unsent = {
    position: 0,
    roomId: ROOM,
    txnId: "t",
    type: "m.room.message",
    content: { body: "unsent" },
    createdAt: 1,
    encrypted: false,
    failed: true,
  };
  await store.saveOutbox([unsent], []);
  await store.setValues([["app/é", Uint8Array.of(0, 255)]]);
}

export async function readFixture(store: Store) {
  const server = new ScriptedServer().reply("/messages", ({ url }) =>
    url.searchParams.get("from") === "p0" ? { chunk: [] } : status(400)(),
  );
  const client = createClient({ ...server.login, store });
  await client.startClient();
  client.stopClient();
  const room = client.getRoom(ROOM)!;
  while (await client.paginateEventTimeline(room.getLiveTimeline(), { backwards: true }));
  return {
    rooms: client
      .getRooms()
      .map((each) => `${each.name}: ${each.getMyMembership()}`)
      .sort(),
    timeline: room
      .getLiveTimeline()
      .getEvents()
      .map((each) => each.status ?? each.getContent().body ?? each.getType()),
    members: room.getJoinedMembers().length,
    marks: [room.getUnreadNotificationCount("total" as any), room.getEventReadUpTo(ME), Object.keys(room.tags)],
    accountData: client.getAccountData("org.example")!.getContent(),
    values: (await store.listValues("app/")).map(([key, value]) => [key, [...value]]),
    token: await store.getSavedSyncToken(),
  };
}

export const FIXTURE_CONTENTS = {
  rooms: ["Invited: invite", "Kletterhalle Süd: join", "Knocked: knock", "Left: leave"],
  timeline: ["m.room.message", ...HISTORY.slice(1), "m.room.redaction", "not_sent"],
  members: 22,
  marks: [3, "$19", ["m.favourite"]],
  accountData: { n: 1 },
  values: [["app/é", [0, 255]]],
  token: "last",
};
