import type { IEvent } from "@covey/sync";
import { SEALED_INFO } from "../wire/message.js";
import { REDACTION } from "./deletions.js";

export interface SavedUnread {
  floor: number;
  messages: [id: string, Entry][];
}

interface Entry {
  ts: number;
  mention: boolean;
}

const MAX_UNREAD = 1000;
const COUNTED_TYPES = new Set(["m.room.message", "m.sticker", "m.poll.start", "org.matrix.msc3381.poll.start"]);

/**
 * The messages of others that came after the read position. The server cannot count them, since it cannot tell a
 * message from a reaction. Times here are the server's, because members' clocks need not agree.
 */
export class Unread {
  readonly #messages: Map<string, Entry>;
  #floor: number;
  /** Messages up to this time were crowded out by newer ones. */
  #crowdedOut = 0;

  constructor(
    private readonly userId: string,
    saved?: SavedUnread,
  ) {
    this.#messages = new Map(saved?.messages);
    this.#floor = saved?.floor ?? 0;
  }

  /** Everything up to this time has been read. */
  get floor(): number {
    return this.#floor;
  }

  /** When the last unread message came. */
  get newest(): number {
    return Math.max(this.#floor, ...Array.from(this.#messages.values(), ({ ts }) => ts));
  }

  get total(): number {
    return this.#messages.size;
  }

  get mentions(): number {
    return [...this.#messages.values()].filter(({ mention }) => mention).length;
  }

  isRead(wire: IEvent | undefined): boolean {
    return wire !== undefined && wire.origin_server_ts <= this.#floor;
  }

  /** Returns whether anything changed. */
  count(events: IEvent[]): boolean {
    let changed = false;
    for (const { event_id, type, sender, content, redacts, unsigned } of events) {
      const ts: number = unsigned[SEALED_INFO].receivedTs;
      if (type === REDACTION) changed = this.#messages.delete(redacts!) || changed;
      if (ts <= this.#floor || !COUNTED_TYPES.has(type) || unsigned.redacted_because) continue;
      if (content["m.relates_to"]?.rel_type === "m.replace") continue;
      // Whoever writes has read what came before.
      if (sender === this.userId) changed = this.readUpTo(ts);
      else if (ts > this.#crowdedOut && !this.#messages.has(event_id)) {
        this.#messages.set(event_id, { ts, mention: this.#isMentionedIn(content) });
        changed = true;
      }
    }
    if (this.total > MAX_UNREAD) {
      const newestFirst = [...this.#messages].sort(([, a], [, b]) => b.ts - a.ts);
      this.#crowdedOut = newestFirst[MAX_UNREAD][1].ts;
      for (const [id] of newestFirst.slice(MAX_UNREAD)) this.#messages.delete(id);
    }
    return changed;
  }

  /** Returns whether the position moved. */
  readUpTo(ts: number): boolean {
    if (ts <= this.#floor) return false;
    this.#floor = ts;
    for (const [id, entry] of this.#messages) if (entry.ts <= ts) this.#messages.delete(id);
    return true;
  }

  save(): SavedUnread {
    return { floor: this.#floor, messages: [...this.#messages] };
  }

  #isMentionedIn({ "m.mentions": mentions }: IEvent["content"]): boolean {
    return mentions?.room === true || (Array.isArray(mentions?.user_ids) && mentions.user_ids.includes(this.userId));
  }
}
