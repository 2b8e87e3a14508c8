import { encodeBase64Url, isTransient } from "@covey/sync/support";
import { SealedError } from "../errors.js";
import { type Code, decodeContactCode } from "../identity/codes.js";
import type { Statement } from "../identity/statement.js";
import { normalizeUserId } from "../identity/user-id.js";
import type { Server } from "../server.js";
import type { Account } from "./account.js";
import type { PinnedContact } from "./configs.js";

/** Someone whose identity this account has pinned. */
export interface Contact {
  userId: string;
  sessionId: string;
  /** True if the identity came from a contact code, and not from the homeserver. */
  verified: boolean;
}

/** Someone turned up with another identity than the pinned one. */
export interface IdentityChange {
  userId: string;
  /** Session IDs. */
  pinned: string;
  offered: string;
}

const toContact = ({ userId, sessionId, verified }: PinnedContact): Contact => ({ userId, sessionId, verified });

export function identityChanged(userId: string): SealedError {
  const cause = "They may have started again with a new one, or a homeserver may be passing someone off as them";
  const advice = "Ask them for their contact code by another route, and add it";
  return new SealedError("identity-changed", `The identity of ${userId} has changed. ${cause}. ${advice}`);
}

/** Who is who. An identity is pinned on first use, on all of the account's devices, and changes only when you say so. */
export class ContactBook implements Iterable<Contact> {
  readonly #account: Account;
  readonly #server: Server;
  readonly #warn: (change: IdentityChange) => void;
  readonly #warned = new Set<string>();

  /** @internal */
  constructor(account: Account, server: Server, warn: (change: IdentityChange) => void) {
    this.#account = account;
    this.#server = server;
    this.#warn = warn;
  }

  /** The pinned identity of a user, if any. */
  get(userId: string): Contact | undefined {
    const pinned = this.#pinned(normalizeUserId(userId, this.#server.userId));
    return pinned && toContact(pinned);
  }

  /** Every contact, in no set order. */
  *[Symbol.iterator](): Iterator<Contact> {
    for (const pinned of this.#account.configs.contacts.values()) yield toContact(pinned);
  }

  /** Pins the identity in a contact code as verified, in place of any earlier one for that user. */
  async add(code: Code): Promise<Contact> {
    const statement = decodeContactCode(code);
    await this.#pin(statement, true);
    return toContact({ ...statement, verified: true });
  }

  /** Forgets a pin, so that the next identity seen for the user is trusted as a first one. */
  remove(userId: string): Promise<void> {
    return this.#account.change({ kind: "contact", userId: normalizeUserId(userId, this.#server.userId) });
  }

  /** The identity to invite a user under. `signed` are the Session IDs that the group has known them by. @internal */
  async resolve(userId: string, signed: string[]): Promise<Statement> {
    const published = await this.#server.getIdentity(userId).catch((error) => {
      if (!this.#pinned(userId) || !isTransient(error)) throw error;
    });
    const statement = published ?? this.#pinned(userId);
    if (!statement) {
      const advice = "Check the ID, and ask them to sign in to Covey once, or to give you their contact code";
      throw new SealedError("no-identity", `${userId} has no Covey identity yet. ${advice}`);
    }
    // This is no first use if another admin has vouched for someone else.
    if (signed.length > 0 && !signed.includes(statement.sessionId) && !this.#account.hasJudged(userId)) {
      this.#warnOnce({ userId, pinned: signed[0], offered: statement.sessionId });
      throw identityChanged(userId);
    }
    return this.trust(statement);
  }

  /** Pins a first identity, and refuses a different one. @internal */
  async trust(statement: Statement): Promise<Statement> {
    if (this.differs(statement)) throw identityChanged(statement.userId);
    if (!this.#pinned(statement.userId)) await this.#pin(statement, false);
    return statement;
  }

  /** Whether another identity is pinned for the user. The app is warned once for each. @internal */
  differs({ userId, sessionId }: Pick<Statement, "userId" | "sessionId">): boolean {
    const pinned = userId === this.#server.userId ? this.#account.sessionId : this.#pinned(userId)?.sessionId;
    if (pinned === undefined || pinned === sessionId) return false;
    this.#warnOnce({ userId, pinned, offered: sessionId });
    return true;
  }

  #warnOnce(change: IdentityChange): void {
    if (this.#warned.has(change.pinned + change.offered)) return;
    this.#warned.add(change.pinned + change.offered);
    this.#warn(change);
  }

  #pinned(userId: string): PinnedContact | undefined {
    return this.#account.configs.contacts.get(userId);
  }

  #pin({ userId, publicKey, sessionId }: Statement, verified: boolean): Promise<void> {
    const holder = this.#account.configs.userWith(sessionId);
    if (holder !== undefined && holder !== userId) {
      throw new SealedError("identity-mismatch", `${userId} has the identity that is pinned for ${holder}`);
    }
    return this.#account.change({ kind: "contact", userId, publicKey: encodeBase64Url(publicKey), verified });
  }
}
