import { type IEvent, type Room, User, UserEvent } from "@covey/timeline";
import type { MatrixClient } from "../client/matrix-client.js";
import type { IMatrixProfile } from "../types/account.js";
import type { IJoinedRoom } from "../types/sync.js";

/** The users that a client knows of. One is made when first asked for, since most members never are. */
export class UserDirectory {
  readonly #users = new Map<string, User>();

  constructor(
    private readonly client: MatrixClient,
    private readonly rooms: ReadonlyMap<string, Room>,
  ) {}

  get(userId: string): User | null {
    const isKnown = this.#users.has(userId) || userId === this.client.getUserId() || this.#memberEvent(userId);
    return isKnown ? this.getOrCreate(userId) : null;
  }

  getOrCreate(userId: string): User {
    return this.#users.get(userId) ?? this.#create(userId, this.#memberEvent(userId));
  }

  /** For a presence event, which carries the profile and so needs no search of the rooms. */
  forPresence(userId: string): User {
    return this.#users.get(userId) ?? this.#create(userId, undefined);
  }

  all(): User[] {
    for (const room of this.rooms.values()) {
      for (const { event } of room.currentState.getStateEvents("m.room.member")) {
        if (!this.#users.has(event.state_key!) && event.content?.membership !== "invite")
          this.#create(event.state_key!, event);
      }
    }
    return [...this.#users.values()];
  }

  /** Keeps the profiles of the users made so far in step with their member events. */
  noteMembers({ state, state_after, timeline }: IJoinedRoom): void {
    if (this.#users.size === 0) return;
    // Comparing with a few IDs is cheaper than hashing the ID of every member of a large room.
    const few = this.#users.size <= 4 ? [...this.#users.keys()] : undefined;
    for (const list of state_after ? [state_after] : [state, timeline]) {
      for (const event of list?.events ?? []) {
        if (event.type !== "m.room.member" || (few && !few.includes(event.state_key!))) continue;
        const user = this.#users.get(event.state_key!);
        if (user) adoptProfile(user, event);
      }
    }
  }

  /** Shows a change that the server has taken, ahead of the sync that brings it. */
  changeOwnProfile({ displayname, avatar_url }: IMatrixProfile): void {
    const user = this.getOrCreate(this.client.getSafeUserId());
    if (displayname !== undefined) user.setDisplayName(displayname);
    if (avatar_url !== undefined) user.setAvatarUrl(avatar_url);
    user.emit(displayname === undefined ? UserEvent.AvatarUrl : UserEvent.DisplayName, user.events.presence, user);
  }

  clear(): void {
    this.#users.clear();
  }

  #create(userId: string, member: Partial<IEvent> | undefined): User {
    const user = User.createUser(userId, this.client);
    if (member) adoptProfile(user, member);
    this.#users.set(userId, user);
    return user;
  }

  #memberEvent(userId: string): Partial<IEvent> | undefined {
    for (const room of this.rooms.values()) {
      const event = room.currentState.getStateEvents("m.room.member", userId)?.event;
      // An inviter chooses what the invitation says of the invitee.
      if (event && event.content?.membership !== "invite") return event;
    }
    return undefined;
  }
}

function adoptProfile(user: User, { content }: Partial<IEvent>): void {
  if (content?.membership !== "join") return;
  const name = typeof content.displayname === "string" && content.displayname ? content.displayname : user.userId;
  user.setDisplayName(name);
  user.setRawDisplayName(name);
  user.setAvatarUrl(typeof content.avatar_url === "string" ? content.avatar_url : undefined);
}
