import { type Core, type CoreSource, loadCore } from "@covey/core";
import { CoveyError } from "../errors.js";
import { Memory } from "./memory.js";

let loading: Promise<void> | undefined;
let memory: Memory | undefined;

/**
 * Loads the core. Await it once before anything else; later calls do nothing, unless it failed.
 * With no source it uses the `covey.wasm` that `@covey/core` holds.
 */
export function init(source?: CoreSource): Promise<void> {
  const load = async (): Promise<void> => {
    memory ??= new Memory(await loadCore(source));
  };
  if (memory) return Promise.resolve();
  // A call that overlaps one that fails still gets a try with its own source.
  loading = loading ? loading.catch(load) : load();
  return loading;
}

/** Runs calls of the core, and then releases the memory of their arguments. */
export function withCore<T>(use: (core: Core, memory: Memory) => T): T {
  if (!memory) throw new CoveyError("not-initialized", "Call `await init()` before using @covey/config");
  return memory.scope((memory) => use(memory.core, memory));
}
