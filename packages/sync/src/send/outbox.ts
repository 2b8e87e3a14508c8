import type { EncryptionRegistry } from "../encryption/registry.js";
import type { OutboxEntry, Store } from "../store/store.js";
import { ignore } from "../util/async.js";
import type { Outgoing } from "./outgoing.js";

/** The position of an entry that is to go after all the stored ones. */
export const NOT_PLACED = -1;

export interface OutboxParts {
  store(): Store;
  encryptions: EncryptionRegistry;
  getUserId(): string | null;
  report(error: unknown): void;
}

/** The store's copy of the unsent events: in order, and encrypted where a room's encryption can do that. */
export class Outbox {
  #restored: Promise<void> | undefined;
  #nextPosition = 0;

  /** `onRead` is given what the store holds, before anything is written to it. */
  constructor(
    private readonly parts: OutboxParts,
    private readonly onRead: (entries: OutboxEntry[]) => void,
  ) {}

  restore(): Promise<void> {
    return (this.#restored ??= this.#read().catch((error: unknown) => {
      this.invalidate();
      throw error;
    }));
  }

  /** Has the store read afresh when it is next needed. */
  invalidate(): void {
    this.#restored = undefined;
  }

  /** A change reaches the store a moment after the call that made it, and closing the store must not overtake it. */
  write(kept: Outgoing[], removed: Outgoing[]): Promise<void> {
    const writing = this.#placeAndSave(kept, removed);
    return writing.finally(this.parts.store().beforeClose(() => writing.catch(ignore)));
  }

  /** Positions are given once the stored ones are known, so that new events follow them. */
  async #placeAndSave(kept: Outgoing[], removed: Outgoing[]): Promise<void> {
    await this.restore();
    const stale = removed.flatMap(({ storedAt }) => storedAt ?? []);
    for (const outgoing of kept) {
      const { entry, storedAt } = outgoing;
      if (entry.position === NOT_PLACED) entry.position = this.#nextPosition++;
      if (storedAt !== undefined && storedAt !== entry.position) stale.push(storedAt);
      outgoing.storedAt = entry.position;
    }
    const entries = kept.map(({ entry }) => this.#lock(entry));
    await this.parts.store().saveOutbox(entries, stale);
  }

  async #read(): Promise<void> {
    const store = this.parts.store();
    const userId = this.parts.getUserId();
    if (userId) await store.claim({ userId });
    const entries = await store.loadOutbox();
    this.#nextPosition = Math.max(this.#nextPosition, (entries.at(-1)?.position ?? -1) + 1);
    this.onRead(entries.flatMap((entry) => this.#unlock(entry) ?? []));
  }

  #lock(entry: OutboxEntry): OutboxEntry {
    const { roomId, type, content } = entry;
    const locked = this.parts.encryptions.forRoom(roomId)?.lockDraft?.(roomId, JSON.stringify({ type, content }));
    return locked === undefined ? entry : { ...entry, type: "", content: {}, locked };
  }

  #unlock({ locked, ...entry }: OutboxEntry): OutboxEntry | undefined {
    if (locked === undefined) return entry;
    const { roomId } = entry;
    try {
      const text = this.parts.encryptions.forRoom(roomId)?.unlockDraft?.(roomId, locked);
      if (text === undefined)
        throw new Error(`An unsent event for ${roomId} stays in the store: its encryption is not loaded`);
      return { ...entry, ...JSON.parse(text) };
    } catch (error) {
      this.parts.report(error);
      return undefined;
    }
  }
}
