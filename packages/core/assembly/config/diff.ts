// A diff names what changed, and not the new values: "" for a scalar that was set, "-" for one that was removed,
// [added, removed] for a set, and a diff for a dict.
import { Bytes, compareVartime } from "../base/bytes";
import { Char } from "../base/chars";
import { Writer } from "../base/writer";
import { DictCursor, itemsOf } from "../codec/bencode-cursor";
import { Form, compareScalars, emptyDict, formOf } from "./value";

/** Both dicts must be pruned. */
export function diff(before: Bytes, after: Bytes): Bytes {
  const out = new Writer();
  writeDictDiff(out, before, after);
  return out.written;
}

function writeDictDiff(out: Writer, before: Bytes, after: Bytes): void {
  const old = new DictCursor(before), now = new DictCursor(after);
  let hasOld = old.next(), hasNow = now.next();
  out.byte(Char.D);
  while (hasOld || hasNow) {
    const order = !hasOld ? 1 : !hasNow ? -1 : compareVartime(old.keyStart, old.keyLength, now.keyStart, now.keyLength);
    if (order || compareVartime(old.valueStart, old.valueLength, now.valueStart, now.valueLength)) {
      const entry = order < 0 ? old : now;
      out.copy(entry.entryStart, i32(entry.valueStart - entry.entryStart));
      writeChange(out, order > 0 ? null : old.value, order < 0 ? null : now.value);
    }
    if (order <= 0) hasOld = old.next();
    if (order >= 0) hasNow = now.next();
  }
  out.byte(Char.E);
}

function writeChange(out: Writer, before: Bytes | null, after: Bytes | null): void {
  const form = formOf(after ? after : before);
  if (formOf(before) != form) before = null;
  if (form == Form.Scalar) out.ascii(after ? "0:" : "1:-");
  else if (form == Form.Dict) writeDictDiff(out, before ? before : emptyDict(), after ? after : emptyDict());
  else {
    const old = itemsOf(before), now = itemsOf(after);
    out.byte(Char.L);
    writeSetWithout(out, now, old);
    writeSetWithout(out, old, now);
    out.byte(Char.E);
  }
}

function writeSetWithout(out: Writer, items: Bytes[], others: Bytes[]): void {
  out.byte(Char.L);
  for (let i = 0, j = 0; i < items.length; i++) {
    while (j < others.length && compareScalars(others[j], items[i]) < 0) j++;
    if (j == others.length || !others[j].equals(items[i])) out.raw(items[i]);
  }
  out.byte(Char.E);
}
