// Loaded with --import, this makes "@covey/sync" mean matrix-js-sdk, without its log.
import { register } from "node:module";

Promise.withResolvers ??= () => {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
};
for (const level of ["trace", "debug", "info", "warn", "error"]) console[level] = () => {};

const hook = `export const resolve = (name, context, next) => next(name === "@covey/sync" ? "matrix-js-sdk" : name, context)`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);
