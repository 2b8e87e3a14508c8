import { isHeardAt } from "../emitter.js";
import { KnownMembership } from "../enums.js";
import { wrapEvent, wrapEvents } from "../event/map-event.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { asString, isRecord, recordsIn } from "../json.js";
import { addLateEvents } from "../room/late-events.js";
import { addLiveEvents } from "../room/live-events.js";
import type { Room } from "../room/room.js";
import { markUnseenLeaving } from "../state/display-names.js";
import { isBusy } from "../threads/fetch-event.js";
import type { IEvent, RoomSection } from "../wire.js";

/** What a client knows about a sync, and where it wants to be called in the course of one room. */
export interface RoomSyncContext {
  /** The section comes from a store, so its events are not news. */
  fromCache?: boolean;
  /** The token that the sync was asked with. After a gap, the old live timeline pages forwards from it. */
  since?: string;
  /** Give this for a room that the client does not have yet. It is called once the room is filled. */
  onNewRoom?(room: Room): void;
  /** Called when a gap has started a new live timeline. */
  onGap?(room: Room): void;
  /** Called last, with the section's timeline events. */
  onTimelineEvents?(events: MatrixEvent[], room: Room): void;
}

const CLIENT_EVENT = "event";

/**
 * Applies one room's part of a sync response. Only the keys that the section has change anything. It is done on return,
 * unless the server must be asked where a relation belongs: then there is a promise.
 */
export function applyRoomSync(
  room: Room,
  membership: "join" | "leave" | "invite" | "knock",
  section: RoomSection,
  context: RoomSyncContext = {},
): Promise<void> | undefined {
  if (membership === KnownMembership.Invite || membership === KnownMembership.Knock) {
    const events = wrapEvents(section[`${membership}_state`]?.events, room);
    applyState(room, events, false);
    // The stripped state need not hold our own member event, and an older one must not outvote the server.
    room.recalculate();
    room.updateMyMembership(membership);
    context.onNewRoom?.(room);
    announce(room, [events]);
    return undefined;
  }
  // A client's own code may throw half-way, and a gap must not take the unsent events with it.
  const recover = (error: unknown): never => {
    room.pending.afterGap();
    throw error;
  };
  try {
    return applyWithTimeline(room, membership, section, context)?.catch(recover);
  } catch (error) {
    return recover(error);
  }
}

function applyWithTimeline(
  room: Room,
  membership: "join" | "leave",
  section: RoomSection,
  context: RoomSyncContext,
): Promise<void> | undefined {
  const { timeline } = section;
  const stateAfter = section.state_after ?? section["org.matrix.msc4222.state_after"];
  const timelineJson = recordsIn(timeline?.events);
  if (membership === KnownMembership.Join) room.unread.readSync(section, [section.state, stateAfter, timeline]);
  const isLate = timeline?.["org.covey.late"] === true;
  const { fresh, isGap } = isLate
    ? { fresh: timelineJson, isGap: false }
    : openTimeline(room, section, timelineJson, context);
  const events = wrapEvents(fresh, room);
  const state = stateAfter ? shareObjects(room, stateAfter.events, events) : wrapEvents(section.state?.events, room);
  if (!stateAfter) markUnseenLeaving(state);
  const timelineWasEmpty = room.getLiveTimeline().size === 0;
  if (timeline || stateAfter || section.state) applyState(room, state, true);
  room.recalculate();

  const finish = (): void => {
    if (isGap) room.pending.afterGap();
    if (isRecord(section.summary)) room.setSummary(section.summary);
    const ephemeral = wrapEvents(section.ephemeral?.events, room);
    const accountData = wrapEvents(section.account_data?.events, room);
    if (ephemeral.length > 0) room.addEphemeralEvents(ephemeral);
    if (accountData.length > 0) room.addAccountData(accountData);
    room.unread.expect(events);
    room.recalculate();
    // A filter can keep our own member event out of the section.
    if (context.onNewRoom && !room.currentState.membershipOf(room.myUserId)) room.updateMyMembership(membership);
    if (context.onNewRoom) room.unread.clearWhereWeSpokeLast(Boolean(context.fromCache));
    context.onNewRoom?.(room);
    if (isHeardAt(room.host, CLIENT_EVENT)) announce(room, [state, events, ephemeral, accountData]);
    context.onTimelineEvents?.(events, room);
  };
  const options = { fromCache: context.fromCache, timelineWasEmpty, addToState: !stateAfter };
  // Stored rooms must not wait for the network, and a large first sync must not make a request for every room.
  room.threads.isDeferring = Boolean(context.fromCache || (context.onNewRoom && isBusy(room.host)));
  let adding: Promise<void> | undefined;
  try {
    if (isLate) addLateEvents(room, events);
    else adding = addLiveEvents(room, events, options);
  } finally {
    room.threads.isDeferring = false;
  }
  if (!adding) return void finish();
  const release = room.timelines.main.feed?.hold();
  return adding.then(finish).finally(release);
}

/** Starts a new live timeline if events were missed. Returns the events that are still to be added. */
function openTimeline(
  room: Room,
  { timeline }: RoomSection,
  events: Partial<IEvent>[],
  context: RoomSyncContext,
): { fresh: Partial<IEvent>[]; isGap: boolean } {
  const { main } = room.timelines;
  const token = asString(timeline?.prev_batch) ?? null;
  if (context.onNewRoom || (timeline && !timeline.limited && main.live.size === 0 && main.live.start.token === null)) {
    main.live.start.token = token;
  }
  if (context.onNewRoom || !timeline?.limited) return { fresh: events, isGap: false };

  // An event that we have shows that nothing was missed. Our own local echo shows nothing of the kind.
  const known = events.findLastIndex(
    ({ event_id: id }) => main.slotOf(id)?.timeline === main.live && main.findEventById(id!)!.status === null,
  );
  if (known >= 0) return { fresh: events.slice(known), isGap: false };
  room.timelines.reset(token, room.host.canResetTimeline?.(room.roomId) ? null : context.since);
  context.onGap?.(room);
  return { fresh: events, isGap: true };
}

/** An event that is in both the state and the timeline is one object. */
function shareObjects(room: Room, state: Partial<IEvent>[] | undefined, timeline: MatrixEvent[]): MatrixEvent[] {
  const byId = new Map<string | undefined, MatrixEvent>();
  for (const event of timeline) if (event.isState() && event.getId()) byId.set(event.getId(), event);
  return recordsIn(state).map((json) => byId.get(json.event_id) ?? wrapEvent(json, room));
}

function applyState(room: Room, events: MatrixEvent[], isFull: boolean): void {
  const live = room.getLiveTimeline();
  if (live.size === 0) return live.startFrom(events, room.roomId, { timelineWasEmpty: true });
  if (isFull && events.length > 0) live.start.store(events);
  room.currentState.setStateEvents(events);
}

function announce({ host }: Room, lists: MatrixEvent[][]): void {
  for (const event of new Set(lists.flat())) host.emit?.(CLIENT_EVENT, event);
}
