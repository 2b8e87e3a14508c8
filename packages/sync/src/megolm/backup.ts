import * as wasm from "@matrix-org/matrix-sdk-crypto-wasm";
import type { MatrixClient } from "../client/matrix-client.js";
import { CryptoEvent } from "../encryption/crypto-api.js";
import type { BackupTrustInfo, ImportRoomKeysOpts, KeyBackupCheck, KeyBackupInfo } from "../encryption/crypto-types.js";
import { hasErrcode, isTransient, type MatrixError, orNullIfNotFound } from "../http/errors.js";
import { path } from "../http/request.js";
import { Serial } from "../util/async.js";
import { BoundedMap } from "../util/bounded-map.js";
import { decodeBase64, decodeUtf8, encodeBase64, encodeUtf8 } from "../util/bytes.js";
import { type BackedUpRooms, importBackup, type ReadableBackup } from "./backup-import.js";
import type { Machine } from "./machine.js";

export const BACKUP_SECRET = "m.megolm_backup.v1";

const ALGORITHM = "m.megolm_backup.v1.curve25519-aes-sha2";
/** How many sessions are remembered as asked for, so that a page of unreadable events costs one request. */
const MAX_ASKED = 10_000;
const ASK_AGAIN_MS = 60_000;
const LAST_VERSION = "megolm/backup-version";

/** Keeps room keys in the server's backup, and gets them back. */
export class Backup {
  /** The version that is being backed up to. */
  activeVersion: string | null = null;
  /** Whether the server had a backup when it was last asked. */
  isOnServer = false;
  #readable: ReadableBackup | undefined;
  #isChecked = false;
  #hasNewKeys = true;
  /** When each session may next be asked for. */
  readonly #asked = new BoundedMap<string, number>(MAX_ASKED);
  /** Sessions that were missed before there was a backup to read, with their rooms. */
  readonly #missed = new BoundedMap<string, string>(MAX_ASKED);
  readonly #turns = new Serial();

  constructor(
    private readonly machine: Machine,
    private readonly client: MatrixClient,
  ) {}

  get isReadable(): boolean {
    return this.#readable !== undefined;
  }

  info(version?: string, abortSignal?: AbortSignal): Promise<KeyBackupInfo | null> {
    const endpoint = "/room_keys/version" + (version ? path`/${version}` : "");
    return orNullIfNotFound(
      this.client.http.authedRequest<KeyBackupInfo>("GET", endpoint, undefined, undefined, { abortSignal }),
    );
  }

  async trust(info: KeyBackupInfo): Promise<BackupTrustInfo> {
    const { olm } = this.machine;
    const { decryptionKey } = await olm.getBackupKeys();
    return {
      trusted: info.algorithm === ALGORITHM && (await olm.verifyBackup(info)).trusted(),
      matchesDecryptionKey: decryptionKey !== undefined && opens(decryptionKey, info),
    };
  }

  /** Keys go only to a backup that a trusted key has signed, or whose private key the user gave: any other could be the server's own. */
  check(signal?: AbortSignal): Promise<KeyBackupCheck | null> {
    return this.#turns.run(async () => {
      const backupInfo = await this.info(undefined, signal);
      const trustInfo = backupInfo && (await this.trust(backupInfo));
      const { decryptionKey } = await this.machine.olm.getBackupKeys();
      this.#isChecked = true;
      this.isOnServer = backupInfo !== null;
      this.#readable = trustInfo?.matchesDecryptionKey
        ? { version: backupInfo!.version, key: decryptionKey! }
        : undefined;
      await this.#use(trustInfo?.trusted || trustInfo?.matchesDecryptionKey ? backupInfo : null);
      if (this.#readable) for (const [sessionId, roomId] of [...this.#missed]) this.fetchKey(roomId, sessionId);
      this.catchUp();
      return backupInfo && { backupInfo, trustInfo: trustInfo! };
    });
  }

  checkSoon(): void {
    this.#isChecked = false;
    this.catchUp();
  }

  noteNewKeys(): void {
    this.#hasNewKeys = true;
    this.catchUp();
  }

  /** Does whatever an outage or a new key has left to do. */
  catchUp(): void {
    if (!this.#isChecked) void this.machine.inBackground("check backup", (signal) => this.check(signal));
    else if (this.activeVersion && this.#hasNewKeys)
      void this.machine.inBackground("back up", (signal) => this.#upload(signal));
  }

  /** Makes a new backup, and resolves to its private key. The one before goes only once it exists. */
  async reset(): Promise<string> {
    const key = wasm.BackupDecryptionKey.createRandomKey();
    const signed = { public_key: key.megolmV1PublicKey.publicKeyBase64 };
    const signatures = JSON.parse((await this.machine.olm.sign(JSON.stringify(signed))).asJSON());
    const old = await this.info();
    const body = { algorithm: ALGORITHM, auth_data: { ...signed, signatures } };
    const { version } = await this.client.http.authedRequest<{ version: string }>(
      "POST",
      "/room_keys/version",
      undefined,
      body,
    );
    const privateKey = key.toBase64();
    await this.keepKey(decodeBase64(privateKey), version);
    if (old) await this.delete(old.version);
    return privateKey;
  }

  async delete(version: string): Promise<void> {
    await this.client.http.authedRequest("DELETE", path`/room_keys/version/${version}`);
    await this.check();
  }

  async privateKey(): Promise<Uint8Array | null> {
    const { decryptionKeyBase64 } = await this.machine.olm.getBackupKeys();
    return decryptionKeyBase64 ? decodeBase64(decryptionKeyBase64) : null;
  }

  async keepKey(bytes: Uint8Array, version: string): Promise<void> {
    if (bytes.length !== 32) throw new RangeError(`A backup's key must be 32 bytes, not ${bytes.length}`);
    const key = wasm.BackupDecryptionKey.fromBase64(encodeBase64(bytes));
    const info = await this.info(version);
    if (!info || !opens(key, info)) throw new Error(`That is not the key of backup ${version}`);
    await this.machine.olm.saveBackupDecryptionKey(key, version);
    await this.machine.save();
    this.#asked.clear();
    await this.check();
    this.client.emit(CryptoEvent.KeyBackupDecryptionKeyCached, version);
  }

  async restore({ progressCallback }: ImportRoomKeysOpts = {}): Promise<{ total: number; imported: number }> {
    await this.check();
    if (!this.#readable)
      throw new Error(
        this.isOnServer ? "This device does not have the key to the backup" : "The server has no key backup",
      );
    const readable = this.#readable;
    const { version } = readable;
    const { rooms } = await this.client.http.authedRequest<{ rooms?: BackedUpRooms }>("GET", "/room_keys/keys", {
      version,
    });
    const { total, imported } = await importBackup(this.machine, readable, rooms ?? {});
    progressCallback?.({ stage: "load_keys", successes: imported, failures: total - imported, total });
    return { total, imported };
  }

  /** Looks for one session in the backup, now or once there is one to read. */
  fetchKey(roomId: string, sessionId: string): void {
    if (!this.#readable) return void this.#missed.set(sessionId, roomId);
    this.#missed.delete(sessionId);
    if ((this.#asked.get(sessionId) ?? 0) > Date.now()) return;
    this.#asked.set(sessionId, Date.now() + ASK_AGAIN_MS);
    const readable = this.#readable;
    const { version } = readable;
    const fetch = async (abortSignal: AbortSignal): Promise<void> => {
      const endpoint = path`/room_keys/keys/${roomId}/${sessionId}`;
      const found = await orNullIfNotFound(
        this.client.http.authedRequest<object>("GET", endpoint, { version }, undefined, { abortSignal }),
      );
      if (found) await importBackup(this.machine, readable, { [roomId]: { sessions: { [sessionId]: found } } });
    };
    void this.machine.inBackground(`fetch ${sessionId}`, (signal) =>
      this.#turns
        .run(() => fetch(signal))
        .catch((error: unknown) => {
          if (signal.aborted || isTransient(error)) {
            // The next check, which the next sync brings, asks again.
            this.#asked.delete(sessionId);
            this.#missed.set(sessionId, roomId);
            this.#isChecked = false;
          }
          throw error;
        }),
    );
  }

  async #use(info: KeyBackupInfo | null): Promise<void> {
    const { olm } = this.machine;
    if ((info?.version ?? null) === this.activeVersion) return;
    // Disabling also marks every key as not backed up, which a new version needs and a restart does not.
    const last = await this.client.store.getValue(LAST_VERSION);
    if (this.activeVersion || (last && decodeUtf8(last) !== info?.version)) await olm.disableBackup();
    if (info) await olm.enableBackupV1(info.auth_data.public_key, info.version);
    await this.machine.save();
    await this.client.store.setValues([[LAST_VERSION, info ? encodeUtf8(info.version) : undefined]]);
    this.activeVersion = info?.version ?? null;
    this.#hasNewKeys = true;
    this.client.emit(CryptoEvent.KeyBackupStatus, info !== null);
  }

  #upload(signal: AbortSignal): Promise<void> {
    const { machine, client } = this;
    return this.#turns.run(async () => {
      if (!this.#hasNewKeys || !this.activeVersion) return;
      this.#hasNewKeys = false;
      try {
        for (let request; (request = await machine.olm.backupRoomKeys());) {
          await machine.send(request, signal);
          const { total, backedUp } = await machine.olm.roomKeyCounts();
          client.emit(CryptoEvent.KeyBackupSessionsRemaining, total - backedUp);
        }
      } catch (error) {
        this.#hasNewKeys = true;
        if (!hasErrcode(error, "M_WRONG_ROOM_KEYS_VERSION") && !hasErrcode(error, "M_NOT_FOUND")) throw error;
        client.emit(CryptoEvent.KeyBackupFailed, (error as MatrixError).errcode!);
        this.checkSoon();
      }
    });
  }
}

function opens(key: wasm.BackupDecryptionKey, { algorithm, auth_data }: KeyBackupInfo): boolean {
  return algorithm === ALGORITHM && key.megolmV1PublicKey.publicKeyBase64 === auth_data?.public_key;
}
