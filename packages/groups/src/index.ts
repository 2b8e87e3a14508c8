/**
 * Sealed groups: encrypted group chat over any Matrix homeserver.
 *
 * @module
 */
export { decodeText } from "@covey/sync/support";
export type { Contact, ContactBook, IdentityChange } from "./account/contacts.js";
export { attachmentOf, MAX_FILE_BYTES, MAX_PICTURE_BYTES, type SealedFile } from "./attachments.js";
export type { CreateOptions } from "./entrance.js";
export { SealedError, type SealedErrorCode } from "./errors.js";
export type { FileToSend, Group, GroupStatus, Member, SendFileOptions } from "./group/group.js";
export { PROMOTION_WARNING } from "./group/group.js";
export type { Code } from "./identity/codes.js";
export type { OpenOptions } from "./identity/unlock.js";
export { normalizeUserId } from "./identity/user-id.js";
export { checkPassphrase } from "./identity/vault.js";
export type { Invitation } from "./invitations.js";
export { SealedGroups, type SealedGroupsEvents } from "./sealed-groups.js";
export { type SealedInfo, sealedInfo } from "./wire/message.js";
