import {
  type Entry,
  type Json,
  ME,
  MINUTE,
  type Person,
  relationOf,
  type ServerRoom,
  START,
  stateSlot,
  times,
} from "./model.js";
import { PUSH_RULES } from "./push-rules.js";
import { createRandom, type Random } from "./random.js";

const WORDS =
  "the a we it is to on for and not build lunch today meeting thanks release broken maybe tomorrow review café works again why looks good ship Saturday".split(
    " ",
  );
const SYLLABLES = "an bel cor da el fi gor ha is jo ka li mo nu ol pe ra si tu ul vi wen xa yo zé ber chi dor".split(
  " ",
);
const COMMON_NAMES = ["Alex", "Sam", "Kim", "Maria", "Wei"];
const EMOJI = ["👍", "❤️", "😂", "🎉", "👀"];

export interface RoomPlan {
  members: number;
  events: number;
  membership?: "join" | "invite";
  named?: boolean;
}

/** Things that happen in the rooms of one account, from a seed. Every event has a position in one stream. */
export class History {
  readonly rooms = new Map<string, ServerRoom>();
  readonly random: Random;
  readonly people: Person[];
  readonly churn: number;
  position = 0;
  protected readonly entries = new Map<string, Entry>();
  readonly #transactions = new Map<string, Entry>();
  protected pending: { presence: Json[]; accountData: Json[] } = {
    presence: [],
    accountData: [{ type: "m.push_rules", content: PUSH_RULES }],
  };

  /** Members are drawn from `people` users. `churn` is the share of events that change a member. */
  constructor(seed: string | number, { people = 5000, churn = 0.04 } = {}) {
    this.random = createRandom(seed);
    this.churn = churn;
    this.people = times(people, (index) => ({ id: `@user${index}:hs${index % 7}.example.org`, ...this.#profile() }));
  }

  /** `members` includes us; `membership` is ours, "join" or "invite". */
  addRoom({ members, events, membership = "join", named = this.random.chance(0.7) }: RoomPlan): ServerRoom {
    const { random } = this;
    const room: ServerRoom = {
      id: `!${random.id(18)}:example.org`,
      admin: "",
      log: [],
      state: new Map(),
      joined: [],
      messages: [],
      threads: [],
      reactions: [],
      synced: 0,
      ephemeral: [],
      accountData: [],
      unread: new Map(),
      sendsSummary: random.chance(0.5),
    };
    this.rooms.set(room.id, room);
    const founder = random.pick(this.people);
    room.admin = founder.id;
    this.setState(room, "m.room.create", { room_version: "10", creator: room.admin });
    this.join(room, founder);
    this.setState(room, "m.room.power_levels", {
      users: { [room.admin]: 100 },
      state_default: 50,
      ban: 50,
      kick: 50,
      redact: 50,
    });
    this.setState(room, "m.room.join_rules", { join_rule: "public" });
    this.setState(room, "m.room.history_visibility", { history_visibility: "shared" });
    if (named) this.setState(room, "m.room.name", { name: this.text(3) });
    if (random.chance(0.2)) this.setState(room, "m.room.canonical_alias", { alias: `#${random.id(8)}:example.org` });
    while (room.joined.length < members - 1) this.join(room, random.pick(this.people));
    this.setMember(room, ME, { membership, displayname: "Robin" }, membership === "invite" ? room.admin : ME);
    if (random.chance(0.2)) this.tag(room);
    if (membership === "join") this.chat(room, events);
    return room;
  }

  post(room: ServerRoom, type: string, sender: string, content: Json, fields?: Json): Entry {
    const position = ++this.position;
    const event: Json = {
      type,
      sender,
      content,
      event_id: `$${this.random.id(43)}`,
      origin_server_ts: START + position * MINUTE,
      ...fields,
    };
    const entry: Entry = { position, event, unsigned: {}, children: [] };
    const parent = this.entries.get(relationOf(entry)?.event_id);
    parent?.children.push(entry);
    entry.root = relationOf(entry)?.rel_type === "m.thread" ? parent : parent?.root;
    const redacted = this.entries.get(event.redacts);
    if (redacted) redacted.redaction ??= entry;
    if (type === "m.room.message" && relationOf(entry)?.rel_type !== "m.replace") this.#noteMessage(room, entry);
    this.entries.set(event.event_id, entry);
    room.log.push(entry);
    return entry;
  }

  /** Posts as us, once for each transaction ID. */
  send(room: ServerRoom, txnId: string, type: string, content: Json, fields?: Json): Entry {
    if (!this.#transactions.has(txnId)) {
      const entry = this.post(room, type, ME, content, fields);
      entry.unsigned.transaction_id = txnId;
      this.#transactions.set(txnId, entry);
    }
    return this.#transactions.get(txnId)!;
  }

  setState(room: ServerRoom, type: string, content: Json, stateKey = "", sender = room.admin): void {
    const entry = this.post(room, type, sender, content, { state_key: stateKey });
    const old = room.state.get(stateSlot(entry.event));
    if (old) entry.unsigned = { prev_content: old.content, prev_sender: old.sender, replaces_state: old.event_id };
    room.state.set(stateSlot(entry.event), entry.event);
  }

  member(room: ServerRoom, userId: string): Json {
    return room.state.get(`m.room.member ${userId}`)?.content;
  }

  setMember(room: ServerRoom, userId: string, content: Json, sender = userId): void {
    const wasJoined = this.member(room, userId)?.membership === "join";
    if (content.membership === "join" && !wasJoined) room.joined.push(userId);
    if (content.membership !== "join" && wasJoined) room.joined.splice(room.joined.indexOf(userId), 1);
    this.setState(room, "m.room.member", content, userId, sender);
  }

  join(room: ServerRoom, { id, ...profile }: Person): void {
    if (!["join", "ban"].includes(this.member(room, id)?.membership)) {
      this.setMember(room, id, { membership: "join", ...profile });
    }
  }

  /** Adds `count` events of the usual mix, with the receipts, typing and presence that go with them. */
  chat(room: ServerRoom, count: number): void {
    const { random } = this;
    const end = room.log.length + count;
    while (room.log.length < end) {
      const sender = random.pick(room.joined);
      if (random.chance(this.churn)) this.#changeMember(room, sender);
      else this.#speak(room, sender);
      if (random.chance(0.2)) this.receipt(room, random.pick(room.joined));
      if (random.chance(0.05)) this.typing(room, random.chance(0.6) ? [sender] : []);
      if (random.chance(0.03)) this.presence(sender);
      if (random.chance(0.003)) this.tag(room);
    }
  }

  receipt(room: ServerRoom, userId: string, entry = this.random.pick(room.messages.slice(-3))): void {
    if (!entry) return;
    const threadId = entry.root?.event.event_id ?? "main";
    const threaded = entry.root || this.random.chance(0.5);
    const type = userId === ME && this.random.chance(0.3) ? "m.read.private" : "m.read";
    const data = { ts: START + this.position * MINUTE + 1, ...(threaded && { thread_id: threadId }) };
    room.ephemeral.push({ userId, type, data, eventId: entry.event.event_id });
    if (userId === ME) room.unread.delete(threadId);
  }

  typing(room: ServerRoom, userIds: string[]): void {
    room.typing = userIds;
  }

  tag(room: ServerRoom): void {
    const tags = {
      [this.random.pick(["m.favourite", "m.lowpriority", "u.work"])]: { order: this.random.below(100) / 100 },
    };
    room.accountData = [{ type: "m.tag", content: { tags } }];
  }

  presence(sender: string): void {
    const presence = this.random.pick(["online", "unavailable", "offline"]);
    const content = { presence, last_active_ago: this.random.below(1e6), currently_active: presence === "online" };
    this.pending.presence.push({ type: "m.presence", sender, content });
  }

  setAccountData(type: string, content: Json): void {
    this.pending.accountData = [...this.pending.accountData.filter((event) => event.type !== type), { type, content }];
  }

  text(words = 2 + this.random.below(20)): string {
    return times(words, () => this.random.pick(WORDS)).join(" ");
  }

  #profile(): Omit<Person, "id"> {
    const { random } = this;
    const name = times(3 + random.below(2), () => random.pick(SYLLABLES)).join("");
    return {
      displayname: random.chance(0.05) ? random.pick(COMMON_NAMES) : name[0].toUpperCase() + name.slice(1),
      ...(random.chance(0.7) && { avatar_url: `mxc://example.org/${random.id(24)}` }),
    };
  }

  #noteMessage(room: ServerRoom, entry: Entry): void {
    room.messages.push(entry);
    const threadId = entry.root?.event.event_id ?? "main";
    if (entry.event.sender === ME) return void room.unread.delete(threadId);
    const counts = room.unread.get(threadId) ?? { notification_count: 0, highlight_count: 0 };
    counts.notification_count++;
    if (entry.event.content["m.mentions"]?.user_ids?.includes(ME)) counts.highlight_count++;
    room.unread.set(threadId, counts);
  }

  #speak(room: ServerRoom, sender: string): void {
    const { random } = this;
    const recent = (list: Entry[], count: number): Entry =>
      random.pick(list.slice(-count).filter((entry) => !entry.redaction));
    const target = recent(room.messages, 8);
    const targetId = target?.event.event_id;
    const message = {
      msgtype: "m.text",
      body: this.text(),
      "m.mentions": random.chance(0.02) ? { user_ids: [ME] } : {},
    };
    const say = (extra: Json, from = sender): Entry =>
      this.post(room, "m.room.message", from, { ...message, ...extra });
    const roll = target ? random.below(100) : 99;

    if (roll < 14) {
      const relation = { rel_type: "m.annotation", event_id: targetId, key: random.pick(EMOJI) };
      const repeated = target.children.some(
        (child) => child.event.sender === sender && relationOf(child).key === relation.key,
      );
      if (!repeated) room.reactions.push(this.post(room, "m.reaction", sender, { "m.relates_to": relation }));
    } else if (roll < 24) {
      const root = (random.chance(0.85) && recent(room.threads, 2)) || target.root || target;
      const replyTo = {
        event_id: (root.children.findLast((child) => relationOf(child).rel_type === "m.thread") ?? root).event.event_id,
      };
      if (!room.threads.includes(root)) room.threads.push(root);
      say({
        "m.relates_to": {
          rel_type: "m.thread",
          event_id: root.event.event_id,
          is_falling_back: true,
          "m.in_reply_to": replyTo,
        },
      });
    } else if (roll < 29 && room.joined.includes(target.event.sender)) {
      const relation = { rel_type: "m.replace", event_id: targetId };
      say({ body: `* ${message.body}`, "m.new_content": message, "m.relates_to": relation }, target.event.sender);
    } else if (roll < 31) {
      const { event } = (random.chance(0.4) && recent(room.reactions, 2)) || target;
      this.post(room, "m.room.redaction", room.admin, { redacts: event.event_id }, { redacts: event.event_id });
    } else if (roll < 32) {
      const field = random.pick(["topic", "topic", "name"]);
      this.setState(room, `m.room.${field}`, { [field]: this.text(3) });
    } else if (roll < 38 && !target.root) {
      say({ "m.relates_to": { "m.in_reply_to": { event_id: targetId } } });
    } else if (roll < 42) {
      const info = { mimetype: "image/jpeg", w: 1024, h: 768, size: random.below(1e6) };
      say({ msgtype: "m.image", body: "photo.jpg", url: `mxc://example.org/${random.id(24)}`, info });
    } else if (roll < 52) {
      say({ format: "org.matrix.custom.html", formatted_body: `<p>${message.body}</p>` });
    } else {
      say({});
    }
  }

  #changeMember(room: ServerRoom, userId: string): void {
    const { random } = this;
    const stranger = random.pick(this.people);
    const roll = random.below(10);
    if (roll < 4) {
      const displayname = random.chance(0.5)
        ? this.member(room, random.pick(room.joined)).displayname
        : this.#profile().displayname;
      this.setMember(room, userId, { ...this.member(room, userId), displayname });
    } else if (roll < 7) {
      this.join(room, stranger);
    } else if (roll < 8) {
      if (!this.member(room, stranger.id)) {
        this.setMember(room, stranger.id, { membership: "invite", displayname: stranger.displayname }, userId);
      }
    } else if (userId !== ME && userId !== room.admin) {
      const [membership, sender] = random.pick([
        ["leave", userId],
        ["leave", userId],
        ["leave", room.admin],
        ["ban", room.admin],
      ]);
      this.setMember(room, userId, { membership }, sender);
    }
  }
}
