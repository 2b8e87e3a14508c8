import { hasStatus } from "../http/errors.js";
import { cleanBaseUrl } from "../http/http-api.js";
import { exchange, readBytes } from "../http/transport.js";
import { asError } from "../util/async.js";
import { decodeUtf8 } from "../util/bytes.js";
import { isObject, parseObject } from "../util/json.js";
import { formatServerName, parseServerName } from "../util/server-name.js";

/** The body of `/.well-known/matrix/client`. */
export interface IClientWellKnown {
  "m.homeserver"?: { base_url?: string | null };
  "m.identity_server"?: { base_url?: string | null };
  [key: string]: any;
}

/** Options for looking a homeserver up. */
export interface DiscoveryOptions {
  fetchFn?: typeof fetch;
  signal?: AbortSignal;
}

/** No homeserver could be found. The message says which step failed. */
export class DiscoveryError extends Error {
  override name = "DiscoveryError";
}

const MAX_DISCOVERY_BYTES = 65_536;
const DISCOVERY_TIMEOUT_MS = 10_000;

/** Resolves to `undefined` if the body is not a JSON object. */
export function fetchSmallJson(url: string, options: DiscoveryOptions): Promise<Record<string, any> | undefined> {
  return exchange({
    ...options,
    url,
    init: { method: "GET" },
    timeoutMs: DISCOVERY_TIMEOUT_MS,
    read: async (response) => parseObject(decodeUtf8(await readBytes(response, MAX_DISCOVERY_BYTES))),
  });
}

/** The spec looks the file up on the host alone, whatever port the server name has. */
export function wellKnownUrl(serverName: string): string {
  if (/^https?:\/\//i.test(serverName)) return `${cleanBaseUrl(serverName)}/.well-known/matrix/client`;
  return `https://${formatServerName({ host: readServerName(serverName).host })}/.well-known/matrix/client`;
}

function readServerName(idOrDomain: string): { host: string; port?: number } {
  const text = idOrDomain.trim();
  const name = parseServerName(text.startsWith("@") ? text.replace(/^@[^:]+:/, "") : text.replace(/\/$/, ""));
  if (name) return name;
  throw new DiscoveryError(`${JSON.stringify(text)} is not a Matrix ID (@alice:example.org) or a domain (example.org)`);
}

/** Rejects unless a homeserver answers at the URL. */
export async function checkHomeserver(baseUrl: string, options: DiscoveryOptions): Promise<void> {
  const body = await fetchSmallJson(`${baseUrl}/_matrix/client/versions`, options);
  if (!Array.isArray(body?.versions)) throw new Error("its answer to /_matrix/client/versions lists no versions");
}

/**
 * Finds the base URL of the homeserver for a Matrix ID, a domain or a URL, and checks that one answers there.
 * A domain with no `.well-known` file is tried as the homeserver itself.
 *
 * @throws {@link DiscoveryError}
 */
export async function discoverHomeserver(idOrDomain: string, options: DiscoveryOptions = {}): Promise<string> {
  const text = idOrDomain.trim();
  const direct = /^https?:\/\//i.test(text) ? cleanBaseUrl(text) : `https://${formatServerName(readServerName(text))}`;
  const fileUrl = wellKnownUrl(text);
  let whyDirect = `${fileUrl} names no homeserver`;
  let named: unknown;
  try {
    const file = await fetchSmallJson(fileUrl, options);
    if (!file) whyDirect = `${fileUrl} is not JSON`;
    else if (isObject(file["m.homeserver"])) named = file["m.homeserver"].base_url;
  } catch (error) {
    options.signal?.throwIfAborted();
    whyDirect = hasStatus(error, 404) ? `${fileUrl} does not exist` : asError(error).message;
  }
  try {
    const baseUrl = named === undefined ? direct : cleanBaseUrl(named as string);
    await checkHomeserver(baseUrl, options);
    return baseUrl;
  } catch (cause) {
    options.signal?.throwIfAborted();
    const tried =
      named === undefined ? `${whyDirect}, and ${direct}` : `${fileUrl} names ${JSON.stringify(named)}, which`;
    throw new DiscoveryError(`${tried} does not answer as a homeserver (${asError(cause).message})`, { cause });
  }
}
