import { type IContent, type MatrixEvent } from "@covey/timeline";
import { orNullIfNotFound } from "../http/errors.js";
import { path } from "../http/request.js";
import {
  type IMatrixProfile,
  type IPresenceOpts,
  type IStatusResponse,
  type IUserDirectoryResponse,
  SetPresence,
} from "../types/account.js";
import type { EmptyObject } from "../types/server.js";
import { copyContent, isObject } from "../util/json.js";
import { AuthApi } from "./auth.js";

const IGNORED_USERS = "m.ignored_user_list";

/** Profiles, presence and account data. */
export abstract class ProfileApi extends AuthApi {
  /** A user's profile, or one field of it. */
  async getProfileInfo(userId: string, field?: string): Promise<IMatrixProfile> {
    return this.get(path`/profile/${userId}` + (field ? path`/${field}` : ""));
  }

  /** Sets one field of the user's profile. */
  async setProfileInfo(field: "displayname" | "avatar_url", data: IMatrixProfile): Promise<EmptyObject> {
    return this.put(path`/profile/${this.getSafeUserId()}/${field}`, data);
  }

  /** Sets the user's name, in every room. */
  async setDisplayName(name: string): Promise<EmptyObject> {
    const result = await this.setProfileInfo("displayname", { displayname: name });
    this.parts.account.users.changeOwnProfile({ displayname: name });
    return result;
  }

  /** Sets the user's picture to an `mxc://` URL. */
  async setAvatarUrl(url: string): Promise<EmptyObject> {
    const result = await this.setProfileInfo("avatar_url", { avatar_url: url });
    this.parts.account.users.changeOwnProfile({ avatar_url: url });
    return result;
  }

  /** A user's whole profile, custom fields included. */
  async getExtendedProfile(userId: string): Promise<Record<string, unknown>> {
    return this.get(path`/profile/${userId}`);
  }

  /** One custom field of a user's profile. */
  async getExtendedProfileProperty(userId: string, key: string): Promise<unknown> {
    return (await this.get<IContent>(path`/profile/${userId}/${key}`))[key];
  }

  /** Sets one custom field of the user's profile. */
  async setExtendedProfileProperty(key: string, value: unknown): Promise<void> {
    await this.put(path`/profile/${this.getSafeUserId()}/${key}`, { [key]: value });
  }

  /** Removes one custom field of the user's profile. */
  async deleteExtendedProfileProperty(key: string): Promise<void> {
    await this.delete(path`/profile/${this.getSafeUserId()}/${key}`);
  }

  /** Finds users by ID or name. */
  searchUserDirectory({ term, limit }: { term: string; limit?: number }): Promise<IUserDirectoryResponse> {
    return this.post("/user_directory/search", { search_term: term, limit });
  }

  /** Asks the server for a user's presence. */
  async getPresence(userId: string): Promise<IStatusResponse> {
    return this.get(path`/presence/${userId}/status`);
  }

  /** Sets the user's presence and status message. Syncing sets the presence again: see `setSyncPresence()`. */
  async setPresence(presence: IPresenceOpts): Promise<void> {
    if (!Object.values<string>(SetPresence).includes(presence.presence)) {
      throw new RangeError(`presence must be online, unavailable or offline, not ${JSON.stringify(presence.presence)}`);
    }
    await this.put(path`/presence/${this.getSafeUserId()}/status`, presence);
  }

  /** Sets the presence that each later sync reports. Without one, syncing marks the user as online. */
  async setSyncPresence(presence?: SetPresence): Promise<void> {
    this.parts.loop.presence = presence;
  }

  /** The account data of a type, as last synced or written. */
  getAccountData(type: string): MatrixEvent | undefined {
    return this.parts.account.getData(type);
  }

  /** The content of some account data, or `null`. It asks the server unless the client is up to date. */
  async getAccountDataFromServer<T extends IContent = IContent>(type: string): Promise<T | null> {
    if (this.parts.loop.isCurrent) return this.getAccountData(type)?.getContent<T>() ?? null;
    return orNullIfNotFound(this.get<T>(path`/user/${this.getSafeUserId()}/account_data/${type}`));
  }

  /** Replaces the account data of a type. `getAccountData()` gives the new content once this resolves. */
  async setAccountData(type: string, content: object): Promise<EmptyObject> {
    const event = { type, content: copyContent(content) };
    const endpoint = path`/user/${this.getSafeUserId()}/account_data/${type}`;
    return this.parts.account.writeData(event, () => this.put<EmptyObject>(endpoint, event.content));
  }

  /** The users whose events the server leaves out. */
  getIgnoredUsers(): string[] {
    const users: unknown = this.getAccountData(IGNORED_USERS)?.getContent().ignored_users;
    return isObject(users) ? Object.keys(users) : [];
  }

  /** Replaces the list of ignored users. */
  setIgnoredUsers(userIds: string[]): Promise<EmptyObject> {
    return this.setAccountData(IGNORED_USERS, { ignored_users: Object.fromEntries(userIds.map((id) => [id, {}])) });
  }

  /** Whether a user is on that list. */
  isUserIgnored(userId: string): boolean {
    return this.getIgnoredUsers().includes(userId);
  }
}
