// A profile says when it last changed, in "t". A picture that was only uploaded again goes in "P" and "Q" with its own
// time, "T", so that it never outranks a real change made on another device.
import { Bytes } from "../base/bytes";
import { Fault, fail } from "../base/failure";
import { nowMs } from "../base/host";
import { Fields, MAX_NAME_BYTES } from "./fields";
import { readPicture, writePicture } from "./picture";
import { Struct } from "./struct";

function isReuploaded(profile: Fields): bool {
  return profile.integer("T") > profile.integer("t");
}

/** A host with no clock leaves the time as it was. */
function stamp(profile: Fields, key: string): void {
  const now = profile.changed ? nowMs() / 1000 : 0;
  if (now) profile.setInteger(key, now);
}

export function checkName(name: Bytes): bool {
  return name.length <= MAX_NAME_BYTES || fail("A name may have at most 100 bytes", Fault.TooLarge);
}

export function setProfileName(profile: Fields, name: Bytes): void {
  profile.setText("n", name);
  // To libsession, clearing a name is a change even if there was none.
  if (!name.length && nowMs()) profile.changed = true;
  stamp(profile, isReuploaded(profile) ? "T" : "t");
}

/** Below 0 means not chosen. */
export function setBlindedRequests(profile: Fields, choice: i32): void {
  if (choice < 0) profile.setField("M", null);
  else profile.setInteger("M", i64(choice > 0));
  stamp(profile, isReuploaded(profile) ? "T" : "t");
}

export function blindedRequests(profile: Fields): i32 {
  return profile.integer("M", 0) != profile.integer("M", 1) ? -1 : i32(profile.flag("M"));
}

export function readProfilePicture(out: Struct, profile: Fields): void {
  if (isReuploaded(profile)) readPicture(out, 0, profile, "P", "Q");
  else readPicture(out, 0, profile);
}

export function setProfilePicture(profile: Fields, picture: Struct): void {
  if (!writePicture(profile, picture, 0) && profile.changed) {
    const hadReupload = profile.field("P") != null;
    writePicture(profile, picture, 0, "P", "Q");
    if (hadReupload) stamp(profile, "T");
  }
  stamp(profile, "t");
}

export function setReuploadedPicture(profile: Fields, picture: Struct): void {
  writePicture(profile, picture, 0, "P", "Q");
  stamp(profile, "T");
}
