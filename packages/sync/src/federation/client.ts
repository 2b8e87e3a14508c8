import { lookup, resolveSrv } from "node:dns/promises";
import { HTTPError, MatrixError } from "../http/errors.js";
import { type QueryDict, queryString } from "../http/request.js";
import { untilAborted } from "../util/async.js";
import { parseObject } from "../util/json.js";
import { type Connection, exemptions, httpsRequest, type Incoming } from "./https.js";
import {
  FederationError,
  type ResolvedServer,
  resolveServerName,
  type ServerTarget,
  type SrvRecord,
} from "./resolve.js";
import { WellKnownCache } from "./well-known.js";

/** DNS, as {@link FederationClient} needs it. */
export interface Resolver {
  /** The IP addresses of a host. */
  lookup(host: string): Promise<string[]>;
  /** The SRV records at a name. For none, resolve to `[]` or reject with the code `ENOTFOUND` or `ENODATA`. */
  resolveSrv(name: string): Promise<SrvRecord[]>;
}

/** Options for {@link FederationClient}. */
export interface FederationOptions {
  /** Used in place of the system's DNS. */
  resolver?: Resolver;
  /** Certificate authorities in PEM, trusted in place of Node's. Add `tls.rootCertificates` to keep those too. */
  ca?: string | Buffer | (string | Buffer)[];
  /** Servers whose certificates are not checked: names, patterns such as `*.onion`, addresses and netmasks. */
  skipCertificateCheck?: string[];
  /** For each request to each target. The default is 30 seconds. */
  timeoutMs?: number;
  /** The default is 16 MiB. */
  maxResponseBytes?: number;
  /** The port to ask for `.well-known`, for a test network. The default is 443. */
  wellKnownPort?: number;
}

/** Options for one request between servers. */
export interface FederationRequestOptions {
  method?: string;
  query?: QueryDict;
  /** Sent as JSON. `POST` and `PUT` default to `{}`. */
  body?: object;
  /** Such as `Authorization`: requests are not signed for you. */
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

const SYSTEM_DNS: Resolver = {
  lookup: async (host) => (await lookup(host, { all: true })).map(({ address }) => address),
  resolveSrv,
};

/** Finds Matrix servers by name, and makes JSON requests to them over HTTPS. */
export class FederationClient {
  readonly #resolver: Resolver;
  readonly #connection: Connection;
  readonly #wellKnown: WellKnownCache;

  constructor(options: FederationOptions = {}) {
    this.#resolver = options.resolver ?? SYSTEM_DNS;
    this.#connection = {
      addresses: (host) => this.#resolver.lookup(host),
      ca: options.ca === undefined ? undefined : [options.ca].flat(),
      isExempt: exemptions(options.skipCertificateCheck ?? []),
      timeoutMs: options.timeoutMs ?? 30_000,
      maxBytes: options.maxResponseBytes ?? 16 * 1024 * 1024,
    };
    this.#wellKnown = new WellKnownCache(this.#connection, options.wellKnownPort ?? 443);
  }

  /**
   * Works out where a server is, without connecting to it.
   *
   * @throws {@link FederationError}
   */
  resolve(serverName: string): Promise<ResolvedServer> {
    return resolveServerName(serverName, {
      wellKnown: (host) => this.#wellKnown.get(host),
      srv: (name) =>
        this.#resolver.resolveSrv(name).catch((cause: { code?: string }) => {
          if (cause.code === "ENOTFOUND" || cause.code === "ENODATA") return [];
          throw new FederationError("dns", `DNS gave no answer about ${name} (${cause.code})`, { cause });
        }),
    });
  }

  /**
   * Makes a request, such as to `/_matrix/federation/v1/version`. Targets are tried in turn until one answers.
   *
   * @throws {@link FederationError} if none does, or `HTTPError` or `MatrixError` for an error status.
   */
  async request<T = Record<string, any>>(
    serverName: string,
    path: string,
    options: FederationRequestOptions = {},
  ): Promise<T> {
    if (!/^\/[\x21-\x7e]*$/.test(path)) throw new TypeError('path must start with "/" and be percent-encoded');
    const { signal, query = {} } = options;
    const method = (options.method ?? "GET").toUpperCase();
    const json = options.body ?? (method === "POST" || method === "PUT" ? {} : undefined);
    const body = json && Buffer.from(JSON.stringify(json), "utf8");
    const headers = { ...(body && { "Content-Type": "application/json" }), ...options.headers };
    const outgoing = { method, path: path + queryString(query), headers, body, signal };

    const { targets } = await (signal ? untilAborted(this.resolve(serverName), signal) : this.resolve(serverName));
    let failure: unknown;
    for (const target of targets) {
      try {
        return readAnswer(await httpsRequest(target, outgoing, this.#connection), target, path) as T;
      } catch (error) {
        if (!(error instanceof FederationError) || error.kind === "response") throw error;
        failure ??= error;
      }
    }
    throw failure;
  }
}

function readAnswer({ status, headers, body }: Incoming, target: ServerTarget, path: string): object {
  const url = `https://${target.hostHeader}${path}`;
  const text = strictUtf8(body);
  const json = text === undefined ? undefined : parseObject(text);
  if (status < 200 || status > 299) {
    const kept = new Headers(headers["retry-after"] ? { "Retry-After": headers["retry-after"] } : {});
    throw json
      ? new MatrixError(json, status, url, undefined, kept)
      : new HTTPError(`${url} answered with status ${status}`, status, kept);
  }
  if (json) return json;
  throw new FederationError(
    "response",
    `The answer from ${url} is not ${text === undefined ? "UTF-8" : "a JSON object"}`,
    { target },
  );
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
