// The entry point for browser bundlers that may not follow `new URL(…, import.meta.url)` to a file: esbuild, and the
// dev servers that are built on it.
import { type Core, type CoreSource, type Host, instantiate } from "./instantiate.js";

/** covey.wasm in base64, which the build fills in. */
declare const EMBEDDED_WASM: string;

export function loadCore(source?: CoreSource, host: Host = {}): Promise<Core> {
  return instantiate(source ?? Uint8Array.from(atob(EMBEDDED_WASM), (byte) => byte.charCodeAt(0)), host);
}
