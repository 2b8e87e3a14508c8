import { type ISyncStateData, SyncState } from "../client/events.js";
import type { EncryptionRegistry } from "../encryption/registry.js";
import { ConnectionError, hasErrcode, HTTPError, isTransient, safeGetRetryAfterMs } from "../http/errors.js";
import type { Store } from "../store/store.js";
import type { SetPresence } from "../types/account.js";
import type { ISyncResponse } from "../types/sync.js";
import { asError, backoffMs, ignore, Pause, Serial, sleep } from "../util/async.js";
import type { Account } from "./account.js";
import { OwnChanges } from "./own-changes.js";
import type { Poller } from "./poller.js";

const FAILURES_BEFORE_ERROR = 3;
const FIRST_RETRY_MS = 500;

export interface SyncLoopParts {
  store(): Store;
  account: Account;
  encryptions: EncryptionRegistry;
  /** A cheap request that shows whether the server is there. */
  probe(signal: AbortSignal): Promise<unknown>;
  announce(state: SyncState, previous: SyncState | null, data?: ISyncStateData): void;
  /** Called after the first response of a run, and after the first one that follows a failure. */
  onConnected(signal: AbortSignal): void;
  report(error: unknown): void;
}

/** Polls the server, and takes each response through decryption, the store and the rooms, in that order. */
export class SyncLoop {
  state: SyncState | null = null;
  stateData: ISyncStateData | null = null;
  presence: SetPresence | undefined;
  /** Whether the rooms in memory are as the server last described them, with nothing missed since. */
  isCurrent = false;
  /** Whether rooms have been applied, from the store or the server. */
  hasRooms = false;
  readonly ownChanges = new OwnChanges();
  #token: string | undefined;
  #applying: AbortSignal | undefined;
  readonly #turns = new Serial();
  readonly #pause = new Pause();

  constructor(private readonly parts: SyncLoopParts) {}

  get token(): string | undefined {
    return this.#token;
  }

  /** Whether a room in memory is joined and whole, with nothing missed and none of our own changes still to come. */
  async isRoomCurrent(roomId: string): Promise<boolean> {
    const isBehind = await this.ownChanges.isAhead(roomId);
    const room = this.parts.account.rooms.get(roomId);
    return (
      this.isCurrent &&
      !isBehind &&
      room?.getMyMembership() === "join" &&
      room.currentState.getStateEvents("m.room.create", "") !== null
    );
  }

  /** Keeps a response that is still being applied after a stop from fetching anything more. */
  throwIfWindingDown(): void {
    this.#applying?.throwIfAborted();
  }

  /** Shows what the store holds, unless an earlier run has. It also waits for that run's last response. */
  load(signal: AbortSignal): Promise<void> {
    return this.#turns.run(async () => {
      const { store, encryptions, account } = this.parts;
      const saved = this.hasRooms ? undefined : await store().loadSync();
      if (!saved || signal.aborted) return;
      await account.apply(await encryptions.readSync(saved, true), { fromCache: true });
      this.#token = saved.next_batch;
      this.hasRooms = true;
    });
  }

  deliver(response: Partial<ISyncResponse>): Promise<void> {
    return this.#turns.run(() => this.parts.account.apply(response));
  }

  /** Runs until the signal aborts. Never rejects. */
  async run(poller: Poller, signal: AbortSignal): Promise<void> {
    let prepared = this.hasRooms;
    let failures = 0;
    let wait = false;
    if (prepared) {
      // Apps add their listener after awaiting startClient().
      await sleep(0, signal);
      this.#enter(SyncState.Prepared, { nextSyncToken: this.#token, catchingUp: false, fromCache: true }, signal);
    }
    while (!signal.aborted) {
      const oldSyncToken = this.#token;
      try {
        const noteApplied = this.ownChanges.beginPoll();
        const response = await poller.poll(oldSyncToken, { wait, presence: this.presence, signal });
        await this.#turns.run(() => this.#accept(response, signal));
        noteApplied();
      } catch (error) {
        if (signal.aborted) return;
        this.isCurrent = wait = false;
        await this.#recover(asError(error), ++failures, prepared, signal);
        continue;
      }
      if (signal.aborted) return;
      this.isCurrent = true;
      if (!wait) this.parts.onConnected(signal);
      const data = { oldSyncToken, nextSyncToken: this.#token, catchingUp: false, fromCache: false };
      if (!prepared) this.#enter(SyncState.Prepared, data, signal);
      this.#enter(SyncState.Syncing, data, signal);
      prepared = wait = true;
      failures = 0;
    }
  }

  /** Records that the run's signal has aborted. Listeners hear after any event that is being emitted now. */
  stopped(): void {
    const previous = this.state;
    this.state = SyncState.Stopped;
    this.stateData = null;
    this.isCurrent = false;
    queueMicrotask(() => this.parts.announce(SyncState.Stopped, previous));
  }

  /** Forgets the position, so that the next run starts from nothing. */
  reset(): Promise<void> {
    return this.#turns.run(() => {
      this.#token = undefined;
      this.hasRooms = false;
      this.parts.account.clear();
    });
  }

  /** Takes a room out of the store and of memory. */
  forgetRoom(roomId: string): Promise<void> {
    return this.#turns.run(async () => {
      await this.parts.store().forgetRoom(roomId);
      this.parts.account.rooms.delete(roomId);
    });
  }

  retryNow(): boolean {
    return this.#pause.skip();
  }

  /** Once a response is stored it is applied even after a stop, since the server will not send it again. */
  async #accept(response: ISyncResponse, signal: AbortSignal): Promise<void> {
    const { store, encryptions, account } = this.parts;
    const opened = await encryptions.readSync(response, false);
    signal.throwIfAborted();
    const since = this.#token;
    await store().saveSync(response, since);
    this.#token = response.next_batch;
    this.#applying = signal;
    await account.apply(opened, { since });
    this.#applying = undefined;
    this.hasRooms = true;
  }

  /** Reports a failure, and resolves when it is time to poll again. */
  async #recover(error: Error, failures: number, prepared: boolean, signal: AbortSignal): Promise<void> {
    const isLocal = !(error instanceof HTTPError || error instanceof ConnectionError);
    const isLoggedOut = hasErrcode(error, "M_UNKNOWN_TOKEN");
    const isSerious = !prepared || isLoggedOut || failures >= FAILURES_BEFORE_ERROR || this.state === SyncState.Error;
    if (isLocal) this.parts.report(error);
    this.#enter(isSerious ? SyncState.Error : SyncState.Reconnecting, { error }, signal);
    // Only a new token can help, and setting one ends this wait.
    if (isLoggedOut) return this.#pause.wait(Infinity, signal);

    const askedMs = safeGetRetryAfterMs(error, 0);
    if (askedMs > 0) return sleep(askedMs, signal);
    for (let outages = 0; ; outages++) {
      await this.#pause.wait(backoffMs(failures + outages, FIRST_RETRY_MS), signal);
      if (isLocal || signal.aborted) return;
      const outage = await this.parts
        .probe(signal)
        .then(ignore, (thrown) => (isTransient(thrown) ? asError(thrown) : undefined));
      if (outage) this.#enter(SyncState.Error, { error: outage }, signal);
      else return outages > 0 && prepared ? this.#enter(SyncState.Catchup, { catchingUp: true }, signal) : undefined;
    }
  }

  #enter(state: SyncState, data: ISyncStateData, signal: AbortSignal): void {
    if (signal.aborted) return;
    const previous = this.state;
    this.state = state;
    this.stateData = data;
    this.parts.announce(state, previous, data);
  }
}
