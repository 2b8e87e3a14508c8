import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";

/** What is loaded by `import()`, as the peer's crypto is, is no part of the first download. */
const EAGER_ONLY: Plugin = {
  name: "eager-only",
  setup: (builder) =>
    builder.onResolve({ filter: /./ }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : undefined)),
};

/** A module, minified for a browser. */
export async function browserBundle(contents: string): Promise<Uint8Array> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
    legalComments: "none",
    logLevel: "error",
    plugins: [EAGER_ONLY],
  });
  return outputFiles[0].contents;
}
