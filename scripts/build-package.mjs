// Builds the package in the current folder. Each entry point is bundled, because Node loads one file many times
// faster than a hundred; tsc then checks the types and writes the declarations.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** @type {(value: unknown) => string[]} */
const leaves = (value) => (typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(leaves));

const entryPoints = [...new Set(leaves([manifest.exports, manifest.bin, manifest.imports]))]
  .filter((path) => /^\.\/dist\/.*\.js$/.test(path))
  .map((path) => path.replace("./dist/", "src/").replace(/\.js$/, ".ts"))
  .filter((path) => existsSync(path));

// Chunks are named by their hashes, so old ones would pile up.
rmSync("dist/chunks", { recursive: true, force: true });
await build({
  entryPoints,
  outdir: "dist",
  outbase: "src",
  bundle: true,
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  format: "esm",
  platform: "neutral",
  target: "es2022",
  sourcemap: true,
  // A command also bundles code from outside its own src folder, which is all that is packed.
  sourcesContent: Boolean(manifest.bin),
  external: ["node:*", "#*", ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })],
  logLevel: "warning",
});

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
process.exitCode = spawnSync(process.execPath, [tsc], { stdio: "inherit" }).status ?? 1;
