/** What is emitted about a `Room`. */
export enum RoomEvent {
  MyMembership = "Room.myMembership",
  Tags = "Room.tags",
  AccountData = "Room.accountData",
  Receipt = "Room.receipt",
  Name = "Room.name",
  Redaction = "Room.redaction",
  RedactionCancelled = "Room.redactionCancelled",
  LocalEchoUpdated = "Room.localEchoUpdated",
  Timeline = "Room.timeline",
  TimelineReset = "Room.timelineReset",
  TimelineRefresh = "Room.TimelineRefresh",
  OldStateUpdated = "Room.OldStateUpdated",
  CurrentStateUpdated = "Room.CurrentStateUpdated",
  HistoryImportedWithinTimeline = "Room.historyImportedWithinTimeline",
  UnreadNotifications = "Room.UnreadNotifications",
  Summary = "Room.Summary",
}

/** What is emitted about a `RoomState`. */
export enum RoomStateEvent {
  Events = "RoomState.events",
  Members = "RoomState.members",
  NewMember = "RoomState.newMember",
  Update = "RoomState.update",
  BeaconLiveness = "RoomState.BeaconLiveness",
  Marker = "RoomState.Marker",
}

/** What is emitted about a `RoomMember`. */
export enum RoomMemberEvent {
  Membership = "RoomMember.membership",
  Name = "RoomMember.name",
  PowerLevel = "RoomMember.powerLevel",
  Typing = "RoomMember.typing",
}

/** What is emitted about a `MatrixEvent`. */
export enum MatrixEventEvent {
  Decrypted = "Event.decrypted",
  BeforeRedaction = "Event.beforeRedaction",
  VisibilityChange = "Event.visibilityChange",
  LocalEventIdReplaced = "Event.localEventIdReplaced",
  Status = "Event.status",
  Replaced = "Event.replaced",
  RelationsCreated = "Event.relationsCreated",
  SentinelUpdated = "Event.sentinelUpdated",
}

/** What is emitted about a `Thread`. */
export enum ThreadEvent {
  New = "Thread.new",
  Update = "Thread.update",
  NewReply = "Thread.newReply",
  ViewThread = "Thread.viewThread",
  Delete = "Thread.delete",
}

/** What is emitted about a `Relations`. */
export enum RelationsEvent {
  Add = "Relations.add",
  Remove = "Relations.remove",
  Redaction = "Relations.redaction",
}

/** What is emitted about a `Poll`. */
export enum PollEvent {
  New = "Poll.new",
  End = "Poll.end",
  Update = "Poll.update",
  Responses = "Poll.Responses",
  Destroy = "Poll.Destroy",
  UndecryptableRelations = "Poll.UndecryptableRelations",
}

/** What is emitted about a `User`. */
export enum UserEvent {
  DisplayName = "User.displayName",
  AvatarUrl = "User.avatarUrl",
  Presence = "User.presence",
  CurrentlyActive = "User.currentlyActive",
  LastPresenceTs = "User.lastPresenceTs",
}

/** What is emitted about a `Beacon`. */
export enum BeaconEvent {
  New = "Beacon.new",
  Update = "Beacon.update",
  LivenessChange = "Beacon.LivenessChange",
  Destroy = "Beacon.Destroy",
  LocationUpdate = "Beacon.LocationUpdate",
}
