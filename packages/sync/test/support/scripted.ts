import { ME } from "./events.ts";

export interface Seen {
  method: string;
  url: URL;
  path: string;
  body: any;
  headers: Record<string, string>;
  signal: AbortSignal;
}

export type Reply = object | ((request: Seen) => object | Promise<object>);

export const status =
  (code: number, body: object | string = {}, headers = {}) =>
  () =>
    new Response(typeof body === "string" ? body : JSON.stringify(body), { status: code, headers });
export const html = (code: number) => status(code, "<html><h1>Bad gateway</h1></html>");
export const reset = () => Promise.reject(new TypeError("fetch failed", { cause: new Error("read ECONNRESET") }));
export const silence = () => new Promise<never>(() => {});
export const cutOff = () => new Response('{"next_batch": "s9", "rooms": {"jo');
export const stalled = () =>
  new Response(new ReadableStream({ start: (stream) => stream.enqueue(new TextEncoder().encode('{"next')) }));

/** A server for faults that a real one will not produce on demand. A request with no reply waits for one. */
export class ScriptedServer {
  readonly seen: Seen[] = [];
  readonly login = {
    baseUrl: "https://example.org",
    userId: ME,
    deviceId: "PHONE",
    accessToken: "syt_secret_token",
    fetchFn: this.fetch.bind(this),
  };
  #queued = new Map<string, Reply[]>();
  #standing = new Map<string, Reply>([["/versions", { versions: ["v1.12"] }]]);
  #waiting = new Set<() => void>();

  /** Answers the next requests whose paths contain `part`. */
  reply(part: string, ...replies: Reply[]) {
    this.#queued.set(part, [...(this.#queued.get(part) ?? []), ...replies]);
    return this.#wake();
  }

  always(part: string, reply: Reply) {
    this.#standing.set(part, reply);
    return this.#wake();
  }

  to(part: string) {
    return this.seen.filter(({ path }) => path.includes(part));
  }

  async fetch(input: any, init: any): Promise<Response> {
    const url = new URL(input);
    const body = typeof init.body === "string" ? JSON.parse(init.body) : init.body;
    const request = { method: init.method, url, path: url.pathname, body, headers: init.headers, signal: init.signal };
    this.seen.push(request);
    let reply: Reply | undefined;
    while (!init.signal.aborted && !(reply = this.#next(url.pathname)))
      await new Promise<void>((wake) => this.#waiting.add(wake));
    init.signal.throwIfAborted();
    const answer = typeof reply === "function" ? await reply(request) : reply;
    return answer instanceof Response ? answer : Response.json(answer);
  }

  #next(path: string) {
    for (const [part, replies] of this.#queued) if (path.includes(part) && replies.length > 0) return replies.shift();
    for (const [part, reply] of this.#standing) if (path.includes(part)) return reply;
  }

  #wake() {
    for (const wake of this.#waiting) wake();
    this.#waiting.clear();
    return this;
  }
}
