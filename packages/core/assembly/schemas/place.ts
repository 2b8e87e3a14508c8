// Finding, storing and erasing records. A table maps an ID to a record; a table of communities maps a base URL to
// { "#": the server's key, "R": { room in lower case: record } }.
import { ByteMap } from "../base/byte-map";
import { Bytes } from "../base/bytes";
import { asString, isDict } from "../codec/bencode-cursor";
import { lowerCased } from "../codec/text";
import { Config } from "../config/config";
import { Dict } from "../config/dict";
import { canonicalRoom, canonicalUrl, tryCanonicalRoom, tryCanonicalUrl } from "./community-url";
import { Fields } from "./fields";
import { isId, parseId } from "./ids";
import { Shape, isCommunity, prefixOf, tableOf } from "./shape";

/** Where a record is or would be, and what is there. */
@final export class Place {
  /** The encoded record, or empty. It is good until the config changes. */
  stored: Bytes = Bytes.empty();
  /** For a community: its room as the caller spelled it, and its server's key if that is known. */
  room: Bytes = Bytes.empty();
  serverKey: Bytes = Bytes.empty();

  /** The key is a raw ID or a canonical base URL. */
  constructor(readonly shape: Shape, readonly key: Bytes) {}

  get isStored(): bool {
    return this.stored.length != 0;
  }

  get fields(): Fields {
    return new Fields(this.stored);
  }
}

function table(config: Config, shape: Shape): ByteMap {
  return config.held.tree.table(tableOf(shape));
}

function serverOf(config: Config, place: Place): Fields {
  return new Fields(table(config, place.shape).get(place.key));
}

export function findById(config: Config, shape: Shape, hexId: Bytes): Place | null {
  const id = parseId(hexId, prefixOf(shape));
  if (!id) return null;
  const place = new Place(shape, id), stored = table(config, shape).get(id);
  if (isDict(stored)) place.stored = stored!;
  return place;
}

export function findCommunity(config: Config, shape: Shape, baseUrl: Bytes, room: Bytes): Place | null {
  const url = canonicalUrl(baseUrl), token = canonicalRoom(room);
  if (!url || !token) return null;
  const place = new Place(shape, url), server = serverOf(config, place);
  const stored = new Dict(server.field("R")).get(token);
  place.room = room;
  place.serverKey = server.fixed("#", 32);
  if (isDict(stored)) place.stored = stored!;
  return place;
}

export function storeAt(config: Config, place: Place, record: Fields): bool {
  if (!isCommunity(place.shape)) return config.putRecord(tableOf(place.shape), place.key, record);
  const server = serverOf(config, place), rooms = new Dict(server.field("R"));
  server.setAlways("#", place.serverKey);
  if (record.changed) {
    rooms.set(lowerCased(place.room), record.encode());
    server.setField("R", rooms.encode());
  }
  return config.putRecord(tableOf(place.shape), place.key, server);
}

/** Returns whether there was something to erase. A server goes with its last room. */
export function eraseAt(config: Config, place: Place): bool {
  const name = tableOf(place.shape);
  if (!isCommunity(place.shape)) return config.eraseRecord(name, place.key);
  const server = serverOf(config, place), rooms = new Dict(server.field("R"));
  rooms.set(lowerCased(place.room), null);
  if (!rooms.changed) return !config.keep();
  if (!rooms.size) return config.eraseRecord(name, place.key);
  server.setField("R", rooms.encode());
  return config.putRecord(name, place.key, server);
}

/** It counts what `placesOf` would skip, too. */
export function countOf(config: Config, shape: Shape): i32 {
  const records = table(config, shape);
  if (!isCommunity(shape)) return records.size;
  let count = 0;
  for (let i = 0; i < records.size; i++) {
    const server = new Fields(records.valueAt(i));
    if (asString(server.field("#"))) count += new Dict(server.field("R")).size;
  }
  return count;
}

/** Every well-formed record of a shape, in order. */
export function placesOf(config: Config, shape: Shape): Place[] {
  const places = new Array<Place>(), records = table(config, shape);
  for (let i = 0; i < records.size; i++) {
    const key = records.keyAt(i), value = records.valueAt(i);
    if (isCommunity(shape)) addRooms(places, shape, key, new Fields(value));
    else if (isId(key, prefixOf(shape)) && isDict(value)) {
      const place = new Place(shape, key);
      place.stored = value;
      places.push(place);
    }
  }
  return places;
}

function addRooms(places: Place[], shape: Shape, baseUrl: Bytes, server: Fields): void {
  const url = tryCanonicalUrl(baseUrl), serverKey = server.fixed("#", 32), rooms = new Dict(server.field("R"));
  for (let i = 0; url && serverKey.length && i < rooms.size; i++) {
    const place = new Place(shape, url);
    place.stored = rooms.valueAt(i);
    place.room = rooms.keyAt(i);
    place.serverKey = serverKey;
    if (isDict(place.stored) && tryCanonicalRoom(place.room) && tryCanonicalRoom(spellingOf(place))) places.push(place);
  }
}

/** A community's room as it is shown. Only the list of joined communities remembers its case. */
export function spellingOf(place: Place): Bytes {
  if (place.shape != Shape.Community) return lowerCased(place.room);
  const stored = asString(place.fields.field("n"));
  return stored ? stored : place.room;
}
