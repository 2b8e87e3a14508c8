import type { IEvent, IJoinedRoom, IRooms, ISyncResponse } from "@covey/sync";
import { MEMBERSHIPS } from "@covey/sync/support";
import { type Context, inBackground } from "./context.js";
import { Group } from "./group/group.js";
import { findInvitation } from "./invitations.js";
import { SealedRoom } from "./room/sealed-room.js";
import { eventsIn } from "./server.js";
import type { OpenedInvitation } from "./wire/invitation.js";
import { ALGORITHM, ENCRYPTION_EVENT, INVITATION_FIELD } from "./wire/names.js";

export interface DirectoryListener {
  onGroup(group: Group): void;
  onInvitation(invitation: OpenedInvitation): void;
}

const KNOWN_ROOMS = "rooms";

const marksSealed = ({ type, content }: IEvent): boolean =>
  type === ENCRYPTION_EVENT
    ? content.algorithm === ALGORITHM
    : content.membership === "invite" && INVITATION_FIELD in content;

const showsSealed = ({ state, state_after, timeline }: IJoinedRoom): boolean =>
  [state, state_after, timeline].some((list) =>
    list?.events?.some((event) => event.type === ENCRYPTION_EVENT && event.state_key === "" && marksSealed(event)),
  );

/** Which of an account's rooms are sealed, and the group of each. A room once known to be sealed stays so. */
export class Directory {
  readonly groups = new Map<string, Group>();
  readonly invitations = new Map<string, OpenedInvitation>();
  readonly #known = new Set<string>();
  readonly #rooms = new Map<string, Promise<SealedRoom>>();
  /** What to do once the sync response that is being read has been applied. */
  #touched = new Set<SealedRoom>();
  #invited = new Set<string>();

  constructor(
    private readonly context: Context,
    private readonly listener: DirectoryListener,
  ) {}

  async load(): Promise<void> {
    const saved = await this.context.local.load<{ rooms: string[] }>(KNOWN_ROOMS);
    for (const roomId of saved?.header.rooms ?? []) this.#known.add(roomId);
    await this.openPinned();
  }

  isSealed(roomId: string): boolean {
    return this.#known.has(roomId) || this.context.account.configs.pins.has(roomId);
  }

  async markSealed(roomId: string): Promise<void> {
    if (this.#known.has(roomId)) return;
    this.#known.add(roomId);
    await this.context.local.save(KNOWN_ROOMS, () => ({ header: { rooms: [...this.#known] } }));
  }

  room(roomId: string): Promise<SealedRoom> {
    let room = this.#rooms.get(roomId);
    if (!room) {
      room = SealedRoom.open(this.context, roomId, () => this.#announce(roomId));
      this.#rooms.set(roomId, room);
      room.catch(() => this.#rooms.delete(roomId));
    }
    return room;
  }

  rooms(): Promise<SealedRoom[]> {
    return Promise.all(this.#rooms.values());
  }

  /** Opens the groups that the account has pinned since the last call, and resolves to their rooms. */
  openPinned(): Promise<SealedRoom[]> {
    const pins = [...this.context.account.configs.pins.values()].filter(({ roomId }) => !this.groups.has(roomId));
    return Promise.all(
      pins.map(async (pin) => {
        const room = await this.room(pin.roomId);
        await room.pin(pin);
        if (!this.groups.has(pin.roomId)) this.groups.set(pin.roomId, new Group(this.context, room));
        return room;
      }),
    );
  }

  async readSync(response: ISyncResponse, fromStore: boolean): Promise<ISyncResponse> {
    if (await this.context.account.read(response.account_data?.events ?? [])) await this.#followAccount();
    if (!response.rooms) return response;
    const rooms: IRooms = { ...response.rooms };
    for (const membership of MEMBERSHIPS) {
      const opened: Record<string, object> = {};
      for (const [roomId, section] of Object.entries(rooms[membership] ?? {})) {
        const read =
          membership === "invite" ? this.#readInvite(roomId, section) : this.#readRoom(roomId, section, fromStore);
        if (read) opened[roomId] = await read;
      }
      if (Object.keys(opened).length > 0) rooms[membership] = { ...rooms[membership], ...opened };
    }
    return { ...response, rooms };
  }

  /** `isAnswer` is false for what the store held, and when an answer is announced a second time. */
  afterSync(isAnswer: boolean): void {
    if (isAnswer) for (const { sealed } of this.groups.values()) sealed.trackRemovals();
    const [touched, invited] = [this.#touched, this.#invited];
    [this.#touched, this.#invited] = [new Set(), new Set()];
    for (const room of touched) room.afterSync();
    for (const roomId of invited) {
      const invitation = this.invitations.get(roomId);
      if (invitation) this.listener.onInvitation(invitation);
    }
  }

  async #followAccount(): Promise<void> {
    for (const room of await this.openPinned()) {
      // Another device accepted, and the room's records went by before its pin came.
      if (room.room?.getMyMembership() === "join") void inBackground(this.context, room.replica!.reconcile());
    }
    for (const room of await this.rooms()) this.#touched.add(room);
  }

  /** Not `async`, so that the thousand ordinary rooms of a first sync cost no promise each. */
  #readRoom(roomId: string, section: IJoinedRoom, fromStore: boolean): Promise<IJoinedRoom> | undefined {
    if (!this.isSealed(roomId) && !showsSealed(section)) return undefined;
    this.invitations.delete(roomId);
    return this.#enter(roomId).then((room) => room.readSection(section, fromStore));
  }

  #readInvite(roomId: string, section: NonNullable<IRooms["invite"]>[string]): Promise<object> | undefined {
    const state = eventsIn(section.invite_state?.events);
    if (!this.isSealed(roomId) && !state.some(marksSealed)) return undefined;
    const invitation = findInvitation(this.context, roomId, state);
    if (invitation) this.invitations.set(roomId, invitation);
    else this.invitations.delete(roomId);
    this.#invited.add(roomId);
    return this.#enter(roomId).then((room) => room.readInvite(section, invitation?.name));
  }

  async #enter(roomId: string): Promise<SealedRoom> {
    await this.markSealed(roomId);
    const room = await this.room(roomId);
    this.#touched.add(room);
    return room;
  }

  #announce(roomId: string): void {
    const group = this.groups.get(roomId);
    if (!group) return;
    if (group.expected === group.room?.getMyMembership()) group.expected = undefined;
    this.listener.onGroup(group);
  }
}
