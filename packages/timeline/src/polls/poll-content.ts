import type { MatrixEvent } from "../event/matrix-event.js";
import { asString, isRecord, recordsIn } from "../json.js";
import type { IContent } from "../wire.js";

const UNSTABLE = "org.matrix.msc3381.poll";
const MAX_ANSWERS = 20;

/** @internal Each event type under its unstable and its stable name. */
export const POLL_TYPES = {
  start: [`${UNSTABLE}.start`, "m.poll.start"],
  response: [`${UNSTABLE}.response`, "m.poll.response"],
  end: [`${UNSTABLE}.end`, "m.poll.end"],
};

/** What a poll asks. */
export interface PollStart {
  question: { text: string };
  /** At most 20. */
  answers: { id: string; text: string }[];
  maxSelections: number;
  /** Whether votes show before the poll ends. An unknown kind counts as undisclosed. */
  kind: { name: string; altName: string; matches(kind: string): boolean };
  rawKind: string | undefined;
}

/** Whether an event starts, answers or ends a poll. */
export function isPollEvent(event: MatrixEvent): boolean {
  const type = event.getType();
  return Object.values(POLL_TYPES).some((names) => names.includes(type));
}

function textOf(block: unknown): string | undefined {
  if (!isRecord(block)) return undefined;
  const text =
    block["m.text"] ??
    block["org.matrix.msc1767.text"] ??
    block["m.message"] ??
    block["org.matrix.msc1767.message"] ??
    block.body;
  const plain = recordsIn<IContent>(text).find(({ mimetype }) => !mimetype || mimetype === "text/plain");
  return asString(text) ?? asString(plain?.body);
}

/** @internal Undefined unless there is a question and at least one answer. */
export function readPollStart(content: IContent): PollStart | undefined {
  const poll: unknown = content[POLL_TYPES.start[0]] ?? content["m.poll.start"] ?? content["m.poll"];
  if (!isRecord(poll)) return undefined;
  const question = textOf(poll.question);
  const answers = recordsIn<IContent>(poll.answers)
    .slice(0, MAX_ANSWERS)
    .flatMap((answer) => {
      const [id, text] = [asString(answer.id ?? answer["m.id"]), textOf(answer)];
      return id && text !== undefined ? [{ id, text }] : [];
    });
  if (question === undefined || answers.length === 0) return undefined;
  const rawKind = asString(poll.kind);
  const suffix = rawKind?.endsWith(".disclosed") ? "disclosed" : "undisclosed";
  const [name, altName] = [`${UNSTABLE}.${suffix}`, `m.poll.${suffix}`];
  return {
    question: { text: question },
    answers,
    maxSelections: Number.isSafeInteger(poll.max_selections) && poll.max_selections > 0 ? poll.max_selections : 1,
    kind: { name, altName, matches: (kind) => kind === name || kind === altName },
    rawKind,
  };
}
