import { versionNumber } from "../event/redaction-rules.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { asString, isRecord, ownValue, stringsIn } from "../json.js";
import type { IContent } from "../wire.js";

const DEFAULT_LEVELS: Record<string, number> = { invite: 0, events_default: 0, users_default: 0 };

/** Rooms before version 10 may spell a level as a string, and those before 6 as a fraction. */
function asLevel(value: unknown): number | undefined {
  const level = typeof value === "string" && /^\s*[+-]?\d+\s*$/.test(value) ? Number(value) : value;
  return Number.isFinite(level) ? Math.trunc(level as number) : undefined;
}

export function roomVersionOf(create: MatrixEvent | null | undefined): string {
  return asString(create?.getContent().room_version) ?? "1";
}

/** From version 12 on, a room's creators outrank every level. */
function privilegedCreators(create: MatrixEvent | undefined): string[] {
  const version = roomVersionOf(create);
  const number = versionNumber(version);
  const applies = number === Infinity ? version.startsWith("org.matrix.hydra.") : number >= 12;
  return applies ? stringsIn([create?.getSender(), ...stringsIn(create?.getContent().additional_creators)]) : [];
}

/** Who may do what, as of one `m.room.power_levels` event. */
export class PowerLevels {
  private readonly content: IContent | undefined;
  private readonly usersDefault: number;
  private byUser: Map<string, number | undefined> | undefined = undefined;

  constructor(
    readonly event: MatrixEvent | undefined,
    private readonly create: MatrixEvent | undefined,
  ) {
    this.content = event?.getWireContent();
    this.usersDefault = this.forAction("users_default");
  }

  ofUser(userId: string): number {
    return (this.byUser ??= this.readUsers()).get(userId) ?? this.usersDefault;
  }

  forAction(action: string): number {
    return asLevel(ownValue(this.content, action)) ?? (ownValue(DEFAULT_LEVELS, action) as number | undefined) ?? 50;
  }

  forEvent(type: string, isState: boolean): number {
    if (!this.content) return 0;
    return asLevel(ownValue(this.content.events, type)) ?? this.forAction(isState ? "state_default" : "events_default");
  }

  forNotification(key: string): number {
    return asLevel(ownValue(this.content?.notifications, key)) ?? 50;
  }

  private readUsers(): Map<string, number | undefined> {
    const users: unknown = this.content?.users;
    const levels = new Map(
      Object.entries(isRecord(users) ? users : {}).map(([userId, level]) => [userId, asLevel(level)]),
    );
    for (const creator of privilegedCreators(this.create)) levels.set(creator, Infinity);
    return levels;
  }
}
