// Builds the loader around dist/covey.wasm. Each entry point is one file, since every file adds to the time to start.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { format, resolveConfig } from "prettier";
import { declaredFunctions } from "./header.mjs";

const TYPES = { i32: "number", i64: "bigint" };

const methods = declaredFunctions().map(({ name, doc, parameters, result }) => {
  const list = parameters.map(({ name, type }) => `${name}: ${TYPES[type]}`).join(", ");
  return `  /** ${doc} */\n  ${name}(${list}): ${result ? TYPES[result] : "void"};\n`;
});
const source = `// Made from include/covey.h by scripts/build.mjs.

/** The functions of covey.h. A pointer is an offset into the memory, and a \`bool\` is 0 or 1. */
export interface CoreFunctions {\n${methods.join("")}}\n`;
const path = "src/functions.ts";
writeFileSync(path, await format(source, { ...(await resolveConfig(path)), filepath: path }));

await build({
  entryPoints: ["src/index.ts", "src/node.ts", "src/embedded.ts"],
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "neutral",
  target: "es2022",
  sourcemap: true,
  sourcesContent: false,
  external: ["node:*"],
  define: { EMBEDDED_WASM: JSON.stringify(readFileSync("dist/covey.wasm", "base64")) },
  logLevel: "warning",
});

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
process.exitCode = spawnSync(process.execPath, [tsc], { stdio: "inherit" }).status ?? 1;
