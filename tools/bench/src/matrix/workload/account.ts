import { History } from "./history.js";
import {
  encode,
  type Entry,
  type Json,
  ME,
  MINUTE,
  relationOf,
  type ServerRoom,
  START,
  stateSlot,
  type Sync,
} from "./model.js";

/** Fixed, so that `unsigned.age` orders events as their timestamps do. */
const NOW = START + 1_000_000 * MINUTE;

const isRedacted = (entry: Entry, horizon: number): boolean =>
  entry.redaction !== undefined && entry.redaction.position <= horizon;

/** How many of some entries, which are in order, are at or before a position. */
function countUpTo(entries: Entry[], position: number): number {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (entries[middle].position <= position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * What a homeserver says about a history. Syncs may be rendered long before they are delivered, so the other endpoints
 * answer as of a `horizon`: the position of the last sync that the client got.
 */
export class Account extends History {
  /** Renders all that happened since the last call, with at most `limit` timeline events for each room. */
  sync({ limit = 20 } = {}): Sync {
    const rooms: Json = {};
    for (const room of this.rooms.values()) {
      const { membership } = this.member(room, ME);
      const section = membership === "invite" ? this.#inviteSection(room) : this.#roomSection(room, membership, limit);
      if (section) (rooms[membership === "ban" ? "leave" : membership] ??= {})[room.id] = section;
    }
    const { presence, accountData } = this.pending;
    this.pending = { presence: [], accountData: [] };
    const position = ++this.position;
    const json = {
      next_batch: `s${position}`,
      account_data: { events: accountData },
      presence: { events: presence },
      rooms,
    };
    return { position, body: encode(json) };
  }

  #inviteSection(room: ServerRoom): Json | undefined {
    if (room.inviteSent) return undefined;
    room.inviteSent = true;
    const shown = [...room.state.values()].filter(
      (event) => event.type !== "m.room.power_levels" && ["", ME, room.admin].includes(event.state_key),
    );
    return {
      invite_state: {
        events: shown.map(({ type, state_key, sender, content }) => ({ type, state_key, sender, content })),
      },
    };
  }

  #roomSection(room: ServerRoom, membership: string, limit: number): Json | undefined {
    const fresh = room.log.slice(room.synced);
    if (!fresh.length && !room.ephemeral.length && !room.accountData.length && !room.typing) return undefined;
    const skipped = fresh.slice(0, Math.max(0, fresh.length - limit));
    const shown = fresh.slice(skipped.length);
    const limited = skipped.length > 0;
    const state = new Map(
      skipped.filter(({ event }) => "state_key" in event).map((entry) => [stateSlot(entry.event), entry]),
    );
    const render = (entry: Entry): Json => this.#render(entry, this.position, limited); // Like Synapse: bundles only after a gap.
    const section: Json = {
      timeline: {
        events: shown.map(render),
        limited,
        prev_batch: `t${shown.length ? shown[0].position - 1 : this.position}`,
      },
      state: { events: [...state.values()].map(render) },
      account_data: { events: room.accountData },
    };
    if (membership === "join") {
      const { main = { notification_count: 0, highlight_count: 0 }, ...threads } = Object.fromEntries(room.unread);
      section.ephemeral = { events: this.#ephemeral(room) };
      section.unread_notifications = main;
      if (Object.keys(threads).length) section.unread_thread_notifications = threads;
      section.summary =
        room.sendsSummary && fresh.some(({ event }) => event.type === "m.room.member") ? this.#summary(room) : {};
    }
    Object.assign(room, {
      synced: room.log.length,
      ephemeral: [],
      accountData: [],
      typing: undefined,
      inviteSent: false,
    });
    return section;
  }

  #ephemeral(room: ServerRoom): Json[] {
    const latest = new Map(
      room.ephemeral.map((receipt) => [`${receipt.userId} ${receipt.type} ${receipt.data.thread_id}`, receipt]),
    );
    const content: Json = {};
    for (const { eventId, type, userId, data } of latest.values()) {
      ((content[eventId] ??= {})[type] ??= {})[userId] = data;
    }
    const events = latest.size ? [{ type: "m.receipt", content }] : [];
    return room.typing ? [{ type: "m.typing", content: { user_ids: room.typing } }, ...events] : events;
  }

  #summary(room: ServerRoom): Json {
    const invited = [...room.state.values()]
      .filter((event) => event.content.membership === "invite")
      .map((event) => event.state_key);
    const heroes = [...room.joined, ...invited].filter((userId) => userId !== ME).slice(0, 5);
    return {
      "m.heroes": heroes,
      "m.joined_member_count": room.joined.length,
      "m.invited_member_count": invited.length,
    };
  }

  #children(entry: Entry, horizon: number, relType?: string): Entry[] {
    return entry.children.filter(
      (child) =>
        child.position <= horizon &&
        !isRedacted(child, horizon) &&
        (!relType || relationOf(child).rel_type === relType),
    );
  }

  #render(entry: Entry, horizon: number, bundle: boolean, roomId?: string): Json {
    const { event } = entry;
    const json: Json = {
      ...event,
      room_id: roomId,
      unsigned: { age: NOW - event.origin_server_ts, ...entry.unsigned },
    };
    const redacted = isRedacted(entry, horizon);
    if (redacted) {
      json.content = {};
      json.unsigned.redacted_because = this.#render(entry.redaction!, horizon, false, roomId);
    }
    if (!bundle) return json;
    const edit = !redacted && this.#children(entry, horizon, "m.replace").at(-1);
    const replies = this.#children(entry, horizon, "m.thread");
    if (edit) (json.unsigned["m.relations"] ??= {})["m.replace"] = this.#render(edit, horizon, false, roomId);
    if (replies.length) {
      (json.unsigned["m.relations"] ??= {})["m.thread"] = {
        count: replies.length,
        latest_event: this.#render(replies.at(-1)!, horizon, true, roomId),
        current_user_participated: [entry, ...replies].some((reply) => reply.event.sender === ME),
      };
    }
    return json;
  }

  /** One page of `entries`, which are oldest first. A token names the gap just after a position. */
  #page(
    room: ServerRoom,
    entries: Entry[],
    horizon: number,
    { from, dir = "b", limit }: Json,
  ): { chunk: Json[]; start: string; next?: string } {
    const start = from ? Number(from.slice(1)) : dir === "b" ? horizon : 0;
    const size = Number(limit ?? 30);
    const [split, end] = [countUpTo(entries, Math.min(start, horizon)), countUpTo(entries, horizon)];
    const page =
      dir === "b"
        ? entries.slice(Math.max(0, split - size), split).reverse()
        : entries.slice(split, Math.min(end, split + size));
    const hasMore = page.length < (dir === "b" ? split : end - split);
    const next = hasMore ? `t${page.at(-1)!.position - (dir === "b" ? 1 : 0)}` : undefined;
    return {
      chunk: page.map((entry) => this.#render(entry, horizon, true, room.id)),
      start: from ?? `t${start}`,
      next,
    };
  }

  messages(room: ServerRoom, horizon: number, query: Json): Json {
    const { chunk, start, next } = this.#page(room, room.log, horizon, query);
    return { chunk, start, end: next };
  }

  /** The event alone, with a token on each side. */
  context(room: ServerRoom, horizon: number, eventId: string): Json | undefined {
    const entry = this.entries.get(eventId);
    const event = this.event(room, horizon, eventId);
    return (
      entry && {
        event,
        events_before: [],
        events_after: [],
        state: [],
        start: `t${entry.position - 1}`,
        end: `t${entry.position}`,
      }
    );
  }

  event(room: ServerRoom, horizon: number, eventId: string): Json | undefined {
    const entry = this.entries.get(eventId);
    return entry && this.#render(entry, horizon, true, room.id);
  }

  relations(
    room: ServerRoom,
    horizon: number,
    eventId: string,
    relType: string | undefined,
    query: Json,
  ): Json | undefined {
    const parent = this.entries.get(eventId);
    if (!parent) return undefined;
    const related = this.#children(parent, horizon, relType);
    if (query.recurse === "true") related.push(...related.flatMap((child) => this.#children(child, horizon, relType)));
    const { chunk, next } = this.#page(
      room,
      related.sort((a, b) => a.position - b.position),
      horizon,
      query,
    );
    return { chunk, next_batch: next };
  }

  threads(room: ServerRoom, horizon: number, query: Json): Json {
    const latest = (root: Entry): number => this.#children(root, horizon, "m.thread").at(-1)?.position ?? 0;
    const roots = room.threads.filter(latest).sort((a, b) => latest(b) - latest(a));
    const chunk = roots.map((root) => this.#render(root, horizon, true, room.id));
    const isOurs = (root: Json): boolean => root.unsigned["m.relations"]["m.thread"].current_user_participated;
    return { chunk: query.include === "participated" ? chunk.filter(isOurs) : chunk };
  }
}
