/* eslint-disable @typescript-eslint/no-unused-vars -- the compiler calls these by name */
// What the compiler needs for `new`: objects go in the arena, behind the two header words that it reads.
import { scratch } from "./arena";

const HEADER_BYTES: usize = 8;

@global function __new(size: usize, classId: u32): usize {
  const header = scratch(HEADER_BYTES + size);
  store<u32>(header, classId);
  store<usize>(header, size, 4);
  return header + HEADER_BYTES;
}

@global function __renew(object: usize, size: usize): usize {
  const header = object - HEADER_BYTES;
  const grown = __new(size, load<u32>(header));
  memory.copy(grown, object, min(size, load<usize>(header, 4)));
  return grown;
}

@global @inline function __link(parent: usize, child: usize, expectMultiple: bool): void {}

@global function __visit(object: usize, cookie: u32): void {}
