// A first sync can start thousands of threads, and few are ever opened. So a thread's older replies are fetched when
// its timeline is first read, and a summary that may have gone stale is fetched again when the count is next read.
import { Direction, RelationType } from "../enums.js";
import { reuseOrWrap } from "../event/map-event.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { asString, recordsIn } from "../json.js";
import { indexByTime } from "../timeline/joining.js";
import { fetchEvent, isRefusal } from "./fetch-event.js";
import { Batch, MAIN, placeOf } from "./placement.js";
import type { Thread } from "./thread.js";

const PAGE_SIZE = 30;
/** Stands for "from the newest reply" where a token is wanted, so that apps see that there is more to page. */
export const FROM_NEWEST = "covey-thread-start";
/** An epoch that no room has. */
export const NEVER = -1;

/** What a thread has yet to learn from the server. */
export class ThreadHistory {
  /** Whether the timeline holds every event of the thread. */
  isComplete = false;
  hasFirstPage = false;
  /** The room's `threads.epoch` when the summary was last known to be right. */
  checkedAt: number;
  private isRefreshing = false;
  private hasAsked = false;

  constructor(private readonly thread: Thread) {
    this.checkedAt = thread.room.threads.epoch;
  }

  /** Call when the timeline has lost events. */
  restart(): void {
    this.isComplete = this.hasFirstPage = this.hasAsked = false;
  }

  refreshIfStale(): void {
    if (!this.isComplete && this.checkedAt !== this.thread.room.threads.epoch) void this.refresh();
  }

  /** Fetches the root, and with it the server's summary. */
  async refresh(): Promise<void> {
    const { thread } = this;
    const { room } = thread;
    if (this.isRefreshing || !room.threads.asksServer || thread.id.startsWith("~")) return;
    this.checkedAt = room.threads.epoch;
    this.isRefreshing = true;
    const json = await fetchEvent(room, thread.id);
    this.isRefreshing = false;
    if (json === undefined) this.checkedAt = NEVER;
    if (!json || room.threads.get(thread.id) !== thread) return;
    thread.takeRoot(reuseOrWrap(json, room));
    thread.announceUpdate();
  }

  loadIfNeeded(): void {
    const { thread } = this;
    if (this.hasAsked || this.hasFirstPage || this.isComplete || !thread.room.threads.asksServer) return;
    this.hasAsked = true;
    this.refreshIfStale();
    // Nobody awaits this. After a failure the next read tries again, and paging reports it.
    this.page().catch((error: unknown) => (this.hasAsked = isRefusal(error)));
  }

  /** Resolves to whether there may be more. */
  page(limit = PAGE_SIZE): Promise<boolean> {
    const timeline = this.thread.set.live;
    const from = timeline.start.token;
    if (from === null || !this.thread.room.threads.asksServer) return Promise.resolve(false);
    const requests = timeline.paginationRequests;
    return (requests.b ??= this.fetchPage(from, limit).finally(() => (requests.b = null)));
  }

  private async fetchPage(from: string, limit: number): Promise<boolean> {
    const { thread } = this;
    const { room, set } = thread;
    const timeline = set.live;
    const recurse = room.host.supportsRecursiveRelations?.() ?? false;
    const query = {
      dir: Direction.Backward,
      limit,
      ...(from !== FROM_NEWEST && { from }),
      ...(recurse && { recurse }),
    };
    const page = await room.host.fetchRelations!(
      room.roomId,
      thread.id,
      recurse ? null : RelationType.Thread,
      null,
      query,
    );
    if (room.threads.get(thread.id) !== thread) return false;
    // A gap has emptied the timeline, so paging starts again.
    if (timeline !== set.live) return true;

    this.merge(
      recordsIn(page.chunk).map((json) => reuseOrWrap(json, room)),
      from === FROM_NEWEST,
    );
    const next = asString(page.next_batch) || null;
    timeline.start.token = next === from ? null : next;
    this.hasFirstPage = true;
    if (timeline.start.token === null) thread.complete(true);
    thread.announceUpdate();
    return !this.isComplete;
  }

  /** The page is newest first, and may overlap what sync has delivered. */
  private merge(events: MatrixEvent[], isFirstPage: boolean): void {
    const { thread } = this;
    const { room, set } = thread;
    const batch = new Batch(events);
    let index = isFirstPage ? undefined : 0;
    for (const event of events) {
      const known = set.findEventById(event.getId()!);
      if (known) index = thread.held().indexOf(known);
      else if (room.timelines.main.slotOf(event.getId()) || event.getId() === undefined || event.isRedacted()) continue;
      else if (event.threadRootId !== thread.id && placeOf(room, event, batch) === MAIN)
        room.relations.aggregateStray(event);
      else thread.insertOld(event, (index ??= indexByTime(thread.held(), event)));
    }
  }
}
