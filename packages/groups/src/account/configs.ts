import { Contacts, ConvoInfoVolatile, type Identity, sessionIdOf, UserGroups, UserProfile } from "@covey/config";
import { decodeBase64, decodeUtf8, encodeUtf8 } from "@covey/sync/support";
import { ConfigSet } from "../config-set.js";
import type { Statement } from "../identity/statement.js";
import type { Frame } from "../wire/encoding.js";
import { type Pin, type PinChange, pinsIn, toPin } from "./pins.js";

export interface PinnedContact extends Statement {
  verified: boolean;
}

/** Keys are base64, because changes are kept as JSON. */
export type AccountChange =
  | { kind: "profile"; name: string }
  | { kind: "contact"; userId: string; publicKey?: string; verified?: boolean }
  | PinChange
  | { kind: "read"; groupId: string; ts: number };

const YES = Uint8Array.of(1);

/** The four configs of an account, read and written in this package's terms. */
export class AccountConfigs {
  readonly set: ConfigSet;
  readonly #profile: UserProfile;
  readonly #contacts: Contacts;
  readonly #groups: UserGroups;
  readonly #reads: ConvoInfoVolatile;
  readonly #pins = new Map<string, Pin>();
  #people = new Map<string, PinnedContact>();

  constructor(user: Identity, dumps: Frame["parts"] = {}) {
    const options = (name: string) => ({ user, dump: dumps[name]?.[0], soundMerge: true });
    this.#profile = new UserProfile(options("profile"));
    this.#contacts = new Contacts(options("contacts"));
    this.#groups = new UserGroups(options("groups"));
    this.#reads = new ConvoInfoVolatile({ ...options("reads"), keepOldReads: true });
    this.set = new ConfigSet({
      profile: this.#profile,
      contacts: this.#contacts,
      groups: this.#groups,
      reads: this.#reads,
    });
    this.reindex();
  }

  get name(): string | undefined {
    return this.#profile.name || undefined;
  }

  /** By room ID. */
  get pins(): ReadonlyMap<string, Pin> {
    return this.#pins;
  }

  /** Every pin in the config. It can hold a rival to one of `pins`, which another device was tricked into. */
  get storedPins(): PinChange[] {
    return pinsIn(this.#groups);
  }

  /** By Matrix ID. */
  get contacts(): ReadonlyMap<string, PinnedContact> {
    return this.#people;
  }

  /** Whom an identity is pinned for. */
  userWith(sessionId: string): string | undefined {
    const userId = this.#contacts.get(sessionId) && this.#contacts.getExtra(sessionId, "mx");
    return userId && decodeUtf8(userId);
  }

  lastRead(groupId: string): number {
    return this.#reads.getGroup(groupId)?.lastRead ?? 0;
  }

  /** Does nothing if the configs already say so. */
  apply(change: AccountChange): void {
    if (change.kind === "profile") this.#profile.name = change.name;
    else if (change.kind === "contact") this.#setContact(change);
    else if (change.kind === "pin") this.#pin(change);
    else if (change.ts > this.lastRead(change.groupId)) {
      this.#reads.setGroup({ groupId: change.groupId, lastRead: change.ts });
    }
  }

  /** Whether the pin is the room's, or can be: neither its room nor its group is pinned to another. */
  admits({ roomId, groupId }: Pick<Pin, "roomId" | "groupId">): boolean {
    const held = this.#pins.get(roomId);
    return held ? held.groupId === groupId : ![...this.#pins.values()].some((pin) => pin.groupId === groupId);
  }

  /** Call it after a merge. */
  reindex(): void {
    this.#people = new Map();
    for (const { sessionId } of this.#contacts) {
      const [userId, publicKey, verified] = ["mx", "pk", "ok"].map((key) => this.#contacts.getExtra(sessionId, key));
      if (!userId || !publicKey) continue;
      const contact = { userId: decodeUtf8(userId), publicKey, sessionId, verified: verified !== undefined };
      this.#people.set(contact.userId, contact);
    }
  }

  #pin(change: PinChange): void {
    if (!this.admits(change)) return;
    const pin = this.#pins.get(change.roomId) ?? toPin(change);
    const { roomId, groupId, secretKey, name } = pin;
    this.#pins.set(roomId, pin);
    if (this.#groups.getGroup(groupId)) return;
    this.#groups.setGroup({ groupId, name, ...(secretKey && { secretKey }) });
    this.#groups.setExtra(groupId, "room", encodeUtf8(roomId));
  }

  #setContact({ userId, publicKey: encoded, verified = false }: AccountChange & { kind: "contact" }): void {
    const publicKey = encoded === undefined ? undefined : decodeBase64(encoded);
    const sessionId = publicKey && sessionIdOf(publicKey);
    const known = this.#people.get(userId);
    if (known && known.sessionId === sessionId && known.verified === verified) return;
    if (known && known.sessionId !== sessionId) this.#contacts.erase(known.sessionId);
    this.#people.delete(userId);
    if (!publicKey || !sessionId) return;
    this.#contacts.set({ sessionId });
    this.#contacts.setExtra(sessionId, "mx", encodeUtf8(userId));
    this.#contacts.setExtra(sessionId, "pk", publicKey);
    this.#contacts.setExtra(sessionId, "ok", verified ? YES : undefined);
    this.#people.set(userId, { userId, publicKey, sessionId, verified });
  }
}
