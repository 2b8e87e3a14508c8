// The calls that every table of records has. The exported functions only pick a shape.
import { Bytes } from "../base/bytes";
import { hasFailed } from "../base/failure";
import { Config } from "../config/config";
import { Place, countOf, findById, findCommunity } from "../schemas/place";
import { eraseRecord, readRecord, writeRecord } from "../schemas/records";
import { Shape, isCommunity, kindOf, structBytes } from "../schemas/shape";
import { finish, leave, optionalBytes, pointer, struct, text } from "./call";
import { enterConfig, peekConfig } from "./handles";

/** `name` is an ID, or for a community a base URL, which comes with a room. */
export function locate(config: Config | null, shape: Shape, name: usize, room: usize = 0): Place | null {
  if (!config) return null;
  const key = text(name), token = isCommunity(shape) ? text(room) : Bytes.empty();
  if (hasFailed()) return null;
  return isCommunity(shape) ? findCommunity(config, shape, key, token) : findById(config, shape, key);
}

/** Writes the record at a place into the caller's struct. */
export function fill(out: usize, place: Place): bool {
  const size = structBytes(place.shape), target = pointer(out, size), record = readRecord(place);
  if (record && !hasFailed()) memory.copy(target, record.start, size);
  return !hasFailed();
}

export function getRecord(shape: Shape, handle: usize, out: usize, name: usize, room: usize = 0): bool {
  const place = locate(enterConfig(handle, kindOf(shape)), shape, name, room);
  return finish(place != null && place.isStored && fill(out, place));
}

export function getOrConstruct(
  shape: Shape, handle: usize, out: usize, name: usize, room: usize = 0, serverKey: usize = 0,
): bool {
  const place = locate(enterConfig(handle, kindOf(shape)), shape, name, room);
  if (place) place.serverKey = optionalBytes(serverKey, 32);
  return finish(place != null && fill(out, place));
}

export function setRecord(shape: Shape, handle: usize, address: usize): void {
  const record = struct(address, structBytes(shape)), config = enterConfig(handle, kindOf(shape));
  if (config) writeRecord(config, shape, record);
  leave();
}

export function erase(shape: Shape, handle: usize, name: usize, room: usize = 0): bool {
  const config = enterConfig(handle, kindOf(shape)), place = locate(config, shape, name, room);
  return finish(config != null && place != null && eraseRecord(config, place));
}

export function count(handle: usize, first: Shape, last: Shape = first): i32 {
  const config = peekConfig(handle, kindOf(first));
  let total = 0;
  for (let shape = first; config && shape <= last; shape++) total += countOf(config, shape);
  return finish(total);
}
