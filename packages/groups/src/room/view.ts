import { type IEvent, type IJoinedRoom, NotificationCountType, type Room } from "@covey/sync";
import { randomString } from "@covey/sync/support";
import { sealedInfo } from "../wire/message.js";
import { MEMBER_EVENT } from "../wire/names.js";
import type { Notes } from "./notes.js";

export interface Heading {
  name: string;
  description: string;
}

export const UNNAMED = "Sealed group";

/** State that exists only on this device. */
export function madeUpState(type: string, content: object, sender: string): IEvent {
  return {
    event_id: `$local-${randomString(16)}`,
    type,
    state_key: "",
    sender,
    origin_server_ts: 0,
    content,
    unsigned: {},
  };
}

/** Works out what a `Room` must be told so that it shows what the group says. It compares, and so keeps no state. */
export class View {
  constructor(
    private readonly userId: string,
    private readonly notes: Notes,
    private readonly heading: () => Heading,
  ) {}

  get unreadCounts(): IJoinedRoom["unread_notifications"] {
    return { notification_count: this.notes.unread.total, highlight_count: this.notes.unread.mentions };
  }

  headingFor(room: Room | null): IEvent[] {
    const { name, description } = this.heading();
    const wanted = Object.entries({ name: name || UNNAMED, topic: description });
    return wanted
      .filter(
        ([field, text]) =>
          (room?.currentState.getStateEvents(`m.room.${field}`, "")?.getContent()[field] ?? "") !== text,
      )
      .map(([field, text]) => madeUpState(`m.room.${field}`, { [field]: text }, this.userId));
  }

  /** `undefined` if the room is up to date. */
  changesFor(room: Room): IJoinedRoom | undefined {
    const state = [...this.headingFor(room), ...this.#renamedMembers(room)];
    const section: IJoinedRoom = state.length > 0 ? { state_after: { events: state } } : {};
    if (room.getMyMembership() === "join") Object.assign(section, this.#counts(room), this.#readMarker(room));
    return Object.keys(section).length > 0 ? section : undefined;
  }

  #renamedMembers(room: Room): IEvent[] {
    return this.notes.named.flatMap((userId) => {
      const shown = room.currentState.getStateEvents(MEMBER_EVENT, userId);
      const displayname = this.notes.nameOf(userId);
      if (!shown || shown.getContent().displayname === displayname) return [];
      const content = { membership: shown.getContent().membership, displayname };
      return {
        ...madeUpState(MEMBER_EVENT, content, shown.getSender()!),
        state_key: userId,
        origin_server_ts: shown.getTs(),
      };
    });
  }

  #counts(room: Room): IJoinedRoom {
    const { total, mentions } = this.notes.unread;
    const isRight =
      room.getRoomUnreadNotificationCount(NotificationCountType.Total) === total &&
      room.getRoomUnreadNotificationCount(NotificationCountType.Highlight) === mentions;
    return isRight ? {} : { unread_notifications: this.unreadCounts };
  }

  #readMarker(room: Room): IJoinedRoom {
    const { floor } = this.notes.unread;
    if (floor === 0) return {};
    const isRead = (receivedTs = Infinity): boolean => receivedTs <= floor;
    const id = room
      .getLiveTimeline()
      .getEvents()
      .findLast((event) => isRead(sealedInfo(event)?.receivedTs))
      ?.getId();
    if (!id || room.getAccountData("m.fully_read")?.getContent().event_id === id) return {};
    return {
      ephemeral: { events: [{ type: "m.receipt", content: { [id]: { "m.read": { [this.userId]: { ts: floor } } } } }] },
      account_data: { events: [{ type: "m.fully_read", content: { event_id: id } }] },
    };
  }
}
