import { Fields, MAX_NAME_BYTES, toSeconds } from "./fields";
import { readPicture, writePicture } from "./picture";
import { Struct } from "./struct";

/** `contacts_contact` */
const enum At {
  Name = 67, Nickname = 168, Picture = 269, Approved = 525, ApprovedMe = 526, Blocked = 527, Priority = 528,
  Notifications = 532, MuteUntil = 536, ExpiryMode = 544, ExpirySeconds = 548, Created = 552,
}
export const CONTACT_BYTES = 560;

const enum Notify { All = 1, MentionsOnly = 3 }

/** One person's messages all mention us. */
function withoutMentions(mode: i32): i32 {
  return mode == Notify.MentionsOnly ? Notify.All : mode;
}

export function readNotifyMode(record: Fields): i32 {
  const mode = i32(record.integer("@"));
  return u32(mode) > u32(Notify.MentionsOnly) ? 0 : mode;
}

export function readContact(out: Struct, contact: Fields): void {
  out.setBytes(At.Name, MAX_NAME_BYTES, contact.text("n"));
  out.setBytes(At.Nickname, MAX_NAME_BYTES, contact.text("N"));
  readPicture(out, At.Picture, contact);
  out.setFlag(At.Approved, contact.flag("a"));
  out.setFlag(At.ApprovedMe, contact.flag("A"));
  out.setFlag(At.Blocked, contact.flag("b"));
  out.setInt(At.Priority, contact.integer("+"));
  out.setInt(At.Notifications, withoutMentions(readNotifyMode(contact)));
  out.setLong(At.MuteUntil, toSeconds(contact.integer("!")));
  out.setLong(At.Created, toSeconds(contact.integer("j")));
  const mode = i32(contact.integer("e")), seconds = i32(contact.integer("E"));
  if ((mode == 1 || mode == 2) && seconds > 0) {
    out.setInt(At.ExpiryMode, mode);
    out.setInt(At.ExpirySeconds, seconds);
  }
}

export function writeContact(contact: Fields, from: Struct): void {
  contact.setAlways("n", from.text(At.Name, MAX_NAME_BYTES));
  contact.setText("N", from.text(At.Nickname, MAX_NAME_BYTES));
  writePicture(contact, from, At.Picture);
  contact.setFlag("a", from.flag(At.Approved));
  contact.setFlag("A", from.flag(At.ApprovedMe));
  contact.setFlag("b", from.flag(At.Blocked));
  contact.setNonZero("+", from.int(At.Priority));
  contact.setPositive("@", withoutMentions(from.int(At.Notifications)));
  contact.setPositive("!", toSeconds(from.long(At.MuteUntil)));
  contact.setPositive("j", toSeconds(from.long(At.Created)));
  const mode = from.int(At.ExpiryMode), seconds = from.int(At.ExpirySeconds), expires = mode != 0 && seconds > 0;
  contact.setNonZero("e", expires ? mode : 0);
  contact.setNonZero("E", expires ? seconds : 0);
}
