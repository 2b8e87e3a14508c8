import { parseObject, serialise } from "../util/json.js";
import type { Backend, Batch, Stored } from "./backend.js";
import { StoreError } from "./errors.js";

/** Gathers changes for one atomic write. Reads see the changes made so far. */
export class Transaction {
  readonly #batch: Batch = { clear: [], records: new Map() };

  /** The backend is not asked about keys under `knownEmpty`. */
  constructor(
    private readonly backend: Backend,
    private readonly knownEmpty: string[] = [],
  ) {}

  /**
   * Does work on keys that nothing else in this transaction touches. It sees only its own changes, so listing and
   * clearing cost no more when a thousand other rooms change too.
   */
  async apart(knownEmpty: string[], work: (part: Transaction) => Promise<void>): Promise<void> {
    const part = new Transaction(this.backend, knownEmpty);
    await work(part);
    this.#batch.clear.push(...part.#batch.clear);
    this.#batch.erases ||= part.#batch.erases;
    for (const [key, value] of part.#batch.records) this.#batch.records.set(key, value);
  }

  async get<T>(key: string): Promise<T | undefined> {
    return (await this.getMany<T>([key]))[0];
  }

  /** Reads many records in one round trip. */
  async getMany<T>(keys: string[]): Promise<(T | undefined)[]> {
    const { records } = this.#batch;
    const asked = keys.filter((key) => !records.has(key) && !this.#isCleared(key));
    const found = new Map((await this.backend.get(asked)).map((value, index) => [asked[index], value]));
    return keys.map((key) => {
      const value = records.get(key) ?? found.get(key);
      return value === undefined ? undefined : this.parse<T>(key, value);
    });
  }

  /** The records under a prefix, unparsed, in order of key. */
  async list(prefix: string): Promise<[string, Stored][]> {
    const { records } = this.#batch;
    const listed = this.#isCleared(prefix) ? [] : await this.backend.list(prefix);
    const found = listed.filter(([key]) => !records.has(key) && !this.#isCleared(key));
    const stored = found.length;
    for (const [key, value] of records) if (value !== undefined && key.startsWith(prefix)) found.push([key, value]);
    return found.length === stored ? found : found.sort(([a], [b]) => (a < b ? -1 : 1));
  }

  parse<T>(key: string, value: Stored): T {
    const parsed = typeof value === "string" ? parseObject(value) : undefined;
    if (parsed) return parsed as T;
    throw new StoreError("damaged", `${this.backend.label} is damaged: its record ${key} is not a JSON object`);
  }

  put(key: string, record: object): void {
    this.putRaw(key, serialise(record));
  }

  /** `undefined` deletes. */
  putRaw(key: string, value: Stored | undefined): void {
    this.#batch.records.set(key, value);
  }

  clear(prefix: string): void {
    this.#batch.clear.push(prefix);
    for (const key of this.#batch.records.keys()) if (key.startsWith(prefix)) this.#batch.records.delete(key);
  }

  markIrreplaceable(): void {
    this.#batch.irreplaceable = true;
  }

  markErasing(): void {
    this.#batch.erases = true;
  }

  async commit(): Promise<void> {
    if (this.#batch.records.size > 0 || this.#batch.clear.length > 0) await this.backend.write(this.#batch);
  }

  #isCleared(key: string): boolean {
    const covers = (prefix: string): boolean => key.startsWith(prefix);
    return this.#batch.clear.some(covers) || this.knownEmpty.some(covers);
  }
}
