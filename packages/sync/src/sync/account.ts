import { applyRoomSync, type EventTimelineSet, type IEvent, MatrixEvent, Room } from "@covey/timeline";
import { ClientEvent } from "../client/events.js";
import type { MatrixClient } from "../client/matrix-client.js";
import type { IStartClientOpts } from "../client/options.js";
import type { IPushRules } from "../push/types.js";
import type { IJoinedRoom, IMinimalEvent, ISyncResponse, IToDeviceEvent } from "../types/sync.js";
import { isObject } from "../util/json.js";
import { MEMBERSHIPS } from "./sections.js";
import { UserDirectory } from "./users.js";

const CALL_EVENT = /^(m|org\.matrix)\.call\./;

interface Origin {
  fromCache?: boolean;
  /** The token that the response was asked for with. */
  since?: string;
}

/** What a client holds in memory of its account, and how a sync response changes it. */
export class Account {
  readonly rooms = new Map<string, Room>();
  readonly users: UserDirectory;
  options: IStartClientOpts = {};
  notifications: EventTimelineSet | null = null;
  readonly #data = new Map<string, MatrixEvent>();
  /** Account data that the server has taken from us and not yet echoed. */
  readonly #written = new Map<string, MatrixEvent>();

  constructor(
    private readonly client: MatrixClient,
    private readonly maxEvents: number | undefined,
    private readonly report: (error: unknown) => void,
  ) {
    this.users = new UserDirectory(client, this.rooms);
  }

  /** A room that is not yet in the list. */
  makeRoom(roomId: string): Room {
    const { client, maxEvents } = this;
    const { pendingEventOrdering, lazyLoadMembers } = this.options;
    const options = { timelineSupport: client.timelineSupport, pendingEventOrdering, lazyLoadMembers, maxEvents };
    return new Room(roomId, client, client.getUserId() ?? "", options);
  }

  clear(): void {
    for (const held of [this.rooms, this.users, this.#data, this.#written]) held.clear();
  }

  getData(type: string): MatrixEvent | undefined {
    return this.#written.get(type) ?? this.#data.get(type);
  }

  /** Makes a write readable as soon as the server has it, unless a sync has spoken of that type in the meantime. */
  async writeData<T>(event: IMinimalEvent, write: () => Promise<T>): Promise<T> {
    const before = this.#data.get(event.type);
    const result = await write();
    if (this.#data.get(event.type) === before) this.#written.set(event.type, new MatrixEvent(event));
    return result;
  }

  /** Never rejects: the response has been stored by now, and one bad room must not hide the rest. */
  async apply(response: Partial<ISyncResponse>, { fromCache = false, since }: Origin = {}): Promise<void> {
    const fetching: Promise<void>[] = [];
    const highlights: MatrixEvent[] = [];
    this.#each(response.presence?.events, (json) => this.#applyPresence(json));
    this.#applyData(response.account_data?.events ?? []);
    this.#each(response.to_device?.events, (json) => this.#applyToDevice(json));
    for (const membership of MEMBERSHIPS) {
      this.#each(Object.entries(response.rooms?.[membership] ?? {}), ([roomId, section]) => {
        const known = this.rooms.get(roomId);
        this.users.noteMembers(section as IJoinedRoom);
        const pending = applyRoomSync(known ?? this.makeRoom(roomId), membership, section, {
          fromCache,
          since,
          onNewRoom: known ? undefined : this.#addRoom,
          onGap: () => this.client.resetNotifTimelineSet(),
          onTimelineEvents: fromCache ? undefined : (events) => this.#noteLiveEvents(events, highlights),
        });
        if (pending) fetching.push(pending.catch(this.report));
      });
    }
    if (fetching.length > 0) await Promise.all(fetching);
    highlights.sort((a, b) => a.getTs() - b.getTs());
    this.#each(highlights, (event) => this.notifications?.addLiveEvent(event, { addToState: false }));
  }

  readonly #addRoom = (room: Room): void => {
    this.rooms.set(room.roomId, room);
    this.client.emit(ClientEvent.Room, room);
  };

  #each<T>(items: T[] = [], apply: (item: T) => void): void {
    for (const item of items) {
      try {
        apply(item);
      } catch (error) {
        this.report(error);
      }
    }
  }

  #applyPresence(json: IMinimalEvent): void {
    if (typeof json.sender !== "string") return;
    const event = new MatrixEvent(json);
    this.users.forPresence(json.sender).setPresenceEvent(event);
    this.client.emit(ClientEvent.Event, event);
  }

  #applyData(list: IMinimalEvent[]): void {
    const changes = list.map((json) => ({ event: new MatrixEvent(json), previous: this.#data.get(json.type) }));
    for (const { event } of changes) {
      const type = event.getType();
      this.#data.set(type, event);
      this.#written.delete(type);
      if (type === "m.push_rules" && isObject(event.getContent().global))
        this.client.setPushRules(event.getContent() as IPushRules);
    }
    for (const { event, previous } of changes) this.client.emit(ClientEvent.AccountData, event, previous);
  }

  #applyToDevice(json: IToDeviceEvent): void {
    const { client } = this;
    const encryptionInfo = client.getCrypto()?.getToDeviceEncryptionInfo(json) ?? null;
    const event = new MatrixEvent(encryptionInfo ? ({ ...json } as Partial<IEvent>) : json);
    if (encryptionInfo) event.makeEncrypted("m.room.encrypted", {}, encryptionInfo.senderCurve25519KeyBase64, "");
    client.emit(ClientEvent.ToDeviceEvent, event);
    client.emit(ClientEvent.ReceivedToDeviceMessage, { message: json, encryptionInfo });
    if (CALL_EVENT.test(json.type)) client.emit(ClientEvent.ReceivedVoipEvent, event);
  }

  #noteLiveEvents(events: MatrixEvent[], highlights: MatrixEvent[]): void {
    const { client } = this;
    // What the first sync brings is history, which the notification timeline gets by paging.
    if (this.notifications && client.isInitialSyncComplete()) {
      for (const event of events) {
        const actions = client.getPushActionsForEvent(event);
        if (actions?.notify && actions.tweaks.highlight) highlights.push(event);
      }
    }
    if (client.listenerCount(ClientEvent.ReceivedVoipEvent) > 0) this.#announceCalls(events).catch(this.report);
  }

  async #announceCalls(events: MatrixEvent[]): Promise<void> {
    for (const event of events) {
      await this.client.decryptEventIfNeeded(event);
      if (CALL_EVENT.test(event.getType())) this.client.emit(ClientEvent.ReceivedVoipEvent, event);
    }
  }
}
