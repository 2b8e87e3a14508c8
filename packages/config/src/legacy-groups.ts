// A legacy group's struct owns a list of members in the core, so each use of one ends by freeing it.
import type { Core } from "@covey/core";
import { checkFlag, checkList } from "./core/check.js";
import type { Memory } from "./core/memory.js";
import { type JoinedLegacyGroup, LEGACY_GROUP } from "./joined.js";

function membersOf(core: Core, memory: Memory, group: number): Map<string, boolean> {
  const [members, iterator, out] = [
    new Map<string, boolean>(),
    core.ugroups_legacy_members_begin(group),
    memory.reserve(8),
  ];
  while (core.ugroups_legacy_members_next(iterator, out, out + 4))
    members.set(memory.text(memory.word(out)), memory.bytes[out + 4] !== 0);
  core.ugroups_legacy_members_free(iterator);
  return members;
}

export function takeLegacyGroup(core: Core, memory: Memory, group: number): JoinedLegacyGroup {
  const record = { ...LEGACY_GROUP.read(memory, group), members: membersOf(core, memory, group) };
  core.ugroups_legacy_group_free(group);
  return record;
}

export function patchLegacyGroup(
  core: Core,
  memory: Memory,
  config: number,
  id: string,
  changes: Partial<JoinedLegacyGroup>,
): void {
  const group =
    memory.check(core.user_groups_get_or_construct_legacy_group(config, memory.putTrimmed(id, "groupId"))) >>> 0;
  try {
    LEGACY_GROUP.patch(memory, group, changes);
    if (changes.members) {
      for (const old of membersOf(core, memory, group).keys())
        core.ugroups_legacy_member_remove(group, memory.putText(old, "member"));
      for (const entry of checkList(changes.members, "members")) {
        const [member, admin] = checkList(entry, "member") as typeof entry;
        memory.check(
          core.ugroups_legacy_member_add(group, memory.putTrimmed(member, "member"), checkFlag(admin, "admin")),
        );
      }
    }
    memory.check(core.user_groups_set_legacy_group(config, group));
  } finally {
    core.ugroups_legacy_group_free(group);
  }
}
