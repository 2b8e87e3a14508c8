// A config merge silently drops a change that is five or more seqnos behind, and its author cannot tell that from
// someone having changed the value again on purpose. So a device keeps what it wrote, under a stamp, and publishes
// the highest stamp that it knows for each subject. Until a higher stamp turns up, its own change stands, and is
// applied again whenever a merge has lost it. Only one device holds the highest stamp, so they never fight.
import { isObject } from "@covey/sync/support";

/** The highest known stamp by subject. */
export type Stamps = Record<string, string>;

export interface SavedJournal<Change> {
  own: [string, Change][];
  stamps: Stamps;
}

const TIME_DIGITS = 15;

export class Journal<Change> {
  readonly #own: Map<string, Change>;
  readonly #stamps: Map<string, string>;

  constructor(
    private readonly slot: string,
    saved?: SavedJournal<Change>,
  ) {
    this.#own = new Map(saved?.own);
    this.#stamps = new Map(Object.entries(saved?.stamps ?? {}));
  }

  /** Keeps a change that a later one, from any device, replaces. */
  write(subject: string, change: Change): void {
    const known = Number(this.#stamps.get(subject)?.slice(0, TIME_DIGITS)) || 0;
    const time = String(Math.max(Date.now(), known + 1)).padStart(TIME_DIGITS, "0");
    this.#stamps.set(subject, time + this.slot);
    this.#own.set(subject, change);
  }

  /** Keeps a change that only ever goes one way, and so needs no stamp. */
  keep(subject: string, change: Change): void {
    this.#own.set(subject, change);
  }

  forget(subject: string): void {
    this.#own.delete(subject);
  }

  /** Takes in another device's stamps, and gives up the changes that they outrank. */
  learn(stamps: unknown): void {
    for (const [subject, stamp] of Object.entries(isObject(stamps) ? stamps : {})) {
      if (typeof stamp !== "string" || stamp <= (this.#stamps.get(subject) ?? "")) continue;
      this.#stamps.set(subject, stamp);
      this.#own.delete(subject);
    }
  }

  hasStamp(subject: string): boolean {
    return this.#stamps.has(subject);
  }

  get changes(): Change[] {
    return [...this.#own.values()];
  }

  get stamps(): Stamps {
    return Object.fromEntries(this.#stamps);
  }

  save(): SavedJournal<Change> {
    return { own: [...this.#own], stamps: this.stamps };
  }
}
