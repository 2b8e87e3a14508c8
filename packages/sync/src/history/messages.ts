import { anchorOfToken, type ContextWindow, Direction, type Filter, type IEvent } from "@covey/timeline";
import type { EncryptionRegistry } from "../encryption/registry.js";
import { requireField } from "../http/errors.js";
import type { MatrixHttpApi } from "../http/http-api.js";
import { path } from "../http/request.js";
import { anchorOfStoreToken } from "../store/pages.js";
import type { Store } from "../store/store.js";
import { checkEvents, checkMessagesResponse } from "../sync/check-response.js";
import type { IMessagesResponse } from "../types/sync.js";

export interface PageQuery {
  roomId: string;
  from: string | null;
  limit: number;
  dir: Direction;
  filter?: Filter;
}

export interface MessageSourceParts {
  http: MatrixHttpApi;
  store(): Store;
  encryptions: EncryptionRegistry;
  hasLazyMembers(): boolean;
  report(error: unknown): void;
}

/** Pages of a room's history: from the store while it has them, and then from the server. */
export class MessageSource {
  constructor(private readonly parts: MessageSourceParts) {}

  async page(query: PageQuery): Promise<IMessagesResponse> {
    const page = await this.#wirePage(query);
    return { ...page, chunk: await this.parts.encryptions.readPage(query.roomId, page.chunk, query.dir) };
  }

  /** An event, the state there, and the tokens that lead away from it. */
  async window(roomId: string, eventId: string): Promise<ContextWindow> {
    const window = await this.#context(roomId, eventId);
    const read = (list: unknown, direction: Direction): Promise<IEvent[]> =>
      this.parts.encryptions.readPage(roomId, checkEvents(list), direction);
    const [event] = await read([window.event], Direction.Backward);
    if (!event) throw new Error(`The server did not give the event ${eventId}, or it cannot be shown`);
    return {
      ...window,
      event,
      events_before: await read(window.events_before, Direction.Backward),
      events_after: await read(window.events_after, Direction.Forward),
      state: checkEvents(window.state),
    };
  }

  #context(roomId: string, eventId: string): Promise<ContextWindow> {
    return this.parts.http.authedRequest("GET", path`/rooms/${roomId}/context/${eventId}`, {
      limit: 0,
      filter: this.#filterParam(),
    });
  }

  #filterParam(filter?: Filter): string | undefined {
    // A server may leave out members that it sent with an earlier page, which a gap or a restart has since dropped.
    const lazy = this.parts.hasLazyMembers() ? { lazy_load_members: true, include_redundant_members: true } : undefined;
    const timeline = filter?.getDefinition().room?.timeline;
    return (lazy ?? timeline) && JSON.stringify({ ...lazy, ...timeline });
  }

  async #wirePage({ roomId, from, limit, dir, filter }: PageQuery): Promise<IMessagesResponse> {
    const { http, store, report } = this.parts;
    const isStorable = from !== null && dir === Direction.Backward && !filter;
    if (isStorable && anchorOfStoreToken(from)) {
      const stored = await store().loadPage(roomId, from, limit).catch(report);
      if (stored) return stored;
    }
    const query = {
      from: from && (await this.#serverToken(roomId, from)),
      limit,
      dir,
      filter: this.#filterParam(filter),
    };
    const page = checkMessagesResponse(await http.authedRequest("GET", path`/rooms/${roomId}/messages`, query));
    // The page is good even if it cannot be kept.
    if (isStorable) await store().savePage(roomId, from, page).catch(report);
    return page;
  }

  /** Tokens made by the store, or by a room that trimmed itself, name an event and mean nothing to the server. */
  async #serverToken(roomId: string, token: string): Promise<string> {
    const anchor = anchorOfStoreToken(token) ?? anchorOfToken(token);
    if (anchor === undefined) return token;
    return requireField(await this.#context(roomId, anchor), "start", "/context").start!;
  }
}
