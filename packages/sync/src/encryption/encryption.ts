import type { Direction, IContent, IEvent, MatrixEvent } from "@covey/timeline";
import type { ApiRequest } from "../http/request.js";
import type { ISyncResponse } from "../types/sync.js";

export type { ApiRequest };

/** The part of an event that its sender chooses. */
export interface EventPayload {
  type: string;
  content: IContent;
}

/** A way to encrypt rooms. Megolm is one; another is added with `client.addEncryption()`. */
export interface Encryption {
  /**
   * Whether this implementation answers for the room. Added ones are asked before Megolm. A room whose state has
   * `m.room.encryption`, and that nothing covers, refuses sends.
   */
  covers(roomId: string): boolean;

  /** Offers a room that is encrypted on the server and has not been synced yet. Returns whether it is now covered. */
  adopt?(roomId: string, settings: IContent): boolean;

  /**
   * True if the server can read relations and count unread events in covered rooms, as it can with Megolm. Otherwise
   * the client expects no aggregations from the server, and takes the unread counts that `readSync` returns.
   */
  readonly serverSeesRelations?: boolean;

  /**
   * Turns a sync response into the one to apply to rooms, without changing its argument. It is awaited before the
   * response is stored, and for what the store holds at `startClient()`, where a room's state is in `state_after`.
   * The store keeps the wire form only. If this throws, the response is retried like a failed poll.
   */
  readSync?(response: ISyncResponse, context: { fromStore: boolean }): Promise<ISyncResponse>;

  /**
   * Turns a page of a covered room's wire events, in the order served, into the events to show. An emptied page is
   * not the end of history: only the token says so.
   */
  readPage?(roomId: string, events: IEvent[], context: { direction: Direction }): Promise<IEvent[]>;

  /**
   * Middleware around every JSON request to the homeserver, on every attempt. It may answer, rewrite, wait or throw.
   * The request's signal aborts on cancel and on `stopClient()`; no local timeout runs until `next` is called. An
   * error that is not an `HTTPError` or `ConnectionError` fails a send at once.
   */
  intercept?(request: ApiRequest, next: (request: ApiRequest) => Promise<unknown>): Promise<unknown>;

  /** Gives the wire form of an event for a covered room, on every attempt, while its status is `encrypting`. */
  encryptEvent?(event: MatrixEvent, plaintext: EventPayload, signal: AbortSignal): Promise<EventPayload>;

  /** Decrypts an `m.room.encrypted` event in place. A failure is recorded on the event, not thrown. */
  decryptEvent?(event: MatrixEvent): Promise<void>;

  /**
   * Encrypts the text of an unsent event for the store, so that a covered room leaves no plain text on disk. Without
   * this it is stored as it is until the server has it.
   */
  lockDraft?(roomId: string, text: string): string;

  /** Undoes `lockDraft`. An event that nothing can unlock is reported, and stays in the store unsent. */
  unlockDraft?(roomId: string, locked: string): string;

  /** Called by `startClient()`, after the stored rooms are applied and before the first poll. */
  start?(): void;

  /** Called by `stopClient()`. */
  stop?(): void;
}

/** What the client offers to an {@link Encryption}. */
export interface EncryptionHost {
  /** Makes an authenticated request that skips this implementation's own `intercept`. */
  request<T>(request: ApiRequest): Promise<T>;

  /**
   * Applies made-up sections to rooms, in turn with real syncs. They are not stored, do not pass through `readSync`
   * and cause no sync-state event. From inside `readSync`, call it without awaiting it.
   */
  deliver(response: Partial<ISyncResponse>): Promise<void>;

  /**
   * Drops the client's `Room` and emits `deleteRoom`, for a room that was shown before it was known to be covered. The
   * store keeps its wire events, and the next section makes a new one. It may be called from inside `readSync`.
   */
  dropRoom(roomId: string): void;

  /** Takes the implementation off the client. */
  remove(): void;
}
