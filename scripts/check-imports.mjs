// Fails when an import goes against the layers, or when files import each other in a circle.
// Usage: node scripts/check-imports.mjs [repository folder]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";

const root = resolve(process.argv[2] ?? ".");

/** @type {Record<string, string[]>} */
const MAY_IMPORT = {
  core: [],
  config: ["core"],
  timeline: [],
  sync: ["timeline"],
  groups: ["config", "sync"],
  web: ["groups", "sync"],
  cli: ["groups", "sync", "web", "homeserver"],
};
const ASSEMBLY_LAYERS = ["crypto", "codec", "config", "schemas", "groups", "abi"];

/** @type {(folder: string) => string[]} */
const sourcesIn = (folder) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: "utf8" })
        .filter((name) => /\.tsx?$/.test(name))
        .map((name) => join(folder, name))
    : [];

/** @param {string} file */
function importsOf(file) {
  const text = readFileSync(file, "utf8");
  const typeOnly = /(?:import|export) type [^;]*?from $/;
  return ts.preProcessFile(text).importedFiles.map(({ fileName, pos }) => ({
    specifier: fileName,
    typeOnly: typeOnly.test(text.slice(text.lastIndexOf(";", pos) + 1, pos)),
  }));
}

/** @type {(file: string, specifier: string) => string | undefined} */
function resolveFile(file, specifier) {
  const stem = resolve(dirname(file), specifier.replace(/\.js$/, ""));
  return [".ts", ".tsx", `${sep}index.ts`].map((ending) => stem + ending).find((path) => existsSync(path));
}

/** @type {(file: string) => string[]} */
const partsOf = (file) => relative(root, file).split(sep);

/** @type {(file: string, specifier: string, target: string | undefined) => string | undefined} */
function violation(file, specifier, target) {
  const [top, name, area, folder] = partsOf(file);
  const sibling = /^@covey\/([^/]+)/.exec(specifier)?.[1];
  if (top === "packages" && sibling && !MAY_IMPORT[name]?.includes(sibling)) return `${name} may not import ${sibling}`;
  if (!target) return undefined;
  const [, targetName, , targetFolder] = partsOf(target);
  if (targetName !== name) return "a relative import may not leave its package";
  const [layer, targetLayer] = [folder, targetFolder].map((part) => ASSEMBLY_LAYERS.indexOf(part));
  if (area === "assembly" && layer >= 0 && targetLayer > layer) return `${folder} may not import ${targetFolder}`;
  return undefined;
}

/** @param {Map<string, string[]>} graph */
function cyclesIn(graph) {
  /** @type {string[][]} */
  const cycles = [];
  const finished = new Set();
  /** @type {(file: string, path: string[]) => void} */
  const visit = (file, path) => {
    if (path.includes(file)) return void cycles.push([...path.slice(path.indexOf(file)), file]);
    if (finished.has(file)) return;
    for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
    finished.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

const files = ["packages", "tools"]
  .filter((top) => existsSync(join(root, top)))
  .flatMap((top) => readdirSync(join(root, top)).map((name) => join(root, top, name)))
  .flatMap((folder) => [...sourcesIn(join(folder, "src")), ...sourcesIn(join(folder, "assembly"))]);

const problems = [];
/** @type {Map<string, string[]>} */
const graph = new Map();
for (const file of files) {
  /** @type {string[]} */
  const loaded = [];
  for (const { specifier, typeOnly } of importsOf(file)) {
    const target = specifier.startsWith(".") ? resolveFile(file, specifier) : undefined;
    const problem = violation(file, specifier, target);
    if (problem) problems.push(`${relative(root, file)} imports "${specifier}": ${problem}`);
    if (target && !typeOnly) loaded.push(target);
  }
  graph.set(file, loaded);
}
for (const cycle of cyclesIn(graph)) problems.push(`Cycle: ${cycle.map((file) => relative(root, file)).join(" → ")}`);

if (problems.length > 0) {
  console.error(problems.join("\n"));
  process.exit(1);
}
console.log(`Imports go one way in ${files.length} files.`);
