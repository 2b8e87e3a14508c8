import type { IMessagesResponse, IMinimalEvent, ISyncResponse } from "../types/sync.js";
import { abortError, onAbort } from "../util/async.js";
import { type Backend, escapeKey, sortable, type StartupOptions } from "./backend.js";
import { prependPage, readPages } from "./pages.js";
import { logPrefix, pagePrefix, roomKey, type RoomRecord } from "./room-record.js";
import { readRooms, writeRooms } from "./rooms.js";
import { type OutboxEntry, Store, TOKEN } from "./store.js";

/** Options that every store takes. */
export interface StoreOptions {
  /** How much history to keep for each room. Older events are paged from the server. The default is 2,000. */
  maxEventsPerRoom?: number;
}

const ACCOUNT_DATA = "account/";
const OUTBOX = "outbox/";

/** A store that keeps rooms and unsent events, as well as values. */
export abstract class RoomStore extends Store {
  /** @internal */
  override readonly keepsRooms = true;
  readonly #maxEvents: number;
  readonly #waits = new Set<AbortController>();

  /** @internal */
  protected constructor(backend: Backend, { maxEventsPerRoom = 2000 }: StoreOptions) {
    if (!(maxEventsPerRoom >= 0)) throw new RangeError(`maxEventsPerRoom must be 0 or more, not ${maxEventsPerRoom}`);
    super(backend);
    this.#maxEvents = maxEventsPerRoom;
  }

  /** @internal */
  override async startup({ waitForLock, signal }: StartupOptions = {}): Promise<void> {
    signal?.throwIfAborted();
    const wait = new AbortController();
    const stopListening = onAbort(signal, () => wait.abort(signal?.reason));
    this.#waits.add(wait);
    try {
      await super.startup({ waitForLock, signal: wait.signal });
    } finally {
      this.#waits.delete(wait);
      stopListening();
    }
  }

  /** @internal */
  override destroy(): Promise<void> {
    for (const wait of this.#waits) wait.abort(abortError("The store was destroyed while it waited for its lock"));
    return super.destroy();
  }

  /** @internal */
  override async saveSync(response: ISyncResponse, since?: string): Promise<void> {
    await this.transact(async (tx) => {
      // The store was emptied, or another client had it for a while. As it is, it is whole; with this it would not be.
      if (since !== undefined && since !== (await tx.get<{ token: string }>(TOKEN))?.token) return;
      await writeRooms(tx, response.rooms ?? {}, { userId: this.userId, maxEvents: this.#maxEvents });
      for (const event of response.account_data?.events ?? []) tx.put(ACCOUNT_DATA + escapeKey(event.type), event);
      tx.put(TOKEN, { token: response.next_batch });
    });
  }

  /** @internal */
  override loadSync(): Promise<ISyncResponse | undefined> {
    return this.transact(async (tx) => {
      const saved = await tx.get<{ token: string }>(TOKEN);
      if (!saved) return undefined;
      const [rooms, accountData] = await Promise.all([readRooms(tx), tx.list(ACCOUNT_DATA)]);
      const events = accountData.map(([key, text]) => tx.parse<IMinimalEvent>(key, text));
      return { next_batch: saved.token, rooms, account_data: { events } };
    });
  }

  /** @internal */
  override loadPage(roomId: string, from: string, limit: number): Promise<IMessagesResponse | undefined> {
    return this.transact(async (tx) => {
      const record = await tx.get<RoomRecord>(roomKey(roomId));
      return record && readPages(tx, roomId, record, from, limit);
    });
  }

  /** @internal */
  override async savePage(roomId: string, from: string, page: IMessagesResponse): Promise<void> {
    await this.transact(async (tx) => {
      const record = await tx.get<RoomRecord>(roomKey(roomId));
      if (record && (await prependPage(tx, roomId, record, { from, page }, this.#maxEvents)))
        tx.put(roomKey(roomId), record);
    });
  }

  /** @internal */
  override forgetRoom(roomId: string): Promise<void> {
    return this.transact(async (tx) => {
      tx.putRaw(roomKey(roomId), undefined);
      tx.clear(logPrefix(roomId));
      tx.clear(pagePrefix(roomId));
      tx.markErasing();
    });
  }

  /** @internal */
  override loadOutbox(): Promise<OutboxEntry[]> {
    return this.transact(async (tx) => (await tx.list(OUTBOX)).map(([key, text]) => tx.parse<OutboxEntry>(key, text)));
  }

  /** @internal */
  override async saveOutbox(kept: OutboxEntry[], removedPositions: number[]): Promise<void> {
    await this.transact(async (tx) => {
      for (const entry of kept) tx.put(OUTBOX + sortable(entry.position), entry);
      for (const position of removedPositions) tx.putRaw(OUTBOX + sortable(position), undefined);
      tx.markIrreplaceable();
    });
  }
}
