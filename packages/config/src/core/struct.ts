// Records cross into the core as the structs of covey.h. A layout says where each property lies and how it is coded.
import { checkBytes, checkFlag, checkInteger, checkLong, checkObject, checkString } from "./check.js";
import type { Memory } from "./memory.js";
import { encodeText, encodeTextInto } from "./text.js";

export interface Field<T> {
  /** Whether `undefined` is one of its values. */
  optional?: true;
  read(memory: Memory, struct: number): T;
  write(memory: Memory, struct: number, value: T, name: string): void;
}

/** A property that takes no room in the struct. */
export const constant = <T extends string>(value: T): Field<T> => ({ read: () => value, write() {} });

export const flag = (offset: number): Field<boolean> => ({
  read: (memory, struct) => memory.bytes[struct + offset] !== 0,
  write: (memory, struct, value, name) => memory.view.setUint8(struct + offset, checkFlag(value, name)),
});

export const int = (offset: number): Field<number> => ({
  read: (memory, struct) => memory.view.getInt32(struct + offset, true),
  write: (memory, struct, value, name) => memory.view.setInt32(struct + offset, checkInteger(value, name), true),
});

export const long = (offset: number): Field<number> => ({
  read: (memory, struct) => Number(memory.view.getBigInt64(struct + offset, true)),
  write: (memory, struct, value, name) => memory.view.setBigInt64(struct + offset, checkLong(value, name), true),
});

export const text = (offset: number, limit: number): Field<string> => ({
  read: (memory, struct) => (memory.bytes[struct + offset] ? memory.text(struct + offset) : ""),
  write(memory, struct, value, name) {
    const target = memory.bytes.subarray(struct + offset, struct + offset + limit).fill(0);
    if (encodeTextInto(checkString(value, name), target) >= 0) return;
    throw new RangeError(`${name} must be at most ${limit} bytes of UTF-8, not ${encodeText(value).length}`);
  },
});

export const bytes = (offset: number, length: number): Field<Uint8Array> => ({
  read: (memory, struct) => memory.copy(struct + offset, length),
  write: (memory, struct, value, name) => memory.bytes.set(checkBytes(value, name, length), struct + offset),
});

/** A C enum whose values count from 0. A number with no name reads as `other`, and writing that leaves it alone. */
export const choice = <T extends string>(offset: number, names: readonly T[], other?: T): Field<T> => ({
  read: (memory, struct) => names[memory.view.getInt32(struct + offset, true)] ?? other,
  write(memory, struct, value, name) {
    if (names.includes(value)) memory.view.setInt32(struct + offset, names.indexOf(value), true);
    else if (value !== other) throw new RangeError(`${name} must be one of ${names.join(", ")}, not ${String(value)}`);
  },
});

/** A value behind a `have_` flag. */
export const optional = <T>(flagOffset: number, field: Field<T>): Field<T | undefined> => ({
  optional: true,
  read: (memory, struct) => (memory.bytes[struct + flagOffset] ? field.read(memory, struct) : undefined),
  write(memory, struct, value, name) {
    memory.bytes[struct + flagOffset] = Number(value !== undefined);
    if (value !== undefined) field.write(memory, struct, value, name);
  },
});

type Fields<T> = { [Key in keyof T]: Field<T[Key]> };

/** An object whose properties are all required. */
export const nested = <T extends object>(fields: Fields<T>): Field<T> => {
  const entries = Object.entries(fields) as [string, Field<unknown>][];
  return {
    read: (memory, struct) => Object.fromEntries(entries.map(([key, field]) => [key, field.read(memory, struct)])) as T,
    write(memory, struct, value, name) {
      checkObject(value, name);
      for (const [key, field] of entries) field.write(memory, struct, value[key as keyof T], `${name}.${key}`);
    },
  };
};

export class Layout<T extends object> {
  readonly #fields: [string, Field<unknown>][];

  /** `identity` names the properties that say which record it is. The core fills them in, and no change writes them. */
  constructor(
    readonly size: number,
    fields: Fields<T>,
    private readonly identity: string[],
  ) {
    this.#fields = Object.entries(fields);
  }

  read(memory: Memory, struct: number): T {
    const record: Record<string, unknown> = {};
    for (const [key, field] of this.#fields) record[key] = field.read(memory, struct);
    return record as T;
  }

  /** Writes the properties that `changes` has. `undefined` clears one that may be absent, and leaves any other. */
  patch(memory: Memory, struct: number, changes: Partial<T>): void {
    for (const [key, field] of this.#fields) {
      const value = changes[key as keyof T];
      const isGiven = value !== undefined || (field.optional && key in changes);
      if (isGiven && !this.identity.includes(key)) field.write(memory, struct, value, key);
    }
  }
}
