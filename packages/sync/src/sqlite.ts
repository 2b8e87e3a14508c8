/**
 * A durable store for Node. It needs the `better-sqlite3` package.
 *
 * @module
 */
import { SqliteBackend } from "./store/sqlite-backend.js";
import { RoomStore, type StoreOptions } from "./store/room-store.js";

/** Keeps a client's rooms, unsent events and keys in one SQLite file, which one process may have open at a time. */
export class SqliteStore extends RoomStore {
  readonly durable: boolean;

  /** The file and its folders are made, for their owner alone, when the store is first opened. */
  constructor(path: string, options: StoreOptions = {}) {
    if (typeof path !== "string" || path.trim() === "") {
      throw new TypeError(`path must be the name of a file, not ${JSON.stringify(path)}`);
    }
    // better-sqlite3 trims the name, and must open the very file that was made private.
    const file = path.trim();
    super(new SqliteBackend(file), options);
    this.durable = file !== ":memory:";
  }
}
