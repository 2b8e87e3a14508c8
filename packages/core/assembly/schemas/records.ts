// Between records as they are stored and records as callers see them, for every shape.
import { ByteMap } from "../base/byte-map";
import { Bytes } from "../base/bytes";
import { failed, hasFailed } from "../base/failure";
import { nowMs } from "../base/host";
import { toHex } from "../codec/text";
import { Config, Option } from "../config/config";
import { MAX_BASE_URL_BYTES, MAX_ROOM_BYTES, canonicalRoom } from "./community-url";
import { readContact, writeContact } from "./contacts";
import { isStale, readConversation, writeConversation } from "./convo-info-volatile";
import { Progress, progressOf, readMember, setPendingSend, writeMember } from "./group-members";
import { ID_DIGITS } from "./ids";
import { Place, eraseAt, findById, findCommunity, placesOf, spellingOf, storeAt } from "./place";
import { Shape, isCommunity, structBytes } from "./shape";
import { Struct } from "./struct";
import {
  COMMUNITY_COMMON_AT, readCommon, readGroup, readLegacyGroup, writeCommon, writeGroup, writeLegacyGroup,
  writeLegacyMembers,
} from "./user-groups";

/** A community's struct starts with its base URL and these. Any other starts with its ID. */
const enum CommunityAt { Room = 268, ServerKey = 333 }

/** The record at a place, or a new one. */
export function readRecord(place: Place): Struct | null {
  const shape = place.shape, size = structBytes(shape), out = Struct.zeroed(size), fields = place.fields;
  if (isCommunity(shape)) {
    const room = spellingOf(place);
    if (!canonicalRoom(room)) return null;
    if (!place.serverKey.length) return failed<Struct>("The community's server has no key");
    out.setBytes(0, MAX_BASE_URL_BYTES, place.key);
    out.setBytes(CommunityAt.Room, MAX_ROOM_BYTES, room);
    out.setBytes(CommunityAt.ServerKey, 32, place.serverKey);
  } else out.setBytes(0, ID_DIGITS, toHex(place.key));

  if (shape == Shape.Member) readMember(out, fields, place.isStored);
  else if (shape == Shape.Contact) readContact(out, fields);
  else if (shape == Shape.Group) readGroup(out, fields, place.key);
  else if (shape == Shape.Community) readCommon(out, COMMUNITY_COMMON_AT, fields);
  else if (shape == Shape.LegacyGroup) readLegacyGroup(out, fields);
  else readConversation(out, size, fields);
  return out;
}

function placeOf(config: Config, shape: Shape, record: Struct): Place | null {
  if (!isCommunity(shape)) return findById(config, shape, record.text(0, ID_DIGITS));
  const baseUrl = record.text(0, MAX_BASE_URL_BYTES), room = record.text(CommunityAt.Room, MAX_ROOM_BYTES);
  const place = findCommunity(config, shape, baseUrl, room);
  if (place) place.serverKey = record.bytes(CommunityAt.ServerKey, 32);
  return place;
}

/** Writes the fields that the shape knows, and keeps the rest. */
export function writeRecord(config: Config, shape: Shape, record: Struct, legacyMembers: ByteMap | null = null): bool {
  const place = placeOf(config, shape, record);
  return place != null && writeAt(config, place, record, legacyMembers);
}

/** Also notes whether this device is now sending them something: for a new member, and with `marksSending`. */
export function storeMember(config: Config, member: Struct, marksSending: bool): bool {
  const place = placeOf(config, Shape.Member, member);
  if (!place || !writeAt(config, place, member, null)) return false;
  if (marksSending || !place.isStored) setPendingSend(config, place.key, progressOf(member) == Progress.NotSent);
  return true;
}

function writeAt(config: Config, place: Place, record: Struct, legacyMembers: ByteMap | null): bool {
  const shape = place.shape, fields = place.fields;
  if (shape == Shape.Member) writeMember(fields, record);
  else if (shape == Shape.Contact) writeContact(fields, record);
  else if (shape == Shape.Group) writeGroup(fields, record, place.key);
  else if (shape == Shape.Community) {
    fields.setAlways("n", place.room);
    writeCommon(fields, record, COMMUNITY_COMMON_AT);
  } else if (shape == Shape.LegacyGroup) {
    writeLegacyGroup(fields, record);
    writeLegacyMembers(fields, legacyMembers);
  } else writeConversation(fields, record, structBytes(shape), (config.options & Option.KeepOldReads) != 0);
  return !hasFailed() && storeAt(config, place, fields);
}

export function eraseRecord(config: Config, place: Place): bool {
  const erased = eraseAt(config, place);
  if (place.shape == Shape.Member && !hasFailed()) setPendingSend(config, place.key, false);
  return erased;
}

/** Erases the conversations that were last read more than `ageMs` ago. Like libsession, it spares groups. */
export function pruneStale(config: Config, ageMs: i64): bool {
  const cutoff = nowMs() - ageMs, stale = new Array<Place>();
  for (let shape = Shape.OneToOneRead; shape <= Shape.LegacyGroupRead; shape++) {
    const places = placesOf(config, shape);
    for (let i = 0; shape != Shape.GroupRead && i < places.length; i++) {
      if (isStale(places[i].fields, cutoff)) stale.push(detached(places[i]));
    }
  }
  // From the end, where erasing from a table moves the least.
  for (let i = stale.length - 1; i >= 0 && !hasFailed(); i--) eraseAt(config, stale[i]);
  return !hasFailed();
}

/** The same place, with no view of the config. */
function detached(place: Place): Place {
  const copy = new Place(place.shape, place.key.clone());
  copy.room = place.room.clone();
  return copy;
}

/** The raw Session ID of everyone in a roster, in order. */
export function memberIds(members: Config): Bytes[] {
  return placesOf(members, Shape.Member).map<Bytes>((place) => place.key);
}
