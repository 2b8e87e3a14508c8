import { KnownMembership } from "../enums.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { removeHiddenChars } from "../text/fold.js";
import type { IContent } from "../wire.js";

const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202f]/;
const DIRECTION_OVERRIDES = /[\u202d\u202e]/g;
const UNUSUAL = /^(?![!-~])|[@\u200e\u200f\u202a-\u202f]/;
const NOBODY: readonly string[] = [];

export function hasLeft(content: IContent | undefined): boolean {
  const membership = content?.membership;
  return membership === KnownMembership.Leave || membership === KnownMembership.Ban;
}

/** Whether a name is visible, cannot mislead and needs no cleaning, as nearly all are. */
export function isOrdinary(name: unknown): name is string {
  return typeof name === "string" && !UNUSUAL.test(name);
}

/**
 * As in matrix-js-sdk, someone whose leaving comes in a sync's state, and so is not seen in the timeline, goes on
 * holding their name in the current state.
 */
export function markUnseenLeaving(stateEvents: MatrixEvent[]): void {
  for (let index = 0; index < stateEvents.length; index++) {
    if (hasLeft(stateEvents[index].json.content)) stateEvents[index].withExtras().leftUnseen = true;
  }
}

/** The display name in a member event, unless there is nothing to see in it. */
export function visibleName(content: IContent): string | undefined {
  const name = content.displayname;
  return typeof name === "string" && removeHiddenChars(name) ? name : undefined;
}

/** Whether a name could pass for a user ID, or reorder the text around it. */
export function isMisleading(name: string): boolean {
  // `@x:y` anywhere, found without a regular expression that a long name could make slow.
  const at = name.indexOf("@");
  const colon = at < 0 ? -1 : name.indexOf(":", at + 2);
  return (colon > 0 && colon < name.length - 1) || DIRECTION_MARKS.test(name);
}

export function withoutOverrides(name: string): string {
  return DIRECTION_MARKS.test(name) ? name.replace(DIRECTION_OVERRIDES, "") : name;
}

/** Those who share a name. Someone who has left gets a suffix from the present, but gives none. */
class Namesakes {
  readonly present = new Set<string>();
  departed: Set<string> | undefined = undefined;
}

/** Who holds each display name, once hidden characters and look-alikes are folded. */
export class NameIndex {
  /** A name that one present member holds, as nearly all are, maps straight to their ID. */
  private readonly holders = new Map<string, string | Namesakes>();

  /** The few whose name is not theirs alone, so that asking about a member needs no folding. */
  private groups: Map<string, Namesakes> | undefined = undefined;

  constructor(private readonly isCurrent: boolean) {}

  /** Returns the others whose suffix may have changed. */
  add(memberEvent: MatrixEvent): Iterable<string> {
    const content = memberEvent.getWireContent();
    const isGone = hasLeft(content) && !(this.isCurrent && memberEvent.extras?.leftUnseen);
    const name = removeHiddenChars(content.displayname!);
    if (!name) return NOBODY;
    const userId = memberEvent.getStateKey()!;
    const held = this.holders.get(name);
    if (held === undefined && !isGone) {
      this.holders.set(name, userId);
      return NOBODY;
    }
    const group = held instanceof Namesakes ? held : new Namesakes();
    (this.groups ??= new Map()).set(userId, group);
    if (typeof held === "string") {
      group.present.add(held);
      this.groups.set(held, group);
    }
    if (group !== held) this.holders.set(name, group);
    if (isGone) {
      (group.departed ??= new Set()).add(userId);
      return NOBODY;
    }
    const affected = sensitiveHolders(group);
    group.present.add(userId);
    return affected;
  }

  /** Returns the others whose suffix may have changed. */
  remove(memberEvent: MatrixEvent): Iterable<string> {
    const name = removeHiddenChars(memberEvent.getWireContent().displayname!);
    const userId = memberEvent.getStateKey()!;
    const held = this.holders.get(name);
    if (held === userId) this.holders.delete(name);
    if (!(held instanceof Namesakes)) return NOBODY;
    this.groups?.delete(userId);
    held.departed?.delete(userId);
    const wasPresent = held.present.delete(userId);
    if (held.present.size === 0 && !held.departed?.size) this.holders.delete(name);
    return wasPresent ? sensitiveHolders(held) : NOBODY;
  }

  holdersOf(displayName: string): string[] {
    const held = this.holders.get(removeHiddenChars(displayName));
    return held instanceof Namesakes ? [...held.present] : held === undefined ? [] : [held];
  }

  /** Whether another holds the name that this member has in the index. */
  hasNamesake(userId: string): boolean {
    const group = this.groups?.get(userId);
    return group !== undefined && group.present.size > (group.present.has(userId) ? 1 : 0);
  }

  isHeldByAnother(displayName: string, userId: string): boolean {
    const held = this.holders.get(removeHiddenChars(displayName));
    if (held instanceof Namesakes) return held.present.size > (held.present.has(userId) ? 1 : 0);
    return held !== undefined && held !== userId;
  }
}

/** Those for whom one holder more or fewer makes a difference. In a crowd, that is nobody. */
function sensitiveHolders({ present, departed }: Namesakes): readonly string[] {
  if (present.size > 1) return NOBODY;
  return [...(present.size === 1 ? present : (departed ?? NOBODY))];
}
