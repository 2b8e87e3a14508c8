// The dump of a group's keys: { "A": [[generation, hashes…]…], "L": key list, "P": pending rekey }.
import { Bytes, prefixOf, prefixedWith } from "../base/bytes";
import { Char } from "../base/chars";
import { Fault, fail } from "../base/failure";
import { sortedBy } from "../base/sort";
import { Writer } from "../base/writer";
import { MAX_STRINGS, Reader } from "../codec/bencode-reader";
import { writeIntegerAfter, writeString, writeStringAfter } from "../codec/bencode-writer";
import { MAX_KEYS } from "../config/key-list";
import { KEY_BYTES } from "../crypto/aead";
import { ENTRY_BYTES, GroupKeys, entryAt, writeEntry } from "./keys";

/** [{ "g": generation, "k": key, "t": timestamp }…], which supplements carry too. */
export function writeKeyList(out: Writer, keys: GroupKeys): void {
  out.byte(Char.L);
  for (let i = 0; i < keys.count; i++) {
    const entry = keys.entry(i);
    writeIntegerAfter(out, "d1:g", entry.generation);
    writeStringAfter(out, "1:k", new Bytes(entry.key, KEY_BYTES));
    writeIntegerAfter(out, "1:t", entry.timestamp);
    out.byte(Char.E);
  }
  out.byte(Char.E);
}

/** Returns entries, side by side. */
export function readKeyList(reader: Reader): Bytes {
  const entries = new Writer();
  for (reader.enterList(); reader.hasItem(); reader.leaveDict()) {
    reader.enterDict();
    const generation = reader.require("g").integer(), key = reader.require("k").fixedString(KEY_BYTES);
    writeEntry(entries, generation, reader.require("t").integer(), key.start);
    if (entries.length > MAX_KEYS * ENTRY_BYTES) reader.fail();
  }
  reader.leave();
  return entries.written;
}

export function dumpKeys(keys: GroupKeys): Bytes {
  const out = new Writer(), active = keys.active;
  out.ascii("d1:Al");
  for (let i = 0; i < active.size; ) {
    const generation = prefixOf(active.keyAt(i));
    writeIntegerAfter(out, "l", generation);
    while (i < active.size && prefixOf(active.keyAt(i)) == generation) writeString(out, active.keyAt(i++).from(8));
    out.byte(Char.E);
  }
  out.ascii("e1:L");
  writeKeyList(out, keys);
  if (keys.pendingKey.length) {
    writeStringAfter(out, "1:Pd1:c", keys.pendingMessage.view);
    writeIntegerAfter(out, "1:g", keys.pendingGeneration);
    writeStringAfter(out, "1:k", keys.pendingKey.view);
    out.byte(Char.E);
  }
  out.byte(Char.E);
  return out.written;
}

/** Into a new object, which is of no use if this fails. */
export function loadKeysDump(keys: GroupKeys, dumped: Bytes): bool {
  const reader = new Reader(dumped), active = new Array<Bytes>();
  reader.enterDict();
  for (reader.require("A").enterList(); reader.hasItem(); reader.leave()) {
    reader.enterList();
    const generation = reader.integer();
    while (reader.hasItem() && active.length < MAX_STRINGS) active.push(prefixedWith(generation, reader.string()));
  }
  reader.leave();
  keys.active.addAll(sortedBy<Bytes>(active, (a, b) => a.compare(b)));
  const entries = readKeyList(reader.require("L"));
  keys.entries.assign(entries);
  for (let i = 1; i < keys.count; i++) {
    if (entryAt(entries.start, i - 1).compare(entryAt(entries.start, i)) >= 0) reader.fail();
  }
  if (reader.seek("P")) {
    reader.enterDict();
    keys.pendingMessage.assign(reader.require("c").string());
    keys.pendingGeneration = reader.require("g").integer();
    const key = reader.require("k").fixedString(KEY_BYTES);
    if (keys.pendingMessage.length) keys.pendingKey.assign(key);
    reader.leaveDict();
  }
  reader.leaveDict();
  return !reader.failed || fail("The dump is damaged, or is not that of a group's keys", Fault.InvalidDump);
}
