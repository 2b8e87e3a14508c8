import type { MatrixEvent } from "../event/matrix-event.js";
import { RoomState } from "../state/room-state.js";
import type { StateSnapshot } from "../state/state-table.js";
import type { EventTimeline } from "./event-timeline.js";

/** One end of a timeline. Its state is only a bookmark until somebody reads it. */
export class TimelineEnd {
  neighbour: EventTimeline | null = null;
  made: RoomState | undefined = undefined;
  private bookmark: StateSnapshot | undefined = undefined;
  /** What has been stored on top of the bookmark. */
  private additions: MatrixEvent[] | undefined = undefined;
  private ownToken: string | null = null;

  /** Apps also read and write the token as `state.paginationToken`, so it lives there once there is a state. */
  get token(): string | null {
    return this.made ? this.made.paginationToken : this.ownToken;
  }

  set token(token: string | null) {
    if (this.made) this.made.paginationToken = token;
    else this.ownToken = token;
  }

  state(roomId: string): RoomState {
    if (this.made) return this.made;
    const state = RoomState.fromSnapshot(roomId, this.bookmark);
    if (this.additions) state.setStateEvents(this.additions);
    this.adopt(state);
    return state;
  }

  adopt(state: RoomState): void {
    state.paginationToken = this.token;
    this.made = state;
    this.bookmark = this.additions = undefined;
  }

  /** Stands for `state` as it is now, whatever happens to it later. */
  mark(state: RoomState): void {
    this.ownToken = this.token;
    this.made = this.additions = undefined;
    this.bookmark = state.table.snapshot();
  }

  store(events: MatrixEvent[]): void {
    if (this.made) this.made.setStateEvents(events);
    else for (const event of events) (this.additions ??= []).push(event);
  }
}
