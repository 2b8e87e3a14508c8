// Errors are values: a function that fails says why here, and returns false or null.

/** The reason, which is always a literal and so outlives the arena. */
let reason: string | null = null;

export function fail(why: string): bool {
  reason = why;
  return false;
}

/** `fail`, for a function that returns an object. */
@inline export function failed<T>(why: string): T | null {
  fail(why);
  return null;
}

/** Returns the reason for the latest failure, if any, and forgets it. */
export function takeFailure(): string | null {
  const taken = reason;
  reason = null;
  return taken;
}
