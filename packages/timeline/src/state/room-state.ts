import type { Upstream } from "../emitter.js";
import { EventType } from "../enums.js";
import { RoomStateEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { TypedReEmitter } from "../re-emitter.js";
import type { Room } from "../room/room.js";
import type { IContent } from "../wire.js";
import type { RoomMember } from "./room-member.js";
import { Roster } from "./roster.js";
import type { Sentinel } from "./sentinel.js";
import { StateRules, type IMarkerFoundOptions, type RoomStateEventHandlerMap } from "./state-rules.js";
import type { StateSnapshot } from "./state-table.js";

const HISTORY_MARKER = "org.matrix.msc2716.marker";

/** The state of a room at one point in a timeline. */
export class RoomState extends StateRules {
  /** The token for paging on from this end of the timeline. */
  paginationToken: string | null = null;
  /** @internal Set while this is a room's current state. Only then do its events travel up. */
  room: Room | undefined = undefined;
  private readonly roster = new Roster(this);
  private modified = 0;
  private joinedBySummary: number | undefined = undefined;
  private invitedBySummary: number | undefined = undefined;
  /** Who came from the member list. Null while it is being fetched. */
  private outOfBand: Set<string> | null | undefined = undefined;
  declare private madeReEmitter?: TypedReEmitter<keyof RoomStateEventHandlerMap, RoomStateEventHandlerMap>;

  constructor(readonly roomId: string) {
    super();
  }

  /** @internal */
  static fromSnapshot(roomId: string, snapshot: StateSnapshot | undefined): RoomState {
    const state = new RoomState(roomId);
    if (snapshot) state.table = snapshot.toTable();
    return state;
  }

  /** Repeats other emitters' events on this state. */
  get reEmitter(): TypedReEmitter<keyof RoomStateEventHandlerMap, RoomStateEventHandlerMap> {
    return (this.madeReEmitter ??= new TypedReEmitter(this));
  }

  /** The members, by user ID. */
  get members(): Record<string, RoomMember> {
    return this.roster.asRecord();
  }

  /** Every member, whatever their membership. */
  getMembers(): RoomMember[] {
    return [...this.roster.all().values()];
  }

  /** Every member but these. */
  getMembersExcept(excludedIds: string[]): RoomMember[] {
    const excluded = new Set(excludedIds);
    return this.getMembers().filter((member) => !excluded.has(member.userId));
  }

  /** One member. The object follows later changes. */
  getMember(userId: string): RoomMember | null {
    return this.roster.get(userId) ?? null;
  }

  /** A frozen copy of a member, as events use for their sender. An unknown user gets one too. */
  getSentinelMember(userId: string): RoomMember | null {
    return userId ? this.sentinelFor(userId).toMember() : null;
  }

  /** Who has this display name, or one that looks the same. Those who have left do not count. */
  getUserIdsWithDisplayName(displayName: string): string[] {
    return this.roster.nameIndex().holdersOf(displayName);
  }

  /** How many have joined: by the server's summary if there is one, since members may be loaded lazily. */
  getJoinedMemberCount(): number {
    return this.joinedBySummary ?? this.table.joined;
  }

  /** Records the count from the server's summary. */
  setJoinedMemberCount(count: number): void {
    this.joinedBySummary = count;
  }

  /** How many are invited: by the server's summary if there is one. */
  getInvitedMemberCount(): number {
    return this.invitedBySummary ?? this.table.invited;
  }

  /** Records the count from the server's summary. */
  setInvitedMemberCount(count: number): void {
    this.invitedBySummary = count;
  }

  /** When the state last changed. */
  getLastModifiedTime(): number {
    return (this.modified ||= Date.now());
  }

  /** A copy that changes independently. */
  clone(): RoomState {
    const copy = RoomState.fromSnapshot(this.roomId, this.table.snapshot());
    copy.joinedBySummary = this.joinedBySummary;
    copy.invitedBySummary = this.invitedBySummary;
    copy.outOfBand = this.outOfBand ? new Set(this.outOfBand) : undefined;
    return copy;
  }

  /** Stores a batch of state events whole, and then updates the members. */
  setStateEvents(stateEvents: MatrixEvent[], options?: IMarkerFoundOptions): void {
    if (stateEvents.length > 0) this.applyBatch(stateEvents, options);
    if (this.isHeard(RoomStateEvent.Update)) this.emit(RoomStateEvent.Update, this);
  }

  /** Stores those events whose slots are empty. */
  setUnknownStateEvents(events: MatrixEvent[]): void {
    this.setStateEvents(events.filter((event) => !this.table.get(event.getType(), event.getStateKey()!)));
  }

  /** Updates who is typing. */
  setTypingEvent(event: MatrixEvent): void {
    if (event.getType() === EventType.Typing) this.roster.setTyping(event);
  }

  /** Whether the member list has yet to be asked for. */
  needsOutOfBandMembers(): boolean {
    return this.outOfBand === undefined;
  }

  /** Whether the member list has been loaded. */
  outOfBandMembersReady(): boolean {
    return Boolean(this.outOfBand);
  }

  /** Notes that the member list is being fetched. */
  markOutOfBandMembersStarted(): void {
    this.outOfBand ??= null;
  }

  /** Notes that fetching the member list failed. */
  markOutOfBandMembersFailed(): void {
    if (this.outOfBand === null) this.outOfBand = undefined;
  }

  /** Adds the fetched member list. Members that sync has delivered are newer, and stay as they are. */
  setOutOfBandMembers(stateEvents: MatrixEvent[]): void {
    if (this.outOfBand !== null) return;
    const isNewMember = (event: MatrixEvent): boolean =>
      event.getType() === EventType.RoomMember &&
      this.belongsHere(event) &&
      !this.table.get(EventType.RoomMember, event.getStateKey()!);
    const fresh = stateEvents.filter(isNewMember);
    this.outOfBand = new Set(fresh.map((event) => event.getStateKey()!));
    this.beginBatch();
    for (const event of fresh) this.store(event);
    for (const event of fresh) this.roster.update(event);
    this.roster.renameNamesakes();
    this.emit(RoomStateEvent.Update, this);
  }

  /** Forgets the members that came from the member list. */
  clearOutOfBandMembers(): void {
    for (const userId of this.outOfBand ?? []) {
      const event = this.table.get(EventType.RoomMember, userId)!;
      this.table.remove(event);
      this.roster.removed(event);
      this.room?.naming.stateChanged(event);
    }
    this.outOfBand = undefined;
    this.roster.renameNamesakes();
  }

  /** @internal */
  isOutOfBand(userId: string): boolean {
    return this.outOfBand?.has(userId) ?? false;
  }

  /** @internal */
  sentinelFor(userId: string): Sentinel {
    return this.roster.sentinel(userId);
  }

  /** @internal Has later events take their senders afresh. */
  forgetSentinels(): void {
    this.roster.forgetSentinels();
  }

  /** @internal */
  hasNamesake(userId: string, content: IContent): boolean {
    return this.roster.hasNamesake(userId, content);
  }

  /** @internal Runs `strip`, which redacts an event of this state, and updates all that was read from it. */
  redact(event: MatrixEvent, strip: () => void): void {
    this.roster.beforeBatch();
    if (event.getType() === EventType.RoomMember) this.roster.releaseName(event);
    strip();
    this.setStateEvents([event]);
  }

  protected override upstreamFor(): Upstream | undefined {
    return this.room;
  }

  private belongsHere({ json, room }: MatrixEvent): boolean {
    return json.state_key !== undefined && (json.room_id ?? room?.roomId ?? this.roomId) === this.roomId;
  }

  private beginBatch(): void {
    this.modified = Date.now();
    this.roster.beforeBatch();
  }

  private applyBatch(events: MatrixEvent[], options: IMarkerFoundOptions | undefined): void {
    this.beginBatch();
    const { roster } = this;
    const announce = this.isHeard(RoomStateEvent.Events);
    // The events that members have to hear of. While none has been made, that leaves out their own.
    let consequential: MatrixEvent[] | undefined;
    for (let index = 0; index < events.length; index++) {
      const event = events[index];
      if (!this.belongsHere(event)) continue;
      const previous = this.store(event);
      const { type } = event.json;
      if (type === EventType.RoomMember) this.outOfBand?.delete(event.json.state_key!);
      else if (type === HISTORY_MARKER || setsLevels(event)) (consequential ??= []).push(event);
      if (announce) this.emit(RoomStateEvent.Events, event, this, previous ?? null);
    }
    if (roster.hasMembers()) consequential = events;
    if (consequential) this.updateMembers(consequential, options);
  }

  private updateMembers(events: MatrixEvent[], options: IMarkerFoundOptions | undefined): void {
    for (const event of events) {
      if (!this.belongsHere(event)) continue;
      const { type } = event.json;
      if (type === EventType.RoomMember) this.roster.update(event);
      else if (setsLevels(event)) this.roster.updateLevels(event);
      else if (type === HISTORY_MARKER) this.announceMarker(event, options);
    }
    this.roster.renameNamesakes();
  }

  private store(event: MatrixEvent): MatrixEvent | undefined {
    const previous = this.table.put(event);
    if (event.json.type === EventType.RoomMember) this.roster.stored(event, previous);
    else if (setsLevels(event)) this.levels = undefined;
    this.room?.naming.stateChanged(event);
    return previous;
  }

  private announceMarker(event: MatrixEvent, options: IMarkerFoundOptions | undefined): void {
    this.emit(RoomStateEvent.Marker, event, options);
    if (!options?.timelineWasEmpty) this.room?.timelines.historyImported(event);
  }
}

function setsLevels({ json: { type, state_key } }: MatrixEvent): boolean {
  return (type === EventType.RoomPowerLevels || type === EventType.RoomCreate) && state_key === "";
}
