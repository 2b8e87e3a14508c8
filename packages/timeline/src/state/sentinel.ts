import type { MatrixEvent } from "../event/matrix-event.js";
import type { IContent } from "../wire.js";
import type { PowerLevels } from "./power-levels.js";
import { RoomMember } from "./room-member.js";

/** Where an event's `sender` or `target` comes from. */
export type SentinelSource = Sentinel | RoomMember;

/** What is needed to make a frozen copy of a member later, if anybody asks. Many events share one. */
export class Sentinel {
  // Held apart from the event, because a redaction would replace it.
  private readonly content: IContent | undefined;
  private member: RoomMember | undefined = undefined;

  constructor(
    private readonly roomId: string,
    readonly userId: string,
    readonly memberEvent: MatrixEvent | undefined,
    private readonly hasNamesake: boolean,
    private readonly levels: PowerLevels,
  ) {
    this.content = memberEvent?.getWireContent();
  }

  toMember(): RoomMember {
    if (this.member) return this.member;
    const member = new RoomMember(this.roomId, this.userId);
    if (this.memberEvent && this.content) member.fill(this.memberEvent, this.content, this.hasNamesake);
    member.powerLevel = this.levels.ofUser(this.userId);
    return (this.member = member);
  }
}
