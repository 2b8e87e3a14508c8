// The entry point for Node, whose `fetch` reads no files.
import { readFile } from "node:fs/promises";
import { type Core, type CoreSource, type Host, instantiate } from "./instantiate.js";

export async function loadCore(source?: CoreSource, host: Host = {}): Promise<Core> {
  source ??= new URL("./covey.wasm", import.meta.url);
  if (typeof source === "string" && /^[a-z][a-z\d+.-]+:/i.test(source)) source = new URL(source);
  const isFile = typeof source === "string" || (source instanceof URL && source.protocol === "file:");
  return isFile ? instantiate(await readFile(source as string | URL), host, String(source)) : instantiate(source, host);
}
