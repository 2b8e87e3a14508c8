// Community URLs: base "/" ["r/"] room ["?public_key=" key].
import { Bytes, ascii, letter } from "../base/bytes";
import { Char, isDigit, isLowerCase } from "../base/chars";
import { failed } from "../base/failure";
import { Writer } from "../base/writer";
import { fromBase32z, fromBase64, fromHex, lowerCased, toHex } from "../codec/text";

export const MAX_BASE_URL_BYTES = 267;
export const MAX_ROOM_BYTES = 64;
const KEY_QUERY = "?public_key=";

function startsWith(text: Bytes, prefix: string): bool {
  return text.cut(prefix.length).equals(ascii(prefix));
}

function lastIndexOf(text: Bytes, part: string): i32 {
  const wanted = ascii(part);
  for (let index = text.length - wanted.length; index >= 0; index--) {
    if (text.at(index) == wanted.at(0) && text.slice(index, index + wanted.length).equals(wanted)) return index;
  }
  return -1;
}

/** Where the host name that starts at `start` ends, or -1 if it is not one. */
function endOfHost(url: Bytes, start: i32): i32 {
  let end = start, labelStart = start;
  for (; end < url.length; end++) {
    const code = i32(url.at(end));
    if (code == Char.Dot && end > labelStart) labelStart = end + 1;
    else if (!isLowerCase(code) && !isDigit(code) && code != Char.Minus) break;
  }
  return labelStart > start && end > labelStart && end - start >= 4 ? end : -1;
}

/** Lower case, with no default port and no slash at the end. Null if it is invalid. */
export function tryCanonicalUrl(text: Bytes): Bytes | null {
  const url = lowerCased(text), secure = startsWith(url, "https://");
  const hostEnd = secure || startsWith(url, "http://") ? endOfHost(url, secure ? 8 : 7) : -1;
  if (hostEnd < 0) return null;
  let end = hostEnd, port = 0;
  if (url.from(end).first == Char.Colon) {
    while (++end < url.length && isDigit(url.at(end)) && port <= 0xffff) port = port * 10 + url.at(end) - Char.Zero;
    if (end == hostEnd + 1 || port > 0xffff) return null;
  }
  if (url.from(end).first == Char.Slash) end++;
  const out = new Writer();
  out.raw(url.cut(hostEnd));
  if (port && port != (secure ? 443 : 80)) {
    out.byte(Char.Colon);
    out.decimal(port);
  }
  return end == url.length && out.length <= MAX_BASE_URL_BYTES ? out.written : null;
}

export function canonicalUrl(text: Bytes): Bytes | null {
  const url = tryCanonicalUrl(text);
  return url
    ? url
    : failed<Bytes>("A base URL must be http(s)://host[:port], with a dotted host, in at most 267 bytes");
}

export function tryCanonicalRoom(text: Bytes): Bytes | null {
  if (!text.length || text.length > MAX_ROOM_BYTES) return null;
  const room = lowerCased(text);
  for (let i = 0; i < room.length; i++) {
    const code = i32(room.at(i));
    if (!isLowerCase(code) && !isDigit(code) && code != Char.Minus && code != Char.Underscore) return null;
  }
  return room;
}

export function canonicalRoom(text: Bytes): Bytes | null {
  const room = tryCanonicalRoom(text);
  return room ? room : failed<Bytes>("A room must be 1 to 64 letters, digits, hyphens and underscores");
}

export function parseServerKey(text: Bytes): Bytes | null {
  let key: Bytes | null = null;
  if (text.length == 64) key = fromHex(text);
  else if (text.length == 52) key = fromBase32z(text);
  else if (text.length == 43 || (text.length == 44 && text.at(43) == Char.Equals)) key = fromBase64(text.cut(43));
  return key ? key : failed<Bytes>("A server's key must be 32 bytes in hex, base64 or base32z");
}

@final export class CommunityUrl {
  /** The room is as written and unchecked. The key may be empty. */
  constructor(readonly base: Bytes, readonly room: Bytes, readonly key: Bytes) {}

  get full(): Bytes {
    return this.base.concat(letter("/")).concat(this.room).concat(ascii(KEY_QUERY)).concat(toHex(this.key));
  }
}

export function parseCommunityUrl(url: Bytes, needsKey: bool): CommunityUrl | null {
  const query = lastIndexOf(url, KEY_QUERY);
  if (query < 0 && needsKey) return failed<CommunityUrl>("The URL has no ?public_key=");
  const key = query < 0 ? Bytes.empty() : parseServerKey(url.from(query + KEY_QUERY.length));
  const path = query < 0 ? url : url.cut(query), marked = lastIndexOf(path, "/r/");
  const baseEnd = marked < 0 ? lastIndexOf(path, "/") : marked, room = path.from(baseEnd + (marked < 0 ? 1 : 3));
  const base = canonicalUrl(path.cut(max(baseEnd, 0)));
  if (!key || !base) return null;
  return room.length > MAX_ROOM_BYTES
    ? failed<CommunityUrl>("A room may have at most 64 bytes")
    : new CommunityUrl(base, room, key);
}
