import { readdirSync } from "node:fs";
import { buildSync } from "esbuild";
import { defineConfig, type Plugin } from "vite";
import { PAGE_POLICY } from "./src/policy.js";

const pagePolicy: Plugin = {
  name: "page-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}" />\n    <title>`),
};

/** The list of files is built into the worker, so that a new release changes it and browsers fetch that release. */
const serviceWorker: Plugin = {
  name: "service-worker",
  generateBundle(_, bundle) {
    const files = ["./", ...readdirSync("public"), ...Object.keys(bundle).filter((name) => name.startsWith("assets/"))];
    const define = { APP_FILES: JSON.stringify(files) };
    const [built] = buildSync({
      entryPoints: ["src/app/service-worker.ts"],
      define,
      bundle: true,
      write: false,
    }).outputFiles;
    this.emitFile({ type: "asset", fileName: "service-worker.js", source: built.text });
  },
};

export default defineConfig({
  base: "./",
  plugins: [pagePolicy, serviceWorker],
  build: {
    outDir: "dist/site",
    target: "es2022",
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1200,
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
