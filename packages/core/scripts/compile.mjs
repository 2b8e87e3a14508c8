// Compiles the core. `node scripts/compile.mjs [name…]` makes the named builds, or all of them.
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const COMMON = [
  ...["--baseDir", fileURLToPath(new URL("..", import.meta.url))],
  ...["--runtime", "assembly/base/runtime", "--use", "abort=", "--exportStart", "_initialize"],
  ...["--enable", "simd", "assembly/index.ts"],
];
const OPTIMISED = ["--optimizeLevel", "3", "--shrinkLevel", "1", "--noAssert", "--uncheckedBehavior", "always"];

/** @type {Record<string, string[]>} */
const BUILDS = {
  release: [...OPTIMISED, "--outFile", "dist/covey.wasm"],
  // For tests and profiles: the release build with function names and a few more exports.
  probe: [...OPTIMISED, "--debug", "assembly/testing/probe.ts", "--outFile", "build/probe.wasm"],
  // The same with assertions, bounds checks and a guard after every temporary, any of which traps.
  checked: ["--optimizeLevel", "1", "--debug", "assembly/testing/probe.ts", "--outFile", "build/checked.wasm"],
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BUILDS)) {
  const { error } = await asc.main([...COMMON, ...BUILDS[name]], { stdout: process.stdout, stderr: process.stderr });
  if (error) throw error;
}
