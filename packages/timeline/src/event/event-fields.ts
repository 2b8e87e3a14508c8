import { TypedEventEmitter, type Upstream } from "../emitter.js";
import { EventType, RelationType } from "../enums.js";
import { MatrixEventEvent } from "../event-names.js";
import { asString, isRecord, ownValue } from "../json.js";
import type { Room } from "../room/room.js";
import type { IContent, IEvent, IEventRelation, IUnsigned, Membership } from "../wire.js";
import { EventExtras, type MatrixEventEmittedEvents, type MatrixEventHandlerMap } from "./event-types.js";
import { versionNumber } from "./redaction-rules.js";
import { wellFormed } from "./well-formed.js";

const FOR_THE_CLIENT = new Set<string | undefined>([
  MatrixEventEvent.Decrypted,
  MatrixEventEvent.Replaced,
  MatrixEventEvent.VisibilityChange,
  undefined,
]);

/** The part of `MatrixEvent` that reads its JSON. */
export class EventFields extends TypedEventEmitter<MatrixEventEmittedEvents, MatrixEventHandlerMap> {
  /** @internal */
  declare json: Partial<IEvent>;
  /** @internal The room that is told of changes. */
  declare room: Room | undefined;
  /** @internal */
  declare extras: EventExtras | undefined;
  /** When the event was sent, by this device's clock. */
  declare localTimestamp: number;

  constructor(event: Partial<IEvent> = {}) {
    super();
    const json = (this.json = wellFormed(event));
    this.room = undefined;
    this.extras = undefined;
    const age = json.unsigned?.age;
    this.localTimestamp = typeof age === "number" ? Date.now() - age : (json.origin_server_ts ?? Date.now());
  }

  /** The event as JSON, still encrypted if it came so. */
  get event(): Partial<IEvent> {
    // Sync leaves the room ID out, and adding a property to every event would cost more than the rest of this object.
    if (this.room !== undefined && this.json.room_id === undefined) this.json.room_id = this.room.roomId;
    return this.json;
  }

  set event(json: Partial<IEvent>) {
    this.json = wellFormed(json);
  }

  /** The event's ID. Until the server has named it, that is a local one starting with `~`. */
  getId(): string | undefined {
    return this.json.event_id;
  }

  /** The sender's user ID. */
  getSender(): string | undefined {
    return this.json.sender;
  }

  /** The type, after decryption. */
  getType(): EventType | string {
    return this.extras?.decrypted?.clearEvent.type ?? this.json.type ?? "";
  }

  /** The type as it was sent. */
  getWireType(): EventType | string {
    return this.json.type ?? "";
  }

  /** The ID of the event's room, if it has one. */
  getRoomId(): string | undefined {
    return this.json.room_id ?? this.room?.roomId;
  }

  /** When the sender's server received the event, in milliseconds since 1970, or 0. */
  getTs(): number {
    return this.json.origin_server_ts ?? 0;
  }

  /** `getTs()` as a date. */
  getDate(): Date | null {
    return this.json.origin_server_ts ? new Date(this.json.origin_server_ts) : null;
  }

  /** A line that identifies the event in a log. */
  getDetails(): string {
    const roomId = this.getRoomId();
    const place = roomId ? ` room=${roomId} ts=${this.getDate()?.toJSON()}` : "";
    return `id=${this.getId()} type=${this.getWireType()} sender=${this.getSender()}${place}`;
  }

  /** The content after decryption, ignoring edits. */
  getOriginalContent<T = IContent>(): T {
    const { extras } = this;
    if (extras?.localRedaction) return {} as T;
    return (extras?.decrypted?.clearEvent.content ?? this.json.content ?? {}) as T;
  }

  /** The content after decryption and the newest edit. */
  getContent<T extends IContent = IContent>(): T {
    const { extras } = this;
    if (extras?.replacement === undefined || extras.localRedaction) return this.getOriginalContent();
    const edited: unknown = extras.replacement.getOriginalContent()["m.new_content"];
    return isRecord(edited) ? (edited as T) : this.getOriginalContent();
  }

  /** The content as it was sent. */
  getWireContent(): IContent {
    return this.json.content ?? {};
  }

  /** The content of the state event that this one replaced. */
  getPrevContent(): IContent {
    const previous = this.json.unsigned?.prev_content;
    return isRecord(previous) ? previous : {};
  }

  /** False for a state event met while paging back. */
  get forwardLooking(): boolean {
    return !this.extras?.backwardLooking;
  }

  set forwardLooking(forwards: boolean) {
    this.withExtras().backwardLooking = !forwards;
  }

  /** The content that holds on the far side of this state event, in the direction in which it was met. */
  getDirectionalContent(): IContent {
    return this.forwardLooking ? this.getContent() : this.getPrevContent();
  }

  /** The event's age in milliseconds when the server handed it over. */
  getAge(): number | undefined {
    const age = this.json.unsigned?.age;
    return typeof age === "number" ? age : undefined;
  }

  /** The event's age in milliseconds now. */
  getLocalAge(): number {
    return Date.now() - this.localTimestamp;
  }

  /** The state key, if this is a state event. */
  getStateKey(): string | undefined {
    return this.json.state_key;
  }

  /** The state key as it was sent. */
  getWireStateKey(): string | undefined {
    return this.json.state_key;
  }

  /** Whether this is a state event. */
  isState(): boolean {
    return this.json.state_key !== undefined;
  }

  /** Our membership when the event was sent, if the server says. */
  getMembershipAtEvent(): Membership | undefined {
    const unsigned = this.getUnsigned();
    return asString(unsigned.membership ?? unsigned["io.element.msc4115.membership"]);
  }

  /** What the homeserver added to the event. */
  getUnsigned(): IUnsigned {
    return this.json.unsigned ?? {};
  }

  /** Replaces what the homeserver added. */
  setUnsigned(unsigned: IUnsigned): void {
    this.json.unsigned = unsigned;
  }

  /** Whether the event has been redacted, or our redaction of it is on its way. */
  isRedacted(): boolean {
    return Boolean(this.json.unsigned?.redacted_because);
  }

  /** Whether this event redacts another. */
  isRedaction(): boolean {
    return this.getType() === EventType.RoomRedaction;
  }

  /** The JSON of the event that redacted this one. */
  getRedactionEvent(): IEvent | Record<string, never> | null {
    const because = this.json.unsigned?.redacted_because;
    if (!because) return null;
    return isRecord(because) ? because : {};
  }

  /** The event's relation, if it has a type and a target. State events can neither edit nor join a thread. */
  getRelation(): IEventRelation | null {
    const relation = this.json.content?.["m.relates_to"];
    if (!relation) return null;
    const { rel_type: type, event_id: targetId } = relation;
    if (typeof type !== "string" || typeof targetId !== "string" || !type || !targetId) return null;
    if (targetId === this.json.event_id) return null;
    return this.isState() && (type === RelationType.Replace || type === RelationType.Thread) ? null : relation;
  }

  /** Whether the event has a relation, of this type if one is given. */
  isRelation(relationType?: string): boolean {
    const relation = this.getRelation();
    return relation !== null && (!relationType || relation.rel_type === relationType);
  }

  /** The ID of the event that this one replies to. */
  get replyEventId(): string | undefined {
    return asString(this.json.content?.["m.relates_to"]?.["m.in_reply_to"]?.event_id);
  }

  /** The ID of the event that this one relates to. */
  get relationEventId(): string | undefined {
    return asString(this.json.content?.["m.relates_to"]?.event_id);
  }

  /** The ID of the event that this one replies to, relates to or redacts. */
  getAssociatedId(): string | undefined {
    return this.replyEventId ?? this.getRelation()?.event_id ?? this.getRedactedId();
  }

  /** Whether this event replies to, relates to or redacts another. */
  hasAssociation(): boolean {
    return this.getAssociatedId() !== undefined;
  }

  /** Aims the relation, reply or redaction at another ID, as when its target gets a real one. */
  updateAssociatedId(eventId: string): void {
    const relation = this.getRelation();
    if (relation) relation.event_id = eventId;
    else this.replaceAssociatedId(this.getAssociatedId(), eventId);
  }

  /** The server's summary of one type of relation to this event. */
  getServerAggregatedRelation<T>(relationType: RelationType | string): T | undefined {
    const bundles = this.json.unsigned?.["m.relations"];
    return bundles === undefined ? undefined : (ownValue(bundles, relationType) as T | undefined);
  }

  /**
   * @internal Whether this is a message from the server that relates to nothing and has nothing bundled. Most events
   * are, and this one question then stands for all those about threads, relations, redactions, polls and state.
   */
  isPlain(): boolean {
    const { type, state_key, content, unsigned } = this.json;
    const isMessage = type === EventType.RoomMessage && state_key === undefined && this.extras === undefined;
    return isMessage && content?.["m.relates_to"] === undefined && unsigned?.["m.relations"] === undefined;
  }

  /** @internal The target of a redaction, wherever the room version puts it. */
  getRedactedId(): string | undefined {
    // It is the server that checks the sender's right, so what it could not read redacts nothing.
    if (!this.isRedaction() || (this.json.type !== EventType.RoomRedaction && !this.room?.isOpaque)) return undefined;
    const [outer, inner] = [this.json.redacts, asString(this.getOriginalContent().redacts)];
    return inner && this.room && versionNumber(this.room.getVersion()) >= 11 ? inner : (outer ?? inner);
  }

  /** @internal Changes every mention of one ID. */
  replaceAssociatedId(oldId: string | undefined, newId: string): void {
    if (oldId === undefined) return;
    if (this.json.redacts === oldId) this.json.redacts = newId;
    for (const content of [this.getWireContent(), this.getOriginalContent()]) {
      const relation = content["m.relates_to"];
      if (relation?.event_id === oldId) relation.event_id = newId;
      if (relation?.["m.in_reply_to"]?.event_id === oldId) relation["m.in_reply_to"].event_id = newId;
      if (this.isRedaction() && content.redacts === oldId) content.redacts = newId;
    }
  }

  /** @internal */
  withExtras(): EventExtras {
    return (this.extras ??= new EventExtras());
  }

  protected override upstreamFor(name?: string): Upstream | undefined {
    if (name === MatrixEventEvent.BeforeRedaction) return this.room;
    return FOR_THE_CLIENT.has(name) ? (this.room?.host ?? this.extras?.client) : undefined;
  }
}
