import type { IEvent, IInvitedRoom, IJoinedRoom, Room } from "@covey/sync";
import type { Pin } from "../account/pins.js";
import { type Context, inBackground } from "../context.js";
import { Replica } from "../group/replica.js";
import { eventsIn } from "../server.js";
import { CONFIG_EVENT, POWER_EVENT } from "../wire/names.js";
import { countGap } from "./gap.js";
import { Inbox, toArrival } from "./inbox.js";
import { Notes } from "./notes.js";
import { dropPlainRoom } from "./plain-room.js";
import { filterState, filterStateEvent, type NameOf } from "./plain-state.js";
import { inHistory, Positions } from "./positions.js";
import { Seen } from "./seen.js";
import { type Heading, madeUpState, UNNAMED, View } from "./view.js";
import type { Arrival } from "./waiting.js";

/** A sync can overtake a delivery, and leave the room stale again. The next sync catches what these rounds miss. */
const MAX_DELIVERIES = 3;

const hasTimeline = (room: Room | null): room is Room =>
  room !== null && !["invite", "knock"].includes(room.getMyMembership());

const fromHistory = (events: IEvent[]): Arrival[] =>
  events.flatMap((event) => toArrival(event, inHistory(event), false) ?? []);

/** Stands between a sealed room's wire events and the `Room` that the app sees. */
export class SealedRoom {
  /** Absent until the account has pinned the room's group. */
  replica: Replica | undefined;
  readonly nameOf: NameOf = (userId) => this.notes.nameOf(userId);
  readonly #positions = new Positions();
  readonly #inbox: Inbox;
  readonly #view: View;
  #pinning: Promise<void> | undefined;
  #delivering: Promise<void> = Promise.resolve();
  #isDeliveryAsked = false;
  #mayOpenMore = false;
  #counting: Promise<void> = Promise.resolve();
  /** The `Room` whose timeline has begun. Whatever else sync brings for it claims to be new. */
  #begun: Room | null = null;
  /** The state of a plain `Room` that was dropped, until a section has carried it over. Unset before the first look. */
  #salvaged: IEvent[] | undefined;

  private constructor(
    private readonly context: Context,
    readonly roomId: string,
    readonly notes: Notes,
    private readonly onChange: () => void,
  ) {
    this.#inbox = new Inbox(context, roomId, this.#positions, () => this.#reopen());
    this.#view = new View(context.server.userId, notes, () => this.heading);
  }

  static async open(context: Context, roomId: string, onChange: () => void): Promise<SealedRoom> {
    return new SealedRoom(context, roomId, await Notes.open(context, roomId), onChange);
  }

  get room(): Room | null {
    return this.context.client.getRoom(this.roomId);
  }

  get heading(): Heading {
    const { info, pin } = this.replica?.state ?? {};
    return { name: info?.name || pin?.name || "", description: info?.description ?? "" };
  }

  wireIdOf(id: string): string | undefined {
    return this.#inbox.opener?.seen.wireIdOf(id);
  }

  pin(pin: Pin): Promise<void> {
    return (this.#pinning ??= this.#openGroup(pin).catch((error) => {
      this.#pinning = undefined;
      throw error;
    }));
  }

  readInvite({ invite_state }: IInvitedRoom, name = UNNAMED): IInvitedRoom {
    this.#salvage();
    const heading = madeUpState("m.room.name", { name: name || UNNAMED }, this.context.server.userId);
    const events = [...filterState(eventsIn(invite_state?.events), this.nameOf), heading];
    return {
      invite_state: {
        events: events.map(({ type, state_key, sender, content }) => ({
          type,
          state_key: state_key!,
          sender,
          content,
        })),
      },
    };
  }

  async readSection(section: IJoinedRoom, fromStore: boolean): Promise<IJoinedRoom> {
    const { limited, prev_batch } = section.timeline ?? {};
    const stateKey = section.state_after ? "state_after" : "state";
    const state = [...this.#salvage(), ...eventsIn(section[stateKey]?.events)];
    const timeline = eventsIn(section.timeline?.events);
    const records = this.replica?.read([...state, ...timeline]);
    if (!fromStore && [...state, ...timeline].some(({ type }) => type === POWER_EVENT)) this.replica?.checkPowers();

    const areNew = this.room !== null && this.room === this.#begun;
    if (areNew) this.#positions.leaveBehind(this.notes.removalsBehind);
    const positions = this.#positions.place(state, timeline, records);
    this.#takeReadPosition();
    if (limited) this.#inbox.forgetWaiting();
    if (limited && prev_batch && !fromStore && !this.notes.unread.isRead(timeline[0])) this.notes.gap = prev_batch;
    const arrivals = timeline.flatMap((event, index) => toArrival(event, positions[index], areNew) ?? []);
    const events = this.#toShow(timeline, await this.#inbox.read(arrivals, limited));
    return {
      summary: section.summary,
      [stateKey]: { events: [...filterState(state, this.nameOf), ...this.#view.headingFor(this.room)] },
      timeline: section.timeline && { events, limited, prev_batch },
      ephemeral: { events: section.ephemeral?.events.filter(({ type }) => type === "m.typing") ?? [] },
      unread_notifications: this.#view.unreadCounts,
    };
  }

  async readPage(page: IEvent[]): Promise<IEvent[]> {
    const events = eventsIn(page);
    this.#positions.date(events);
    // Old configs have nothing to add to the current ones.
    this.replica?.read(events.filter(({ type }) => type !== CONFIG_EVENT));
    await this.replica?.caughtUp();
    const shown = this.#toShow(events, await this.#inbox.read(fromHistory(events)));
    this.#confirmSeen();
    void this.update();
    return shown;
  }

  peek(events: IEvent[]): IEvent[] {
    return this.#inbox.peek(fromHistory(eventsIn(events)));
  }

  /** Called once a sync that concerned the room has been stored and applied. */
  afterSync(): void {
    if (hasTimeline(this.room)) this.#begun = this.room;
    this.#salvaged &&= [];
    this.#confirmSeen();
    this.replica?.wake();
    void this.#inbox.retryDownloads();
    if (this.notes.gap) this.#counting = this.#counting.then(() => inBackground(this.context, this.#countGap()));
    void this.update();
    this.onChange();
  }

  /** Called after every answer to a sync, whether or not it concerned the room. */
  trackRemovals(): void {
    for (const removal of this.replica?.state.ledger.entries ?? []) {
      const isTracked = this.notes.removalsBehind.has(removal.recordId);
      if (!isTracked && this.#positions.isBehind(removal)) this.notes.leaveBehind(removal.recordId);
    }
  }

  /** Reads the room's state afresh, and resolves when the `Room` shows all that follows from it. */
  async refresh(): Promise<void> {
    this.#positions.date((await this.replica?.refresh()) ?? []);
    await this.settle();
  }

  /** Resolves when the work that the last sync left for the background is done, or has failed. */
  async settle(): Promise<void> {
    await this.replica?.caughtUp();
    await this.#inbox.retryDownloads();
    await this.#counting;
    await this.update();
  }

  /** Brings the `Room` up to date with the group. Never rejects. */
  update(): Promise<void> {
    if (this.#isDeliveryAsked) return this.#delivering;
    this.#isDeliveryAsked = true;
    return (this.#delivering = this.#delivering.then(() => this.#deliver()).catch(this.context.report));
  }

  async #openGroup(pin: Pin): Promise<void> {
    const seen = await Seen.open(this.context.client.store, pin.groupId);
    this.replica = await Replica.open(this.context, pin, () => this.#reopen());
    this.#inbox.opener = { state: this.replica.state, seen };
  }

  #reopen(): void {
    this.#mayOpenMore = true;
    void this.update();
    this.onChange();
  }

  #toShow(events: IEvent[], messages: Map<IEvent, IEvent>): IEvent[] {
    this.#takeReadPosition();
    this.notes.learn([...messages.values()]);
    return events.flatMap((event) => messages.get(event) ?? filterStateEvent(event, this.nameOf) ?? []);
  }

  async #deliver(): Promise<void> {
    this.#isDeliveryAsked = false;
    await this.#replacePlainRoom();
    for (let round = 0; round < MAX_DELIVERIES; round++) {
      const { room } = this;
      if (!hasTimeline(room)) return;
      this.#takeReadPosition();
      const late = this.#mayOpenMore ? this.#inbox.retry() : [];
      this.#mayOpenMore = false;
      this.notes.learn(late);
      const section = this.#view.changesFor(room) ?? (late.length > 0 ? {} : undefined);
      if (!section) return;
      if (late.length > 0) section.timeline = { events: late, "org.covey.late": true };
      await this.#show(room, section);
    }
  }

  async #show(room: Room, section: IJoinedRoom): Promise<void> {
    const membership = room.getMyMembership() === "join" ? "join" : "leave";
    await this.context.host.deliver({ rooms: { [membership]: { [this.roomId]: section } } });
    this.onChange();
  }

  #salvage(): IEvent[] {
    return (this.#salvaged ??= dropPlainRoom(this.context, this.roomId));
  }

  /** For a room that became sealed by its pin, with no section to begin a new `Room`. History comes by paging. */
  async #replacePlainRoom(): Promise<void> {
    const { room } = this;
    if (this.#salvaged || !hasTimeline(room)) return;
    const prev_batch = this.context.client.getSyncStateData()?.nextSyncToken;
    const state = [...filterState(this.#salvage(), this.nameOf), ...this.#view.headingFor(null)];
    this.#salvaged = [];
    await this.#show(room, { state: { events: state }, timeline: { events: [], limited: true, prev_batch } });
    this.#begun = this.room;
  }

  #takeReadPosition(): void {
    if (this.replica) this.notes.readUpTo(this.context.account.configs.lastRead(this.replica.state.pin.groupId));
  }

  #confirmSeen(): void {
    this.#inbox.opener?.seen.confirm().catch(this.context.report);
  }

  async #countGap(): Promise<void> {
    if (!this.notes.gap || !this.replica || this.room?.getMyMembership() !== "join") return;
    await this.replica.caughtUp();
    await countGap(this.context.server, this.roomId, this.notes, (page) => this.peek(page));
    await this.update();
  }
}
