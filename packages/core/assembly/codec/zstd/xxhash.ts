import { Bytes } from "../../base/bytes";

const PRIME1: u64 = 0x9e3779b185ebca87;
const PRIME2: u64 = 0xc2b2ae3d27d4eb4f;
const PRIME3: u64 = 0x165667b19e3779f9;
const PRIME4: u64 = 0x85ebca77c2b2ae63;
const PRIME5: u64 = 0x27d4eb2f165667c5;

function round(accumulator: u64, lane: u64): u64 {
  return rotl(accumulator + lane * PRIME2, 31) * PRIME1;
}

function merge(hash: u64, accumulator: u64): u64 {
  return (hash ^ round(0, accumulator)) * PRIME1 + PRIME4;
}

/** XXH64 with seed 0, whose low half is a frame's checksum. */
export function xxhash64(input: Bytes): u64 {
  const end = input.end;
  let next = input.start, hash = PRIME5;
  if (input.length >= 32) {
    let a = PRIME1 + PRIME2, b = PRIME2, c: u64 = 0, d = -PRIME1;
    for (; next + 32 <= end; next += 32) {
      a = round(a, load<u64>(next));
      b = round(b, load<u64>(next, 8));
      c = round(c, load<u64>(next, 16));
      d = round(d, load<u64>(next, 24));
    }
    hash = merge(merge(merge(merge(rotl(a, 1) + rotl(b, 7) + rotl(c, 12) + rotl(d, 18), a), b), c), d);
  }
  hash += input.length;
  for (; next + 8 <= end; next += 8) hash = rotl(hash ^ round(0, load<u64>(next)), 27) * PRIME1 + PRIME4;
  for (; next + 4 <= end; next += 4) hash = rotl(hash ^ (u64(load<u32>(next)) * PRIME1), 23) * PRIME2 + PRIME3;
  for (; next < end; next++) hash = rotl(hash ^ (u64(load<u8>(next)) * PRIME5), 11) * PRIME1;
  hash = (hash ^ (hash >> 33)) * PRIME2;
  hash = (hash ^ (hash >> 29)) * PRIME3;
  return hash ^ (hash >> 32);
}
