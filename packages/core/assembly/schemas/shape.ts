import { Bytes, letter } from "../base/bytes";
import { Kind } from "../config/kind";
import { CONTACT_BYTES } from "./contacts";
import { COMMUNITY_CONVERSATION_BYTES, CONVERSATION_BYTES } from "./convo-info-volatile";
import { MEMBER_BYTES } from "./group-members";
import { Prefix } from "./ids";
import { COMMUNITY_BYTES, GROUP_BYTES, LEGACY_GROUP_BYTES } from "./user-groups";

/** The types of record. Those of one config are side by side, in the order of iteration. */
export const enum Shape {
  Member,
  Contact,
  OneToOneRead, GroupRead, CommunityRead, LegacyGroupRead,
  Group, Community, LegacyGroup,
}

/** The root key of each shape's table. */
const TABLES = "mc1goCgoC";

export function tableOf(shape: Shape): Bytes {
  return new Bytes(letter(TABLES).start + (shape << 1), 1);
}

export function kindOf(shape: Shape): Kind {
  if (shape <= Shape.Contact) return shape == Shape.Member ? Kind.GroupMembers : Kind.Contacts;
  return shape < Shape.Group ? Kind.ConvoInfoVolatile : Kind.UserGroups;
}

/** Communities are kept by server and room, and all others by ID. */
export function isCommunity(shape: Shape): bool {
  return shape == Shape.CommunityRead || shape == Shape.Community;
}

export function prefixOf(shape: Shape): Prefix {
  return shape == Shape.GroupRead || shape == Shape.Group ? Prefix.Group : Prefix.Session;
}

export function structBytes(shape: Shape): i32 {
  switch (shape) {
    case Shape.Member: return MEMBER_BYTES;
    case Shape.Contact: return CONTACT_BYTES;
    case Shape.CommunityRead: return COMMUNITY_CONVERSATION_BYTES;
    case Shape.Group: return GROUP_BYTES;
    case Shape.Community: return COMMUNITY_BYTES;
    case Shape.LegacyGroup: return LEGACY_GROUP_BYTES;
    default: return CONVERSATION_BYTES;
  }
}
