import { isHeardAt } from "../emitter.js";
import { EventType } from "../enums.js";
import { RoomMemberEvent, RoomStateEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { stringsIn } from "../json.js";
import type { IContent } from "../wire.js";
import { hasLeft, NameIndex } from "./display-names.js";
import { RoomMember } from "./room-member.js";
import type { RoomState } from "./room-state.js";
import { Sentinel } from "./sentinel.js";

const CHANGES_OF_MEMBERS = [RoomMemberEvent.Membership, RoomMemberEvent.Name, RoomMemberEvent.PowerLevel];

/**
 * The members of one state. A `RoomMember` is made when it is first asked for and kept up to date from then on.
 * Only when somebody listens for changes to members are they all made, since a change needs a "before".
 */
export class Roster {
  private made: Map<string, RoomMember> | undefined = undefined;
  private isComplete = false;
  private record: Record<string, RoomMember> | undefined = undefined;
  private names: NameIndex | undefined = undefined;
  private sentinels: Map<string, Sentinel> | undefined = undefined;
  private typists: string[] | undefined = undefined;
  /** Members whose suffix the batch in hand may have changed. */
  private namesakes: Set<string> | undefined = undefined;

  constructor(private readonly state: RoomState) {}

  get(userId: string): RoomMember | undefined {
    const member = this.made?.get(userId);
    if (member || this.isComplete) return member;
    const event = this.eventOf(userId);
    return event && this.keep(this.make(userId, event));
  }

  /** Every member, in the order in which they first appeared. */
  all(): Map<string, RoomMember> {
    if (this.made && this.isComplete) return this.made;
    const all = new Map<string, RoomMember>();
    this.memberEvents()?.forEach((event, userId) =>
      all.set(userId, this.made?.get(userId) ?? this.make(userId, event)),
    );
    this.isComplete = true;
    return (this.made = all);
  }

  asRecord(): Record<string, RoomMember> {
    return (this.record ??= Object.setPrototypeOf(Object.fromEntries(this.all()), null));
  }

  nameIndex(): NameIndex {
    if (this.names) return this.names;
    const names = new NameIndex(this.state.room !== undefined);
    this.memberEvents()?.forEach((event) => names.add(event));
    return (this.names = names);
  }

  hasNamesake(userId: string, { displayname }: IContent): boolean {
    return typeof displayname === "string" && this.nameIndex().isHeldByAnother(displayname, userId);
  }

  sentinel(userId: string): Sentinel {
    let sentinel = this.sentinels?.get(userId);
    if (sentinel) return sentinel;
    const event = this.eventOf(userId);
    const hasNamesake = event !== undefined && this.nameIndex().hasNamesake(userId);
    sentinel = new Sentinel(
      this.state.roomId,
      event?.getStateKey() ?? userId,
      event,
      hasNamesake,
      this.state.powerLevels(),
    );
    (this.sentinels ??= new Map()).set(sentinel.userId, sentinel);
    return sentinel;
  }

  hasMembers(): boolean {
    return this.made !== undefined;
  }

  forgetSentinels(): void {
    this.sentinels = undefined;
  }

  /** Call before a batch of state is stored. */
  beforeBatch(): void {
    if (this.isComplete) return;
    const { state } = this;
    const client = state.room?.host;
    const isWatched =
      state.isHeard(RoomStateEvent.Members) ||
      state.isHeard(RoomStateEvent.NewMember) ||
      (client !== undefined && CHANGES_OF_MEMBERS.some((name) => isHeardAt(client, name)));
    if (isWatched) this.all();
  }

  /** Call as a member event is stored. */
  stored(event: MatrixEvent, previous: MatrixEvent | undefined): void {
    if (hasLeft(event.json.content)) keepProfileOnLeaving(event);
    this.sentinels?.delete(event.getStateKey()!);
    if (previous) this.releaseName(previous);
    if (this.names) this.noteNamesakes(this.names.add(event));
  }

  /** Call before a member event loses its display name. */
  releaseName(event: MatrixEvent): void {
    if (this.names) this.noteNamesakes(this.names.remove(event));
  }

  /** Call for each member event, once its whole batch is stored. */
  update(event: MatrixEvent): void {
    const { state } = this;
    const userId = event.getStateKey()!;
    let member = this.made?.get(userId);
    if (!member) {
      if (!this.isComplete) return;
      member = this.keep(new RoomMember(state.roomId, userId));
      member.state = state;
      state.emit(RoomStateEvent.NewMember, event, state, member);
    }
    member.setMembershipEvent(event, state);
    const levels = state.powerLevels();
    member.setPowerLevel(levels.ofUser(userId), levels.event ?? event);
    state.emit(RoomStateEvent.Members, event, state, member);
  }

  /** Call for an event that may have changed power levels, once its whole batch is stored. */
  updateLevels(event: MatrixEvent): void {
    const { state } = this;
    const levels = state.powerLevels();
    this.sentinels = undefined;
    for (const member of this.made?.values() ?? []) {
      const level = levels.ofUser(member.userId);
      if (level === member.powerLevel) continue;
      member.setPowerLevel(level, event);
      state.emit(RoomStateEvent.Members, event, state, member);
    }
  }

  /** Call last in a batch. */
  renameNamesakes(): void {
    const { namesakes, state } = this;
    if (!namesakes) return;
    this.namesakes = undefined;
    for (const userId of namesakes) {
      const member = this.made?.get(userId);
      if (member?.recalculateDisambiguatedName(state)) {
        state.emit(RoomStateEvent.Members, member.events.member!, state, member);
      }
    }
  }

  /** Call as a member event is taken out of the state. */
  removed(event: MatrixEvent): void {
    const userId = event.getStateKey()!;
    this.releaseName(event);
    this.made?.delete(userId);
    this.sentinels?.delete(userId);
    if (this.record) delete this.record[userId];
  }

  setTyping(event: MatrixEvent): void {
    const userIds: unknown = event.getContent().user_ids;
    if (!Array.isArray(userIds)) return;
    const client = this.state.room?.host;
    const isWatched = client !== undefined && isHeardAt(client, RoomMemberEvent.Typing);
    if (!isWatched && !this.made) return void (this.typists = stringsIn(userIds));
    const typists = new Set(stringsIn(userIds));
    const involved = [...(this.typists ?? []), ...typists].map((userId) =>
      isWatched ? this.get(userId) : this.made?.get(userId),
    );
    this.typists = [...typists];
    const changed = new Set(involved.filter((member) => member && member.typing !== typists.has(member.userId)));
    // Listeners hear of members in the room's order, which is worth a search only if there are several to tell of.
    const ordered =
      isWatched && changed.size > 1 ? [...this.all().values()].filter((member) => changed.has(member)) : changed;
    for (const member of ordered) member!.setTyping(typists.has(member!.userId), event);
  }

  private memberEvents(): Map<string, MatrixEvent> | undefined {
    return this.state.events.get(EventType.RoomMember);
  }

  private eventOf(userId: string): MatrixEvent | undefined {
    return this.memberEvents()?.get(userId);
  }

  private make(userId: string, event: MatrixEvent): RoomMember {
    const member = new RoomMember(this.state.roomId, userId);
    const content = event.getWireContent();
    member.fill(event, content, this.nameIndex().hasNamesake(userId));
    member.powerLevel = this.state.powerLevels().ofUser(userId);
    member.typing = this.typists?.includes(userId) ?? false;
    member.state = this.state;
    return member;
  }

  private keep(member: RoomMember): RoomMember {
    (this.made ??= new Map()).set(member.userId, member);
    if (this.record) this.record[member.userId] = member;
    return member;
  }

  private noteNamesakes(userIds: Iterable<string>): void {
    if (this.made) for (const userId of userIds) (this.namesakes ??= new Set()).add(userId);
  }
}

/** Someone who leaves keeps the name and avatar that they had, as apps written for matrix-js-sdk expect. */
function keepProfileOnLeaving(event: MatrixEvent): void {
  const content = event.getWireContent();
  if (event.isRedacted()) return;
  const before = event.getPrevContent();
  for (const field of ["avatar_url", "displayname"]) {
    if (!content[field] && before[field]) event.json.content = { ...event.json.content, [field]: before[field] };
  }
}
