import { EventType, HistoryVisibility, KnownMembership } from "../enums.js";
import { RoomEvent } from "../event-names.js";
import { wrapEvents } from "../event/map-event.js";
import { RoomMember } from "../state/room-member.js";
import { MatrixEvent } from "../event/matrix-event.js";
import type { Membership } from "../wire.js";
import { isPresent } from "./naming.js";
import { RoomBase } from "./room-base.js";
import type { Room } from "./room.js";

/** The part of `Room` that is about who is in it. */
export abstract class RoomMembers extends RoomBase {
  private membership: Membership | undefined = undefined;
  declare private loadingMembers?: Promise<boolean>;
  declare private blacklistsUnverified?: boolean;

  /** Brings the name and our membership up to date with the state. */
  abstract recalculate(): void;

  /** Our own membership. */
  getMyMembership(): Membership {
    return this.membership ?? KnownMembership.Leave;
  }

  /** Sets our membership, and emits `Room.myMembership` if it changed. */
  updateMyMembership(membership: Membership): void {
    const previous = this.membership;
    if (membership === previous) return;
    this.membership = membership;
    this.naming.invalidate();
    // Once we are out, sync no longer keeps the member list right.
    if (membership === KnownMembership.Leave) this.clearLoadedMembersIfNeeded().catch(() => {});
    this.emit(RoomEvent.MyMembership, this as RoomMembers as Room, membership, previous);
  }

  /** One member, or null. */
  getMember(userId: string): RoomMember | null {
    return this.currentState.getMember(userId);
  }

  /** Every loaded member, whatever their membership. */
  getMembers(): RoomMember[] {
    return this.currentState.getMembers();
  }

  /** The loaded members who have joined. */
  getJoinedMembers(): RoomMember[] {
    return this.getMembersWithMembership(KnownMembership.Join);
  }

  /** The loaded members with one membership. */
  getMembersWithMembership(membership: Membership): RoomMember[] {
    return this.getMembers().filter((member) => member.membership === membership);
  }

  /** Whether a user has this membership. */
  hasMembershipState(userId: string, membership: Membership): boolean {
    return this.currentState.membershipOf(userId) === membership;
  }

  /** How many have joined, loaded or not. */
  getJoinedMemberCount(): number {
    return this.currentState.getJoinedMemberCount();
  }

  /** How many are invited, loaded or not. */
  getInvitedMemberCount(): number {
    return this.currentState.getInvitedMemberCount();
  }

  /** How many have joined or are invited. */
  getInvitedAndJoinedMemberCount(): number {
    return this.getInvitedMemberCount() + this.getJoinedMemberCount();
  }

  /** Who invited us, if this is a direct chat. */
  getDMInviter(): string | undefined {
    const me = this.getMember(this.myUserId);
    if (me) return me.getDMInviter();
    const isPair = this.membership === KnownMembership.Invite && this.getInvitedAndJoinedMemberCount() === 2;
    return isPair ? this.naming.heroes?.[0]?.user_id : undefined;
  }

  /** The likeliest other party, if this were a direct chat. Our own ID if there is nobody else. */
  guessDMUserId(): string {
    const known = this.getMember(this.myUserId)?.getDMInviter() ?? this.naming.heroes?.[0]?.user_id;
    if (known) return known;
    for (const userId of this.currentState.events.get(EventType.RoomMember)?.keys() ?? []) {
      if (userId !== this.myUserId) return userId;
    }
    return this.myUserId;
  }

  /** The other party of a room of two, whose avatar can stand for the room's. Bots and bridges do not count. */
  getAvatarFallbackMember(): RoomMember | undefined {
    const state = this.currentState;
    const functional = this.naming.functionalMembers();
    const uncounted = functional.filter((userId) => isPresent(state.membershipOf(userId)));
    if (this.getInvitedAndJoinedMemberCount() - uncounted.length > 2) return undefined;
    const heroes = this.naming.heroes?.filter((hero) => !functional.includes(hero.user_id)) ?? [];
    const loadedHero = heroes.map((hero) => this.getMember(hero.user_id)).find(Boolean);
    if (loadedHero) return loadedHero;
    const members = this.getMembers().filter((member) => !functional.includes(member.userId));
    const other = members.length <= 2 ? members.find((member) => member.userId !== this.myUserId) : undefined;
    if (other || heroes.length === 0) return other;

    const { user_id: userId, displayname, avatar_url } = heroes[0];
    const user = this.host.getUser?.(userId);
    if (!user && !displayname && !avatar_url) return undefined;
    const standIn = new RoomMember(this.roomId, userId);
    const content = { displayname: displayname ?? user?.displayName, avatar_url: avatar_url ?? user?.avatarUrl };
    standIn.setMembershipEvent(new MatrixEvent({ type: EventType.RoomMember, state_key: userId, content }));
    return standIn;
  }

  /** Whether every member is loaded. */
  membersLoaded(): boolean {
    return !this.options.lazyLoadMembers || this.currentState.outOfBandMembersReady();
  }

  /** Fetches the member list once, if members are loaded lazily. Resolves to whether the server was asked. */
  loadMembersIfNeeded(): Promise<boolean> {
    if (!this.options.lazyLoadMembers || !this.host.loadRoomMembers) return Promise.resolve(false);
    return (this.loadingMembers ??= this.loadMembers());
  }

  /** Forgets the fetched member list. */
  async clearLoadedMembersIfNeeded(): Promise<void> {
    if (!this.loadingMembers) return;
    await this.loadingMembers;
    this.currentState.clearOutOfBandMembers();
    this.loadingMembers = undefined;
  }

  /** Whom to encrypt for: those who have joined, and the invited if they may read history. */
  async getEncryptionTargetMembers(): Promise<RoomMember[]> {
    await this.loadMembersIfNeeded();
    const invited = this.shouldEncryptForInvitedMembers() ? this.getMembersWithMembership(KnownMembership.Invite) : [];
    return this.getJoinedMembers().concat(invited);
  }

  /** Whether the invited may read what is sent now. */
  shouldEncryptForInvitedMembers(): boolean {
    return this.currentState.getHistoryVisibility() !== HistoryVisibility.Joined;
  }

  /** Whether anybody whom we encrypt for has a device that is not verified. Rejects if encryption is not set up. */
  async hasUnverifiedDevices(): Promise<boolean> {
    const { host } = this;
    if (!host.hasUnverifiedDevices || !host.getCrypto?.()) {
      throw new Error("Encryption is not set up, so devices are not tracked");
    }
    if (!this.hasEncryptionStateEvent()) return false;
    return host.hasUnverifiedDevices((await this.getEncryptionTargetMembers()).map((member) => member.userId));
  }

  /** Whether the room has an `m.room.encryption` event. */
  hasEncryptionStateEvent(): boolean {
    return this.currentState.table.get(EventType.RoomEncryption, "") !== undefined;
  }

  /** Sets whether to keep keys from unverified devices in this room. */
  setBlacklistUnverifiedDevices(value: boolean): void {
    this.blacklistsUnverified = value;
  }

  /** That setting, or null if the client's applies. */
  getBlacklistUnverifiedDevices(): boolean | null {
    return this.blacklistsUnverified ?? null;
  }

  private async loadMembers(): Promise<boolean> {
    const state = this.currentState;
    state.markOutOfBandMembersStarted();
    try {
      await undefined; // Lets the caller store this promise before a failure clears it.
      state.setOutOfBandMembers(wrapEvents(await this.host.loadRoomMembers!(this.roomId), this as RoomMembers as Room));
    } catch (error) {
      this.loadingMembers = undefined;
      state.markOutOfBandMembersFailed();
      throw error;
    }
    this.recalculate();
    return true;
  }
}
