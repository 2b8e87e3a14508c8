/** A room key, as it is exported. */
export interface IMegolmSessionData {
  algorithm?: string;
  room_id: string;
  session_id: string;
  session_key: string;
  sender_key: string;
  sender_claimed_keys: Record<string, string>;
  forwarding_curve25519_key_chain: string[];
}

/** Options for importing room keys. */
export interface ImportRoomKeysOpts {
  progressCallback?: (progress: { stage: "load_keys"; successes: number; failures: number; total: number }) => void;
}

/** How this device has marked another. */
export enum DeviceVerification {
  Blocked = -1,
  Unverified = 0,
  Verified = 1,
}

/** A device that can take part in encryption. */
export interface Device {
  userId: string;
  deviceId: string;
  displayName?: string;
  /** By `algorithm:deviceId`. */
  keys: Map<string, string>;
  verified: DeviceVerification;
  dehydrated: boolean;
  /** The Ed25519 key, which is what people compare. */
  getFingerprint(): string | undefined;
  /** The Curve25519 key. */
  getIdentityKey(): string | undefined;
}

/** How far a device is trusted. */
export interface DeviceVerificationStatus {
  /** Its owner's identity has signed it. */
  signedByOwner: boolean;
  /** And that identity is verified. */
  crossSigningVerified: boolean;
  /** It was marked with `setDeviceVerified()`. */
  localVerified: boolean;
  /** Either of the last two. */
  isVerified(): boolean;
}

/** How far a user's identity is trusted. */
export interface UserVerificationStatus {
  /** Whether the user has an identity that this device has seen. */
  known: boolean;
  /** The identity has changed since it was first seen. */
  needsUserApproval: boolean;
  /** Whether the identity is verified. */
  isVerified(): boolean;
  /** The same as `isVerified()`. */
  isCrossSigningVerified(): boolean;
  /** Whether this or an earlier identity of the user was verified. */
  wasCrossSigningVerified(): boolean;
}

/** The three cross-signing keys. */
export enum CrossSigningKey {
  Master = "master_key",
  SelfSigning = "self_signing_key",
  UserSigning = "user_signing_key",
}

/** Where the cross-signing keys are. */
export interface CrossSigningStatus {
  publicKeysOnDevice: boolean;
  privateKeysInSecretStorage: boolean;
  privateKeysCachedLocally: { masterKey: boolean; selfSigningKey: boolean; userSigningKey: boolean };
}

/** How strongly to warn about an event's sender. */
export enum EventShieldColour {
  NONE = 0,
  GREY = 1,
  RED = 2,
}

/** Why to warn about an event's sender. */
export enum EventShieldReason {
  UNKNOWN = 0,
  UNVERIFIED_IDENTITY = 1,
  UNSIGNED_DEVICE = 2,
  UNKNOWN_DEVICE = 3,
  AUTHENTICITY_NOT_GUARANTEED = 4,
  VERIFICATION_VIOLATION = 7,
  MISMATCHED_SENDER = 8,
}

/** The warning to show beside a decrypted event. */
export interface EventEncryptionInfo {
  shieldColour: EventShieldColour;
  shieldReason: EventShieldReason | null;
}

/** How a key is derived from a passphrase. */
export interface PassphraseInfo {
  algorithm: "m.pbkdf2";
  iterations: number;
  salt: string;
  bits?: number;
}

/** What account data says of a key to secret storage. */
export interface SecretStorageKeyDescription {
  algorithm: string;
  name?: string;
  passphrase?: PassphraseInfo;
  iv?: string;
  mac?: string;
}

/** A new key to secret storage. */
export interface GeneratedSecretStorageKey {
  keyInfo?: { passphrase?: PassphraseInfo; name?: string };
  privateKey: Uint8Array<ArrayBuffer>;
  /** The recovery key, for the user to write down. */
  encodedPrivateKey?: string;
}

/** A backup of room keys on the server. */
export interface KeyBackupInfo {
  version: string;
  algorithm: string;
  auth_data: { public_key: string; signatures?: Record<string, Record<string, string>> };
  count: number;
  etag: string;
}

/** What this device makes of a backup. */
export interface BackupTrustInfo {
  /** A verified device or identity has signed it. */
  trusted: boolean;
  /** This device has the key that reads it. */
  matchesDecryptionKey: boolean;
}

/** A backup, and what this device makes of it. */
export interface KeyBackupCheck {
  backupInfo: KeyBackupInfo;
  trustInfo: BackupTrustInfo;
}
