import { defer } from "../util/async.js";
import type { StartupOptions } from "./backend.js";
import { StoreError, StoreLockedError } from "./errors.js";

/** After a reload the old page may hold its lock for a moment longer. */
const GRACE_MS = 500;

/** Takes a lock that the browser drops when the tab closes or crashes. Resolves to a function that releases it. */
export async function takeWebLock(name: string, label: string, options: StartupOptions): Promise<() => Promise<void>> {
  const locks = globalThis.navigator?.locks;
  if (!locks) {
    throw new StoreError(
      "unavailable",
      `${label} needs Web Locks, which browsers give only to HTTPS and localhost pages`,
    );
  }
  const granted = defer();
  const released = defer();
  const signal = options.waitForLock ? options.signal : AbortSignal.timeout(GRACE_MS);
  const held = locks.request(name, { signal }, () => {
    granted.resolve();
    return released.promise;
  });
  try {
    await Promise.race([granted.promise, held]);
  } catch (cause) {
    if (!signal?.aborted) throw new StoreError("unavailable", `${label} cannot be locked: ${cause}`, cause);
    if (options.waitForLock) throw cause;
    // A busy browser can be slow to grant a free lock, and only a second holder is a reason to refuse.
    const { held: holders = [] } = await locks.query();
    if (holders.some((lock) => lock.name === name))
      throw new StoreLockedError(`${label} is open in another tab or window`);
    return takeWebLock(name, label, options);
  }
  return () => {
    released.resolve();
    return held;
  };
}
