import type { ChatMessage } from "@covey/groups/chat";
import type { MatrixEvent, Room } from "@covey/sync";
import type { Entry } from "../rooms/entries.js";

/** A message in a line, for previews and quotes. */
export function summarize({ kind, body, file }: ChatMessage): string {
  if (kind === "deleted") return "Message deleted";
  if (kind === "unreadable") return "Encrypted message";
  return (body || file?.name || "").slice(0, 200);
}

/** The line that a change of state gets in the timeline, if it gets one. */
export function describeState(room: Room, event: MatrixEvent): string | undefined {
  if (!event.isState()) return undefined;
  const nameOf = (userId = ""): string => room.getMember(userId)?.name ?? userId;
  const [actor, subject] = [nameOf(event.getSender()), nameOf(event.getStateKey())];
  if (event.getType() === "m.room.create") return `The beginning of ${room.name}`;
  const [before, now] = [event.getPrevContent().membership, event.getContent().membership];
  if (event.getType() !== "m.room.member" || before === now) return undefined;
  if (now === "join") return `${subject} joined`;
  if (now === "invite") return `${actor} invited ${subject}`;
  if (now === "ban") return `${actor} banned ${subject}`;
  if (now !== "leave") return undefined;
  if (event.getSender() !== event.getStateKey()) return `${actor} removed ${subject}`;
  return before === "invite" ? `${subject} declined` : `${subject} left`;
}

/** In a sealed group only the roster takes a key away, whatever the homeserver says of who was removed or has left. */
export function stillHoldsKey({ group }: Entry, event: MatrixEvent): boolean {
  const userId = event.getStateKey() ?? "";
  const isExit = event.getType() === "m.room.member" && ["leave", "ban"].includes(event.getContent().membership!);
  if (!isExit || group?.status !== "active") return false;
  return group.members.some((member) => member.userId === userId && member.presence === "absent");
}

export function formatDay(ts: number): string {
  const day = new Date(ts).toDateString();
  if (day === new Date().toDateString()) return "Today";
  if (day === new Date(Date.now() - 86_400_000).toDateString()) return "Yesterday";
  return new Date(ts).toLocaleDateString(undefined, { dateStyle: "long" });
}
