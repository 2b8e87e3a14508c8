/** Why the core refused a call. */
export type CoveyErrorCode =
  | "invalid-argument"
  | "too-large"
  | "read-only"
  | "no-key"
  | "invalid-dump"
  | "invalid-message"
  | "host"
  | "not-initialized"
  | "disposed";

/**
 * A refusal, after which the object is as it was, unless memory ran out and the message says that it was disposed.
 * An argument of the wrong type throws a `TypeError` instead, and one of the wrong size a `RangeError`.
 */
export class CoveyError extends Error {
  override readonly name = "CoveyError";

  constructor(
    readonly code: CoveyErrorCode,
    message: string,
  ) {
    super(message);
  }
}
