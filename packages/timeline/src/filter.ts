import { RelationType } from "./enums.js";
import type { MatrixEvent } from "./event/matrix-event.js";
import { isRecord } from "./json.js";
import { matchesWildcard } from "./text/glob.js";
import type { IThreadBundledRelationship } from "./wire.js";

/** Which events a part of a filter lets through. */
export interface IFilterComponent {
  types?: string[];
  not_types?: string[];
  rooms?: string[];
  not_rooms?: string[];
  senders?: string[];
  not_senders?: string[];
  contains_url?: boolean;
  limit?: number;
  related_by_senders?: string[];
  related_by_rel_types?: string[];
}

/** A filter on the events of rooms. */
export interface IRoomEventFilter extends IFilterComponent {
  lazy_load_members?: boolean;
  include_redundant_members?: boolean;
  unread_thread_notifications?: boolean;
}

/** The `room` part of a filter. */
export interface IRoomFilter {
  rooms?: string[];
  not_rooms?: string[];
  include_leave?: boolean;
  ephemeral?: IRoomEventFilter;
  state?: IRoomEventFilter;
  timeline?: IRoomEventFilter;
  account_data?: IRoomEventFilter;
}

/** A filter as JSON. */
export interface IFilterDefinition {
  event_fields?: string[];
  event_format?: "client" | "federation";
  presence?: IFilterComponent;
  account_data?: IFilterComponent;
  room?: IRoomFilter;
  profile_fields?: { ids: string[] };
  "org.matrix.msc4429.profile_fields"?: { ids: string[] };
}

const CONDITIONS = [
  "types",
  "not_types",
  "rooms",
  "not_rooms",
  "senders",
  "not_senders",
  "contains_url",
  "related_by_senders",
  "related_by_rel_types",
] as const;

const isEqual = (value: string, wanted: string): boolean => value === wanted;

function passes(value: string, allowed: string[] | undefined, refused: string[] | undefined, fits = isEqual): boolean {
  if (refused?.some((pattern) => fits(value, pattern))) return false;
  return !allowed || allowed.some((pattern) => fits(value, pattern));
}

/** One part of a filter, applied on this side as the server would apply it. */
export class FilterComponent {
  constructor(
    private readonly definition: IFilterComponent,
    readonly userId?: string | null,
  ) {}

  /** Whether an event gets through. */
  check(event: MatrixEvent): boolean {
    const rules = this.definition;
    return (
      passes(event.getRoomId() ?? "", rules.rooms, rules.not_rooms) &&
      passes(event.getSender() ?? "", rules.senders, rules.not_senders) &&
      passes(event.getType(), rules.types, rules.not_types, matchesWildcard) &&
      (typeof rules.contains_url !== "boolean" || rules.contains_url === (event.getContent().url !== undefined)) &&
      this.checkRelations(event)
    );
  }

  /** The events that get through. */
  filter(events: MatrixEvent[]): MatrixEvent[] {
    return events.filter((event) => this.check(event));
  }

  /** The most events to return. Defaults to 10. */
  limit(): number {
    return this.definition.limit ?? 10;
  }

  /** The conditions, as a `filter` parameter of `/messages` takes them. */
  toJSON(): object {
    const conditions = CONDITIONS.map((key) => [key, this.definition[key]]);
    return Object.fromEntries(conditions.filter(([, value]) => value !== undefined));
  }

  /** A bundle tells which relations an event has, but of their senders only whether we are one. */
  private checkRelations(event: MatrixEvent): boolean {
    const { related_by_rel_types: types, related_by_senders: senders } = this.definition;
    if (types?.length && !types.some((type) => event.getServerAggregatedRelation(type))) return false;
    if (!senders?.length) return true;
    const thread = event.getServerAggregatedRelation<IThreadBundledRelationship>(RelationType.Thread);
    return Boolean(thread?.current_user_participated) && senders.includes(this.userId ?? "");
  }
}

/** A filter for sync, or for a room's filtered timeline. */
export class Filter {
  /** The `/messages` filter of a client that loads members lazily. */
  static LAZY_LOADING_MESSAGES_FILTER = { lazy_load_members: true };

  private definition: IFilterDefinition = {};

  constructor(
    readonly userId: string | undefined | null,
    public filterId?: string,
  ) {}

  /** Makes a filter from its JSON. */
  static fromJson(userId: string | undefined | null, filterId: string, definition: IFilterDefinition): Filter {
    const filter = new Filter(userId, filterId);
    filter.setDefinition(definition);
    return filter;
  }

  /** The ID that the server gave the filter. */
  getFilterId(): string | undefined {
    return this.filterId;
  }

  /** The filter as JSON. */
  getDefinition(): IFilterDefinition {
    return this.definition;
  }

  /** Replaces the filter's JSON. */
  setDefinition(definition: IFilterDefinition): void {
    if (!isRecord(definition)) throw new TypeError(`definition must be an object, not ${JSON.stringify(definition)}`);
    this.definition = definition;
  }

  /** The part that applies to timelines. */
  getRoomTimelineFilterComponent(): FilterComponent {
    return new FilterComponent(this.definition.room?.timeline ?? {}, this.userId);
  }

  /** The events that may be in a timeline with this filter. */
  filterRoomTimeline(events: MatrixEvent[]): MatrixEvent[] {
    const { rooms, not_rooms } = this.definition.room ?? {};
    const timeline = this.getRoomTimelineFilterComponent();
    return events.filter((event) => passes(event.getRoomId() ?? "", rooms, not_rooms) && timeline.check(event));
  }

  /** Sets how many events a sync may hold for each room. */
  setTimelineLimit(limit: number): void {
    (this.roomPart().timeline ??= {}).limit = limit;
  }

  /** Asks for unread counts by thread. */
  setUnreadThreadNotifications(enabled: boolean): void {
    (this.roomPart().timeline ??= {}).unread_thread_notifications = enabled;
  }

  /** Asks for only those members whose events are in the response. */
  setLazyLoadMembers(enabled: boolean): void {
    (this.roomPart().state ??= {}).lazy_load_members = enabled;
  }

  /** Asks for rooms that we have left, too. */
  setIncludeLeaveRooms(includeLeave: boolean): void {
    this.roomPart().include_leave = includeLeave;
  }

  /** Asks for changes to these profile fields (MSC4429). */
  setUnstableMSC4429SyncUserProfiles(ids: string[], stable: boolean): void {
    this.definition[stable ? "profile_fields" : "org.matrix.msc4429.profile_fields"] = { ids };
  }

  private roomPart(): IRoomFilter {
    return (this.definition.room ??= {});
  }
}
