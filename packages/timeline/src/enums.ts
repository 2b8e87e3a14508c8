/** Event types that the Matrix specification and its proposals define. */
export enum EventType {
  RoomCanonicalAlias = "m.room.canonical_alias",
  RoomCreate = "m.room.create",
  RoomJoinRules = "m.room.join_rules",
  RoomMember = "m.room.member",
  RoomThirdPartyInvite = "m.room.third_party_invite",
  RoomPowerLevels = "m.room.power_levels",
  RoomName = "m.room.name",
  RoomTopic = "m.room.topic",
  RoomAvatar = "m.room.avatar",
  RoomPinnedEvents = "m.room.pinned_events",
  RoomEncryption = "m.room.encryption",
  RoomHistoryVisibility = "m.room.history_visibility",
  RoomGuestAccess = "m.room.guest_access",
  RoomServerAcl = "m.room.server_acl",
  RoomTombstone = "m.room.tombstone",
  RoomPredecessor = "org.matrix.msc3946.room_predecessor",
  PolicyRuleUser = "m.policy.rule.user",
  PolicyRuleRoom = "m.policy.rule.room",
  PolicyRuleServer = "m.policy.rule.server",
  SpaceChild = "m.space.child",
  SpaceParent = "m.space.parent",
  RoomRedaction = "m.room.redaction",
  RoomMessage = "m.room.message",
  RoomMessageEncrypted = "m.room.encrypted",
  Sticker = "m.sticker",
  CallInvite = "m.call.invite",
  CallCandidates = "m.call.candidates",
  CallAnswer = "m.call.answer",
  CallHangup = "m.call.hangup",
  CallReject = "m.call.reject",
  CallSelectAnswer = "m.call.select_answer",
  CallNegotiate = "m.call.negotiate",
  CallSDPStreamMetadataChanged = "m.call.sdp_stream_metadata_changed",
  CallSDPStreamMetadataChangedPrefix = "org.matrix.call.sdp_stream_metadata_changed",
  CallReplaces = "m.call.replaces",
  CallAssertedIdentity = "m.call.asserted_identity",
  CallAssertedIdentityPrefix = "org.matrix.call.asserted_identity",
  CallEncryptionKeysPrefix = "io.element.call.encryption_keys",
  KeyVerificationRequest = "m.key.verification.request",
  KeyVerificationStart = "m.key.verification.start",
  KeyVerificationCancel = "m.key.verification.cancel",
  KeyVerificationMac = "m.key.verification.mac",
  KeyVerificationDone = "m.key.verification.done",
  KeyVerificationKey = "m.key.verification.key",
  KeyVerificationAccept = "m.key.verification.accept",
  KeyVerificationReady = "m.key.verification.ready",
  RoomMessageFeedback = "m.room.message.feedback",
  Reaction = "m.reaction",
  PollStart = "org.matrix.msc3381.poll.start",
  Typing = "m.typing",
  Receipt = "m.receipt",
  Presence = "m.presence",
  FullyRead = "m.fully_read",
  Tag = "m.tag",
  SpaceOrder = "org.matrix.msc3230.space_order",
  MarkedUnread = "m.marked_unread",
  PushRules = "m.push_rules",
  Direct = "m.direct",
  IgnoredUserList = "m.ignored_user_list",
  InvitePermissionConfig = "m.invite_permission_config",
  RoomKey = "m.room_key",
  RoomKeyRequest = "m.room_key_request",
  ForwardedRoomKey = "m.forwarded_room_key",
  Dummy = "m.dummy",
  SecretRequest = "m.secret.request",
  SecretSend = "m.secret.send",
  GroupCallPrefix = "org.matrix.msc3401.call",
  GroupCallMemberPrefix = "org.matrix.msc3401.call.member",
  RTCSlot = "org.matrix.msc4143.rtc.slot",
  RTCMembership = "org.matrix.msc4143.rtc.member",
  CallNotify = "org.matrix.msc4075.call.notify",
  RTCNotification = "org.matrix.msc4075.rtc.notification",
  RTCDecline = "org.matrix.msc4310.rtc.decline",
  RoomPolicy = "org.matrix.msc4284.policy",
  RetentionPolicy = "m.room.retention",
  RetentionPolicyUnstable = "org.matrix.msc1763.retention",
}

/** The `msgtype` of an `m.room.message`. */
export enum MsgType {
  Text = "m.text",
  Emote = "m.emote",
  Notice = "m.notice",
  Image = "m.image",
  File = "m.file",
  Audio = "m.audio",
  Location = "m.location",
  Video = "m.video",
  KeyVerificationRequest = "m.key.verification.request",
}

/** The `rel_type` of a relation. */
export enum RelationType {
  Annotation = "m.annotation",
  Replace = "m.replace",
  Reference = "m.reference",
  Thread = "m.thread",
}

/** An end of a timeline, and the way to page from it. */
export enum Direction {
  Backward = "b",
  Forward = "f",
}

/** How far an event of ours has come on its way to the server. */
export enum EventStatus {
  NOT_SENT = "not_sent",
  ENCRYPTING = "encrypting",
  SENDING = "sending",
  QUEUED = "queued",
  SENT = "sent",
  CANCELLED = "cancelled",
}

/** Where unsent events wait: in the timeline, or in `room.getPendingEvents()`. */
export enum PendingEventOrdering {
  Chronological = "chronological",
  Detached = "detached",
}

/** What to do with a live event whose ID is already in the timeline. */
export enum DuplicateStrategy {
  Ignore = "ignore",
  Replace = "replace",
}

/** The two unread counts. */
export enum NotificationCountType {
  Highlight = "highlight",
  Total = "total",
}

/** Kinds of read receipt, and the read marker. */
export enum ReceiptType {
  Read = "m.read",
  FullyRead = "m.fully_read",
  ReadPrivate = "m.read.private",
}

/** A user's standing in a room. */
export enum KnownMembership {
  Ban = "ban",
  Invite = "invite",
  Join = "join",
  Knock = "knock",
  Leave = "leave",
}

/** Who may join a room. */
export enum JoinRule {
  Public = "public",
  Invite = "invite",
  Private = "private",
  Knock = "knock",
  Restricted = "restricted",
}

/** Who may read the history of a room. */
export enum HistoryVisibility {
  Invited = "invited",
  Joined = "joined",
  Shared = "shared",
  WorldReadable = "world_readable",
}

/** Whether guests may join a room. */
export enum GuestAccess {
  CanJoin = "can_join",
  Forbidden = "forbidden",
}

/** The `type` in `m.room.create`. */
export enum RoomType {
  Space = "m.space",
  UnstableCall = "org.matrix.msc3417.call",
  ElementVideo = "io.element.video",
}

/** Why an event could not be decrypted. */
export enum DecryptionFailureCode {
  MEGOLM_UNKNOWN_INBOUND_SESSION_ID = "MEGOLM_UNKNOWN_INBOUND_SESSION_ID",
  MEGOLM_KEY_WITHHELD = "MEGOLM_KEY_WITHHELD",
  MEGOLM_KEY_WITHHELD_FOR_UNVERIFIED_DEVICE = "MEGOLM_KEY_WITHHELD_FOR_UNVERIFIED_DEVICE",
  OLM_UNKNOWN_MESSAGE_INDEX = "OLM_UNKNOWN_MESSAGE_INDEX",
  HISTORICAL_MESSAGE_NO_KEY_BACKUP = "HISTORICAL_MESSAGE_NO_KEY_BACKUP",
  HISTORICAL_MESSAGE_BACKUP_UNCONFIGURED = "HISTORICAL_MESSAGE_BACKUP_UNCONFIGURED",
  HISTORICAL_MESSAGE_WORKING_BACKUP = "HISTORICAL_MESSAGE_WORKING_BACKUP",
  HISTORICAL_MESSAGE_USER_NOT_JOINED = "HISTORICAL_MESSAGE_USER_NOT_JOINED",
  SENDER_IDENTITY_PREVIOUSLY_VERIFIED = "SENDER_IDENTITY_PREVIOUSLY_VERIFIED",
  UNSIGNED_SENDER_DEVICE = "UNSIGNED_SENDER_DEVICE",
  UNKNOWN_SENDER_DEVICE = "UNKNOWN_SENDER_DEVICE",
  UNKNOWN_ERROR = "UNKNOWN_ERROR",
}

/** How far a homeserver supports a feature. */
export enum FeatureSupport {
  None = 0,
  Experimental = 1,
  Stable = 2,
}

/** The two thread lists of a room. */
export enum ThreadFilterType {
  My = 0,
  All = 1,
}

/** What the name of a room was made from. */
export enum RoomNameType {
  EmptyRoom = 0,
  Generated = 1,
  Actual = 2,
}
