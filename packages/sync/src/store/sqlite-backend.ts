import { accessSync, closeSync, constants, mkdirSync, openSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import Database from "better-sqlite3";
import { sleep } from "../util/async.js";
import { type Backend, type Batch, FORMAT_VERSION, pastPrefix, type StartupOptions, type Stored } from "./backend.js";
import { StoreError, StoreLockedError } from "./errors.js";
import { explain } from "./sqlite-errors.js";

/** "Covy", in the file's header. */
const APPLICATION_ID = 0x436f7679;
const LOCK_POLL_MS = 100;
/** Two processes that start together each block the other, so the first few refusals prove nothing. */
const TIE_BREAKS = 5;
const TIE_BREAK_MS = 20;

function prepareStatements(db: Database.Database) {
  const put = db.prepare("INSERT OR REPLACE INTO records (key, value) VALUES (?, ?)");
  const remove = db.prepare("DELETE FROM records WHERE key = ?");
  const clear = db.prepare("DELETE FROM records WHERE key >= ? AND key < ?");
  return {
    get: db.prepare<[string], Stored>("SELECT value FROM records WHERE key = ?").pluck(),
    list: db
      .prepare<[string, string], [string, Stored]>(
        "SELECT key, value FROM records WHERE key >= ? AND key < ? ORDER BY key",
      )
      .raw(),
    write: db.transaction((batch: Batch) => {
      for (const prefix of batch.clear) clear.run(prefix, pastPrefix(prefix));
      for (const [key, value] of batch.records) {
        if (value === undefined) remove.run(key);
        else put.run(key, value);
      }
    }),
  };
}

export class SqliteBackend implements Backend {
  readonly label: string;
  #db!: Database.Database;
  #statements!: ReturnType<typeof prepareStatements>;

  constructor(private readonly path: string) {
    this.label = `The store ${path}`;
  }

  get isOpen(): boolean {
    return this.#db?.open ?? false;
  }

  async open({ waitForLock, signal = new AbortController().signal }: StartupOptions): Promise<void> {
    for (let refusals = 0; ; refusals++) {
      try {
        return this.#explaining(() => this.#connect());
      } catch (error) {
        if (!(error instanceof StoreLockedError) || (!waitForLock && refusals === TIE_BREAKS)) throw error;
      }
      await sleep(Math.random() * (refusals < TIE_BREAKS ? TIE_BREAK_MS : LOCK_POLL_MS), signal);
      signal.throwIfAborted();
    }
  }

  async close(): Promise<void> {
    this.#explaining(() => this.#db.close());
  }

  async get(keys: string[]): Promise<(Stored | undefined)[]> {
    return this.#explaining(() => keys.map((key) => this.#statements.get.get(key)));
  }

  async list(prefix: string): Promise<[string, Stored][]> {
    return this.#explaining(() => this.#statements.list.all(prefix, pastPrefix(prefix)));
  }

  async write(batch: Batch): Promise<void> {
    this.#explaining(() => {
      // On macOS a plain fsync leaves the data in the drive's cache. The full one is too slow for every sync.
      this.#db.pragma(`fullfsync = ${batch.irreplaceable ? "ON" : "OFF"}`);
      this.#statements.write(batch);
    });
    if (batch.erases) this.#emptyLog();
  }

  /** Old copies of pages stay in the file and in its write-ahead log until the log is emptied. */
  #emptyLog(): void {
    try {
      this.#db.pragma("wal_checkpoint(TRUNCATE)");
    } catch {
      // The change is committed, so it must not be reported as failed. Closing empties the log too.
    }
  }

  #connect(): void {
    if (this.path !== ":memory:") ensureWritableFile(this.path);
    const db = new Database(this.path, { timeout: 0 });
    try {
      // The lock is kept until the connection closes, and the system drops it if the process dies.
      db.pragma("locking_mode = EXCLUSIVE");
      db.pragma("trusted_schema = OFF");
      // A damaged page is then found when it is read, before a write can spread the damage.
      db.pragma("cell_size_check = ON");
      const isNew = this.#checkFormat(db);
      db.pragma("journal_mode = WAL");
      // With less, a power cut can undo a commit, and with it keys that other devices are already using.
      db.pragma("synchronous = FULL");
      db.pragma("checkpoint_fullfsync = ON");
      db.pragma("secure_delete = ON");
      db.pragma("journal_size_limit = 8388608");
      const schema = `CREATE TABLE records (key TEXT PRIMARY KEY NOT NULL, value ANY NOT NULL) STRICT;
        PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT_VERSION};`;
      db.exec(`BEGIN EXCLUSIVE; ${isNew ? schema : ""} COMMIT`);
      this.#statements = prepareStatements(db);
      this.#db = db;
    } catch (error) {
      db.close();
      throw error;
    }
  }

  /** Only reads. Returns whether the file is empty. */
  #checkFormat(db: Database.Database): boolean {
    const application = db.pragma("application_id", { simple: true });
    const version = db.pragma("user_version", { simple: true }) as number;
    const isEmpty = db.prepare("SELECT 1 FROM sqlite_schema").get() === undefined;
    if (application === 0 && version === 0 && isEmpty) return true;
    if (application !== APPLICATION_ID) throw new StoreError("damaged", `${this.path} is another program's database`);
    if (version <= FORMAT_VERSION) return false;
    const message = `${this.label} has format ${version}, and this release reads up to ${FORMAT_VERSION}. Upgrade Covey`;
    throw new StoreError("newer-format", message);
  }

  #explaining<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof StoreError ? error : explain(this.label, error);
    }
  }
}

/** Never opens a file that exists: closing any descriptor for it would drop this process's lock on it. */
function ensureWritableFile(path: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  try {
    closeSync(openSync(path, "wx", 0o600));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
  const file = realpathSync(path);
  if (!statSync(file).isFile()) throw new Error("it is not a file");
  // SQLite would quietly open a read-only file, and keeps its log beside the real file, not beside a link to it.
  for (const needed of [file, dirname(file)]) accessSync(needed, constants.W_OK);
}
