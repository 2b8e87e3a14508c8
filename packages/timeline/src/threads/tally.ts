import { RelationType } from "../enums.js";
import { wrapEvent } from "../event/map-event.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { asCount, isRecord } from "../json.js";
import type { Room } from "../room/room.js";
import type { IThreadBundledRelationship } from "../wire.js";

/** A reply that the server has, as opposed to a reaction, an edit or a local echo. */
export const isReply = (event: MatrixEvent): boolean => event.status === null && event.isRelation(RelationType.Thread);

/** A thread's count and newest reply: the server's summary, carried forward by the replies that follow it. */
export class Tally {
  count = 0;
  /** How many replies the thread's timeline holds. */
  loaded = 0;
  latest: MatrixEvent | undefined = undefined;
  hasOurReply = false;
  /** The summary's newest reply, until sync delivers it. Replies up to it are in the count already. */
  private countedUpTo: MatrixEvent | undefined = undefined;

  /** Returns whether the root had a summary. `held` is the thread's timeline. */
  readSummary(root: MatrixEvent, held: MatrixEvent[], room: Room): boolean {
    const summary = root.getServerAggregatedRelation<IThreadBundledRelationship>(RelationType.Thread);
    if (!isRecord(summary)) return false;
    const json = isRecord(summary.latest_event) ? summary.latest_event : undefined;
    const index = held.findLastIndex((event) => event.getId() === json?.event_id);
    const latest = held[index] ?? (json && wrapEvent(json, room));
    const newer = held
      .slice(index + 1)
      .filter((event) => isReply(event) && (index >= 0 || event.getTs() > (latest?.getTs() ?? Infinity)));
    this.count = Math.max((asCount(summary.count) ?? 0) + newer.length, this.loaded);
    this.latest = newer.at(-1) ?? latest ?? this.latest;
    this.countedUpTo = index < 0 && newer.length === 0 ? latest : undefined;
    this.hasOurReply ||= summary.current_user_participated === true;
    return true;
  }

  /** `isNews` is false for a reply from history, which the summary has counted. */
  added(reply: MatrixEvent, isNews: boolean, isNewest: boolean): void {
    const horizon = this.countedUpTo;
    const isHorizon = horizon?.getId() === reply.getId();
    const isCounted = !isNews || isHorizon || (horizon !== undefined && reply.getTs() <= horizon.getTs());
    this.loaded++;
    this.count = Math.max(this.count + (isCounted ? 0 : 1), this.loaded);
    if (isHorizon || !isCounted) this.countedUpTo = undefined;
    if (!this.latest || this.latest.getId() === reply.getId() || (isNewest && !this.countedUpTo)) this.latest = reply;
    if (reply.getSender() === reply.room?.myUserId) this.hasOurReply = true;
  }

  removed(reply: MatrixEvent, held: MatrixEvent[], wasLoaded: boolean): void {
    if (wasLoaded) this.loaded--;
    this.count = Math.max(this.count - 1, this.loaded);
    if (this.latest?.getId() === reply.getId()) this.latest = held.findLast(isReply);
  }

  /** Every reply is loaded, so the summary is no longer needed. */
  settle(held: MatrixEvent[]): void {
    this.count = this.loaded;
    this.latest = held.findLast(isReply);
    this.countedUpTo = undefined;
  }
}
