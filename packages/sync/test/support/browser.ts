import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));

export const PAGE = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/app.js"></script>';

/** Bundles a module for the browser, with imports resolved from this package. */
export async function bundle(contents: string) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: PACKAGE },
    bundle: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  return outputFiles[0].text;
}
