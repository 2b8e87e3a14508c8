import type { GroupState } from "../group/group-state.js";
import type { Plaintext } from "../wire/message.js";
import type { Position, Positions } from "./positions.js";

/** A message whose signature holds. */
export interface Signed {
  sessionId: string;
  /** The key that opened it. */
  key: Uint8Array;
  message: Plaintext;
}

export type Verdict = "show" | "wait" | "drop";

/** Any holder of a key can write, so the roster and the removals decide whose message counts. */
export function judgeAuthor(state: GroupState, positions: Positions, signed: Signed, at: Position): Verdict {
  const { sessionId, key, message } = signed;
  const removals = state.ledger.of(sessionId);
  const author = state.roster.get(sessionId) ?? removals[0];
  if (!author) return "wait";
  if (author.userId !== message.sender) return "drop";
  for (const removal of removals) {
    if (message.ts <= removal.ts && positions.isBefore(at, removal)) continue;
    // Only someone who was invited back is given a key that honours their removal.
    if (!state.keyring.honours(key, removal.id)) return "drop";
    if (!state.ledger.isLifted(removal)) return "wait";
  }
  return "show";
}

export function isAdmin(state: GroupState, sessionId: string): boolean {
  return state.roster.get(sessionId)?.admin === true || state.ledger.of(sessionId).some(({ admin }) => admin);
}
