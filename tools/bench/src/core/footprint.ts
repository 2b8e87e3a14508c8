// What it costs to ship and to start.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { makeRow, type Row } from "../row.js";
import { PEER } from "./libsession.js";
import { compare, type Trial } from "./measure.js";

const require = createRequire(import.meta.url);

/** From nothing loaded to an instance that is ready, in the CPU time of all threads. */
function coldStart(name: string, load: string): Trial {
  const folder = join(dirname(require.resolve("@covey/bench/package.json")), ".cache");
  const script = join(folder, `start-${name}.mjs`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    script,
    `import { createRequire } from "node:module";
    const [require, start] = [createRequire(import.meta.url), process.cpuUsage()];
    ${load};
    const { user, system } = process.cpuUsage(start);
    console.log(user + system);`,
  );
  return () => Number(execFileSync(process.execPath, [script]));
}

export async function* footprintRows(): AsyncGenerator<Row> {
  // The peer is CommonJS. Importing it takes nearly twice as long as this.
  const peer = coldStart("peer", `await require("${PEER}")()`);
  const config = coldStart("config", `await (await import("@covey/config")).init()`);
  const core = coldStart("core", `await (await import("@covey/core")).loadCore()`);
  yield compare({ name: "Load and instantiate, in a new process", target: 10, rounds: 9 }, config, peer);
  yield compare({ name: "The same, for @covey/core alone", rounds: 9 }, core, peer);
  const [wasm, peerWasm] = [require.resolve("@covey/core/covey.wasm"), require.resolve(`${PEER}/wasm`)];
  const files = [
    [wasm, join(dirname(wasm), "index.js")],
    [peerWasm, join(dirname(peerWasm), "libsession-wasm.js")],
  ];
  const sizes = (sizeOf: (path: string) => number) =>
    files.map((paths) => [paths.reduce((sum, path) => sum + sizeOf(path), 0) / 1000]) as [number[], number[]];
  const about = { suite: "core", unit: "kB" } as const;
  yield makeRow(
    { ...about, name: "Size of the .wasm and its loader", target: 10 },
    ...sizes((path) => statSync(path).size),
  );
  yield makeRow(
    { ...about, name: "The same, gzipped" },
    ...sizes((path) => gzipSync(readFileSync(path), { level: 9 }).length),
  );
}
