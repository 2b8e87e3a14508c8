// Builds the package in the current folder. Each entry point is bundled, because Node loads one file many times
// faster than a hundred; tsc then checks the types and writes the declarations.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** @type {(value: unknown) => string[]} */
const leaves = (value) => (typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(leaves));

const entryPoints = [...new Set(leaves([manifest.exports, manifest.bin, manifest.imports]))]
  .filter((path) => /^\.\/dist\/.*\.js$/.test(path))
  .map((path) => path.replace("./dist/", "src/").replace(/\.js$/, ".ts"))
  .filter((path) => existsSync(path));

const { metafile } = await build({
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
  metafile: true,
});

// Chunks are named by their hashes, so old ones would pile up. They go last, so that a failed build breaks nothing.
for (const name of existsSync("dist/chunks") ? readdirSync("dist/chunks") : []) {
  if (!(`dist/chunks/${name}` in metafile.outputs)) rmSync(`dist/chunks/${name}`, { recursive: true });
}

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
process.exitCode = spawnSync(process.execPath, [tsc], { stdio: "inherit" }).status ?? 1;
