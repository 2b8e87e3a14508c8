// The two configs that are one record each: a group's info and a user's profile.
import { Bytes } from "../base/bytes";
import { Fault, fail, hasFailed } from "../base/failure";
import { Config } from "../config/config";
import { Kind } from "../config/kind";
import { Fields, toSeconds } from "../schemas/fields";
import { PICTURE_BYTES, readPicture, writePicture } from "../schemas/picture";
import { Struct } from "../schemas/struct";
import {
  blindedRequests, checkName, readProfilePicture, setBlindedRequests, setProfileName, setProfilePicture,
  setReuploadedPicture,
} from "../schemas/user-profile";
import { Code, finish, finishWithCode, leave, pointer, struct, text } from "./call";
import { enterConfig, lendText, peekConfig } from "./handles";

const MAX_DESCRIPTION_BYTES = 600;

/** Empty for a bad handle. */
function rootOf(config: Config | null): Fields {
  return new Fields(config ? config.held.tree.root.view : null);
}

function finishEditing(config: Config | null, root: Fields): Code {
  if (config && !hasFailed()) config.putRoot(root);
  return finishWithCode();
}

function peekInfo(handle: usize): Fields {
  return rootOf(peekConfig(handle, Kind.GroupInfo));
}

function peekProfile(handle: usize): Fields {
  return rootOf(peekConfig(handle, Kind.UserProfile));
}

function setInfoText(handle: usize, key: string, value: Bytes): Code {
  const config = enterConfig(handle, Kind.GroupInfo), info = rootOf(config);
  info.setText(key, value);
  return finishEditing(config, info);
}

function setNonZero(handle: usize, kind: Kind, key: string, value: i64): void {
  const config = enterConfig(handle, kind), root = rootOf(config);
  root.setNonZero(key, value);
  finishEditing(config, root);
}

function setInfoTime(handle: usize, key: string, time: i64): void {
  setNonZero(handle, Kind.GroupInfo, key, toSeconds(max(time, 0)));
}

function finishWithPicture(out: usize, picture: Struct): void {
  memory.copy(pointer(out, PICTURE_BYTES), picture.start, PICTURE_BYTES);
  leave();
}

export function groups_info_get_name(handle: usize): usize {
  return finish(lendText(handle, 0, peekInfo(handle).text("n")));
}

export function groups_info_set_name(handle: usize, address: usize): Code {
  const name = text(address);
  checkName(name);
  return setInfoText(handle, "n", name);
}

export function groups_info_get_description(handle: usize): usize {
  return finish(lendText(handle, 1, peekInfo(handle).text("o")));
}

export function groups_info_set_description(handle: usize, address: usize): Code {
  const description = text(address);
  if (description.length > MAX_DESCRIPTION_BYTES) fail("A description may have at most 600 bytes", Fault.TooLarge);
  return setInfoText(handle, "o", description);
}

export function groups_info_get_pic(out: usize, handle: usize): void {
  const picture = Struct.zeroed(PICTURE_BYTES);
  readPicture(picture, 0, peekInfo(handle));
  finishWithPicture(out, picture);
}

export function groups_info_set_pic(handle: usize, address: usize): Code {
  const picture = struct(address, PICTURE_BYTES), config = enterConfig(handle, Kind.GroupInfo), info = rootOf(config);
  writePicture(info, picture, 0);
  return finishEditing(config, info);
}

export function groups_info_get_expiry_timer(handle: usize): i32 {
  return finish(i32(max(peekInfo(handle).integer("E"), 0)));
}

export function groups_info_set_expiry_timer(handle: usize, seconds: i32): void {
  setNonZero(handle, Kind.GroupInfo, "E", max(seconds, 0));
}

export function groups_info_get_created(handle: usize): i64 {
  return finish(peekInfo(handle).integer("c"));
}

export function groups_info_set_created(handle: usize, time: i64): void {
  setInfoTime(handle, "c", time);
}

export function groups_info_get_delete_before(handle: usize): i64 {
  return finish(peekInfo(handle).integer("d"));
}

export function groups_info_set_delete_before(handle: usize, time: i64): void {
  setInfoTime(handle, "d", time);
}

export function groups_info_get_attach_delete_before(handle: usize): i64 {
  return finish(peekInfo(handle).integer("D"));
}

export function groups_info_set_attach_delete_before(handle: usize, time: i64): void {
  setInfoTime(handle, "D", time);
}

export function groups_info_is_destroyed(handle: usize): bool {
  return finish(peekInfo(handle).integer("!") > 0);
}

export function groups_info_destroy_group(handle: usize): void {
  setNonZero(handle, Kind.GroupInfo, "!", 1);
}

export function user_profile_get_name(handle: usize): usize {
  return finish(lendText(handle, 0, peekProfile(handle).text("n")));
}

export function user_profile_set_name(handle: usize, address: usize): Code {
  const name = text(address), config = enterConfig(handle, Kind.UserProfile), profile = rootOf(config);
  if (checkName(name)) setProfileName(profile, name);
  return finishEditing(config, profile);
}

export function user_profile_get_pic(out: usize, handle: usize): void {
  const picture = Struct.zeroed(PICTURE_BYTES);
  readProfilePicture(picture, peekProfile(handle));
  finishWithPicture(out, picture);
}

export function user_profile_set_pic(handle: usize, address: usize): Code {
  const picture = struct(address, PICTURE_BYTES), config = enterConfig(handle, Kind.UserProfile);
  const profile = rootOf(config);
  setProfilePicture(profile, picture);
  return finishEditing(config, profile);
}

export function covey_user_profile_set_reuploaded_pic(handle: usize, address: usize): Code {
  const picture = struct(address, PICTURE_BYTES), config = enterConfig(handle, Kind.UserProfile);
  const profile = rootOf(config);
  setReuploadedPicture(profile, picture);
  return finishEditing(config, profile);
}

export function covey_user_profile_get_updated(handle: usize): i64 {
  const profile = peekProfile(handle);
  return finish(max(profile.integer("t"), profile.integer("T")));
}

export function user_profile_get_nts_priority(handle: usize): i32 {
  return finish(i32(peekProfile(handle).integer("+")));
}

export function user_profile_set_nts_priority(handle: usize, priority: i32): void {
  setNonZero(handle, Kind.UserProfile, "+", priority);
}

export function user_profile_get_nts_expiry(handle: usize): i32 {
  return finish(i32(max(peekProfile(handle).integer("e"), 0)));
}

export function user_profile_set_nts_expiry(handle: usize, seconds: i32): void {
  setNonZero(handle, Kind.UserProfile, "e", max(seconds, 0));
}

export function user_profile_get_blinded_msgreqs(handle: usize): i32 {
  return finish(blindedRequests(peekProfile(handle)));
}

export function user_profile_set_blinded_msgreqs(handle: usize, choice: i32): void {
  const config = enterConfig(handle, Kind.UserProfile), profile = rootOf(config);
  setBlindedRequests(profile, choice);
  finishEditing(config, profile);
}
