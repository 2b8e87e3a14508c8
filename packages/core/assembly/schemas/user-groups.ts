import { ByteMap } from "../base/byte-map";
import { Bytes, equal32, letter } from "../base/bytes";
import { fail } from "../base/failure";
import { asString, itemsOf } from "../codec/bencode-cursor";
import { encodeString } from "../codec/bencode-writer";
import { fromHex, toHex } from "../codec/text";
import { Dict } from "../config/dict";
import { secretKeyFromSeed } from "../crypto/ed25519";
import { readNotifyMode } from "./contacts";
import { Fields, MAX_NAME_BYTES, MAX_SECONDS, toSeconds } from "./fields";
import { ID_DIGITS, Prefix, isId } from "./ids";
import { Struct } from "./struct";

/** `ugroups_group_info` */
export const enum GroupAt {
  Name = 67, HasSecretKey = 168, SecretKey = 169, HasAuthData = 233, AuthData = 234, Common = 336, Removed = 372,
}
export const GROUP_BYTES = 376;
/** `ugroups_community_info` */
export const COMMUNITY_COMMON_AT = 368;
export const COMMUNITY_BYTES = 408;
/** `ugroups_legacy_group_info`, which ends with a pointer to its members. */
const enum LegacyAt { Name = 67, HasKeys = 168, PublicKey = 169, SecretKey = 201, Timer = 240, Common = 248 }
export const LEGACY_MEMBERS_AT = 284;
export const LEGACY_GROUP_BYTES = 288;
/** The fields that all three have, from the first. */
const enum Common { Priority = 0, JoinedAt = 8, Notifications = 16, MuteUntil = 24, Invited = 32 }

export const enum Removed { No, Kicked, Destroyed }
export const AUTH_DATA_BYTES = 100;

export function readCommon(out: Struct, offset: i32, record: Fields): void {
  out.setInt(offset + Common.Priority, record.integer("+"));
  out.setLong(offset + Common.JoinedAt, toSeconds(max(record.integer("j"), 0)));
  out.setInt(offset + Common.Notifications, readNotifyMode(record));
  out.setLong(offset + Common.MuteUntil, toSeconds(record.integer("!")));
  out.setFlag(offset + Common.Invited, record.flag("i"));
}

export function writeCommon(record: Fields, from: Struct, offset: i32): void {
  record.setNonZero("+", from.int(offset + Common.Priority));
  record.setPositive("j", toSeconds(from.long(offset + Common.JoinedAt)));
  record.setPositive("@", from.int(offset + Common.Notifications));
  record.setPositive("!", toSeconds(from.long(offset + Common.MuteUntil)));
  record.setFlag("i", from.flag(offset + Common.Invited));
}

export function readGroup(out: Struct, group: Fields, id: Bytes): void {
  const seed = group.fixed("K", 32), authData = group.fixed("s", AUTH_DATA_BYTES);
  const secretKey = seed.length ? secretKeyFromSeed(seed.start) : 0;
  if (secretKey && equal32(secretKey + 32, id.start + 1)) {
    out.setFlag(GroupAt.HasSecretKey, true);
    out.setBytes(GroupAt.SecretKey, 64, new Bytes(secretKey, 64));
  }
  out.setFlag(GroupAt.HasAuthData, authData.length != 0);
  out.setBytes(GroupAt.AuthData, AUTH_DATA_BYTES, authData);
  out.setBytes(GroupAt.Name, MAX_NAME_BYTES, group.text("n"));
  out.setInt(GroupAt.Removed, group.integer("r"));
  readCommon(out, GroupAt.Common, group);
}

export function writeGroup(group: Fields, from: Struct, id: Bytes): void {
  if (from.long(GroupAt.Common + Common.JoinedAt) > MAX_SECONDS) fail("The time of joining must be in seconds");
  const seed = from.bytes(GroupAt.SecretKey, 32);
  const isAdmin = from.flag(GroupAt.HasSecretKey) && equal32(seed.end, id.start + 1);
  group.setAlways("K", isAdmin ? seed : Bytes.empty());
  if (!isAdmin) group.setText("s", from.bytes(GroupAt.AuthData, from.flag(GroupAt.HasAuthData) ? AUTH_DATA_BYTES : 0));
  group.setText("n", from.text(GroupAt.Name, MAX_NAME_BYTES));
  group.setPositive("r", from.int(GroupAt.Removed));
  writeCommon(group, from, GroupAt.Common);
}

/** Drops the keys. Nothing undoes being destroyed. */
export function markGroupRemoved(group: Struct, how: Removed): void {
  memory.fill(group.start + GroupAt.HasSecretKey, 0, GroupAt.AuthData + AUTH_DATA_BYTES - GroupAt.HasSecretKey);
  if (group.int(GroupAt.Removed) != Removed.Destroyed) group.setInt(GroupAt.Removed, how);
}

export function readLegacyGroup(out: Struct, group: Fields): void {
  const publicKey = group.fixed("k", 32), secretKey = group.fixed("K", 32);
  if (publicKey.length && secretKey.length) {
    out.setFlag(LegacyAt.HasKeys, true);
    out.setBytes(LegacyAt.PublicKey, 32, publicKey);
    out.setBytes(LegacyAt.SecretKey, 32, secretKey);
  }
  out.setBytes(LegacyAt.Name, MAX_NAME_BYTES, group.text("n"));
  out.setLong(LegacyAt.Timer, max(group.integer("E"), 0));
  readCommon(out, LegacyAt.Common, group);
}

export function writeLegacyGroup(group: Fields, from: Struct): void {
  const keyBytes = from.flag(LegacyAt.HasKeys) ? 32 : 0;
  group.setText("k", from.bytes(LegacyAt.PublicKey, keyBytes));
  group.setText("K", from.bytes(LegacyAt.SecretKey, keyBytes));
  group.setAlways("n", from.text(LegacyAt.Name, MAX_NAME_BYTES));
  group.setPositive("E", from.long(LegacyAt.Timer));
  writeCommon(group, from, LegacyAt.Common);
}

/** A legacy group's members are a map from a hex ID and its NUL to the field that lists them: "a" or "m". */
export function legacyMemberKey(id: Bytes): Bytes {
  return toHex(id).concat(Bytes.zeroed(1));
}

export function legacyRole(isAdmin: bool): string {
  return isAdmin ? "a" : "m";
}

export function isLegacyAdmin(role: Bytes): bool {
  return role.equals(letter(legacyRole(true)));
}

/** One who is in both sets is not an admin. */
export function readLegacyMembers(members: ByteMap, group: Fields): void {
  members.clear();
  for (let admins = 1; admins >= 0; admins--) {
    const role = legacyRole(admins != 0), items = itemsOf(group.field(role));
    for (let i = 0; i < items.length; i++) {
      const id = asString(items[i]);
      if (id && isId(id, Prefix.Session)) members.set(legacyMemberKey(id), letter(role));
    }
  }
}

export function writeLegacyMembers(group: Fields, members: ByteMap | null): void {
  for (let admins = 1; admins >= 0; admins--) {
    const set = new Dict(null, true);
    for (let i = 0; members && i < members.size; i++) {
      if (isLegacyAdmin(members.valueAt(i)) != (admins != 0)) continue;
      const item = encodeString(fromHex(members.keyAt(i).cut(ID_DIGITS))!);
      set.set(item, item);
    }
    group.setField(legacyRole(admins != 0), set.size ? set.encode() : null);
  }
}
