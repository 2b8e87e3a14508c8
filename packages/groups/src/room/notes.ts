import type { IEvent } from "@covey/sync";
import type { Context } from "../context.js";
import { localpartOf } from "../identity/user-id.js";
import { SEALED_INFO } from "../wire/message.js";
import { type SavedUnread, Unread } from "./unread.js";

/** A profile name, and when it was given. A draft is the same pair: what a message is signed with. */
export interface Named {
  name?: string;
  ts: number;
}

interface SavedNotes {
  unread: SavedUnread;
  names: [userId: string, Named][];
  drafts: [txnId: string, Named][];
  gap?: string;
  removalsBehind?: string[];
}

/** A room sends one message at a time, so only a failed one that is resent much later can be older. */
const MAX_DRAFTS = 64;

/** What a device has learned from a room's messages, and would otherwise have to read them all again for. */
export class Notes {
  readonly unread: Unread;
  readonly #names: Map<string, Named>;
  readonly #drafts: Map<string, Named>;
  readonly #removalsBehind: Set<string>;
  #gap: string | undefined;

  private constructor(
    private readonly context: Context,
    private readonly key: string,
    saved?: SavedNotes,
  ) {
    this.unread = new Unread(context.server.userId, saved?.unread);
    this.#names = new Map(saved?.names);
    this.#drafts = new Map(saved?.drafts);
    this.#removalsBehind = new Set(saved?.removalsBehind);
    this.#gap = saved?.gap;
  }

  static async open(context: Context, roomId: string): Promise<Notes> {
    const key = `room/${roomId}`;
    return new Notes(context, key, (await context.local.load<SavedNotes>(key))?.header);
  }

  /** The token before a gap that may hold unread messages, until they have been counted. */
  get gap(): string | undefined {
    return this.#gap;
  }

  set gap(token: string | undefined) {
    this.#gap = token;
    this.#save().catch(this.context.report);
  }

  /** The removals that no new message can precede, by the IDs of their records. */
  get removalsBehind(): ReadonlySet<string> {
    return this.#removalsBehind;
  }

  /** Everyone whose name may be other than their Matrix ID's. */
  get named(): string[] {
    return [...this.#names.keys(), this.context.server.userId];
  }

  /** The homeserver can set any display name, so the only one shown is the one that a member signed. */
  nameOf(userId: string): string {
    const { account, server } = this.context;
    return (userId === server.userId ? account.configs.name : this.#names.get(userId)?.name) || localpartOf(userId);
  }

  learn(messages: IEvent[]): void {
    let changed = this.unread.count(messages);
    for (const { sender, origin_server_ts: ts, unsigned } of messages) {
      const name: string | undefined = unsigned[SEALED_INFO].senderName;
      const known = this.#names.get(sender);
      if (known && known.ts > ts) continue;
      changed ||= known?.name !== name;
      this.#names.set(sender, { name, ts });
    }
    if (changed) this.#save().catch(this.context.report);
  }

  leaveBehind(recordId: string): void {
    this.#removalsBehind.add(recordId);
    this.#save().catch(this.context.report);
  }

  readUpTo(ts: number): void {
    if (this.unread.readUpTo(ts)) this.#save().catch(this.context.report);
  }

  /** Every attempt at one transaction, even after a restart, must sign the same plaintext and so have the same ID. */
  async draftFor(txnId: string): Promise<Named> {
    const draft = this.#drafts.get(txnId) ?? { ts: Date.now(), name: this.context.account.configs.name };
    this.#drafts.set(txnId, draft);
    if (this.#drafts.size > MAX_DRAFTS) this.#drafts.delete(this.#drafts.keys().next().value!);
    await this.#save();
    return draft;
  }

  #save(): Promise<void> {
    const snapshot = (): SavedNotes => ({
      unread: this.unread.save(),
      names: [...this.#names],
      drafts: [...this.#drafts],
      gap: this.#gap,
      removalsBehind: [...this.#removalsBehind],
    });
    return this.context.local.save(this.key, () => ({ header: snapshot() }));
  }
}
