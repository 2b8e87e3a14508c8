import type { ISendEventResponse, MatrixEvent, Room } from "@covey/sync";
import { SealedError } from "../errors.js";
import { relatedTo, textOf } from "./related.js";

/** One of a poll's answers, and who chose it. */
export interface PollAnswer {
  id: string;
  text: string;
  voters: string[];
}

/** A poll as it stands. Each member's latest vote counts. */
export interface ChatPoll {
  question: string;
  answers: PollAnswer[];
  ended: boolean;
}

// Other clients send and expect these names from the proposal.
export const POLL_START = "org.matrix.msc3381.poll.start";
const POLL_RESPONSE = "org.matrix.msc3381.poll.response";
const POLL_END = "org.matrix.msc3381.poll.end";
const TEXT = "org.matrix.msc1767.text";
const MAX_ANSWERS = 20;

export function readPoll(room: Room, event: MatrixEvent): ChatPoll | undefined {
  const start = event.getContent()[POLL_START];
  if (event.getType() !== POLL_START || !Array.isArray(start?.answers)) return undefined;
  const ends = relatedTo(room, event, "m.reference", [POLL_END]).filter((end) => end.getSender() === event.getSender());
  const endTs = Math.min(...ends.map((end) => end.getTs()));
  const votes = relatedTo(room, event, "m.reference", [POLL_RESPONSE])
    .filter((response) => response.getTs() <= endTs)
    .sort((a, b) => a.getTs() - b.getTs());
  const choices = new Map(votes.map((cast) => [cast.getSender()!, cast.getContent()[POLL_RESPONSE]?.answers?.[0]]));
  const answers = (start.answers as Record<string, unknown>[]).slice(0, MAX_ANSWERS).flatMap((answer) => {
    const [id, text] = [textOf(answer?.id), textOf(answer?.[TEXT])];
    if (id === undefined || text === undefined) return [];
    return { id, text, voters: [...choices].filter(([, choice]) => choice === id).map(([userId]) => userId) };
  });
  return { question: textOf(start.question?.[TEXT]) ?? "", answers, ended: ends.length > 0 };
}

/** Asks a question with 2 to 20 answers. */
export async function startPoll(room: Room, question: string, answers: string[]): Promise<ISendEventResponse> {
  if (answers.length < 2 || answers.length > MAX_ANSWERS) {
    throw new SealedError("bad-input", `A poll needs 2 to ${MAX_ANSWERS} answers, not ${answers.length}`);
  }
  return room.client.sendEvent(room.roomId, POLL_START, {
    [TEXT]: [question, ...answers.map((answer, index) => `${index + 1}. ${answer}`)].join("\n"),
    [POLL_START]: {
      kind: "org.matrix.msc3381.poll.disclosed",
      max_selections: 1,
      question: { [TEXT]: question },
      answers: answers.map((answer, index) => ({ id: String(index + 1), [TEXT]: answer })),
    },
  });
}

/** Casts a vote, in place of any earlier one. */
export function vote(room: Room, pollId: string, answerId: string): Promise<ISendEventResponse> {
  return room.client.sendEvent(room.roomId, POLL_RESPONSE, {
    [POLL_RESPONSE]: { answers: [answerId] },
    "m.relates_to": { rel_type: "m.reference", event_id: pollId },
  });
}
