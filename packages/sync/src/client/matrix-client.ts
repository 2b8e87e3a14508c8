import type { MatrixEvent, RoomNameState } from "@covey/timeline";
import { HistoryApi } from "../api/history.js";
import type { CryptoApi, CryptoCallbacks, InitCryptoOptions, SecretStorage } from "../encryption/crypto-api.js";
import type { Encryption, EncryptionHost } from "../encryption/encryption.js";
import { type MegolmHandle, megolmProvider } from "../encryption/provider.js";
import { Poller } from "../sync/poller.js";
import type { LoginResponse } from "../types/account.js";
import type { EmptyObject } from "../types/server.js";
import { abortError, ignore } from "../util/async.js";
import { type ISyncStateData, SyncState } from "./events.js";
import type { ICreateClientOpts, IStartClientOpts } from "./options.js";
import { assemble, type ClientParts } from "./parts.js";

declare module "@covey/timeline" {
  interface RoomClientRegistry {
    client: MatrixClient;
  }
}

/** A login on a homeserver. Make one with {@link createClient}. */
export class MatrixClient extends HistoryApi {
  /** Words a room's name. `null` falls back to English. */
  roomNameGenerator?: (roomId: string, state: RoomNameState) => string | null;
  /** How Megolm gets the key to secret storage. */
  cryptoCallbacks: CryptoCallbacks;
  /** @internal */
  protected readonly parts: ClientParts;
  #run: AbortController | undefined;
  #starting: Promise<void> | undefined;
  #megolm: MegolmHandle | undefined;
  #openingMegolm: Promise<void> | undefined;
  #megolmOptions: InitCryptoOptions | undefined;
  #canResetTimeline: ((roomId: string) => boolean) | undefined;

  constructor(options: ICreateClientOpts) {
    super(options);
    const { maxEventsPerRoom: cap } = options;
    if (cap !== undefined && !(cap >= 1)) throw new RangeError(`maxEventsPerRoom must be 1 or more, not ${cap}`);
    this.roomNameGenerator = options.roomNameGenerator;
    this.cryptoCallbacks = options.cryptoCallbacks ?? {};
    this.parts = assemble(this, options);
  }

  /**
   * Shows what the store holds, and starts syncing and sending. It resolves once the stored rooms can be read, before
   * the server has answered; the `sync` event says when it has. A number is taken as `initialSyncLimit`.
   *
   * @throws `StoreError` if the store cannot be opened or belongs to another account.
   */
  startClient(options: IStartClientOpts | number = {}): Promise<void> {
    if (this.#run) return this.#starting!;
    const run = (this.#run = new AbortController());
    this.clientRunning = true;
    const settings = typeof options === "number" ? { initialSyncLimit: options } : options;
    return (this.#starting = this.#start(settings, run.signal).catch((error: unknown) => {
      if (run.signal.aborted) return;
      run.abort();
      this.#run = undefined;
      this.clientRunning = false;
      throw error;
    }));
  }

  /** Ends the sync, the sends and every timer. The store stays open, and the client can be started again. */
  stopClient(): void {
    const run = this.#run;
    this.#run = undefined;
    this.clientRunning = false;
    run?.abort(abortError("The client was stopped"));
    this.parts.queue.stop();
    this.parts.encryptions.stop();
    this.http.abort();
    if (run) this.parts.loop.stopped();
  }

  /** Ends this login on the server, after stopping the client if asked to. The store is left as it is. */
  logout(stopClient = false): Promise<EmptyObject> {
    if (stopClient) this.stopClient();
    return this.post("/logout");
  }

  /** Deletes all that is stored, encryption keys and unsent events included. The client must be stopped. */
  async clearStores(options: Pick<InitCryptoOptions, "cryptoDatabasePrefix"> = {}): Promise<void> {
    if (this.clientRunning) throw new Error("Cannot clear stores while client is running");
    this.parts.queue.clear();
    await this.parts.loop.reset();
    await this.#openingMegolm?.catch(ignore);
    const megolm = this.#megolm;
    this.#megolm = this.#openingMegolm = this.#megolmOptions = undefined;
    await (megolm ? megolm.erase() : megolmProvider.current?.erase(options));
    await this.store.deleteAllData();
  }

  /** Where the sync loop stands, or `null` before it has anything to say. */
  getSyncState(): SyncState | null {
    return this.parts.loop.state;
  }

  /** What came with the last change of sync state. */
  getSyncStateData(): ISyncStateData | null {
    return this.parts.loop.stateData;
  }

  /** Whether the state is `PREPARED` or `SYNCING`. */
  isInitialSyncComplete(): boolean {
    const state = this.getSyncState();
    return state === SyncState.Prepared || state === SyncState.Syncing;
  }

  /** Whether `startClient()` was given `lazyLoadMembers`. */
  hasLazyLoadMembersEnabled(): boolean {
    return this.parts.account.options.lazyLoadMembers ?? false;
  }

  /** Sets the function that is asked, at a gap, whether a room's old timelines may be dropped. */
  setCanResetTimelineCallback(callback: (roomId: string) => boolean): void {
    this.#canResetTimeline = callback;
  }

  /** That function. */
  getCanResetTimelineCallback(): ((roomId: string) => boolean) | undefined {
    return this.#canResetTimeline;
  }

  /** Adds a way to encrypt rooms. Do it before `startClient()`, so that it reads the stored rooms too. */
  addEncryption(encryption: Encryption): EncryptionHost {
    return this.parts.encryptions.add(encryption, false);
  }

  /**
   * Turns on Olm and Megolm. It needs `import "@covey/sync/megolm"`, and comes before `startClient()`. Keys are kept
   * in IndexedDB in a browser, and in the client's store on Node.
   */
  initRustCrypto(options: InitCryptoOptions = {}): Promise<void> {
    if (this.clientRunning && !this.#openingMegolm) {
      return Promise.reject(new Error("initRustCrypto() must come before startClient(), or keys sent since are lost"));
    }
    return this.#ensureMegolm(options);
  }

  /** Keys, devices and backups, once `initRustCrypto()` has resolved. */
  getCrypto(): CryptoApi | undefined {
    return this.#megolm?.isClosed() ? undefined : this.#megolm?.crypto;
  }

  /** The secrets that are kept encrypted in account data. Throws before `initRustCrypto()`. */
  get secretStorage(): SecretStorage {
    return this.#requireMegolm().secretStorage;
  }

  /** Decrypts an event if that has not been tried, and resolves when any attempt has ended. A failure does not reject. */
  async decryptEventIfNeeded(event: MatrixEvent): Promise<void> {
    if (event.shouldAttemptDecryption()) {
      const encryption = this.parts.encryptions.forRoom(event.getRoomId() ?? "") ?? this.#megolm?.encryption;
      await encryption?.decryptEvent?.(event);
    }
    await event.getDecryptionPromise();
  }

  /** @internal */
  hasUnverifiedDevices(userIds: string[]): Promise<boolean> {
    return this.#requireMegolm().hasUnverifiedDevices(userIds);
  }

  /** @internal */
  isRoomCurrent(roomId: string): Promise<boolean> {
    return this.parts.loop.isRoomCurrent(roomId);
  }

  /** @internal */
  canResetTimeline(roomId: string): boolean {
    return this.#canResetTimeline?.(roomId) ?? false;
  }

  /** @internal */
  supportsRecursiveRelations(): boolean {
    const { server } = this.parts;
    return !server.versions || server.hasVersionFrom(10);
  }

  /** @internal */
  hasServerAggregation(roomId: string): boolean {
    return !this.parts.encryptions.isOpaque(roomId);
  }

  /** @internal */
  hasExactUnreadCounts(roomId: string): boolean {
    return this.parts.encryptions.isOpaque(roomId);
  }

  /** What belongs to one login must not be used under another. The next start checks whose the store is. @internal */
  protected async beforeLoginChanges({ user_id, device_id }: LoginResponse): Promise<void> {
    const isSameUser = user_id === this.getUserId();
    if (isSameUser && (device_id === this.deviceId || !this.#megolm)) return;
    if (this.clientRunning) this.stopClient();
    await this.#megolm?.close();
    if (isSameUser) return;
    this.parts.queue.clear();
    this.parts.server.forgetUser();
  }

  async #start(options: IStartClientOpts, signal: AbortSignal): Promise<void> {
    const { account, encryptions, loop, queue, server } = this.parts;
    const userId = this.getSafeUserId();
    account.options = options;
    // Closing the store closed Megolm, and syncing without it would throw away the keys that arrive.
    await (this.#megolmOptions ? this.#ensureMegolm(this.#megolmOptions) : this.#openingMegolm);
    await this.store.claim({ userId, lazyMembers: options.lazyLoadMembers ?? false });
    await loop.load(signal);
    await queue.start(signal);
    if (signal.aborted) return;
    encryptions.start();
    void loop.run(new Poller(this.http, { userId, isGuest: this.isGuest() }, options), signal);
    const period = options.clientWellKnownPollPeriod;
    if (period) void server.pollWellKnown(period, signal).catch(this.report);
  }

  #ensureMegolm(options: InitCryptoOptions): Promise<void> {
    if (this.#megolm?.isClosed()) this.#megolm = this.#openingMegolm = undefined;
    return (this.#openingMegolm ??= this.#openMegolm(options).catch((error: unknown) => {
      this.#openingMegolm = undefined;
      throw error;
    }));
  }

  async #openMegolm(options: InitCryptoOptions): Promise<void> {
    const provider = megolmProvider.current;
    if (!provider) throw new Error('initRustCrypto() needs Megolm to be loaded. Add: import "@covey/sync/megolm";');
    this.#megolm = await provider.open(this, options, (encryption) => this.parts.encryptions.add(encryption, true));
    this.#megolmOptions = options;
  }

  #requireMegolm(): MegolmHandle {
    if (!this.#megolm) throw new Error("Encryption is not set up: call initRustCrypto() first");
    return this.#megolm;
  }
}

/** Makes a client. It opens nothing and sends nothing until it is asked to. A string is taken as `baseUrl`. */
export function createClient(options: ICreateClientOpts | string): MatrixClient {
  return new MatrixClient(typeof options === "string" ? { baseUrl: options } : options);
}
