import { TypedEventEmitter } from "../emitter.js";
import { EventType, GuestAccess, HistoryVisibility, JoinRule, KnownMembership } from "../enums.js";
import type { RoomStateEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { asString, isRecord, stringsIn } from "../json.js";
import type { RoomClient } from "../room-client.js";
import type { IContent } from "../wire.js";
import { PowerLevels, roomVersionOf } from "./power-levels.js";
import type { RoomMember } from "./room-member.js";
import type { RoomState } from "./room-state.js";
import { StateTable } from "./state-table.js";

/** Options that travel with a batch of state. */
export interface IMarkerFoundOptions {
  /** The batch is the first that the timeline has seen, so a marker in it is not news. */
  timelineWasEmpty?: boolean;
}

/** The listeners that a `RoomState` takes. */
export type RoomStateEventHandlerMap = {
  [RoomStateEvent.Events]: (event: MatrixEvent, state: RoomState, previous: MatrixEvent | null) => void;
  [RoomStateEvent.Members]: (event: MatrixEvent, state: RoomState, member: RoomMember) => void;
  [RoomStateEvent.NewMember]: (event: MatrixEvent, state: RoomState, member: RoomMember) => void;
  [RoomStateEvent.Update]: (state: RoomState) => void;
  [RoomStateEvent.Marker]: (event: MatrixEvent, options?: IMarkerFoundOptions) => void;
};

/** The room that a room replaces. */
export interface RoomPredecessor {
  roomId: string;
  eventId?: string;
  viaServers?: string[];
}

/** The part of `RoomState` that reads state events: the room's settings, and who may do what. */
export class StateRules extends TypedEventEmitter<keyof RoomStateEventHandlerMap, RoomStateEventHandlerMap> {
  /** @internal */
  table = new StateTable();
  /** @internal */
  protected levels: PowerLevels | undefined = undefined;

  /** The state events, by type and then by state key. */
  get events(): Map<string, Map<string, MatrixEvent>> {
    return this.table.byType;
  }

  /** All state events of a type. */
  getStateEvents(eventType: EventType | string): MatrixEvent[];
  /** The state event with this type and key. */
  getStateEvents(eventType: EventType | string, stateKey: string): MatrixEvent | null;
  getStateEvents(eventType: string, stateKey?: string): MatrixEvent[] | MatrixEvent | null {
    if (stateKey === undefined) return [...(this.events.get(eventType)?.values() ?? [])];
    return this.table.get(eventType, stateKey) ?? null;
  }

  /** The room's version, or "1" if the state does not say. */
  getRoomVersion(): string {
    return roomVersionOf(this.table.get(EventType.RoomCreate, ""));
  }

  /** Who may join. Defaults to `invite`. */
  getJoinRule(): JoinRule {
    return (this.textOf(EventType.RoomJoinRules, "join_rule") ?? JoinRule.Invite) as JoinRule;
  }

  /** Who may read history. Defaults to `shared`. */
  getHistoryVisibility(): HistoryVisibility {
    return (this.textOf(EventType.RoomHistoryVisibility, "history_visibility") ??
      HistoryVisibility.Shared) as HistoryVisibility;
  }

  /** Whether guests may join. Defaults to `forbidden`. */
  getGuestAccess(): GuestAccess {
    return (this.textOf(EventType.RoomGuestAccess, "guest_access") ?? GuestAccess.Forbidden) as GuestAccess;
  }

  /** The room that this one replaces. With `dynamic`, an MSC3946 state event outranks the create event. */
  findPredecessor(dynamic = false): RoomPredecessor | null {
    const named = dynamic ? this.contentOf(EventType.RoomPredecessor) : {};
    if (typeof named.predecessor_room_id === "string") {
      const viaServers = Array.isArray(named.via_servers) ? stringsIn(named.via_servers) : undefined;
      return { roomId: named.predecessor_room_id, eventId: asString(named.last_known_event_id), viaServers };
    }
    const { predecessor } = this.contentOf(EventType.RoomCreate);
    if (!isRecord(predecessor) || typeof predecessor.room_id !== "string") return null;
    return { roomId: predecessor.room_id, eventId: asString(predecessor.event_id) || undefined };
  }

  /** The member event that claimed a third-party invitation. */
  getInviteForThreePidToken(token: string): MatrixEvent | null {
    const claims = (event: MatrixEvent): boolean => event.getContent().third_party_invite?.signed?.token === token;
    return this.getStateEvents(EventType.RoomMember).find(claims) ?? null;
  }

  /** Whether a level is enough for an action. */
  hasSufficientPowerLevelFor(
    action: "ban" | "kick" | "redact" | "invite" | "users_default" | "events_default" | "state_default",
    powerLevel: number,
  ): boolean {
    return powerLevel >= this.powerLevels().forAction(action);
  }

  /** Whether a user's level is enough to send a message. */
  maySendMessage(userId: string): boolean {
    return this.maySendEvent(EventType.RoomMessage, userId);
  }

  /** Whether a user's level is enough to send an event of this type. */
  maySendEvent(eventType: EventType | string, userId: string): boolean {
    return this.powerLevels().ofUser(userId) >= this.powerLevels().forEvent(eventType, false);
  }

  /** Whether a user's level is enough to send a state event of this type. */
  maySendStateEvent(eventType: EventType | string, userId: string): boolean {
    return this.powerLevels().ofUser(userId) >= this.powerLevels().forEvent(eventType, true);
  }

  /** `maySendStateEvent` for a client's own user. A guest never may. */
  mayClientSendStateEvent(eventType: EventType | string, client: RoomClient): boolean {
    const userId = client.getUserId?.();
    return !client.isGuest?.() && Boolean(userId) && this.maySendStateEvent(eventType, userId!);
  }

  /** Whether a user may redact an event. */
  maySendRedactionForEvent(event: MatrixEvent, userId: string): boolean {
    if (this.membershipOf(userId) !== KnownMembership.Join || event.status || event.isRedacted()) return false;
    if (!this.maySendEvent(EventType.RoomRedaction, userId)) return false;
    return event.getSender() === userId || this.hasSufficientPowerLevelFor("redact", this.powerLevels().ofUser(userId));
  }

  /** Whether a member may trigger a kind of notification, such as `room`. */
  mayTriggerNotifOfType(key: string, userId: string): boolean {
    const levels = this.powerLevels();
    return this.membershipOf(userId) !== undefined && levels.ofUser(userId) >= levels.forNotification(key);
  }

  /** @internal */
  powerLevels(): PowerLevels {
    const { table } = this;
    return (this.levels ??= new PowerLevels(
      table.get(EventType.RoomPowerLevels, ""),
      table.get(EventType.RoomCreate, ""),
    ));
  }

  /** @internal */
  membershipOf(userId: string): string | undefined {
    return asString(this.table.get(EventType.RoomMember, userId)?.getWireContent().membership);
  }

  /** @internal The content of the event with an empty state key. */
  contentOf(eventType: string): IContent {
    return this.table.get(eventType, "")?.getContent() ?? {};
  }

  /** @internal A field of that content, if it is text and not empty. */
  textOf(eventType: string, field: string): string | undefined {
    return asString(this.contentOf(eventType)[field]) || undefined;
  }
}
