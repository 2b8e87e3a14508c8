import { EventType, KnownMembership, RoomNameType } from "../enums.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { asString, stringsIn } from "../json.js";
import type { RoomNameState } from "../room-client.js";
import type { MSC4186Hero } from "./room-types.js";
import type { Room } from "./room.js";

const FUNCTIONAL_MEMBERS = "io.element.functional_members";
const NAMING_TYPES = new Set<string>([
  EventType.RoomName,
  EventType.RoomCanonicalAlias,
  EventType.RoomMember,
  EventType.RoomThirdPartyInvite,
  FUNCTIONAL_MEMBERS,
]);
const MAX_NAMES = 5;

let collator: Intl.Collator | undefined;

export const isPresent = (membership: string | undefined): boolean =>
  membership === KnownMembership.Join || membership === KnownMembership.Invite;

/** The first few in alphabetical order, without sorting a whole room. */
function firstAlphabetically(userIds: string[]): string[] {
  if (userIds.length < 2) return userIds;
  const { compare } = (collator ??= new Intl.Collator());
  const first: string[] = [];
  for (const userId of userIds) {
    let index = first.length;
    while (index > 0 && compare(userId, first[index - 1]) < 0) index--;
    if (index < MAX_NAMES) first.splice(index, 0, userId);
    if (first.length > MAX_NAMES) first.pop();
  }
  return first;
}

/** `count` includes us. */
function listInEnglish(names: string[], count: number): string {
  const others = count - 1;
  if (names.length === 0) return "Empty room";
  if (names.length === 1 && others <= 1) return names[0];
  if (names.length === 2 && others <= 2) return `${names[0]} and ${names[1]}`;
  return others > 2 ? `${names[0]} and ${others - 1} others` : `${names[0]} and 1 other`;
}

function inEnglish(state: RoomNameState): string {
  if (state.type === RoomNameType.Actual) return state.name;
  if (state.type === RoomNameType.EmptyRoom) return state.oldName ? `Empty room (was ${state.oldName})` : "Empty room";
  return (state.subtype ? "Inviting " : "") + listInEnglish(state.names, state.count);
}

/** Works out a room's name, and knows when that is worth doing again. */
export class Naming {
  /** Whom the server offers for the name. */
  heroes: MSC4186Hero[] | undefined = undefined;
  private isStale = true;

  constructor(private readonly room: Room) {}

  stateChanged(event: MatrixEvent): void {
    this.isStale ||= NAMING_TYPES.has(event.getWireType());
  }

  invalidate(): void {
    this.isStale = true;
  }

  /** The name, or undefined if it cannot have changed since the last call. An app's generator may change its mind at any time. */
  takeChange(userId: string): string | undefined {
    if (!this.isStale && !this.room.host.roomNameGenerator) return undefined;
    this.isStale = false;
    return this.nameFor(userId, false);
  }

  nameFor(userId: string, ignoreNameEvent: boolean): string {
    const state = this.room.currentState;
    const name =
      (ignoreNameEvent ? undefined : state.textOf(EventType.RoomName, "name")) ?? this.room.getCanonicalAlias();
    return this.word(name ? { type: RoomNameType.Actual, name } : this.fromMembers(userId));
  }

  /** Bots and bridges, which do not count towards the name. */
  functionalMembers(): string[] {
    return stringsIn(this.room.currentState.contentOf(FUNCTIONAL_MEMBERS).service_members);
  }

  private word(state: RoomNameState): string {
    return this.room.host.roomNameGenerator?.(this.room.roomId, state) ?? inEnglish(state);
  }

  private fromMembers(userId: string): RoomNameState {
    const { room } = this;
    const state = room.currentState;
    const functional = new Set(this.functionalMembers());
    const nameOf = (id: string): string => state.getMember(id)?.name ?? id;
    const othersWho = (test: (membership: string | undefined) => boolean): string[] => {
      const found: string[] = [];
      state.events.get(EventType.RoomMember)?.forEach((event, id) => {
        if (id !== userId && test(event.getWireContent().membership)) found.push(id);
      });
      return found;
    };

    const isHero = (id: string): boolean => this.heroes?.some((hero) => hero.user_id === id) ?? false;
    const uncounted = [...functional].filter(
      (id) => id !== userId && (isPresent(state.membershipOf(id)) || (!state.membershipOf(id) && isHero(id))),
    );
    const count = room.getInvitedAndJoinedMemberCount() - uncounted.length;
    const names = this.heroes
      ? this.heroes
          .filter((hero) => !functional.has(hero.user_id))
          .map((hero) => hero.displayname ?? nameOf(hero.user_id))
      : firstAlphabetically(othersWho(isPresent).filter((id) => !functional.has(id))).map(nameOf);
    if (count !== 1) return { type: RoomNameType.Generated, names, count };

    const invitations =
      room.getMyMembership() === KnownMembership.Join ? state.getStateEvents(EventType.RoomThirdPartyInvite) : [];
    const invited = invitations.flatMap((event) => asString(event.getContent().display_name) ?? []);
    if (invited.length > 0) {
      return { type: RoomNameType.Generated, subtype: "Inviting", names: invited, count: invited.length + 1 };
    }

    const former = names.length > 0 ? names : othersWho((membership) => !isPresent(membership)).map(nameOf);
    const oldName =
      former.length > 0
        ? this.word({ type: RoomNameType.Generated, names: former, count: former.length + 1 })
        : undefined;
    return { type: RoomNameType.EmptyRoom, oldName };
  }
}
