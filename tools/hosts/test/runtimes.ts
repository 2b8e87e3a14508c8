// Installs each host's runtime from its own registry, into this package's cache, and builds the program.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { requireTool } from "@covey/testing";

export const run = promisify(execFile);
export const here = (...parts: string[]) => join(fileURLToPath(new URL("..", import.meta.url)), ...parts);
export const WASM = createRequire(import.meta.url).resolve("@covey/core/covey.wasm");

mkdirSync(here(".cache"), { recursive: true });

/** A virtual environment that has wasmtime. */
async function installWasmtime(context: any) {
  const requirements = here("python", "requirements.txt");
  const venv = here(
    ".cache",
    `python-${createHash("sha256").update(readFileSync(requirements)).digest("hex").slice(0, 8)}`,
  );
  if (!existsSync(join(venv, "complete"))) {
    await run(requireTool("python3", context), ["-m", "venv", "--clear", venv]);
    await run(join(venv, "bin", "python"), ["-m", "pip", "install", "--disable-pip-version-check", "-r", requirements]);
    writeFileSync(join(venv, "complete"), "");
  }
  return venv;
}

export async function python(context: any, script = "member.py") {
  return [join(await installWasmtime(context), "bin", "python"), "-X", "utf8", "-B", here("python", script)];
}

export async function go(context: any) {
  const program = here(".cache", "member-go");
  await run(requireTool("go", context), ["build", "-buildvcs=false", "-o", program], { cwd: here("go") });
  return [program];
}

/** wasmtime's Python package holds its C library. */
export async function c(context: any) {
  const [compiler, venv, program] = [
    requireTool("cc", context),
    await installWasmtime(context),
    here(".cache", "member-c"),
  ];
  const library = join(
    venv,
    "lib",
    readdirSync(join(venv, "lib"), { recursive: true, encoding: "utf8" }).find((path) =>
      /_libwasmtime\.(so|dylib)$/.test(path),
    )!,
  );
  const includes = [here("c", "include"), dirname(createRequire(import.meta.url).resolve("@covey/core/covey.h"))].map(
    (folder) => `-I${folder}`,
  );
  const flags = ["-std=c11", "-Wall", "-Wextra", "-Werror", ...includes, `-Wl,-rpath,${dirname(library)}`];
  await run(compiler, [...flags, here("c", "member.c"), here("c", "host.c"), library, "-o", program]);
  return [program];
}
