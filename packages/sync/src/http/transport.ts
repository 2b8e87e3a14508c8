import { asError, ignore, MAX_TIMER_MS, onAbort, untilAborted } from "../util/async.js";
import { concatBytes, decodeUtf8 } from "../util/bytes.js";
import { parseObject } from "../util/json.js";
import { readText } from "./body-text.js";
import { ConnectionError, HTTPError, MatrixError } from "./errors.js";

/** A body was longer than the caller allowed. */
export class TooLargeError extends RangeError {
  constructor(readonly maxBytes: number) {
    super(`The response is larger than the limit of ${maxBytes} bytes`);
    this.name = "TooLargeError";
  }
}

const MAX_ERROR_BYTES = 1024 * 1024;

/** One request and the way to read its answer. */
export interface Exchange<T> {
  url: string;
  init: RequestInit;
  /** `renew` starts the timeout afresh. */
  read(response: Response, renew: () => void): Promise<T>;
  fetchFn?: typeof fetch;
  accessToken?: string;
  signal?: AbortSignal;
  /** Covers the body too: one that stops half-way is as stuck as no answer. */
  timeoutMs?: number;
}

/** Rejects with an `HTTPError`, a `ConnectionError`, a `TooLargeError` or the signal's reason. */
export async function exchange<T>(request: Exchange<T>): Promise<T> {
  const { signal, timeoutMs, url } = request;
  signal?.throwIfAborted();
  const controller = new AbortController();
  const stopListening = onAbort(signal, () => controller.abort(signal?.reason));
  const giveUp = (): void => controller.abort(new ConnectionError(`${bare(url)} gave no answer in ${timeoutMs} ms`));
  let timer: ReturnType<typeof setTimeout> | undefined;
  const renew = (): void => {
    clearTimeout(timer);
    if (timeoutMs && !controller.signal.aborted) timer = setTimeout(giveUp, Math.min(timeoutMs, MAX_TIMER_MS));
  };
  renew();
  try {
    return await untilAborted(fetchAndRead(request, controller.signal, renew), controller.signal);
  } catch (error) {
    if (controller.signal.aborted) throw controller.signal.reason;
    if (error instanceof HTTPError || error instanceof ConnectionError || error instanceof TooLargeError) throw error;
    throw new ConnectionError(`Could not reach ${bare(url)}`, asError(error));
  } finally {
    clearTimeout(timer);
    stopListening();
  }
}

async function fetchAndRead<T>(request: Exchange<T>, signal: AbortSignal, renew: () => void): Promise<T> {
  const { url, init, accessToken, fetchFn = globalThis.fetch } = request;
  const headers = accessToken ? { ...init.headers, Authorization: `Bearer ${accessToken}` } : init.headers;
  const response = await fetchFn(new URL(url), {
    referrerPolicy: "no-referrer",
    credentials: "omit",
    ...init,
    headers,
    signal,
  });
  if (response.ok) return request.read(response, renew);
  const text = await readBytes(response, MAX_ERROR_BYTES).then(decodeUtf8, (error: unknown) => {
    if (error instanceof TooLargeError) return "";
    throw error;
  });
  // Some proxies quote the request's headers in their error pages.
  const json = parseObject(accessToken && accessToken.length >= 8 ? text.replaceAll(accessToken, "[token]") : text);
  if (json) throw new MatrixError(json, response.status, bare(url), undefined, response.headers);
  throw new HTTPError(`Server returned ${response.status} error (${bare(url)})`, response.status, response.headers);
}

/** The URL without its query, which may hold search terms or secrets. */
function bare(url: string): string {
  return url.split("?", 1)[0];
}

export async function readJson(response: Response): Promise<any> {
  const text = await readText(response);
  if (response.status === 204) return {};
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value === "object" && value !== null) return value;
  } catch {
    // The parser's message quotes the body, which may hold a token.
  }
  const fault = text.trimStart().startsWith("<") ? "a web page" : text ? "cut-off or invalid JSON" : "an empty body";
  throw new ConnectionError(`The server answered with ${fault} where JSON was expected`);
}

/** Reads a body, and stops as soon as it is known to pass `maxBytes`. */
export async function readBytes(
  response: Response,
  maxBytes = Infinity,
  onPart?: () => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader();
  if (!reader) return new Uint8Array();
  const parts: Uint8Array[] = [];
  let tooLarge = Number(response.headers.get("Content-Length")) > maxBytes;
  for (let length = 0; !tooLarge; tooLarge = length > maxBytes) {
    const { done, value } = await reader.read();
    if (done) return concatBytes(parts);
    parts.push(value);
    onPart?.();
    length += value.length;
  }
  reader.cancel().catch(ignore);
  throw new TooLargeError(maxBytes);
}
