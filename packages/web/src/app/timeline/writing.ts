import { MAX_FILE_BYTES, type SendFileOptions } from "@covey/groups";
import { isChatMessage } from "@covey/groups/chat";
import { EventStatus, RelationType, type Room } from "@covey/sync";
import { amendLogin, currentLogin } from "../account/logins.js";
import type { Entry } from "../rooms/entries.js";
import { readFile } from "../ui/media.js";
import { confirm, toastError } from "../ui/overlays.js";

/** Asks before the first write to a room that is not encrypted. */
export async function mayWrite({ kind, room, name }: Entry): Promise<boolean> {
  const agreed = currentLogin()?.plainRooms ?? [];
  if (kind !== "plain" || agreed.includes(room.roomId)) return true;
  const text = `${name} is an ordinary Matrix room. Every homeserver in it can read what you send.`;
  if (!(await confirm("Send without encryption?", text, "Send anyway"))) return false;
  amendLogin({ plainRooms: [...agreed, room.roomId] });
  return true;
}

/** A failed reaction or vote would go on showing as made, and has no place of its own to offer a retry. */
function discardFailedMarks(room: Room): void {
  const failed = room.timeline.filter(({ status }) => status === EventStatus.NOT_SENT);
  for (const event of failed) {
    if (!isChatMessage(event) && !event.isRelation(RelationType.Replace)) room.client.cancelPendingEvent(event);
  }
}

/** Runs something that sends, if the user agrees to, and shows its failure. */
export function write(entry: Entry, send: () => Promise<unknown>): void {
  mayWrite(entry)
    .then((isAllowed) => isAllowed && send())
    .catch((error) => {
      discardFailedMarks(entry.room);
      if (error?.name !== "AbortError") toastError(error);
    });
}

export async function sendFile({ room, group }: Entry, file: File, options: SendFileOptions): Promise<unknown> {
  const { name, type, size } = file;
  const data = await readFile(file, MAX_FILE_BYTES);
  if (group) return group.sendFile({ data, name, type: type || undefined }, options);
  const { threadId = null, replyTo, onProgress } = options;
  const { content_uri: url } = await room.client.uploadContent(file, {
    progressHandler: ({ loaded }) => onProgress?.(loaded / size),
  });
  return room.client.sendMessage(room.roomId, threadId, {
    msgtype: type.startsWith("image/") ? "m.image" : "m.file",
    body: name,
    url,
    info: { mimetype: type, size },
    ...(replyTo && { "m.relates_to": { "m.in_reply_to": { event_id: replyTo } } }),
  });
}
