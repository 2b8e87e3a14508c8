import { eraseCommunity, storedCommunity, storedOrNewCommunity } from "./community-records.js";
import type { CommunityAddress, CommunityRoom } from "./community.js";
import { Config, type UserConfigOptions } from "./config.js";
import { checkObject, checkString } from "./core/check.js";
import { handleOf } from "./core/handle.js";
import * as fields from "./core/record-fields.js";
import * as records from "./core/records.js";
import { truncated } from "./core/text.js";
import { MAX_NAME_BYTES } from "./fields.js";
import { createGroupIdentity } from "./identity.js";
import {
  COMMUNITY,
  GROUP,
  type Joined,
  type JoinedCommunity,
  type JoinedGroup,
  type JoinedLegacyGroup,
  LEGACY_GROUP,
  type Membership,
} from "./joined.js";
import { patchLegacyGroup, takeLegacyGroup } from "./legacy-groups.js";
import { openUserConfig } from "./open.js";

const TYPE = "user_groups";

const fillGroup = (verb: "get" | "get_or_construct", id: string): records.Fill =>
  records.fillById(`${TYPE}_${verb}_group`, id, "groupId");

const withShortName = <T extends { name?: string }>(group: T): T =>
  checkObject(group, "group").name ? { ...group, name: truncated(group.name!, MAX_NAME_BYTES, "name") } : group;

/**
 * What a user has joined. A setter changes only the properties that it is given.
 * Iterating gives groups, communities, then legacy groups.
 */
export class UserGroups extends Config implements Iterable<Joined> {
  constructor(options: UserConfigOptions) {
    super();
    openUserConfig(this, TYPE, options);
  }

  /** Of all kinds together. */
  get size(): number {
    return handleOf(this).call((core, config) => core.user_groups_size(config));
  }

  /** How many there are of each kind. */
  get sizes(): { groups: number; communities: number; legacyGroups: number } {
    return handleOf(this).call((core, config) => ({
      groups: core.user_groups_size_groups(config),
      communities: core.user_groups_size_communities(config),
      legacyGroups: core.user_groups_size_legacy_groups(config),
    }));
  }

  getGroup(groupId: string): JoinedGroup | undefined {
    return records.getRecord(this, GROUP, fillGroup("get", groupId));
  }

  /** By a URL, whose key is ignored, or by its parts; in any case. */
  getCommunity(community: string | CommunityRoom): JoinedCommunity | undefined {
    return records.getRecord(this, COMMUNITY, storedCommunity(TYPE, community));
  }

  getLegacyGroup(groupId: string): JoinedLegacyGroup | undefined {
    return this.#legacyGroup("get", groupId);
  }

  /** The record, or a new one that is not stored; and so for the next two. */
  getOrConstructGroup(groupId: string): JoinedGroup {
    return records.getRecord(this, GROUP, fillGroup("get_or_construct", groupId))!;
  }

  /** By a full URL or its parts. The result has the given key, even if another is stored. */
  getOrConstructCommunity(community: string | CommunityAddress): JoinedCommunity {
    return records.getRecord(this, COMMUNITY, storedOrNewCommunity(TYPE, community))!;
  }

  getOrConstructLegacyGroup(groupId: string): JoinedLegacyGroup {
    return this.#legacyGroup("get_or_construct", groupId)!;
  }

  /** The record of a new group with a random key pair. It is not stored. */
  createGroup(): JoinedGroup {
    const { groupId, secretKey } = createGroupIdentity();
    return { ...this.getOrConstructGroup(groupId), secretKey };
  }

  setGroup(group: Pick<JoinedGroup, "groupId"> & Partial<JoinedGroup>): void {
    records.setRecord(
      this,
      GROUP,
      withShortName(group),
      fillGroup("get_or_construct", group.groupId),
      (core, ...args) => core.user_groups_set_group(...args),
    );
  }

  /** All rooms of a server share its key. */
  setCommunity(community: CommunityAddress & Partial<Membership>): void {
    const changes = { ...community, room: checkString(checkObject(community, "community").room, "room").trim() };
    records.setRecord(this, COMMUNITY, changes, storedOrNewCommunity(TYPE, community), (core, ...args) =>
      core.user_groups_set_community(...args),
    );
  }

  /** `members`, if it is given, replaces them all. */
  setLegacyGroup(group: Pick<JoinedLegacyGroup, "groupId"> & Partial<JoinedLegacyGroup>): void {
    const changes = withShortName(group);
    handleOf(this).call((core, config, memory) => patchLegacyGroup(core, memory, config, group.groupId, changes));
  }

  /**
   * `kicked` and `destroyed` drop a stored group's keys; `invited` undoes `kicked`, and nothing undoes `destroyed`.
   * Returns whether the group is there.
   */
  markGroup(groupId: string, state: "kicked" | "destroyed" | "invited"): boolean {
    if (!["kicked", "destroyed", "invited"].includes(state))
      throw new RangeError(`state must be kicked, destroyed or invited, not ${state}`);
    return handleOf(this).call((core, config, memory) => {
      const group = memory.reserve(GROUP.size);
      if (!fillGroup("get", groupId)(core, config, group, memory)) return false;
      core[`ugroups_group_set_${state}`](group);
      core.user_groups_set_group(config, group);
      return true;
    });
  }

  /** Returns whether it was there, as the next two do. */
  eraseGroup(groupId: string): boolean {
    return records.changeById(this, "user_groups_erase_group", groupId, "groupId");
  }

  eraseCommunity(community: string | CommunityRoom): boolean {
    return eraseCommunity(this, TYPE, community);
  }

  eraseLegacyGroup(groupId: string): boolean {
    return records.changeById(this, "user_groups_erase_legacy_group", groupId, "groupId");
  }

  /** A field of the app's own, in a group. Its key has two or more characters. */
  getExtra(groupId: string, key: string): Uint8Array | undefined {
    return fields.getExtra(this, groupId, key);
  }

  /** Sets or erases one, on a group that is stored. It merges like any field, and other clients keep it. */
  setExtra(groupId: string, key: string, value: Uint8Array | undefined): void {
    fields.setExtra(this, groupId, key, value);
  }

  groups(): JoinedGroup[] {
    return records.listRecords(
      this,
      TYPE,
      (core, config) => core.user_groups_iterator_new_groups(config),
      (core, iterator, memory) => records.readIf(memory, GROUP, (out) => core.user_groups_it_is_group(iterator, out)),
    );
  }

  communities(): JoinedCommunity[] {
    return records.listRecords(
      this,
      TYPE,
      (core, config) => core.user_groups_iterator_new_communities(config),
      (core, iterator, memory) =>
        records.readIf(memory, COMMUNITY, (out) => core.user_groups_it_is_community(iterator, out)),
    );
  }

  legacyGroups(): JoinedLegacyGroup[] {
    return records.listRecords(
      this,
      TYPE,
      (core, config) => core.user_groups_iterator_new_legacy_groups(config),
      (core, iterator, memory) => {
        const out = memory.reserve(LEGACY_GROUP.size);
        return core.user_groups_it_is_legacy_group(iterator, out) ? takeLegacyGroup(core, memory, out) : undefined;
      },
    );
  }

  [Symbol.iterator](): IterableIterator<Joined> {
    return [...this.groups(), ...this.communities(), ...this.legacyGroups()].values();
  }

  #legacyGroup(verb: "get" | "get_or_construct", groupId: string): JoinedLegacyGroup | undefined {
    return handleOf(this).call((core, config, memory) => {
      const group = core[`${TYPE}_${verb}_legacy_group`](config, memory.putTrimmed(groupId, "groupId"));
      return group ? takeLegacyGroup(core, memory, group >>> 0) : undefined;
    });
  }
}
