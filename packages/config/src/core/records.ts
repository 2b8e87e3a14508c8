// The steps that every config of records shares.
import type { Core, CoreFunctions } from "@covey/core";
import { handleOf } from "./handle.js";
import type { Memory } from "./memory.js";
import type { Layout } from "./struct.js";

/** Has the core fill the struct at `out`, and returns whether it did. */
export type Fill = (core: Core, config: number, out: number, memory: Memory) => number;

/** The names of the core's functions that take no more than these. */
type Taking<Args extends unknown[]> = {
  [Name in keyof CoreFunctions]: CoreFunctions[Name] extends (...args: Args) => number ? Name : never;
}[keyof CoreFunctions];

export type IdOperation = Taking<[config: number, id: number, argument: number]>;

/** `name` is what an error calls the ID. */
export const fillById =
  (getter: Taking<[config: number, out: number, id: number]>, id: string, name: string): Fill =>
  (core, config, out, memory) =>
    core[getter](config, out, memory.putTrimmed(id, name));

/** Erases or changes a record, and returns whether it was there. */
export function changeById(owner: object, operation: IdOperation, id: string, name: string, argument = 0): boolean {
  return (
    handleOf(owner).call((core, config, memory) => core[operation](config, memory.putTrimmed(id, name), argument)) !== 0
  );
}

export function getRecord<T extends object>(owner: object, layout: Layout<T>, fill: Fill): T | undefined {
  return handleOf(owner).call((core, config, memory) =>
    readIf(memory, layout, (out) => fill(core, config, out, memory)),
  );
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
    try {
      for (let record; (record = memory.scope(() => read(core, iterator, memory))); advance(iterator))
        records.push(record);
    } finally {
      core[`${prefix}_iterator_free`](iterator);
    }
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
