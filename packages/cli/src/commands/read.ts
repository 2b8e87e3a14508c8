import { writeFile } from "node:fs/promises";
import { clearLine, createInterface, cursorTo, moveCursor } from "node:readline";
import type { Group } from "@covey/groups";
import { type ChatMessage, isChatMessage, readMessage, sendText } from "@covey/groups/chat";
import { ClientEvent, type MatrixEvent, type Room, RoomEvent, SyncState } from "@covey/sync";
import { isTransient } from "@covey/sync/support";
import { CliError, EXIT, explain } from "../errors.js";
import { safeFileName } from "../files.js";
import { findGroup, findMessage, loadHistory, messagesIn, roomOf } from "../lookup.js";
import type { Session } from "../session.js";
import { color, note, print, printJson, warn } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { inert, inertJson } from "../terminal/text.js";
import { formatMessage, toRecord } from "../transcript.js";

export interface ReadOptions {
  limit: number;
  all?: boolean;
  follow?: boolean;
  json?: boolean;
}

const CHAT_BACKLOG = 20;

async function recentMessages(session: Session, group: Group, limit: number): Promise<ChatMessage[]> {
  const room = roomOf(group);
  await loadHistory(room, ({ length }) => length >= limit, Math.min(limit + 20, 500)).catch((error) => {
    if (session.isOnline || !isTransient(error)) throw error;
  });
  if (group.status === "removed") note("You were removed from this group. Nothing sent since then can be read.");
  if (group.status === "destroyed") note("This group has been destroyed.");
  await group.markRead();
  return messagesIn(room)
    .slice(-limit)
    .map((event) => readMessage(room, event));
}

/** Calls `show` with each message that arrives, or changes, until the signal aborts or the account is out. */
function follow(
  { client, groups }: Session,
  group: Group,
  signal: AbortSignal,
  show: (message: ChatMessage) => void,
): Promise<void> {
  const room = roomOf(group);
  const known = new Set(
    room
      .getLiveTimeline()
      .getEvents()
      .map((event) => event.getId()),
  );
  const changed = new Set<string>();
  let hasGap = false;

  const noteEvent = (event: MatrixEvent, _room?: Room, isOlder?: boolean): void => {
    const id = isChatMessage(event) ? event.getId() : event.getAssociatedId();
    if (id && event.status === null && !isOlder && !known.has(event.getId())) changed.add(id);
  };
  const showChanges = async (): Promise<void> => {
    if (hasGap) {
      hasGap = false;
      const all = await loadHistory(room, (messages) => messages.some((event) => known.has(event.getId())), 100);
      const missed = all.slice(all.findLastIndex((event) => known.has(event.getId())) + 1);
      changed.clear();
      for (const event of missed) changed.add(event.getId()!);
    }
    for (const id of changed) {
      const event = room.findEventById(id);
      if (event && isChatMessage(event)) show(readMessage(room, event));
      known.add(id);
    }
    changed.clear();
    await group.markRead();
  };

  return new Promise((resolve, reject) => {
    let showing = Promise.resolve();
    room.on(RoomEvent.Timeline, noteEvent);
    room.on(RoomEvent.LocalEchoUpdated, (event) => noteEvent(event));
    room.on(RoomEvent.TimelineReset, () => (hasGap = true));
    groups.on("group", (which) => {
      if (which !== group) return;
      showing = showing.then(showChanges).then(
        () =>
          void (
            ["active", "joining"].includes(group.status) ||
            reject(new CliError(`You are no longer in this group (${group.status})`))
          ),
        (error) => (isTransient(error) ? void (hasGap = true) : reject(error)),
      );
    });
    client.on(ClientEvent.Sync, (state, previous, data) => {
      const failure = data?.error && explain(data.error);
      if (failure && failure.exitCode !== EXIT.unreachable) reject(failure);
      else if (state === SyncState.Error && previous !== SyncState.Error)
        warn("The homeserver is not answering. Still trying");
    });
    signal.addEventListener("abort", () => resolve());
  });
}

function untilInterrupted(): AbortController {
  const ending = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => ending.abort());
  return ending;
}

export async function read(session: Session, typed: string, options: ReadOptions): Promise<void> {
  const group = findGroup(session, typed);
  const messages = await recentMessages(session, group, options.all ? Infinity : options.limit);
  if (options.json && !options.follow) return printJson(messages.map(toRecord));
  const show = (message: ChatMessage): void =>
    print(options.json ? inertJson(toRecord(message)) : formatMessage(message));
  messages.forEach(show);
  if (options.follow) await follow(session, group, untilInterrupted().signal, show);
  else if (messages.length === 0) note("No messages yet.");
}

export async function chat(session: Session, typed: string): Promise<void> {
  const group = findGroup(session, typed);
  const { stdin, stdout } = process;
  const terminal = Boolean(stdin.isTTY && stdout.isTTY);
  print(`${color.bold(inert(group.name))} ${color.dim("Enter sends. Ctrl-D or /quit ends.")}`);
  for (const message of await recentMessages(session, group, CHAT_BACKLOG)) print(formatMessage(message));

  const ending = untilInterrupted();
  const input = createInterface({ input: stdin, output: terminal ? stdout : undefined, terminal, prompt: "> " });
  const printAbove = (text: string): void => {
    if (terminal) {
      cursorTo(stdout, 0);
      clearLine(stdout, 0);
    }
    print(text);
    if (terminal && !ending.signal.aborted) input.prompt(true);
  };
  let sending: Promise<unknown> = Promise.resolve();
  input.on("line", (line) => {
    if (line.trim() === "/quit") return input.close();
    // The message comes back as a line of the transcript.
    if (terminal) moveCursor(stdout, 0, -1);
    input.prompt();
    if (line.trim())
      sending = sendText(roomOf(group), line).catch((error) =>
        printAbove(color.red(`Not sent: ${inert(explain(error).message)}`)),
      );
  });
  input.on("SIGINT", () => ending.abort());
  input.on("close", () => void sending.then(() => ending.abort()));
  input.prompt();
  try {
    await follow(session, group, ending.signal, (message) => printAbove(formatMessage(message)));
  } finally {
    input.close();
    if (terminal) print();
  }
}

export async function download(session: Session, group: string, message: string, path?: string): Promise<void> {
  const room = roomOf(findGroup(session, group));
  const { file } = readMessage(room, await findMessage(room, message));
  if (!file?.sealed) throw new CliError(`${message} has no attachment`, EXIT.usage);
  const data = await withProgress(`Downloading ${file.name}`, () => session.groups.download(file.sealed!));
  const target = path ?? safeFileName(file.name);
  // The sender chose the name, so it never replaces a file.
  await writeFile(target, data, { flag: path ? "w" : "wx" });
  print(`Saved ${inert(target)}.`);
}
