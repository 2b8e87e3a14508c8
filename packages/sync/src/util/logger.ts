import { ignore } from "./async.js";

/** Where the client writes its log. `console` fits. */
export interface Logger {
  debug(...parts: any[]): void;
  info(...parts: any[]): void;
  warn(...parts: any[]): void;
  error(...parts: any[]): void;
  trace?(...parts: any[]): void;
  getChild?(namespace: string): Logger;
}

export const SILENT: Logger = { debug: ignore, info: ignore, warn: ignore, error: ignore };
