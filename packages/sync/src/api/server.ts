import { Filter, getHttpUriForMxc, type IFilterDefinition, isDeepEqual } from "@covey/timeline";
import type { IClientWellKnown } from "../auth/discovery.js";
import { hasErrcode } from "../http/errors.js";
import { ClientPrefix, MediaPrefix, path, type QueryDict } from "../http/request.js";
import { download, type DownloadOptions } from "../media/download.js";
import { type FileType, type Upload, Uploads, type UploadOpts, type UploadResponse } from "../media/upload.js";
import type {
  Capabilities,
  IPreviewUrlResponse,
  IServerVersions,
  ITurnServer,
  ITurnServerResponse,
} from "../types/server.js";
import { abortError } from "../util/async.js";
import { ProfileApi } from "./profile.js";

/** What the server offers: versions, capabilities, filters, TURN and media. */
export abstract class ServerApi extends ProfileApi {
  readonly #uploads = new Uploads(this.http, this.report);
  /** By name, for `getOrCreateFilter()`. */
  readonly #filters = new Map<string, Filter>();

  /** The spec versions and unstable features that the server has. The answer is kept. */
  async getVersions(): Promise<IServerVersions> {
    return this.parts.server.versions ?? this.parts.server.fetchVersions();
  }

  /** Whether the server lists a spec version, such as `v1.11`. */
  async isVersionSupported(version: string): Promise<boolean> {
    return (await this.getVersions()).versions.includes(version);
  }

  /** Whether the server has an unstable feature turned on. */
  async doesServerSupportUnstableFeature(feature: string): Promise<boolean> {
    return (await this.getVersions()).unstable_features?.[feature] === true;
  }

  /** What the server lets the user do. The answer is kept for six hours. */
  getCapabilities(): Promise<Capabilities> {
    return this.parts.server.getCapabilities();
  }

  /** Asks the server for its capabilities again. */
  fetchCapabilities(): Promise<Capabilities> {
    return this.parts.server.fetchCapabilities();
  }

  /** The capabilities, if they have been fetched. */
  getCachedCapabilities(): Capabilities | undefined {
    return this.parts.server.capabilities;
  }

  /** The `.well-known` file of the user's domain, if it has been fetched. */
  getClientWellKnown(): IClientWellKnown | undefined {
    return this.parts.server.wellKnown;
  }

  /** That file, fetched if need be. It is `{}` if there is none. */
  async waitForClientWellKnown(): Promise<IClientWellKnown> {
    return this.getClientWellKnown() ?? this.parts.server.fetchWellKnown();
  }

  /** Asks the server for TURN credentials. */
  turnServer(): Promise<ITurnServerResponse> {
    return this.get("/voip/turnServer");
  }

  /** The TURN servers, as `RTCPeerConnection` takes them. */
  getTurnServers(): ITurnServer[] {
    return this.parts.server.turnServers;
  }

  /** When their credentials expire, in milliseconds since 1970. */
  getTurnServersExpiry(): number {
    return this.parts.server.turnExpiry;
  }

  /** Renews the TURN credentials if they are about to expire. Resolves to whether there are valid ones. */
  checkTurnServers(): Promise<boolean> {
    return this.parts.server.checkTurnServers();
  }

  /** Stores a filter on the server. */
  async createFilter(definition: IFilterDefinition): Promise<Filter> {
    const userId = this.getSafeUserId();
    const { filter_id } = await this.post<{ filter_id: string }>(path`/user/${userId}/filter`, definition);
    return Filter.fromJson(userId, filter_id, definition);
  }

  /** Fetches a stored filter. */
  async getFilter(userId: string, filterId: string, _allowCached?: boolean): Promise<Filter> {
    return Filter.fromJson(userId, filterId, await this.get(path`/user/${userId}/filter/${filterId}`));
  }

  /** The ID of a filter, which is stored on the server unless this client has stored the same under that name. */
  async getOrCreateFilter(name: string, filter: Filter): Promise<string> {
    let known = this.#filters.get(name);
    if (!known || !isDeepEqual(known.getDefinition(), filter.getDefinition())) {
      this.#filters.set(name, (known = await this.createFilter(structuredClone(filter.getDefinition()))));
    }
    return known.filterId!;
  }

  /** Uploads a file. Pass the very promise that this returns to `cancelUpload()`. */
  uploadContent(file: FileType, options: UploadOpts = {}): Promise<UploadResponse> {
    return this.#uploads.start(file, options);
  }

  /** Cancels an upload, whose promise then rejects. Returns whether it was still under way. */
  cancelUpload(promise: Promise<UploadResponse>): boolean {
    const found = this.getCurrentUploads().find((entry) => entry.promise === promise);
    found?.abortController.abort(abortError("The upload was cancelled"));
    return found !== undefined;
  }

  /** The uploads that are under way. */
  getCurrentUploads(): Upload[] {
    return [...this.#uploads.current];
  }

  /** Downloads an `mxc://` URL, with the access token in a header. */
  downloadMedia(mxcUrl: string, options: DownloadOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
    return download(this.http, mxcUrl, options);
  }

  /**
   * The HTTP address of an `mxc://` URL, or `""` if it is not one. Today's servers need `useAuthentication`, and the
   * access token in a header; `downloadMedia()` does both.
   */
  mxcUrlToHttp(
    mxcUrl: string,
    width?: number,
    height?: number,
    resizeMethod?: string,
    allowDirectLinks?: boolean,
    allowRedirects?: boolean,
    useAuthentication?: boolean,
  ): string | null {
    return getHttpUriForMxc(
      this.baseUrl,
      mxcUrl,
      width,
      height,
      resizeMethod,
      allowDirectLinks,
      allowRedirects,
      useAuthentication,
    );
  }

  /** The server's limit on uploads. */
  getMediaConfig(): Promise<{ "m.upload.size"?: number }> {
    return this.#getMedia("/config");
  }

  /** Has the server describe a link. That tells the server the link, so think twice in an encrypted room. */
  async getUrlPreview(url: string, ts: number): Promise<IPreviewUrlResponse> {
    const page = new URL(url);
    page.hash = "";
    // Whole minutes, so that the server's cache can answer.
    return this.#getMedia("/preview_url", { url: page.href, ts: Math.floor(ts / 60_000) * 60_000 || undefined });
  }

  async #getMedia<T>(endpoint: string, query?: QueryDict): Promise<T> {
    try {
      return await this.get(`/media${endpoint}`, query, { prefix: ClientPrefix.V1 });
    } catch (error) {
      // Servers from before v1.11 have it under the older prefix.
      if (!hasErrcode(error, "M_UNRECOGNIZED")) throw error;
      return this.get(endpoint, query, { prefix: MediaPrefix.V3 });
    }
  }
}
