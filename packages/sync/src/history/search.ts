import type { IEvent, IFilterDefinition, MatrixEvent } from "@covey/timeline";
import { checkEvents } from "../sync/check-response.js";
import type { IMatrixProfile } from "../types/account.js";

/** How to sort search results. */
export enum SearchOrderBy {
  Recent = "recent",
  Rank = "rank",
}

/** Which events to search. */
export type SearchFilter = NonNullable<NonNullable<IFilterDefinition["room"]>["timeline"]>;

/** The body of a `/search` request. */
export interface ISearchRequestBody {
  search_categories: {
    room_events: {
      search_term: string;
      keys?: string[];
      filter?: SearchFilter;
      order_by?: SearchOrderBy;
      event_context?: { before_limit?: number; after_limit?: number; include_profile?: boolean };
      include_state?: boolean;
      groupings?: { group_by: { key: string }[] };
    };
  };
}

/** One hit, as the server gives it. */
export interface ISearchResult {
  rank: number;
  result: IEvent;
  context?: {
    events_before?: IEvent[];
    events_after?: IEvent[];
    profile_info?: Record<string, IMatrixProfile>;
    start?: string;
    end?: string;
  };
}

/** The body of a `/search` response. */
export interface ISearchResponse {
  search_categories: {
    room_events?: { count?: number; highlights?: string[]; results?: ISearchResult[]; next_batch?: string };
  };
}

/** The hits so far. `backPaginateRoomEventsSearch()` adds to it. */
export interface ISearchResults {
  results: SearchResult[];
  /** Words to mark in the results. */
  highlights: string[];
  count?: number;
  next_batch?: string;
  _query?: ISearchRequestBody;
  pendingRequest?: Promise<ISearchResults>;
  abortSignal?: AbortSignal;
}

/** An event and its neighbours. */
export class EventContext {
  readonly #timeline: MatrixEvent[];
  readonly #index: number;

  /** `before` is newest first, as the server gives it. */
  constructor(
    readonly ourEvent: MatrixEvent,
    before: MatrixEvent[] = [],
    after: MatrixEvent[] = [],
    private readonly tokens: { start?: string; end?: string } = {},
  ) {
    this.#timeline = [...before.toReversed(), ourEvent, ...after];
    this.#index = before.length;
  }

  /** The event in the middle. */
  getEvent(): MatrixEvent {
    return this.ourEvent;
  }

  /** The event and its neighbours, oldest first. */
  getTimeline(): MatrixEvent[] {
    return this.#timeline;
  }

  /** Where the event is in `getTimeline()`. */
  getOurEventIndex(): number {
    return this.#index;
  }

  /** The token that leads on from either end. */
  getPaginateToken(backwards = false): string | null {
    return (backwards ? this.tokens.start : this.tokens.end) ?? null;
  }
}

/** One hit. */
export class SearchResult {
  constructor(
    readonly rank: number,
    readonly context: EventContext,
  ) {}

  /** Makes a result from the server's JSON. */
  static fromJson({ rank, result, context }: ISearchResult, toEvent: (json: IEvent) => MatrixEvent): SearchResult {
    const [before, after] = [context?.events_before, context?.events_after].map((list) =>
      checkEvents(list).map(toEvent),
    );
    return new SearchResult(rank, new EventContext(toEvent(result), before, after, { ...context }));
  }
}
