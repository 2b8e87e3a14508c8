import { Bytes } from "../base/bytes";
import { hasFailed } from "../base/failure";
import { toBase32z, toBase64, toHex } from "../codec/text";
import {
  CommunityUrl, MAX_BASE_URL_BYTES, MAX_ROOM_BYTES, canonicalRoom, canonicalUrl, parseCommunityUrl, parseServerKey,
} from "../schemas/community-url";
import { finish, fixedBytes, leave, optionalPointer, pointer, text, writeBytes, writeText } from "./call";

const FULL_URL_BYTES = 411;

/** `covey_key_encoding` */
const enum Encoding { Hex, Base32z, Base64 }

function parse(url: usize, base: usize, room: usize, key: usize, hasKey: usize, needsKey: bool): bool {
  const baseOut = pointer(base, MAX_BASE_URL_BYTES + 1), roomOut = pointer(room, MAX_ROOM_BYTES + 1);
  const keyOut = optionalPointer(key, 32), hasKeyOut = optionalPointer(hasKey, 1);
  const parsed = parseCommunityUrl(text(url), needsKey);
  if (!parsed || hasFailed()) return finish(false);
  writeText(baseOut, parsed.base);
  writeText(roomOut, parsed.room);
  writeBytes(keyOut, parsed.key);
  store<u8>(hasKeyOut, u8(parsed.key.length != 0));
  return finish(true);
}

export function community_parse_full_url(url: usize, base: usize, room: usize, key: usize): bool {
  return parse(url, base, room, key, 0, true);
}

export function community_parse_partial_url(url: usize, base: usize, room: usize, key: usize, hasKey: usize): bool {
  return parse(url, base, room, key, hasKey, false);
}

export function community_make_full_url(base: usize, room: usize, key: usize, out: usize): void {
  const url = new CommunityUrl(text(base), text(room), fixedBytes(key, 32)).full, target = pointer(out, FULL_URL_BYTES);
  store<u8>(target, 0);
  writeText(target, url.length < FULL_URL_BYTES ? url : Bytes.empty());
  leave();
}

export function covey_community_canonical_url(url: usize, out: usize): bool {
  return finish(writeText(pointer(out, MAX_BASE_URL_BYTES + 1), canonicalUrl(text(url))));
}

export function covey_community_canonical_room(room: usize, out: usize): bool {
  return finish(writeText(pointer(out, MAX_ROOM_BYTES + 1), canonicalRoom(text(room))));
}

export function covey_community_decode_pubkey(encoded: usize, out: usize): bool {
  return finish(writeBytes(pointer(out, 32), parseServerKey(text(encoded))));
}

export function covey_community_encode_pubkey(address: usize, encoding: Encoding, out: usize): bool {
  const key = fixedBytes(address, 32);
  const encoded =
    encoding == Encoding.Base64 ? toBase64(key) : encoding == Encoding.Base32z ? toBase32z(key) : toHex(key);
  return finish(writeText(pointer(out, 65), encoded));
}
