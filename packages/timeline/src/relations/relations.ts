import { TypedEventEmitter } from "../emitter.js";
import { EventStatus, RelationType } from "../enums.js";
import { MatrixEventEvent, RelationsEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { RoomClient } from "../room-client.js";
import type { Room } from "../room/room.js";
import { newestEdit } from "./edits.js";

/** The listeners that `Relations` takes. */
export type RelationsEventHandlerMap = Record<RelationsEvent, (event: MatrixEvent) => void>;

/** The events that relate to one event in one way, such as the reactions to a message. */
export class Relations extends TypedEventEmitter<RelationsEvent, RelationsEventHandlerMap> {
  private events: MatrixEvent[] = [];
  declare private target?: MatrixEvent;
  /** Set for a collection that a room keeps up to date. One made by an app listens to its events instead. */
  private room: Room | undefined = undefined;

  constructor(
    readonly relationType: RelationType | string,
    readonly eventType: string,
    _client?: RoomClient | Room,
    readonly altEventTypes?: string[],
  ) {
    super();
  }

  /** Adds an event, if it is of this collection's kind. It leaves again when redacted or cancelled. */
  async addEvent(event: MatrixEvent): Promise<void> {
    if (!this.accepts(event) || this.indexOf(event) >= 0) return;
    event.once(MatrixEventEvent.BeforeRedaction, () => this.drop(event, RelationsEvent.Redaction));
    if (event.isSending()) {
      event.on(MatrixEventEvent.Status, (_, status) => {
        if (status === EventStatus.CANCELLED) this.drop(event, RelationsEvent.Remove);
      });
    }
    this.append(event);
  }

  /** Removes an event. */
  async removeEvent(event: MatrixEvent): Promise<void> {
    this.drop(event, RelationsEvent.Remove);
  }

  /** The events, in the order in which they arrived. */
  getRelations(): MatrixEvent[] {
    return [...this.events];
  }

  /** Reactions by key, the most used first, and one for each sender. Null unless these are annotations. */
  getSortedAnnotationsByKey(): [string, Set<MatrixEvent>][] | null {
    const groups = this.groupAnnotations((event) => event.getRelation()?.key);
    for (const events of groups?.values() ?? []) dropRepeats(events);
    return groups && [...groups].sort(([, a], [, b]) => b.size - a.size);
  }

  /** Reactions by sender. Null unless these are annotations. */
  getAnnotationsBySender(): Record<string, Set<MatrixEvent>> | null {
    const groups = this.groupAnnotations((event) => event.getSender());
    return groups && Object.fromEntries(groups);
  }

  /** The newest valid edit. Null unless these are edits and their target is known. */
  async getLastReplacement(): Promise<MatrixEvent | null> {
    const target = this.target ?? this.room?.findEventById(this.events[0]?.relationEventId ?? "");
    if (this.relationType !== RelationType.Replace || !target) return null;
    await Promise.all(this.events.map((event) => event.getDecryptionPromise()));
    return newestEdit(this.events, target) ?? null;
  }

  /** Names the event that these relate to, so that edits are applied to it. */
  async setTargetEvent(event: MatrixEvent): Promise<void> {
    if (this.target) return;
    this.target = event;
    if (this.events.length > 0) this.applyEdits();
  }

  /** @internal Starts a room's collection from the children that it has so far. */
  fill(children: MatrixEvent[], room: Room | undefined): this {
    this.events = children;
    this.room = room;
    return this;
  }

  /** @internal */
  accepts(event: MatrixEvent): boolean {
    const type = event.getType();
    return (
      event.isRelation(this.relationType) && (type === this.eventType || Boolean(this.altEventTypes?.includes(type)))
    );
  }

  /** @internal */
  append(event: MatrixEvent): void {
    this.events.push(event);
    this.applyEdits();
    this.emit(RelationsEvent.Add, event);
  }

  /** @internal */
  drop(event: MatrixEvent, announcement: RelationsEvent | undefined): void {
    const index = this.indexOf(event);
    if (index < 0) return;
    this.events.splice(index, 1);
    this.applyEdits();
    if (announcement) this.emit(announcement, event);
  }

  private indexOf(event: MatrixEvent): number {
    return this.events.findLastIndex((held) => isSameEvent(held, event));
  }

  private applyEdits(): void {
    if (this.relationType === RelationType.Replace) this.target?.makeReplaced(newestEdit(this.events, this.target));
  }

  private groupAnnotations(keyOf: (event: MatrixEvent) => unknown): Map<string, Set<MatrixEvent>> | null {
    if (this.relationType !== RelationType.Annotation) return null;
    const groups = new Map<string, Set<MatrixEvent>>();
    for (const event of this.events) {
      const key = keyOf(event);
      if (typeof key === "string" && key) groups.set(key, (groups.get(key) ?? new Set<MatrixEvent>()).add(event));
    }
    return groups;
  }
}

/** A server refuses a repeated reaction only from its own users, and only if it can read it. */
function dropRepeats(events: Set<MatrixEvent>): void {
  if (events.size < 2) return;
  const senders = new Set<string | undefined>();
  for (const event of events) {
    if (senders.has(event.getSender())) events.delete(event);
    senders.add(event.getSender());
  }
}

/** @internal Whether two objects stand for one event. */
export function isSameEvent(a: MatrixEvent, b: MatrixEvent): boolean {
  return a === b || (a.getId() !== undefined && a.getId() === b.getId());
}
