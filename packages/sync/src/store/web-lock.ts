import { defer, ignore } from "../util/async.js";
import type { StartupOptions } from "./backend.js";
import { StoreError, StoreLockedError } from "./errors.js";

/** After a reload the old page may hold its lock for a moment longer. */
const GRACE_MS = 500;

export interface WebLock {
  release: () => Promise<void>;
  /** Resolves once it is released, or another tab has taken it with `steal`. */
  ended: Promise<void>;
}

/** Takes a lock that the browser drops when the tab closes or crashes. */
export async function takeWebLock(name: string, label: string, options: StartupOptions): Promise<WebLock> {
  const locks = globalThis.navigator?.locks;
  if (!locks) {
    throw new StoreError(
      "unavailable",
      `${label} needs Web Locks, which browsers give only to HTTPS and localhost pages`,
    );
  }
  let signal: AbortSignal | undefined;
  try {
    // A busy browser can be slow to grant a free lock, so only the wait for another holder has a deadline.
    const free = await request(locks, name, { ifAvailable: true });
    if (free) return free;
    signal = options.waitForLock ? options.signal : AbortSignal.timeout(GRACE_MS);
    return (await request(locks, name, { signal }))!;
  } catch (cause) {
    if (!signal?.aborted) throw new StoreError("unavailable", `${label} cannot be locked: ${cause}`, cause);
    throw options.waitForLock ? signal.reason : new StoreLockedError(`${label} is open in another tab or window`);
  }
}

function request(locks: LockManager, name: string, options: LockOptions): Promise<WebLock | undefined> {
  return new Promise((resolve, reject) => {
    const released = defer();
    const hold = (lock: Lock | null): Promise<void> | void => {
      if (!lock) return resolve(undefined);
      resolve({ release: () => (released.resolve(), ended), ended });
      return released.promise;
    };
    const ended = locks.request(name, options, hold).then(ignore, reject);
  });
}
