import { basename } from "node:path";
import { decodeText, MAX_FILE_BYTES } from "@covey/groups";
import { editMessage, readMessage, sendText, startPoll, toggleReaction, vote as castVote } from "@covey/groups/chat";
import type { ISendEventResponse, MatrixEvent, Room } from "@covey/sync";
import mime from "mime/lite";
import { CliError, EXIT } from "../errors.js";
import { readInput } from "../files.js";
import { findGroup, findMessage, roomOf, shortId } from "../lookup.js";
import type { Session } from "../session.js";
import { print } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { inert } from "../terminal/text.js";

/** A message's limit, twice over for UTF-16. */
const MAX_TEXT_BYTES = 2_000_000;
const KEY_PATIENCE_MS = 60_000;

export interface SendOptions {
  file?: string;
  replyTo?: string;
  thread?: string;
}

/** A send waits for an admin to change the key after a removal, and no admin may be online. */
async function awaitSent(sending: Promise<ISendEventResponse>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    const message =
      "The message is still waiting, for the homeserver or for an admin's new key. It is kept, and goes out with a later command";
    timer = setTimeout(() => reject(new CliError(message, EXIT.unreachable)), KEY_PATIENCE_MS).unref();
  });
  const { event_id } = await withProgress("Sending", () => Promise.race([sending, late])).finally(() =>
    clearTimeout(timer),
  );
  print(`Sent ${shortId(event_id)}.`);
}

async function locate(session: Session, group: string, message: string): Promise<[Room, MatrixEvent]> {
  const room = roomOf(findGroup(session, group));
  return [room, await findMessage(room, message)];
}

export async function send(
  session: Session,
  typed: string,
  given: string | undefined,
  options: SendOptions,
): Promise<void> {
  const group = findGroup(session, typed);
  const room = roomOf(group);
  const text =
    given === "-"
      ? decodeText(await readInput("-", MAX_TEXT_BYTES))
          .replaceAll("\r\n", "\n")
          .trimEnd()
      : given;
  const replyTo = options.replyTo && (await findMessage(room, options.replyTo)).getId();
  const inThread = options.thread ? await findMessage(room, options.thread) : undefined;
  const threadRoot = inThread && (readMessage(room, inThread).threadRoot ?? inThread.getId());
  if (options.file === undefined) {
    if (!text?.trim()) throw new CliError("There is nothing to send. Give some text, or --file PATH", EXIT.usage);
    return awaitSent(sendText(room, text, { replyTo, threadRoot }));
  }
  const name = basename(options.file);
  const file = { name, type: mime.getType(name) ?? undefined, data: await readInput(options.file, MAX_FILE_BYTES) };
  const { event_id } = await withProgress(`Encrypting ${name}`, (progress) =>
    group.sendFile(file, {
      caption: text,
      threadId: threadRoot,
      onProgress: (done) => progress.update(`Uploading ${name}`, done),
    }),
  );
  print(`Sent ${shortId(event_id)}.`);
}

export async function edit(session: Session, group: string, message: string, text: string): Promise<void> {
  await awaitSent(editMessage(...(await locate(session, group, message)), text));
}

export async function react(session: Session, group: string, message: string, key: string): Promise<void> {
  const isAdded = await toggleReaction(...(await locate(session, group, message)), key.trim());
  print(`${isAdded ? "Added" : "Took back"} ${inert(key)}.`);
}

export async function deleteMessage(session: Session, group: string, message: string): Promise<void> {
  const [room, event] = await locate(session, group, message);
  if (event.getSender() !== room.myUserId && !findGroup(session, group).isAdmin) {
    throw new CliError("Only its author or an admin can delete a message");
  }
  await session.client.redactEvent(room.roomId, event.getId()!);
  print(`Deleted ${shortId(event.getId()!)}.`);
}

export async function poll(session: Session, group: string, question: string, answers: string[]): Promise<void> {
  await awaitSent(startPoll(roomOf(findGroup(session, group)), question, answers));
}

export async function vote(session: Session, group: string, message: string, number: string): Promise<void> {
  const [room, event] = await locate(session, group, message);
  const { id, poll } = readMessage(room, event);
  if (!poll) throw new CliError(`${message} is not a poll`, EXIT.usage);
  const answer = poll.answers[Number(number) - 1];
  if (!answer) throw new CliError(`Give an answer's number, from 1 to ${poll.answers.length}`, EXIT.usage);
  await awaitSent(castVote(room, id, answer.id));
}
