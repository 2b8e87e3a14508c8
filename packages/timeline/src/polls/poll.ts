import { TypedEventEmitter } from "../emitter.js";
import { RelationType } from "../enums.js";
import { PollEvent } from "../event-names.js";
import { reuseOrWrap } from "../event/map-event.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { asString, recordsIn } from "../json.js";
import { Relations } from "../relations/relations.js";
import type { Room } from "../room/room.js";
import { POLL_TYPES, readPollStart, type PollStart } from "./poll-content.js";

/** The listeners that a `Poll` takes. */
export type PollEventHandlerMap = {
  [PollEvent.Update]: (event: MatrixEvent, poll: Poll) => void;
  [PollEvent.Destroy]: (pollId: string) => void;
  [PollEvent.End]: () => void;
  [PollEvent.Responses]: (responses: Relations) => void;
  [PollEvent.UndecryptableRelations]: (count: number) => void;
};

/** A poll and its votes. Votes that are not loaded are fetched on the first `getResponses()`. */
export class Poll extends TypedEventEmitter<keyof PollEventHandlerMap, PollEventHandlerMap> {
  readonly roomId: string;
  private readonly original: PollStart;
  private endEvent: MatrixEvent | undefined = undefined;
  private responses: Relations | undefined = undefined;
  private fetching: Promise<void> | undefined = undefined;
  private isFetching = false;
  private readonly undecryptable = new Set<string | undefined>();

  /** Throws unless the event starts a valid poll. */
  constructor(
    readonly rootEvent: MatrixEvent,
    _client: unknown,
    private readonly room: Room,
  ) {
    super();
    const start = readPollStart(rootEvent.getOriginalContent());
    if (!start || !rootEvent.getId()) {
      throw new Error("Invalid poll start event: it needs an ID, a question and an answer");
    }
    this.original = start;
    this.roomId = room.roomId;
    for (const child of room.relations.getAllChildEventsForEvent(this.pollId)) this.take(child);
  }

  /** The question and the answers, as last edited. */
  get pollEvent(): PollStart {
    return (this.rootEvent.replacingEvent() && readPollStart(this.rootEvent.getContent())) ?? this.original;
  }

  /** The ID of the event that started the poll. */
  get pollId(): string {
    return this.rootEvent.getId()!;
  }

  /** The ID of the earliest end event from the poll's sender or a moderator. */
  get endEventId(): string | undefined {
    return this.endEvent?.getId();
  }

  /** Whether the poll has ended. */
  get isEnded(): boolean {
    return this.endEvent !== undefined;
  }

  /** Whether votes are being fetched. */
  get isFetchingResponses(): boolean {
    return this.isFetching;
  }

  /** How many events that may be votes could not be decrypted. */
  get undecryptableRelationsCount(): number {
    return this.undecryptable.size;
  }

  /** Every vote from before the poll's end. The collection stays up to date. */
  async getResponses(): Promise<Relations> {
    if (!this.responses) {
      this.responses = new Relations(
        RelationType.Reference,
        POLL_TYPES.response[0],
        undefined,
        POLL_TYPES.response.slice(1),
      );
      for (const child of this.room.relations.getAllChildEventsForEvent(this.pollId)) this.take(child);
    }
    await (this.fetching ??= this.fetchAll().catch((error: unknown) => {
      this.fetching = undefined;
      throw error;
    }));
    return this.responses;
  }

  /** Takes in a vote or an end event. */
  onNewRelation(event: MatrixEvent): void {
    if (this.take(event) && this.responses) this.emit(PollEvent.Responses, this.responses);
  }

  /** Returns whether the votes may have changed. */
  private take(event: MatrixEvent): boolean {
    if (!event.isRelation(RelationType.Reference) || event.isRedacted()) return false;
    this.countUndecryptable(event);
    if (POLL_TYPES.end.includes(event.getType())) return this.end(event);
    if (!this.responses?.accepts(event) || event.getTs() > (this.endEvent?.getTs() ?? Infinity)) return false;
    void this.responses.addEvent(event);
    return true;
  }

  private end(event: MatrixEvent): boolean {
    const sender = event.getSender() ?? "";
    const mayEnd =
      sender === this.rootEvent.getSender() || this.room.currentState.maySendRedactionForEvent(this.rootEvent, sender);
    if (!mayEnd || (this.endEvent && this.endEvent.getTs() <= event.getTs())) return false;
    this.endEvent = event;
    for (const vote of this.responses?.getRelations() ?? []) {
      if (vote.getTs() > event.getTs()) void this.responses?.removeEvent(vote);
    }
    this.emit(PollEvent.End);
    return true;
  }

  private countUndecryptable(event: MatrixEvent): void {
    const before = this.undecryptable.size;
    if (event.isDecryptionFailure()) this.undecryptable.add(event.getId());
    else this.undecryptable.delete(event.getId());
    if (this.undecryptable.size !== before) this.emit(PollEvent.UndecryptableRelations, this.undecryptable.size);
  }

  private async fetchAll(): Promise<void> {
    const { room } = this;
    const { host, roomId } = room;
    if (!host.fetchRelations || room.isOpaque) return;
    this.isFetching = true;
    try {
      const seen = new Set<string | undefined>();
      for (let from: string | undefined; !seen.has(from);) {
        seen.add(from);
        const page = await host.fetchRelations(roomId, this.pollId, RelationType.Reference, null, from ? { from } : {});
        const events = recordsIn(page.chunk).map((json) => reuseOrWrap(json, room));
        // As strays, a later redaction or key still finds them.
        for (const event of events) if (!room.findAnywhere(event.getId()!)) room.relations.aggregateStray(event);
        await Promise.all(events.map((event) => event.getDecryptionPromise()));
        for (const event of events) this.take(room.findAnywhere(event.getId()!) ?? event);
        from = asString(page.next_batch) || undefined;
        this.isFetching = !seen.has(from);
        this.emit(PollEvent.Responses, this.responses!);
      }
    } finally {
      this.isFetching = false;
    }
  }
}
