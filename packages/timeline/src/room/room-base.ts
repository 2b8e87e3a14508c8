import { isHeardAt, type Upstream } from "../emitter.js";
import { NotificationCountType } from "../enums.js";
import { RoomEvent, RoomStateEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { MAIN_ROOM_TIMELINE } from "../receipts/receipt-book.js";
import { ReadReceipt } from "../receipts/read-receipt.js";
import { threadIdForReceipt } from "../receipts/receipt-thread.js";
import type { CachedReceiptStructure, Receipts } from "../receipts/receipts.js";
import type { RegisteredClient, RoomClient } from "../room-client.js";
import type { RoomState } from "../state/room-state.js";
import type { Threads } from "../threads/threads.js";
import type { Naming } from "./naming.js";
import type { RoomEmittedEvents, RoomEventHandlerMap, RoomOptions } from "./room-types.js";
import type { Room } from "./room.js";
import type { Timelines } from "./timelines.js";
import type { Unread } from "./unread.js";

const FOR_THE_CLIENT = new Set<string | undefined>([
  RoomEvent.Name,
  RoomEvent.Redaction,
  RoomEvent.RedactionCancelled,
  RoomEvent.Receipt,
  RoomEvent.Tags,
  RoomEvent.LocalEchoUpdated,
  RoomEvent.AccountData,
  RoomEvent.MyMembership,
  RoomEvent.Timeline,
  RoomEvent.TimelineReset,
  RoomStateEvent.Events,
  RoomStateEvent.Members,
  RoomStateEvent.NewMember,
  RoomStateEvent.Update,
  undefined,
]);

/** The part of `Room` that says whose room it is, and what is unread in it. */
export abstract class RoomBase extends ReadReceipt<RoomEmittedEvents, RoomEventHandlerMap> {
  /** @internal */
  abstract readonly timelines: Timelines;
  /** @internal */
  abstract readonly threads: Threads;
  /** @internal */
  abstract readonly receipts: Receipts;
  /** @internal */
  abstract readonly unread: Unread;
  /** @internal */
  abstract readonly naming: Naming;
  /** @internal */
  readonly host: RoomClient;
  /** @internal */
  readonly options: RoomOptions;

  constructor(
    readonly roomId: string,
    client: RoomClient,
    /** The user whose view of the room this is. */
    public myUserId: string,
    options: RoomOptions,
  ) {
    super();
    this.host = client;
    this.options = options;
  }

  /** The client that the room was made with. */
  get client(): RegisteredClient {
    return this.host as RegisteredClient;
  }

  /** The state after the newest event. */
  get currentState(): RoomState {
    return this.timelines.state;
  }

  /** The state at the start of the live timeline. */
  get oldState(): RoomState {
    return this.timelines.main.live.start.state(this.roomId);
  }

  /** An unread count of the room and all its threads. */
  getUnreadNotificationCount(type = NotificationCountType.Total): number {
    return this.unread.sum(type);
  }

  /** An unread count of the main timeline alone. */
  getRoomUnreadNotificationCount(type = NotificationCountType.Total): number {
    return this.unread.get(MAIN_ROOM_TIMELINE, type);
  }

  /** An unread count of one thread. */
  getThreadUnreadNotificationCount(threadId: string, type = NotificationCountType.Total): number {
    return this.unread.threads?.get(threadId)?.[type] ?? 0;
  }

  /** An unread count of the thread that an event is in, or of the main timeline. */
  getUnreadCountForEventContext(type: NotificationCountType | undefined, event: MatrixEvent): number {
    return this.unread.get(threadIdForReceipt(event), type ?? NotificationCountType.Total);
  }

  /** Whether any thread has something unread. */
  hasThreadUnreadNotification(): boolean {
    return this.threadsAggregateNotificationType !== null;
  }

  /** The most urgent kind of count that any thread has. */
  get threadsAggregateNotificationType(): NotificationCountType | null {
    const counts = [...(this.unread.threads?.values() ?? [])];
    return (
      [NotificationCountType.Highlight, NotificationCountType.Total].find((type) =>
        counts.some((each) => each[type]),
      ) ?? null
    );
  }

  /** Sets an unread count of the main timeline. */
  setUnreadNotificationCount(type: NotificationCountType, count: number): void {
    this.unread.set(MAIN_ROOM_TIMELINE, type, count);
  }

  /** The same as `setUnreadNotificationCount`. */
  setUnread(type: NotificationCountType, count: number): void {
    this.setUnreadNotificationCount(type, count);
  }

  /** Sets an unread count of one thread. */
  setThreadUnreadNotificationCount(threadId: string, type: NotificationCountType, count: number): void {
    this.unread.set(threadId, type, count);
  }

  /** Zeroes the counts of every thread but these. */
  resetThreadUnreadNotificationCountFromSync(exceptThreadIds: string[] = []): void {
    this.unread.resetThreads((threadId) => exceptThreadIds.includes(threadId));
  }

  /** Zeroes the counts of the main timeline, and of each thread, whose newest event the user sent. */
  override fixupNotifications(userId: string): void {
    super.fixupNotifications(userId);
    for (const [threadId, { total }] of this.unread.threads ?? []) {
      if (total) this.threads.get(threadId)?.fixupNotifications(userId);
    }
  }

  /** When we first sent a receipt in a thread, or Infinity. */
  getOldestThreadedReceiptTs(): number {
    return this.receipts.oldestThreadedTs;
  }

  /** The receipts for threads that the room has not met yet, by thread. */
  get cachedThreadReadReceipts(): Map<string, CachedReceiptStructure[]> {
    return this.receipts.waiting();
  }

  /** @internal Whether encryption hides relations and redactions from the server. */
  get isOpaque(): boolean {
    return this.host.hasServerAggregation?.(this.roomId) === false;
  }

  /** @internal */
  protected receiptScope(): [Room, string] {
    return [this as RoomBase as Room, MAIN_ROOM_TIMELINE];
  }

  /** @internal The same as any emitter's. This is asked for every event, and one class alone is quicker to serve. */
  override isHeard(name: RoomEmittedEvents): boolean {
    return this.listenersByName?.has(name) || (FOR_THE_CLIENT.has(name) && isHeardAt(this.host, name));
  }

  protected override upstreamFor(name?: string): Upstream | undefined {
    return FOR_THE_CLIENT.has(name) ? this.host : undefined;
  }
}
