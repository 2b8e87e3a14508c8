import { lowerCased } from "../codec/text";
import { Kind } from "../config/kind";
import {
  MEMBER_BYTES, Progress, Removal, cleanMember, markInvited, markPromoted, markRemoved, setPendingSend, statusOf,
} from "../schemas/group-members";
import { ID_DIGITS } from "../schemas/ids";
import { readRecord, storeMember } from "../schemas/records";
import { Shape } from "../schemas/shape";
import { Struct } from "../schemas/struct";
import { finish, finishWithSuccess, struct } from "./call";
import { enterConfig, peekConfig } from "./handles";
import { advance, fillIfShape, freeIterator, newIterator } from "./iterators";
import { count, erase, getOrConstruct, getRecord, locate } from "./records";

function change(handle: usize, id: usize, mark: (member: Struct, value: i32) => void, value: i32): bool {
  const config = enterConfig(handle, Kind.GroupMembers), place = locate(config, Shape.Member, id);
  if (!config || !place || !place.isStored) return finish(false);
  const member = readRecord(place)!;
  mark(member, value);
  return finish(storeMember(config, member, true));
}

function set(handle: usize, member: Struct, marksSending: bool): bool {
  const config = enterConfig(handle, Kind.GroupMembers);
  return finish(config != null && storeMember(config, member, marksSending));
}

function status(handle: usize, member: Struct): i32 {
  const config = peekConfig(handle, Kind.GroupMembers);
  return finish(config ? statusOf(member, config.pendingSends.has(lowerCased(member.text(0, ID_DIGITS)))) : 0);
}

export function groups_members_get_status(handle: usize, record: usize): i32 {
  const member = struct(record, MEMBER_BYTES);
  cleanMember(member);
  return status(handle, member);
}

export function covey_groups_members_get_raw_status(handle: usize, record: usize): i32 {
  return status(handle, struct(record, MEMBER_BYTES));
}

export function covey_groups_members_set_pending_send(handle: usize, id: usize, pending: bool): bool {
  const config = enterConfig(handle, Kind.GroupMembers), place = locate(config, Shape.Member, id);
  if (config && place) setPendingSend(config, place.key, pending);
  return finishWithSuccess();
}

export function groups_members_get(handle: usize, out: usize, id: usize): bool {
  return getRecord(Shape.Member, handle, out, id);
}

export function groups_members_get_or_construct(handle: usize, out: usize, id: usize): bool {
  return getOrConstruct(Shape.Member, handle, out, id);
}

export function groups_members_set(handle: usize, record: usize): bool {
  const member = struct(record, MEMBER_BYTES);
  cleanMember(member);
  return set(handle, member, true);
}

export function covey_groups_members_set_raw(handle: usize, record: usize, marksSending: bool): bool {
  return set(handle, struct(record, MEMBER_BYTES), marksSending);
}

export function groups_members_erase(handle: usize, id: usize): bool {
  return erase(Shape.Member, handle, id);
}

export function groups_members_size(handle: usize): i32 {
  return count(handle, Shape.Member);
}

export function groups_members_iterator_new(handle: usize): usize {
  return newIterator(handle, Shape.Member);
}

export function groups_members_iterator_done(iterator: usize, out: usize): bool {
  return !fillIfShape(iterator, Shape.Member, out);
}

export function groups_members_iterator_advance(iterator: usize): void {
  advance(iterator);
}

export function groups_members_iterator_free(iterator: usize): void {
  freeIterator(iterator);
}

export function groups_members_set_invite_sent(handle: usize, id: usize): bool {
  return change(handle, id, markInvited, Progress.Sent);
}

export function groups_members_set_invite_failed(handle: usize, id: usize): bool {
  return change(handle, id, markInvited, Progress.Failed);
}

export function groups_members_set_invite_not_sent(handle: usize, id: usize): bool {
  return change(handle, id, markInvited, Progress.NotSent);
}

export function groups_members_set_invite_accepted(handle: usize, id: usize): bool {
  return change(handle, id, markInvited, Progress.Accepted);
}

export function groups_members_set_promoted(handle: usize, id: usize): bool {
  return change(handle, id, markPromoted, Progress.NotSent);
}

export function groups_members_set_promotion_sent(handle: usize, id: usize): bool {
  return change(handle, id, markPromoted, Progress.Sent);
}

export function groups_members_set_promotion_failed(handle: usize, id: usize): bool {
  return change(handle, id, markPromoted, Progress.Failed);
}

export function groups_members_set_promotion_accepted(handle: usize, id: usize): bool {
  return change(handle, id, markPromoted, Progress.Accepted);
}

export function groups_members_set_removed(handle: usize, id: usize, messages: bool): bool {
  return change(handle, id, markRemoved, messages ? Removal.MemberAndMessages : Removal.Member);
}
