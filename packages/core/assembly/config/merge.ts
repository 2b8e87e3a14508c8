import { Bytes } from "../base/bytes";
import { sortedBy } from "../base/sort";
import { hash32 } from "../crypto/blake2b";
import { Config, Option, State } from "./config";
import { resolveConflict } from "./conflict";
import { Dict } from "./dict";
import { Candidate, Intake } from "./intake";
import { LAG, MAX_SEQNO, Message } from "./message";
import { emptyDict } from "./value";

/** Returns the hashes of the messages that were valid, used or not. */
export function merge(config: Config, hashes: Bytes[], stored: Bytes[]): Bytes[] | null {
  if (!config.requireKey()) return null;
  const intake = new Intake(config);
  for (let i = 0; i < stored.length; i++) if (!intake.take(hashes[i], stored[i])) return null;
  if (intake.candidates.length) decide(config, intake.candidates);
  config.partSets.assign(intake.partSets.encode());
  if (intake.partSets.changed) config.needsDump = true;
  return intake.accepted;
}

/** The held message, as it would be pushed: changes compete whether or not the server has them. */
function ownCandidate(config: Config): Candidate | null {
  if (config.held.seqno == 0 && config.state != State.Dirty) return null;
  const message = config.held.snapshot();
  // An admin's dump that was loaded without the signing key cannot vouch for itself, and gives way to anything.
  if (config.isReadOnly && !message.signature.length && !(config.options & Option.SoundMerge)) return null;
  message.hash = hash32(config.serialise(message));
  return new Candidate(message, config.current.keys());
}

/** Those that no other candidate includes or has left too far behind, highest ID first. */
function survivorsOf(candidates: Candidate[]): Candidate[] {
  const sorted = sortedBy<Candidate>(candidates.slice(), (a, b) => b.message.id.compare(a.message.id));
  const covered = new Dict(), survivors = new Array<Candidate>(), top = sorted[0].message.seqno;
  for (let i = 0; i < sorted.length && sorted[i].message.seqno > top - LAG; i++) {
    const message = sorted[i].message, id = message.id;
    if (!covered.get(id)) survivors.push(sorted[i]);
    covered.set(id, id);
    for (let j = 0; j < message.lags.length; j++) covered.set(message.lags[j].id, id);
  }
  return survivors;
}

function decide(config: Config, candidates: Candidate[]): void {
  const own = ownCandidate(config), wasDirty = config.state == State.Dirty;
  // Of two copies the first stays, and a stored copy is worth more than one that has no hash yet.
  if (own && own.storageHashes.length) candidates.unshift(own);
  else if (own) candidates.push(own);
  const survivors = survivorsOf(candidates);
  const winner = survivors.length == 1 || config.isReadOnly || survivors[0].message.seqno == MAX_SEQNO
    ? survivors[0]
    : null;

  if (!winner) {
    const rivals = new Array<Message>(), sound = (config.options & Option.SoundMerge) != 0;
    for (let i = 0; i < survivors.length; i++) rivals.push(survivors[i].message);
    const merged = resolveConflict(rivals, sound);
    // From a clean state libsession lists all the data as new, and only the same diff gives the same bytes.
    config.held.holdOpen(merged, wasDirty || sound ? merged.data : emptyDict());
    config.enter(State.Dirty);
  } else if (winner != own && (wasDirty || winner.message.seqno != config.held.seqno)) {
    config.adopt(winner.message, winner.storageHashes);
  }

  for (let i = 0; i < candidates.length; i++) {
    const hashes = candidates[i].storageHashes;
    for (let j = 0; j < hashes.length; j++) {
      if (hashes[j].length && !config.current.has(hashes[j]) && !isStoredAs(winner, hashes[j])) {
        config.obsolete.add(hashes[j]);
      }
    }
  }
}

function isStoredAs(candidate: Candidate | null, hash: Bytes): bool {
  if (!candidate) return false;
  for (let i = 0; i < candidate.storageHashes.length; i++) if (candidate.storageHashes[i].equals(hash)) return true;
  return false;
}
