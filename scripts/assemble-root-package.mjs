// Makes the repository installable from git, as one package called `covey`. Each built package goes unchanged into
// dist/node_modules, where they find each other, and `covey/sync` is a file that exports all of `@covey/sync`.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";

/** @type {(path: string, text: string) => void} */
function write(path, text) {
  mkdirSync(dirname(join("dist", path)), { recursive: true });
  writeFileSync(join("dist", path), text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}

rmSync("dist", { recursive: true, force: true });
for (const folder of readdirSync("packages")) {
  const source = join("packages", folder);
  const { name, files, exports } = JSON.parse(readFileSync(join(source, "package.json"), "utf8"));
  for (const file of ["package.json", ...files].filter((file) => existsSync(join(source, file)))) {
    cpSync(join(source, file), join("dist/node_modules", name, file), { recursive: true });
  }
  for (const subpath of Object.keys(exports).filter((subpath) => exports[subpath].types)) {
    const text = `export * from "${posix.join(name, subpath)}";\n`;
    for (const ending of [".js", ".d.ts"]) write(join(folder, subpath) + ending, text);
  }
}
write("covey.js", '#!/usr/bin/env node\nimport "./node_modules/@covey/cli/dist/covey.js";\n');
