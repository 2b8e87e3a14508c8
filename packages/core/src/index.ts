import { type Core, type CoreSource, type Host, instantiate } from "./instantiate.js";

export type { CoreFunctions } from "./functions.js";
export type { Core, CoreSource, Host };

/** Makes a new instance of the core, with its own memory. With no source it uses the file that this package holds. */
export function loadCore(source?: CoreSource, host: Host = {}): Promise<Core> {
  return instantiate(source ?? new URL("./covey.wasm", import.meta.url), host);
}
