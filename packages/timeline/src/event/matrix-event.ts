import { EventStatus, EventType, RelationType } from "../enums.js";
import { MatrixEventEvent } from "../event-names.js";
import { asString, isRecord } from "../json.js";
import type { Room } from "../room/room.js";
import type { RoomMember } from "../state/room-member.js";
import type { RoomState } from "../state/room-state.js";
import type { SentinelSource } from "../state/sentinel.js";
import type { Thread } from "../threads/thread.js";
import type { IActionsObject, IContent, IEvent, PushDetails, Unchecked } from "../wire.js";
import { EncryptableEvent } from "./encryptable-event.js";
import type { IVisibilityChange, MessageVisibility } from "./event-types.js";
import { redactedCopy } from "./redaction-rules.js";
import { isDeepEqual } from "./deep-equal.js";

/** @internal The stable and unstable types of a moderator's visibility change. */
export const VISIBILITY_TYPES: readonly string[] = ["m.visibility", "org.matrix.msc3531.visibility"];
const VISIBLE: MessageVisibility = Object.freeze({ visible: true });

const memberOf = (source: SentinelSource | null | undefined): RoomMember | null =>
  source && "toMember" in source ? source.toMember() : (source ?? null);

const isKnownMember = (source: SentinelSource | null | undefined): boolean =>
  Boolean(source && ("toMember" in source ? source.memberEvent : source.events?.member));

/** One Matrix event: a small object over its JSON, with what the room has learned about it since. */
export class MatrixEvent extends EncryptableEvent {
  declare private senderSource: SentinelSource | null;
  declare private thread: Thread | undefined;

  constructor(event: Partial<IEvent> = {}) {
    super(event);
    this.senderSource = null;
    this.thread = undefined;
  }

  /** The sender as they were when the event was added to a timeline. */
  get sender(): RoomMember | null {
    return memberOf(this.senderSource);
  }

  set sender(member: RoomMember | null) {
    this.senderSource = member;
  }

  /** The member whom a membership event is about. */
  get target(): RoomMember | null {
    return memberOf(this.extras?.target);
  }

  set target(member: RoomMember | null) {
    this.withExtras().target = member;
  }

  /** Takes `sender` and `target` from a state, unless they are known already. */
  setMetadata(state: RoomState, toStartOfTimeline: boolean): void {
    const { json, senderSource } = this;
    const isMembership = json.type === EventType.RoomMember && json.state_key !== undefined;
    const isAboutSender = isMembership && json.state_key === json.sender;
    if (json.sender && (isAboutSender || !isKnownMember(senderSource))) this.takeSender(state);
    const target = this.extras?.target;
    if (isMembership && json.state_key && (isAboutSender || !isKnownMember(target))) {
      this.withExtras().target = state.sentinelFor(json.state_key);
    }
    if (toStartOfTimeline && json.state_key !== undefined) this.forwardLooking = false;
    const hasChanged = this.senderSource !== senderSource || this.extras?.target !== target;
    if (hasChanged && this.listenerCount(MatrixEventEvent.SentinelUpdated) > 0) {
      this.emit(MatrixEventEvent.SentinelUpdated);
    }
  }

  /** @internal Whether the event is this room's, and has not been given a sender yet. */
  isUnmetIn(room: Room): boolean {
    return this.room === room && this.senderSource === null && this.listenersByName === undefined;
  }

  /** @internal */
  takeSender(state: RoomState): void {
    const sentinel = (this.senderSource = state.sentinelFor(this.json.sender!));
    // The same text, but one copy of it rather than one for each event.
    this.json.sender = sentinel.userId;
  }

  /** How far our own event has come. Null for events that came from the server. */
  get status(): EventStatus | null {
    return this.extras?.status ?? null;
  }

  set status(status: EventStatus | null) {
    this.withExtras().status = status;
  }

  /** Why sending failed. */
  get error(): Unchecked {
    return this.extras?.error ?? null;
  }

  set error(error: Unchecked) {
    this.withExtras().error = error;
  }

  /** Changes the status and emits `Event.status`. */
  setStatus(status: EventStatus | null): void {
    this.status = status;
    this.room?.changes.updated(this);
    this.emit(MatrixEventEvent.Status, this, status);
  }

  /** Whether this is a local echo. */
  isSending(): boolean {
    return this.status !== null;
  }

  /** The status of our pending edit or redaction of this event, else its own. */
  getAssociatedStatus(): EventStatus | null {
    return (this.extras?.replacement ?? this.extras?.localRedaction ?? this).status;
  }

  /** Records the transaction ID that the event is sent under. */
  setTxnId(txnId: string): void {
    this.withExtras().txnId = txnId;
  }

  /** The transaction ID of an event that this client sent. */
  getTxnId(): string | undefined {
    return this.extras?.txnId ?? asString(this.json.txn_id);
  }

  /** Gives a local echo the ID that the server chose. */
  replaceLocalEventId(eventId: string): void {
    this.json.event_id = eventId;
    this.emit(MatrixEventEvent.LocalEventIdReplaced, this);
  }

  /** Turns a local echo into the event that came back from the server. */
  handleRemoteEcho(remote: object): void {
    const oldId = this.getId();
    const because = this.getUnsigned().redacted_because;
    this.event = remote;
    if (this.isRedacted()) this.forgetContent();
    else if (because) this.json.unsigned = { ...this.json.unsigned, redacted_because: because };
    this.localTimestamp = Date.now() - (this.getAge() ?? 0);
    this.setStatus(null);
    if (this.getId() !== oldId) this.emit(MatrixEventEvent.LocalEventIdReplaced, this);
  }

  /** Marks a to-device or verification event as no longer of interest. */
  flagCancelled(cancelled = true): void {
    this.withExtras().cancelled = cancelled;
  }

  /** Whether `flagCancelled` was called. */
  isCancelled(): boolean {
    return this.extras?.cancelled ?? false;
  }

  /** Shows an edit in `getContent()`, or with no argument goes back to the original. */
  makeReplaced(edit?: MatrixEvent): void {
    if ((edit && this.isRedacted()) || this.isState() || this.extras?.replacement === edit) return;
    this.withExtras().replacement = edit;
    this.room?.changes.updated(this);
    this.emit(MatrixEventEvent.Replaced, this);
  }

  /** The edit that `getContent()` shows. */
  replacingEvent(): MatrixEvent | null {
    return this.extras?.replacement ?? null;
  }

  /** The ID of the edit that `getContent()` shows, or of one that an older server only named. */
  replacingEventId(): string | undefined {
    return this.extras?.replacement?.getId() ?? asString(this.namedEdit()?.event_id);
  }

  /** When the event was last edited. */
  replacingEventDate(): Date | undefined {
    const time = this.extras?.replacement?.getTs() ?? this.namedEdit()?.origin_server_ts;
    return typeof time === "number" && time > 0 ? new Date(time) : undefined;
  }

  /** Hides the content while our redaction is on its way. */
  markLocallyRedacted(redaction: MatrixEvent): void {
    if (this.isRedacted()) return;
    this.announceRedaction(redaction);
    this.withExtras().localRedaction = redaction;
    this.json.unsigned = { ...this.json.unsigned, redacted_because: redaction.event as IEvent };
    this.room?.changes.updated(this);
  }

  /** Undoes `markLocallyRedacted`. Returns whether there was anything to undo. */
  unmarkLocallyRedacted(): boolean {
    if (!this.extras?.localRedaction) return false;
    this.extras.localRedaction = undefined;
    delete this.json.unsigned?.redacted_because;
    this.room?.changes.updated(this);
    return true;
  }

  /** Our redaction of this event, while it is on its way. */
  localRedactionEvent(): MatrixEvent | null {
    return this.extras?.localRedaction ?? null;
  }

  /** Strips the event as the room's version requires. An event in a thread moves to the main timeline. */
  makeRedacted(redaction: MatrixEvent, room: Room | undefined = this.room): void {
    if (!redaction.event) throw new Error("invalid redactionEvent in makeRedacted");
    if (this.extras) this.extras.localRedaction = undefined;
    this.announceRedaction(redaction);
    const wasReply = this.isRelation(RelationType.Thread);
    this.json = redactedCopy(this.json, redaction.event, room?.getVersion() ?? "1");
    this.forgetContent();
    room?.changes.redacted(this, wasReply);
  }

  /** Whether this event is a moderator's visibility change (MSC3531). */
  isVisibilityEvent(): boolean {
    return VISIBILITY_TYPES.includes(this.getType());
  }

  /** The change that this event asks for, or null if it is no valid visibility change. */
  asVisibilityChange(): IVisibilityChange | null {
    const relation = this.getRelation();
    if (!this.isVisibilityEvent() || relation?.rel_type !== RelationType.Reference) return null;
    const { visible, reason = null } = this.getOriginalContent();
    if (reason !== null && typeof reason !== "string") return null;
    return { visible: Boolean(visible), reason, eventId: relation.event_id! };
  }

  /** Hides or shows the event. With no argument, shows it. */
  applyVisibilityEvent(change?: IVisibilityChange): void {
    const { visible = true, reason = null } = change ?? {};
    const before = this.messageVisibility();
    if (before.visible ? visible : !visible && before.reason === reason) return;
    this.withExtras().hidden = visible ? undefined : Object.freeze({ visible, reason });
    this.room?.changes.updated(this);
    this.emit(MatrixEventEvent.VisibilityChange, this, visible);
  }

  /** Whether moderators let the event be shown. */
  messageVisibility(): MessageVisibility {
    return this.extras?.hidden ?? VISIBLE;
  }

  /** The ID of the root of the thread that the event is in, or is the root of. */
  get threadRootId(): string | undefined {
    if (this.isState()) return undefined;
    const relation = this.getRelation();
    if (relation?.rel_type === RelationType.Thread) return relation.event_id;
    return this.thread?.id ?? this.extras?.threadId ?? asString(this.json.unsigned?.["org.matrix.msc4023.thread_id"]);
  }

  /** Whether the event starts a thread. */
  get isThreadRoot(): boolean {
    if (this.isState()) return false;
    const id = this.getId();
    return (
      Boolean(this.getServerAggregatedRelation(RelationType.Thread)) || (id !== undefined && this.threadRootId === id)
    );
  }

  /** The thread that the event is in, or is the root of. */
  getThread(): Thread | undefined {
    return this.thread;
  }

  /** Puts the event in a thread, or in none. State events are in none. */
  setThread(thread?: Thread): void {
    if (this.isState()) return;
    this.thread = thread;
    if (this.extras?.threadId) this.extras.threadId = undefined;
  }

  /** Names the event's thread before there is a `Thread` for it. */
  setThreadId(threadId?: string): void {
    if (threadId !== undefined || this.extras) this.withExtras().threadId = threadId;
  }

  /** What the push rules say about the event. They are evaluated on the first call. */
  getPushActions(): IActionsObject | null {
    return this.getPushDetails().actions ?? null;
  }

  /** The push actions, and the rule that gave them. */
  getPushDetails(): PushDetails {
    const client = this.room?.host;
    if (!this.extras?.push && client?.getPushActionsForEvent) {
      // Set first, because the client may look here for an earlier answer.
      const extras = this.withExtras();
      extras.push = {};
      let actions: IActionsObject | null = null;
      try {
        actions = client.getPushActionsForEvent(this, true);
      } finally {
        extras.push = actions ? { ...extras.push, actions } : undefined;
      }
    }
    return this.extras?.push ?? {};
  }

  /** Records what the push rules say. With no arguments, forgets it. */
  setPushDetails(actions?: IActionsObject, rule?: PushDetails["rule"]): void {
    this.withExtras().push = actions || rule ? { actions, rule } : undefined;
  }

  /** A copy that later edits, redactions and decryptions leave alone. */
  toSnapshot(): MatrixEvent {
    const copy = new MatrixEvent(JSON.parse(JSON.stringify(this.event)));
    if (this.extras) Object.assign(copy.withExtras(), this.extras);
    copy.senderSource = this.senderSource;
    copy.thread = this.thread;
    copy.localTimestamp = this.localTimestamp;
    return copy;
  }

  /** Whether another event has the same JSON. */
  isEquivalentTo(other?: MatrixEvent): boolean {
    return other instanceof MatrixEvent && isDeepEqual(this.event, other.event);
  }

  /** The event for a log or a debugger: in both forms, if it is encrypted. */
  toJSON(): object {
    const decrypted = this.getEffectiveEvent();
    return this.isEncrypted() ? { decrypted, encrypted: this.event } : decrypted;
  }

  private announceRedaction(redaction: MatrixEvent): void {
    this.emit(MatrixEventEvent.BeforeRedaction, this, redaction);
    this.room?.relations.withdraw(this, "redacted");
  }

  private forgetContent(): void {
    const { extras } = this;
    if (!extras) return;
    extras.replacement = extras.decrypted = undefined;
    if (extras.failureCode) extras.failureCode = undefined;
    if (extras.push) extras.push = undefined;
  }

  /** The older form of a bundled edit, which has no content. */
  private namedEdit(): IContent | undefined {
    const bundle = this.getServerAggregatedRelation(RelationType.Replace);
    return isRecord(bundle) && bundle.content === undefined && bundle.sender === this.getSender() ? bundle : undefined;
  }
}
