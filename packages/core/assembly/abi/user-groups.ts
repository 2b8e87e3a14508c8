import { Shape } from "../schemas/shape";
import { Struct } from "../schemas/struct";
import { GROUP_BYTES, GroupAt, Removed, markGroupRemoved } from "../schemas/user-groups";
import { finish, leave, pointer } from "./call";
import { advance, fillIfShape, freeIterator, isDone, newIterator } from "./iterators";
import { count, erase, getOrConstruct, getRecord, setRecord } from "./records";

export function user_groups_get_group(handle: usize, out: usize, id: usize): bool {
  return getRecord(Shape.Group, handle, out, id);
}

export function user_groups_get_or_construct_group(handle: usize, out: usize, id: usize): bool {
  return getOrConstruct(Shape.Group, handle, out, id);
}

export function user_groups_set_group(handle: usize, record: usize): void {
  setRecord(Shape.Group, handle, record);
}

export function user_groups_erase_group(handle: usize, id: usize): bool {
  return erase(Shape.Group, handle, id);
}

export function user_groups_get_community(handle: usize, out: usize, url: usize, room: usize): bool {
  return getRecord(Shape.Community, handle, out, url, room);
}

export function user_groups_get_or_construct_community(
  handle: usize, out: usize, url: usize, room: usize, key: usize,
): bool {
  return getOrConstruct(Shape.Community, handle, out, url, room, key);
}

export function user_groups_set_community(handle: usize, record: usize): void {
  setRecord(Shape.Community, handle, record);
}

export function user_groups_erase_community(handle: usize, url: usize, room: usize): bool {
  return erase(Shape.Community, handle, url, room);
}

export function user_groups_erase_legacy_group(handle: usize, id: usize): bool {
  return erase(Shape.LegacyGroup, handle, id);
}

export function user_groups_size(handle: usize): i32 {
  return count(handle, Shape.Group, Shape.LegacyGroup);
}

export function user_groups_iterator_new(handle: usize): usize {
  return newIterator(handle, Shape.Group, Shape.LegacyGroup);
}

export function user_groups_size_groups(handle: usize): i32 {
  return count(handle, Shape.Group);
}

export function user_groups_iterator_new_groups(handle: usize): usize {
  return newIterator(handle, Shape.Group);
}

export function user_groups_size_communities(handle: usize): i32 {
  return count(handle, Shape.Community);
}

export function user_groups_iterator_new_communities(handle: usize): usize {
  return newIterator(handle, Shape.Community);
}

export function user_groups_size_legacy_groups(handle: usize): i32 {
  return count(handle, Shape.LegacyGroup);
}

export function user_groups_iterator_new_legacy_groups(handle: usize): usize {
  return newIterator(handle, Shape.LegacyGroup);
}

export function user_groups_iterator_done(iterator: usize): bool {
  return isDone(iterator);
}

export function user_groups_iterator_advance(iterator: usize): void {
  advance(iterator);
}

export function user_groups_iterator_free(iterator: usize): void {
  freeIterator(iterator);
}

export function user_groups_it_is_group(iterator: usize, out: usize): bool {
  return fillIfShape(iterator, Shape.Group, out);
}

export function user_groups_it_is_community(iterator: usize, out: usize): bool {
  return fillIfShape(iterator, Shape.Community, out);
}

/** The caller's own struct, and not a copy. */
function groupAt(address: usize): Struct {
  return new Struct(pointer(address, GROUP_BYTES));
}

export function ugroups_group_set_kicked(group: usize): void {
  markGroupRemoved(groupAt(group), Removed.Kicked);
  leave();
}

export function ugroups_group_set_destroyed(group: usize): void {
  markGroupRemoved(groupAt(group), Removed.Destroyed);
  leave();
}

export function ugroups_group_set_invited(address: usize): void {
  const group = groupAt(address);
  if (group.int(GroupAt.Removed) == Removed.Kicked) group.setInt(GroupAt.Removed, Removed.No);
  leave();
}

export function ugroups_group_is_kicked(group: usize): bool {
  return finish(groupAt(group).int(GroupAt.Removed) == Removed.Kicked);
}

export function ugroups_group_is_destroyed(group: usize): bool {
  return finish(groupAt(group).int(GroupAt.Removed) == Removed.Destroyed);
}
