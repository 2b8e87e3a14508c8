import type { IContent } from "@covey/timeline";
import type { IMessagesResponse, ISyncResponse } from "../types/sync.js";
import { asError, Serial } from "../util/async.js";
import { type Backend, escapeKey, type StartupOptions, unescapeKey } from "./backend.js";
import { StoreError } from "./errors.js";
import { LOGS, PAGES, ROOMS } from "./room-record.js";
import { Transaction } from "./transaction.js";

/** An event that the server has not yet taken. @internal */
export interface OutboxEntry {
  /** Its place in the queue. */
  position: number;
  roomId: string;
  txnId: string;
  type: string;
  content: IContent;
  redacts?: string;
  createdAt: number;
  /** Whether it was written for an encrypted room. */
  encrypted: boolean;
  /** The type and content as the room's encryption locked them. Those two fields are then empty. */
  locked?: string;
  /** Whether sending was given up. */
  failed?: boolean;
}

interface Owner {
  userId: string;
  lazyMembers?: boolean;
}

const OWNER = "owner";
export const TOKEN = "token";
const VALUES = "value/";

/** What a client keeps between runs. Each call is one transaction, and calls take effect in the order made. */
export abstract class Store {
  /** Whether what is stored outlasts the process. The send queue is more patient if so. */
  abstract readonly durable: boolean;
  /** False for a store that keeps only values. @internal */
  readonly keepsRooms: boolean = false;
  /** Whose it is, once claimed. @internal */
  protected userId: string | undefined;
  readonly #backend: Backend;
  readonly #turns = new Serial();
  readonly #dependants = new Set<() => Promise<void>>();
  #state: "new" | "open" | "closed" = "new";

  /** @internal */
  protected constructor(backend: Backend) {
    this.#backend = backend;
  }

  /**
   * Opens the store and takes its lock. Any other first call does so too.
   *
   * @throws `StoreLockedError` if another process or tab has it, or another `StoreError`.
   */
  startup(options: StartupOptions = {}): Promise<void> {
    return this.#turns.run(() => this.#open(options));
  }

  /** Finishes what was asked of the store, and closes it. The data stays; `startup()` opens it again. */
  async destroy(): Promise<void> {
    if (this.#dependants.size > 0) await Promise.all(Array.from(this.#dependants, (close) => close()));
    return this.#turns.run(async () => {
      this.#state = "closed";
      if (this.#backend.isOpen) await this.#backend.close();
    });
  }

  /** Deletes everything: rooms, unsent events and values, encryption keys among them. */
  deleteAllData(): Promise<void> {
    return this.transact(async (tx) => {
      tx.clear("");
      tx.markErasing();
      tx.markIrreplaceable();
    });
  }

  /** Resolves once every earlier change is written. Nothing needs it: each sync is saved as it arrives. */
  save(_force?: boolean): Promise<void> {
    return this.#turns.run(() => {});
  }

  /** The token of the last sync that was stored. */
  getSavedSyncToken(): Promise<string | null> {
    return this.transact(async (tx) => (await tx.get<{ token: string }>(TOKEN))?.token ?? null);
  }

  /** Whether no sync has been stored yet. */
  async isNewlyCreated(): Promise<boolean> {
    return (await this.getSavedSyncToken()) === null;
  }

  /** Reads one value. */
  getValue(key: string): Promise<Uint8Array | undefined> {
    return this.transact(async () => {
      const [value] = await this.#backend.get([VALUES + escapeKey(key)]);
      return value === undefined ? undefined : new Uint8Array(value as Uint8Array);
    });
  }

  /** Writes values, all or none. `undefined` deletes. Keys that start with `megolm/` belong to that module. */
  async setValues(entries: Iterable<readonly [string, Uint8Array | undefined]>): Promise<void> {
    const copies = Array.from(entries, ([key, value]) => {
      if (value !== undefined && !ArrayBuffer.isView(value)) {
        throw new TypeError(`The value for ${JSON.stringify(key)} must be a Uint8Array, not ${typeof value}`);
      }
      const bytes = value && new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
      return [VALUES + escapeKey(key), bytes?.slice()] as const;
    });
    await this.transact(async (tx) => {
      for (const [key, value] of copies) tx.putRaw(key, value);
      tx.markIrreplaceable();
    });
  }

  /** The values whose keys start with `prefix`, in order of key. */
  listValues(prefix: string): Promise<[string, Uint8Array][]> {
    return this.transact(async (tx) =>
      (await tx.list(VALUES + escapeKey(prefix)))
        .map(([key, value]): [string, Uint8Array] => [
          unescapeKey(key.slice(VALUES.length)),
          new Uint8Array(value as Uint8Array),
        ])
        .sort(([a], [b]) => (a < b ? -1 : 1)),
    );
  }

  /** Has `destroy()` first close something that writes to the store. Returns a function that undoes this. @internal */
  beforeClose(close: () => Promise<void>): () => void {
    this.#dependants.add(close);
    return () => this.#dependants.delete(close);
  }

  /** Ties the store to an account, or refuses if it belongs to another. @internal */
  claim(owner: Owner): Promise<void> {
    return this.transact(async (tx) => {
      const known = await tx.get<Owner>(OWNER);
      if (known && known.userId !== owner.userId) {
        const message = `${this.#backend.label} belongs to ${known.userId}, not ${owner.userId}. Give each account its own`;
        throw new StoreError("other-account", message);
      }
      this.userId = owner.userId;
      const { lazyMembers = known?.lazyMembers } = owner;
      // Rooms that were synced with lazy members lack some, and no later sync would bring them.
      if (known?.lazyMembers && !lazyMembers) for (const prefix of [TOKEN, ROOMS, LOGS, PAGES]) tx.clear(prefix);
      if (!known || known.lazyMembers !== lazyMembers) tx.put(OWNER, { userId: owner.userId, lazyMembers });
    });
  }

  // A client that is given no store keeps values alone, so these do nothing here. `RoomStore` fills them in.

  /** Stores a checked sync response together with its token, unless `since` is not the stored token. @internal */
  async saveSync(_response: ISyncResponse, _since?: string): Promise<void> {}

  /** All that was synced, as one response with only the last events of each room. @internal */
  async loadSync(): Promise<ISyncResponse | undefined> {
    return undefined;
  }

  /** A page back from a token that this store gave out, if it still has the events. @internal */
  async loadPage(_roomId: string, _from: string, _limit: number): Promise<IMessagesResponse | undefined> {
    return undefined;
  }

  /** Offers the store an unfiltered page that the server gave back from `from`. @internal */
  async savePage(_roomId: string, _from: string, _page: IMessagesResponse): Promise<void> {}

  /** @internal */
  async forgetRoom(_roomId: string): Promise<void> {}

  /** In order of position. @internal */
  async loadOutbox(): Promise<OutboxEntry[]> {
    return [];
  }

  /** @internal */
  async saveOutbox(_kept: OutboxEntry[], _removedPositions: number[]): Promise<void> {}

  async #open(options: StartupOptions): Promise<void> {
    if (!this.#backend.isOpen) await this.#backend.open(options);
    this.#state = "open";
  }

  /** @internal */
  protected transact<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.#turns.run(async () => {
      const { label } = this.#backend;
      if (this.#state === "closed")
        throw new StoreError("closed", `${label} is closed. Call startup() to open it again`);
      // One that was closed from outside may now be empty, or another tab's, so only `startup()` opens it again.
      if (this.#state === "new") await this.#open({});
      const tx = new Transaction(this.#backend);
      const result = await work(tx).catch((error: unknown) => {
        if (error instanceof StoreError) throw error;
        // What comes in has been checked, so only a record of the wrong shape gets here.
        throw new StoreError("damaged", `${label} is damaged: ${asError(error).message}`, error);
      });
      await tx.commit();
      return result;
    });
  }
}
