import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo, Server } from "node:net";
import type { Random } from "@covey/testing";

/** Listens on a free loopback port. */
export async function listen(server: Server) {
  const sockets = new Set<any>();
  server.on("connection", (socket) => sockets.add(socket.on("close", () => sockets.delete(socket))));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const close = async () => {
    for (const socket of sockets) socket.destroy();
    await new Promise((closed) => server.close(closed));
  };
  return { port, url: `http://127.0.0.1:${port}`, close };
}

export const serve = (handler: RequestListener) => listen(createServer(handler));

export const FAULTS = ["drop", "hang", "429", "502", "cut-off", "lost reply"] as const;

/** Passes requests on to a homeserver, and spoils some of them. The last two faults come after the server has acted. */
export async function faultyProxy(target: string, random: Random, rate: number) {
  const counts = Object.fromEntries(FAULTS.map((fault) => [fault, 0]));
  const hooks = { onSend: (_moment: "request" | "reply") => {} };
  const server = await serve(async (request, response) => {
    const fault = random.chance(rate) ? random.pick(FAULTS) : undefined;
    const gone = new AbortController();
    const isSend = request.url!.includes("/send/");
    if (!isSend) response.on("close", () => gone.abort());
    if (fault) counts[fault]++;
    try {
      const body = Buffer.concat(await request.toArray());
      if (fault === "drop") return void request.socket.destroy();
      if (fault === "hang") return;
      if (fault === "429")
        return void response.writeHead(429).end('{"errcode":"M_LIMIT_EXCEEDED","retry_after_ms":20}');
      if (fault === "502")
        return void response.writeHead(502, { "content-type": "text/html" }).end("<h1>Bad gateway</h1>");
      if (isSend) hooks.onSend("request");
      const headers = { authorization: request.headers.authorization ?? "" };
      const answer = await fetch(target + request.url, {
        method: request.method,
        headers,
        body: body.length ? body : undefined,
        signal: gone.signal,
      });
      const text = await answer.text();
      if (fault === "lost reply") return void request.socket.destroy();
      response.writeHead(answer.status).end(fault === "cut-off" ? text.slice(0, text.length / 2) : text);
      if (isSend) hooks.onSend("reply");
    } catch {
      request.socket.destroy();
    }
  });
  return { ...server, counts, hooks };
}
