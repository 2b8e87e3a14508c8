// Decodes every .zst file in a folder, such as zstd's own tests/golden-decompression, and prints what came out.
// Usage: node scripts/check-zstd.mjs FOLDER
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadCore } from "@covey/core";

const core = await loadCore(new URL("../build/checked.wasm", import.meta.url));

for (const name of readdirSync(process.argv[2]).filter((name) => name.endsWith(".zst"))) {
  const frame = readFileSync(join(process.argv[2], name));
  const [input, out] = [core.malloc(frame.length), core.malloc(8)];
  new Uint8Array(core.memory.buffer).set(frame, input);
  if (core.probe_decompress(input, frame.length, 1 << 26, out, out + 4)) {
    const content = new Uint8Array(core.memory.buffer, ...new Uint32Array(core.memory.buffer, out, 2));
    console.log(`${name}: ${content.length} bytes, SHA-256 ${createHash("sha256").update(content).digest("hex")}`);
  } else {
    console.log(`${name}: refused`);
    process.exitCode = 1;
  }
}
