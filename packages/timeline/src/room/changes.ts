import { RelationType } from "../enums.js";
import { MatrixEventEvent, PollEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { POLL_TYPES, readPollStart } from "../polls/poll-content.js";
import { Poll } from "../polls/poll.js";
import type { Room } from "./room.js";

const [UNSTABLE_POLL_START, POLL_START] = POLL_TYPES.start;

/** Tells the parts of a room what has happened to one of its events, so that an event needs no listeners for it. */
export class Changes {
  constructor(private readonly room: Room) {}

  /** Something that a UI shows about the event is different. */
  updated(event: MatrixEvent): void {
    this.room.timelines.main.feed?.updated(event);
  }

  /** The room has taken the event in, from sync or from a page. */
  arrived(event: MatrixEvent): void {
    const { room } = this;
    room.redactions.applyWaiting(event);
    const type = event.getType();
    if (type === UNSTABLE_POLL_START || type === POLL_START) this.startPoll(event);
    else room.madePolls?.get(event.relationEventId!)?.onNewRelation(event);
  }

  decrypted(event: MatrixEvent): void {
    const { room } = this;
    const target = event.isRelation(RelationType.Replace) ? room.findAnywhere(event.relationEventId!) : undefined;
    if (target?.replacingEvent() === event) {
      // A bundled edit, which could not be checked or shown until now.
      room.relations.reviewEdits(target);
      this.updated(target);
      if (target.replacingEvent() === event) target.emit(MatrixEventEvent.Replaced, target);
    }
    if (room.findAnywhere(event.getId()!) !== event) return;
    room.relations.aggregateChildEvent(event);
    if (event.replacingEvent()) room.relations.reviewEdits(event);
    room.unread.decrypted(event);
    this.arrived(event);
    this.updated(event);
  }

  redacted(event: MatrixEvent, wasReply: boolean): void {
    const { room } = this;
    this.updated(event);
    this.endPoll(event);
    room.redactions.moveOutOfThread(event, wasReply);
  }

  /** A timeline has let go of these events. Those that the room still holds elsewhere stay as they are. */
  released(events: MatrixEvent[]): void {
    const { room } = this;
    for (const event of events) {
      if (event.status !== null || room.findEventById(event.getId()!) === event) continue;
      room.relations.forget(event);
      room.redactions.forget(event);
      room.madePolls?.delete(event.getId()!);
    }
  }

  private startPoll(event: MatrixEvent): void {
    const { room } = this;
    const id = event.getId();
    if (
      !id ||
      room.polls.has(id) ||
      event.isRelation(RelationType.Replace) ||
      !readPollStart(event.getOriginalContent())
    ) {
      return;
    }
    const poll = new Poll(event, room.host, room);
    room.polls.set(id, poll);
    room.emit(PollEvent.New, poll);
  }

  private endPoll(event: MatrixEvent): void {
    const poll = this.room.madePolls?.get(event.getId()!);
    if (!poll) return;
    this.room.polls.delete(poll.pollId);
    poll.emit(PollEvent.Destroy, poll.pollId);
  }
}
