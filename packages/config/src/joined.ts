// The three kinds of record in `UserGroups`, and their structs.
import { addressFields } from "./community-records.js";
import type { CommunityAddress } from "./community.js";
import { bytes, choice, constant, flag, int, Layout, long, nested, optional, text } from "./core/struct.js";
import { idField, MAX_NAME_BYTES, notifyField, type NotifyMode } from "./fields.js";

/** What a user keeps about anything that they have joined. Times are Unix seconds, or 0. */
export interface Membership {
  /** Below 0 is hidden, and above 0 is pinned. */
  priority: number;
  joinedAt: number;
  notifications: NotifyMode;
  muteUntil: number;
  /** Whether they are invited and have not yet joined. */
  invited: boolean;
}

/** A group, whose ID starts with `03`. */
export interface JoinedGroup extends Membership {
  kind: "group";
  groupId: string;
  /** Cut to 100 bytes. */
  name: string;
  /** An admin's 64 bytes. A key that is not this group's is not stored. */
  secretKey: Uint8Array | undefined;
  /** A member's 100 bytes for the swarm. They are not written while there is a secret key. */
  authData: Uint8Array | undefined;
  removed: "no" | "kicked" | "destroyed" | "unknown";
}

/** A community. Its room keeps the case that it was set in. */
export interface JoinedCommunity extends Membership, CommunityAddress {
  kind: "community";
}

/** A legacy group, whose ID starts with `05`. */
export interface JoinedLegacyGroup extends Membership {
  kind: "legacy-group";
  groupId: string;
  /** Cut to 100 bytes. */
  name: string;
  /** 32 bytes each. */
  encryptionKeys: { publicKey: Uint8Array; secretKey: Uint8Array } | undefined;
  expirySeconds: number;
  /** From each member's Session ID to whether they are an admin. */
  members: Map<string, boolean>;
}

/** Any of the three. Each is a copy: nothing changes until it is set. */
export type Joined = JoinedGroup | JoinedCommunity | JoinedLegacyGroup;

const membership = (offset: number) => ({
  priority: int(offset),
  joinedAt: long(offset + 8),
  notifications: notifyField(offset + 16),
  muteUntil: long(offset + 24),
  invited: flag(offset + 32),
});

export const GROUP = new Layout<JoinedGroup>(
  376,
  {
    kind: constant("group"),
    groupId: idField,
    name: text(67, MAX_NAME_BYTES),
    secretKey: optional(168, bytes(169, 64)),
    authData: optional(233, bytes(234, 100)),
    removed: choice<JoinedGroup["removed"]>(372, ["no", "kicked", "destroyed"], "unknown"),
    ...membership(336),
  },
  ["groupId"],
);

/** The room is written, so that a change of case is stored. */
export const COMMUNITY = new Layout<JoinedCommunity>(
  408,
  { kind: constant("community"), ...addressFields, ...membership(368) },
  ["baseUrl", "publicKey"],
);

export const LEGACY_GROUP = new Layout<Omit<JoinedLegacyGroup, "members">>(
  288,
  {
    kind: constant("legacy-group"),
    groupId: idField,
    name: text(67, MAX_NAME_BYTES),
    encryptionKeys: optional(168, nested({ publicKey: bytes(169, 32), secretKey: bytes(201, 32) })),
    expirySeconds: long(240),
    ...membership(248),
  },
  ["groupId"],
);
