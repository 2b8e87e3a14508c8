import { TypedEventEmitter, type Upstream } from "../emitter.js";
import { EventType, KnownMembership } from "../enums.js";
import { RoomMemberEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { asString } from "../json.js";
import { getHttpUriForMxc } from "../media-url.js";
import type { User } from "../user.js";
import type { IContent, Membership } from "../wire.js";
import { isMisleading, isOrdinary, visibleName, withoutOverrides } from "./display-names.js";
import type { RoomState } from "./room-state.js";

/** The listeners that a `RoomMember` takes. */
export type RoomMemberEventHandlerMap = {
  [RoomMemberEvent.Membership]: (event: MatrixEvent, member: RoomMember, oldMembership?: string) => void;
  [RoomMemberEvent.Name]: (event: MatrixEvent, member: RoomMember, oldName: string | null) => void;
  [RoomMemberEvent.PowerLevel]: (event: MatrixEvent, member: RoomMember) => void;
  [RoomMemberEvent.Typing]: (event: MatrixEvent, member: RoomMember) => void;
};

/** A user, as one room knows them. */
export class RoomMember extends TypedEventEmitter<RoomMemberEvent, RoomMemberEventHandlerMap> {
  /** The name to show: the display name, with the user ID after it if it could be mistaken for another's. */
  name: string;
  /** The display name without the user ID after it, or the user ID if there is none. */
  rawDisplayName: string;
  /** Whether `name` has the user ID after it. */
  disambiguate = false;
  membership: Membership | undefined = undefined;
  /** Infinity for the creators of a room of version 12 or later. */
  powerLevel = 0;
  typing = false;
  /** For apps, to note that they have looked up an invitee's profile. */
  requestedProfileInfo = false;
  /** The event that this member was last updated from. */
  events: { member?: MatrixEvent } = { member: undefined };
  /** @internal The state that keeps this member up to date. A frozen copy has none. */
  state: RoomState | undefined = undefined;
  declare private outOfBand?: boolean;
  declare private assignedUser?: User;
  declare private modified?: number;

  constructor(
    readonly roomId: string,
    readonly userId: string,
  ) {
    super();
    this.name = this.rawDisplayName = userId;
  }

  /** The user's presence and global profile, if the client knows them. */
  get user(): User | undefined {
    return this.assignedUser ?? this.state?.room?.host.getUser?.(this.userId) ?? undefined;
  }

  set user(user: User | undefined) {
    this.assignedUser = user;
  }

  /** Notes that the member came from the member list, not from sync. */
  markOutOfBand(): void {
    this.outOfBand = true;
  }

  /** Whether the member came from the member list, not from sync. */
  isOutOfBand(): boolean {
    return this.outOfBand ?? this.state?.isOutOfBand(this.userId) ?? false;
  }

  /** Updates the member from their event, and emits what changed. `state` tells who else has the name. */
  setMembershipEvent(event: MatrixEvent, state?: RoomState): void {
    if (event.getType() !== EventType.RoomMember) return;
    const { membership, name } = this;
    const content = event.getDirectionalContent();
    if (this.outOfBand) this.outOfBand = undefined;
    this.fill(event, content, state ? state.hasNamesake(this.userId, content) : undefined);
    if (membership !== this.membership || name !== this.name) this.modified = Date.now();
    if (membership !== this.membership) this.emit(RoomMemberEvent.Membership, event, this, membership);
    if (name !== this.name) this.emit(RoomMemberEvent.Name, event, this, name);
  }

  /** Adds or drops the user ID after the name, as others take or give up the name. Returns whether it did. */
  recalculateDisambiguatedName(state: RoomState): boolean {
    const { name, events } = this;
    if (events.member) this.setMembershipEvent(events.member, state);
    return name !== this.name;
  }

  /** Sets the power level, and emits if it changed. */
  setPowerLevel(powerLevel: number, powerLevelEvent: MatrixEvent): void {
    if (powerLevel === this.powerLevel) return;
    this.powerLevel = powerLevel;
    this.modified = Date.now();
    this.emit(RoomMemberEvent.PowerLevel, powerLevelEvent, this);
  }

  /** Updates `typing` from an `m.typing` event, and emits if it changed. */
  setTypingEvent(event: MatrixEvent): void {
    const userIds: unknown = event.getContent().user_ids;
    if (event.getType() === EventType.Typing && Array.isArray(userIds)) {
      this.setTyping(userIds.includes(this.userId), event);
    }
  }

  /** When this member last changed. */
  getLastModifiedTime(): number {
    return (this.modified ??= Date.now());
  }

  /** Whether somebody else made the member leave. */
  isKicked(): boolean {
    const event = this.events.member;
    return (
      this.membership === KnownMembership.Leave && event !== undefined && event.getSender() !== event.getStateKey()
    );
  }

  /** Who invited the member, if the invitation was to a direct chat. */
  getDMInviter(): string | undefined {
    const event = this.events.member;
    if (!event) return undefined;
    const hasJoined = event.getContent().membership === KnownMembership.Join;
    const invitation = hasJoined ? event.getPrevContent() : event.getContent();
    if (invitation.membership !== KnownMembership.Invite || !invitation.is_direct) return undefined;
    return hasJoined ? asString(event.getUnsigned().prev_sender) : event.getSender();
  }

  /** The HTTP address of a thumbnail of the avatar, or null if there is none. */
  getAvatarUrl(
    baseUrl: string,
    width: number,
    height: number,
    resizeMethod: string,
    _allowDefault?: boolean,
    allowDirectLinks = false,
    useAuthentication = false,
  ): string | null {
    const mxc = this.getMxcAvatarUrl();
    return (
      getHttpUriForMxc(baseUrl, mxc, width, height, resizeMethod, allowDirectLinks, undefined, useAuthentication) ||
      null
    );
  }

  /** The `mxc://` URI of the avatar. */
  getMxcAvatarUrl(): string | undefined {
    const event = this.events.member;
    return event ? asString(event.getWireContent().avatar_url) : this.user?.avatarUrl;
  }

  /** @internal Takes on an event without emitting. `hasNamesake` is undefined outside any room. */
  fill(event: MatrixEvent, content: IContent, hasNamesake: boolean | undefined): void {
    const { userId } = this;
    const { displayname, membership } = content;
    const needsCare = !isOrdinary(displayname);
    const chosen = needsCare ? (visibleName(content) ?? userId) : displayname;
    this.events.member = event;
    this.membership = asString(membership);
    this.disambiguate =
      hasNamesake !== undefined && chosen !== userId && (hasNamesake || (needsCare && isMisleading(chosen)));
    this.rawDisplayName = needsCare ? withoutOverrides(chosen) : chosen;
    this.name = this.disambiguate ? `${this.rawDisplayName} (${userId})` : this.rawDisplayName;
  }

  /** @internal */
  setTyping(typing: boolean, event: MatrixEvent): void {
    if (typing === this.typing) return;
    this.typing = typing;
    this.modified = Date.now();
    this.emit(RoomMemberEvent.Typing, event, this);
  }

  protected override upstreamFor(): Upstream | undefined {
    return this.state?.room?.host;
  }
}
