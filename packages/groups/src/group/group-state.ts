import { CoveyError, createGroupIdentity, type GroupIdentity, GroupInfo, GroupKeys, GroupMembers } from "@covey/config";
import type { Identity } from "@covey/config";
import { decrypt, encrypt, openSealed } from "@covey/config/crypto";
import { decodeUtf8, encodeUtf8, parseObject } from "@covey/sync/support";
import type { Pin } from "../account/pins.js";
import { ConfigSet } from "../config-set.js";
import { Journal, type SavedJournal } from "../journal.js";
import { derive, type Frame, sameBytes } from "../wire/encoding.js";
import type { LeaveNotice } from "../wire/leave-notice.js";
import { CONFIG_EVENT, KEYS_EVENT } from "../wire/names.js";
import { type GroupRecord, makeRecord, type Removal } from "../wire/record.js";
import { applyChange, type GroupChange, isContestable, subjectOf } from "./changes.js";
import { type CurrentKey, Keyring, type SavedKeyring } from "./keyring.js";
import { Ledger, type SavedLedger } from "./ledger.js";
import { Roster, type RosterEntry } from "./roster.js";

export interface SavedGroup {
  ledger: SavedLedger;
  keyring: SavedKeyring;
  journal: SavedJournal<GroupChange>;
  applied: string[];
  merged: string[];
  published: [keyId: string, seqnos: number[]][];
}

/** Configs replace each other in the room's state, so only the last few can come again. */
const REMEMBERED_CONFIGS = 64;

/** All that one device knows of one group, and the rules for adding to it. It does no I/O. */
export class GroupState {
  readonly info: GroupInfo;
  readonly roster: Roster;
  readonly keys: GroupKeys;
  readonly ledger: Ledger;
  readonly keyring: Keyring;
  readonly journal: Journal<GroupChange>;
  /** The group's own key pair, which only admins have. */
  secret: GroupIdentity | undefined;
  readonly #configs: ConfigSet;
  /** The IDs of the removals and key records that have been applied. */
  readonly #applied: Set<string>;
  #merged: string[];
  /** Configs whose key has not come, by ID. */
  readonly #locked = new Map<string, GroupRecord>();
  /** The newest configs that the room is known to hold under each key. */
  readonly #published: Map<string, number[]>;

  constructor(
    readonly pin: Pin,
    private readonly user: Identity,
    slot: string,
    saved?: Frame<SavedGroup>,
  ) {
    this.secret = pin.secretKey && createGroupIdentity(pin.secretKey.slice(0, 32));
    const group = this.secret ?? { publicKey: pin.publicKey };
    const dump = (name: string): Uint8Array | undefined => saved?.parts[name]?.[0];
    const info = (this.info = new GroupInfo({ group, dump: dump("info"), soundMerge: true }));
    const members = new GroupMembers({ group, dump: dump("members"), soundMerge: true });
    this.keys = new GroupKeys({ user, group, info, members, dump: dump("keys"), keepOldKeys: true });
    this.#configs = new ConfigSet({ info, members });
    this.roster = new Roster(members);
    this.ledger = new Ledger(saved?.header.ledger);
    this.keyring = new Keyring(saved?.header.keyring);
    this.keyring.hold(this.keys.keys);
    this.journal = new Journal(slot, saved?.header.journal);
    this.#applied = new Set(saved?.header.applied);
    this.#merged = saved?.header.merged ?? [];
    this.#published = new Map(saved?.header.published);
    this.#takeOffice();
  }

  /** The roster, less whomever a removal outranks. */
  get members(): RosterEntry[] {
    return this.roster.entries.filter(({ sessionId }) => !this.ledger.isOut(sessionId));
  }

  get isOut(): boolean {
    return this.ledger.isOut(this.user.sessionId);
  }

  get currentKey(): CurrentKey | undefined {
    return this.keyring.current(this.ledger);
  }

  /** Whether the room lacks this device's configs, or has them only under a key that some members may not hold. */
  get needsPush(): boolean {
    const published = this.#published.get(this.currentKey?.id ?? "") ?? [];
    return this.#configs.needsPush || this.#configs.seqnos.some((seqno, index) => seqno > (published[index] ?? 0));
  }

  knows(recordId: string): boolean {
    return this.#applied.has(recordId) || this.#locked.has(recordId) || this.#merged.includes(recordId);
  }

  /** Applies records whose signatures have been checked. Returns whether they made this device an admin. */
  apply(records: GroupRecord[]): boolean {
    for (const record of records) {
      const { type, id, header } = record;
      this.ledger.lift(header.lifted);
      for (const removal of header.removals) this.#note(removal);
      if (type === KEYS_EVENT) this.#loadKeys(record);
      if (type === CONFIG_EVENT) this.#locked.set(id, record);
      else this.#applied.add(id);
    }
    this.keyring.hold(this.keys.keys);
    this.#mergeUnlocked();
    const isPromoted = this.#takeOffice();
    // An admin can open every rekey, and a member could not.
    if (isPromoted) this.#applied.clear();
    this.#tidy();
    return isPromoted;
  }

  change(...changes: GroupChange[]): void {
    for (const change of changes) {
      applyChange(change, this.info, this.roster);
      if (isContestable(change)) this.journal.write(subjectOf(change), change);
      else this.journal.keep(subjectOf(change), change);
    }
  }

  remove(removal: Removal): void {
    this.#note(removal);
    this.#tidy();
  }

  /** Turns a member's notice into a removal. Returns whether that was news. */
  acceptNotice({ id, sessionId, ts }: LeaveNotice): boolean {
    // The notice of someone who is out already stays in the room, and must be lifted too if they are invited back.
    const member = this.roster.get(sessionId) ?? this.ledger.of(sessionId)[0];
    if (!member || this.ledger.get(id)) return false;
    this.remove({ id, sessionId, userId: member.userId, admin: member.admin, ts });
    return true;
  }

  /** A record of both configs under `current`, and what to call once the room has it. */
  push(current: CurrentKey): { record: GroupRecord; confirm(): void } {
    const others = this.keyring.held.filter(({ id }) => id !== current.id);
    this.#configs.replaceKeys([current, ...others].map(({ key }) => key));
    const { parts, confirm } = this.#configs.push();
    const stamps = [encrypt(this.#stampKey!, encodeUtf8(JSON.stringify(this.journal.stamps)))];
    const facts = { lifted: this.ledger.lifted, keyIds: [current.id], seqnos: this.#configs.seqnos };
    const record = makeRecord(CONFIG_EVENT, facts, { ...parts, stamps });
    return {
      record,
      confirm: () => {
        confirm();
        this.#notePublished(record);
      },
    };
  }

  save(): Frame<SavedGroup> {
    const header = {
      ledger: this.ledger.save(),
      keyring: this.keyring.save(),
      journal: this.journal.save(),
      applied: [...this.#applied],
      merged: this.#merged,
      published: [...this.#published],
    };
    return { header, parts: { ...this.#configs.dump(), keys: [this.keys.dump()] } };
  }

  dispose(): void {
    this.keys.dispose();
    this.#configs.dispose();
  }

  get #stampKey(): Uint8Array | undefined {
    return this.secret && derive(this.secret.seed, "stamps");
  }

  #note(removal: Removal): void {
    // Even if it is lifted: the terms on which they came back are those of the admin who lifted it.
    if (!this.ledger.add(removal)) return;
    const { sessionId } = removal;
    for (const kind of ["member", "admin", "invitation"] as const) this.journal.forget(subjectOf({ kind, sessionId }));
  }

  #loadKeys({ id, header, parts }: GroupRecord): void {
    this.keyring.learn(header);
    try {
      this.keys.loadMessage({ hash: id, data: parts.keys?.[0], timestampMs: header.ts });
    } catch (error) {
      if (error instanceof CoveyError && error.code === "host") throw error;
      // An admin signed something that is no key message. It gives no key, and must not hold up the rest.
    }
  }

  #mergeUnlocked(): void {
    const records = [...this.#locked.values()].filter(({ header }) => this.keyring.holds(header.keyIds[0]));
    if (records.length > 0) {
      this.#configs.merge(records.map(({ parts }) => parts));
      this.roster.reindex();
    }
    for (const record of records) {
      this.#locked.delete(record.id);
      this.#notePublished(record);
      const stamps = this.#stampKey && record.parts.stamps?.[0] && decrypt(this.#stampKey, record.parts.stamps[0]);
      if (stamps) this.journal.learn(parseObject(decodeUtf8(stamps)));
    }
    for (const id of [...this.#locked.keys()].slice(0, -REMEMBERED_CONFIGS)) this.#locked.delete(id);
  }

  #notePublished({ id, header: { keyIds, seqnos = [] } }: GroupRecord): void {
    const known = this.#published.get(keyIds[0]) ?? [];
    this.#published.set(
      keyIds[0],
      seqnos.map((seqno, index) => Math.max(seqno, known[index] ?? 0)),
    );
    this.#merged = [...this.#merged, id].slice(-REMEMBERED_CONFIGS);
  }

  #takeOffice(): boolean {
    const sealed = this.secret ? undefined : this.roster.sealedSeed(this.user.sessionId);
    const seed = sealed && openSealed(this.user, sealed);
    const secret = seed?.length === 32 ? createGroupIdentity(seed) : undefined;
    if (!secret || !sameBytes(secret.publicKey, this.pin.publicKey)) return false;
    this.keys.loadAdminKey(secret.seed);
    this.secret = secret;
    return true;
  }

  /** Undoes what a merge did wrong: it may have brought a removed member back, or dropped this device's changes. */
  #tidy(): void {
    if (!this.secret || this.isOut) return;
    for (const change of this.journal.changes) applyChange(change, this.info, this.roster);
    this.roster.sweep((sessionId) => this.ledger.isOut(sessionId));
  }
}
