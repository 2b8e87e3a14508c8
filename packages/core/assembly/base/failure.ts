// Errors are values: a function that fails says why here, and returns false or null.

/** `covey_error` in covey.h. */
export const enum Fault { None, InvalidArgument, TooLarge, ReadOnly, NoKey, InvalidDump, InvalidMessage, Host }

/** Always a literal, and so it outlives the arena. */
let reason: string = "";
let fault: Fault = Fault.None;

/** The first failure of a call is the one that is reported. */
export function fail(why: string, kind: Fault = Fault.InvalidArgument): bool {
  if (!fault) {
    reason = why;
    fault = kind;
  }
  return false;
}

/** `fail`, for a function that returns an object. */
@inline export function failed<T>(why: string, kind: Fault = Fault.InvalidArgument): T | null {
  fail(why, kind);
  return null;
}

@inline export function hasFailed(): bool {
  return fault != Fault.None;
}

@inline export function failureReason(): string {
  return reason;
}

/** Returns the kind of the present failure, and forgets it. */
export function takeFault(): Fault {
  const taken = fault;
  fault = Fault.None;
  return taken;
}
