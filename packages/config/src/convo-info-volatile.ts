import { addressFields, eraseCommunity, storedCommunity, storedOrNewCommunity } from "./community-records.js";
import type { CommunityAddress, CommunityRoom } from "./community.js";
import { Config, type UserConfigOptions } from "./config.js";
import { checkBytes, checkLong, checkObject } from "./core/check.js";
import { handleOf } from "./core/handle.js";
import * as records from "./core/records.js";
import { constant, flag, Layout, long } from "./core/struct.js";
import { toHex } from "./core/text.js";
import { idField } from "./fields.js";
import { openUserConfig } from "./open.js";

/** How far a conversation has been read. */
export interface ReadState {
  /** Unix milliseconds, or 0. */
  lastRead: number;
  /** Whether the user marked it as unread. */
  unread: boolean;
}

/** With one person. */
export interface OneToOneConversation extends ReadState {
  kind: "one-to-one";
  sessionId: string;
}

/** In a group, whose ID starts with `03`. */
export interface GroupConversation extends ReadState {
  kind: "group";
  groupId: string;
}

/** In a community. Its room is always in lower case. */
export interface CommunityConversation extends ReadState, CommunityAddress {
  kind: "community";
}

/** In a legacy group, whose ID starts with `05`. */
export interface LegacyGroupConversation extends ReadState {
  kind: "legacy-group";
  groupId: string;
}

/** Any of the four. Each is a copy: nothing changes until it is set. */
export type Conversation = OneToOneConversation | GroupConversation | CommunityConversation | LegacyGroupConversation;

/** For `ConvoInfoVolatile`. */
export interface ConvoInfoVolatileOptions extends UserConfigOptions {
  /** Writes read positions of any age, and prunes none at a push. */
  keepOldReads?: boolean;
}

const TYPE = "convo_info_volatile";
const DEFAULT_PRUNE_AGE_MS = 45 * 86_400_000;

const state = { lastRead: long(72), unread: flag(80) };
const ONE_TO_ONE = new Layout<OneToOneConversation>(
  88,
  { kind: constant("one-to-one"), sessionId: idField, ...state },
  ["sessionId"],
);
const GROUP = new Layout<GroupConversation>(88, { kind: constant("group"), groupId: idField, ...state }, ["groupId"]);
const LEGACY_GROUP = new Layout<LegacyGroupConversation>(
  88,
  { kind: constant("legacy-group"), groupId: idField, ...state },
  ["groupId"],
);
const COMMUNITY = new Layout<CommunityConversation>(
  384,
  { kind: constant("community"), ...addressFields, lastRead: long(368), unread: flag(376) },
  Object.keys(addressFields),
);

type ById = "1to1" | "group" | "legacy_group";
type Plural = "" | "_1to1" | "_groups" | "_communities" | "_legacy_groups";

const idText = (id: string | Uint8Array): string =>
  ArrayBuffer.isView(id) ? toHex(checkBytes(id, "sessionId", 33)) : id;

const fill = (verb: "get" | "get_or_construct", kind: ById, id: string | Uint8Array): records.Fill =>
  records.fillById(`${TYPE}_${verb}_${kind}`, idText(id), "id");

/**
 * A user's read positions. A setter changes only the properties that it is given, and ignores a `lastRead` that is
 * 30 days old unless it lowers the stored one. Iterating gives one-to-ones, groups, communities, then legacy groups.
 */
export class ConvoInfoVolatile extends Config implements Iterable<Conversation> {
  constructor(options: ConvoInfoVolatileOptions) {
    super();
    openUserConfig(this, TYPE, options);
  }

  /** Of all kinds together. */
  get size(): number {
    return this.#size("");
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** How many there are of each kind. */
  get sizes(): { oneToOnes: number; groups: number; communities: number; legacyGroups: number } {
    return {
      oneToOnes: this.#size("_1to1"),
      groups: this.#size("_groups"),
      communities: this.#size("_communities"),
      legacyGroups: this.#size("_legacy_groups"),
    };
  }

  /** The ID may also be its 33 bytes. */
  getOneToOne(sessionId: string | Uint8Array): OneToOneConversation | undefined {
    return records.getRecord(this, ONE_TO_ONE, fill("get", "1to1", sessionId));
  }

  getGroup(groupId: string): GroupConversation | undefined {
    return records.getRecord(this, GROUP, fill("get", "group", groupId));
  }

  /** By a URL, whose key is ignored, or by its parts. */
  getCommunity(community: string | CommunityRoom): CommunityConversation | undefined {
    return records.getRecord(this, COMMUNITY, storedCommunity(TYPE, community));
  }

  getLegacyGroup(groupId: string): LegacyGroupConversation | undefined {
    return records.getRecord(this, LEGACY_GROUP, fill("get", "legacy_group", groupId));
  }

  /** The conversation, or a new one that is not stored; and so for the next three. */
  getOrConstructOneToOne(sessionId: string | Uint8Array): OneToOneConversation {
    return records.getRecord(this, ONE_TO_ONE, fill("get_or_construct", "1to1", sessionId))!;
  }

  getOrConstructGroup(groupId: string): GroupConversation {
    return records.getRecord(this, GROUP, fill("get_or_construct", "group", groupId))!;
  }

  /** By a full URL or its parts. The result has the given key, even if another is stored. */
  getOrConstructCommunity(community: string | CommunityAddress): CommunityConversation {
    return records.getRecord(this, COMMUNITY, storedOrNewCommunity(TYPE, community))!;
  }

  getOrConstructLegacyGroup(groupId: string): LegacyGroupConversation {
    return records.getRecord(this, LEGACY_GROUP, fill("get_or_construct", "legacy_group", groupId))!;
  }

  /** Stores a conversation of any kind. */
  set(conversation: Conversation): void {
    checkObject(conversation, "conversation");
    if (conversation.kind === "one-to-one") this.setOneToOne(conversation);
    else if (conversation.kind === "group") this.setGroup(conversation);
    else if (conversation.kind === "community") this.setCommunity(conversation);
    else this.setLegacyGroup(checkLegacy(conversation));
  }

  setOneToOne(conversation: { sessionId: string } & Partial<ReadState>): void {
    const { sessionId } = checkObject(conversation, "conversation");
    this.#set(ONE_TO_ONE, "1to1", conversation, fill("get_or_construct", "1to1", sessionId));
  }

  setGroup(conversation: { groupId: string } & Partial<ReadState>): void {
    const { groupId } = checkObject(conversation, "conversation");
    this.#set(GROUP, "group", conversation, fill("get_or_construct", "group", groupId));
  }

  /** All rooms of a server share its key. */
  setCommunity(conversation: CommunityAddress & Partial<ReadState>): void {
    this.#set(COMMUNITY, "community", conversation, storedOrNewCommunity(TYPE, conversation));
  }

  setLegacyGroup(conversation: { groupId: string } & Partial<ReadState>): void {
    const { groupId } = checkObject(conversation, "conversation");
    this.#set(LEGACY_GROUP, "legacy_group", conversation, fill("get_or_construct", "legacy_group", groupId));
  }

  /** Returns whether it was there, as the next four do. */
  erase(conversation: Conversation): boolean {
    checkObject(conversation, "conversation");
    if (conversation.kind === "one-to-one") return this.eraseOneToOne(conversation.sessionId);
    if (conversation.kind === "group") return this.eraseGroup(conversation.groupId);
    if (conversation.kind === "community") return this.eraseCommunity(conversation);
    return this.eraseLegacyGroup(checkLegacy(conversation).groupId);
  }

  eraseOneToOne(sessionId: string | Uint8Array): boolean {
    return this.#erase("1to1", idText(sessionId));
  }

  eraseGroup(groupId: string): boolean {
    return this.#erase("group", groupId);
  }

  eraseCommunity(community: string | CommunityRoom): boolean {
    return eraseCommunity(this, TYPE, community);
  }

  eraseLegacyGroup(groupId: string): boolean {
    return this.#erase("legacy_group", groupId);
  }

  /** Erases what was last read longer ago, but for groups and what is marked unread. A push does so for 45 days. */
  pruneStale(ageMs: number = DEFAULT_PRUNE_AGE_MS): void {
    handleOf(this).call((core, config) =>
      core.covey_convo_info_volatile_prune_stale(config, checkLong(ageMs, "ageMs")),
    );
  }

  oneToOnes(): OneToOneConversation[] {
    return this.#list(ONE_TO_ONE, "_1to1", "1to1");
  }

  groups(): GroupConversation[] {
    return this.#list(GROUP, "_groups", "group");
  }

  communities(): CommunityConversation[] {
    return this.#list(COMMUNITY, "_communities", "community");
  }

  legacyGroups(): LegacyGroupConversation[] {
    return this.#list(LEGACY_GROUP, "_legacy_groups", "legacy_group");
  }

  [Symbol.iterator](): IterableIterator<Conversation> {
    return [...this.oneToOnes(), ...this.groups(), ...this.communities(), ...this.legacyGroups()].values();
  }

  #size(plural: Plural): number {
    return handleOf(this).call((core, config) => core[`${TYPE}_size${plural}`](config));
  }

  #set<T extends Conversation>(
    layout: Layout<T>,
    kind: ById | "community",
    changes: Partial<ReadState>,
    stored: records.Fill,
  ): void {
    records.setRecord(this, layout, changes as Partial<T>, stored, (core, ...args) =>
      core[`${TYPE}_set_${kind}`](...args),
    );
  }

  #erase(kind: ById, id: string): boolean {
    return records.changeById(this, `${TYPE}_erase_${kind}`, id, "id");
  }

  #list<T extends Conversation>(layout: Layout<T>, plural: Plural, kind: ById | "community"): T[] {
    return records.listRecords(
      this,
      TYPE,
      (core, config) => core[`${TYPE}_iterator_new${plural}`](config),
      (core, iterator, memory) => records.readIf(memory, layout, (out) => core[`${TYPE}_it_is_${kind}`](iterator, out)),
    );
  }
}

function checkLegacy(conversation: LegacyGroupConversation): LegacyGroupConversation {
  if (conversation.kind === "legacy-group") return conversation;
  throw new RangeError(`kind must be one-to-one, group, community or legacy-group, not ${conversation.kind}`);
}
