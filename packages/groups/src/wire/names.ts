export const ALGORITHM = "org.covey.sealed.v1";

export const ENCRYPTED_EVENT = "m.room.encrypted";
export const ENCRYPTION_EVENT = "m.room.encryption";
export const MEMBER_EVENT = "m.room.member";
export const POWER_EVENT = "m.room.power_levels";

// State events.
export const REMOVAL_EVENT = "org.covey.removal";
export const KEYS_EVENT = "org.covey.keys";
export const CONFIG_EVENT = "org.covey.config";

// Fields of a member event.
export const INVITATION_FIELD = "org.covey.invitation";
export const LEAVE_FIELD = "org.covey.leave";

// Account data and the profile.
export const VAULT_DATA = "org.covey.vault";
export const ACCOUNT_SLOT_PREFIX = "org.covey.account.";
export const IDENTITY_FIELD = "org.covey.identity";

/** The field of a message's content that describes its attachment. */
export const FILE_FIELD = "org.covey.file";
