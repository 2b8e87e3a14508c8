import { TypedEventEmitter, type Upstream } from "./emitter.js";
import { EventType } from "./enums.js";
import { UserEvent } from "./event-names.js";
import type { MatrixEvent } from "./event/matrix-event.js";
import { asString } from "./json.js";
import type { RoomClient } from "./room-client.js";
import { withoutOverrides } from "./state/display-names.js";

/** The listeners that a `User` takes. */
export type UserEventHandlerMap = Record<UserEvent, (event: MatrixEvent | undefined, user: User) => void>;

/** A user's presence and global profile. */
export class User extends TypedEventEmitter<UserEvent, UserEventHandlerMap> {
  /** The display name without characters that reverse text, or the user ID. */
  displayName?: string;
  /** The display name as it was set. */
  rawDisplayName?: string;
  /** An `mxc://` URI. */
  avatarUrl?: string = undefined;
  presence = "offline";
  presenceStatusMsg?: string = undefined;
  /** Milliseconds from the user's last action to `lastPresenceTs`. */
  lastActiveAgo = 0;
  /** When the last presence event arrived. */
  lastPresenceTs = 0;
  currentlyActive = false;
  /** The events that this user was last updated from. */
  events: { presence?: MatrixEvent; profile?: MatrixEvent } = {};
  private modified = Date.now();
  private client: RoomClient | undefined = undefined;

  constructor(readonly userId: string) {
    super();
    this.displayName = this.rawDisplayName = userId;
  }

  /** Makes a user whose events reach the client. */
  static createUser(userId: string, client: RoomClient): User {
    const user = new User(userId);
    user.client = client;
    return user;
  }

  /** Updates the user from an `m.presence` event, and emits what changed. */
  setPresenceEvent(event: MatrixEvent): void {
    if (event.getType() !== EventType.Presence) return;
    const content = event.getContent();
    const presence = asString(content.presence) ?? this.presence;
    const avatarUrl = asString(content.avatar_url);
    const displayName = asString(content.displayname);
    const isActive = typeof content.currently_active === "boolean" ? content.currently_active : undefined;

    const changes: UserEvent[] = [];
    if (presence !== this.presence || !this.events.presence) changes.push(UserEvent.Presence);
    if (avatarUrl && avatarUrl !== this.avatarUrl) changes.push(UserEvent.AvatarUrl);
    if (displayName && displayName !== this.displayName) changes.push(UserEvent.DisplayName);
    if (isActive !== undefined && isActive !== this.currentlyActive) changes.push(UserEvent.CurrentlyActive);

    this.events.presence = event;
    this.presence = presence;
    this.presenceStatusMsg = asString(content.status_msg);
    if (displayName) this.setDisplayName(displayName);
    if (avatarUrl) this.avatarUrl = avatarUrl;
    this.lastActiveAgo = typeof content.last_active_ago === "number" ? content.last_active_ago : 0;
    this.currentlyActive = isActive ?? false;
    this.lastPresenceTs = this.modified = Date.now();
    for (const name of [...changes, UserEvent.LastPresenceTs]) this.emit(name, event, this);
  }

  /** Sets the display name, without emitting. */
  setDisplayName(name: string): void {
    const shown = typeof name === "string" ? withoutOverrides(name) : undefined;
    if (shown !== this.displayName) this.modified = Date.now();
    this.displayName = shown;
  }

  /** Sets the raw display name, without emitting. */
  setRawDisplayName(name?: string): void {
    this.rawDisplayName = asString(name);
  }

  /** Sets the avatar, without emitting. */
  setAvatarUrl(url?: string): void {
    if (url !== this.avatarUrl) this.modified = Date.now();
    this.avatarUrl = url;
  }

  /** When this user last changed. */
  getLastModifiedTime(): number {
    return this.modified;
  }

  /** When the user last did something, by this device's clock. */
  getLastActiveTs(): number {
    return this.lastPresenceTs - this.lastActiveAgo;
  }

  protected override upstreamFor(): Upstream | undefined {
    return this.client;
  }
}
