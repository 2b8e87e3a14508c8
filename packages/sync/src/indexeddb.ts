/**
 * A durable store for browsers.
 *
 * @module
 */
import { IndexedDbBackend } from "./store/indexeddb-backend.js";
import { RoomStore, type StoreOptions } from "./store/room-store.js";

/** Options for {@link IndexedDBStore}. */
export interface IndexedDBStoreOptions extends StoreOptions {
  /** One for each account. The database is named `covey:` and this. The default is `default`. */
  dbName?: string;
  /** Used in place of the global `indexedDB`. */
  indexedDB?: IDBFactory;
  /** Accepted for matrix-js-sdk's sake, and not used. */
  localStorage?: unknown;
  /** Accepted for matrix-js-sdk's sake, and not used. */
  workerFactory?: unknown;
}

/** Keeps a client's rooms, unsent events and values in IndexedDB. One tab may have it open at a time. */
export class IndexedDBStore extends RoomStore {
  readonly durable = true;

  constructor(options: IndexedDBStoreOptions = {}) {
    super(new IndexedDbBackend(options.dbName ?? "default", options.indexedDB), options);
  }
}
