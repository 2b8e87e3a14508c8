// An iterator holds a copy of the records as they were when it was made, so nothing that happens to the config can
// harm it. Its handle's spare word is its offset in that copy.
import { OwnedBytes } from "../base/bytes";
import { release } from "../base/heap";
import { Writer } from "../base/writer";
import { Reader } from "../codec/bencode-reader";
import { writeInteger, writeString } from "../codec/bencode-writer";
import { Place, placesOf } from "../schemas/place";
import { Shape, kindOf } from "../schemas/shape";
import { finish, leave } from "./call";
import { Type, newHandle, peekConfig, requireObject } from "./handles";
import { fill } from "./records";

export function newIterator(handle: usize, first: Shape, last: Shape = first): usize {
  const config = peekConfig(handle, kindOf(first)), out = new Writer();
  if (!config) return finish<usize>(0);
  for (let shape = first; shape <= last; shape++) {
    const places = placesOf(config, shape);
    for (let i = 0; i < places.length; i++) {
      writeInteger(out, shape);
      writeString(out, places[i].key);
      writeString(out, places[i].room);
      writeString(out, places[i].serverKey);
      writeString(out, places[i].stored);
    }
  }
  const records = new OwnedBytes();
  records.assign(out.written);
  return finish(newHandle(Type.Iterator, changetype<usize>(records)));
}

function recordsOf(iterator: usize): OwnedBytes | null {
  return changetype<OwnedBytes | null>(requireObject(iterator, Type.Iterator));
}

/** Null at the end. */
function present(iterator: usize, advances: bool = false): Place | null {
  const records = recordsOf(iterator);
  if (!records || load<i32>(iterator, 4) == records.length) return null;
  const reader = new Reader(records.view.from(load<i32>(iterator, 4)));
  const shape = i32(reader.integer()), place = new Place(shape, reader.string());
  place.room = reader.string();
  place.serverKey = reader.string();
  place.stored = reader.string();
  if (advances) store<usize>(iterator, reader.position - records.start, 4);
  return place;
}

export function presentOfShape(iterator: usize, shape: Shape): Place | null {
  const place = present(iterator);
  return place && place.shape == shape ? place : null;
}

export function isDone(iterator: usize): bool {
  return finish(present(iterator) == null);
}

export function fillIfShape(iterator: usize, shape: Shape, out: usize): bool {
  const place = presentOfShape(iterator, shape);
  return finish(place != null && fill(out, place));
}

export function advance(iterator: usize): void {
  present(iterator, true);
  leave();
}

export function freeIterator(iterator: usize): void {
  const records = iterator ? recordsOf(iterator) : null;
  if (records) {
    records.destroy();
    release(iterator);
  }
  leave();
}
