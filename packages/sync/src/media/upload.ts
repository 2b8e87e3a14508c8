import { requireField } from "../http/errors.js";
import type { MatrixHttpApi } from "../http/http-api.js";
import { MediaPrefix } from "../http/request.js";
import { exchange, readJson } from "../http/transport.js";
import { onAbort } from "../util/async.js";

/** What can be uploaded. A Node `Buffer` is a `Uint8Array`. */
export type FileType = Blob | ArrayBuffer | ArrayBufferView | string;

/** How far an upload has got, in bytes. */
export interface UploadProgress {
  loaded: number;
  total: number;
}

/** Options for `uploadContent()`. */
export interface UploadOpts {
  /** The default is a `File`'s own name. */
  name?: string;
  /** The default is a `Blob`'s own type, or `application/octet-stream`. */
  type?: string;
  /** False keeps the name from the server. */
  includeFilename?: boolean;
  progressHandler?(progress: UploadProgress): void;
  /** Aborting it cancels the upload. */
  abortController?: AbortController;
  /** So does this. */
  signal?: AbortSignal;
}

/** Where an upload is kept, as an `mxc://` URL. */
export interface UploadResponse {
  content_uri: string;
}

/** An upload that is under way. */
export interface Upload extends UploadProgress {
  promise: Promise<UploadResponse>;
  abortController: AbortController;
}

const CHUNK_BYTES = 65_536;

/** A client's uploads. */
export class Uploads {
  readonly current = new Set<Upload>();

  constructor(
    private readonly http: MatrixHttpApi,
    private readonly report: (error: unknown) => void,
  ) {}

  start(file: FileType, options: UploadOpts): Promise<UploadResponse> {
    const { abortController = new AbortController(), signal } = options;
    const stopListening = onAbort(signal, () => abortController.abort(signal?.reason));
    const progress = { loaded: 0, total: 0 };
    const progressHandler = (now: UploadProgress): void => {
      Object.assign(progress, now);
      try {
        options.progressHandler?.(now);
      } catch (error) {
        this.report(error);
      }
    };
    const watched = { ...options, progressHandler: options.progressHandler && progressHandler };
    const promise = upload(this.http, file, watched, abortController.signal).finally(() => {
      stopListening();
      this.current.delete(entry);
    });
    const entry: Upload = Object.assign(progress, { promise, abortController });
    this.current.add(entry);
    return promise;
  }
}

async function upload(
  http: MatrixHttpApi,
  file: FileType,
  options: UploadOpts,
  signal: AbortSignal,
): Promise<UploadResponse> {
  const isBytes = typeof file === "string" || file instanceof ArrayBuffer || ArrayBuffer.isView(file);
  if (!isBytes && !(file instanceof Blob)) throw new TypeError("file must be a Blob, a File, bytes or a string");
  const blob = isBytes ? new Blob([file as BlobPart]) : file;
  const filename = options.includeFilename === false ? undefined : (options.name ?? (blob as File).name);
  const headers = { "Content-Type": options.type || blob.type || "application/octet-stream" };
  let reported = -1;
  const report = (loaded: number): void => {
    if (loaded > reported) options.progressHandler?.({ loaded: (reported = loaded), total: blob.size });
  };
  const fetchFn = http.opts.fetchFn ?? (options.progressHandler && fetchWithProgress(blob, report));
  const url = http.getUrl("/upload", { filename }, MediaPrefix.V3).href;
  const response = await http.withToken((accessToken) =>
    exchange<UploadResponse>({
      url,
      init: { method: "POST", headers, body: blob },
      read: readJson,
      fetchFn,
      accessToken,
      signal,
    }),
  );
  requireField(response, "content_uri", "/upload");
  report(blob.size);
  return response;
}

/** `fetch` does not report progress. Browsers have `XMLHttpRequest` for it; elsewhere a streamed body shows it. */
function fetchWithProgress(blob: Blob, report: (loaded: number) => void): typeof fetch | undefined {
  if (typeof XMLHttpRequest !== "undefined") return (url, init) => sendByXhr(String(url), init!, report);
  // A service worker may not set Content-Length, and homeservers refuse an upload without it.
  if ("ServiceWorkerGlobalScope" in globalThis) return undefined;
  return (url, init) => {
    let sent = 0;
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      report(sent);
      if (sent === blob.size) return controller.close();
      const chunk = new Uint8Array(await blob.slice(sent, sent + CHUNK_BYTES).arrayBuffer());
      sent += chunk.length;
      controller.enqueue(chunk);
    };
    const headers = { ...init?.headers, "Content-Length": String(blob.size) };
    const body = new ReadableStream({ pull }, { highWaterMark: 0 });
    // A request that may be redirected keeps a copy of its body, and so reads it faster than it is sent.
    return fetch(url, { ...init, headers, body, duplex: "half", redirect: "error", window: null } as RequestInit);
  };
}

function sendByXhr(url: string, init: RequestInit, report: (loaded: number) => void): Promise<Response> {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open("POST", url);
    for (const [name, value] of Object.entries(init.headers as Record<string, string>))
      xhr.setRequestHeader(name, value);
    xhr.upload.onprogress = ({ loaded }) => report(loaded);
    xhr.onload = () => resolve(new Response(xhr.responseText || null, { status: xhr.status }));
    xhr.onerror = xhr.onabort = () => reject(new Error("the upload was interrupted"));
    xhr.send(init.body as Blob);
    onAbort(init.signal ?? undefined, () => xhr.abort());
  });
}
