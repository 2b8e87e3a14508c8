import { encodeUtf8 } from "@covey/sync/support";

/** Why a call failed. Network and server failures keep the client's own error types. */
export type SealedErrorCode =
  | "bad-code"
  | "bad-input"
  | "bad-vault"
  | "client-started"
  | "damaged"
  | "destroyed"
  | "identity-changed"
  | "identity-mismatch"
  | "last-admin"
  | "no-identity"
  | "no-invitation"
  | "not-admin"
  | "not-member"
  | "passphrase-is-password"
  | "refused"
  | "too-large"
  | "wrong-passphrase";

/** Every failure of this package. `code` is for programs, and `message` can be shown to people. */
export class SealedError extends Error {
  override readonly name = "SealedError";

  constructor(
    readonly code: SealedErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function checkLength(what: string, text: string, maxBytes: number): void {
  if (typeof text !== "string") throw new SealedError("bad-input", `${what} must be a string, not ${typeof text}`);
  if (text.includes("\0")) throw new SealedError("bad-input", `${what} cannot hold a NUL character`);
  const bytes = encodeUtf8(text).length;
  if (bytes > maxBytes) throw new SealedError("too-large", `${what} is ${bytes} bytes long; the limit is ${maxBytes}`);
}
