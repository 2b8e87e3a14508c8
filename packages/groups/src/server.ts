import { type ApiRequest, ClientPrefix, type EncryptionHost, type IContent, type IEvent } from "@covey/sync";
import type { IMessagesResponse, MatrixClient, UploadProgress } from "@covey/sync";
import { encodeBase64Url, hasStatus, isObject, orNullIfNotFound, path } from "@covey/sync/support";
import { readStatement, type Statement } from "./identity/statement.js";
import { readBytes } from "./wire/encoding.js";
import { IDENTITY_FIELD } from "./wire/names.js";
import type { Media } from "./wire/parcel.js";

/** Only what has the outline of an event: the server is not trusted even with that. */
export const eventsIn = (list: unknown): IEvent[] =>
  Array.isArray(list) ? list.filter((event) => typeof event?.type === "string" && isObject(event.content)) : [];

/** Everything that sealed groups ask of the homeserver. These requests go out as they are, past the sealing. */
export class Server implements Media {
  readonly userId: string;
  #running = new AbortController();

  constructor(
    private readonly client: MatrixClient,
    private readonly send: EncryptionHost["request"],
  ) {
    this.userId = client.getSafeUserId();
  }

  /** Aborts when the client is next stopped. */
  get signal(): AbortSignal {
    return this.#running.signal;
  }

  /** Aborts what is under way. Later requests work, as the client may be started again. */
  stop(): void {
    this.#running.abort(new DOMException("The client was stopped", "AbortError"));
    this.#running = new AbortController();
  }

  request<T = IContent>(method: string, path: string, body?: object, more?: Partial<ApiRequest>): Promise<T> {
    return this.send<T>({ method, prefix: ClientPrefix.V3, path, body, signal: this.signal, ...more });
  }

  async upload(bytes: Uint8Array, signal = this.signal, onProgress?: (fraction: number) => void): Promise<string> {
    const progressHandler = onProgress && (({ loaded, total }: UploadProgress) => onProgress(loaded / (total || 1)));
    const options = { type: "application/octet-stream", includeFilename: false, signal, progressHandler };
    return (await this.client.uploadContent(bytes as Uint8Array<ArrayBuffer>, options)).content_uri;
  }

  download(url: string, maxBytes: number, signal = this.signal): Promise<Uint8Array> {
    return this.client.downloadMedia(url, { maxBytes, signal });
  }

  getAccountData(type: string): Promise<IContent | null> {
    return orNullIfNotFound(this.request("GET", path`/user/${this.userId}/account_data/${type}`));
  }

  async setAccountData(type: string, content: object): Promise<void> {
    await this.request("PUT", path`/user/${this.userId}/account_data/${type}`, content);
  }

  /** The statement in a user's profile, if it is validly signed and is about that user. */
  async getIdentity(userId: string): Promise<Statement | undefined> {
    const profile = await this.request("GET", path`/profile/${userId}`).catch((error) => {
      if (!hasStatus(error, 403, 404)) throw error;
    });
    const statement = readStatement(readBytes(profile?.[IDENTITY_FIELD]));
    return statement?.userId === userId ? statement : undefined;
  }

  async publishIdentity(statement: Uint8Array): Promise<void> {
    const body = { [IDENTITY_FIELD]: encodeBase64Url(statement) };
    await this.request("PUT", path`/profile/${this.userId}/${IDENTITY_FIELD}`, body).catch((error) => {
      // The server has no custom profile fields. Contact codes still work.
      if (!hasStatus(error, 400, 403, 404, 405)) throw error;
    });
  }

  async getState(roomId: string): Promise<IEvent[]> {
    return eventsIn(await this.request("GET", path`/rooms/${roomId}/state`));
  }

  async setState(roomId: string, type: string, stateKey: string, content: object): Promise<void> {
    await this.request("PUT", path`/rooms/${roomId}/state/${type}/${stateKey}`, content);
  }

  async getOlderEvents(roomId: string, from: string): Promise<IMessagesResponse> {
    const query = { from, dir: "b", limit: 100 };
    const page = await this.request<IMessagesResponse>("GET", path`/rooms/${roomId}/messages`, undefined, { query });
    return { ...page, chunk: eventsIn(page.chunk) };
  }
}
