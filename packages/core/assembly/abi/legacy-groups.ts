// A legacy group's struct points to a list of members, which is a handle. The list's spare word is the struct's
// address if the core allocated the struct, so that freeing tells it from one of the caller's.
import { ByteMap } from "../base/byte-map";
import { Bytes, OwnedBytes, letter } from "../base/bytes";
import { allocateZeroed, release } from "../base/heap";
import { Kind } from "../config/kind";
import { Prefix, parseId } from "../schemas/ids";
import { Place } from "../schemas/place";
import { writeRecord } from "../schemas/records";
import { Shape } from "../schemas/shape";
import {
  LEGACY_GROUP_BYTES, LEGACY_MEMBERS_AT, isLegacyAdmin, legacyMemberKey, legacyRole, readLegacyMembers,
} from "../schemas/user-groups";
import { finish, leave, optionalPointer, pointer, struct, text } from "./call";
import { Type, enterConfig, newHandle, objectOf, requireObject } from "./handles";
import { presentOfShape } from "./iterators";
import { fill, locate } from "./records";

function listOf(group: usize): usize {
  return load<usize>(pointer(group, LEGACY_GROUP_BYTES) + LEGACY_MEMBERS_AT);
}

function membersIn(list: usize): ByteMap | null {
  return changetype<ByteMap | null>(requireObject(list, Type.MemberList));
}

/** Reuses the struct's list if it has one. */
function fillGroup(group: usize, place: Place): bool {
  let list = listOf(group);
  if (!fill(group, place)) return false;
  if (!objectOf(list, Type.MemberList)) list = newHandle(Type.MemberList, changetype<usize>(new ByteMap()));
  store<usize>(group + LEGACY_MEMBERS_AT, list);
  readLegacyMembers(membersIn(list)!, place.fields);
  return true;
}

function getGroup(handle: usize, id: usize, constructs: bool): usize {
  const place = locate(enterConfig(handle, Kind.UserGroups), Shape.LegacyGroup, id);
  if (!place || !(constructs || place.isStored)) return finish<usize>(0);
  const group = allocateZeroed(LEGACY_GROUP_BYTES);
  fillGroup(group, place);
  store<usize>(listOf(group), group, 4);
  return finish(group);
}

function setGroup(handle: usize, group: usize): void {
  const record = struct(group, LEGACY_GROUP_BYTES), list = listOf(group), members = list ? membersIn(list) : null;
  const config = enterConfig(handle, Kind.UserGroups);
  if (config) writeRecord(config, Shape.LegacyGroup, record, members);
}

function freeGroup(group: usize): void {
  const list = group ? listOf(group) : 0, members = objectOf(list, Type.MemberList);
  if (!members) return;
  store<usize>(group + LEGACY_MEMBERS_AT, 0);
  if (load<usize>(list, 4) == group) release(group);
  changetype<ByteMap>(members).destroy();
  release(list);
}

export function user_groups_get_legacy_group(handle: usize, id: usize): usize {
  return getGroup(handle, id, false);
}

export function user_groups_get_or_construct_legacy_group(handle: usize, id: usize): usize {
  return getGroup(handle, id, true);
}

export function user_groups_it_is_legacy_group(iterator: usize, out: usize): bool {
  const place = presentOfShape(iterator, Shape.LegacyGroup);
  return finish(place != null && fillGroup(out, place));
}

export function user_groups_set_legacy_group(handle: usize, group: usize): void {
  setGroup(handle, group);
  leave();
}

export function user_groups_set_free_legacy_group(handle: usize, group: usize): void {
  setGroup(handle, group);
  freeGroup(group);
  leave();
}

export function ugroups_legacy_group_free(group: usize): void {
  freeGroup(group);
  leave();
}

function keyFor(id: usize): Bytes {
  const raw = parseId(text(id), Prefix.Session);
  return raw ? legacyMemberKey(raw) : Bytes.empty();
}

export function ugroups_legacy_member_add(group: usize, id: usize, isAdmin: bool): bool {
  const key = keyFor(id), members = membersIn(listOf(group)), role = members ? members.get(key) : null;
  if (!members || (role && isLegacyAdmin(role) == isAdmin)) return finish(false);
  members.set(key, letter(legacyRole(isAdmin)));
  return finish(true);
}

export function ugroups_legacy_member_remove(group: usize, id: usize): bool {
  const key = keyFor(id), members = membersIn(listOf(group));
  return finish(members != null && members.delete(key));
}

export function ugroups_legacy_members_count(group: usize, memberCount: usize, adminCount: usize): i32 {
  const members = membersIn(listOf(group)), total = members ? members.size : 0;
  let admins = 0;
  for (let i = 0; i < total; i++) admins += i32(isLegacyAdmin(members!.valueAt(i)));
  store<i32>(optionalPointer(memberCount, 4), total - admins);
  store<i32>(optionalPointer(adminCount, 4), admins);
  return finish(total);
}

// An iterator's object is the ID that it last gave, and its spare word is the list. So any change to the list is safe.

function lastIdOf(iterator: usize): OwnedBytes | null {
  return changetype<OwnedBytes | null>(requireObject(iterator, Type.MemberIterator));
}

export function ugroups_legacy_members_begin(group: usize): usize {
  const list = listOf(group);
  if (!membersIn(list)) return finish<usize>(0);
  const iterator = newHandle(Type.MemberIterator, changetype<usize>(new OwnedBytes()));
  store<usize>(iterator, list, 4);
  return finish(iterator);
}

export function ugroups_legacy_members_next(iterator: usize, id: usize, isAdmin: usize): bool {
  const idOut = pointer(id, 4), adminOut = pointer(isAdmin, 1), last = lastIdOf(iterator);
  const members = last ? membersIn(load<usize>(iterator, 4)) : null;
  if (!last || !members) return finish(false);
  const found = members.find(last.view), index = found < 0 ? ~found : found + 1;
  if (index == members.size) return finish(false);
  last.assign(members.keyAt(index));
  store<usize>(idOut, members.keyAt(index).start);
  store<u8>(adminOut, u8(isLegacyAdmin(members.valueAt(index))));
  return finish(true);
}

export function ugroups_legacy_members_erase(iterator: usize): void {
  const last = lastIdOf(iterator), members = last ? membersIn(load<usize>(iterator, 4)) : null;
  if (last && members) members.delete(last.view);
  leave();
}

export function ugroups_legacy_members_free(iterator: usize): void {
  const last = iterator ? lastIdOf(iterator) : null;
  if (last) {
    last.destroy();
    release(iterator);
  }
  leave();
}
