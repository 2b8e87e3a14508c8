import {
  applyContext,
  Direction,
  type EventTimeline,
  type EventTimelineSet,
  type Filter,
  type IContent,
  type IEvent,
  mapEvent,
  type MatrixEvent,
  type RelationsPage,
  type RelationsQuery,
  type Room,
  ThreadFilterType,
} from "@covey/timeline";
import { type IPaginateOpts, NEWEST_NOTIFICATION, paginate } from "../history/paginate.js";
import {
  type ISearchRequestBody,
  type ISearchResponse,
  type ISearchResults,
  type SearchFilter,
  SearchOrderBy,
  SearchResult,
} from "../history/search.js";
import { ConnectionError } from "../http/errors.js";
import { ClientPrefix, path } from "../http/request.js";
import { checkEvents } from "../sync/check-response.js";
import type { IMessagesResponse } from "../types/sync.js";
import { MessagingApi } from "./messaging.js";

/** Turns an event's JSON into a `MatrixEvent`. */
export type EventMapper = (json: Partial<IEvent>) => MatrixEvent;

/** An event, and a page of the events that relate to it. */
export interface IRelationsResult {
  originalEvent: MatrixEvent | null;
  events: MatrixEvent[];
  nextBatch: string | null;
  prevBatch: string | null;
}

const ENCRYPTED = "m.room.encrypted";

/** Reading back: paging, context, relations, threads and search. */
export abstract class HistoryApi extends MessagingApi {
  /** Decrypts an event if that has not been tried, and resolves when any attempt has ended. */
  abstract decryptEventIfNeeded(event: MatrixEvent): Promise<void>;

  /** A function that wraps JSON as an event, or returns the object that its room already has for it. */
  getEventMapper(): EventMapper {
    return (json) => mapEvent(json, this, this.getRoom(json.room_id));
  }

  /** Adds a page to a timeline, from the store if it has one. Resolves to whether there may be more. */
  async paginateEventTimeline(timeline: EventTimeline, options: IPaginateOpts = {}): Promise<boolean> {
    return paginate(this, timeline, options);
  }

  /** Adds older events to a room's live timeline. `room.oldState.paginationToken` is `null` at the start. */
  async scrollback(room: Room, limit = 30): Promise<Room> {
    await this.paginateEventTimeline(room.getLiveTimeline(), { backwards: true, limit });
    return room;
  }

  /** One page of a room's events as JSON. No timeline is changed. */
  createMessagesRequest(
    roomId: string,
    from: string | null,
    limit = 30,
    dir: Direction,
    filter?: Filter,
  ): Promise<IMessagesResponse> {
    return this.parts.messages.page({ roomId, from, limit, dir, filter });
  }

  /** One page of a room's thread roots as JSON, the most recently active first. */
  async createThreadListMessagesRequest(
    roomId: string,
    from: string | null,
    limit = 30,
    _dir = Direction.Backward,
    type: ThreadFilterType | null = ThreadFilterType.All,
  ): Promise<IMessagesResponse> {
    const query = { from, limit, include: type === ThreadFilterType.My ? "participated" : "all" };
    const page = await this.#getRelated(roomId, path`/rooms/${roomId}/threads`, query);
    return { chunk: page.chunk as IEvent[], start: from ?? undefined, end: page.next_batch ?? undefined };
  }

  /** For `room.fetchRoomThreads()`. @internal */
  async fetchThreadList(roomId: string, type: ThreadFilterType): Promise<RelationsPage> {
    const { chunk, end } = await this.createThreadListMessagesRequest(roomId, null, undefined, undefined, type);
    return { chunk, next_batch: end };
  }

  /** The timeline that holds an event, fetched if need be, or `null` if it belongs in another set. */
  async getEventTimeline(set: EventTimelineSet, eventId: string): Promise<EventTimeline | null> {
    const room = this.#roomOf(set);
    const known = set.getTimelineForEvent(eventId);
    if (known) return known;
    if (set.thread) return (await this.getThreadTimeline(set, eventId)) ?? null;
    return applyContext(set, await this.parts.messages.window(room.roomId, eventId)) ?? null;
  }

  /** As `getEventTimeline()`, for a thread's set. */
  async getThreadTimeline(set: EventTimelineSet, eventId: string): Promise<EventTimeline | undefined> {
    if (!set.thread) throw new Error("getThreadTimeline() needs the timeline set of a thread");
    return set.thread.loadTimeline(eventId);
  }

  /** The timeline that holds the newest event that the server has for a set. */
  async getLatestTimeline(set: EventTimelineSet): Promise<EventTimeline | null> {
    const { roomId } = this.#roomOf(set);
    if (set.thread) return (await set.thread.loadLatest()) ?? null;
    const { chunk } = await (set.threadListType === null
      ? this.createMessagesRequest(roomId, null, 1, Direction.Backward, set.getFilter())
      : this.createThreadListMessagesRequest(roomId, null, 1, Direction.Backward, set.threadListType));
    return chunk.length > 0 ? this.getEventTimeline(set, chunk[0].event_id) : null;
  }

  /** The event nearest to a time, looking forwards or backwards from it. */
  async timestampToEvent(
    roomId: string,
    ts: number,
    dir: Direction,
  ): Promise<{ event_id: string; origin_server_ts: number }> {
    return this.get(path`/rooms/${roomId}/timestamp_to_event`, { ts, dir }, { prefix: ClientPrefix.V1 });
  }

  /** One event as JSON. */
  async fetchRoomEvent(roomId: string, eventId: string): Promise<Partial<IEvent>> {
    this.parts.loop.throwIfWindingDown();
    const [event] = checkEvents([await this.get(path`/rooms/${roomId}/event/${eventId}`)]);
    if (!event) throw new ConnectionError("The server's answer to /event is not an event");
    return event;
  }

  /** A page of the events that relate to one, as JSON. `eventType` counts only with a `relationType`. */
  async fetchRelations(
    roomId: string,
    eventId: string,
    relationType: string | null,
    eventType?: string | null,
    query: RelationsQuery = {},
  ): Promise<RelationsPage> {
    let endpoint = path`/rooms/${roomId}/relations/${eventId}`;
    if (relationType) endpoint += path`/${relationType}` + (eventType ? path`/${eventType}` : "");
    return this.#getRelated(roomId, endpoint, { dir: Direction.Backward, ...query });
  }

  /** An event and a page of those that relate to it, decrypted. Edits by anyone but its sender are left out. */
  async relations(
    roomId: string,
    eventId: string,
    relationType: string | null,
    eventType?: string | null,
    query?: RelationsQuery,
  ): Promise<IRelationsResult> {
    // The server cannot tell the types of encrypted events apart, and some of that type may have gone unencrypted.
    const wireType = this.isRoomEncrypted(roomId) ? null : eventType;
    const [original, page] = await Promise.all([
      this.fetchRoomEvent(roomId, eventId),
      this.fetchRelations(roomId, eventId, relationType, wireType, query),
    ]);
    const toEvent = this.getEventMapper();
    const [originalEvent, ...related] = [original, ...page.chunk].map((json) => toEvent({ ...json, room_id: roomId }));
    await Promise.all([originalEvent, ...related].map((event) => this.decryptEventIfNeeded(event)));
    const events = related
      .filter(
        (event) =>
          !eventType ||
          !relationType ||
          (eventType === ENCRYPTED ? event.isEncrypted() : event.getType() === eventType),
      )
      .filter((event) => relationType !== "m.replace" || event.getSender() === originalEvent.getSender());
    return { originalEvent, events, nextBatch: page.next_batch ?? null, prevBatch: page.prev_batch ?? null };
  }

  /** Makes one `/search` request. The server cannot search encrypted rooms. */
  search(
    { body, next_batch }: { body: ISearchRequestBody; next_batch?: string },
    abortSignal?: AbortSignal,
  ): Promise<ISearchResponse> {
    return this.http.authedRequest("POST", "/search", { next_batch }, body, { abortSignal });
  }

  /** Searches messages, newest first, each with the event before and after it. */
  searchRoomEvents({ term, filter }: { term: string; filter?: SearchFilter }): Promise<ISearchResults> {
    const event_context = { before_limit: 1, after_limit: 1, include_profile: true };
    const _query = {
      search_categories: { room_events: { search_term: term, filter, order_by: SearchOrderBy.Recent, event_context } },
    };
    return this.#searchOn({ _query, results: [], highlights: [] });
  }

  /** Adds the next page to the results of `searchRoomEvents()`. */
  async backPaginateRoomEventsSearch(results: ISearchResults): Promise<ISearchResults> {
    if (!results.next_batch) throw new Error("This search has no more results");
    return (results.pendingRequest ??= this.#searchOn(results).finally(() => (results.pendingRequest = undefined)));
  }

  /** The timeline set that collects highlights from every room, if the app has set one. */
  getNotifTimelineSet(): EventTimelineSet | null {
    return this.parts.account.notifications;
  }

  /** Has the client put highlights in a set of the app's own, which can also be paged back. */
  setNotifTimelineSet(set: EventTimelineSet): void {
    this.parts.account.notifications = set;
    const timeline = set.getLiveTimeline();
    if (timeline.getEvents().length === 0) timeline.setPaginationToken(NEWEST_NOTIFICATION, Direction.Backward);
  }

  /** Empties that set, so that paging starts again from the newest highlight. */
  resetNotifTimelineSet(): void {
    this.getNotifTimelineSet()?.resetLiveTimeline(NEWEST_NOTIFICATION);
  }

  #roomOf(set: EventTimelineSet): Room {
    if (!this.timelineSupport)
      throw new Error("timeline support is disabled. Give createClient() timelineSupport: true");
    if (!set.room) throw new Error("This needs the timeline set of a room");
    return set.room;
  }

  async #getRelated(roomId: string, endpoint: string, query: IContent): Promise<RelationsPage> {
    this.parts.loop.throwIfWindingDown();
    const page = await this.get<RelationsPage>(endpoint, query, { prefix: ClientPrefix.V1 });
    const direction = query.dir ?? Direction.Backward;
    return { ...page, chunk: await this.parts.encryptions.readPage(roomId, checkEvents(page.chunk), direction) };
  }

  async #searchOn(results: ISearchResults): Promise<ISearchResults> {
    const response = await this.search({ body: results._query!, next_batch: results.next_batch }, results.abortSignal);
    const { count, next_batch, highlights = [], results: hits = [] } = response.search_categories?.room_events ?? {};
    const mapper = this.getEventMapper();
    const toEvent = (json: IEvent): MatrixEvent => {
      const event = mapper(json);
      event.sender ??= this.getRoom(json.room_id)?.getMember(json.sender) ?? null;
      return event;
    };
    // The spec makes every field of a hit optional, the event included.
    for (const hit of hits)
      if (checkEvents([hit?.result]).length > 0) results.results.push(SearchResult.fromJson(hit, toEvent));
    return Object.assign(results, {
      count,
      next_batch,
      highlights: [...new Set([...results.highlights, ...highlights])],
    });
  }
}
