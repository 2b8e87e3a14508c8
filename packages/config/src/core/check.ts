// An error here names the argument, what was wanted and what came. It never shows bytes, which may be secret.

const describe = (value: unknown): string =>
  value === null ? "null" : Array.isArray(value) ? "an array" : typeof value;

export function wrongType(name: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${wanted}, not ${describe(value)}`);
}

export function checkBytes(value: Uint8Array, name: string, length?: number): Uint8Array {
  // An array from another realm is no instance of ours.
  if (!(value instanceof Uint8Array) && value?.[Symbol.toStringTag] !== "Uint8Array")
    throw wrongType(name, "a Uint8Array", value);
  if (length !== undefined && value.length !== length)
    throw new RangeError(`${name} must be ${length} bytes, not ${value.length}`);
  return value;
}

export function checkString(value: string, name: string): string {
  if (typeof value !== "string") throw wrongType(name, "a string", value);
  if (value.includes("\0")) throw new RangeError(`${name} must not contain a NUL character`);
  return value;
}

export function checkFlag(value: boolean, name: string): number {
  if (typeof value !== "boolean") throw wrongType(name, "a boolean", value);
  return Number(value);
}

/** For an option that takes any truthy value as true. Text that says no would count as yes, so it is refused. */
export function checkTruthy(value: unknown, name: string): boolean {
  if (typeof value === "string" && /^(false|no|off|0)$/i.test(value.trim())) throw wrongType(name, "a boolean", value);
  return Boolean(value);
}

export function checkInteger(value: number, name: string, min = -(2 ** 31), max = 2 ** 31 - 1): number {
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new RangeError(`${name} must be an integer from ${min} to ${max}, not ${value}`);
}

export function checkLong(value: number, name: string): bigint {
  return BigInt(checkInteger(value, name, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER));
}

export function checkObject<T>(value: T, name: string): T {
  if (typeof value !== "object" || !value) throw wrongType(name, "an object", value);
  return value;
}

/**
 * Anything but an object counts as no options, so that a function can be given to `map`. `misread` is the bare flag
 * that libsession takes in this place, and for which no options would do the opposite.
 */
export function checkOptions<T>(value: T, name: string, misread?: boolean): T {
  if (value === null || value === misread) throw wrongType(name, "an object", value);
  return value;
}

/** Copies an iterable, so that none of the caller's code runs while its items are being placed in memory. */
export function checkList<T>(value: Iterable<T>, name: string): T[] {
  if (typeof value !== "object" || !value?.[Symbol.iterator] || ArrayBuffer.isView(value))
    throw wrongType(name, "an array", value);
  return [...value];
}
