// A bot that joins the rooms it is invited to, and answers `!echo TEXT` and `!members`.
import { ClientEvent, EventType, KnownMembership, RoomEvent, SyncState } from "@covey/sync";
import { logIn } from "./log-in.js";

const client = await logIn();

client.on(RoomEvent.MyMembership, (room, membership) => {
  if (membership === KnownMembership.Invite) client.joinRoom(room.roomId).catch(console.error);
});

/** @type {(body: string, room: import("@covey/sync").Room) => string | undefined} */
function answer(body, room) {
  if (body.startsWith("!echo ")) return body.slice("!echo ".length);
  if (body !== "!members") return undefined;
  return room
    .getJoinedMembers()
    .map((member) => member.name)
    .sort()
    .join(", ");
}

// Listening starts after the first sync, so that old commands are not answered again.
client.on(ClientEvent.Sync, (state) => {
  if (state !== SyncState.Prepared) return;
  client.on(RoomEvent.Timeline, (event, room, isHistory) => {
    const { body, msgtype } = event.getContent();
    const isText = event.getType() === EventType.RoomMessage && msgtype === "m.text" && typeof body === "string";
    if (!room || isHistory || !isText || event.getSender() === client.getUserId()) return;
    const text = answer(body, room);
    if (text) client.sendNotice(room.roomId, text).catch(console.error);
  });
  console.log(`Ready as ${client.getUserId()}`);
});

await client.startClient();
