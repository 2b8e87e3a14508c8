import { readFileSync } from "node:fs";
import { concat } from "./bytes.js";

const [HEADER_BYTES, MEMORY_SECTION] = [8, 5];

/** A build whose memory the engine will not grow past 127 pages, which is nearly 8 MiB. */
export function capped(build: URL) {
  const wasm = readFileSync(build);
  for (let start = HEADER_BYTES; ;) {
    let [end, size] = [start + 1, 0];
    for (let shift = 0, more = true; more; shift += 7) {
      size |= (wasm[end] & 127) << shift;
      more = wasm[end++] > 127;
    }
    end += size;
    // Its contents are a count, whether there is a maximum, and the initial pages.
    if (wasm[start] === MEMORY_SECTION)
      return concat(
        wasm.subarray(0, start),
        Uint8Array.of(MEMORY_SECTION, 4, 1, 1, wasm[end - 1], 127),
        wasm.subarray(end),
      );
    start = end;
  }
}

/** Takes all the memory that is left, and returns the blocks, largest first. */
export function exhaust(core: { malloc(size: number): number }) {
  const blocks: number[] = [];
  for (let size = 1 << 20; size > 0;) {
    try {
      blocks.push(core.malloc(size));
    } catch {
      size >>= 1;
    }
  }
  return blocks;
}
