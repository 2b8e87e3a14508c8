import { ConnectionError, MatrixError } from "@covey/sync";
import { asError } from "@covey/sync/support";

export function describeError(error: unknown): string {
  if (error instanceof ConnectionError)
    return "The homeserver is not answering. Check the address and your connection.";
  return (error instanceof MatrixError && error.error) || asError(error).message;
}
