import { join } from "node:path";
import {
  decodeRecoveryKey,
  decryptKeyExport,
  deriveRecoveryKeyFromPassphrase,
  encodeRecoveryKey,
  encryptKeyExport,
} from "@covey/sync/megolm";
import { SqliteStore } from "@covey/sync/sqlite";
import { until } from "@covey/testing";
import * as peerKeys from "matrix-js-sdk/lib/crypto-api/index.js";
import { expect, test } from "vitest";
import { arrival, bodies, ENCRYPTED, messages, newLogin, sharedRoom, shutDown, tempFolder } from "./support/clients.ts";
import { encrypted, newAccount } from "./support/encrypted.ts";
import { encryptedPeer } from "./support/peer.ts";

const holding = (key: Uint8Array) => ({
  cryptoCallbacks: { getSecretStorageKey: async ({ keys }) => [Object.keys(keys)[0], key] },
});
const authorisedBy =
  ({ userId, password }) =>
  (request) =>
    request({ type: "m.login.password", identifier: { type: "m.id.user", user: userId }, password });
const backedUp = (client, count: number) =>
  until(async () => (await client.http.authedRequest("GET", "/room_keys/version")).count === count);

test.each([
  ["Covey", "matrix-js-sdk", encrypted, encryptedPeer],
  ["matrix-js-sdk", "Covey", encryptedPeer, encrypted],
])(
  "cross-signing, secret storage and a backup made by %s let %s read the history",
  async (_maker, _reader, first: any, second: any) => {
    const account = await newAccount("alice");
    const privateKey = crypto.getRandomValues(new Uint8Array(32));
    const laptop = await first(account, holding(privateKey));
    const roomId = await sharedRoom([laptop], ENCRYPTED);
    await laptop.sendTextMessage(roomId, "history");
    await laptop.getCrypto().bootstrapCrossSigning({ authUploadDeviceSigningKeys: authorisedBy(account) });
    await laptop
      .getCrypto()
      .bootstrapSecretStorage({ createSecretStorageKey: async () => ({ privateKey }), setupNewKeyBackup: true });
    await backedUp(laptop, 1);
    expect([await laptop.getCrypto().isCrossSigningReady(), await laptop.getCrypto().isSecretStorageReady()]).toEqual([
      true,
      true,
    ]);

    const phone = await second(await newLogin(account), holding(privateKey));
    const recovery = phone.getCrypto();
    await until(() => messages(phone, roomId)[0]?.isDecryptionFailure());
    expect(await recovery.userHasCrossSigningKeys()).toBe(true);
    await recovery.bootstrapCrossSigning({});
    await recovery.loadSessionBackupPrivateKeyFromSecretStorage();
    expect((await recovery.restoreKeyBackup()).total).toBe(1);
    await arrival(phone, roomId, "history");
    expect(await recovery.getCrossSigningKeyId()).toBe(await laptop.getCrypto().getCrossSigningKeyId());
    await until(
      async () =>
        (await laptop.getCrypto().getDeviceVerificationStatus(account.userId, phone.deviceId))?.crossSigningVerified,
    );
  },
);

test("a backup is used only once it is trusted, gives keys on demand, and is refilled when replaced", async () => {
  const [account, path] = [await newAccount("alice"), join(tempFolder(), "db")];
  const laptop = await encrypted(account, { store: new SqliteStore(path) });
  const roomId = await sharedRoom([laptop], ENCRYPTED);
  await laptop.getCrypto()!.resetKeyBackup();
  await laptop.sendTextMessage(roomId, "history");
  await backedUp(laptop, 1);
  const [key, version] = [
    await laptop.getCrypto()!.getSessionBackupPrivateKey(),
    await laptop.getCrypto()!.getActiveSessionBackupVersion(),
  ];
  await shutDown(laptop);

  const phone = await encrypted(await newLogin(account));
  const crypto = phone.getCrypto()!;
  expect((await crypto.checkKeyBackupAndEnable())!.trustInfo).toEqual({ trusted: false, matchesDecryptionKey: false });
  expect(await crypto.getActiveSessionBackupVersion()).toBeNull();
  await expect(crypto.restoreKeyBackup()).rejects.toThrow("does not have the key");
  await expect(crypto.storeSessionBackupPrivateKey(new Uint8Array(32).fill(9), version!)).rejects.toThrow(
    "not the key of backup",
  );
  await crypto.storeSessionBackupPrivateKey(key!, version!);
  const event = await arrival(phone, roomId, "history");
  expect(await crypto.getEncryptionInfoForEvent(event)).toMatchObject({
    shieldColour: expect.toSatisfy((colour) => colour > 0),
  });

  await crypto.resetKeyBackup();
  const [newKey, newVersion] = [
    await crypto.getSessionBackupPrivateKey(),
    await crypto.getActiveSessionBackupVersion(),
  ];
  await backedUp(phone, 1);
  await shutDown(phone);
  await phone.http.authedRequest("DELETE", "/room_keys/keys", { version: newVersion });
  const again = await encrypted(account, { store: new SqliteStore(path) });
  await again.getCrypto()!.storeSessionBackupPrivateKey(newKey!, newVersion!);
  await backedUp(again, 1);
  await again.getCrypto()!.deleteKeyBackupVersion(newVersion!);
  expect([
    await again.getCrypto()!.getKeyBackupInfo(),
    await again.getCrypto()!.getActiveSessionBackupVersion(),
  ]).toEqual([null, null]);
});

test("an identity is never replaced unasked, a wrong recovery key writes nothing, and a new identity needs approval", async () => {
  const [alice, bob] = [await encrypted(await newAccount("alice")), await encrypted(await newAccount("bob"))];
  await sharedRoom([alice, bob], ENCRYPTED);
  const status = () => bob.getCrypto()!.getUserVerificationStatus(alice.getUserId()!);
  await alice.getCrypto()!.bootstrapCrossSigning({});
  await until(async () => (await status()).known);

  const phone = await encrypted(await newLogin(alice.account), holding(new Uint8Array(32)));
  await expect(phone.getCrypto()!.bootstrapCrossSigning({})).rejects.toThrow("setupNewCrossSigning");
  await alice
    .getCrypto()!
    .bootstrapSecretStorage({ createSecretStorageKey: () => alice.getCrypto()!.createRecoveryKeyFromPassphrase() });
  await expect(phone.secretStorage.store("org.example", "x")).rejects.toThrow("is wrong");
  expect(await phone.secretStorage.isStored("org.example")).toBeNull();

  await alice.secretStorage.setDefaultKeyId("none");
  await phone
    .getCrypto()!
    .bootstrapCrossSigning({ setupNewCrossSigning: true, authUploadDeviceSigningKeys: authorisedBy(alice.account) });
  await until(async () => (await status()).needsUserApproval);
  await bob.getCrypto()!.pinCurrentUserIdentity(alice.getUserId()!);
  expect((await status()).needsUserApproval).toBe(false);
});

test("a key file opens the history on another device, however it was saved", async () => {
  const laptop = await encrypted(await newAccount("alice"));
  const roomId = await sharedRoom([laptop], ENCRYPTED);
  await laptop.sendTextMessage(roomId, "history");
  const json = await laptop.getCrypto()!.exportRoomKeysAsJson();
  const file = await encryptKeyExport(json, "passphrase", 1000);
  const asWindowsSavesIt = Buffer.from(`\ufeff${file.replaceAll("\n", "\r\n")}\r\n`, "utf16le");
  await expect(decryptKeyExport(file, "wrong")).rejects.toThrow("passphrase is wrong");
  await expect(decryptKeyExport(file.slice(0, 100), "passphrase")).rejects.toThrow("not a whole");

  const phone = await encrypted(await newLogin(laptop.account));
  await until(() => messages(phone, roomId)[0]?.decryptionFailureReason?.startsWith("HISTORICAL"));
  await phone.getCrypto()!.importRoomKeysAsJson(await decryptKeyExport(asWindowsSavesIt, "passphrase"));
  await until(() => bodies(phone, roomId)[0] === "history");
});

test("recovery keys are matrix-js-sdk's, and a typing mistake is caught", async () => {
  const key = await deriveRecoveryKeyFromPassphrase("pässphrase", "salt", 10);
  expect(key).toEqual(await peerKeys.deriveRecoveryKeyFromPassphrase("pässphrase", "salt", 10));
  const written = encodeRecoveryKey(key);
  expect(written).toBe(peerKeys.encodeRecoveryKey(key));
  expect(decodeRecoveryKey(`\ufeff ${written.replaceAll(" ", "\r\n")} `)).toEqual(key);
  expect(() => decodeRecoveryKey(written.replace(/.$/, (last) => (last === "a" ? "b" : "a")))).toThrow("mistake");
  await expect(deriveRecoveryKeyFromPassphrase("p", "salt", 2 ** 31)).rejects.toThrow("iterations must be");
});
