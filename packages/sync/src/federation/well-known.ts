import type { IncomingHttpHeaders } from "node:http";
import { BoundedMap } from "../util/bounded-map.js";
import { decodeUtf8 } from "../util/bytes.js";
import { parseObject } from "../util/json.js";
import { parseServerName, type ServerName } from "../util/server-name.js";
import { type Connection, httpsRequest, type Incoming } from "./https.js";
import { FederationError, type ServerTarget } from "./resolve.js";

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const MAX_REDIRECTS = 5;
const MAX_BYTES = 65_536;
const MAX_CACHED_HOSTS = 1000;

interface Entry {
  answer: Promise<ServerName>;
  expires: number;
  failures: number;
}

/** Fetches `/.well-known/matrix/server`, and keeps answers and failures for the times that the spec recommends. */
export class WellKnownCache {
  readonly #entries = new BoundedMap<string, Entry>(MAX_CACHED_HOSTS);

  constructor(
    private readonly connection: Connection,
    private readonly port: number,
  ) {}

  get(host: string): Promise<ServerName> {
    const old = this.#entries.get(host);
    if (old && old.expires > Date.now()) return old.answer;
    const answer = this.#fetch(host).then(
      ({ name, lifetimeMs }) => {
        Object.assign(entry, { expires: Date.now() + lifetimeMs, failures: 0 });
        return name;
      },
      (error: unknown) => {
        entry.expires = Date.now() + Math.min(MINUTE_MS * 2 ** entry.failures++, HOUR_MS);
        throw error;
      },
    );
    const entry: Entry = { answer, expires: Infinity, failures: old?.failures ?? 0 };
    this.#entries.set(host, entry);
    return answer;
  }

  async #fetch(host: string): Promise<{ name: ServerName; lifetimeMs: number }> {
    let url = new URL(`https://${host}:${this.port}/.well-known/matrix/server`);
    const unusable = (why: string): Error => new FederationError("response", `${url.href} ${why}`);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const { status, headers, body } = await this.#get(url);
      if (status >= 300 && status < 400 && headers.location) {
        const next = URL.canParse(headers.location, url) ? new URL(headers.location, url) : undefined;
        if (next?.protocol !== "https:") throw unusable("redirects to a URL that is not HTTPS");
        url = next;
        continue;
      }
      if (status !== 200) throw unusable(`answered with status ${status}`);
      const delegate: unknown = parseObject(decodeUtf8(body))?.["m.server"];
      const name = typeof delegate === "string" ? parseServerName(delegate) : undefined;
      if (!name) throw unusable('is not JSON with a server name in "m.server"');
      return { name, lifetimeMs: Math.min(lifetimeOf(headers), 48 * HOUR_MS) };
    }
    throw unusable(`redirects more than ${MAX_REDIRECTS} times`);
  }

  #get(url: URL): Promise<Incoming> {
    const host = url.hostname.replace(/[[\]]/g, "");
    const port = Number(url.port || 443);
    const target: ServerTarget = { host, port, hostHeader: url.host, certificateName: host, via: "default-port" };
    const outgoing = { method: "GET", path: url.pathname + url.search };
    return httpsRequest(target, outgoing, { ...this.connection, maxBytes: MAX_BYTES });
  }
}

function lifetimeOf({ "cache-control": control = "", expires }: IncomingHttpHeaders): number {
  if (/no-store|no-cache/i.test(control)) return 0;
  const maxAge = /\bmax-age=(\d+)/i.exec(control);
  if (maxAge) return Number(maxAge[1]) * 1000;
  return expires === undefined ? 24 * HOUR_MS : Date.parse(expires) - Date.now() || 0;
}
