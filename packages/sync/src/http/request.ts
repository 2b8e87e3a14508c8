/** HTTP methods, under matrix-js-sdk's names. */
export enum Method {
  Get = "GET",
  Put = "PUT",
  Post = "POST",
  Delete = "DELETE",
  Options = "OPTIONS",
  Head = "HEAD",
  Patch = "PATCH",
}

/** Where the client-server API's endpoints live. */
export enum ClientPrefix {
  V1 = "/_matrix/client/v1",
  V3 = "/_matrix/client/v3",
  Unstable = "/_matrix/client/unstable",
}

/** Where the media repository's older endpoints, and uploads, live. */
export enum MediaPrefix {
  V1 = "/_matrix/media/v1",
  V3 = "/_matrix/media/v3",
}

/** Query parameters. An array repeats its key; `undefined` and `null` leave it out. */
export type QueryDict = Record<string, string[] | string | number | boolean | undefined | null>;

/** A JSON request to the homeserver. */
export interface ApiRequest {
  method: string;
  /** Such as `/_matrix/client/v3`. */
  prefix: string;
  /** Percent-encoded, such as `/rooms/!a%3Ab/send/m.room.message/txn`. */
  path: string;
  query?: QueryDict;
  body?: unknown;
  signal?: AbortSignal;
}

/** Middleware around a JSON request. */
export type Interceptor = (request: ApiRequest, next: (request: ApiRequest) => Promise<unknown>) => Promise<unknown>;

/** Encodes a value so that it is exactly one segment of a path. */
export function segment(value: string): string {
  if (typeof value !== "string") throw new TypeError(`An ID, type or key must be a string, not ${String(value)}`);
  // URL parsers resolve these, escaped or not, so the request would reach another endpoint.
  if (value === "." || value === "..") throw new RangeError(`"${value}" cannot be used as an ID, type or key`);
  try {
    return encodeURIComponent(value);
  } catch {
    throw new RangeError(`${JSON.stringify(value)} cannot be used as an ID, type or key: it is not valid Unicode`);
  }
}

/** A template tag that encodes each value as one segment. */
export function path(parts: TemplateStringsArray, ...values: string[]): string {
  return values.reduce((built, value, index) => built + segment(value) + parts[index + 1], parts[0]);
}

export function queryString(query: QueryDict): string {
  const params = new URLSearchParams();
  for (const [key, value] of Object.entries(query)) {
    if (Array.isArray(value)) for (const item of value) params.append(key, item);
    else if (value != null) params.append(key, String(value));
  }
  const text = params.toString();
  return text && `?${text}`;
}
