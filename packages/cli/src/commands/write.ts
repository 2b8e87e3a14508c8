import { basename } from "node:path";
import { decodeText, type Group, MAX_FILE_BYTES, type SendFileOptions } from "@covey/groups";
import { editMessage, readMessage, sendText, startPoll, toggleReaction, vote as castVote } from "@covey/groups/chat";
import type { ISendEventResponse, MatrixEvent, Room } from "@covey/sync";
import { defer } from "@covey/sync/support";
import mime from "mime/lite";
import { CliError, EXIT } from "../errors.js";
import { readInput } from "../files.js";
import { findGroup, findMessage, roomOf, shortId } from "../lookup.js";
import { patiently } from "../patience.js";
import type { Session } from "../session.js";
import { print } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { inert } from "../terminal/text.js";

/** A message's limit, twice over for UTF-16. */
const MAX_TEXT_BYTES = 2_000_000;

interface SendOptions {
  file?: string;
  replyTo?: string;
  thread?: string;
}

const deliver = <T>(sending: Promise<T>): Promise<T> => withProgress("Sending", () => patiently(sending));

async function awaitSent(sending: Promise<ISendEventResponse>): Promise<void> {
  print(`Sent ${shortId((await deliver(sending)).event_id)}.`);
}

async function sendFile(group: Group, path: string, options: SendFileOptions): Promise<void> {
  const name = basename(path);
  const file = { name, type: mime.getType(name) ?? undefined, data: await readInput(path, MAX_FILE_BYTES) };
  const uploaded = defer();
  const { sending } = await withProgress(`Encrypting ${name}`, async (progress) => {
    const onProgress = (done: number): void =>
      done < 1 ? progress.update(`Uploading ${name}`, done) : uploaded.resolve();
    const sending = group.sendFile(file, { ...options, onProgress });
    // An upload takes as long as it takes. Only the message that follows it can be stuck.
    await Promise.race([sending, uploaded.promise]);
    return { sending };
  });
  await awaitSent(sending);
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
  if (options.file !== undefined)
    return sendFile(group, options.file, { caption: text, threadId: threadRoot, replyTo });
  if (!text?.trim()) throw new CliError("There is nothing to send. Give some text, or --file PATH", EXIT.usage);
  await awaitSent(sendText(room, text, { replyTo, threadRoot }));
}

export async function edit(session: Session, group: string, message: string, text: string): Promise<void> {
  if (!text.trim()) throw new CliError("The new text is empty. To take a message back: covey delete", EXIT.usage);
  await awaitSent(editMessage(...(await locate(session, group, message)), text));
}

export async function react(session: Session, group: string, message: string, key: string): Promise<void> {
  if (!key.trim()) throw new CliError("The reaction is empty. Give an emoji, such as 👍", EXIT.usage);
  const isAdded = await deliver(toggleReaction(...(await locate(session, group, message)), key.trim()));
  print(`${isAdded ? "Added" : "Took back"} ${inert(key)}.`);
}

export async function deleteMessage(session: Session, group: string, message: string): Promise<void> {
  const [room, event] = await locate(session, group, message);
  if (event.getSender() !== room.myUserId && !findGroup(session, group).isAdmin) {
    throw new CliError("Only its author or an admin can delete a message");
  }
  await deliver(session.client.redactEvent(room.roomId, event.getId()!));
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
