import { ReEmitter, type Room, TypedEventEmitter, type User } from "@covey/timeline";
import { HttpApiEvent, type IRequestOpts, MatrixHttpApi } from "../http/http-api.js";
import type { QueryDict } from "../http/request.js";
import { cleanToken } from "../http/tokens.js";
import { DefaultStore } from "../store/memory.js";
import { Store } from "../store/store.js";
import { asError } from "../util/async.js";
import { randomString } from "../util/bytes.js";
import { type Logger, SILENT } from "../util/logger.js";
import { ClientEvent, type ClientEventHandlerMap, type EmittedEvents } from "./events.js";
import type { ICreateClientOpts } from "./options.js";
import type { ClientParts } from "./parts.js";

function checkStore(store: Store): Store {
  if (store instanceof Store) return store;
  throw new TypeError("store must be Covey's MemoryStore, SqliteStore or IndexedDBStore");
}

/**
 * Who a client is and what it holds. Each class from here to `MatrixClient` adds the methods for one part of the
 * client-server API.
 */
export abstract class ClientBase extends TypedEventEmitter<EmittedEvents, ClientEventHandlerMap> {
  /** For endpoints that have no method of their own. */
  readonly http: MatrixHttpApi;
  readonly logger: Logger;
  /** Repeats another emitter's events on this client. */
  readonly reEmitter: ReEmitter = new ReEmitter(this);
  readonly timelineSupport: boolean;
  credentials: { userId: string | null };
  deviceId: string | null;
  /** True between `startClient()` and `stopClient()`. */
  clientRunning = false;
  /** @internal */
  protected abstract readonly parts: ClientParts;
  #store: Store;
  #isGuest = false;
  readonly #txnPrefix = randomString(12);
  #txnCount = 0;

  constructor(options: ICreateClientOpts) {
    super();
    const { baseUrl, fetchFn, localTimeoutMs, accessToken, refreshToken, onTokenRefresh, tokenRefreshFunction } =
      options;
    const tokens = { accessToken, refreshToken, onTokenRefresh, tokenRefreshFunction };
    this.logger = options.logger ?? SILENT;
    this.http = new MatrixHttpApi(
      { baseUrl, fetchFn, localTimeoutMs, extraParams: options.queryParams, ...tokens },
      {
        logger: this.logger,
        loggedOut: (error) => this.emit(HttpApiEvent.SessionLoggedOut, error),
        noConsent: (error) => this.emit(HttpApiEvent.NoConsent, error.message, error.data.consent_uri),
        report: this.report,
      },
    );
    this.credentials = { userId: options.userId?.trim() || null };
    this.deviceId = options.deviceId?.trim() || null;
    this.timelineSupport = options.timelineSupport ?? false;
    this.#store = checkStore(options.store ?? new DefaultStore());
  }

  /** Where rooms, unsent events and keys are kept. It can be replaced until the client is first started. */
  get store(): Store {
    return this.#store;
  }

  set store(store: Store) {
    if (this.clientRunning || this.parts.loop.hasRooms)
      throw new Error("The store cannot be replaced after startClient()");
    this.#store = checkStore(store);
  }

  /** The homeserver's URL, with no trailing slash. */
  get baseUrl(): string {
    return this.http.opts.baseUrl;
  }

  /** The same as `baseUrl`. */
  getHomeserverUrl(): string {
    return this.baseUrl;
  }

  /** The user's Matrix ID, or `null` before logging in. */
  getUserId(): string | null {
    return this.credentials.userId;
  }

  /** The user's Matrix ID. Throws before logging in. */
  getSafeUserId(): string {
    const { userId } = this.credentials;
    if (!userId) throw new Error("This needs a logged-in user: give createClient() a userId, or call login()");
    return userId;
  }

  /** The part of the user's ID after the first colon. */
  getDomain(): string | null {
    return this.getUserId()?.replace(/^[^:]*:/, "") ?? null;
  }

  /** The part of the user's ID between `@` and the first colon. */
  getUserIdLocalpart(): string | null {
    return this.getUserId()?.split(":")[0].slice(1) ?? null;
  }

  /** The ID of this login's device. */
  getDeviceId(): string | null {
    return this.deviceId;
  }

  /** The access token in use, which changes when it is renewed. */
  getAccessToken(): string | null {
    return this.http.opts.accessToken ?? null;
  }

  /** The refresh token in use. */
  getRefreshToken(): string | null {
    return this.http.opts.refreshToken ?? null;
  }

  /** Replaces the access token. A client that was logged out starts syncing again. */
  setAccessToken(token: string): void {
    this.http.opts.accessToken = cleanToken(token);
    this.retryImmediately();
  }

  /** Whether there is an access token. It may no longer be valid. */
  isLoggedIn(): boolean {
    return this.http.opts.accessToken !== undefined;
  }

  /** Whether `setGuest(true)` was called. */
  isGuest(): boolean {
    return this.#isGuest;
  }

  /** Marks the account as a guest's, which sends no receipts or typing notices. */
  setGuest(isGuest: boolean): void {
    this.#isGuest = isGuest;
  }

  /** A transaction ID that no other client or run will make. */
  makeTxnId(): string {
    return `m${this.#txnPrefix}.${this.#txnCount++}`;
  }

  /** Cuts short the waits before the next sync and the next sends. Returns whether the sync was waiting. */
  retryImmediately(): boolean {
    this.parts.queue.retryNow();
    return this.parts.loop.retryNow();
  }

  /** A room that the client has synced. */
  getRoom(roomId: string | undefined): Room | null {
    return this.parts.account.rooms.get(roomId!) ?? null;
  }

  /** Every room that the client has synced, whatever the user's membership. */
  getRooms(): Room[] {
    return [...this.parts.account.rooms.values()];
  }

  /** The rooms, without those that an upgrade has replaced by another of them. */
  getVisibleRooms(dynamicPredecessors = false): Room[] {
    const rooms = this.getRooms();
    const replaced = new Set(rooms.map((room) => room.findPredecessor(dynamicPredecessors)?.roomId));
    return rooms.filter(
      (room) => !(replaced.has(room.roomId) && room.currentState.getStateEvents("m.room.tombstone", "")),
    );
  }

  /** A user who shares a room with ours, or whose presence has been heard of. */
  getUser(userId: string): User | null {
    return this.parts.account.users.get(userId);
  }

  /** Every user that `getUser()` knows. */
  getUsers(): User[] {
    return this.parts.account.users.all();
  }

  /** Logs a failure that has no caller to throw to, and emits it as `sync.unexpectedError`. @internal */
  readonly report = (error: unknown): void => {
    this.logger.error(error);
    this.emit(ClientEvent.SyncUnexpectedError, asError(error));
  };

  /** @internal */
  protected override onListenerError(error: unknown, name: string): void {
    if (name === ClientEvent.SyncUnexpectedError) this.logger.error(error);
    else this.report(error);
  }

  /** @internal */
  protected get<T>(path: string, query?: QueryDict, options?: IRequestOpts): Promise<T> {
    return this.http.authedRequest("GET", path, query, undefined, options);
  }

  /** @internal */
  protected post<T>(path: string, body: object = {}, query?: QueryDict): Promise<T> {
    return this.http.authedRequest("POST", path, query, body);
  }

  /** @internal */
  protected put<T>(path: string, body: object, options?: IRequestOpts): Promise<T> {
    return this.http.authedRequest("PUT", path, undefined, body, options);
  }

  /** @internal */
  protected delete<T>(path: string, body?: object): Promise<T> {
    return this.http.authedRequest("DELETE", path, undefined, body);
  }
}
