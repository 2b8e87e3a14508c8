import type { MatrixClient } from "../client/matrix-client.js";
import type { CryptoApi, InitCryptoOptions, SecretStorage } from "./crypto-api.js";
import type { Encryption, EncryptionHost } from "./encryption.js";

/** One client's Megolm. */
export interface MegolmHandle {
  crypto: CryptoApi;
  encryption: Encryption;
  secretStorage: SecretStorage;
  hasUnverifiedDevices(userIds: string[]): Promise<boolean>;
  /** True once its store has been closed, or another client has taken the keys. */
  isClosed(): boolean;
  close(): Promise<void>;
  /** Closes it, and deletes the keys that are not in the client's store. */
  erase(): Promise<void>;
}

export interface MegolmProvider {
  open(
    client: MatrixClient,
    options: InitCryptoOptions,
    add: (encryption: Encryption) => EncryptionHost,
  ): Promise<MegolmHandle>;
  /** Deletes the keys that an earlier run left outside the client's store. */
  erase(options: InitCryptoOptions): Promise<void>;
}

/** Importing `@covey/sync/megolm` fills this in, so that the client needs no import of it. */
export const megolmProvider: { current?: MegolmProvider } = {};
