import type { GroupIdentity } from "@covey/config";
import { sealTo } from "@covey/config/crypto";
import { encodeBase64Url, isTransient, randomString } from "@covey/sync/support";
import { identityChanged } from "../account/contacts.js";
import type { Context } from "../context.js";
import { SealedError } from "../errors.js";
import type { Statement } from "../identity/statement.js";
import type { GroupChange } from "./changes.js";
import type { Replica } from "./replica.js";
import type { RosterEntry } from "./roster.js";

const MAX_MEMBERS = 5000;

export const joining = ({ userId, sessionId, publicKey }: Statement, history: boolean): GroupChange => ({
  kind: "member",
  userId,
  sessionId,
  publicKey: encodeBase64Url(publicKey),
  history,
});

/** Makes an admin of a member, by sealing the group's seed to them in the roster. */
export const promotion = ({ sessionId, publicKey }: Statement, secret: GroupIdentity): GroupChange => ({
  kind: "admin",
  sessionId,
  sealedSeed: encodeBase64Url(sealTo(publicKey, secret.seed)),
});

/** What an admin can ask for. Each change holds on this device at once, and resolves when the room has it. */
export class Administration {
  constructor(
    private readonly context: Context,
    private readonly replica: Replica,
  ) {}

  async change(...changes: GroupChange[]): Promise<void> {
    this.replica.state.change(...changes);
    await this.#publish();
  }

  async invite(userIds: string[], history: boolean): Promise<void> {
    const { state, steward } = this.replica;
    if (new Set([...state.members.map(({ userId }) => userId), ...userIds]).size > MAX_MEMBERS) {
      throw new SealedError("too-large", `A group can have at most ${MAX_MEMBERS} members`);
    }
    // An invitation lifts only the removals that it knows of.
    await this.#catchUp();
    const people: Statement[] = [];
    for (const userId of new Set(userIds))
      people.push(await this.context.contacts.resolve(userId, this.#identitiesOf(userId)));
    for (const person of people) {
      const { userId, sessionId } = person;
      // The pin has been replaced on purpose, so the identity that they had before must go.
      for (const old of this.#entriesOf(userId)) if (old.sessionId !== sessionId) this.#remove(old);
      const isInside = state.roster.get(sessionId) && this.#membershipOf(userId) === "join";
      state.ledger.lift(state.ledger.of(sessionId).map(({ id }) => id));
      state.change(joining(person, history));
      if (!isInside) state.change({ kind: "invitation", sessionId });
    }
    await this.#publish();
    for (const { userId, sessionId } of people) {
      if (steward.refusals.has(sessionId)) throw steward.refusals.get(sessionId);
      if (state.ledger.isOut(sessionId)) {
        throw new SealedError(
          "not-member",
          `Another admin removed ${userId} meanwhile. Invite them again to undo that`,
        );
      }
    }
  }

  async promote(userId: string): Promise<void> {
    const [member, rival] = await this.#find(userId);
    if (rival || this.context.contacts.differs(member)) throw identityChanged(userId);
    await this.change(promotion(member, this.replica.state.secret!));
  }

  async remove(userId: string): Promise<void> {
    if (userId === this.context.server.userId)
      throw new SealedError("bad-input", "To remove yourself, leave the group");
    for (const member of await this.#find(userId)) this.#remove(member);
    await this.#publish();
  }

  #remove({ sessionId, userId, admin }: RosterEntry): void {
    this.replica.state.remove({ id: randomString(22), sessionId, userId, admin, ts: Date.now() });
  }

  #entriesOf(userId: string): RosterEntry[] {
    return this.replica.state.members.filter((member) => member.userId === userId);
  }

  /** A member's Session ID, or else those of a past member. */
  #identitiesOf(userId: string): string[] {
    const present = this.#entriesOf(userId);
    const past = this.replica.state.ledger.entries.filter((removal) => removal.userId === userId);
    return (present.length > 0 ? present : past).map(({ sessionId }) => sessionId);
  }

  async #find(userId: string): Promise<RosterEntry[]> {
    if (this.#entriesOf(userId).length === 0) await this.#catchUp();
    const entries = this.#entriesOf(userId);
    if (entries.length === 0) throw new SealedError("not-member", `${userId} is not a member of this group`);
    return entries;
  }

  #membershipOf(userId: string): string | undefined {
    return this.context.client.getRoom(this.replica.state.pin.roomId)?.getMember(userId)?.membership;
  }

  async #catchUp(): Promise<void> {
    await this.replica.refresh().catch((error) => {
      if (!isTransient(error)) throw error;
    });
  }

  async #publish(): Promise<void> {
    await this.replica.commit();
    await this.replica.reconcile();
    if (this.replica.state.isOut)
      throw new SealedError("not-member", "Another admin removed you before the change was made");
  }
}
