/** The body of a reply that says nothing but success. */
export type EmptyObject = Record<string, never>;

/** The spec versions and unstable features that a server has. */
export interface IServerVersions {
  versions: string[];
  unstable_features?: Record<string, boolean>;
}

/** What a server lets the user do. */
export interface Capabilities {
  "m.change_password"?: { enabled: boolean };
  "m.room_versions"?: { default: string; available: Record<string, string> };
  "m.set_displayname"?: { enabled: boolean };
  "m.set_avatar_url"?: { enabled: boolean };
  "m.3pid_changes"?: { enabled: boolean };
  [key: string]: any;
}

/** The server's reply about TURN. It is empty if there is no TURN server. */
export interface ITurnServerResponse {
  uris?: string[];
  username: string;
  password: string;
  /** In seconds. */
  ttl: number;
}

/** A TURN server, as `RTCPeerConnection` takes it. */
export interface ITurnServer {
  urls: string[];
  username: string;
  credential: string;
}

/** What the server found at a link, as Open Graph properties. */
export interface IPreviewUrlResponse {
  "og:title"?: string;
  "og:description"?: string;
  "og:image"?: string;
  [key: string]: undefined | string | number;
}
