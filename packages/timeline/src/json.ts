import type { Unchecked } from "./wire.js";

/** Whether a value is a JSON object, and so not null or an array. */
export function isRecord(value: unknown): value is Record<string, Unchecked> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A property of JSON from outside, never an inherited one such as `constructor`. */
export function ownValue(record: unknown, key: string): unknown {
  return isRecord(record) && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function asString(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

export function asCount(value: unknown): number | undefined {
  return Number.isSafeInteger(value) && (value as number) >= 0 ? (value as number) : undefined;
}

/** The strings in what should be a list of them. */
export function stringsIn(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];
}

/** The objects in what should be a list of them. */
export function recordsIn<T>(value: T[] | undefined): T[] {
  if (!Array.isArray(value)) return [];
  for (let index = 0; index < value.length; index++) if (!isRecord(value[index])) return value.filter(isRecord);
  return value;
}
