import type { IContent, IPowerLevelsContent } from "@covey/timeline";

/** Sets of defaults for a new room. */
export enum Preset {
  PrivateChat = "private_chat",
  /** As a private chat, and invitees get the creator's power. */
  TrustedPrivateChat = "trusted_private_chat",
  PublicChat = "public_chat",
}

/** Whether a room is in the server's directory. */
export enum Visibility {
  Public = "public",
  Private = "private",
}

/** The body of a `/createRoom` request. */
export interface ICreateRoomOpts {
  name?: string;
  topic?: string;
  /** The local part of an alias to make. */
  room_alias_name?: string;
  visibility?: Visibility | `${Visibility}`;
  preset?: Preset | `${Preset}`;
  room_version?: string;
  creation_content?: object;
  initial_state?: { type: string; state_key?: string; content: IContent }[];
  power_level_content_override?: IPowerLevelsContent;
  invite?: string[];
  invite_3pid?: { id_server: string; id_access_token?: string; medium: string; address: string }[];
  is_direct?: boolean;
}

/** Options for joining or knocking. */
export interface IJoinRoomOpts {
  /** Servers in the room, for when ours is not. */
  viaServers?: string | string[];
  reason?: string;
}

/** Options for a redaction. */
export interface IRedactOpts {
  reason?: string;
}

/** The ID that the server gave an event. */
export interface ISendEventResponse {
  event_id: string;
}

/** What to list from a room directory. */
export interface IRoomDirectoryOptions {
  server?: string;
  limit?: number;
  since?: string;
  filter?: { generic_search_term?: string; room_types?: (string | null)[] };
  include_all_networks?: boolean;
  third_party_instance_id?: string;
}

/** A room as an outsider sees it. */
export interface IPublicRoomsChunkRoom {
  room_id: string;
  name?: string;
  topic?: string;
  avatar_url?: string;
  canonical_alias?: string;
  join_rule?: string;
  room_type?: string;
  num_joined_members: number;
  world_readable: boolean;
  guest_can_join: boolean;
}

/** A page of a room directory. */
export interface IPublicRoomsResponse {
  chunk: IPublicRoomsChunkRoom[];
  next_batch?: string;
  prev_batch?: string;
  total_room_count_estimate?: number;
}

/** A page of the rooms in a space. */
export interface IRoomHierarchy {
  rooms: (IPublicRoomsChunkRoom & { children_state: { type: string; state_key: string; content: IContent }[] })[];
  next_batch?: string;
}
