import { SealedError } from "@covey/groups";
import { ConnectionError, DiscoveryError, MatrixError } from "@covey/sync";
import { asError, isTransient } from "@covey/sync/support";

export const EXIT = { failed: 1, usage: 2, denied: 3, unreachable: 4, interrupted: 130 } as const;

/** A failure whose message is ready to show. */
export class CliError extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.failed,
  ) {
    super(message);
  }
}

const FILE_FAULTS: Record<string, string> = {
  EACCES: "permission denied",
  EDQUOT: "the disk quota is used up",
  EEXIST: "it already exists",
  EFBIG: "the file would be too large",
  EISDIR: "it is a folder",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "part of the path is not a folder",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
};

const SEALED_EXITS: Partial<Record<SealedError["code"], number>> = {
  "bad-code": EXIT.usage,
  "bad-input": EXIT.usage,
  "passphrase-is-password": EXIT.usage,
  "wrong-passphrase": EXIT.denied,
};

/** What to tell the user of any failure, and how to exit. */
export function explain(thrown: unknown): CliError {
  const error: NodeJS.ErrnoException = asError(thrown);
  if (error instanceof CliError) return error;
  if (error instanceof SealedError) return new CliError(error.message, SEALED_EXITS[error.code]);
  if (error.name === "ExitPromptError") return new CliError("Cancelled", EXIT.interrupted);
  if (error instanceof DiscoveryError) {
    return new CliError(`No homeserver was found: ${error.message}. Name one with --homeserver URL`, EXIT.unreachable);
  }
  if (error instanceof ConnectionError || isTransient(error)) {
    return new CliError(`The homeserver is not answering: ${error.message}`, EXIT.unreachable);
  }
  if (error instanceof MatrixError) {
    if (error.errcode === "M_UNKNOWN_TOKEN")
      return new CliError("This login has ended. Run: covey login USER", EXIT.denied);
    return new CliError(`The homeserver refused: ${error.error ?? error.message}`);
  }
  const fault = error.code && FILE_FAULTS[error.code];
  return new CliError(fault && error.path ? `Cannot use ${error.path}: ${fault}` : error.message);
}
