import type { Backend, Batch, Stored } from "./backend.js";
import { RoomStore, type StoreOptions } from "./room-store.js";
import { Store } from "./store.js";

/** The first two parts of a key, such as `page/ID/`, or `""` if it has no more than that. */
function shelfOf(key: string): string {
  return key.slice(0, key.indexOf("/", key.indexOf("/") + 1) + 1);
}

class MemoryBackend implements Backend {
  readonly label = "The memory store";
  readonly isOpen = true;
  /** Records are grouped, so that listing one room's does not mean looking at every room's. */
  readonly #shelves = new Map<string, Map<string, Stored>>();

  async open(): Promise<void> {}

  async close(): Promise<void> {}

  async get(keys: string[]): Promise<(Stored | undefined)[]> {
    return keys.map((key) => this.#shelves.get(shelfOf(key))?.get(key));
  }

  async list(prefix: string): Promise<[string, Stored][]> {
    return this.#under(prefix).sort(([a], [b]) => (a < b ? -1 : 1));
  }

  async write({ clear, records }: Batch): Promise<void> {
    for (const prefix of clear) for (const [key] of this.#under(prefix)) this.#set(key, undefined);
    for (const [key, value] of records) this.#set(key, value);
  }

  #set(key: string, value: Stored | undefined): void {
    const name = shelfOf(key);
    const shelf = this.#shelves.get(name) ?? new Map<string, Stored>();
    if (value === undefined) shelf.delete(key);
    else shelf.set(key, value);
    if (shelf.size > 0) this.#shelves.set(name, shelf);
    else this.#shelves.delete(name);
  }

  #under(prefix: string): [string, Stored][] {
    const name = shelfOf(prefix);
    const shelves = name ? [this.#shelves.get(name) ?? []] : [...this.#shelves.values()];
    return shelves.flatMap((shelf) => [...shelf].filter(([key]) => key.startsWith(prefix)));
  }
}

/** Options for {@link MemoryStore}. */
export interface MemoryStoreOptions extends StoreOptions {
  /** Accepted for matrix-js-sdk's sake, and not used. */
  localStorage?: unknown;
}

/** A store that lasts as long as the object. A later client in this process can start from it. */
export class MemoryStore extends RoomStore {
  readonly durable = false;

  constructor(options: MemoryStoreOptions = {}) {
    super(new MemoryBackend(), options);
  }
}

/** For a client that is given no store. It holds values, and no second copy of the rooms. */
export class DefaultStore extends Store {
  readonly durable = false;

  constructor() {
    super(new MemoryBackend());
  }
}
