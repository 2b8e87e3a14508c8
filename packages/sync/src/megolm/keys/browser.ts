import type { InitCryptoOptions } from "../../encryption/crypto-api.js";
import type { Store } from "../../store/store.js";
import { takeWebLock, type WebLock } from "../../store/web-lock.js";
import { type KeyStore, keysInMemory, openHandle } from "./key-store.js";

/** The name of the databases that the keys would be in, which one client at a time may use. */
export function sharedDatabase(options: InitCryptoOptions): string | undefined {
  return options.useIndexedDB === false || !globalThis.indexedDB
    ? undefined
    : (options.cryptoDatabasePrefix ?? "matrix-js-sdk");
}

/** Two tabs on one set of keys would overwrite each other's Olm sessions, and lose messages for good. */
function lock(name: string): Promise<WebLock> {
  return takeWebLock(`covey-keys:${name}`, `The key store "${name}"`, {});
}

export async function openKeys(_store: Store, options: InitCryptoOptions): Promise<KeyStore> {
  const name = sharedDatabase(options);
  if (name === undefined) return keysInMemory();
  const { release } = await lock(name);
  try {
    return { handle: await openHandle(name, options), save: async () => {}, close: release };
  } catch (error) {
    await release();
    throw error;
  }
}

export async function eraseKeys(options: InitCryptoOptions): Promise<void> {
  const name = sharedDatabase(options);
  if (name === undefined) return;
  const { release } = await lock(name);
  const erase = (database: string): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const request = indexedDB.deleteDatabase(`${name}::${database}`);
      // A blocked deletion goes ahead when the last connection is collected, and before any later open.
      request.onsuccess = request.onblocked = resolve;
      request.onerror = () => reject(request.error);
    });
  await Promise.all(["matrix-sdk-crypto", "matrix-sdk-crypto-meta"].map(erase)).finally(release);
}
