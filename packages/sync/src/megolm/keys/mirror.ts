// The crypto library can keep its keys in IndexedDB or lose them. On Node it gets an IndexedDB that lives in memory,
// and this module copies each record that changes into the client's store, and all of them back at the next start.
// It knows nothing of what the records mean, so the library's own migrations work as they do in a browser.
import { deserialize, serialize } from "node:v8";
import { StoreError } from "../../store/errors.js";
import type { Store } from "../../store/store.js";
import { asError, Serial } from "../../util/async.js";
import { decodeUtf8, encodeUtf8 } from "../../util/bytes.js";
import { Changes, watchWrites } from "./watch.js";

interface Schema {
  name: string;
  version: number;
  tables: { name: string; indexes: { name: string; keyPath: string | string[]; unique: boolean }[] }[];
}

type Entry = [key: string, value: Uint8Array | undefined];

const SCHEMAS = "megolm/schemas";

const tablePrefix = (database: string, table: string): string => `megolm/record/${database}/${table}/`;

function settled<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function schemaOf(db: IDBDatabase): Schema {
  const names = Array.from(db.objectStoreNames);
  const tables = names.map((name) => {
    const table = db.transaction(name).objectStore(name);
    const indexes = Array.from(table.indexNames, (indexName) => table.index(indexName));
    return { name, indexes: indexes.map(({ name, keyPath, unique }) => ({ name, keyPath, unique })) };
  });
  return { name: db.name, version: db.version, tables };
}

export class Mirror {
  readonly #changes = new Map<string, Changes>();
  readonly #saves = new Serial();
  /** Read from memory and not yet taken by the store. */
  readonly #unsaved = new Map<string, Uint8Array | undefined>();
  #connections: IDBDatabase[] = [];
  #storedSchemas = "[]";

  constructor(
    readonly factory: IDBFactory,
    private readonly store: Store,
  ) {}

  /** Fills the factory from the store, and starts noting what is written to it. */
  async load(): Promise<void> {
    const stored = await this.store.getValue(SCHEMAS);
    if (stored) this.#storedSchemas = decodeUtf8(stored);
    try {
      for (const schema of JSON.parse(this.#storedSchemas) as Schema[]) await this.#restore(schema);
    } catch (cause) {
      if (cause instanceof StoreError) throw cause;
      throw new StoreError("damaged", `The stored encryption keys are damaged: ${asError(cause).message}`, cause);
    }
    watchWrites(this.factory, (database) => this.#changesOf(database));
  }

  /** Call it once the library has opened its databases. If it made or migrated one, the next save rewrites them all. */
  async follow(): Promise<void> {
    const databases = await this.factory.databases();
    this.#connections = await Promise.all(databases.map(({ name }) => settled(this.factory.open(name!))));
    const schemas = JSON.stringify(this.#connections.map(schemaOf));
    if (schemas === this.#storedSchemas) return;
    for (const [key] of await this.store.listValues("megolm/record/")) this.#unsaved.set(key, undefined);
    this.#unsaved.set(SCHEMAS, encodeUtf8(schemas));
    for (const db of this.#connections) {
      for (const table of Array.from(db.objectStoreNames)) this.#changesOf(db.name).noteTable(table);
    }
  }

  /** Writes all that has changed in one transaction. After a failure the next call writes it again. */
  save(): Promise<void> {
    return this.#saves.run(async () => {
      for (const db of this.#connections)
        for (const [key, value] of await this.#readChanges(db)) this.#unsaved.set(key, value);
      if (this.#unsaved.size > 0) await this.store.setValues(this.#unsaved);
      this.#unsaved.clear();
    });
  }

  close(): Promise<void> {
    return this.#saves.run(() => {
      for (const db of this.#connections.splice(0)) db.close();
    });
  }

  #changesOf(database: string): Changes {
    if (!this.#changes.has(database)) this.#changes.set(database, new Changes());
    return this.#changes.get(database)!;
  }

  async #restore({ name, version, tables }: Schema): Promise<void> {
    const records = await Promise.all(
      tables.map(async (table) =>
        (await this.store.listValues(tablePrefix(name, table.name))).map(([, bytes]): [IDBValidKey, unknown] =>
          deserialize(bytes),
        ),
      ),
    );
    const request = this.factory.open(name, version);
    request.onupgradeneeded = () =>
      tables.forEach(({ name, indexes }, at) => {
        const table = request.result.createObjectStore(name);
        for (const { name, keyPath, unique } of indexes) table.createIndex(name, keyPath, { unique });
        // With no overwriting, `add` spares the indexes a search for the old record.
        for (const [key, value] of records[at]) table.add(value, key);
      });
    (await settled(request)).close();
  }

  async #readChanges(db: IDBDatabase): Promise<Entry[]> {
    const changes = this.#changesOf(db.name);
    const names = Array.from(db.objectStoreNames);
    if (changes.isEmpty || names.length === 0) return [];
    const transaction = db.transaction(names);
    // Once this has run, earlier writes are complete and later ones wait, so no transaction is copied by halves.
    await settled(transaction.objectStore(names[0]).get(""));
    const reads = changes.take().map(async ([name, keys]): Promise<Entry[]> => {
      if (!names.includes(name)) return [];
      const table = transaction.objectStore(name);
      const prefix = tablePrefix(db.name, name);
      const entry = (key: IDBValidKey, value: unknown): Entry => [
        prefix + JSON.stringify(key),
        value === undefined ? undefined : serialize([key, value]),
      ];
      if (keys !== "all") return Promise.all(keys.map(async (key) => entry(key, await settled(table.get(key)))));
      const [allKeys, values] = await Promise.all([settled(table.getAllKeys()), settled(table.getAll())]);
      const known = [...(await this.store.listValues(prefix)).map(([key]) => key), ...this.#unsaved.keys()];
      const gone = known.filter((key) => key.startsWith(prefix)).map((key): Entry => [key, undefined]);
      return [...gone, ...allKeys.map((key, at) => entry(key, values[at]))];
    });
    return (await Promise.all(reads)).flat();
  }
}
