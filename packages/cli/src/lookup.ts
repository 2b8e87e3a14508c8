import type { Group } from "@covey/groups";
import { isChatMessage } from "@covey/groups/chat";
import type { MatrixEvent, Room } from "@covey/sync";
import { CliError, EXIT } from "./errors.js";
import type { Session } from "./session.js";
import { withProgress } from "./terminal/progress.js";
import { count } from "./terminal/text.js";

const PAGE_SIZE = 500;

const fold = (text: string): string => text.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();

/** What `read` shows of a message's ID: letters and digits, so that it cannot be taken for a flag. */
export const shortId = (id: string): string =>
  id
    .replace(/^\$sealed-|[^a-z0-9]/gi, "")
    .slice(0, 7)
    .toLowerCase();

/** The one item that a name or a room ID means, if any. */
export function pick<T extends { roomId: string; name: string }>(items: T[], typed: string): T | undefined {
  const byId = items.find(({ roomId }) => roomId === typed.trim());
  const named = items.filter(({ name }) => fold(name) === fold(typed));
  if (byId || named.length <= 1) return byId ?? named[0];
  const ids = named.map(({ roomId }) => `\n'${roomId}'`).join("");
  throw new CliError(`More than one group is called "${typed}". Use a room ID:${ids}`, EXIT.usage);
}

export function findGroup({ groups }: Session, typed: string): Group {
  const current = groups.list().filter(({ status }) => status === "active" || status === "joining");
  const group = pick(current, typed) ?? pick(groups.list(), typed);
  if (group) return group;
  if (pick(groups.invitations, typed))
    throw new CliError(`You are only invited to "${typed}". Accept first: covey accept GROUP`);
  throw new CliError(`You have no group called "${typed}". See: covey list`);
}

export function roomOf(group: Group): Room {
  if (group.room) return group.room;
  throw new CliError(`The homeserver has not yet sent the room of "${group.name}". Try again`, EXIT.unreachable);
}

export const messagesIn = (room: Room): MatrixEvent[] =>
  room
    .getLiveTimeline()
    .getEvents()
    .filter((event) => event.status === null && isChatMessage(event));

/** Pages back until there is enough, or no more. */
export function loadHistory(
  room: Room,
  isEnough: (messages: MatrixEvent[]) => boolean,
  pageSize = PAGE_SIZE,
): Promise<MatrixEvent[]> {
  return withProgress("Reading history", async (progress) => {
    const created = room.currentState.getStateEvents("m.room.create", "")?.getTs() ?? 0;
    for (let hasMore = true; ;) {
      const messages = messagesIn(room);
      if (!hasMore || isEnough(messages)) return messages;
      const fraction = messages[0] && Math.max(0, (Date.now() - messages[0].getTs()) / (Date.now() - created));
      progress.update(`Reading history: ${count(messages.length, "message")}`, fraction);
      hasMore = await room.client.paginateEventTimeline(room.getLiveTimeline(), { backwards: true, limit: pageSize });
    }
  });
}

export async function findMessage(room: Room, typed: string): Promise<MatrixEvent> {
  const isMeant = (event: MatrixEvent): boolean =>
    event.getId() === typed.trim() || shortId(event.getId()!) === fold(typed);
  const found = (await loadHistory(room, (messages) => messages.some(isMeant))).findLast(isMeant);
  if (found) return found;
  throw new CliError(`This group has no message ${typed}. IDs are the first column of: covey read GROUP`);
}
