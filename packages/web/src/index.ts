/**
 * Where the browser app's files are, and how to serve them.
 *
 * @module
 */
import { fileURLToPath } from "node:url";

export type { AppConfig, DemoAccount } from "./config.js";
export { SECURITY_HEADERS } from "./policy.js";

/** The folder of static files. It works under any path of any web server. */
export const appFolder: string = fileURLToPath(new URL("./site", import.meta.url));
