import { abortError, onAbort } from "../util/async.js";
import type { Logger } from "../util/logger.js";
import { hasErrcode, type MatrixError } from "./errors.js";
import { type ApiRequest, ClientPrefix, type Interceptor, type QueryDict, queryString } from "./request.js";
import { cleanToken, type TokenOptions, TokenRenewal } from "./tokens.js";
import { type Exchange, exchange, readJson } from "./transport.js";

/** Events about the session, emitted by the client. */
export enum HttpApiEvent {
  /** The access token was refused and could not be renewed. `error.data.soft_logout` says whether the device remains. */
  SessionLoggedOut = "Session.logged_out",
  /** The user must accept the server's terms first. */
  NoConsent = "no_consent",
}

/** How to reach the homeserver. */
export interface IHttpOpts extends TokenOptions {
  baseUrl: string;
  /** Used in place of the global `fetch`. */
  fetchFn?: typeof fetch;
  /** How long a request may take. A poll gets this on top of its own timeout. */
  localTimeoutMs?: number;
  /** Added to the query of every request, such as an application service's `user_id`. */
  extraParams?: QueryDict;
}

/** Options for one request. */
export interface IRequestOpts {
  prefix?: string;
  headers?: Record<string, string>;
  abortSignal?: AbortSignal;
  localTimeoutMs?: number;
  /** Lets the request outlive the page. */
  keepAlive?: boolean;
  /** Resolve to the body as a `Blob`, not as JSON. */
  rawResponseBody?: boolean;
  /** Do not emit `Session.logged_out` if the token is refused. */
  inhibitLogoutEmit?: boolean;
  /** `abortSignal` aborts when the client stops, which saves making another. @internal */
  endsWithClient?: boolean;
}

/** Who hears of what happens to requests. */
export interface HttpObserver {
  logger: Logger;
  loggedOut(error: MatrixError): void;
  noConsent(error: MatrixError): void;
  report(error: unknown): void;
}

const READ_TIMEOUT_MS = 90_000;
/** Joining a large room on another server can take minutes. */
const WRITE_TIMEOUT_MS = 300_000;

/** Checks a homeserver's URL, and drops stray spaces and trailing slashes. */
export function cleanBaseUrl(baseUrl: string): string {
  const url = typeof baseUrl === "string" && URL.canParse(baseUrl.trim()) ? new URL(baseUrl.trim()) : undefined;
  if (url?.username || url?.password) throw new TypeError("baseUrl must not hold a user name or password");
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw new TypeError(`baseUrl must be a URL such as https://matrix.example.org, not ${JSON.stringify(baseUrl)}`);
  }
  return url.href.replace(/\/+$/, "");
}

function isRawBody(body: unknown): body is BodyInit {
  return typeof body === "string" || ArrayBuffer.isView(body) || body instanceof ArrayBuffer || body instanceof Blob;
}

/** Makes requests to the homeserver. It is `client.http`, for endpoints that have no method of their own. */
export class MatrixHttpApi {
  readonly opts: IHttpOpts;
  /** Middleware, outermost first. @internal */
  interceptors: readonly Interceptor[] = [];
  readonly #observer: HttpObserver;
  readonly #renewal: TokenRenewal;
  readonly #open = new Set<AbortController>();

  /** @internal */
  constructor(opts: IHttpOpts, observer: HttpObserver) {
    this.opts = { ...opts, baseUrl: cleanBaseUrl(opts.baseUrl), accessToken: cleanToken(opts.accessToken) };
    this.#observer = observer;
    this.#renewal = new TokenRenewal(
      this.opts,
      (refresh_token) => this.request("POST", "/refresh", undefined, { refresh_token }, { localTimeoutMs: 30_000 }),
      observer.report,
    );
  }

  /** The URL of an endpoint. It never holds the access token. */
  getUrl(path: string, query?: QueryDict, prefix: string = ClientPrefix.V3, baseUrl = this.opts.baseUrl): URL {
    return new URL(baseUrl + this.#target(path, query, prefix));
  }

  /** Makes a request with the access token, and resolves to the JSON of the answer. */
  authedRequest<T>(method: string, path: string, query?: QueryDict, body?: unknown, opts?: IRequestOpts): Promise<T> {
    return this.#start(toApiRequest(method, path, query, body, opts), { ...opts, authed: true });
  }

  /** Makes a request without the access token. */
  request<T>(method: string, path: string, query?: QueryDict, body?: unknown, opts?: IRequestOpts): Promise<T> {
    return this.#start(toApiRequest(method, path, query, body, opts), { ...opts, authed: false });
  }

  /** Makes a JSON request to any URL, without the access token. */
  requestOtherUrl<T>(method: string, url: URL | string, body?: unknown, opts: IRequestOpts = {}): Promise<T> {
    return exchange(this.#describe<T>(method, String(url), body, opts.abortSignal, opts));
  }

  /** Aborts every read, and every request that middleware is holding. A write that has gone out is left to finish. */
  abort(): void {
    for (const controller of this.#open) controller.abort(abortError("The client was stopped"));
  }

  /** Makes an authenticated request that passes every interceptor but one. @internal */
  requestSkipping<T>(skipped: Interceptor, request: ApiRequest): Promise<T> {
    const chain = this.interceptors.filter((interceptor) => interceptor !== skipped);
    return this.#start(request, { authed: true }, chain);
  }

  /** Runs `attempt` with the access token, and once more if the token had expired and was renewed. @internal */
  async withToken<T>(attempt: (accessToken: string | undefined) => Promise<T>, quiet = false): Promise<T> {
    for (let renewed = false; ; renewed = true) {
      const { accessToken } = this.opts;
      try {
        return await attempt(accessToken);
      } catch (error) {
        if (hasErrcode(error, "M_UNKNOWN_TOKEN")) {
          if (!renewed && (await this.#renewal.renew(accessToken, error))) continue;
          if (!quiet) this.#observer.loggedOut(error);
        } else if (hasErrcode(error, "M_CONSENT_NOT_GIVEN")) {
          this.#observer.noConsent(error);
        }
        throw error;
      }
    }
  }

  /** Runs `work` with a signal that aborts when the caller's does, or on `abort()`. @internal */
  async stoppable<T>(callerSignal: AbortSignal | undefined, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    const stopListening = onAbort(callerSignal, () => controller.abort(callerSignal?.reason));
    this.#open.add(controller);
    try {
      return await work(controller.signal);
    } finally {
      this.#open.delete(controller);
      stopListening();
    }
  }

  #target(path: string, query: QueryDict | undefined, prefix: string): string {
    return prefix + path + queryString({ ...this.opts.extraParams, ...query });
  }

  #start<T>(request: ApiRequest, opts: IRequestOpts & { authed: boolean }, chain = this.interceptors): Promise<T> {
    const run = (stopSignal: AbortSignal): Promise<T> => {
      const pass = async (index: number, current: ApiRequest): Promise<any> => {
        const { signal = stopSignal } = current;
        signal.throwIfAborted();
        if (index < chain.length) return chain[index]({ ...current, signal }, (next) => pass(index + 1, next));
        const outlivesStop = current.method !== "GET" && signal === stopSignal;
        return this.#send(current, outlivesStop ? request.signal : signal, opts);
      };
      return pass(0, { ...request, signal: stopSignal });
    };
    return opts.endsWithClient ? run(request.signal!) : this.stoppable(request.signal, run);
  }

  #send(request: ApiRequest, signal: AbortSignal | undefined, opts: IRequestOpts & { authed: boolean }): Promise<any> {
    const { method, prefix, path, query, body } = request;
    const described = this.#describe(method, this.opts.baseUrl + this.#target(path, query, prefix), body, signal, opts);
    this.#observer.logger.debug(`${method} ${prefix}${path}`);
    if (!opts.authed) return exchange(described);
    return this.withToken((accessToken) => exchange({ ...described, accessToken }), opts.inhibitLogoutEmit);
  }

  #describe<T>(method: string, url: string, body: unknown, signal: AbortSignal | undefined, opts: IRequestOpts) {
    const isJson = body !== undefined && !isRawBody(body);
    const headers = {
      Accept: "application/json",
      ...(isJson && { "Content-Type": "application/json" }),
      ...opts.headers,
    };
    return {
      url,
      init: { method, headers, body: isJson ? JSON.stringify(body) : (body as BodyInit), keepalive: opts.keepAlive },
      read: opts.rawResponseBody ? (response) => response.blob() : readJson,
      fetchFn: this.opts.fetchFn,
      timeoutMs:
        opts.localTimeoutMs ?? this.opts.localTimeoutMs ?? (method === "GET" ? READ_TIMEOUT_MS : WRITE_TIMEOUT_MS),
      signal,
    } satisfies Exchange<unknown> as Exchange<T>;
  }
}

function toApiRequest(
  method: string,
  path: string,
  query?: QueryDict,
  body?: unknown,
  opts?: IRequestOpts,
): ApiRequest {
  return { method, prefix: opts?.prefix ?? ClientPrefix.V3, path, query, body, signal: opts?.abortSignal };
}
