import type { Group } from "@covey/groups";
import { isChatMessage } from "@covey/groups/chat";
import { type MatrixEvent, NotificationCountType, type Room } from "@covey/sync";
import type { Session } from "../session.js";

/** A room as the app shows it. */
export interface Entry {
  room: Room;
  name: string;
  /** `megolm` rooms are encrypted for other Matrix apps, and this one cannot read them. */
  kind: "sealed" | "megolm" | "plain";
  group?: Group;
  isInvitation: boolean;
  unread: number;
  latest?: MatrixEvent;
}

export const KIND_LABELS = { sealed: "Sealed", megolm: "Megolm room", plain: "Not encrypted" };

export function entryOf({ client, groups }: Session, roomId: string): Entry | undefined {
  const room = client.getRoom(roomId);
  const group = groups.get(roomId);
  const membership = room?.getMyMembership();
  const isInvitation = membership === "invite";
  // A group that the user was put out of stays, so that they can see why and read what they had.
  const isShown = isInvitation || (group ? group.status !== "left" : membership === "join");
  if (!room || !isShown) return undefined;
  return {
    room,
    name: room.name,
    kind: groups.isSealed(roomId) ? "sealed" : client.isRoomEncrypted(roomId) ? "megolm" : "plain",
    group,
    isInvitation,
    unread: isInvitation ? 0 : (group?.unreadCount ?? room.getUnreadNotificationCount(NotificationCountType.Total)),
    latest: room.getLiveTimeline().getEvents().findLast(isChatMessage),
  };
}

/** Invitations first, and then by the latest message. */
export function listEntries(session: Session): Entry[] {
  const rank = ({ isInvitation, latest, room }: Entry): number =>
    isInvitation ? Number.MAX_VALUE : (latest?.getTs() ?? room.getLastActiveTimestamp());
  const entries = session.client.getRooms().flatMap(({ roomId }) => entryOf(session, roomId) ?? []);
  return entries.sort((a, b) => rank(b) - rank(a));
}

/** Why the user cannot write here, if they cannot. */
export function whyReadOnly({ kind, group, room }: Entry): string | undefined {
  if (kind === "megolm") return "This room is encrypted with Megolm, which this app does not read or write.";
  if (kind === "plain") return room.maySendMessage() ? undefined : "You do not have permission to write in this room.";
  if (!group)
    return "This is a sealed group, and you have accepted no invitation to it. Ask one of its admins for one.";
  if (group.status === "removed") return "You were removed from this group. Nothing sent since then can be read.";
  return group.status === "destroyed" ? "An admin has destroyed this group." : undefined;
}
