/** The records of one database that have been written, by table. */
export class Changes {
  readonly #tables = new Map<string, Set<string> | "all">();

  get isEmpty(): boolean {
    return this.#tables.size === 0;
  }

  /** Anything but a plain key, such as a range, counts as the whole table. */
  noteKey(table: string, key: unknown): void {
    const keys = this.#tables.get(table) ?? new Set<string>();
    this.#tables.set(table, keys !== "all" && typeof key === "string" ? keys.add(key) : "all");
  }

  noteTable(table: string): void {
    this.#tables.set(table, "all");
  }

  take(): [table: string, keys: string[] | "all"][] {
    const taken = Array.from(this.#tables, ([table, keys]): [string, string[] | "all"] => [
      table,
      keys === "all" ? keys : [...keys],
    ]);
    this.#tables.clear();
    return taken;
  }
}

/** Tells `observer` of each call to a method of this one object. */
function observe(target: any, method: string, observer: (result: any, args: any[]) => void): void {
  const original = target[method];
  target[method] = (...args: unknown[]) => {
    const result = original.apply(target, args);
    observer(result, args);
    return result;
  };
}

function watchTable(table: IDBObjectStore, changes: Changes): void {
  const anything = (): void => changes.noteTable(table.name);
  for (const method of ["put", "add"]) observe(table, method, (_request, [, key]) => changes.noteKey(table.name, key));
  observe(table, "delete", (_request, [key]) => changes.noteKey(table.name, key));
  for (const method of ["clear", "openCursor"]) observe(table, method, anything);
  observe(table, "index", (index) => observe(index, "openCursor", anything));
}

/** Writes count from when they complete. Noted sooner, a record could be copied as it was and then thought clean. */
function watchTransaction(transaction: IDBTransaction, committed: Changes): void {
  const pending = new Changes();
  const watched = new Set<IDBObjectStore>();
  observe(transaction, "objectStore", (table: IDBObjectStore) => {
    if (!watched.has(table)) watchTable(table, pending);
    watched.add(table);
  });
  transaction.addEventListener("complete", () => {
    for (const [table, keys] of pending.take()) {
      if (keys === "all") committed.noteTable(table);
      else for (const key of keys) committed.noteKey(table, key);
    }
  });
}

/** Notes every write made through a factory, other than in an upgrade. */
export function watchWrites(factory: IDBFactory, changesOf: (database: string) => Changes): void {
  observe(factory, "open", (request: IDBOpenDBRequest, [name]) =>
    request.addEventListener("success", () =>
      observe(request.result, "transaction", (transaction: IDBTransaction) => {
        if (transaction.mode !== "readonly") watchTransaction(transaction, changesOf(name));
      }),
    ),
  );
}
