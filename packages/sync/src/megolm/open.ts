import * as wasm from "@matrix-org/matrix-sdk-crypto-wasm";
import { eraseKeys, openKeys, sharedDatabase } from "#key-store";
import type { MatrixClient } from "../client/matrix-client.js";
import { CryptoEvent, type InitCryptoOptions } from "../encryption/crypto-api.js";
import type { Encryption, EncryptionHost } from "../encryption/encryption.js";
import type { MegolmHandle } from "../encryption/provider.js";
import { StoreError, StoreLockedError } from "../store/errors.js";
import type { Store } from "../store/store.js";
import { asError } from "../util/async.js";
import { Backup } from "./backup.js";
import { CrossSigning } from "./cross-signing.js";
import { createCryptoApi, type CryptoParts } from "./crypto.js";
import { Decryptor } from "./decryptor.js";
import { Devices } from "./devices.js";
import { Machine } from "./machine.js";
import { MegolmEncryption } from "./megolm-encryption.js";
import { RoomKeys } from "./room-keys.js";
import { AccountSecrets } from "./secret-storage.js";

/** Who in this page or process has each set of keys open, by the place where the keys are kept. */
const holders = new WeakMap<object, { client: MatrixClient; close(): Promise<void> }>();
const databases = new Map<string, object>();

function placeOfKeys(store: Store, options: InitCryptoOptions): object {
  const name = sharedDatabase(options);
  if (name === undefined) return store;
  if (!databases.has(name)) databases.set(name, {});
  return databases.get(name)!;
}

export async function openMegolm(
  client: MatrixClient,
  options: InitCryptoOptions,
  add: (encryption: Encryption) => EncryptionHost,
): Promise<MegolmHandle> {
  const { store } = client;
  const place = placeOfKeys(store, options);
  const holder = holders.get(place);
  if (holder?.client.clientRunning) throw new StoreLockedError("Another running client has these encryption keys open");
  await holder?.close();

  const parts = assemble(client, await openMachine(client, options));
  const { machine, encryption, devices, secrets } = parts;
  await encryption.load().catch(async (error: unknown) => {
    await machine.close();
    throw error;
  });
  listen(parts);
  const host = add(encryption);
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => {
    if (closing) return closing;
    // A sync without Megolm would throw away the keys that arrive.
    if (client.clientRunning) client.stopClient();
    host.remove();
    stopWatchingStore();
    holders.delete(place);
    return (closing = machine.close());
  };
  const stopWatchingStore = store.beforeClose(close);
  holders.set(place, { client, close });
  return {
    crypto: createCryptoApi(parts),
    encryption,
    secretStorage: secrets,
    hasUnverifiedDevices: (userIds) => devices.hasUnverified(userIds),
    isClosed: () => closing !== undefined,
    close,
    erase: () => close().then(() => eraseKeys(options)),
  };
}

async function openMachine(client: MatrixClient, options: InitCryptoOptions): Promise<Machine> {
  const userId = client.getSafeUserId();
  const { deviceId, store } = client;
  if (!deviceId) throw new Error("Encryption needs the ID of this login's device: give createClient() a deviceId");
  await Promise.all([wasm.initAsync(), store.claim({ userId })]);
  const keys = await openKeys(store, options);
  try {
    const olm = await wasm.OlmMachine.initFromStore(new wasm.UserId(userId), new wasm.DeviceId(deviceId), keys.handle);
    // Keys come from their senders or from the backup. Asking other devices tells them what we cannot read.
    olm.roomKeyRequestsEnabled = false;
    await keys.save();
    return new Machine(olm, keys, client.http, client.report);
  } catch (cause) {
    await keys.close();
    if (cause instanceof StoreError) throw cause;
    const { message } = asError(cause);
    throw message.includes("doesn't match")
      ? new StoreError(
          "other-account",
          `The stored encryption keys belong to another login (${message}). Give each its own store`,
          cause,
        )
      : new StoreError(
          "damaged",
          `The stored encryption keys cannot be read (${message}). Was a storageKey left out?`,
          cause,
        );
  } finally {
    keys.handle.free();
  }
}

function assemble(client: MatrixClient, machine: Machine): CryptoParts {
  const backup = new Backup(machine, client);
  const devices = new Devices(machine);
  const secrets = new AccountSecrets(client);
  const decryptor = new Decryptor(machine, backup, client.report);
  const core = { client, machine, backup, decryptor, roomKeys: new RoomKeys(machine, client) };
  const crossSigning = new CrossSigning({ client, machine, devices, secrets });
  return { ...core, devices, secrets, crossSigning, encryption: new MegolmEncryption(core) };
}

function listen({ client, machine, decryptor, devices, backup }: CryptoParts): void {
  const { olm } = machine;
  olm.registerRoomKeyUpdatedCallback(async (keys) => {
    for (const { sessionId } of keys) decryptor.retry(sessionId);
    backup.noteNewKeys();
  });
  olm.registerRoomKeysWithheldCallback(async (keys) => {
    for (const { sessionId } of keys) decryptor.retry(sessionId);
  });
  olm.registerDevicesUpdatedCallback(async (userIds) => void client.emit(CryptoEvent.DevicesUpdated, userIds, false));
  olm.registerUserIdentityUpdatedCallback(async (id) => {
    const userId = id.toString();
    await machine.inBackground(`identity ${userId}`, async () => {
      client.emit(CryptoEvent.UserTrustStatusChanged, userId, await devices.userStatus(userId));
      if (userId !== client.getUserId()) return;
      client.emit(CryptoEvent.KeysChanged, {});
      // A backup that this identity signed may have just become trusted, or stopped being so.
      backup.checkSoon();
    });
  });
}
