import { createServer } from "node:https";
import { FederationClient } from "@covey/sync/federation";
import { createCA, createCert } from "mkcert";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { listen } from "./support/servers.ts";

let ca, certificate, expired;

beforeAll(async () => {
  ca = await createCA({ organization: "Test", countryCode: "XX", state: "-", locality: "-", validity: 1 });
  const domains = ["example.test", "delegate.test", "127.0.0.1"];
  [certificate, expired] = await Promise.all([1, -1].map((validity) => createCert({ ca, domains, validity })));
});

/** One loopback server that plays every host. By default it has no `.well-known`, and echoes what it was sent. */
async function network({
  wellKnown = (response) => response.writeHead(404).end(),
  srv = {},
  answer = undefined,
  tls = certificate,
  ...options
}: any = {}) {
  const seen = { wellKnown: 0, srv: [] as string[] };
  const server = await listen(
    createServer(tls, async (request, response) => {
      if (/well-known|moved/.test(request.url!))
        return (seen.wellKnown++, wellKnown(response, server.port, request.url));
      if (answer) return answer(response);
      const { method, url, headers, socket } = request;
      const body = Buffer.concat(await request.toArray()).toString();
      response.end(
        JSON.stringify({
          method,
          url,
          body,
          type: headers["content-type"],
          host: headers.host,
          sni: (socket as any).servername,
        }),
      );
    }),
  );
  onTestFinished(server.close);
  const resolver = {
    lookup: async (host) => (host === "nowhere.test" ? [] : ["127.0.0.1"]),
    resolveSrv: async (name) => (
      seen.srv.push(name),
      (srv[name] ?? []).map((record) => ({ port: server.port, priority: 0, weight: 0, ...record }))
    ),
  };
  return {
    seen,
    port: server.port,
    client: new FederationClient({ resolver, ca: ca.cert, wellKnownPort: server.port, ...options }),
  };
}

const delegating =
  (name: (port: number) => string, headers = {}) =>
  (response, port) =>
    response.writeHead(200, headers).end(JSON.stringify({ "m.server": name(port) }));

describe("resolving", () => {
  test.each([
    ["127.0.0.1", { host: "127.0.0.1", port: 8448, hostHeader: "127.0.0.1", via: "ip-literal" }],
    ["[::1]:99", { host: "::1", port: 99, hostHeader: "[::1]:99", via: "ip-literal" }],
    [" Example.TEST:99 ", { host: "example.test", port: 99, hostHeader: "example.test:99", via: "explicit-port" }],
  ])("%j needs no look-up", async (name, target) => {
    const { client, seen } = await network();
    expect([(await client.resolve(name)).targets, seen]).toMatchObject([[target], { wellKnown: 0, srv: [] }]);
  });

  test("with nothing published it asks .well-known, then both SRV names, and takes port 8448", async () => {
    const { client, seen } = await network();
    expect(await client.resolve("example.test")).toMatchObject({
      targets: [{ port: 8448, via: "default-port" }],
      wellKnownError: { message: expect.stringContaining("404") },
    });
    expect(seen).toEqual({ wellKnown: 1, srv: ["_matrix-fed._tcp.example.test", "_matrix._tcp.example.test"] });
  });

  test.each(["", "a b", "https://example.test", "example.test:0", "example.test/path", "[nonsense]"])(
    "%j is no server name",
    async (name) => {
      await expect((await network()).client.resolve(name)).rejects.toMatchObject({ kind: "name" });
    },
  );

  test.each([
    [{}, 1],
    [{ "cache-control": "no-store" }, 2],
  ])(".well-known with the headers %j is fetched %i times for two look-ups", async (headers, times) => {
    const { client, seen } = await network({ wellKnown: delegating(() => "delegate.test:1", headers) });
    for (let lookUps = 0; lookUps < 2; lookUps++)
      expect((await client.resolve("example.test")).delegatedTo).toBe("delegate.test:1");
    expect(seen.wellKnown).toBe(times);
  });

  test.each([
    [
      "is followed",
      (response, port, url) =>
        url === "/moved"
          ? delegating(() => "delegate.test")(response, port)
          : response.writeHead(302, { location: "/moved" }).end(),
      "delegate.test",
    ],
    ["in a loop ends", (response) => response.writeHead(302, { location: "/moved" }).end(), undefined],
    [
      "to plain HTTP is refused",
      (response, port) => response.writeHead(302, { location: `http://127.0.0.1:${port}/` }).end(),
      undefined,
    ],
  ])("a redirect %s", async (_name, wellKnown, delegatedTo) => {
    expect((await (await network({ wellKnown })).client.resolve("example.test")).delegatedTo).toBe(delegatedTo);
  });
});

describe("Host and SNI", () => {
  test.each([
    [
      "a delegate with a port",
      { wellKnown: delegating((port) => `delegate.test:${port}`) },
      "delegate.test:PORT",
      "delegate.test",
    ],
    [
      "a delegate that is an address",
      { wellKnown: delegating((port) => `127.0.0.1:${port}`) },
      "127.0.0.1:PORT",
      false,
    ],
    [
      "a delegate with SRV",
      {
        wellKnown: delegating(() => "delegate.test"),
        srv: { "_matrix-fed._tcp.delegate.test": [{ name: "box.test." }] },
      },
      "delegate.test",
      "delegate.test",
    ],
    [
      "the older SRV name",
      { srv: { "_matrix._tcp.example.test": [{ name: "box.test" }] } },
      "example.test",
      "example.test",
    ],
    [
      "SRV whose first target fails",
      {
        srv: {
          "_matrix-fed._tcp.example.test": [
            { name: "box.test", priority: 2 },
            { name: "nowhere.test", priority: 1 },
          ],
        },
      },
      "example.test",
      "example.test",
    ],
  ])("for %s", async (_name, setUp, host, sni) => {
    const { client, port } = await network(setUp);
    expect(await client.request("example.test", "/version")).toMatchObject({
      host: host.replace("PORT", String(port)),
      sni,
    });
  });
});

describe("certificates", () => {
  test.each([
    ["for another name", "other.test", () => ({})],
    ["from an unknown authority", "example.test", () => ({ ca: undefined })],
    ["that has expired", "example.test", () => ({ tls: expired })],
    [
      "of a host that is not the exempt one",
      "other.test",
      () => ({ skipCertificateCheck: ["*.other.test", "10.0.0.0/8"] }),
    ],
  ])("one %s is refused", async (_name, host, setUp) => {
    const { client, port } = await network(setUp());
    await expect(client.request(`${host}:${port}`, "/")).rejects.toMatchObject({ kind: "certificate" });
  });

  test("one for the SRV target alone is refused", async () => {
    const { client } = await network({ srv: { "_matrix-fed._tcp.other.test": [{ name: "example.test" }] } });
    await expect(client.request("other.test", "/")).rejects.toMatchObject({ kind: "certificate" });
  });

  test.each([
    ["Other.test", "other.test"],
    ["*.test", "other.test"],
    ["127.0.0.0/8", "127.0.0.1"],
  ])("%s exempts %s", async (pattern, host) => {
    const { client, port } = await network({ ca: undefined, skipCertificateCheck: [pattern] });
    expect(await client.request(`${host}:${port}`, "/")).toMatchObject({ method: "GET" });
  });
});

describe("requests", () => {
  test("bodies are JSON in UTF-8, and a POST has one by default", async () => {
    const { client, port } = await network();
    const put = await client.request(`example.test:${port}`, "/send", {
      method: "PUT",
      query: { q: "ü&" },
      body: { text: "ü😀" },
    });
    expect(put).toMatchObject({ url: "/send?q=%C3%BC%26", body: '{"text":"ü😀"}', type: "application/json" });
    expect(await client.request(`example.test:${port}`, "/", { method: "post" })).toMatchObject({
      method: "POST",
      body: "{}",
    });
  });

  test.each([
    [
      "a Matrix error",
      { answer: (response) => response.writeHead(403).end('{"errcode":"M_FORBIDDEN"}') },
      { errcode: "M_FORBIDDEN" },
    ],
    [
      "Latin-1",
      { answer: (response) => response.end(Buffer.from('{"a":"ü"}', "latin1")) },
      { message: expect.stringContaining("not UTF-8") },
    ],
    [
      "an array",
      { answer: (response) => response.end("[]") },
      { message: expect.stringContaining("not a JSON object") },
    ],
    [
      "too much",
      { answer: (response) => response.write(" ".repeat(200)), maxResponseBytes: 100 },
      { message: expect.stringContaining("over 100 bytes") },
    ],
    ["nothing", { answer() {}, timeoutMs: 50 }, { kind: "timeout" }],
  ])("an answer of %s is an error that says so", async (_name, setUp, error) => {
    const { client, port } = await network(setUp);
    await expect(client.request(`example.test:${port}`, "/")).rejects.toMatchObject(error);
  });
});
