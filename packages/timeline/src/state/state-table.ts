// A timeline needs the state at both its ends, and every gap adds two more. Copying would cost the size of the room
// each time, for states that are rarely read. So a snapshot is only a bookmark in a log of what the table has replaced
// since, and is turned into a table of its own when somebody asks.
import { EventType, KnownMembership } from "../enums.js";
import type { MatrixEvent } from "../event/matrix-event.js";

/** The state as it once was. Older snapshots point at newer ones, so one that nobody holds is collected. */
export class StateSnapshot {
  /** Pairs: an event that took a slot, and what was there before. */
  readonly changes: (MatrixEvent | undefined)[] = [];
  next: StateSnapshot | undefined = undefined;

  constructor(private readonly source: StateTable) {}

  toTable(): StateTable {
    const table = new StateTable();
    for (const [type, byKey] of this.source.byType) table.byType.set(type, new Map(byKey));
    table.joined = this.source.joined;
    table.invited = this.source.invited;

    const logs = [this.changes];
    for (let later = this.next; later; later = later.next) logs.push(later.changes);
    for (const changes of logs.reverse()) {
      for (let index = changes.length - 2; index >= 0; index -= 2) {
        const previous = changes[index + 1];
        if (previous) table.put(previous);
        else table.remove(changes[index]!);
      }
    }
    return table;
  }
}

/** State events by type and key, with running counts of members. */
export class StateTable {
  readonly byType = new Map<string, Map<string, MatrixEvent>>();
  joined = 0;
  invited = 0;
  private newestSnapshot: StateSnapshot | undefined = undefined;
  /** Only a redaction looks state up by event ID, so this is made for the first one. */
  private byId: Map<string | undefined, MatrixEvent> | undefined = undefined;

  findById(eventId: string): MatrixEvent | undefined {
    if (!this.byId) {
      this.byId = new Map();
      for (const byKey of this.byType.values()) for (const event of byKey.values()) this.byId.set(event.getId(), event);
    }
    return this.byId.get(eventId);
  }

  get(type: string, stateKey: string): MatrixEvent | undefined {
    return this.byType.get(type)?.get(stateKey);
  }

  /** Returns the event that was replaced. */
  put(event: MatrixEvent): MatrixEvent | undefined {
    const { type = "", state_key: stateKey = "" } = event.json;
    let byKey = this.byType.get(type);
    if (!byKey) this.byType.set(type, (byKey = new Map()));
    const previous = byKey.get(stateKey);
    byKey.set(stateKey, event);
    if (previous) this.byId?.delete(previous.getId());
    this.byId?.set(event.getId(), event);
    this.newestSnapshot?.changes.push(event, previous);
    if (type === EventType.RoomMember) {
      if (previous) this.count(previous, -1);
      this.count(event, 1);
    }
    return previous;
  }

  /** Empties the slot that this event would take. */
  remove(event: MatrixEvent): void {
    const type = event.getWireType();
    const byKey = this.byType.get(type);
    const previous = byKey?.get(event.getStateKey()!);
    if (!byKey || !previous) return;
    byKey.delete(event.getStateKey()!);
    this.byId?.delete(previous.getId());
    if (byKey.size === 0) this.byType.delete(type);
    this.newestSnapshot?.changes.push(previous, previous);
    if (type === EventType.RoomMember) this.count(previous, -1);
  }

  snapshot(): StateSnapshot {
    const newest = this.newestSnapshot;
    if (newest?.changes.length === 0) return newest;
    this.newestSnapshot = new StateSnapshot(this);
    if (newest) newest.next = this.newestSnapshot;
    return this.newestSnapshot;
  }

  private count(memberEvent: MatrixEvent, step: number): void {
    const membership = memberEvent.json.content?.membership;
    if (membership === KnownMembership.Join) this.joined += step;
    else if (membership === KnownMembership.Invite) this.invited += step;
  }
}
