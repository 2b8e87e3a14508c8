/** Why a store could not be opened, read or written. */
export type StoreErrorKind =
  "locked" | "newer-format" | "damaged" | "full" | "read-only" | "other-account" | "closed" | "unavailable";

/** A store failed. What it held before is as it was. */
export class StoreError extends Error {
  override name = "StoreError";

  constructor(
    readonly kind: StoreErrorKind,
    message: string,
    cause?: unknown,
  ) {
    super(message, cause === undefined ? undefined : { cause });
  }
}

/** Another process or tab has the store open. */
export class StoreLockedError extends StoreError {
  override name = "StoreLockedError";

  constructor(message: string, cause?: unknown) {
    super("locked", message, cause);
  }
}
