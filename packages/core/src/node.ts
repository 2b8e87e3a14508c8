// The entry point for Node, whose `fetch` reads no files.
import { compile, type Core, type CoreSource, type Host, instantiate } from "./instantiate.js";

export async function loadCore(source?: CoreSource, host: Host = {}): Promise<Core> {
  source ??= new URL("./covey.wasm", import.meta.url);
  if (typeof source === "string" && /^[a-z][a-z\d+.-]+:/i.test(source)) source = new URL(source);
  if (typeof source === "string" || (source instanceof URL && source.protocol === "file:")) {
    // Importing a built-in module also loads all that it would otherwise leave until it is used.
    const { readFileSync } = process.getBuiltinModule?.("node:fs") ?? (await import("node:fs"));
    source = await compile(readFileSync(source as string | URL), String(source), true);
  }
  return instantiate(source, host);
}
