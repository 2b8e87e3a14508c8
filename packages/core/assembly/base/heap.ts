import { BLOCK, BLOCK_OVERHEAD } from "rt/common";
import "rt/tlsf";

// The low bits of the allocator's block header are flags; the rest is the block's size.
const BLOCK_IS_FREE: usize = 1;
const BLOCK_FLAGS: usize = 3;

@inline function headerOf(block: usize): usize {
  return changetype<BLOCK>(block - BLOCK_OVERHEAD).mmInfo;
}

/** Memory that lasts until `release`, aligned to 16 and not cleared. */
@inline export function allocate(size: usize): usize {
  return __alloc(size);
}

export function allocateZeroed(size: usize): usize {
  const block = __alloc(size);
  memory.fill(block, 0, size);
  return block;
}

/** Wipes a block and frees it. Accepts 0. */
export function release(block: usize): void {
  if (!block) return;
  memory.fill(block, 0, headerOf(block) & ~BLOCK_FLAGS);
  __free(block);
}

/** For a block that its owner has wiped already. */
@inline export function releaseWiped(block: usize): void {
  __free(block);
}

/** Whether `size` bytes at `address` exist. Null never does. */
export function isInMemory(address: usize, size: usize): bool {
  return address != 0 && u64(address) + u64(size) <= u64(memory.size()) << 16;
}

/** Catches a second `free` of one block, and most addresses that never were a block. */
export function isLiveBlock(block: usize): bool {
  if (block <= __heap_base || block & 15 || !isInMemory(block, 0)) return false;
  const header = headerOf(block);
  return header != 0 && !(header & BLOCK_IS_FREE) && isInMemory(block, header & ~BLOCK_FLAGS);
}
