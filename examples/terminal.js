// A chat client for the terminal. Type /help to see its commands.
import { createInterface } from "node:readline";
import { ClientEvent, EventType, KnownMembership, RoomEvent, SyncState } from "@covey/sync";
import { logIn } from "./log-in.js";

const client = await logIn();
/** @type {import("@covey/sync").Room | undefined} */
let current;

/** Others choose names and messages, so their control characters must not reach the terminal. @param {string} line */
const print = (line) => console.log(line.replace(/\p{Cc}/gu, " "));

/** @param {import("@covey/sync").MatrixEvent} event */
function show(event) {
  if (event.getType() === EventType.RoomMessage)
    print(`<${event.sender?.name}> ${event.getContent().body ?? "(deleted)"}`);
}

function openRoom() {
  if (!current) throw new Error("Open a room first, with /open NUMBER");
  return current;
}

const rooms = () => client.getRooms().sort((a, b) => a.name.localeCompare(b.name));

/** @type {Record<string, (argument: string) => unknown>} */
const commands = {
  help: () => print("/rooms, /open NUMBER, /more, /members, /invite USER, /quit. Anything else is sent."),
  rooms: () => rooms().forEach((room, index) => print(`${index + 1}. ${room.name} (${room.getMyMembership()})`)),
  async open(number) {
    const room = rooms()[Number(number) - 1];
    if (!room) throw new Error(`There is no room ${number}`);
    if (room.getMyMembership() === KnownMembership.Invite) await client.joinRoom(room.roomId);
    current = room;
    print(`== ${room.name}`);
    room.getLiveTimeline().getEvents().forEach(show);
  },
  async more() {
    const room = await client.scrollback(openRoom());
    print(`== ${room.name}`);
    room.getLiveTimeline().getEvents().forEach(show);
  },
  members: () =>
    print(
      openRoom()
        .getJoinedMembers()
        .map((member) => member.name)
        .sort()
        .join(", "),
    ),
  invite: (userId) => client.invite(openRoom().roomId, userId),
};

client.on(RoomEvent.Timeline, (event, room, isHistory) => {
  if (room === current && !isHistory) show(event);
});
const prepared = new Promise((resolve) =>
  client.on(ClientEvent.Sync, (state) => state === SyncState.Prepared && resolve(state)),
);
await client.startClient({ initialSyncLimit: 3 });
await prepared;
commands.rooms("");

for await (const line of createInterface(process.stdin)) {
  const [, name, argument] = /^\/(\w+)\s*(.*)/.exec(line.trim()) ?? [];
  if (name === "quit") break;
  try {
    if (name) await commands[Object.hasOwn(commands, name) ? name : "help"](argument);
    else if (line.trim()) await client.sendTextMessage(openRoom().roomId, line);
  } catch (error) {
    print(`! ${error instanceof Error ? error.message : error}`);
  }
}
await client.logout(true);
// Standard input is still open, and on matrix-js-sdk so are some timers.
process.exit(0);
