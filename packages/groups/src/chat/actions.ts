import type { ISendEventResponse, MatrixEvent, Room } from "@covey/sync";
import { SealedError } from "../errors.js";
import { relatedTo, replyingTo } from "./related.js";

/** Where a message goes. */
export interface TextOptions {
  /** The ID of the message that it answers. */
  replyTo?: string;
  /** The ID of its thread's first message. */
  threadRoot?: string;
}

/** Sends text. One that starts with `/me ` is an action. */
export function sendText(
  room: Room,
  text: string,
  { replyTo, threadRoot }: TextOptions = {},
): Promise<ISendEventResponse> {
  const content = text.startsWith("/me ")
    ? { msgtype: "m.emote", body: text.slice(4) }
    : { msgtype: "m.text", body: text };
  return room.client.sendMessage(room.roomId, threadRoot ?? null, { ...content, ...replyingTo(replyTo) });
}

/** Replaces the text of one of the user's own messages. */
export async function editMessage(room: Room, event: MatrixEvent, body: string): Promise<ISendEventResponse> {
  if (event.getSender() !== room.myUserId) throw new SealedError("refused", "You can edit only your own messages");
  // Readers would ignore the edit.
  if (event.isRedacted()) throw new SealedError("refused", "That message is deleted, and cannot be edited");
  if (event.getType() !== "m.room.message") throw new SealedError("refused", "A poll or a sticker cannot be edited");
  const { format, formatted_body, "m.relates_to": relation, ...kept } = event.getContent();
  return room.client.sendMessage(room.roomId, {
    msgtype: "m.text",
    body: `* ${body}`,
    "m.new_content": { ...kept, body },
    "m.relates_to": { rel_type: "m.replace", event_id: event.getId() },
  });
}

/** Adds the user's reaction, or takes it back if it is there. Resolves to whether it is there now. */
export async function toggleReaction(room: Room, event: MatrixEvent, key: string): Promise<boolean> {
  const { client, roomId, myUserId } = room;
  const own = relatedTo(room, event, "m.annotation", ["m.reaction"]).filter(
    (reaction) => reaction.getSender() === myUserId && reaction.getRelation()?.key === key,
  );
  for (const reaction of own) await client.redactEvent(roomId, reaction.getId()!);
  if (own.length > 0) return false;
  await client.sendEvent(roomId, "m.reaction", {
    "m.relates_to": { rel_type: "m.annotation", event_id: event.getId(), key },
  });
  return true;
}
