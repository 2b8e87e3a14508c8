import { digest } from "../wire/encoding.js";
import { readerTag, type RecordHeader } from "../wire/record.js";
import type { Ledger } from "./ledger.js";

interface KeyFacts {
  id: string;
  /** Absent while only a supplement has named the key. */
  generation?: number;
  /** The IDs of the removals that it honours. */
  honours: string[];
}

export interface CurrentKey {
  id: string;
  key: Uint8Array;
}

export interface SavedKeyring {
  facts: KeyFacts[];
  /** Hexadecimal bit masks over `facts`. */
  readers: [tag: string, mask: string][];
}

export const keyIdOf = (key: Uint8Array): string => digest(key).slice(0, 22);

/** What admins have signed about each key. The core ranks keys by the server's timestamps; this does not. */
export class Keyring {
  readonly #facts: KeyFacts[];
  readonly #readers: Map<string, bigint>;
  #held = new Map<string, Uint8Array>();

  constructor(saved?: SavedKeyring) {
    this.#facts = saved?.facts ?? [];
    this.#readers = new Map(saved?.readers.map(([tag, mask]) => [tag, BigInt(`0x${mask}`)]));
  }

  /** The keys that this device holds and that an admin has published. */
  get held(): CurrentKey[] {
    return this.#facts.flatMap(({ id }) => (this.#held.has(id) ? { id, key: this.#held.get(id)! } : []));
  }

  get nextGeneration(): number {
    return this.#facts.reduce((next, { generation = -1 }) => Math.max(next, generation + 1), 0);
  }

  hold(keys: Uint8Array[]): void {
    this.#held = new Map(keys.map((key) => [keyIdOf(key), key]));
  }

  holds(id: string): boolean {
    return this.#held.has(id);
  }

  /** Takes in the header of a rekey or a supplement. */
  learn({ keyIds, readers, removals, generation }: RecordHeader): void {
    for (const id of keyIds) {
      const facts = this.#find(id) ?? this.#facts[this.#facts.push({ id, honours: [] }) - 1];
      if (generation !== undefined) Object.assign(facts, { generation, honours: removals.map(({ id }) => id) });
    }
    const mask = this.#maskOf(keyIds);
    for (const tag of readers) this.#readers.set(tag, (this.#readers.get(tag) ?? 0n) | mask);
  }

  /** The key to write with: the newest of those that no removed member holds. There may be none. */
  current(ledger: Ledger): CurrentKey | undefined {
    const removals = ledger.entries;
    const best = this.#facts
      .filter(({ id, generation }) => generation !== undefined && this.#held.has(id))
      .sort((a, b) => b.generation! - a.generation! || (a.id < b.id ? 1 : -1))
      .find(({ honours }) => {
        const honoured = new Set(honours);
        return removals.every(({ id }) => honoured.has(id));
      });
    return best && { id: best.id, key: this.#held.get(best.id)! };
  }

  honours(key: Uint8Array, removalId: string): boolean {
    return this.#find(keyIdOf(key))?.honours.includes(removalId) ?? false;
  }

  /** Those of `people` who have not been given every one of `keys`. */
  lacking<Person extends { sessionId: string }>(people: Person[], keys: CurrentKey[]): Person[] {
    const wanted = this.#maskOf(keys.map(({ id }) => id));
    return people.filter(({ sessionId }) => (wanted & ~(this.#readers.get(readerTag(sessionId)) ?? 0n)) !== 0n);
  }

  save(): SavedKeyring {
    return { facts: this.#facts, readers: [...this.#readers].map(([tag, mask]) => [tag, mask.toString(16)]) };
  }

  #find(id: string): KeyFacts | undefined {
    return this.#facts.find((facts) => facts.id === id);
  }

  #maskOf(ids: string[]): bigint {
    const wanted = new Set(ids);
    return this.#facts.reduce((mask, { id }, index) => (wanted.has(id) ? mask | (1n << BigInt(index)) : mask), 0n);
  }
}
