import { Config, type GroupConfigOptions } from "./config.js";
import { checkFlag, checkLong, checkObject, checkOptions, checkTruthy } from "./core/check.js";
import { handleOf } from "./core/handle.js";
import * as fields from "./core/record-fields.js";
import * as records from "./core/records.js";
import { choice, flag, Layout, text } from "./core/struct.js";
import { truncated } from "./core/text.js";
import { idField, MAX_NAME_BYTES, type Picture, pictureField, type TruncateOption } from "./fields.js";
import { openGroupConfig } from "./open.js";

/** How far an invitation or a promotion has got. `unknown` is a value from a newer client. */
export type Progress = "accepted" | "sent" | "failed" | "not-sent" | "unknown";

/** One entry of a roster. It is a copy: nothing changes until it is set. */
export interface Member {
  sessionId: string;
  /** At most 100 bytes. */
  name: string;
  picture: Picture | undefined;
  /** Only a label: an admin is whoever holds the group's secret key. */
  admin: boolean;
  /** `not-sent` for a new member. */
  invite: Progress;
  promotion: Progress;
  /** A member who is marked as removed gets new keys until they are erased. */
  removal: "none" | "member" | "member-and-messages" | "unknown";
  /** Whether they were invited with the earlier keys. */
  supplement: boolean;
  /** When they last changed their profile, in Unix seconds, or 0. */
  profileUpdated: number;
}

/** A member's state in one word. `sending` is known only to the device that sends. */
export type MemberStatus =
  `${"invite" | "promotion"}-${Progress | "sending"}` | "removed-unknown" | "removed" | "removed-with-messages";

const STEPS = ["unknown", "not-sent", "sending", "failed", "sent", "accepted"] as const;
/** In the order of `GROUP_MEMBER_STATUS`. */
const STATUSES: MemberStatus[] = [
  ...STEPS.map((step) => `invite-${step}` as const),
  ...STEPS.map((step) => `promotion-${step}` as const),
  "removed-unknown",
  "removed",
  "removed-with-messages",
];

const PROGRESS: Progress[] = ["accepted", "sent", "failed", "not-sent"];
const MEMBER = new Layout<Omit<Member, "profileUpdated">>(
  444,
  {
    sessionId: idField,
    name: text(67, MAX_NAME_BYTES),
    picture: pictureField(168),
    admin: flag(424),
    invite: choice(428, PROGRESS, "unknown"),
    promotion: choice(432, PROGRESS, "unknown"),
    removal: choice<Member["removal"]>(436, ["none", "member", "member-and-messages"], "unknown"),
    supplement: flag(440),
  },
  ["sessionId"],
);

const stored = (id: string): records.Fill => records.fillById("groups_members_get", id, "sessionId");
const storedOrNew = (id: string): records.Fill => records.fillById("groups_members_get_or_construct", id, "sessionId");

/** A group's roster. Iterating gives the members in order of ID, as they were when it began. */
export class GroupMembers extends Config implements Iterable<Member> {
  constructor(options: GroupConfigOptions) {
    super();
    openGroupConfig(this, "groups_members", options);
  }

  get size(): number {
    return handleOf(this).call((core, config) => core.groups_members_size(config));
  }

  get(sessionId: string): Member | undefined {
    const member = records.getRecord(this, MEMBER, stored(sessionId));
    return member && this.#complete(member);
  }

  /** The member, or a new one that is not stored. */
  getOrConstruct(sessionId: string): Member {
    return this.#complete(records.getRecord(this, MEMBER, storedOrNew(sessionId))!);
  }

  /**
   * Adds a member, or changes the given properties of one. What is `not-sent` then counts as being sent, if the member
   * is new or `admin`, `invite` or `promotion` is given.
   */
  set(member: Pick<Member, "sessionId"> & Partial<Member>, { truncate }?: TruncateOption): void;
  set(member: Pick<Member, "sessionId"> & Partial<Member>, options: TruncateOption = {}): void {
    const truncate = checkTruthy(checkOptions(options, "options").truncate, "truncate");
    const { sessionId, name, admin, invite, promotion, profileUpdated } = checkObject(member, "member");
    const updated = profileUpdated === undefined ? undefined : checkLong(profileUpdated, "profileUpdated");
    const changes = truncate && name ? { ...member, name: truncated(name, MAX_NAME_BYTES, "name") } : member;
    const marksSending = Number((admin ?? invite ?? promotion) !== undefined);
    records.setRecord(this, MEMBER, changes, storedOrNew(sessionId), (core, ...args) =>
      core.covey_groups_members_set_raw(...args, marksSending),
    );
    if (updated !== undefined) fields.setPositive(this, sessionId, "t", updated);
  }

  /** Returns whether they were there. They keep the keys that they have: rekey next. */
  erase(sessionId: string): boolean {
    return this.#change("groups_members_erase", sessionId);
  }

  /** `undefined` for someone who is not in the roster. */
  status(sessionId: string): MemberStatus | undefined {
    return handleOf(this).call((core, config, memory) => {
      const member = memory.reserve(MEMBER.size);
      if (!stored(sessionId)(core, config, member, memory)) return undefined;
      return STATUSES[core.covey_groups_members_get_raw_status(config, member)];
    });
  }

  /** Records how far an invitation has got. Like the next two, it returns whether the member is there. */
  setInvite(sessionId: string, progress: Exclude<Progress, "unknown">): boolean {
    const step = checkProgress(progress);
    return this.#change(`groups_members_set_invite_${step === "not-sent" ? "not_sent" : step}`, sessionId);
  }

  /** Makes the member an admin, and records how far the promotion has got. */
  setPromotion(sessionId: string, progress: Exclude<Progress, "unknown"> = "not-sent"): boolean {
    const step = checkProgress(progress);
    return this.#change(
      step === "not-sent" ? "groups_members_set_promoted" : `groups_members_set_promotion_${step}`,
      sessionId,
    );
  }

  /** Marks the member for removal, with their messages or without. */
  setRemoved(sessionId: string, { messages }?: { messages?: boolean }): boolean;
  setRemoved(sessionId: string, options: { messages?: boolean } = {}): boolean {
    const { messages = false } = checkOptions(options, "options", true);
    return this.#change("groups_members_set_removed", sessionId, checkFlag(messages, "messages"));
  }

  /** Says whether this device is sending a `not-sent` invitation or promotion. It is dumped, and never pushed. */
  setPendingSend(sessionId: string, pending: boolean): void {
    this.#change("covey_groups_members_set_pending_send", sessionId, checkFlag(pending, "pending"));
  }

  /** A field of the app's own. Its key has two or more characters. */
  getExtra(sessionId: string, key: string): Uint8Array | undefined {
    return fields.getExtra(this, sessionId, key);
  }

  /** Sets or erases one, on a member who is stored. It merges like any field, and other clients keep it. */
  setExtra(sessionId: string, key: string, value: Uint8Array | undefined): void {
    fields.setExtra(this, sessionId, key, value);
  }

  [Symbol.iterator](): IterableIterator<Member> {
    const members = records.listRecords(
      this,
      "groups_members",
      (core, config) => core.groups_members_iterator_new(config),
      (core, iterator, memory) =>
        records.readIf(memory, MEMBER, (out) => !core.groups_members_iterator_done(iterator, out)),
    );
    return members.map((member) => this.#complete(member)).values();
  }

  #complete(member: Omit<Member, "profileUpdated">): Member {
    return Object.assign(member, { profileUpdated: fields.getIntegers(this, member.sessionId, "t")[0] ?? 0 });
  }

  #change(operation: records.IdOperation, sessionId: string, argument?: number): boolean {
    return records.changeById(this, operation, sessionId, "sessionId", argument);
  }
}

function checkProgress<T extends Progress>(progress: T): T {
  if (PROGRESS.includes(progress)) return progress;
  throw new RangeError(`progress must be one of ${PROGRESS.join(", ")}, not ${String(progress)}`);
}
