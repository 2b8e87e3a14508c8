import type { MatrixEvent, Room } from "@covey/sync";
import { attachmentOf, type SealedFile } from "../attachments.js";
import { MESSAGE_ID_PREFIX } from "../wire/message.js";
import { ENCRYPTED_EVENT } from "../wire/names.js";
import { type ChatPoll, POLL_START, readPoll } from "./polls.js";
import { relatedTo, textOf } from "./related.js";

/** One reaction to a message, and who made it. */
export interface Reaction {
  key: string;
  senders: string[];
}

/** What a message says of its attachment. None of it is checked against the file. */
export interface ChatFile {
  name: string;
  type: string;
  size?: number;
  /** In a sealed group: for `groups.download`. */
  sealed?: SealedFile;
  /** In an ordinary room: its `mxc://` URL. */
  url?: string;
}

/** A message with its edits, reactions and votes applied. Every string is its sender's, so show it as text. */
export interface ChatMessage {
  id: string;
  sender: string;
  senderName: string;
  /** Milliseconds since 1970. In a sealed group this is the time that the sender signed. */
  ts: number;
  /** `unreadable` is a Megolm message that this client has no key for. */
  kind: "text" | "emote" | "file" | "poll" | "deleted" | "unreadable";
  body: string;
  /** The sender's HTML form of `body`, not sanitised. */
  html?: string;
  edited: boolean;
  reactions: Reaction[];
  replyTo?: string;
  threadRoot?: string;
  file?: ChatFile;
  poll?: ChatPoll;
}

const MESSAGE_TYPES = new Set(["m.room.message", "m.sticker", POLL_START, ENCRYPTED_EVENT]);
/** The last moment that a `Date` can hold. */
const MAX_TIME = 8.64e15;

/** Whether an event has a place of its own in a chat, unlike an edit, a reaction or a change of state. */
export function isChatMessage(event: MatrixEvent): boolean {
  const isAmendment = ["m.replace", "m.annotation", "m.reference"].includes(event.getRelation()?.rel_type ?? "");
  return MESSAGE_TYPES.has(event.getType()) && !event.isState() && !isAmendment;
}

function readFile(event: MatrixEvent): ChatFile | undefined {
  const content = event.getContent();
  const sealed = attachmentOf(content);
  // In a sealed group, fetching a plain URL would tell the server what the message holds.
  const url = event.getId()!.startsWith(MESSAGE_ID_PREFIX) ? undefined : textOf(content.url);
  if (!sealed && !url?.startsWith("mxc://")) return undefined;
  const { mimetype, size } = content.info ?? {};
  return {
    name: textOf(content.filename) || textOf(content.body) || "file",
    type: textOf(mimetype) ?? "application/octet-stream",
    size: Number.isSafeInteger(size) && size >= 0 ? size : undefined,
    ...(sealed ? { sealed } : { url }),
  };
}

function readReactions(room: Room, event: MatrixEvent): Reaction[] {
  const byKey = new Map<string, Set<string>>();
  for (const reaction of relatedTo(room, event, "m.annotation", ["m.reaction"])) {
    const key = textOf(reaction.getRelation()?.key);
    if (key) byKey.set(key, (byKey.get(key) ?? new Set<string>()).add(reaction.getSender()!));
  }
  return Array.from(byKey, ([key, senders]) => ({ key, senders: [...senders] }));
}

/** Reads an event for which {@link isChatMessage} holds. */
export function readMessage(room: Room, event: MatrixEvent): ChatMessage {
  const sender = event.getSender() ?? "";
  const senderName = room.getMember(sender)?.name ?? sender;
  const ts = Math.max(0, Math.min(event.getTs() || 0, MAX_TIME));
  const bare = { id: event.getId()!, sender, senderName, ts, body: "", edited: false, reactions: [] };
  if (event.isRedacted()) return { ...bare, kind: "deleted" };
  if (event.getType() === ENCRYPTED_EVENT) return { ...bare, kind: "unreadable" };

  const content = event.getContent();
  const relation = event.getOriginalContent()["m.relates_to"];
  const [file, poll] = [readFile(event), readPoll(room, event)];
  const body = poll?.question ?? textOf(content.body) ?? "";
  return {
    ...bare,
    kind: poll ? "poll" : file ? "file" : content.msgtype === "m.emote" ? "emote" : "text",
    body: body === file?.name ? "" : body,
    html: content.format === "org.matrix.custom.html" ? textOf(content.formatted_body) : undefined,
    edited: event.replacingEventId() !== undefined,
    reactions: readReactions(room, event),
    replyTo: relation?.is_falling_back ? undefined : textOf(relation?.["m.in_reply_to"]?.event_id),
    threadRoot: relation?.rel_type === "m.thread" ? textOf(relation.event_id) : undefined,
    file,
    poll,
  };
}
