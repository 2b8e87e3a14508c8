import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

export const read = (path) => readFileSync(join(ROOT, path), "utf8");

export const PACKAGES = readdirSync(join(ROOT, "packages")).map((folder) => ({
  folder,
  path: join(ROOT, "packages", folder),
  manifest: JSON.parse(read(`packages/${folder}/package.json`)),
}));

export const samplesIn = (markdown) => Array.from(markdown.matchAll(/^```ts\n([^]*?)^```/gm), ([, code]) => code);

/** Node 20 knows neither types nor `using`. */
export const toJavaScript = (code) => transformSync(code, { loader: "ts", format: "esm", target: "node20" }).code;

/** Resolves to standard output. A failure carries all that the program printed. */
export function run(command, args, { cwd = ROOT, env } = {}) {
  // What `npm test` puts in the environment would point a nested npm at this repository.
  const outer = Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_(local_prefix|loglevel)|package_)/.test(name),
  );
  return new Promise((resolve, reject) => {
    execFile(
      command,
      args,
      { cwd, env: { ...Object.fromEntries(outer), ...env }, timeout: 280_000 },
      (error, stdout) => (error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout)),
    );
  });
}
