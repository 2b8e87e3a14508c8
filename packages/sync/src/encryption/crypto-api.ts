import type { MatrixEvent, Room } from "@covey/timeline";
import type { UIAuthCallback } from "../auth/interactive-auth.js";
import type { OlmEncryptionInfo } from "../client/events.js";
import type { IToDeviceEvent } from "../types/sync.js";
import type {
  BackupTrustInfo,
  CrossSigningKey,
  CrossSigningStatus,
  Device,
  DeviceVerificationStatus,
  EventEncryptionInfo,
  GeneratedSecretStorageKey,
  IMegolmSessionData,
  ImportRoomKeysOpts,
  KeyBackupCheck,
  KeyBackupInfo,
  PassphraseInfo,
  SecretStorageKeyDescription,
  UserVerificationStatus,
} from "./crypto-types.js";

/** Options for `initRustCrypto()`. */
export interface InitCryptoOptions {
  /** In a browser, false keeps the keys in memory only. On Node the client's store decides, and this is ignored. */
  useIndexedDB?: boolean;
  /** In a browser, names the database. Give each account its own. The default is matrix-js-sdk's. */
  cryptoDatabasePrefix?: string;
  /** 32 bytes under which the stored keys are encrypted. */
  storageKey?: Uint8Array;
  /** A passphrase for the same purpose. */
  storagePassword?: string;
}

/** How Megolm gets the key to secret storage from the app. */
export interface CryptoCallbacks {
  /** Resolves to the ID and the bytes of one of `keys`, or to `null` if the user has none. */
  getSecretStorageKey?: (
    request: { keys: Record<string, SecretStorageKeyDescription> },
    secretName: string,
  ) => Promise<[string, Uint8Array] | null>;
  /** Told of a key that has just been made. */
  cacheSecretStorageKey?: (
    keyId: string,
    description: SecretStorageKeyDescription,
    key: Uint8Array<ArrayBuffer>,
  ) => void;
}

/** What the client emits about encryption. */
export enum CryptoEvent {
  UserTrustStatusChanged = "userTrustStatusChanged",
  KeyBackupStatus = "crypto.keyBackupStatus",
  KeyBackupFailed = "crypto.keyBackupFailed",
  KeyBackupSessionsRemaining = "crypto.keyBackupSessionsRemaining",
  KeyBackupDecryptionKeyCached = "crypto.keyBackupDecryptionKeyCached",
  DevicesUpdated = "crypto.devicesUpdated",
  KeysChanged = "crossSigning.keysChanged",
}

/** The listener for each {@link CryptoEvent}. */
export type CryptoEventHandlerMap = {
  [CryptoEvent.UserTrustStatusChanged]: (userId: string, status: UserVerificationStatus) => void;
  [CryptoEvent.KeyBackupStatus]: (enabled: boolean) => void;
  [CryptoEvent.KeyBackupFailed]: (errcode: string) => void;
  [CryptoEvent.KeyBackupSessionsRemaining]: (count: number) => void;
  [CryptoEvent.KeyBackupDecryptionKeyCached]: (version: string) => void;
  [CryptoEvent.DevicesUpdated]: (userIds: string[], initialFetch: boolean) => void;
  [CryptoEvent.KeysChanged]: (data: object) => void;
};

/** Secrets in account data, encrypted under a key that the user holds. It is `client.secretStorage`. */
export interface SecretStorage {
  /** The ID of the key that new secrets are encrypted under. */
  getDefaultKeyId(): Promise<string | null>;
  /** Makes a key the default. */
  setDefaultKeyId(keyId: string): Promise<void>;
  /** The ID and description of a key, or of the default one. */
  getKey(keyId?: string | null): Promise<[string, SecretStorageKeyDescription] | null>;
  /** Whether that key is described in account data. */
  hasKey(keyId?: string): Promise<boolean>;
  /** Describes a new key in account data. The key itself is never sent. */
  addKey(
    algorithm: string,
    options: { key: Uint8Array; name?: string; passphrase?: PassphraseInfo },
    keyId?: string,
  ): Promise<{ keyId: string; keyInfo: SecretStorageKeyDescription }>;
  /** Whether these bytes are the key that was described. */
  checkKey(key: Uint8Array, description: SecretStorageKeyDescription): Promise<boolean>;
  /** Stores a secret under the default key, or under those given. `null` removes it. */
  store(name: string, secret: string | null, keyIds?: string[] | null): Promise<void>;
  /** Decrypts a secret. */
  get(name: string): Promise<string | undefined>;
  /** The keys under which a secret is stored, or `null` if it is not. */
  isStored(name: string): Promise<Record<string, SecretStorageKeyDescription> | null>;
}

/** Keys, devices, cross-signing and backups. It is `client.getCrypto()`. */
export interface CryptoApi {
  /** True withholds room keys from devices that are not verified. */
  globalBlacklistUnverifiedDevices: boolean;
  /** Names the cryptography library and its version. */
  getVersion(): string;
  /** This device's public keys. */
  getOwnDeviceKeys(): Promise<{ ed25519: string; curve25519: string }>;
  /** Whether messages to a room are encrypted with Megolm. Once true it stays so, whatever the state says later. */
  isEncryptionEnabledInRoom(roomId: string): Promise<boolean>;
  /** Shares the room's key ahead of time, so that the next message goes out sooner. */
  prepareToEncrypt(room: Room): void;
  /** Makes the next message in a room start a new session. */
  forceDiscardSession(roomId: string): Promise<void>;
  /** How far the sender of a decrypted event can be trusted, or `null` for any other event. */
  getEncryptionInfoForEvent(event: MatrixEvent): Promise<EventEncryptionInfo | null>;
  /** Who sent a to-device event from the current sync, if it came encrypted. @internal */
  getToDeviceEncryptionInfo(event: IToDeviceEvent): OlmEncryptionInfo | undefined;

  /** Every room key, in the clear. */
  exportRoomKeys(): Promise<IMegolmSessionData[]>;
  /** The same as JSON. `encryptKeyExport()` makes a file of it. */
  exportRoomKeysAsJson(): Promise<string>;
  /** Adds room keys, and decrypts the events that were waiting for them. */
  importRoomKeys(keys: IMegolmSessionData[], options?: ImportRoomKeysOpts): Promise<void>;
  /** The same from JSON. */
  importRoomKeysAsJson(json: string, options?: ImportRoomKeysOpts): Promise<void>;

  /** Devices by user ID and device ID. `downloadUncached` also asks about users who share no encrypted room. */
  getUserDeviceInfo(userIds: string[], downloadUncached?: boolean): Promise<Map<string, Map<string, Device>>>;
  /** Whether a device is verified, or `null` if it is not known. */
  getDeviceVerificationStatus(userId: string, deviceId: string): Promise<DeviceVerificationStatus | null>;
  /** Marks a device as verified on this device alone, after its fingerprint has been compared. */
  setDeviceVerified(userId: string, deviceId: string, verified?: boolean): Promise<void>;
  /** Whether a user's identity is verified, and whether it has changed. */
  getUserVerificationStatus(userId: string): Promise<UserVerificationStatus>;
  /** Accepts a user's changed identity. */
  pinCurrentUserIdentity(userId: string): Promise<void>;
  /** Stops treating a user whose identity has changed as one who must be verified. */
  withdrawVerificationRequirement(userId: string): Promise<void>;

  /** Makes or fetches the user's cross-signing keys, and signs this device. It replaces existing keys only if told to. */
  bootstrapCrossSigning(options: {
    setupNewCrossSigning?: boolean;
    authUploadDeviceSigningKeys?: UIAuthCallback<void>;
  }): Promise<void>;
  /** Whether the user's identity is trusted here and its private keys can be had. */
  isCrossSigningReady(): Promise<boolean>;
  /** Where the cross-signing keys are. */
  getCrossSigningStatus(): Promise<CrossSigningStatus>;
  /** One of the user's public cross-signing keys, if this device trusts it. */
  getCrossSigningKeyId(type?: CrossSigningKey): Promise<string | null>;
  /** Whether a user has published cross-signing keys. */
  userHasCrossSigningKeys(userId?: string, downloadUncached?: boolean): Promise<boolean>;
  /** Signs another of the user's devices, so that everyone who trusts the user trusts it. */
  crossSignDevice(deviceId: string): Promise<void>;

  /** Makes a key for secret storage: from a passphrase, or at random. */
  createRecoveryKeyFromPassphrase(passphrase?: string): Promise<GeneratedSecretStorageKey>;
  /** Sets up secret storage if there is none, and puts the cross-signing and backup keys in it. */
  bootstrapSecretStorage(options: {
    createSecretStorageKey?: () => Promise<GeneratedSecretStorageKey>;
    setupNewSecretStorage?: boolean;
    setupNewKeyBackup?: boolean;
  }): Promise<void>;
  /** Whether secret storage holds the cross-signing keys, and the key of the backup if there is one. */
  isSecretStorageReady(): Promise<boolean>;

  /** Makes a new backup, backs up to it from now on, and deletes the one before. */
  resetKeyBackup(): Promise<void>;
  /** The server's current backup. */
  getKeyBackupInfo(): Promise<KeyBackupInfo | null>;
  /** Whether a backup is signed by a trusted key, and whether this device can read it. */
  isKeyBackupTrusted(info: KeyBackupInfo): Promise<BackupTrustInfo>;
  /** Looks at the server's backup, and backs up to it if it is trusted. `startClient()` does this too. */
  checkKeyBackupAndEnable(): Promise<KeyBackupCheck | null>;
  /** The version being backed up to. */
  getActiveSessionBackupVersion(): Promise<string | null>;
  /** The key that reads the backup, if this device has it. */
  getSessionBackupPrivateKey(): Promise<Uint8Array | null>;
  /** Gives this device the key that reads a backup. */
  storeSessionBackupPrivateKey(key: Uint8Array, version: string): Promise<void>;
  /** Takes that key from secret storage. */
  loadSessionBackupPrivateKeyFromSecretStorage(): Promise<void>;
  /** Imports every key in the backup. Without this, each is fetched when an event needs it. */
  restoreKeyBackup(options?: ImportRoomKeysOpts): Promise<{ total: number; imported: number }>;
  /** Deletes a backup from the server. */
  deleteKeyBackupVersion(version: string): Promise<void>;
}
