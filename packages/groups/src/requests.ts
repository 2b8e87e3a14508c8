// Every request that the app makes about a sealed room passes here, and is sealed, answered locally, let through
// because it carries no content, or refused. What is not listed is refused, so a new endpoint cannot leak.
import type { ApiRequest, IContent, IEvent } from "@covey/sync";
import { isObject, parseObject, path } from "@covey/sync/support";
import type { Context } from "./context.js";
import type { Directory } from "./directory.js";
import { SealedError } from "./errors.js";
import type { Group } from "./group/group.js";
import { REDACTION } from "./room/deletions.js";
import { filterContent, filterState } from "./room/plain-state.js";
import type { SealedRoom } from "./room/sealed-room.js";
import { eventsIn } from "./server.js";
import { MESSAGE_ID_PREFIX } from "./wire/message.js";

type Next = (request: ApiRequest) => Promise<unknown>;

/** What the routes need of the account's groups. */
export interface Membership {
  accept(roomId: string): Promise<Group>;
  decline(roomId: string): Promise<void>;
}

interface Call {
  request: ApiRequest;
  body: IContent;
  /** The path's segments after the room ID and the verb. */
  args: string[];
  sealed: SealedRoom;
  /** Throws if the account has not accepted the group. */
  group(): Group;
  next(changes?: Partial<ApiRequest>): Promise<IContent>;
}

const ROOM_PATH = /\/(?:rooms|join|knock|directory\/list\/room)\/([^/]+)(?:\/(.*))?$/;
const HEADING_FIELDS = new Map([
  ["m.room.name", "name"],
  ["m.room.topic", "topic"],
]);

const refusal = (what: string): SealedError =>
  new SealedError(
    "refused",
    `${what} is refused in a sealed room: it would give the homeserver content, or take its word`,
  );

const emptyReply = (work: Promise<void>): Promise<object> => work.then(() => ({}));

export class Requests {
  readonly #routes = new Map<string, (call: Call) => Promise<unknown>>([
    ["PUT send", (call) => this.#send(call, call.args[0], call.body)],
    ["PUT redact", (call) => this.#send(call, REDACTION, { reason: call.body.reason, redacts: call.args[0] })],
    ["PUT typing", ({ next, body }) => next({ body: { typing: body.typing, timeout: body.timeout } })],
    ["PUT state", (call) => this.#setHeading(call)],
    ["POST receipt", (call) => this.#markRead(call, [call.args[1]])],
    ["POST read_markers", (call) => this.#markRead(call, Object.values(call.body))],
    ["POST invite", ({ group, body }) => emptyReply(group().invite(body.user_id ?? ""))],
    ["POST kick", ({ group, body }) => emptyReply(group().remove(body.user_id))],
    ["POST join", ({ sealed }) => this.membership.accept(sealed.roomId).then(({ roomId }) => ({ room_id: roomId }))],
    ["POST leave", ({ sealed }) => emptyReply(this.#leave(sealed.roomId))],
    ["POST forget", ({ next }) => next({ body: {} })],
    ["GET messages", (call) => this.#getMessages(call)],
    ["GET context", (call) => this.#getTokens(call)],
    [
      "GET members",
      async ({ next, sealed }) => ({ chunk: filterState(eventsIn((await next()).chunk), sealed.nameOf) }),
    ],
    ["GET joined_members", (call) => this.#getJoined(call)],
    ["GET state", (call) => this.#getState(call)],
  ]);

  constructor(
    private readonly context: Context,
    private readonly directory: Directory,
    private readonly membership: Membership,
  ) {}

  intercept(request: ApiRequest, next: Next): Promise<unknown> {
    const [, encodedId, rest] = ROOM_PATH.exec(request.path) ?? [];
    const roomId = encodedId && decodeURIComponent(encodedId);
    if (roomId && this.directory.isSealed(roomId)) return this.#route(request, next, roomId, rest);
    if (request.path === "/search") return this.#search(request, next);
    if (request.path === "/notifications") return this.#notifications(request, next);
    const isAlias = request.path.startsWith("/directory/room/") && isObject(request.body);
    if (isAlias && this.directory.isSealed((request.body as IContent).room_id))
      return Promise.reject(refusal("An alias"));
    return next(request);
  }

  async #route(request: ApiRequest, next: Next, roomId: string, rest?: string): Promise<unknown> {
    const [verb, ...args] = (rest ?? request.path.split("/")[1]).split("/").map(decodeURIComponent);
    const route = this.#routes.get(`${request.method} ${verb}`);
    if (!route) throw refusal(`${request.method} /${verb}`);
    const group = (): Group => {
      const found = this.directory.groups.get(roomId);
      if (found) return found;
      throw new SealedError(
        "no-invitation",
        "This room is a sealed group, and this account has accepted no invitation to it",
      );
    };
    return route({
      request,
      body: isObject(request.body) ? request.body : {},
      args,
      sealed: await this.directory.room(roomId),
      group,
      next: (changes) => next({ ...request, ...changes }) as Promise<IContent>,
    });
  }

  async #send({ group, args, request }: Call, type: string, content: IContent): Promise<object> {
    const signal = request.signal ?? this.context.server.signal;
    return { event_id: await group().send({ txnId: args[1], type, content, signal }) };
  }

  async #setHeading({ group, args: [type], body, sealed }: Call): Promise<object> {
    const field = HEADING_FIELDS.get(type);
    if (!field) throw refusal(`Setting ${type}`);
    await (field === "name" ? group().rename(body.name) : group().setDescription(body.topic ?? ""));
    await sealed.update();
    return { event_id: sealed.room?.currentState.getStateEvents(type, "")?.getId() };
  }

  async #markRead({ group, sealed }: Call, ids: string[]): Promise<object> {
    for (const id of ids) {
      const event = id && sealed.room?.findEventById(id);
      if (event) await group().markRead(event);
    }
    return {};
  }

  #leave(roomId: string): Promise<void> {
    const group = this.directory.invitations.has(roomId) ? undefined : this.directory.groups.get(roomId);
    return group ? group.leave() : this.membership.decline(roomId);
  }

  async #getMessages({ request, next, sealed }: Call): Promise<object> {
    // The server cannot apply a filter to what is sealed, and would learn what the user is looking for.
    const isLazy = parseObject(String(request.query?.filter))?.lazy_load_members === true;
    const page = await next({ query: { ...request.query, filter: isLazy ? '{"lazy_load_members":true}' : undefined } });
    return { ...page, state: filterState(eventsIn(page.state), sealed.nameOf) };
  }

  /** A message fetched alone could have been edited or deleted unseen, so this gives only the tokens beside it. */
  async #getTokens({ args: [id], next, sealed }: Call): Promise<object> {
    const wireId = sealed.wireIdOf(id) ?? id;
    if (wireId.startsWith(MESSAGE_ID_PREFIX)) throw refusal("Asking for a message by its ID");
    const { start, end } = await next({ path: path`/rooms/${sealed.roomId}/context/${wireId}`, query: { limit: 0 } });
    return { start, end };
  }

  async #getJoined({ next, sealed }: Call): Promise<object> {
    const userIds = Object.keys((await next()).joined ?? {});
    return { joined: Object.fromEntries(userIds.map((userId) => [userId, { display_name: sealed.nameOf(userId) }])) };
  }

  async #getState({ args: [type, stateKey = ""], next, sealed }: Call): Promise<object> {
    if (type === undefined) return filterState(eventsIn(await next()), sealed.nameOf);
    const field = HEADING_FIELDS.get(type);
    if (field) return { [field]: field === "name" ? sealed.heading.name : sealed.heading.description };
    if (!filterContent(type, stateKey, {}, sealed.nameOf)) throw refusal(`Reading ${type}`);
    return filterContent(type, stateKey, await next(), sealed.nameOf)!;
  }

  async #search(request: ApiRequest, next: Next): Promise<unknown> {
    const query: IContent = (request.body as IContent)?.search_categories?.room_events ?? {};
    if (query.filter?.rooms?.some((roomId: string) => this.directory.isSealed(roomId))) throw refusal("Searching");
    const response = (await next(request)) as IContent;
    const found: IContent | undefined = response.search_categories?.room_events;
    if (Array.isArray(found?.results)) found.results = found.results.filter((hit) => this.#isOrdinary(hit?.result));
    return response;
  }

  async #notifications(request: ApiRequest, next: Next): Promise<unknown> {
    const response = (await next(request)) as IContent;
    const notifications = Array.isArray(response.notifications) ? response.notifications : [];
    return { ...response, notifications: notifications.filter((item) => this.#isOrdinary(item)) };
  }

  #isOrdinary(item: Partial<IEvent> | undefined): boolean {
    return typeof item?.room_id === "string" && !this.directory.isSealed(item.room_id);
  }
}
