import { applyPage, Direction, type EventTimeline, type IEvent, mapEvent } from "@covey/timeline";
import type { HistoryApi } from "../api/history.js";
import { requireField } from "../http/errors.js";
import { PushProcessor } from "../push/push-processor.js";
import type { PushRuleAction } from "../push/types.js";
import { checkEvents } from "../sync/check-response.js";

/** Options for `paginateEventTimeline()`. */
export interface IPaginateOpts {
  backwards?: boolean;
  /** The default is 30. A page from the store may hold more. */
  limit?: number;
}

/** The notification timeline's token for "from the newest". */
export const NEWEST_NOTIFICATION = "end";

interface NotificationsResponse {
  notifications: { room_id: string; event: IEvent; actions: PushRuleAction[] }[];
  next_token?: string;
}

/** Extends any kind of timeline by a page. A call made while one is under way shares its result. */
export function paginate(
  client: HistoryApi,
  timeline: EventTimeline,
  { backwards = false, limit = 30 }: IPaginateOpts,
): Promise<boolean> {
  const set = timeline.getTimelineSet();
  if (set.thread) return set.thread.paginate(timeline, { backwards, limit });
  const dir = backwards ? Direction.Backward : Direction.Forward;
  const from = timeline.getPaginationToken(dir);
  const isNotifications = set === client.getNotifTimelineSet();
  if (isNotifications && !backwards) throw new Error("The notification timeline can only be paginated backwards");
  // Without a token the server would start again from the newest event, or the oldest.
  if (from === null && (timeline.getEvents().length > 0 || isNotifications)) return Promise.resolve(false);

  const fetchAndApply = async (): Promise<boolean> => {
    if (isNotifications) return addNotifications(client, timeline, from, limit);
    const roomId = timeline.getRoomId();
    if (!roomId) throw new Error("This timeline belongs to no room");
    const page =
      set.threadListType === null
        ? await client.createMessagesRequest(roomId, from, limit, dir, set.getFilter())
        : await client.createThreadListMessagesRequest(roomId, from, limit, dir, set.threadListType);
    return applyPage(timeline, page, backwards);
  };
  return (timeline.paginationRequests[dir] ??= fetchAndApply().finally(
    () => (timeline.paginationRequests[dir] = null),
  ));
}

async function addNotifications(
  client: HistoryApi,
  timeline: EventTimeline,
  from: string | null,
  limit: number,
): Promise<boolean> {
  const query = { limit, only: "highlight", from: from === NEWEST_NOTIFICATION ? undefined : from };
  const reply = await client.http.authedRequest<NotificationsResponse>("GET", "/notifications", query);
  const { notifications, next_token } = requireField(reply, "notifications", "/notifications", Array.isArray);
  const sound = notifications.filter((item) => checkEvents([item?.event]).length > 0 && Array.isArray(item.actions));
  const events = sound.map(({ room_id, event: json, actions }) => {
    const event = mapEvent({ ...json, room_id }, client, client.getRoom(room_id) ?? undefined);
    event.setPushDetails(PushProcessor.actionListToActionsObject(actions));
    return event;
  });
  timeline.getTimelineSet().addEventsToTimeline(events, true, false, timeline, next_token);
  if (!next_token) timeline.setPaginationToken(null, Direction.Backward);
  return Boolean(next_token);
}
