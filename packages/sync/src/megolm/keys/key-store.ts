import { StoreHandle } from "@matrix-org/matrix-sdk-crypto-wasm";
import type { InitCryptoOptions } from "../../encryption/crypto-api.js";
import { StoreError } from "../../store/errors.js";
import { asError } from "../../util/async.js";

/** Where the crypto library keeps a device's keys. */
export interface KeyStore {
  readonly handle: StoreHandle;
  /** Resolves once every change that the library has made so far would survive a crash. */
  save(): Promise<void>;
  close(): Promise<void>;
}

export async function keysInMemory(): Promise<KeyStore> {
  return { handle: await StoreHandle.open(null, null), save: async () => {}, close: async () => {} };
}

/** Opens the library's IndexedDB databases, through whichever `indexedDB` is the global one. */
export async function openHandle(
  name: string,
  { storageKey, storagePassword }: InitCryptoOptions,
): Promise<StoreHandle> {
  if (storageKey && storageKey.length !== 32)
    throw new RangeError(`storageKey must be 32 bytes, not ${storageKey.length}`);
  try {
    return await (storageKey ? StoreHandle.openWithKey(name, storageKey) : StoreHandle.open(name, storagePassword));
  } catch (cause) {
    const hint = "Check that storageKey or storagePassword is the one that they were saved with";
    throw new StoreError(
      "unavailable",
      `The encryption keys cannot be opened (${asError(cause).message}). ${hint}`,
      cause,
    );
  }
}
