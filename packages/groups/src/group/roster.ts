import type { GroupMembers } from "@covey/config";
import { decodeUtf8, encodeUtf8 } from "@covey/sync/support";
import type { Statement } from "../identity/statement.js";

export interface RosterEntry extends Statement {
  admin: boolean;
  /** Whether they are owed the keys from before they came. */
  history: boolean;
}

const YES = Uint8Array.of(1);

/** `GroupMembers` with the fields that a sealed group adds, and an index that spares the core a call per message. */
export class Roster {
  #entries = new Map<string, RosterEntry>();

  constructor(private readonly members: GroupMembers) {
    this.reindex();
  }

  get entries(): RosterEntry[] {
    return [...this.#entries.values()];
  }

  get(sessionId: string): RosterEntry | undefined {
    return this.#entries.get(sessionId);
  }

  /** The group's seed, sealed to this member when they were made an admin. */
  sealedSeed(sessionId: string): Uint8Array | undefined {
    return this.#entries.has(sessionId) ? this.members.getExtra(sessionId, "seed") : undefined;
  }

  add({ userId, publicKey, sessionId }: Statement, history: boolean): void {
    const known = this.#entries.get(sessionId);
    if (known && (known.history || !history)) return;
    this.members.set({ sessionId });
    this.members.setExtra(sessionId, "mx", encodeUtf8(userId));
    this.members.setExtra(sessionId, "pk", publicKey);
    if (history) this.members.setExtra(sessionId, "hist", YES);
    this.#index(sessionId, this.members.get(sessionId)!.admin);
  }

  promote(sessionId: string, sealedSeed: Uint8Array): void {
    const known = this.#entries.get(sessionId);
    if (!known || (known.admin && this.sealedSeed(sessionId))) return;
    this.members.set({ sessionId, admin: true });
    this.members.setExtra(sessionId, "seed", sealedSeed);
    known.admin = true;
  }

  /** Erases everyone for whom `isOut` holds, and what a merge has left of an erased entry: a rekey would serve both. */
  sweep(isOut: (sessionId: string) => boolean): void {
    const isWhole = this.members.size === this.#entries.size;
    const ids = isWhole ? [...this.#entries.keys()] : [...this.members].map(({ sessionId }) => sessionId);
    for (const sessionId of ids) {
      if (this.#entries.has(sessionId) && !isOut(sessionId)) continue;
      this.members.erase(sessionId);
      this.#entries.delete(sessionId);
    }
  }

  /** Call it after a merge. */
  reindex(): void {
    this.#entries = new Map();
    for (const { sessionId, admin } of this.members) this.#index(sessionId, admin);
  }

  #index(sessionId: string, admin: boolean): void {
    const [userId, publicKey, history] = ["mx", "pk", "hist"].map((key) => this.members.getExtra(sessionId, key));
    if (!userId || publicKey?.length !== 32) return;
    this.#entries.set(sessionId, {
      userId: decodeUtf8(userId),
      publicKey,
      sessionId,
      admin,
      history: Boolean(history),
    });
  }
}
