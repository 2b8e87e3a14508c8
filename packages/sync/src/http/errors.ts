import type { MatrixEvent } from "@covey/timeline";

/** The body of an error response. */
export interface IErrorJson {
  errcode?: string;
  error?: string;
  [key: string]: any;
}

/** The server answered with an error status. */
export class HTTPError extends Error {
  constructor(
    message: string,
    readonly httpStatus?: number,
    readonly httpHeaders?: Headers,
  ) {
    super(message);
    this.name = "HTTPError";
  }

  /** Whether the server asked us to slow down. */
  isRateLimitError(): boolean {
    return this.httpStatus === 429;
  }

  /** How long `Retry-After` asks us to wait, or `null` if it is missing or unreadable. */
  getRetryAfterMs(): number | null {
    const header = this.httpHeaders?.get("Retry-After")?.trim();
    if (!header) return null;
    if (/^\d+$/.test(header)) return Number(header) * 1000;
    const date = Date.parse(header);
    return Number.isNaN(date) ? null : Math.max(0, date - Date.now());
  }
}

/** The server answered with a Matrix error. */
export class MatrixError extends HTTPError {
  /** Such as `M_FORBIDDEN`. */
  readonly errcode?: string;
  /** The server's own words. */
  readonly error?: string;
  /** The whole body, which for interactive auth holds the flows and the session. */
  data: IErrorJson;
  /** The event that could not be sent, if this error came from sending one. */
  declare event?: MatrixEvent;

  constructor(
    errorJson: IErrorJson = {},
    httpStatus?: number,
    public url?: string,
    event?: MatrixEvent,
    httpHeaders?: Headers,
  ) {
    const words = typeof errorJson.error === "string" ? errorJson.error : undefined;
    const status = httpStatus ? `[${httpStatus}] ` : "";
    super(`MatrixError: ${status}${words ?? "Unknown message"}${url ? ` (${url})` : ""}`, httpStatus, httpHeaders);
    this.errcode = typeof errorJson.errcode === "string" ? errorJson.errcode : undefined;
    this.error = words;
    this.name = this.errcode ?? "Unknown error code";
    this.data = errorJson;
    // Not enumerable, so that logging the error does not log the message and its room.
    Object.defineProperty(this, "event", { value: event, writable: true });
  }

  override isRateLimitError(): boolean {
    if (this.errcode === "M_LIMIT_EXCEEDED") return true;
    return (this.errcode === undefined || this.errcode === "M_UNKNOWN") && super.isRateLimitError();
  }

  /** How long the server asks us to wait, by the header or else by the older `retry_after_ms`. */
  override getRetryAfterMs(): number | null {
    const inBody: unknown = this.data.retry_after_ms;
    return super.getRetryAfterMs() ?? (typeof inBody === "number" && inBody >= 0 ? inBody : null);
  }
}

/** No whole answer came: the server was unreachable, took too long, or stopped half-way. It may still have acted. */
export class ConnectionError extends Error {
  constructor(message: string, cause?: Error) {
    super(cause ? `${message}: ${rootCause(cause)}` : message, cause && { cause });
    this.name = "ConnectionError";
  }
}

/** Node's `fetch` says only "fetch failed", and keeps the reason in `cause`. */
function rootCause(error: Error & { code?: unknown }): string {
  return error.cause instanceof Error ? rootCause(error.cause) : error.message || String(error.code ?? error.name);
}

/** How long an error asks us to wait, or `defaultMs`. */
export function safeGetRetryAfterMs(error: unknown, defaultMs: number): number {
  return (error instanceof HTTPError ? error.getRetryAfterMs() : null) ?? defaultMs;
}

/** Whether an error is a `MatrixError` with this code. */
export function hasErrcode(error: unknown, errcode: string): error is MatrixError {
  return error instanceof MatrixError && error.errcode === errcode;
}

/** Whether an error is an `HTTPError` with one of these statuses. */
export function hasStatus(error: unknown, ...statuses: number[]): error is HTTPError {
  return error instanceof HTTPError && statuses.includes(error.httpStatus ?? 0);
}

/** Whether the same request might succeed later. */
export function isTransient(error: unknown): boolean {
  if (!(error instanceof HTTPError)) return error instanceof ConnectionError;
  return (error.httpStatus ?? 0) >= 500 || error.isRateLimitError() || hasStatus(error, 408, 429);
}

/**
 * Turns the homeserver's word that a thing does not exist into `null`. A 404 that is not JSON counts as no answer: a
 * proxy gives one while the server behind it restarts, and whoever believed it would go on to overwrite what is there.
 */
export async function orNullIfNotFound<T>(request: Promise<T>): Promise<T | null> {
  try {
    return await request;
  } catch (error) {
    if (!hasStatus(error, 404) && !hasErrcode(error, "M_NOT_FOUND")) throw error;
    if (error instanceof MatrixError) return null;
    throw new ConnectionError("No whole answer came from the homeserver", error);
  }
}

/** Turns any 404 into `null`, whoever gave it. For a homeserver's answers, `orNullIfNotFound` is safer. */
export async function orNullIfMissing<T>(request: Promise<T>): Promise<T | null> {
  return request.catch((error: unknown) => (hasStatus(error, 404) ? null : Promise.reject(error)));
}

/** Returns a reply that has a field which the spec requires: a string, or with `isValid` whatever that takes. */
export function requireField<T>(
  reply: T,
  field: keyof T & string,
  endpoint: string,
  isValid = (value: unknown): boolean => typeof value === "string" && value !== "",
): T {
  if (isValid(reply[field])) return reply;
  throw new ConnectionError(`The server's answer to ${endpoint} has no ${field}`);
}
