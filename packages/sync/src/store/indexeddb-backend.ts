import { asError, ignore } from "../util/async.js";
import { type Backend, type Batch, FORMAT_VERSION, pastPrefix, type StartupOptions, type Stored } from "./backend.js";
import { StoreError } from "./errors.js";
import { takeWebLock } from "./web-lock.js";

const RECORDS = "records";

function under(prefix: string): IDBKeyRange {
  return IDBKeyRange.bound(prefix, pastPrefix(prefix), false, true);
}

export class IndexedDbBackend implements Backend {
  readonly label: string;
  readonly #name: string;
  #db: IDBDatabase | undefined;
  #release: (() => Promise<void>) | undefined;

  constructor(
    dbName: string,
    private readonly factory: IDBFactory | undefined,
  ) {
    this.#name = `covey:${dbName}`;
    this.label = `The store "${dbName}"`;
  }

  async open(options: StartupOptions): Promise<void> {
    const factory = this.factory ?? globalThis.indexedDB;
    if (!factory) throw new StoreError("unavailable", 'There is no IndexedDB here. On Node, use "@covey/sync/sqlite"');
    this.#release = await takeWebLock(this.#name, this.label, options);
    try {
      this.#db = await this.#connect(factory);
    } catch (error) {
      await this.#release();
      throw this.#explain(error);
    }
  }

  async close(): Promise<void> {
    this.#db?.close();
    this.#db = undefined;
    await this.#release?.().catch(ignore);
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

  #connect(factory: IDBFactory): Promise<IDBDatabase> {
    return new Promise((resolve, reject) => {
      const request = factory.open(this.#name, FORMAT_VERSION);
      request.onupgradeneeded = () => request.result.createObjectStore(RECORDS);
      request.onerror = () => reject(request.error);
      request.onsuccess = () => {
        const db = request.result;
        // Staying open would block, for ever, a tab that wants to delete or upgrade the database.
        db.onversionchange = () => db.close();
        resolve(db);
      };
    });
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
      const transaction = this.#db!.transaction(RECORDS, mode, { durability });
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
      case "InvalidStateError":
        return new StoreError("closed", `${label} was closed by the browser, or deleted by another tab`, cause);
      case "NotFoundError":
      case "NotReadableError":
        return new StoreError("damaged", `${label} is damaged: ${message}`, cause);
      default:
        return new StoreError("unavailable", `${label} cannot be used: ${message}`, cause);
    }
  }
}
