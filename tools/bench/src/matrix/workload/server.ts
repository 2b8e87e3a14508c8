import type { Account } from "./account.js";
import { encode, type Json, ME, type ServerRoom, type Sync, times } from "./model.js";
import { PUSH_RULES } from "./push-rules.js";

type Answer = (body: Sync["body"]) => void;

export interface Server {
  /** For `createClient`. */
  clientOptions: Json;
  requests: number;
  unanswered: Set<string>;
  /** While true, every PUT fails with a 403. */
  refuseSends: boolean;
  /** A PUT takes effect at once, but its response waits for this. */
  holdSends: Promise<unknown> | undefined;
  /** Answers the waiting `/sync`. Resolves when the client has asked for the next and gone quiet. */
  deliver(sync: Sync): Promise<void>;
  /** Resolves after three `pause`s in a row without a request. */
  quiet(pause?: () => Promise<unknown>): Promise<void>;
  /** Renders the `/messages` pages back from a token ahead of time, and returns their bodies. */
  preparePages(room: ServerRoom, from: string, limit: number, count: number): Sync["body"][];
}

/** A homeserver for one client of `account`. `/sync` hangs until `deliver` gives it an answer. */
export function serve(account: Account): Server {
  const pages = new Map<string, Uint8Array>();
  let horizon = 0;
  let poll: Promise<Answer>;
  let onPoll: (answer: Answer) => void;
  const expectPoll = (): unknown => (poll = new Promise((resolve) => (onPoll = resolve)));
  expectPoll();

  function route(
    method: string,
    [first, roomId, action, ...rest]: string[],
    query: Json,
    body: Json,
  ): Json | undefined {
    const room = first === "rooms" && account.rooms.get(roomId);
    if (first === "versions") return { versions: times(12, (minor) => `v1.${minor + 1}`), unstable_features: {} };
    if (first === "capabilities") {
      return { capabilities: { "m.room_versions": { default: "10", available: { 10: "stable" } } } };
    }
    if (first === "pushrules") return PUSH_RULES;
    if (first === "user" && action === "filter") return method === "POST" ? { filter_id: "1" } : {};
    if (!room) return undefined;
    if (action === "messages") {
      return (
        pages.get(`${room.id} ${query.from} ${query.dir} ${query.limit}`) ?? account.messages(room, horizon, query)
      );
    }
    if (action === "context") return account.context(room, horizon, rest[0]);
    if (action === "event") return account.event(room, horizon, rest[0]);
    if (action === "relations") return account.relations(room, horizon, rest[0], rest[1], query);
    if (action === "threads") return account.threads(room, horizon, query);
    if (action === "send") return { event_id: account.send(room, rest[1], rest[0], body).event.event_id };
    if (action === "redact") {
      return {
        event_id: account.send(room, rest[1], "m.room.redaction", { ...body, redacts: rest[0] }, { redacts: rest[0] })
          .event.event_id,
      };
    }
    return ["receipt", "read_markers", "typing"].includes(action) ? {} : undefined;
  }

  const respond = (json: Json, status = 200): Response =>
    new Response(json instanceof Uint8Array ? (json as Sync["body"]) : encode(json), {
      status,
      headers: { "content-type": "application/json" },
    });

  async function fetchFn(
    resource: string | URL,
    { method = "GET", body, signal }: RequestInit = {},
  ): Promise<Response> {
    const url = new URL(resource);
    const path = url.pathname
      .replace(/^\/_matrix\/client\/(v\d\/)?/, "")
      .split("/")
      .map(decodeURIComponent);
    server.requests++;
    if (path[0] === "sync") {
      return new Promise((resolve, reject) => {
        const abort = (): void => reject(new DOMException("The request was aborted", "AbortError"));
        signal?.addEventListener("abort", abort, { once: true });
        onPoll((bytes) => {
          signal?.removeEventListener("abort", abort);
          resolve(respond(bytes));
        });
      });
    }
    if (method === "PUT" && server.refuseSends) return respond({ errcode: "M_FORBIDDEN", error: "Refused" }, 403);
    const json = route(method, path, Object.fromEntries(url.searchParams), body && JSON.parse(body as string));
    if (method === "PUT") await server.holdSends;
    if (json) return respond(json);
    server.unanswered.add(`${method} ${url.pathname}`);
    return respond({ errcode: "M_UNRECOGNIZED", error: "Unrecognized request" }, 404);
  }

  const server: Server = {
    clientOptions: {
      baseUrl: "https://homeserver.invalid",
      userId: ME,
      deviceId: "DEVICE",
      accessToken: "token",
      fetchFn,
      logger: SILENT,
    },
    requests: 0,
    unanswered: new Set(),
    refuseSends: false,
    holdSends: undefined,

    async deliver(sync) {
      const answer = await poll;
      expectPoll();
      horizon = sync.position;
      answer(sync.body);
      await poll;
      await server.quiet();
    },

    async quiet(pause = () => new Promise((resolve) => setImmediate(resolve))) {
      for (let calm = 0; calm < 3;) {
        const before = server.requests;
        await pause();
        calm = server.requests === before ? calm + 1 : 0;
      }
    },

    preparePages(room, from, limit, count) {
      return times(count, () => {
        const json = account.messages(room, account.position, { from, limit });
        const body = encode(json);
        pages.set(`${room.id} ${from} b ${limit}`, body);
        from = json.end;
        return body;
      });
    },
  };
  return server;
}

const ignore = (): void => {};
const SILENT: Json = {
  trace: ignore,
  debug: ignore,
  info: ignore,
  warn: ignore,
  error: ignore,
  getChild: () => SILENT,
};
