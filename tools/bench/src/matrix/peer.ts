// What it takes to run matrix-js-sdk beside Covey.
import type { Json } from "./workload/model.js";

/** matrix-js-sdk also logs through a global logger, which `clientOptions.logger` does not replace. Returns the undo. */
export function silenceConsole(): () => void {
  const saved = { ...console };
  for (const level of ["trace", "debug", "log", "info", "warn", "error"] as const) console[level] = () => {};
  return () => void Object.assign(console, saved);
}

/** All that matrix-js-sdk 43 lacks on Node 20. It syncs without this, but cannot send or reconnect. */
export function polyfillForPeer(): void {
  (Promise as Json).withResolvers ??= () => {
    const parts: Json = {};
    parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
    return parts;
  };
}
