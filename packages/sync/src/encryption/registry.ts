import type { Direction, IContent, IEvent } from "@covey/timeline";
import type { MatrixHttpApi } from "../http/http-api.js";
import type { Interceptor } from "../http/request.js";
import type { ISyncResponse } from "../types/sync.js";
import type { Encryption, EncryptionHost } from "./encryption.js";

interface Entry {
  encryption: Encryption;
  interceptor: Interceptor;
  isFallback: boolean;
}

/** A client's ways of encrypting, in the order that they are asked. */
export class EncryptionRegistry {
  #entries: Entry[] = [];

  constructor(
    private readonly http: MatrixHttpApi,
    private readonly rooms: Pick<EncryptionHost, "deliver" | "dropRoom">,
  ) {}

  /** A fallback is asked after all the others, whenever they are added. */
  add(encryption: Encryption, isFallback: boolean): EncryptionHost {
    const interceptor: Interceptor = (request, next) => encryption.intercept!(request, next);
    const entry = { encryption, interceptor, isFallback };
    this.#replace([...this.#entries, entry].sort((a, b) => Number(a.isFallback) - Number(b.isFallback)));
    return {
      request: (request) => this.http.requestSkipping(interceptor, request),
      ...this.rooms,
      remove: () => this.#replace(this.#entries.filter((other) => other !== entry)),
    };
  }

  forRoom(roomId: string): Encryption | undefined {
    return this.#entries.find(({ encryption }) => encryption.covers(roomId))?.encryption;
  }

  adopt(roomId: string, settings: IContent): Encryption | undefined {
    return this.#entries.find(({ encryption }) => encryption.adopt?.(roomId, settings))?.encryption;
  }

  /** Whether the server can see nothing of how a room's events relate, or of which are unread. */
  isOpaque(roomId: string): boolean {
    const encryption = this.forRoom(roomId);
    return encryption !== undefined && !encryption.serverSeesRelations;
  }

  async readSync(response: ISyncResponse, fromStore: boolean): Promise<ISyncResponse> {
    for (const { encryption } of this.#entries)
      response = (await encryption.readSync?.(response, { fromStore })) ?? response;
    return response;
  }

  async readPage(roomId: string, events: IEvent[], direction: Direction): Promise<IEvent[]> {
    return this.forRoom(roomId)?.readPage?.(roomId, events, { direction }) ?? events;
  }

  start(): void {
    for (const { encryption } of this.#entries) encryption.start?.();
  }

  stop(): void {
    for (const { encryption } of this.#entries) encryption.stop?.();
  }

  #replace(entries: Entry[]): void {
    this.#entries = entries;
    this.http.interceptors = entries
      .filter(({ encryption }) => encryption.intercept)
      .map(({ interceptor }) => interceptor);
  }
}
