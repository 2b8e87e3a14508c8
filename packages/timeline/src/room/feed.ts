import { requireFunction } from "../emitter.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { Room } from "./room.js";

/** One change to a room's list of events. Each index holds once the changes before it in the batch are applied. */
export type TimelineChange =
  | { type: "insert"; index: number; events: MatrixEvent[] }
  | { type: "update"; index: number; event: MatrixEvent }
  | { type: "remove"; index: number; count: number }
  | { type: "reset"; events: readonly MatrixEvent[] };

/** Receives a batch of changes. */
export type TimelineListener = (changes: readonly TimelineChange[]) => void;

/** Gathers the changes to the live timeline and the unsent events, and hands them over in batches. */
export class Feed {
  /** How many syncs are waiting for the network part-way through. */
  private holds = 0;
  private readonly listeners = new Set<{ listener: TimelineListener }>();
  private changes: TimelineChange[] = [];
  /** Inserts at index 0 come newest first, and are turned round once. */
  private prepending: MatrixEvent[] | undefined = undefined;
  private readonly touched = new Set<MatrixEvent>();
  private readonly fresh = new Set<MatrixEvent>();
  private isReset = false;
  private isScheduled = false;
  private snapshot: readonly MatrixEvent[] | undefined = undefined;

  constructor(
    private readonly room: Room,
    private readonly report: (error: unknown) => void,
  ) {}

  readonly subscribe = (listener: TimelineListener): (() => void) => {
    requireFunction(listener);
    this.getSnapshot();
    const subscription = { listener };
    this.listeners.add(subscription);
    return () => void this.listeners.delete(subscription);
  };

  /** While anybody listens it is the list as of the last batch, so that the next batch applies to it. */
  readonly getSnapshot = (): readonly MatrixEvent[] => (this.snapshot ??= this.currentList());

  inserted(index: number, event: MatrixEvent): void {
    if (!this.isRecording()) return;
    this.fresh.add(event);
    if (index === 0) return void (this.prepending ??= []).push(event);
    this.closePrepending();
    const last = this.changes.at(-1);
    if (last?.type === "insert" && last.index + last.events.length === index) last.events.push(event);
    else this.changes.push({ type: "insert", index, events: [event] });
  }

  removed(index: number, count: number): void {
    if (count === 0 || !this.isRecording()) return;
    this.closePrepending();
    this.changes.push({ type: "remove", index, count });
  }

  updated(event: MatrixEvent): void {
    if (this.isRecording()) this.touched.add(event);
  }

  reset(): void {
    if (this.isRecording()) this.isReset = true;
  }

  /** Keeps the batch open until the returned function is called. */
  hold(): () => void {
    this.holds++;
    return () => {
      this.holds--;
      this.schedule();
    };
  }

  private isRecording(): boolean {
    if (this.listeners.size === 0 && !this.isScheduled) {
      this.snapshot = undefined;
      return false;
    }
    this.schedule();
    return !this.isReset;
  }

  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    queueMicrotask(() => {
      this.isScheduled = false;
      if (this.holds === 0) this.flush();
    });
  }

  private closePrepending(): void {
    if (this.prepending) this.changes.push({ type: "insert", index: 0, events: this.prepending.reverse() });
    this.prepending = undefined;
  }

  private currentList(): MatrixEvent[] {
    return this.room
      .getLiveTimeline()
      .list()
      .concat(this.room.pending.detached ?? []);
  }

  private flush(): void {
    this.closePrepending();
    const events = this.currentList();
    const changes: TimelineChange[] = this.isReset ? [{ type: "reset", events }] : this.changes;
    for (const event of this.isReset ? [] : this.touched) {
      const index = this.fresh.has(event) ? -1 : events.lastIndexOf(event);
      if (index >= 0) changes.push({ type: "update", index, event });
    }
    this.changes = [];
    this.isReset = false;
    this.touched.clear();
    this.fresh.clear();
    if (changes.length === 0) return;
    this.snapshot = events;
    for (const subscription of [...this.listeners]) {
      try {
        if (this.listeners.has(subscription)) subscription.listener(changes);
      } catch (error) {
        this.report(error);
      }
    }
  }
}
