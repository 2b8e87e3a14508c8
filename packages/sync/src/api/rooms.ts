import type { IContent, IEvent, Room } from "@covey/timeline";
import { ClientEvent } from "../client/events.js";
import { orNullIfNotFound, requireField } from "../http/errors.js";
import type { IRequestOpts } from "../http/http-api.js";
import { ClientPrefix, path, type QueryDict } from "../http/request.js";
import { checkEvents } from "../sync/check-response.js";
import type {
  ICreateRoomOpts,
  IJoinRoomOpts,
  IPublicRoomsResponse,
  IRoomDirectoryOptions,
  IRoomHierarchy,
  ISendEventResponse,
  Visibility,
} from "../types/rooms.js";
import type { EmptyObject } from "../types/server.js";
import { Serial } from "../util/async.js";
import { PushApi } from "./push.js";

const DECIDES_READERS = ["m.room.encryption", "m.room.member", "m.room.history_visibility"];

/** `server_name` is what servers from before v1.12 call it. */
function viaQuery({ viaServers }: IJoinRoomOpts): QueryDict {
  return { via: viaServers, server_name: viaServers };
}

/** Making rooms, their members, their state and the directory. */
export abstract class RoomsApi extends PushApi {
  readonly #powerChanges = new Serial();

  /** Creates a room. It appears in `getRoom()` with the next sync, and can be sent to at once. */
  async createRoom(options: ICreateRoomOpts = {}): Promise<{ room_id: string }> {
    const needsToken = options.invite_3pid?.some((invitee) => !invitee.id_access_token);
    const token = needsToken ? await this.parts.options.identityServer?.getAccessToken() : undefined;
    const invite_3pid = options.invite_3pid?.map((invitee) => ({
      ...invitee,
      id_access_token: invitee.id_access_token ?? token,
    }));
    const known = new Set(this.parts.account.rooms.keys());
    return this.parts.loop.ownChanges.trackNew(known, this.#enter("/createRoom", { ...options, invite_3pid }));
  }

  /** Joins a room. Unless the room was synced before, the result is an empty stand-in: use its `roomId`. */
  async joinRoom(roomIdOrAlias: string, options: IJoinRoomOpts = {}): Promise<Room> {
    const endpoint = path`/join/${roomIdOrAlias.trim()}`;
    const { room_id } = await this.#enter(endpoint, { reason: options.reason }, viaQuery(options));
    return this.getRoom(room_id) ?? this.parts.account.makeRoom(room_id);
  }

  /** Asks to be let into a room. */
  async knockRoom(roomIdOrAlias: string, options: IJoinRoomOpts = {}): Promise<{ room_id: string }> {
    return this.post(path`/knock/${roomIdOrAlias.trim()}`, { reason: options.reason }, viaQuery(options));
  }

  /** Invites a user. The last argument may be just the reason. */
  async invite(roomId: string, userId: string, options?: { reason?: string } | string): Promise<EmptyObject> {
    return this.#changeMember("invite", roomId, userId, typeof options === "string" ? options : options?.reason);
  }

  /** Invites whoever owns an e-mail address. */
  inviteByEmail(roomId: string, email: string): Promise<EmptyObject> {
    return this.inviteByThreePid(roomId, "email", email);
  }

  /** Invites whoever owns an address, through the identity server. */
  async inviteByThreePid(roomId: string, medium: string, address: string): Promise<EmptyObject> {
    const id_server = this.getIdentityServerUrl(true);
    if (!id_server) throw new Error("Inviting by address needs an identity server: give createClient() an idBaseUrl");
    const id_access_token = (await this.parts.options.identityServer?.getAccessToken()) ?? undefined;
    return this.post(path`/rooms/${roomId}/invite`, { id_server, id_access_token, medium, address: address.trim() });
  }

  /** Leaves a room, rejects an invitation or withdraws a knock. */
  async leave(roomId: string): Promise<EmptyObject> {
    return this.post(path`/rooms/${roomId}/leave`);
  }

  /** Removes a user, who may come back. */
  kick(roomId: string, userId: string, reason?: string): Promise<EmptyObject> {
    return this.#changeMember("kick", roomId, userId, reason);
  }

  /** Removes a user, who may not come back. */
  ban(roomId: string, userId: string, reason?: string): Promise<EmptyObject> {
    return this.#changeMember("ban", roomId, userId, reason);
  }

  /** Lifts a ban. */
  unban(roomId: string, userId: string): Promise<EmptyObject> {
    return this.#changeMember("unban", roomId, userId);
  }

  /** Has the server forget a room that the user has left. With `deleteRoom`, the client and its store do too. */
  async forget(roomId: string, deleteRoom = true): Promise<EmptyObject> {
    const result = await this.post<EmptyObject>(path`/rooms/${roomId}/forget`);
    if (deleteRoom) {
      await this.parts.loop.forgetRoom(roomId);
      this.emit(ClientEvent.DeleteRoom, roomId);
    }
    return result;
  }

  /** Replaces a room by a new one of another version. */
  async upgradeRoom(
    roomId: string,
    newVersion: string,
    additionalCreators?: string[],
  ): Promise<{ replacement_room: string }> {
    return this.post(path`/rooms/${roomId}/upgrade`, {
      new_version: newVersion,
      additional_creators: additionalCreators,
    });
  }

  /** Asks the server which rooms the user is in. */
  getJoinedRooms(): Promise<{ joined_rooms: string[] }> {
    return this.get("/joined_rooms");
  }

  /** Asks the server who is in a room. */
  async getJoinedRoomMembers(
    roomId: string,
  ): Promise<{ joined: Record<string, { display_name?: string; avatar_url?: string }> }> {
    return this.get(path`/rooms/${roomId}/joined_members`);
  }

  /** Asks the server for a room's member events. */
  async members(
    roomId: string,
    membership?: string,
    notMembership?: string,
    atSyncToken?: string,
  ): Promise<{ chunk: IEvent[] }> {
    const query = { membership, not_membership: notMembership, at: atSyncToken };
    const reply = await this.get<IContent>(path`/rooms/${roomId}/members`, query);
    // Taken for an empty room, it would have a message encrypted for nobody.
    return { chunk: checkEvents(requireField(reply, "chunk", "/members", Array.isArray).chunk) };
  }

  /** The members as of the last sync, for `room.loadMembersIfNeeded()`. @internal */
  async loadRoomMembers(roomId: string): Promise<IEvent[]> {
    return (await this.members(roomId, undefined, "leave", this.parts.loop.token)).chunk;
  }

  /** Asks the server for all of a room's state. */
  async roomState(roomId: string): Promise<IEvent[]> {
    return checkEvents(await this.get(path`/rooms/${roomId}/state`));
  }

  /** Asks the server for the content of one state event. */
  async getStateEvent(roomId: string, type: string, stateKey = ""): Promise<IContent> {
    return this.get(path`/rooms/${roomId}/state/${type}/${stateKey}`);
  }

  /** Sets one state event. It has no local echo, and Megolm does not encrypt it. */
  async sendStateEvent(
    roomId: string,
    type: string,
    content: object,
    stateKey = "",
    options?: IRequestOpts,
  ): Promise<ISendEventResponse> {
    const request = this.put<ISendEventResponse>(path`/rooms/${roomId}/state/${type}/${stateKey}`, content, options);
    return DECIDES_READERS.includes(type) ? this.parts.loop.ownChanges.track(roomId, request) : request;
  }

  /** Renames a room. */
  setRoomName(roomId: string, name: string): Promise<ISendEventResponse> {
    return this.sendStateEvent(roomId, "m.room.name", { name });
  }

  /** Sets a room's topic, with an HTML form if one is given. Without a topic it clears it. */
  setRoomTopic(roomId: string, topic = "", htmlTopic?: string): Promise<ISendEventResponse> {
    const forms = [{ body: topic, mimetype: "text/plain" }];
    if (htmlTopic) forms.unshift({ body: htmlTopic, mimetype: "text/html" });
    return this.sendStateEvent(roomId, "m.room.topic", { topic, "m.topic": { "m.text": forms } });
  }

  /**
   * Changes the power of some users, and nothing else. `undefined` puts them back on the default. Each call starts
   * from the server's levels, after the call before it, because the synced ones may be behind.
   */
  setPowerLevel(roomId: string, userId: string | string[], level: number | undefined): Promise<ISendEventResponse> {
    return this.#powerChanges.run(async () => {
      if (level != null && !Number.isSafeInteger(level))
        throw new RangeError(`A power level must be an integer, not ${level}`);
      const current = await orNullIfNotFound(this.getStateEvent(roomId, "m.room.power_levels"));
      const users = { ...current?.users };
      for (const id of [userId].flat()) {
        if (level == null) delete users[id];
        else users[id] = level;
      }
      return this.sendStateEvent(roomId, "m.room.power_levels", { ...current, users });
    });
  }

  /** Asks the server for the user's tags on a room. */
  async getRoomTags(roomId: string): Promise<{ tags: Record<string, IContent> }> {
    return this.get(path`/user/${this.getSafeUserId()}/rooms/${roomId}/tags`);
  }

  /** Tags a room, as `m.favourite` for instance. */
  async setRoomTag(roomId: string, tag: string, metadata: IContent = {}): Promise<EmptyObject> {
    return this.put(path`/user/${this.getSafeUserId()}/rooms/${roomId}/tags/${tag}`, metadata);
  }

  /** Takes a tag off a room. */
  async deleteRoomTag(roomId: string, tag: string): Promise<EmptyObject> {
    return this.delete(path`/user/${this.getSafeUserId()}/rooms/${roomId}/tags/${tag}`);
  }

  /** Replaces the user's account data of a type for one room. */
  async setRoomAccountData(roomId: string, type: string, content: object): Promise<EmptyObject> {
    return this.put(path`/user/${this.getSafeUserId()}/rooms/${roomId}/account_data/${type}`, content);
  }

  /** Points an alias at a room. */
  async createAlias(alias: string, roomId: string): Promise<EmptyObject> {
    return this.put(path`/directory/room/${alias.trim()}`, { room_id: roomId });
  }

  /** Deletes an alias. */
  async deleteAlias(alias: string): Promise<EmptyObject> {
    return this.delete(path`/directory/room/${alias.trim()}`);
  }

  /** The room that an alias points at, and servers that are in it. */
  async getRoomIdForAlias(alias: string): Promise<{ room_id: string; servers: string[] }> {
    return this.get(path`/directory/room/${alias.trim()}`);
  }

  /** A room's aliases on this server. */
  async getLocalAliases(roomId: string): Promise<{ aliases: string[] }> {
    return this.get(path`/rooms/${roomId}/aliases`);
  }

  /** A page of a server's room directory. */
  publicRooms({ server, limit, since, ...search }: IRoomDirectoryOptions = {}): Promise<IPublicRoomsResponse> {
    if (Object.keys(search).length === 0) return this.get("/publicRooms", { server, limit, since });
    return this.post("/publicRooms", { limit, since, ...search }, { server });
  }

  /** Whether a room is in the directory. */
  async getRoomDirectoryVisibility(roomId: string): Promise<{ visibility: Visibility }> {
    return this.get(path`/directory/list/room/${roomId}`);
  }

  /** Lists a room in the directory, or takes it out. */
  async setRoomDirectoryVisibility(roomId: string, visibility: Visibility | `${Visibility}`): Promise<EmptyObject> {
    return this.put(path`/directory/list/room/${roomId}`, { visibility });
  }

  /** A page of the rooms in a space. */
  async getRoomHierarchy(
    roomId: string,
    limit?: number,
    maxDepth?: number,
    suggestedOnly = false,
    from?: string,
  ): Promise<IRoomHierarchy> {
    const query = { limit, max_depth: maxDepth, suggested_only: suggestedOnly, from };
    return this.get(path`/rooms/${roomId}/hierarchy`, query, { prefix: ClientPrefix.V1 });
  }

  /** Reports an event to the server's administrators. */
  async reportEvent(roomId: string, eventId: string, score: number, reason: string): Promise<EmptyObject> {
    return this.post(path`/rooms/${roomId}/report/${eventId}`, { score, reason });
  }

  /** Reports a room to the server's administrators. */
  async reportRoom(roomId: string, reason: string): Promise<EmptyObject> {
    return this.post(path`/rooms/${roomId}/report`, { reason });
  }

  async #enter(endpoint: string, body: object, query?: QueryDict): Promise<{ room_id: string }> {
    return requireField(await this.post<{ room_id: string }>(endpoint, body, query), "room_id", endpoint);
  }

  async #changeMember(action: string, roomId: string, userId: string, reason?: string): Promise<EmptyObject> {
    const request = this.post<EmptyObject>(path`/rooms/${roomId}/${action}`, { user_id: userId.trim(), reason });
    return this.parts.loop.ownChanges.track(roomId, request);
  }
}
