import { EventStatus, RelationType, type EventType } from "../enums.js";
import { MatrixEventEvent, RelationsEvent } from "../event-names.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import type { RoomClient } from "../room-client.js";
import type { Room } from "../room/room.js";
import type { EventTimelineSet } from "../timeline/event-timeline-set.js";
import { Children } from "./children.js";
import { isNewerEdit, isUnreadable, isValidEdit, newestEdit } from "./edits.js";
import { isSameEvent, Relations } from "./relations.js";
import { applyVisibility } from "./visibility.js";

const ANNOUNCEMENTS = { redacted: RelationsEvent.Redaction, removed: RelationsEvent.Remove, trimmed: undefined };

/**
 * A room's relations, by the ID of their target. Either side may come first, so a child is filed whether or not its
 * target is known, and edits and visibility changes are applied when the second of the two arrives.
 */
export class RelationsContainer {
  private readonly byTarget = new Map<string, Children>();
  /** Children that are in no timeline, by their own ID, so that a redaction still finds them. */
  private strays: Map<string, MatrixEvent> | undefined = undefined;
  /** The targets of bundled edits, by the edit's ID, for the same reason. */
  private bundled: Map<string | undefined, MatrixEvent> | undefined = undefined;

  constructor(
    private readonly client?: RoomClient,
    private readonly room?: Room,
  ) {}

  /** The events of one type that relate to an event in one way. The collection stays up to date. */
  getChildEventsForEvent(
    eventId: string,
    relationType: RelationType | string,
    eventType: EventType | string,
  ): Relations | undefined {
    const children = this.byTarget.get(eventId);
    if (!children) return undefined;
    const made = children.views?.find((view) => view.relationType === relationType && view.eventType === eventType);
    if (made) return made;
    const matching = children.events.filter((child) => child.isRelation(relationType) && child.getType() === eventType);
    if (matching.length === 0) return undefined;
    // `slice` and `concat` make arrays with no spare capacity.
    const view = new Relations(relationType, eventType, this.client).fill(matching.slice(), this.room);
    children.views = children.views?.concat(view) ?? [view];
    return view;
  }

  /** Every event that relates to an event. */
  getAllChildEventsForEvent(parentEventId: string): MatrixEvent[] {
    return [...(this.byTarget.get(parentEventId)?.events ?? [])];
  }

  /** Applies to an event the edits and visibility changes that came before it. */
  aggregateParentEvent(event: MatrixEvent): void {
    const bundledEdit = event.replacingEvent();
    if (bundledEdit && !this.room?.findEventById(bundledEdit.getId()!)) {
      (this.bundled ??= new Map()).set(bundledEdit.getId(), event);
    }
    const children = this.byTarget.get(event.getId()!);
    if (!children) return;
    const edit = newestEdit(children.events, event);
    if (edit) this.offerEdit(event, edit);
    if (this.room) applyVisibility(event, children.events, this.room.currentState);
  }

  /** Files an event under its target. An encrypted one waits until it is decrypted. */
  aggregateChildEvent(event: MatrixEvent, timelineSet?: EventTimelineSet): void {
    const relation = event.getRelation();
    if (!relation || event.isRedacted() || event.status === EventStatus.CANCELLED) return;
    if (isUnreadable(event)) {
      if (!event.room) event.once(MatrixEventEvent.Decrypted, () => this.aggregateChildEvent(event, timelineSet));
      return;
    }
    const targetId = relation.event_id!;
    const children = this.byTarget.get(targetId);
    if (!children) this.byTarget.set(targetId, new Children(event));
    else if (!children.add(event)) return;

    const target = this.findTarget(targetId, timelineSet);
    if (target) this.applyChild(target, event, relation.rel_type!);
    if (children?.views) for (const view of children.views) if (view.accepts(event)) view.append(event);
  }

  /** @internal Files a child that no timeline will hold. */
  aggregateStray(event: MatrixEvent): void {
    const id = event.getId();
    if (id === undefined || this.strays?.has(id)) return;
    (this.strays ??= new Map()).set(id, event);
    this.room?.retention?.track(event);
    this.aggregateChildEvent(event);
  }

  /** @internal */
  findStray(eventId: string): MatrixEvent | undefined {
    return this.strays?.get(eventId);
  }

  /** @internal */
  forgetStrays(): void {
    for (const event of this.strays?.values() ?? []) this.forget(event);
  }

  /** @internal */
  newestChildOf(eventId: string): MatrixEvent | undefined {
    return this.byTarget.get(eventId)?.events.at(-1);
  }

  /** @internal Stops showing a bundled edit that has been redacted. */
  withdrawBundledEdit(editId: string): void {
    const target = this.bundled?.get(editId);
    const showing = target?.replacingEvent();
    this.bundled?.delete(editId);
    if (target && showing?.getId() === editId) this.reviewEdits(target, showing);
  }

  /** @internal Shows an edit if it is newer than the one showing. */
  offerEdit(target: MatrixEvent, edit: MatrixEvent): void {
    const showing = target.replacingEvent();
    // The timeline's own copy takes over from a bundled one, since that is the copy a redaction will find.
    if (showing && isSameEvent(showing, edit)) {
      if (this.room?.findEventById(showing.getId()!) !== showing) target.withExtras().replacement = edit;
    } else if (isNewerEdit(edit, showing)) target.makeReplaced(edit);
  }

  /** @internal Chooses afresh which edit shows, leaving one out if it is given. */
  reviewEdits(target: MatrixEvent, without?: MatrixEvent): void {
    const showing = target.replacingEvent();
    const stands = showing && !(without && isSameEvent(showing, without)) && isValidEdit(showing, target, true);
    const newest = newestEdit(this.byTarget.get(target.getId()!)?.events ?? [], target);
    target.makeReplaced(stands && !(newest && isNewerEdit(newest, showing)) ? showing : newest);
  }

  /** @internal Takes a child away, and with it what it did to its target. */
  withdraw(event: MatrixEvent, reason: keyof typeof ANNOUNCEMENTS): void {
    const relation = event.getRelation();
    if (reason !== "redacted") this.strays?.delete(event.getId()!);
    if (!relation) return;
    const targetId = relation.event_id!;
    const children = this.byTarget.get(targetId);
    if (children?.remove(event)) {
      for (const view of children.views ?? []) view.drop(event, ANNOUNCEMENTS[reason]);
      // An emptied collection that an app holds has to hear of the next child.
      if (children.events.length === 0 && (!children.views || reason === "trimmed")) this.byTarget.delete(targetId);
    }
    const target = reason === "trimmed" ? undefined : this.findTarget(targetId);
    if (!target) return;
    if (relation.rel_type === RelationType.Replace) this.reviewEdits(target, event);
    if (this.room && event.isVisibilityEvent()) applyVisibility(target, children?.events ?? [], this.room.currentState);
    this.room?.changes.updated(target);
  }

  /** @internal Lets go of an event that the room no longer holds. */
  forget(event: MatrixEvent): void {
    this.withdraw(event, "trimmed");
    this.room?.retention?.untrack(event);
    const id = event.getId()!;
    this.strays?.delete(id);
    this.bundled?.delete(event.getServerAggregatedRelation<MatrixEvent["event"]>(RelationType.Replace)?.event_id);
    if (this.byTarget.get(id)?.events.length === 0) this.byTarget.delete(id);
  }

  /** @internal Moves the children of a local echo to its real ID. */
  retarget(oldId: string, newId: string): void {
    const children = this.byTarget.get(oldId);
    if (!children) return;
    const early = this.getAllChildEventsForEvent(newId);
    this.byTarget.delete(oldId);
    this.byTarget.set(newId, children);
    for (const child of early) this.aggregateChildEvent(child);
  }

  private findTarget(eventId: string, timelineSet?: EventTimelineSet): MatrixEvent | undefined {
    return this.room?.findAnywhere(eventId) ?? timelineSet?.findEventById(eventId);
  }

  private applyChild(target: MatrixEvent, child: MatrixEvent, relationType: string): void {
    if (relationType === RelationType.Replace && isValidEdit(child, target)) this.offerEdit(target, child);
    const siblings = this.byTarget.get(target.getId()!)?.events ?? [];
    if (this.room && child.isVisibilityEvent()) applyVisibility(target, siblings, this.room.currentState);
    this.room?.changes.updated(target);
    if (target.listenerCount(MatrixEventEvent.RelationsCreated) === 0) return;
    const isFirstOfKind = !siblings.some(
      (other) => other !== child && other.isRelation(relationType) && other.getType() === child.getType(),
    );
    if (isFirstOfKind) target.emit(MatrixEventEvent.RelationsCreated, relationType, child.getType());
  }
}
