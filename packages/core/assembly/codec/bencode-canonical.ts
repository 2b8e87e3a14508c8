import { markArena, rewindArena } from "../base/arena";
import { Bytes } from "../base/bytes";
import { Char } from "../base/chars";
import { sortedBy } from "../base/sort";
import { Writer } from "../base/writer";
import { Reader } from "./bencode-reader";
import { writeInteger, writeString } from "./bencode-writer";

@final class Entry {
  constructor(readonly key: Bytes, readonly value: Bytes) {}
}

/** Valid bencode as a writer would make it: shortest numbers, and sorted keys of which the first of a kind stays. */
export function canonical(encoded: Bytes): Bytes {
  // The result is never longer, so the writer does not grow while the arena is marked.
  const out = new Writer(encoded.length), mark = markArena();
  writeCanonical(out, new Reader(encoded));
  rewindArena(mark);
  return out.written;
}

function writeCanonical(out: Writer, reader: Reader): void {
  const kind = reader.peek();
  if (kind == Char.D) writeDict(out, reader);
  else if (kind == Char.L) {
    reader.enterList();
    out.byte(Char.L);
    while (reader.hasItem()) writeCanonical(out, reader);
    reader.leave();
    out.byte(Char.E);
  } else if (kind != Char.I) writeString(out, reader.string());
  else if (load<u8>(reader.position, 1) == Char.Minus) writeInteger(out, reader.integer());
  else {
    out.byte(Char.I);
    out.decimal(u64(reader.integer(true)));
    out.byte(Char.E);
  }
}

function writeDict(out: Writer, reader: Reader): void {
  const found = new Array<Entry>();
  reader.enterDict();
  while (reader.hasItem()) {
    const key = reader.string();
    found.push(new Entry(key, reader.value()));
  }
  reader.leave();
  const entries = sortedBy<Entry>(found, (a, b) => a.key.compare(b.key));
  out.byte(Char.D);
  for (let i = 0; i < entries.length; i++) {
    if (i && entries[i].key.equals(entries[i - 1].key)) continue;
    writeString(out, entries[i].key);
    writeCanonical(out, new Reader(entries[i].value));
  }
  out.byte(Char.E);
}
