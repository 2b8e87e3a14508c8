import { getVersions } from "@matrix-org/matrix-sdk-crypto-wasm";
import type { CryptoApi } from "../encryption/crypto-api.js";
import { CrossSigningKey, type ImportRoomKeysOpts } from "../encryption/crypto-types.js";
import { decodeBase64, encodeBase64 } from "../util/bytes.js";
import { BACKUP_SECRET } from "./backup.js";
import type { CrossSigning } from "./cross-signing.js";
import type { Devices } from "./devices.js";
import type { MegolmEncryption, MegolmParts } from "./megolm-encryption.js";
import { generateRecoveryKey } from "./recovery-key.js";
import { type AccountSecrets, areUnderDefaultKey, SECRET_ALGORITHM } from "./secret-storage.js";

export interface CryptoParts extends MegolmParts {
  encryption: MegolmEncryption;
  devices: Devices;
  crossSigning: CrossSigning;
  secrets: AccountSecrets;
}

/** `client.getCrypto()`: a front over the parts. */
export function createCryptoApi(parts: CryptoParts): CryptoApi {
  const { client, machine, encryption, roomKeys, decryptor, devices, crossSigning, secrets, backup } = parts;
  const { olm } = machine;
  const exportJson = (): Promise<string> => olm.exportRoomKeys(() => true);

  async function importJson(json: string, { progressCallback }: ImportRoomKeysOpts = {}): Promise<void> {
    await olm.importExportedRoomKeys(json.trim(), (done, total) => {
      progressCallback?.({ stage: "load_keys", successes: Number(done), failures: 0, total: Number(total) });
    });
    await machine.save();
  }

  return {
    get globalBlacklistUnverifiedDevices() {
      return roomKeys.onlyVerified;
    },
    set globalBlacklistUnverifiedDevices(value) {
      roomKeys.onlyVerified = value;
    },
    getVersion() {
      const { matrix_sdk_crypto, git_sha, vodozemac } = getVersions();
      return `Rust SDK ${matrix_sdk_crypto} (${git_sha}), Vodozemac ${vodozemac}`;
    },
    async getOwnDeviceKeys() {
      const { ed25519, curve25519 } = olm.identityKeys;
      return { ed25519: ed25519.toBase64(), curve25519: curve25519.toBase64() };
    },
    isEncryptionEnabledInRoom: async (roomId) => encryption.covers(roomId),
    prepareToEncrypt: (room) => encryption.prepare(room.roomId),
    forceDiscardSession: (roomId) => roomKeys.discard(roomId),
    getEncryptionInfoForEvent: (event) => decryptor.describe(event),
    getToDeviceEncryptionInfo: (event) => encryption.senderOf(event),

    exportRoomKeys: async () => JSON.parse(await exportJson()),
    exportRoomKeysAsJson: exportJson,
    importRoomKeys: (keys, options) => importJson(JSON.stringify(keys), options),
    importRoomKeysAsJson: importJson,

    getUserDeviceInfo: (userIds, downloadUncached = false) => devices.list(userIds, downloadUncached),
    getDeviceVerificationStatus: (userId, deviceId) => devices.status(userId, deviceId),
    setDeviceVerified: (userId, deviceId, verified = true) => devices.setVerified(userId, deviceId, verified),
    getUserVerificationStatus: (userId) => devices.userStatus(userId),
    pinCurrentUserIdentity: (userId) => devices.pin(userId),
    withdrawVerificationRequirement: (userId) => devices.withdrawVerification(userId),

    bootstrapCrossSigning: (options = {}) =>
      crossSigning.bootstrap(options.setupNewCrossSigning ?? false, options.authUploadDeviceSigningKeys),
    isCrossSigningReady: () => crossSigning.isReady(),
    getCrossSigningStatus: () => crossSigning.status(),
    getCrossSigningKeyId: (type = CrossSigningKey.Master) => crossSigning.keyId(type),
    async userHasCrossSigningKeys(userId = client.getSafeUserId(), downloadUncached = false) {
      const asksServer = downloadUncached || userId === client.getUserId();
      return asksServer ? crossSigning.isPublished(userId) : (await devices.identity(userId)) !== undefined;
    },
    crossSignDevice: (deviceId) => devices.crossSign(deviceId),

    createRecoveryKeyFromPassphrase: generateRecoveryKey,
    bootstrapSecretStorage: (options = {}) => bootstrapSecretStorage(parts, options),
    async isSecretStorageReady() {
      const holdsBackupKey = !backup.activeVersion || (await areUnderDefaultKey(secrets, [BACKUP_SECRET]));
      return holdsBackupKey && (await crossSigning.status()).privateKeysInSecretStorage;
    },

    async resetKeyBackup() {
      const key = await backup.reset();
      if (await secrets.hasKey()) await secrets.store(BACKUP_SECRET, key);
    },
    getKeyBackupInfo: () => backup.info(),
    isKeyBackupTrusted: (info) => backup.trust(info),
    checkKeyBackupAndEnable: () => backup.check(),
    getActiveSessionBackupVersion: async () => backup.activeVersion,
    getSessionBackupPrivateKey: () => backup.privateKey(),
    storeSessionBackupPrivateKey: (key, version) => backup.keepKey(key, version),
    async loadSessionBackupPrivateKeyFromSecretStorage() {
      const info = await backup.info();
      if (!info) throw new Error("The server has no key backup");
      const key = await secrets.get(BACKUP_SECRET);
      if (!key) throw new Error("Secret storage does not hold the key to the backup");
      await backup.keepKey(decodeBase64(key), info.version);
    },
    restoreKeyBackup: (options) => backup.restore(options),
    deleteKeyBackupVersion: (version) => backup.delete(version),
  };
}

async function bootstrapSecretStorage(
  { client, crossSigning, secrets, backup }: CryptoParts,
  options: Parameters<CryptoApi["bootstrapSecretStorage"]>[0],
): Promise<void> {
  const storeSecrets = async (): Promise<void> => {
    await crossSigning.exportToSecrets();
    if (options.setupNewKeyBackup) await backup.reset();
    const key = await backup.privateKey();
    if (key) await secrets.store(BACKUP_SECRET, encodeBase64(key));
  };
  if (!options.setupNewSecretStorage && (await secrets.hasKey())) return storeSecrets();
  if (!options.createSecretStorageKey)
    throw new TypeError("New secret storage needs the option createSecretStorageKey");
  const { privateKey, keyInfo: settings } = await options.createSecretStorageKey();
  const { keyId, keyInfo } = await secrets.addKey(SECRET_ALGORITHM, { ...settings, key: privateKey });
  await secrets.setDefaultKeyId(keyId);
  client.cryptoCallbacks.cacheSecretStorageKey?.(keyId, keyInfo, privateKey);
  await secrets.withKey(keyId, privateKey, storeSecrets);
}
