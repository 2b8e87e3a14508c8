// The steps that every config of records shares.
import type { Core } from "@covey/core";
import { checkBytes, checkString, wrongType } from "./check.js";
import { handleOf } from "./handle.js";
import type { Memory } from "./memory.js";
import type { Layout } from "./struct.js";
import { decodeText, encodeText } from "./text.js";

/** Has the core fill the struct at `out`, and returns whether it did. */
export type Fill = (core: Core, config: number, out: number, memory: Memory) => number;

export function getRecord<T extends object>(owner: object, layout: Layout<T>, fill: Fill): T | undefined {
  return handleOf(owner).call((core, config, memory) => {
    const out = memory.reserve(layout.size);
    return fill(core, config, out, memory) ? layout.read(memory, out) : undefined;
  });
}

/** Changes the struct that `fill` gives, so that whatever `changes` leaves out keeps its very bytes. */
export function setRecord<T extends object>(
  owner: object,
  layout: Layout<T>,
  changes: Partial<T>,
  fill: Fill,
  store: (core: Core, config: number, struct: number) => unknown,
): void {
  handleOf(owner).call((core, config, memory) => {
    const struct = memory.reserve(layout.size);
    memory.check(fill(core, config, struct, memory));
    layout.patch(memory, struct, changes);
    store(core, config, struct);
  });
}

export function checkRecord<T>(record: T, name: string): T {
  if (typeof record !== "object" || !record) throw wrongType(name, "an object", record);
  return record;
}

type Prefix = "contacts" | "groups_members" | "convo_info_volatile" | "user_groups";

/** Every record that an iterator gives. `read` returns `undefined` at the end. */
export function listRecords<T>(
  owner: object,
  prefix: Prefix,
  begin: (core: Core, config: number) => number,
  read: (core: Core, iterator: number, memory: Memory) => T | undefined,
): T[] {
  return handleOf(owner).call((core, config, memory) => {
    const [iterator, advance, records] = [begin(core, config), core[`${prefix}_iterator_advance`], [] as T[]];
    for (let record; (record = memory.scope(() => read(core, iterator, memory))); advance(iterator))
      records.push(record);
    core[`${prefix}_iterator_free`](iterator);
    return records;
  });
}

/** Reads the struct that `fill` writes, if it writes one. */
export function readIf<T extends object>(
  memory: Memory,
  layout: Layout<T>,
  fill: (out: number) => unknown,
): T | undefined {
  const out = memory.reserve(layout.size);
  return fill(out) ? layout.read(memory, out) : undefined;
}

function getField(owner: object, id: string, name: string): Uint8Array | undefined {
  return handleOf(owner).call((core, config, memory) => {
    const [idAt, nameAt] = [memory.putTrimmed(id, "id"), memory.putText(name, "key")];
    return memory.take((out, length) => core.covey_record_get_field(config, idAt, nameAt, out, length));
  });
}

function setField(owner: object, id: string, name: string, head: string, body: Uint8Array = new Uint8Array()): void {
  handleOf(owner).call((core, config, memory) => {
    const value = memory.reserve(head.length + body.length);
    memory.bytes.set(encodeText(head), value);
    memory.bytes.set(body, value + head.length);
    core.covey_record_set_field(
      config,
      memory.putTrimmed(id, "id"),
      memory.putText(name, "key"),
      value,
      head.length + body.length,
    );
  });
}

function extraKey(key: string): string {
  if (checkString(key, "key").length < 2)
    throw new RangeError("key must have two or more characters: Session's own have one");
  return key;
}

const [NINE, COLON] = [0x39, 0x3a];

export function getExtra(owner: object, id: string, key: string): Uint8Array | undefined {
  const encoded = getField(owner, id, extraKey(key));
  return encoded && encoded[0] <= NINE ? encoded.slice(encoded.indexOf(COLON) + 1) : undefined;
}

export function setExtra(owner: object, id: string, key: string, value: Uint8Array | undefined): void {
  setField(owner, id, extraKey(key), value === undefined ? "" : `${checkBytes(value, "value").length}:`, value);
}

/** The integer that a field holds, or those of its set. */
export function getIntegers(owner: object, id: string, name: string): number[] {
  const encoded = getField(owner, id, name);
  const integers = encoded && /^l?((?:i-?\d+e)*)/.exec(decodeText(encoded))![1];
  return integers?.match(/-?\d+/g)?.map(Number) ?? [];
}

export function setPositive(owner: object, id: string, name: string, value: bigint): void {
  setField(owner, id, name, value > 0 ? `i${value}e` : "");
}

export function setIntegers(owner: object, id: string, name: string, values: number[]): void {
  const items = [...new Set(values)].sort((a, b) => a - b).map((value) => `i${value}e`);
  setField(owner, id, name, items.length > 0 ? `l${items.join("")}e` : "");
}
