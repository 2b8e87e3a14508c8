import { EventType, NotificationCountType, ReceiptType, RelationType } from "../enums.js";
import { RoomEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { asCount, isRecord, recordsIn } from "../json.js";
import { MAIN_ROOM_TIMELINE } from "../receipts/receipt-book.js";
import { threadIdForReceipt } from "../receipts/receipt-thread.js";
import type { EventList, RoomSection, UnreadNotificationCounts } from "../wire.js";
import type { NotificationCount } from "./room-types.js";
import type { Room } from "./room.js";

const { Total, Highlight } = NotificationCountType;

const startsEncryption = (list: EventList | undefined): boolean =>
  recordsIn(list?.events).some((json) => json.type === EventType.RoomEncryption && json.state_key === "");

/** A room's unread counts. The server cannot apply push rules to encrypted events, so those are counted here. */
export class Unread {
  readonly main: NotificationCount = {};
  private byThread: Map<string, NotificationCount> | undefined = undefined;
  /** The last sync's counts by thread, until somebody asks. Every sync repeats them all. */
  private unreadFromSync: Record<string, UnreadNotificationCounts> | undefined = undefined;
  /** Encrypted events from sync that count once they are decrypted. */
  private uncounted: WeakSet<MatrixEvent> | undefined = undefined;

  constructor(private readonly room: Room) {}

  get threads(): Map<string, NotificationCount> | undefined {
    const given = this.unreadFromSync;
    if (!given) return this.byThread;
    this.unreadFromSync = undefined;
    this.byThread = new Map();
    for (const threadId of Object.keys(given)) {
      const counts = given[threadId];
      this.byThread.set(threadId, {
        total: asCount(counts?.notification_count) ?? 0,
        highlight: asCount(counts?.highlight_count) ?? 0,
      });
    }
    return this.byThread;
  }

  get(threadId: string, type: NotificationCountType): number {
    return (threadId === MAIN_ROOM_TIMELINE ? this.main : this.threads?.get(threadId))?.[type] ?? 0;
  }

  sum(type: NotificationCountType): number {
    let sum = this.main[type] ?? 0;
    for (const counts of this.threads?.values() ?? []) sum += counts[type] ?? 0;
    return sum;
  }

  set(threadId: string, type: NotificationCountType, count: number): void {
    const isMain = threadId === MAIN_ROOM_TIMELINE;
    const counts = isMain ? this.main : (this.threads?.get(threadId) ?? {});
    counts[type] = count;
    if (!isMain) (this.byThread ??= new Map()).set(threadId, counts);
    if (!this.room.isHeard(RoomEvent.UnreadNotifications)) return;
    if (isMain) this.room.emit(RoomEvent.UnreadNotifications, counts);
    else this.room.emit(RoomEvent.UnreadNotifications, { ...counts }, threadId);
  }

  /** Zeroes every thread but these. Highlights that were counted here stay, since the server never knew of them. */
  resetThreads(isKept: (threadId: string) => boolean): void {
    const keepsHighlights = this.countsLocally();
    for (const [threadId, counts] of this.threads ?? []) {
      if (isKept(threadId)) continue;
      if (keepsHighlights && counts.highlight) counts.total = 0;
      else this.threads!.delete(threadId);
    }
    this.room.emit(RoomEvent.UnreadNotifications);
  }

  /** A section that has no counts at all says nothing about them. `arriving` are its events, not yet in the state. */
  readSync(section: RoomSection, arriving: (EventList | undefined)[]): void {
    const main = section.unread_notifications;
    const threads = section.unread_thread_notifications ?? section["org.matrix.msc3773.unread_thread_notifications"];
    if (!isRecord(main) && !isRecord(threads)) return;
    const countsLocally = this.countsLocally(arriving.some(startsEncryption));
    if (isRecord(main)) this.take(MAIN_ROOM_TIMELINE, main, countsLocally);
    const named = isRecord(threads) ? threads : {};
    if (!countsLocally && !this.room.isHeard(RoomEvent.UnreadNotifications)) {
      this.byThread = undefined;
      this.unreadFromSync = isRecord(threads) ? threads : undefined;
      return;
    }
    this.resetThreads((threadId) => Object.hasOwn(named, threadId));
    for (const threadId of Object.keys(named)) {
      if (isRecord(named[threadId])) this.take(threadId, named[threadId], countsLocally);
    }
  }

  /** Call for the events of a sync, once they are in the room. */
  expect(events: MatrixEvent[]): void {
    if (!this.countsLocally()) return;
    for (const event of events) {
      if (
        !event.isEncrypted() ||
        event.getSender() === this.room.myUserId ||
        this.room.findEventById(event.getId()!) !== event
      ) {
        continue;
      }
      (this.uncounted ??= new WeakSet()).add(event);
      if (event.getClearContent()) this.decrypted(event);
    }
  }

  decrypted(event: MatrixEvent): void {
    const { room } = this;
    if (event.isDecryptionFailure() || !this.uncounted?.delete(event)) return;
    if (room.hasUserReadEvent(room.myUserId, event.getId()!) || event.isRelation(RelationType.Replace)) return;
    const actions = event.getPushActions();
    const threadId = threadIdForReceipt(event);
    if (actions?.tweaks?.highlight) this.set(threadId, Highlight, this.get(threadId, Highlight) + 1);
    if (actions?.notify) this.set(threadId, Total, this.get(threadId, Total) + 1);
  }

  /** Call when our own read position has moved in these threads. */
  readByUs(threadIds: Iterable<string>, isSynthetic: boolean): void {
    const { room } = this;
    if (!isSynthetic && room.host.isInitialSyncComplete?.()) {
      for (const threadId of threadIds) this.clearIfLastIsOurs(threadId, "real");
    }
    if (!this.countsLocally()) return;
    // A receipt with no thread reaches into all of them.
    for (const threadId of [MAIN_ROOM_TIMELINE, ...(this.threads?.keys() ?? [])]) this.recount(threadId);
  }

  /** Some servers never clear the counts when the newest event is our own. `proof` is the receipt that it must have. */
  clearIfLastIsOurs(threadId: string, proof: "real" | "implied" | "none", userId = this.room.myUserId): void {
    const { room } = this;
    const timeline =
      threadId === MAIN_ROOM_TIMELINE ? room.getLiveTimeline() : room.threads.get(threadId)?.madeSet?.live;
    const last = timeline?.last;
    if (last?.getSender() !== userId || room.host.hasExactUnreadCounts?.(room.roomId)) return;
    const book = room.receipts.find(threadId);
    const receipt = proof === "real" ? book?.furthest(userId, true) : book?.get(userId, ReceiptType.Read, false);
    if (proof !== "none" && receipt?.eventId !== last.getId()) return;
    this.set(threadId, Total, 0);
    this.set(threadId, Highlight, 0);
  }

  /** For a room's first sync. As in matrix-js-sdk, our reaction or edit clears a thread only if its root is not loaded. */
  clearWhereWeSpokeLast(fromCache: boolean): void {
    this.clearIfLastIsOurs(MAIN_ROOM_TIMELINE, fromCache ? "none" : "implied");
    for (const threadId of this.threads?.keys() ?? []) {
      const last = this.room.threads.get(threadId)?.held().at(-1);
      const isProof = last?.isRelation(RelationType.Thread) || !this.room.timelines.main.slotOf(threadId);
      if (isProof) this.clearIfLastIsOurs(threadId, "implied");
    }
  }

  /** Counts what is left after our receipt. If the loaded events do not reach back to it, the counts stand. */
  private recount(threadId: string): void {
    const { room } = this;
    if (!this.get(threadId, Total) && !this.get(threadId, Highlight)) return;
    const events =
      threadId === MAIN_ROOM_TIMELINE ? room.getLiveTimeline().list() : (room.threads.get(threadId)?.held() ?? []);
    const read = events.findLastIndex((event) => room.hasUserReadEvent(room.myUserId, event.getId()!));
    if (read < 0) return;
    const unread = events
      .slice(read + 1)
      .flatMap((event) => (this.uncounted?.has(event) ? [] : (event.getPushActions() ?? [])));
    const counts = {
      [Total]: unread.filter(({ notify }) => notify).length,
      [Highlight]: unread.filter(({ tweaks }) => tweaks?.highlight).length,
    };
    for (const type of [Total, Highlight]) {
      if (counts[type] < this.get(threadId, type)) this.set(threadId, type, counts[type]);
    }
  }

  private countsLocally(isAboutToEncrypt = false): boolean {
    const { room } = this;
    return (isAboutToEncrypt || room.hasEncryptionStateEvent()) && !room.host.hasExactUnreadCounts?.(room.roomId);
  }

  private take(threadId: string, counts: UnreadNotificationCounts, countsLocally: boolean): void {
    const total = asCount(counts.notification_count) ?? 0;
    if (!countsLocally || total === 0) this.set(threadId, Total, total);
    if (!countsLocally || this.get(threadId, Highlight) === 0) {
      this.set(threadId, Highlight, asCount(counts.highlight_count) ?? 0);
    }
  }
}
