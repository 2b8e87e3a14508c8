import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { until } from "@covey/testing";

/** A homeserver that cannot be trusted: the real one, with whatever a test changes on the way. */
export async function startProxy(upstream) {
  const injections = [];
  const polls = new Set();
  let isDown = false;
  let pollCount = 0;

  const proxy = {
    url: "",
    requests: [],
    /** May answer a request itself, with `{ status, json }`, or hold it up. */
    answer: (_request) => undefined,
    /** May change a JSON response in place. */
    rewrite: (_request, _json) => {},
    /** Makes the next sync bring this section for a room, and resolves when the client has taken it in. */
    async inject({ roomId }, section) {
      const injection = { rooms: { join: { [roomId]: section } }, servedAt: Infinity };
      injections.push(injection);
      for (const poll of polls) poll.abort();
      await until(() => pollCount > injection.servedAt);
    },
    injectEvents: (group, ...events) => proxy.inject(group, { timeline: { events } }),
    setDown(down) {
      isDown = down;
      if (down) server.closeAllConnections();
    },
    async close() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };

  async function forward(request, incoming, signal) {
    const { method, body } = request;
    const headers = Object.fromEntries(
      ["authorization", "content-type"].flatMap((name) =>
        incoming.headers[name] ? [[name, incoming.headers[name]]] : [],
      ),
    );
    const response = await fetch(upstream + incoming.url, {
      method,
      headers,
      body: body.length > 0 ? body : undefined,
      signal,
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    if (response.headers.get("content-type") !== "application/json") return { status: response.status, bytes };
    const json = JSON.parse(bytes.toString());
    if (response.ok) proxy.rewrite(request, json);
    return { status: response.status, json };
  }

  async function handle(incoming, abort) {
    const { pathname, searchParams: query } = new URL(incoming.url, upstream);
    const request = {
      method: incoming.method,
      path: decodeURIComponent(pathname),
      query,
      body: await buffer(incoming),
    };
    proxy.requests.push(request);
    const own = await proxy.answer(request);
    if (own) return own;
    if (!request.path.endsWith("/sync")) return forward(request, incoming, abort.signal);
    const number = ++pollCount;
    polls.add(abort);
    const real =
      injections.length > 0 ? undefined : await forward(request, incoming, abort.signal).catch(() => undefined);
    polls.delete(abort);
    if (real || injections.length === 0 || incoming.socket.destroyed) return real;
    const injection = Object.assign(injections.shift(), { servedAt: number });
    return { json: { next_batch: query.get("since"), rooms: injection.rooms } };
  }

  const server = createServer(async (incoming, outgoing) => {
    const abort = new AbortController();
    outgoing.on("close", () => abort.abort());
    const reply = isDown ? undefined : await handle(incoming, abort).catch(() => undefined);
    if (!reply) return outgoing.destroy();
    const type = reply.json ? "application/json" : "application/octet-stream";
    outgoing.writeHead(reply.status ?? 200, { "content-type": type }).end(reply.bytes ?? JSON.stringify(reply.json));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  proxy.url = `http://127.0.0.1:${server.address().port}`;
  return proxy;
}

/** A `rewrite` that keeps events from the client wherever they appear, and gathers them. */
export function withhold(isHidden, hidden = []) {
  const filter = (events) => {
    const kept = events.filter((event) => !isHidden(event) || void hidden.push(event));
    events.splice(0, events.length, ...kept);
  };
  return (_request, json) => {
    if (Array.isArray(json)) filter(json);
    if (json.chunk) filter(json.chunk);
    for (const section of Object.values({ ...json.rooms?.join, ...json.rooms?.leave })) {
      for (const list of Object.values(section)) if (list?.events) filter(list.events);
    }
  };
}
