import type { IEvent, IInvitedRoom, IJoinedRoom, Room } from "@covey/sync";
import { isTransient } from "@covey/sync/support";
import type { Pin } from "../account/configs.js";
import type { Context } from "../context.js";
import { Replica } from "../group/replica.js";
import { eventsIn } from "../server.js";
import { CONFIG_EVENT } from "../wire/names.js";
import { Inbox, toArrival } from "./inbox.js";
import { Notes } from "./notes.js";
import { filterState, filterStateEvent, type NameOf } from "./plain-state.js";
import { inHistory, type Position, Positions } from "./positions.js";
import { Seen } from "./seen.js";
import { type Heading, madeUpState, UNNAMED, View } from "./view.js";

/** How far back a gap is read for the sake of the unread count. */
const MAX_GAP_PAGES = 5;
/** A sync can overtake a delivery, and leave the room stale again. The next sync catches what these rounds miss. */
const MAX_DELIVERIES = 3;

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
    const state = eventsIn(section[stateKey]?.events);
    const timeline = eventsIn(section.timeline?.events);
    const records = this.replica?.read([...state, ...timeline]);
    const positions = this.#positions.place(state, timeline, records);

    const isFresh = limited || !this.room?.getLiveTimeline().getEvents().length;
    if (limited) this.#inbox.forgetWaiting();
    if (limited && prev_batch && !fromStore && !this.#isRead(timeline[0])) this.notes.gap = prev_batch;
    const events = await this.#readEvents(timeline, (_, index) => positions[index], !isFresh);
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
    const shown = await this.#readEvents(events, inHistory, false);
    this.#confirmSeen();
    void this.update();
    return shown;
  }

  peek(events: IEvent[]): IEvent[] {
    return this.#inbox.peek(eventsIn(events).flatMap((event) => toArrival(event, inHistory(event), false) ?? []));
  }

  /** Called once a sync that concerned the room has been stored and applied. */
  afterSync(): void {
    this.#confirmSeen();
    this.replica?.wake();
    void this.#inbox.retryDownloads();
    this.#countGap();
    void this.update();
    this.onChange();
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

  async #readEvents(
    events: IEvent[],
    place: (event: IEvent, index: number) => Position,
    areNew: boolean,
  ): Promise<IEvent[]> {
    const arrivals = events.flatMap((event, index) => toArrival(event, place(event, index), areNew) ?? []);
    const messages = await this.#inbox.read(arrivals);
    this.#takeReadPosition();
    this.notes.learn([...messages.values()]);
    return events.flatMap((event) => messages.get(event) ?? filterStateEvent(event, this.nameOf) ?? []);
  }

  async #deliver(): Promise<void> {
    this.#isDeliveryAsked = false;
    for (let round = 0; round < MAX_DELIVERIES; round++) {
      const { room } = this;
      const membership = room?.getMyMembership();
      if (!room || membership === "invite" || membership === "knock") return;
      this.#takeReadPosition();
      const late = this.#mayOpenMore ? this.#inbox.retry() : [];
      this.#mayOpenMore = false;
      this.notes.learn(late);
      const section = this.#view.changesFor(room) ?? (late.length > 0 ? {} : undefined);
      if (!section) return;
      if (late.length > 0) section.timeline = { events: late, "org.covey.late": true };
      await this.context.deliver({ rooms: { [membership === "join" ? "join" : "leave"]: { [this.roomId]: section } } });
      this.onChange();
    }
  }

  #takeReadPosition(): void {
    if (this.replica) this.notes.readUpTo(this.context.account.configs.lastRead(this.replica.state.pin.groupId));
  }

  #isRead(event: IEvent | undefined): boolean {
    this.#takeReadPosition();
    return event !== undefined && event.origin_server_ts <= this.notes.unread.floor;
  }

  #confirmSeen(): void {
    this.#inbox.opener?.seen.confirm().catch(this.context.report);
  }

  #countGap(): void {
    const { signal } = this.context.server;
    const report = (error: unknown): void => void (signal.aborted || isTransient(error) || this.context.report(error));
    if (this.notes.gap) this.#counting = this.#counting.then(() => this.#readGap()).catch(report);
  }

  async #readGap(): Promise<void> {
    const { gap } = this.notes;
    if (!gap || !this.replica || this.room?.getMyMembership() !== "join") return;
    await this.replica.caughtUp();
    let from: string | undefined = gap;
    for (let pages = 0; from && pages < MAX_GAP_PAGES; pages++) {
      const { chunk, end } = await this.context.server.getOlderEvents(this.roomId, from);
      this.notes.learn(this.peek(chunk));
      from = this.#isRead(chunk.at(-1)) ? undefined : end;
    }
    if (this.notes.gap === gap) this.notes.gap = undefined;
    await this.update();
  }
}
