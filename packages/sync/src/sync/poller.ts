import type { IFilterDefinition } from "@covey/timeline";
import type { IStartClientOpts } from "../client/options.js";
import { requireField } from "../http/errors.js";
import type { MatrixHttpApi } from "../http/http-api.js";
import { path } from "../http/request.js";
import { SetPresence } from "../types/account.js";
import type { ISyncResponse } from "../types/sync.js";
import { checkSyncResponse } from "./check-response.js";

/** How long past its own timeout a poll may go unanswered. */
const GRACE_MS = 80_000;
/** A large account's first sync takes the server minutes. */
const FIRST_SYNC_TIMEOUT_MS = 600_000;
/** Events past the limit are skipped as a gap, and a bot never hears of them. Servers default to as few as 10. */
const LIVE_TIMELINE_LIMIT = 50;
/** Proxies refuse long URLs. */
const MAX_INLINE_FILTER = 1000;

/** Makes the `/sync` requests of one run of a client. */
export class Poller {
  readonly #filters = new Map<boolean, string>();

  constructor(
    private readonly http: MatrixHttpApi,
    private readonly user: { userId: string; isGuest: boolean },
    private readonly options: IStartClientOpts,
  ) {}

  /** With `wait`, the server holds the request until there is news. */
  async poll(
    since: string | undefined,
    how: { wait: boolean; presence?: SetPresence; signal: AbortSignal },
  ): Promise<ISyncResponse> {
    const { http, options } = this;
    const isFirst = since === undefined;
    const timeout = how.wait ? (options.pollTimeout ?? 30_000) : 0;
    const query = {
      filter: this.#filters.get(isFirst) ?? (await this.#prepareFilter(isFirst, how.signal)),
      timeout,
      since,
      set_presence: options.disablePresence ? SetPresence.Offline : how.presence,
      use_state_after: true,
      "org.matrix.msc4222.use_state_after": true,
    };
    const localTimeoutMs = isFirst ? FIRST_SYNC_TIMEOUT_MS : timeout + (http.opts.localTimeoutMs ?? GRACE_MS);
    return checkSyncResponse(
      await http.authedRequest("GET", "/sync", query, undefined, {
        abortSignal: how.signal,
        localTimeoutMs,
        endsWithClient: true,
      }),
    );
  }

  async #prepareFilter(isFirst: boolean, abortSignal: AbortSignal): Promise<string> {
    const definition = this.#definition(isFirst);
    let filter = JSON.stringify(definition);
    if (filter.length > MAX_INLINE_FILTER && !this.user.isGuest) {
      const endpoint = path`/user/${this.user.userId}/filter`;
      const reply = await this.http.authedRequest<{ filter_id: string }>("POST", endpoint, undefined, definition, {
        abortSignal,
      });
      filter = requireField(reply, "filter_id", "/filter").filter_id;
    }
    this.#filters.set(isFirst, filter);
    return filter;
  }

  #definition(isFirst: boolean): IFilterDefinition {
    const { filter, initialSyncLimit, includeArchivedRooms, lazyLoadMembers, threadSupport } = this.options;
    const given = filter?.getDefinition() ?? {};
    const ownLimit = given.room?.timeline?.limit;
    const limit = isFirst ? (initialSyncLimit ?? ownLimit ?? 8) : (ownLimit ?? LIVE_TIMELINE_LIMIT);
    const room = {
      ...given.room,
      timeline: { ...(threadSupport && { unread_thread_notifications: true }), ...given.room?.timeline, limit },
      ...(lazyLoadMembers && { state: { ...given.room?.state, lazy_load_members: true } }),
      ...(includeArchivedRooms && { include_leave: true }),
    };
    return { ...given, room };
  }
}
