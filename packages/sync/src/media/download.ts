import { hasErrcode } from "../http/errors.js";
import type { MatrixHttpApi } from "../http/http-api.js";
import { ClientPrefix, MediaPrefix, path } from "../http/request.js";
import { exchange, readBytes } from "../http/transport.js";
import { parseServerName } from "../util/server-name.js";

/** Options for `downloadMedia()`. */
export interface DownloadOptions {
  signal?: AbortSignal;
  /** Anything longer is refused with a `TooLargeError`, without reading the rest. The default is 256 MiB. */
  maxBytes?: number;
  /** Ask for a thumbnail of about this size. */
  thumbnail?: { width: number; height: number; method?: "crop" | "scale" };
}

const DEFAULT_MAX_BYTES = 256 * 1024 * 1024;
/** A download may be slow, but not silent. A homeserver can need minutes to get the file from another. */
const MAX_SILENCE_MS = 300_000;

export async function download(
  http: MatrixHttpApi,
  mxcUrl: string,
  options: DownloadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const [, server, mediaId] = /^mxc:\/\/([^/]+)\/([\w-]+)$/.exec(String(mxcUrl).trim()) ?? [];
  if (!server || !parseServerName(server))
    throw new TypeError(`${JSON.stringify(mxcUrl)} is not a URL such as mxc://example.org/abc`);
  const { thumbnail, maxBytes = DEFAULT_MAX_BYTES } = options;
  const endpoint = path`/${thumbnail ? "thumbnail" : "download"}/${server}/${mediaId}`;

  return http.stoppable(options.signal, (signal) => {
    const get = (prefix: string, accessToken?: string): Promise<Uint8Array<ArrayBuffer>> =>
      exchange({
        url: http.getUrl(endpoint, thumbnail, prefix).href,
        init: { method: "GET" },
        read: (response, renew) => readBytes(response, maxBytes, renew),
        timeoutMs: MAX_SILENCE_MS,
        fetchFn: http.opts.fetchFn,
        accessToken,
        signal,
      });
    return http
      .withToken((accessToken) => get(`${ClientPrefix.V1}/media`, accessToken))
      .catch((error: unknown) => {
        // Servers from before v1.11 have only the open endpoint.
        if (hasErrcode(error, "M_UNRECOGNIZED")) return get(MediaPrefix.V3);
        throw error;
      });
  });
}
