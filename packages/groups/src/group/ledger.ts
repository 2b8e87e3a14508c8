import { type Removal, removalRecord } from "../wire/record.js";

export interface LedgerEntry extends Removal {
  /** The state key of the removal's own event. */
  recordId: string;
}

export interface SavedLedger {
  removals: Removal[];
  lifted: string[];
}

/** Every removal that a device knows of. It only grows, so it needs no merging and outranks the roster. */
export class Ledger {
  readonly #entries = new Map<string, LedgerEntry>();
  readonly #bySession = new Map<string, LedgerEntry[]>();
  readonly #lifted = new Set<string>();

  constructor(saved?: SavedLedger) {
    for (const removal of saved?.removals ?? []) this.add(removal);
    this.lift(saved?.lifted ?? []);
  }

  get entries(): LedgerEntry[] {
    return [...this.#entries.values()];
  }

  get removals(): Removal[] {
    return this.entries.map(({ recordId, ...removal }) => removal);
  }

  get lifted(): string[] {
    return [...this.#lifted];
  }

  /** Returns whether it is news. */
  add(removal: Removal): boolean {
    if (this.#entries.has(removal.id)) return false;
    const entry = { ...removal, recordId: removalRecord(removal).id };
    this.#entries.set(entry.id, entry);
    this.#bySession.set(entry.sessionId, [...this.of(entry.sessionId), entry]);
    return true;
  }

  lift(ids: string[]): void {
    for (const id of ids) this.#lifted.add(id);
  }

  get(id: string): LedgerEntry | undefined {
    return this.#entries.get(id);
  }

  of(sessionId: string): LedgerEntry[] {
    return this.#bySession.get(sessionId) ?? [];
  }

  isLifted({ id }: Pick<Removal, "id">): boolean {
    return this.#lifted.has(id);
  }

  isOut(sessionId: string): boolean {
    return this.of(sessionId).some((removal) => !this.isLifted(removal));
  }

  save(): SavedLedger {
    return { removals: this.removals, lifted: this.lifted };
  }
}
