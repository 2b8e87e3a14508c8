export type { CoreSource } from "@covey/core";
export { Community, type CommunityAddress, type CommunityRoom } from "./community.js";
export { Config } from "./config.js";
export type {
  ConfigOptions,
  GroupAccess,
  GroupConfigOptions,
  Push,
  StoredMessage,
  UserConfigOptions,
} from "./config.js";
export { type Contact, Contacts } from "./contacts.js";
export * from "./convo-info-volatile.js";
export { init } from "./core/instance.js";
export { CoveyError, type CoveyErrorCode } from "./errors.js";
export type { NotifyMode, Picture, TruncateOption } from "./fields.js";
export { GroupInfo } from "./group-info.js";
export { GroupKeys, type GroupKeysOptions, type KeyMessage } from "./group-keys.js";
export { GroupMembers, type Member, type MemberStatus, type Progress } from "./group-members.js";
export * from "./identity.js";
export type { Joined, JoinedCommunity, JoinedGroup, JoinedLegacyGroup, Membership } from "./joined.js";
export type { DecryptedMessage, DecryptResult, EncryptOptions, EncryptResult } from "./messages.js";
export { type Permissions, type SwarmAuth, verifySubaccount } from "./subaccounts.js";
export { UserGroups } from "./user-groups.js";
export { UserProfile } from "./user-profile.js";
