import type { ChatMessage } from "@covey/groups/chat";
import { follow, recentMessages } from "../feed.js";
import { findGroup } from "../lookup.js";
import type { Session } from "../session.js";
import { untilInterrupted } from "../terminal/interrupt.js";
import { note, print, printJson } from "../terminal/output.js";
import { inertJson } from "../terminal/text.js";
import { formatMessage, toRecord } from "../transcript.js";

interface ReadOptions {
  limit: number;
  all?: boolean;
  follow?: boolean;
  json?: boolean;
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
