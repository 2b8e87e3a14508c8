// Packs every built package into a folder. pnpm adds the licence, and turns `workspace:` ranges into versions.
// Usage: node scripts/pack.mjs FOLDER
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";

const cwd = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", cwd), "utf8"));
const folder = resolve(process.argv[2]);
const pack = ["--filter=./packages/*", "pack", "--pack-destination", folder];
execFileSync("npx", ["--yes", "--prefer-offline", packageManager, ...pack], {
  cwd,
  shell: process.platform === "win32",
});
console.log(`The tarballs are in ${folder}`);
