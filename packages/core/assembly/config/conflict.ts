// Resolves rival messages: starts from the highest one's data, and replays every diff that any of them carries, in
// order of ID. Each device that sees the same rivals gets the same data.
import { Bytes, compareVartime } from "../base/bytes";
import { Char } from "../base/chars";
import { sortedBy } from "../base/sort";
import { DictCursor, asString, itemsOf } from "../codec/bencode-cursor";
import { Dict } from "./dict";
import { Lag, Message } from "./message";
import { Form, formOf, pruned } from "./value";

/** A diff, and the data that its new values are taken from. */
@final class Step {
  constructor(readonly lag: Lag, readonly source: Dict) {}
}

/** `rivals` are in descending order of ID. */
export function resolveConflict(rivals: Message[], sound: bool): Message {
  const offered = new Array<Step>();
  for (let i = 0; i < rivals.length; i++) {
    const rival = rivals[i], source = new Dict(rival.data);
    offered.push(new Step(new Lag(rival.id, rival.diff), source));
    for (let j = 0; j < rival.lags.length; j++) offered.push(new Step(rival.lags[j], source));
  }
  // The sort is stable, so that of several offers of one diff the highest rival's comes first.
  const steps = sortedBy<Step>(offered, (a, b) => a.lag.id.compare(b.lag.id));
  const merged = new Message(rivals[0].seqno + 1), data = new Dict(rivals[0].data);
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    if (i && step.lag.id.equals(steps[i - 1].lag.id)) continue;
    apply(data, step.lag.diff, step.source, sound);
    merged.lags.push(step.lag);
  }
  merged.data = pruned(data.encode(rivals[0].data.length + 1024));
  return merged;
}

function apply(data: Dict, diff: Bytes, source: Dict, sound: bool): void {
  for (const entry = new DictCursor(diff); entry.next(); ) {
    const key = entry.key, change = entry.value, form = formOf(change), value = source.get(key);
    if (sound && !value && form == Form.Dict) eraseNamedRecords(data, key, change);
    else if (formOf(value) != form) data.set(key, null);
    else if (form == Form.Scalar) data.set(key, asString(change)!.length ? null : value);
    else if (form == Form.Dict) {
      // Most of a replay sets records to what they already are.
      if (data.holds(key, value!) && onlySetsScalars(change, value!)) continue;
      const isRestored = sound && !data.get(key), target = data.open(key, form), origin = source.open(key, form);
      if (isRestored && holdsRecords(origin)) copyPlainFields(target, origin);
      apply(target, change, origin, sound);
    } else {
      const set = data.open(key, form), lists = itemsOf(change), added = itemsOf(lists[0]), removed = itemsOf(lists[1]);
      for (let i = 0; i < added.length; i++) set.set(added[i], added[i]);
      for (let i = 0; i < removed.length; i++) set.set(removed[i], null);
    }
  }
}

/** Whether a diff does no more than set scalars that the record has. */
function onlySetsScalars(diff: Bytes, record: Bytes): bool {
  const field = new DictCursor(record);
  for (const entry = new DictCursor(diff); entry.next(); ) {
    if (load<u8>(entry.valueStart) != Char.Zero) return false;
    do if (!field.next()) return false;
    while (compareVartime(field.keyStart, field.keyLength, entry.keyStart, entry.keyLength));
    if (formOf(field.value) != Form.Scalar) return false;
  }
  return true;
}

/**
 * For a dict that the source no longer has. If it held records, only those that the diff names go, so that a rival's
 * stay. If it was a record itself, it goes whole.
 */
function eraseNamedRecords(parent: Dict, key: Bytes, diff: Bytes): void {
  if (formOf(parent.get(key)) != Form.Dict) return parent.set(key, null);
  const dict = parent.open(key, Form.Dict);
  let namesRecords = false;
  for (const entry = new DictCursor(diff); entry.next(); ) {
    if (formOf(entry.value) != Form.Dict) continue;
    namesRecords = true;
    eraseNamedRecords(dict, entry.key, entry.value);
  }
  if (!namesRecords || !holdsRecords(dict)) parent.set(key, null);
}

function holdsRecords(dict: Dict): bool {
  for (let i = 0; i < dict.size; i++) if (formOf(dict.valueAt(i)) == Form.Dict) return true;
  return false;
}

/** A dict of records that comes back needs its own fields again, such as the key of a community's server. */
function copyPlainFields(target: Dict, origin: Dict): void {
  for (let i = 0; i < origin.size; i++) {
    if (formOf(origin.valueAt(i)) != Form.Dict) target.set(origin.keyAt(i), origin.valueAt(i));
  }
}
