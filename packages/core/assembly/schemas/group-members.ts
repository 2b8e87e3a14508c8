import { Bytes } from "../base/bytes";
import { toHex } from "../codec/text";
import { Config } from "../config/config";
import { Fields, MAX_NAME_BYTES } from "./fields";
import { readPicture, writePicture } from "./picture";
import { Struct } from "./struct";

/** `config_group_member` */
const enum At { Name = 67, Picture = 168, Admin = 424, Invited = 428, Promoted = 432, Removed = 436, Supplement = 440 }
export const MEMBER_BYTES = 444;

/** How far an invitation or a promotion has got. */
export const enum Progress { Accepted, Sent, Failed, NotSent }
export const enum Removal { None, Member, MemberAndMessages }

/** `GROUP_MEMBER_STATUS`. The first six are for invitations, and come again for promotions. */
const enum Status { Unknown, NotSent, Sending, Failed, Sent, Accepted, Promotion, RemovedUnknown = 12 }

export function readMember(out: Struct, member: Fields, isStored: bool): void {
  const admin = member.flag("A"), promoted = i32(member.integer("P"));
  const invited = !isStored ? Progress.NotSent : admin ? 0 : i32(member.integer("I"));
  out.setBytes(At.Name, MAX_NAME_BYTES, member.text("n"));
  readPicture(out, At.Picture, member);
  out.setFlag(At.Admin, admin);
  out.setInt(At.Invited, invited);
  out.setInt(At.Promoted, promoted);
  out.setInt(At.Removed, member.integer("R"));
  out.setFlag(At.Supplement, invited > 0 && promoted <= 0 && member.flag("s"));
}

/** Turns each number that has no name into 0. */
export function cleanMember(member: Struct): void {
  if (u32(member.int(At.Invited)) > u32(Progress.NotSent)) member.setInt(At.Invited, 0);
  if (u32(member.int(At.Promoted)) > u32(Progress.NotSent)) member.setInt(At.Promoted, 0);
  if (u32(member.int(At.Removed)) > u32(Removal.MemberAndMessages)) member.setInt(At.Removed, 0);
}

export function writeMember(member: Fields, from: Struct): void {
  member.setAlways("n", from.text(At.Name, MAX_NAME_BYTES));
  writePicture(member, from, At.Picture);
  member.setFlag("A", from.flag(At.Admin));
  member.setPositive("I", from.flag(At.Admin) ? 0 : from.int(At.Invited));
  member.setPositive("P", from.int(At.Promoted));
  member.setPositive("R", from.int(At.Removed));
  member.setFlag("s", from.flag(At.Supplement));
}

export function markInvited(member: Struct, progress: Progress): void {
  member.setInt(At.Invited, progress);
  if (progress == Progress.Accepted) member.setFlag(At.Supplement, false);
}

export function markPromoted(member: Struct, progress: Progress): void {
  member.setFlag(At.Admin, true);
  member.setInt(At.Invited, 0);
  member.setInt(At.Promoted, progress);
}

export function markRemoved(member: Struct, removal: Removal): void {
  member.setInt(At.Invited, 0);
  member.setInt(At.Promoted, 0);
  member.setInt(At.Removed, removal);
}

export function progressOf(member: Struct): Progress {
  return member.int(member.flag(At.Admin) ? At.Promoted : At.Invited);
}

export function setPendingSend(config: Config, id: Bytes, pending: bool): void {
  if (pending ? config.pendingSends.add(toHex(id)) : config.pendingSends.delete(toHex(id))) config.needsDump = true;
}

export function statusOf(member: Struct, isSending: bool): i32 {
  const removed = member.int(At.Removed);
  if (removed > 0) return Status.RemovedUnknown + (removed > Removal.MemberAndMessages ? 0 : removed);
  const first = member.flag(At.Admin) ? Status.Promotion : 0;
  switch (progressOf(member)) {
    case Progress.Accepted: return first + Status.Accepted;
    case Progress.Sent: return first + Status.Sent;
    case Progress.Failed: return first + Status.Failed;
    case Progress.NotSent: return first + (isSending ? Status.Sending : Status.NotSent);
    default: return first + Status.Unknown;
  }
}
