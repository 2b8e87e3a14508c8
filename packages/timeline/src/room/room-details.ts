import {
  EventType,
  KnownMembership,
  RoomType,
  type GuestAccess,
  type HistoryVisibility,
  type JoinRule,
} from "../enums.js";
import { RoomEvent } from "../event-names.js";
import { MatrixEvent } from "../event/matrix-event.js";
import { asCount, asString, isRecord, ownValue, recordsIn, stringsIn } from "../json.js";
import { getHttpUriForMxc } from "../media-url.js";
import type { RoomPredecessor } from "../state/state-rules.js";
import { normalize } from "../text/fold.js";
import type { IContent, IRoomSummary } from "../wire.js";
import { RoomMembers } from "./room-members.js";
import type { IRecommendedVersion, MSC4186Hero, RoomSummary } from "./room-types.js";
import type { Room } from "./room.js";

/** The version to recommend when the server does not say. */
export const KNOWN_SAFE_ROOM_VERSION = "10";
const SAFE_VERSIONS = {
  default: KNOWN_SAFE_ROOM_VERSION,
  available: Object.fromEntries(Array.from({ length: 10 }, (_, index) => [index + 1, "stable"])),
};

/** The part of `Room` that describes it: name, settings, tags and account data. */
export abstract class RoomDetails extends RoomMembers {
  /** The name to show. It is the room's ID until `recalculate()`. */
  name: string = this.roomId;
  /** Our tags on the room, such as `{ "m.favourite": { order: 0.5 } }`. */
  tags: Record<string, IContent> = {};
  private madeAccountData: Map<string, MatrixEvent> | undefined = undefined;
  private isNamed = false;
  declare private folded?: [name: string, normalized: string];
  declare private bumpStamp?: number;

  /** The name as a search should see it: lower case, with no punctuation, hidden characters or look-alikes. */
  get normalizedName(): string {
    if (this.folded?.[0] !== this.name) this.folded = [this.name, this.isNamed ? normalize(this.name) : this.name];
    return this.folded[1];
  }

  /** The room's ID and name, or null before `recalculate()`. */
  get summary(): RoomSummary | null {
    return this.isNamed ? { roomId: this.roomId, info: { title: this.name } } : null;
  }

  /** Our account data for the room, by type. */
  get accountData(): Map<string, MatrixEvent> {
    return (this.madeAccountData ??= new Map());
  }

  /** What the constructor was given as `storageToken`. */
  get storageToken(): unknown {
    return this.options.storageToken;
  }

  set storageToken(token: unknown) {
    this.options.storageToken = token;
  }

  /** Brings the name and our membership up to date with the state. A room made without a user takes one here. */
  recalculate(userId?: string): void {
    if (userId && userId !== this.myUserId) {
      this.myUserId = userId;
      this.naming.invalidate();
    }
    const membership = this.currentState.membershipOf(this.myUserId);
    if (membership) this.updateMyMembership(membership);
    if (membership === KnownMembership.Invite) this.takeInvitationState();
    let name: string | undefined;
    try {
      name = this.naming.takeChange(this.myUserId);
    } catch (error) {
      // The app's generator runs in the middle of a sync, as its listeners do.
      this.onListenerError(error, "roomNameGenerator");
    }
    this.isNamed = true;
    if (name === undefined || name === this.name) return;
    this.name = name;
    this.emit(RoomEvent.Name, this as RoomDetails as Room);
  }

  /** The name that a user would see if the room had no `m.room.name`. */
  getDefaultRoomName(userId: string): string {
    return this.naming.nameFor(userId, true);
  }

  /** Takes the member counts and heroes from a sync. What it leaves out stays as it was. */
  setSummary(summary: IRoomSummary): void {
    const userIds = summary["m.heroes"];
    const heroes = Array.isArray(userIds) ? stringsIn(userIds).map((user_id) => ({ user_id })) : undefined;
    this.takeSummary(heroes, summary["m.joined_member_count"], summary["m.invited_member_count"]);
    this.emit(RoomEvent.Summary, summary);
  }

  /** As `setSummary`, from a sliding sync. */
  setMSC4186SummaryData(
    heroes: MSC4186Hero[] | undefined,
    joinedCount: number | undefined,
    invitedCount: number | undefined,
  ): void {
    this.takeSummary(heroes, joinedCount, invitedCount);
    const userIds = this.naming.heroes?.map((hero) => hero.user_id) ?? [];
    this.emit(RoomEvent.Summary, {
      "m.heroes": userIds,
      "m.joined_member_count": joinedCount,
      "m.invited_member_count": invitedCount,
    });
  }

  /** Records where a sliding sync sorts the room. */
  setBumpStamp(bumpStamp: number): void {
    this.bumpStamp = bumpStamp;
  }

  /** Where a sliding sync sorts the room. */
  getBumpStamp(): number | undefined {
    return this.bumpStamp;
  }

  /** Replaces the tags with those of an `m.tag` event. */
  addTags(event: MatrixEvent): void {
    const { tags } = event.getContent();
    this.tags = isRecord(tags) ? tags : {};
    this.emit(RoomEvent.Tags, event, this as RoomDetails as Room);
  }

  /** Stores account data, each event in place of the last of its type. */
  addAccountData(events: MatrixEvent[]): void {
    for (const event of events) {
      const type = event.getType();
      if (type === EventType.Tag) this.addTags(event);
      const previous = this.accountData.get(type);
      this.accountData.set(type, event);
      this.emit(RoomEvent.AccountData, event, this as RoomDetails as Room, previous);
    }
  }

  /** Our account data of one type. The read marker is `m.fully_read`. */
  getAccountData(type: EventType | string): MatrixEvent | undefined {
    return this.madeAccountData?.get(type);
  }

  /** The `mxc://` URI of the avatar. */
  getMxcAvatarUrl(): string | null {
    return this.currentState.textOf(EventType.RoomAvatar, "url") ?? null;
  }

  /** The HTTP address of a thumbnail of the avatar, or null if there is none. */
  getAvatarUrl(
    baseUrl: string,
    width: number,
    height: number,
    resizeMethod: string,
    _allowDefault?: boolean,
    useAuthentication = false,
  ): string | null {
    const mxc = this.getMxcAvatarUrl() ?? undefined;
    return getHttpUriForMxc(baseUrl, mxc, width, height, resizeMethod, undefined, undefined, useAuthentication) || null;
  }

  /** The main alias. It may no longer point here. */
  getCanonicalAlias(): string | null {
    return this.currentState.textOf(EventType.RoomCanonicalAlias, "alias") ?? null;
  }

  /** The other aliases that the room publishes. */
  getAltAliases(): string[] {
    return stringsIn(this.currentState.contentOf(EventType.RoomCanonicalAlias).alt_aliases);
  }

  /** The aliases in `m.room.aliases` events, which only old rooms have. */
  getAliases(): string[] {
    return this.currentState.getStateEvents("m.room.aliases").flatMap((event) => stringsIn(event.getContent().aliases));
  }

  /** Who made the room. */
  getCreator(): string | null {
    return this.currentState.getStateEvents(EventType.RoomCreate, "")?.getSender() ?? null;
  }

  /** The room's version, or "1" if the state does not say. */
  getVersion(): string {
    return this.currentState.getRoomVersion();
  }

  /** Whether the server would have the room upgraded. */
  async getRecommendedVersion(): Promise<IRecommendedVersion> {
    const capabilities = await this.host.getCapabilities?.().catch(() => undefined);
    const offered = capabilities?.["m.room_versions"];
    const versions = typeof offered?.default === "string" ? offered : SAFE_VERSIONS;
    const version = this.getVersion();
    if (version === versions.default || ownValue(versions.available, version) === "stable") {
      return { version, needsUpgrade: false, urgent: false };
    }
    return { version: versions.default, needsUpgrade: true, urgent: /^\d[\d.]*$/.test(version) };
  }

  /** Whether a user may replace the room with another. */
  userMayUpgradeRoom(userId: string): boolean {
    return this.currentState.maySendStateEvent(EventType.RoomTombstone, userId);
  }

  /** Whether we may send a message. */
  maySendMessage(): boolean {
    const type = this.hasEncryptionStateEvent() ? EventType.RoomMessageEncrypted : EventType.RoomMessage;
    return this.getMyMembership() === KnownMembership.Join && this.currentState.maySendEvent(type, this.myUserId);
  }

  /** Whether we are in the room, and a user's level is enough to invite. */
  canInvite(userId: string): boolean {
    const state = this.currentState;
    return (
      this.getMyMembership() === KnownMembership.Join &&
      state.hasSufficientPowerLevelFor("invite", state.powerLevels().ofUser(userId))
    );
  }

  /** Who may join. */
  getJoinRule(): JoinRule {
    return this.currentState.getJoinRule();
  }

  /** Who may read history. */
  getHistoryVisibility(): HistoryVisibility {
    return this.currentState.getHistoryVisibility();
  }

  /** Whether guests may join. */
  getGuestAccess(): GuestAccess {
    return this.currentState.getGuestAccess();
  }

  /** The `type` of the create event. */
  getType(): RoomType | string | undefined {
    return asString(this.currentState.contentOf(EventType.RoomCreate).type);
  }

  /** Whether the room is a space. */
  isSpaceRoom(): boolean {
    return this.getType() === RoomType.Space;
  }

  /** Whether the room is a call (MSC3417). */
  isCallRoom(): boolean {
    return this.getType() === RoomType.UnstableCall;
  }

  /** Whether the room is one of Element's video rooms. */
  isElementVideoRoom(): boolean {
    return this.getType() === RoomType.ElementVideo;
  }

  /** The room that this one replaces. With `dynamic`, an MSC3946 state event outranks the create event. */
  findPredecessor(dynamic = false): RoomPredecessor | null {
    return this.currentState.findPredecessor(dynamic);
  }

  private takeSummary(heroes: MSC4186Hero[] | undefined, joined: unknown, invited: unknown): void {
    const [joinedCount, invitedCount] = [asCount(joined), asCount(invited)];
    if (heroes) this.naming.heroes = heroes.filter((hero) => hero.user_id !== this.myUserId);
    if (joinedCount !== undefined) this.currentState.setJoinedMemberCount(joinedCount);
    if (invitedCount !== undefined) this.currentState.setInvitedMemberCount(invitedCount);
    if (heroes || joinedCount !== undefined || invitedCount !== undefined) this.naming.invalidate();
  }

  /** Older servers describe the room inside the invitation itself. */
  private takeInvitationState(): void {
    const state = this.currentState;
    const described = recordsIn(
      state.getStateEvents(EventType.RoomMember, this.myUserId)?.getUnsigned().invite_room_state,
    );
    const events = described.map((json) => new MatrixEvent({ ...json, room_id: this.roomId }));
    const unknown = events.filter(
      (event) => event.isState() && !state.getStateEvents(event.getType(), event.getStateKey()!),
    );
    if (unknown.length > 0) state.setStateEvents(unknown);
  }
}
