import { asError } from "../util/async.js";
import { type Backend, type Batch, FORMAT_VERSION, pastPrefix, type StartupOptions, type Stored } from "./backend.js";
import { StoreError } from "./errors.js";
import { takeWebLock, type WebLock } from "./web-lock.js";

const RECORDS = "records";

function under(prefix: string): IDBKeyRange {
  return IDBKeyRange.bound(prefix, pastPrefix(prefix), false, true);
}

function connect(factory: IDBFactory, name: string): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = factory.open(name, FORMAT_VERSION);
    request.onupgradeneeded = () => {
      const upgrade = request.transaction!;
      // The request's own error would say only that it was aborted, and not that the disk is full.
      upgrade.onabort = () => upgrade.error && reject(upgrade.error);
      request.result.createObjectStore(RECORDS);
    };
    request.onerror = () => reject(request.error);
    request.onsuccess = () => resolve(request.result);
  });
}

export class IndexedDbBackend implements Backend {
  readonly label: string;
  readonly #name: string;
  #open: { db: IDBDatabase; lock: WebLock } | undefined;

  constructor(
    dbName: string,
    private readonly factory: IDBFactory | undefined,
  ) {
    this.#name = `covey:${dbName}`;
    this.label = `The store "${dbName}"`;
  }

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  async open(options: StartupOptions): Promise<void> {
    const factory = this.factory ?? globalThis.indexedDB;
    if (!factory) throw new StoreError("unavailable", 'There is no IndexedDB here. On Node, use "@covey/sync/sqlite"');
    const lock = await takeWebLock(this.#name, this.label, options);
    const db = await connect(factory, this.#name).catch(async (error: unknown) => {
      await lock.release();
      throw this.#explain(error);
    });
    const opened = (this.#open = { db, lock });
    const giveUp = (): unknown => this.#open === opened && this.close();
    // Staying open would block, for ever, a tab that wants to delete or upgrade the database.
    db.onversionchange = db.onclose = giveUp;
    void lock.ended.then(giveUp);
  }

  async close(): Promise<void> {
    const { db, lock } = this.#open!;
    this.#open = undefined;
    // The next holder's transactions queue behind any of ours that is still under way.
    db.close();
    await lock.release();
  }

  async get(keys: string[]): Promise<(Stored | undefined)[]> {
    if (keys.length === 0) return [];
    const requests = await this.#transact("readonly", (records) => keys.map((key) => records.get(key)));
    return requests.map((request) => request.result);
  }

  async list(prefix: string): Promise<[string, Stored][]> {
    const range = under(prefix);
    const [keys, values] = await this.#transact(
      "readonly",
      (records) => [records.getAllKeys(range), records.getAll(range)] as const,
    );
    const { result } = values;
    return keys.result.map((key, index) => [key as string, result[index]]);
  }

  async write(batch: Batch): Promise<void> {
    const change = (records: IDBObjectStore): void => {
      for (const prefix of batch.clear) records.delete(under(prefix));
      for (const [key, value] of batch.records) {
        if (value === undefined) records.delete(key);
        else records.put(value, key);
      }
    };
    await this.#transact("readwrite", change, batch.irreplaceable ? "strict" : "relaxed");
  }

  /**
   * Makes every request before it yields, because a transaction commits as soon as it is idle, and waits for
   * `complete`, because a request can succeed in a transaction that then fails for want of space.
   */
  #transact<T>(
    mode: IDBTransactionMode,
    work: (records: IDBObjectStore) => T,
    durability?: IDBTransactionDurability,
  ): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (!this.#open) throw new DOMException("The connection is closed", "InvalidStateError");
      const transaction = this.#open.db.transaction(RECORDS, mode, { durability });
      transaction.onabort = () => reject(transaction.error ?? new Error("the transaction was aborted"));
      try {
        const result = work(transaction.objectStore(RECORDS));
        transaction.oncomplete = () => resolve(result);
      } catch (error) {
        reject(error);
        transaction.abort();
      }
    }).catch((error: unknown) => {
      throw this.#explain(error);
    });
  }

  #explain(cause: unknown): StoreError {
    const { label } = this;
    const { name, message } = asError(cause);
    switch (name) {
      case "VersionError":
        return new StoreError(
          "newer-format",
          `${label} has a format newer than ${FORMAT_VERSION}. Upgrade Covey`,
          cause,
        );
      case "QuotaExceededError":
        return new StoreError(
          "full",
          `${label} cannot be written: the disk is full or the site is over its quota`,
          cause,
        );
      // A browser that closes a connection aborts its transactions first.
      case "AbortError":
      case "InvalidStateError":
        return new StoreError(
          "closed",
          `${label} was closed by the browser, or taken or deleted by another tab. Call startup() to open it again`,
          cause,
        );
      case "NotFoundError":
      case "NotReadableError":
        return new StoreError("damaged", `${label} is damaged: ${message}`, cause);
      default:
        return new StoreError("unavailable", `${label} cannot be used: ${message}`, cause);
    }
  }
}
