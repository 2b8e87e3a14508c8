import type { GroupIdentity } from "@covey/config";
import type { Context } from "../context.js";
import { sealInvitation } from "../wire/invitation.js";
import { REMOVAL_EVENT } from "../wire/names.js";
import { type GroupRecord, removalRecord, signRecord } from "../wire/record.js";
import { subjectOf } from "./changes.js";
import { type Door, isRefusal } from "./door.js";
import type { GroupState } from "./group-state.js";
import { hasKeyDuty, nextKeyRecord } from "./key-duty.js";

/** An admin's duties. Each is worked out from the state, so any admin can finish what another began. */
export class Steward {
  /** Why the server refused the last invitation of each of these Session IDs. */
  readonly refusals = new Map<string, Error>();

  constructor(
    private readonly context: Context,
    private readonly state: GroupState,
  ) {}

  get hasDuty(): boolean {
    const { state } = this;
    if (!state.secret || state.isOut) return false;
    if (state.info.destroyed) return state.needsPush;
    const hasUnsentRemoval = state.ledger.entries.some(({ recordId }) => !state.knows(recordId));
    return hasUnsentRemoval || state.needsPush || hasKeyDuty(state) || this.#invitees.length > 0;
  }

  /** `door` must come from the same fresh read of the room that the state has just taken in. */
  async work(door: Door): Promise<void> {
    const { state } = this;
    if (!state.secret || state.isOut) return;
    for (const removal of state.ledger.entries) {
      if (!door.has(REMOVAL_EVENT, removal.recordId)) await this.#publish(removalRecord(removal));
    }
    await door.empower(state.members.filter(({ admin }) => admin).map(({ userId }) => userId));
    // A removal can be learned during any wait, so the key is chosen with none between it and its use.
    for (let record; (record = nextKeyRecord(state));) await this.#publish(record);
    if (state.needsPush) {
      const { record, confirm } = state.push(state.currentKey!);
      await this.#write(record, this.context.slotFor(state.pin.roomId));
      confirm();
    }
    for (const sessionId of this.#invitees) await this.#invite(door, sessionId, state.secret);
    const welcome = new Set(state.info.destroyed ? [] : state.members.map(({ userId }) => userId));
    const removed = new Set(state.ledger.entries.map(({ userId }) => userId));
    for (const userId of door.present) {
      if (!welcome.has(userId) && (removed.has(userId) || state.info.destroyed)) await door.expel(userId);
    }
  }

  get #invitees(): string[] {
    return this.state.journal.changes.flatMap((change) => (change.kind === "invitation" ? change.sessionId : []));
  }

  async #publish(record: GroupRecord): Promise<void> {
    await this.#write(record, record.id);
    this.state.apply([record]);
  }

  async #write(record: GroupRecord, stateKey: string): Promise<void> {
    const { server } = this.context;
    const { pin, secret } = this.state;
    await server.setState(
      pin.roomId,
      record.type,
      stateKey,
      await signRecord(record, pin.roomId, secret!.secretKey, server),
    );
  }

  async #invite(door: Door, sessionId: string, secret: GroupIdentity): Promise<void> {
    const { identity, server } = this.context;
    const { pin, info, ledger, roster, journal } = this.state;
    const member = roster.get(sessionId);
    this.refusals.delete(sessionId);
    if (member) {
      const lifts = ledger.of(sessionId).map(({ id }) => id);
      const terms = { roomId: pin.roomId, invitee: member.userId, name: info.name ?? "", ts: Date.now(), lifts };
      const invitation = sealInvitation(terms, secret, { identity, userId: server.userId }, member.publicKey);
      await door.invite(member.userId, invitation).catch((error) => {
        // The invitee's own server may be down for good, and that must not hold up the group.
        if (!isRefusal(error)) throw error;
        this.refusals.set(sessionId, error);
      });
    }
    journal.forget(subjectOf({ kind: "invitation", sessionId }));
  }
}
