import { CliError, EXIT } from "./errors.js";

const SEND_PATIENCE_MS = 60_000;

/** A send waits for an admin to change the key after a removal, and no admin may be online. This gives up on it. */
export function patiently<T>(sending: Promise<T>): Promise<T> {
  const cause = "The message is still waiting, for the homeserver or for an admin's new key";
  const late = new CliError(`${cause}. It is kept, and goes out with a later command`, EXIT.unreachable);
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, SEND_PATIENCE_MS, late).unref();
    sending.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}
