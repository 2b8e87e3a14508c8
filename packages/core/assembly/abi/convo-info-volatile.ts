import { Kind } from "../config/kind";
import { pruneStale } from "../schemas/records";
import { Shape } from "../schemas/shape";
import { finish } from "./call";
import { enterConfig } from "./handles";
import { advance, fillIfShape, freeIterator, isDone, newIterator } from "./iterators";
import { count, erase, getOrConstruct, getRecord, setRecord } from "./records";

export function convo_info_volatile_get_1to1(handle: usize, out: usize, id: usize): bool {
  return getRecord(Shape.OneToOneRead, handle, out, id);
}

export function convo_info_volatile_get_or_construct_1to1(handle: usize, out: usize, id: usize): bool {
  return getOrConstruct(Shape.OneToOneRead, handle, out, id);
}

export function convo_info_volatile_set_1to1(handle: usize, record: usize): void {
  setRecord(Shape.OneToOneRead, handle, record);
}

export function convo_info_volatile_erase_1to1(handle: usize, id: usize): bool {
  return erase(Shape.OneToOneRead, handle, id);
}

export function convo_info_volatile_get_group(handle: usize, out: usize, id: usize): bool {
  return getRecord(Shape.GroupRead, handle, out, id);
}

export function convo_info_volatile_get_or_construct_group(handle: usize, out: usize, id: usize): bool {
  return getOrConstruct(Shape.GroupRead, handle, out, id);
}

export function convo_info_volatile_set_group(handle: usize, record: usize): void {
  setRecord(Shape.GroupRead, handle, record);
}

export function convo_info_volatile_erase_group(handle: usize, id: usize): bool {
  return erase(Shape.GroupRead, handle, id);
}

export function convo_info_volatile_get_legacy_group(handle: usize, out: usize, id: usize): bool {
  return getRecord(Shape.LegacyGroupRead, handle, out, id);
}

export function convo_info_volatile_get_or_construct_legacy_group(handle: usize, out: usize, id: usize): bool {
  return getOrConstruct(Shape.LegacyGroupRead, handle, out, id);
}

export function convo_info_volatile_set_legacy_group(handle: usize, record: usize): void {
  setRecord(Shape.LegacyGroupRead, handle, record);
}

export function convo_info_volatile_erase_legacy_group(handle: usize, id: usize): bool {
  return erase(Shape.LegacyGroupRead, handle, id);
}

export function convo_info_volatile_get_community(handle: usize, out: usize, url: usize, room: usize): bool {
  return getRecord(Shape.CommunityRead, handle, out, url, room);
}

export function convo_info_volatile_get_or_construct_community(
  handle: usize, out: usize, url: usize, room: usize, key: usize,
): bool {
  return getOrConstruct(Shape.CommunityRead, handle, out, url, room, key);
}

export function convo_info_volatile_set_community(handle: usize, record: usize): void {
  setRecord(Shape.CommunityRead, handle, record);
}

export function convo_info_volatile_erase_community(handle: usize, url: usize, room: usize): bool {
  return erase(Shape.CommunityRead, handle, url, room);
}

export function convo_info_volatile_size(handle: usize): i32 {
  return count(handle, Shape.OneToOneRead, Shape.LegacyGroupRead);
}

export function convo_info_volatile_iterator_new(handle: usize): usize {
  return newIterator(handle, Shape.OneToOneRead, Shape.LegacyGroupRead);
}

export function convo_info_volatile_size_1to1(handle: usize): i32 {
  return count(handle, Shape.OneToOneRead);
}

export function convo_info_volatile_iterator_new_1to1(handle: usize): usize {
  return newIterator(handle, Shape.OneToOneRead);
}

export function convo_info_volatile_size_groups(handle: usize): i32 {
  return count(handle, Shape.GroupRead);
}

export function convo_info_volatile_iterator_new_groups(handle: usize): usize {
  return newIterator(handle, Shape.GroupRead);
}

export function convo_info_volatile_size_communities(handle: usize): i32 {
  return count(handle, Shape.CommunityRead);
}

export function convo_info_volatile_iterator_new_communities(handle: usize): usize {
  return newIterator(handle, Shape.CommunityRead);
}

export function convo_info_volatile_size_legacy_groups(handle: usize): i32 {
  return count(handle, Shape.LegacyGroupRead);
}

export function convo_info_volatile_iterator_new_legacy_groups(handle: usize): usize {
  return newIterator(handle, Shape.LegacyGroupRead);
}

export function convo_info_volatile_iterator_done(iterator: usize): bool {
  return isDone(iterator);
}

export function convo_info_volatile_iterator_advance(iterator: usize): void {
  advance(iterator);
}

export function convo_info_volatile_iterator_free(iterator: usize): void {
  freeIterator(iterator);
}

export function convo_info_volatile_it_is_1to1(iterator: usize, out: usize): bool {
  return fillIfShape(iterator, Shape.OneToOneRead, out);
}

export function convo_info_volatile_it_is_group(iterator: usize, out: usize): bool {
  return fillIfShape(iterator, Shape.GroupRead, out);
}

export function convo_info_volatile_it_is_community(iterator: usize, out: usize): bool {
  return fillIfShape(iterator, Shape.CommunityRead, out);
}

export function convo_info_volatile_it_is_legacy_group(iterator: usize, out: usize): bool {
  return fillIfShape(iterator, Shape.LegacyGroupRead, out);
}

export function covey_convo_info_volatile_prune_stale(handle: usize, ageMs: i64): bool {
  const config = enterConfig(handle, Kind.ConvoInfoVolatile);
  return finish(config != null && pruneStale(config, ageMs));
}
