// What an app can read from a room, as plain data that two libraries can be compared by.
import { ME } from "../../../../tools/bench/src/matrix/workload/model.js";

/** Local IDs hold a transaction ID, which each library makes in its own way. */
export const idOf = (event) => event?.getId()?.replace(/^~.*/, "~local");

const memberView = (member) =>
  member && [member.userId, member.name, member.rawDisplayName, member.membership, member.getMxcAvatarUrl()];

function eventView(room, event, settings) {
  const id = event.getId();
  const reactions = room.relations.getChildEventsForEvent(id, "m.annotation", "m.reaction");
  const byKey = reactions?.getSortedAnnotationsByKey() ?? [];
  return {
    id: idOf(event),
    type: event.getType(),
    content: event.getContent(),
    original: event.getOriginalContent(),
    edit: event.replacingEventId()?.replace(/^~.*/, "~local"),
    redacted: event.isRedacted(),
    status: event.status,
    sender: memberView(event.sender),
    target: memberView(event.target),
    forwardLooking: event.forwardLooking,
    reactions: byKey.flatMap(([key, events]) => [...events].map((reaction) => `${key} ${idOf(reaction)}`)).sort(),
    // After a gap, the peer leaves a user at their last message although their receipts move on.
    receipts: settings.gaps ? [] : room.getReceiptsForEvent(event).map(({ type, userId }) => `${type} ${userId}`),
    readByUs: room.hasUserReadEvent(ME, id),
  };
}

const stateView = (state) => [...state.events.values()].flatMap((byKey) => [...byKey.values()].map(idOf)).sort();

function timelineView(room, timeline, settings) {
  return {
    order: timeline.getEvents().map(idOf),
    events: timeline.getEvents().map((event) => eventView(room, event, settings)),
    baseIndex: timeline.getBaseIndex(),
    tokens: ["b", "f"].map((direction) => timeline.getPaginationToken(direction)),
    neighbours: ["b", "f"].map((direction) => idOf(timeline.getNeighbouringTimeline(direction)?.getEvents()[0])),
    states: ["b", "f"].map((direction) => stateView(timeline.getState(direction))),
  };
}

export function threadView(thread) {
  return {
    root: idOf(thread.rootEvent),
    length: thread.length,
    latest: thread.length > 0 ? idOf(thread.replyToEvent) : undefined,
  };
}

export function roomView(room, settings) {
  const members = room.getMembers().toSorted((a, b) => (a.userId < b.userId ? -1 : 1));
  const live = room.getLiveTimeline().getEvents();
  return {
    name: [room.name, room.normalizedName, room.getDefaultRoomName(ME)],
    membership: room.getMyMembership(),
    counts: [room.getJoinedMemberCount(), room.getInvitedMemberCount()],
    unread: ["total", "highlight"].flatMap((type) => [
      room.getUnreadNotificationCount(type),
      room.getRoomUnreadNotificationCount(type),
    ]),
    settings: [
      room.getCanonicalAlias(),
      room.getJoinRule(),
      room.getHistoryVisibility(),
      room.getVersion(),
      room.getCreator(),
    ],
    may: [room.maySendMessage(), room.canInvite(ME), room.userMayUpgradeRoom(ME)],
    direct: [room.guessDMUserId(), room.getDMInviter(), room.getAvatarFallbackMember()?.userId],
    tags: room.tags,
    members: members.map(memberView),
    levels: members.map((member) => member.powerLevel),
    // With timelineSupport, the peer forgets at a gap who was typing.
    typing: members.filter((member) => member.typing && !settings.timelineSupport).map((member) => member.userId),
    readUpTo: members.map(({ userId }) => [
      userId,
      settings.gaps || room.getEventReadUpTo(userId),
      room.getEventReadUpTo(userId, true),
    ]),
    ordering: live
      .slice(1)
      .map((event, index) => Math.sign(room.compareEventOrdering(live[index].getId(), event.getId()))),
    pending: settings.detached ? room.getPendingEvents().map((event) => eventView(room, event, settings)) : [],
    timelines: room
      .getUnfilteredTimelineSet()
      .getTimelines()
      .map((timeline) => timelineView(room, timeline, settings)),
  };
}

/** For each event name: the room that it is about, and what to compare of its arguments. */
const EMITTED = {
  Room: (room) => [room.roomId],
  // The peer gives receipts, typing notices and account data no room ID.
  event: (event) => (event.getSender() ? [event.getRoomId(), idOf(event), event.getType()] : []),
  "Room.timeline": (event, room, atStart, removed, data) =>
    data.timeline.getTimelineSet().thread
      ? []
      : [room.roomId, idOf(event), atStart, removed, data.liveEvent, room.name],
  "Room.timelineReset": (room, set, all) => (set.thread ? [] : [room.roomId, all]),
  "Room.name": (room) => [room.roomId, room.name],
  "Room.myMembership": (room, membership, previous) => [room.roomId, membership, previous],
  "Room.tags": (_event, room) => [room.roomId, room.tags],
  "Room.accountData": (event, room, previous) => [room.roomId, event.getType(), previous?.getContent()],
  "Room.receipt": (event, room) => {
    const content = JSON.stringify(event.getContent());
    // The peer repeats implied receipts as it loads a thread. In this workload, only their times are whole seconds.
    return room.client.supportsThreads() && /"ts":\d+000\b/.test(content) ? [] : [room.roomId, content];
  },
  "Room.redaction": (event, room) => [room.roomId, idOf(event)],
  "Room.redactionCancelled": (event, room) => [room.roomId, idOf(event)],
  "Room.localEchoUpdated": (event, room, _oldId, oldStatus) => [room.roomId, idOf(event), event.status, oldStatus],
  "RoomState.events": (event, state, previous) => [state.roomId, idOf(event), idOf(previous)],
  // The peer emits this for a change of power level only if the clock has moved since the member last changed.
  "RoomState.members": (event, state, member) =>
    event.getType() === "m.room.member" ? [state.roomId, idOf(event), member.userId, member.name] : [],
  "RoomState.newMember": (_event, state, member) => [state.roomId, member.userId],
  "RoomState.update": (state) => [state.roomId],
  "RoomMember.membership": (_event, member, old) => [member.roomId, member.userId, member.membership, old],
  "RoomMember.name": (_event, member, old) => [member.roomId, member.userId, member.name, old],
  "RoomMember.powerLevel": (_event, member) => [member.roomId, member.userId, member.powerLevel],
  "RoomMember.typing": (_event, member) => [member.roomId, member.userId, member.typing],
};

/** Records what a client emits, by room. Returns the function that hands over what has come since the last call. */
export function recordEmitted(client, isCompared: (name: string) => boolean) {
  let byRoom = {};
  for (const [name, describe] of Object.entries(EMITTED)) {
    if (!isCompared(name)) continue;
    client.on(name, (...args) => {
      const [roomId, ...details] = describe(...args);
      if (roomId) (byRoom[roomId] ??= []).push(`${name} ${JSON.stringify(details)}`);
    });
  }
  return () => {
    const taken = byRoom;
    byRoom = {};
    return taken;
  };
}
