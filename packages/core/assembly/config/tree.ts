import { ByteMap } from "../base/byte-map";
import { Bytes, OwnedBytes } from "../base/bytes";
import { Char } from "../base/chars";
import { release } from "../base/heap";
import { Writer } from "../base/writer";
import { DictCursor, isDict } from "../codec/bencode-cursor";
import { writeString } from "../codec/bencode-writer";
import { Dict } from "./dict";
import { emptyDict, pruned } from "./value";

/**
 * A config's data between calls. The root stays encoded, but for the dicts of records that a schema has asked for:
 * each of those moves into a table, where one record is found and replaced without touching the rest.
 */
@unmanaged @final export class Tree {
  readonly root: OwnedBytes = new OwnedBytes();
  /** From a root key to the address of its table. */
  private tables: ByteMap = new ByteMap();
  /** An emptied record stays visible until the data is next encoded. */
  private needsPruning: bool = false;

  load(data: Bytes): void {
    this.root.assign(data);
    // Each is unlisted before it is freed, so that the tree can still be freed if memory runs out between two.
    while (this.tables.size) {
      const last = this.tableAt(this.tables.size - 1);
      this.tables.deleteAt(this.tables.size - 1);
      last.destroy();
    }
    this.needsPruning = false;
  }

  /** For reading. It is good until the tree is next loaded or encoded. */
  table(name: Bytes): ByteMap {
    const index = this.tables.find(name);
    if (index >= 0) return this.tableAt(index);
    const table = new ByteMap(), address = Bytes.zeroed(4), records = new Dict(this.root.view).get(name);
    store<usize>(address.start, changetype<usize>(table));
    this.tables.set(name, address);
    if (records && isDict(records)) {
      const start = records.start;
      table.load(records);
      for (const entry = new DictCursor(records); entry.next(); ) {
        table.adopt(i32(entry.keyStart - start), entry.keyLength, i32(entry.valueStart - start), entry.valueLength);
      }
      this.dropFromRoot(name);
    }
    return table;
  }

  /** Null erases. Neither the key nor the record may be a view of this tree. */
  put(name: Bytes, key: Bytes, record: Bytes | null): void {
    const table = this.table(name);
    if (!record) {
      table.delete(key);
      return;
    }
    // The root may hold a value of another form under this name.
    if (!table.size) this.dropFromRoot(name);
    table.set(key, record);
    if (record.equals(emptyDict()) || pruned(record).length != record.length) this.needsPruning = true;
  }

  /** A pruned copy. */
  encode(): Bytes {
    const root = new Dict(this.root.view);
    let size = this.root.length;
    for (let i = 0; i < this.tables.size; i++) {
      if (!this.tableAt(i).size) continue;
      const records = encodeTable(this.tableAt(i));
      root.set(this.tables.keyAt(i), records);
      size += records.length + 16;
    }
    if (!this.needsPruning) return root.encode(size);
    const data = pruned(root.encode(size));
    this.load(data);
    return data;
  }

  destroy(): void {
    this.load(Bytes.empty());
    this.root.destroy();
    this.tables.destroy();
    release(changetype<usize>(this));
  }

  private tableAt(index: i32): ByteMap {
    return changetype<ByteMap>(load<usize>(this.tables.valueAt(index).start));
  }

  private dropFromRoot(name: Bytes): void {
    const root = new Dict(this.root.view);
    root.set(name, null);
    if (root.changed) this.root.assign(root.encode());
  }
}

function encodeTable(table: ByteMap): Bytes {
  const out = new Writer(table.contentBytes + table.size * 4 + 2);
  out.byte(Char.D);
  for (let i = 0; i < table.size; i++) {
    writeString(out, table.keyAt(i));
    out.raw(table.valueAt(i));
  }
  out.byte(Char.E);
  return out.written;
}
