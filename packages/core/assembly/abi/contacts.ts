import { Shape } from "../schemas/shape";
import { advance, fillIfShape, freeIterator, newIterator } from "./iterators";
import { count, erase, getOrConstruct, getRecord, setRecord } from "./records";

export function contacts_get(handle: usize, out: usize, id: usize): bool {
  return getRecord(Shape.Contact, handle, out, id);
}

export function contacts_get_or_construct(handle: usize, out: usize, id: usize): bool {
  return getOrConstruct(Shape.Contact, handle, out, id);
}

export function contacts_set(handle: usize, record: usize): void {
  setRecord(Shape.Contact, handle, record);
}

export function contacts_erase(handle: usize, id: usize): bool {
  return erase(Shape.Contact, handle, id);
}

export function contacts_size(handle: usize): i32 {
  return count(handle, Shape.Contact);
}

export function contacts_iterator_new(handle: usize): usize {
  return newIterator(handle, Shape.Contact);
}

export function contacts_iterator_done(iterator: usize, out: usize): bool {
  return !fillIfShape(iterator, Shape.Contact, out);
}

export function contacts_iterator_advance(iterator: usize): void {
  advance(iterator);
}

export function contacts_iterator_free(iterator: usize): void {
  freeIterator(iterator);
}
