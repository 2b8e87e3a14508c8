import type { Backend, Batch, Stored } from "./backend.js";
import { Store, type StoreOptions } from "./store.js";

class MemoryBackend implements Backend {
  readonly label = "The memory store";
  readonly #records = new Map<string, Stored>();

  async open(): Promise<void> {}

  async close(): Promise<void> {}

  async get(keys: string[]): Promise<(Stored | undefined)[]> {
    return keys.map((key) => this.#records.get(key));
  }

  async list(prefix: string): Promise<[string, Stored][]> {
    return this.#keysUnder(prefix)
      .sort()
      .map((key) => [key, this.#records.get(key)!]);
  }

  async write({ clear, records }: Batch): Promise<void> {
    for (const prefix of clear) for (const key of this.#keysUnder(prefix)) this.#records.delete(key);
    for (const [key, value] of records) {
      if (value === undefined) this.#records.delete(key);
      else this.#records.set(key, value);
    }
  }

  #keysUnder(prefix: string): string[] {
    return [...this.#records.keys()].filter((key) => key.startsWith(prefix));
  }
}

/** Options for {@link MemoryStore}. */
export interface MemoryStoreOptions extends StoreOptions {
  /**
   * Whether to hold a copy of the rooms, from which a later client in this process can start. The default is true.
   * A client that is given no store makes one without the copy.
   */
  keepRooms?: boolean;
  /** Accepted for matrix-js-sdk's sake, and not used. */
  localStorage?: unknown;
}

/** A store that lasts as long as the object. */
export class MemoryStore extends Store {
  readonly durable = false;

  constructor(options: MemoryStoreOptions = {}) {
    super(new MemoryBackend(), options);
    this.keepsRooms = options.keepRooms ?? true;
  }
}
