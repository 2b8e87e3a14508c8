import type { IClientWellKnown } from "../auth/discovery.js";
import type { AuthDict } from "../auth/interactive-auth.js";

/** The body of a `/register` request. */
export interface RegisterRequest {
  username?: string;
  password?: string;
  auth?: AuthDict | null;
  device_id?: string;
  initial_device_display_name?: string;
  inhibit_login?: boolean;
  refresh_token?: boolean;
  guest_access_token?: string;
}

/** A new account, and its first login unless that was inhibited. */
export interface RegisterResponse extends Partial<LoginResponse> {
  user_id: string;
}

/** Who is logging in. */
export type UserIdentifier =
  | { type: "m.id.user"; user: string }
  | { type: "m.id.thirdparty"; medium: string; address: string }
  | { type: "m.id.phone"; country: string; phone: string };

/** The body of a `/login` request. */
export interface LoginRequest {
  type: string;
  identifier?: UserIdentifier;
  /** The older way to name the user. */
  user?: string;
  password?: string;
  token?: string;
  /** Give the old device's ID after a soft logout, to keep its keys. */
  device_id?: string;
  initial_device_display_name?: string;
  /** Ask for an access token that expires, and a refresh token with it. */
  refresh_token?: boolean;
}

/** A new login. */
export interface LoginResponse {
  user_id: string;
  device_id: string;
  access_token: string;
  refresh_token?: string;
  expires_in_ms?: number;
  well_known?: IClientWellKnown;
}

/** One way to log in. */
export interface LoginFlow {
  type: string;
  identity_providers?: { id: string; name: string; icon?: string; brand?: string }[];
  [key: string]: unknown;
}

/** Why the user is being sent to single sign-on. */
export enum SSOAction {
  LOGIN = "login",
  REGISTER = "register",
}

/** The session of a validation e-mail or text message. */
export interface IRequestTokenResponse {
  sid: string;
  submit_url?: string;
}

/** The kinds of third-party ID. */
export enum ThreepidMedium {
  Email = "email",
  Phone = "msisdn",
}

/** An e-mail address or phone number on the account. */
export interface IThreepid {
  medium: ThreepidMedium;
  address: string;
  validated_at: number;
  added_at: number;
}

/** Whether the identity server forgot an address too. */
export interface UnbindResponse {
  id_server_unbind_result: "success" | "no-support";
}

/** One of the user's logins. */
export interface IMyDevice {
  device_id: string;
  display_name?: string;
  last_seen_ip?: string;
  last_seen_ts?: number;
}

/** A user's public profile. */
export interface IMatrixProfile {
  displayname?: string;
  avatar_url?: string;
}

/** How syncing affects the user's presence. */
export enum SetPresence {
  Offline = "offline",
  Online = "online",
  Unavailable = "unavailable",
}

/** A presence to set. */
export interface IPresenceOpts {
  presence: `${SetPresence}`;
  status_msg?: string;
}

/** A user's presence. */
export interface IStatusResponse extends IPresenceOpts {
  last_active_ago?: number;
  currently_active?: boolean;
}

/** Whose an access token is. */
export interface IWhoamiResponse {
  user_id: string;
  device_id?: string;
  is_guest?: boolean;
}

/** A validated address to add to the account. */
export interface IAddThreePidOnlyBody {
  client_secret: string;
  sid: string;
  auth?: AuthDict | null;
}

/** A validated address to publish on an identity server. */
export interface IBindThreePidBody {
  client_secret: string;
  sid: string;
  id_server: string;
  id_access_token: string | null;
}

/** The users that a search of the directory found. */
export interface IUserDirectoryResponse {
  results: { user_id: string; display_name?: string; avatar_url?: string }[];
  limited: boolean;
}
