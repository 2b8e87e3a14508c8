// The core has no garbage collector. Whatever a call needs for its own duration comes from this arena, which is
// wiped when the call returns, so that no temporary can leak or keep a secret. That includes every instance of an
// ordinary class. Only `@unmanaged` classes outlive a call, and they must never point into the arena.
import { allocateZeroed, releaseWiped } from "./heap";

const CHUNK_BYTES: usize = 1 << 20;
/** Wide loads may read this far past the end of anything in the arena. */
const OVERREAD_BYTES: usize = 32;
/** An added chunk starts with the previous chunk's start, cursor and limit. */
const LINK_BYTES: usize = 16;

const FIRST_CHUNK = memory.data(i32(CHUNK_BYTES + OVERREAD_BYTES), 16);

let chunk: usize = FIRST_CHUNK;
let cursor: usize = FIRST_CHUNK;
let limit: usize = FIRST_CHUNK + CHUNK_BYTES;

/** In a checked build every block is followed by this mark and preceded by its size. */
const GUARD: u64 = 0x5afe5afe5afe5afe;
const GUARD_BYTES: usize = 16;

/** Zeroed memory, aligned to 8, that lasts until the call returns. */
export function scratch(size: usize): usize {
  const span = ((size + 7) & ~7) + (ASC_NO_ASSERT ? 0 : GUARD_BYTES);
  if (span > limit - cursor) addChunk(span);
  let block = cursor;
  cursor += span;
  if (!ASC_NO_ASSERT) {
    store<usize>(block, size);
    block += 8;
    store<u64>(block + size, GUARD);
  }
  return block;
}

function addChunk(span: usize): void {
  const size = max(span, CHUNK_BYTES);
  const block = allocateZeroed(LINK_BYTES + size + OVERREAD_BYTES);
  store<usize>(block, chunk);
  store<usize>(block, cursor, 4);
  store<usize>(block, limit, 8);
  chunk = cursor = block + LINK_BYTES;
  limit = chunk + size;
}

/** The present extent of the arena, for `rewindArena`. */
@inline export function markArena(): usize {
  return cursor;
}

/** Wipes and takes back everything allocated since the mark. Nothing older may have grown meanwhile. */
export function rewindArena(mark: usize): void {
  while (mark < chunk || mark > cursor) {
    wipeFrom(chunk);
    const block = chunk - LINK_BYTES;
    chunk = load<usize>(block);
    cursor = load<usize>(block, 4);
    limit = load<usize>(block, 8);
    releaseWiped(block);
  }
  wipeFrom(mark);
}

export function clearArena(): void {
  if (cursor != FIRST_CHUNK) rewindArena(FIRST_CHUNK);
}

function wipeFrom(start: usize): void {
  if (!ASC_NO_ASSERT) {
    for (let block = start; block < cursor; block += ((load<usize>(block) + 7) & ~7) + GUARD_BYTES) {
      assert(load<u64>(block + 8 + load<usize>(block)) == GUARD);
    }
  }
  memory.fill(start, 0, cursor - start);
  cursor = start;
}
