import type { ChatMessage } from "@covey/groups/chat";
import { shortId } from "./lookup.js";
import { color } from "./terminal/output.js";
import { count, inert, inertLines } from "./terminal/text.js";

const PALETTE = [color.cyan, color.green, color.magenta, color.yellow, color.blue];

/** Local time, as 2030-01-31 09:05. */
const formatTime = (ts: number): string =>
  new Date(ts).toLocaleString("sv-SE", { dateStyle: "short", timeStyle: "short" });

/** A name is whatever its owner says, so the Matrix ID goes with it. */
function formatPerson(userId: string, name: string): string {
  const paint = PALETTE[[...userId].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % PALETTE.length];
  const isPlain = userId.startsWith(`@${name}:`) || name.includes(userId);
  return paint(inert(userId)) + (isPlain ? "" : ` (${inert(name)})`);
}

function formatBody({ kind, body, file, poll }: ChatMessage): string {
  if (kind === "deleted" || kind === "unreadable") return color.dim(`(${kind})`);
  const parts = [inertLines(kind === "emote" ? `* ${body}` : body)];
  if (file)
    parts.push(color.dim(`[${inert(file.name)}${file.size === undefined ? "" : `, ${count(file.size, "byte")}`}]`));
  const answers = poll?.answers.map(
    ({ text, voters }, index) => `\n    ${index + 1}. ${inert(text)} ${color.dim(`(${count(voters.length, "vote")})`)}`,
  );
  return parts.filter(Boolean).join(" ") + (answers?.join("") ?? "");
}

export function formatMessage(message: ChatMessage): string {
  const { id, ts, sender, senderName, threadRoot, replyTo, edited, reactions } = message;
  const marks = [
    threadRoot && `in thread ${shortId(threadRoot)}`,
    replyTo && `reply to ${shortId(replyTo)}`,
    edited && "edited",
    ...reactions.map(({ key, senders }) => `${inert(key)} ${senders.length}`),
  ].filter(Boolean);
  const tail = marks.length > 0 ? color.dim(` (${marks.join(", ")})`) : "";
  return `${color.dim(`${shortId(id)}  ${formatTime(ts)}`)}  ${formatPerson(sender, senderName)}: ${formatBody(message)}${tail}`;
}

/** A message for `--json` and for exports, without its attachment's key. */
export function toRecord({ file, ...message }: ChatMessage): object {
  return {
    ...message,
    time: new Date(message.ts).toISOString(),
    file: file && { name: file.name, type: file.type, size: file.size },
  };
}
