import type { Filter, PendingEventOrdering, RoomNameState } from "@covey/timeline";
import type { CryptoCallbacks } from "../encryption/crypto-api.js";
import type { IHttpOpts } from "../http/http-api.js";
import type { QueryDict } from "../http/request.js";
import type { Store } from "../store/store.js";
import type { Logger } from "../util/logger.js";

/** Options for `createClient()`. */
export interface ICreateClientOpts extends Omit<IHttpOpts, "extraParams"> {
  userId?: string;
  deviceId?: string;
  /** Where rooms, unsent events and keys are kept. Without one, nothing outlasts the client. */
  store?: Store;
  /** Keep old timelines after a gap, and allow `getEventTimeline()`. */
  timelineSupport?: boolean;
  /** Hold at most this many events of each room in memory. Older ones come back by paging. */
  maxEventsPerRoom?: number;
  /** Added to the query of every request. */
  queryParams?: QueryDict;
  /** The identity server, for invitations by e-mail and for binding addresses. */
  idBaseUrl?: string;
  /** Gives the access token for the identity server. */
  identityServer?: { getAccessToken(): Promise<string | null> };
  /** Words a room's name. Return `null` for the English default. */
  roomNameGenerator?: (roomId: string, state: RoomNameState) => string | null;
  cryptoCallbacks?: CryptoCallbacks;
  /** Do not keep TURN credentials fresh. */
  disableVoip?: boolean;
  /** The default logs nothing. */
  logger?: Logger;
  /** Accepted for matrix-js-sdk's sake. The token always goes in a header. */
  useAuthorizationHeader?: boolean;
}

/** Options for `startClient()`. */
export interface IStartClientOpts {
  /** How many events of each room the first sync asks for. The default is 8. */
  initialSyncLimit?: number;
  /** Also sync the rooms that the user had left before. */
  includeArchivedRooms?: boolean;
  /** Whether local echoes sit in the timeline, which is the default, or in `room.getPendingEvents()`. */
  pendingEventOrdering?: PendingEventOrdering;
  /** How long the server may hold a poll, in milliseconds. The default is 30,000. */
  pollTimeout?: number;
  filter?: Filter;
  /** Sync without marking the user as online. */
  disablePresence?: boolean;
  /** Sync only the members who are speaking. `room.loadMembersIfNeeded()` fetches the rest. */
  lazyLoadMembers?: boolean;
  /** Fetch the `.well-known` file of the user's domain at the start, and again every so many seconds. */
  clientWellKnownPollPeriod?: number;
  /** Put thread replies in `Thread` objects, and not in the room's timeline. */
  threadSupport?: boolean;
}
