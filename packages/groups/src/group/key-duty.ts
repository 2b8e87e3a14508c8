import { KEYS_EVENT } from "../wire/names.js";
import { type GroupRecord, makeRecord, readerTag } from "../wire/record.js";
import type { GroupState } from "./group-state.js";
import { keyIdOf } from "./keyring.js";
import type { RosterEntry } from "./roster.js";

/** A supplement holds every key once for each reader. This keeps one under a megabyte. */
const MAX_SUPPLEMENT_KEYS = 10_000;

const tagsOf = (people: RosterEntry[]): string[] => people.map(({ sessionId }) => readerTag(sessionId));

/** A supplement would hand over the older keys too, so someone who is not owed them needs a new key instead. */
function needsRekey(state: GroupState): boolean {
  const current = state.currentKey;
  const newcomers = state.members.filter(({ admin, history }) => !admin && !history);
  return !current || state.keyring.lacking(newcomers, [current]).length > 0;
}

/** New admins count too: they have to read the roster before they can find the group's seed in it. */
function owedKeys(state: GroupState): RosterEntry[] {
  const owed = state.members.filter(({ admin, history }) => admin || history);
  return state.keyring.lacking(owed, state.keyring.held);
}

export const hasKeyDuty = (state: GroupState): boolean => needsRekey(state) || owedKeys(state).length > 0;

/** The next key record that an admin owes the group, if any. */
export function nextKeyRecord(state: GroupState): GroupRecord | undefined {
  const { keys, keyring, ledger } = state;
  // Whoever gets a key learns whom it shuts out, and so cannot be tricked into passing it to them.
  const known = { removals: ledger.removals, lifted: ledger.lifted };
  if (needsRekey(state)) {
    // Without randomness this could be the very key that another admin made, and that a removed member holds.
    const message = keys.rekey({ randomize: true });
    const facts = {
      keyIds: [keyIdOf(keys.keys[0])],
      readers: tagsOf(state.members),
      generation: keyring.nextGeneration,
    };
    return makeRecord(KEYS_EVENT, { ...facts, ...known }, { keys: [message] });
  }
  const keyIds = keyring.held.map(({ id }) => id);
  const readers = owedKeys(state).slice(0, Math.ceil(MAX_SUPPLEMENT_KEYS / keyIds.length));
  if (readers.length === 0) return undefined;
  const message = keys.supplement(readers.map(({ sessionId }) => sessionId));
  return makeRecord(KEYS_EVENT, { keyIds, readers: tagsOf(readers), ...known }, { keys: [message] });
}
