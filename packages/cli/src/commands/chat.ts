import { clearLine, createInterface, cursorTo, moveCursor } from "node:readline";
import { sendText } from "@covey/groups/chat";
import { SyncState } from "@covey/sync";
import { explain } from "../errors.js";
import { follow, recentMessages } from "../feed.js";
import { findGroup, roomOf } from "../lookup.js";
import { patiently } from "../patience.js";
import type { Session } from "../session.js";
import { untilInterrupted } from "../terminal/interrupt.js";
import { color, print, warn } from "../terminal/output.js";
import { count, inert } from "../terminal/text.js";
import { formatMessage } from "../transcript.js";

const CHAT_BACKLOG = 20;

/** Waits for the last lines to go out, unless the homeserver is away or one of them is stuck. */
async function drain({ client }: Session, unsent: Set<Promise<unknown>>): Promise<void> {
  if (client.getSyncState() === SyncState.Syncing) for (const sending of unsent) await patiently(sending);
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
  const unsent = new Set<Promise<unknown>>();
  input.on("line", (line) => {
    if (line.trim() === "/quit") return input.close();
    // The message comes back as a line of the transcript.
    if (terminal) moveCursor(stdout, 0, -1);
    input.prompt();
    if (!line.trim()) return;
    const sending = sendText(roomOf(group), line)
      .catch((error) => ending.signal.aborted || printAbove(color.red(`Not sent: ${inert(explain(error).message)}`)))
      .finally(() => unsent.delete(sending));
    unsent.add(sending);
  });
  const end = (): void => ending.abort();
  input.on("SIGINT", end);
  input.on("close", () => void drain(session, unsent).then(end, end));
  input.prompt();
  try {
    await follow(session, group, ending.signal, (message) => printAbove(formatMessage(message)));
  } finally {
    input.close();
    if (terminal) print();
  }
  if (unsent.size > 0)
    warn(`${count(unsent.size, "message")} did not go out yet. The next covey chat sends what is kept`);
}
