import { inspect } from "node:util";
import {
  AutoDiscovery,
  createClient,
  discoverHomeserver,
  EventTimelineSet,
  TokenRefreshLogoutError,
} from "@covey/sync";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { connect } from "./support/clients.ts";
import { message, ROOM } from "./support/events.ts";
import { cutOff, html, reset, ScriptedServer, status } from "./support/scripted.ts";

describe("paths", () => {
  const ID = "a/b#c?d%2Fe ü😀&=+";

  test.each<[string, (client: any) => Promise<unknown>, string[]]>([
    ["joinRoom", (c) => c.joinRoom(ID), ["join", ID]],
    ["knockRoom", (c) => c.knockRoom(ID), ["knock", ID]],
    ["getRoomIdForAlias", (c) => c.getRoomIdForAlias(ID), ["directory", "room", ID]],
    ["sendStateEvent", (c) => c.sendStateEvent(ID, ID, {}, ID), ["rooms", ID, "state", ID, ID]],
    ["sendEvent", (c) => c.sendEvent(ID, ID, {}, ID), ["rooms", ID, "send", ID, ID]],
    ["redactEvent", (c) => c.redactEvent(ID, ID, ID), ["rooms", ID, "redact", ID, ID]],
    ["getProfileInfo", (c) => c.getProfileInfo(ID, ID), ["profile", ID, ID]],
    ["getDevice", (c) => c.getDevice(ID), ["devices", ID]],
    ["deletePushRule", (c) => c.deletePushRule("global", "room", ID), ["pushrules", "global", "room", ID]],
    ["fetchRelations", (c) => c.fetchRelations(ID, ID, ID, ID), ["rooms", ID, "relations", ID, ID, ID]],
  ])("%s keeps each ID in its own segment", async (_name, call, segments) => {
    const server = new ScriptedServer().always("/", { event_id: "$x", room_id: ROOM });
    await call(connect(server.login));
    expect(server.seen.at(-1)!.path.split("/").slice(4).map(decodeURIComponent)).toEqual(segments);
  });

  test.each([".", "..", "\ud800", undefined])(
    "%j, which no URL can carry, is refused before any request",
    async (key) => {
      const server = new ScriptedServer();
      await expect(connect(server.login).getStateEvent(ROOM, key as any)).rejects.toThrow("ID, type or key");
      expect(server.seen).toEqual([]);
    },
  );
});

test("no token is in a URL, the log or an error, even when a proxy quotes it", async () => {
  const server = new ScriptedServer();
  const { accessToken } = server.login;
  const written: unknown[] = [];
  const write = (...parts) => written.push(parts);
  const client = connect(server.login, {
    refreshToken: "syr_secret_token",
    logger: { debug: write, info: write, warn: write, error: write },
  });
  const quoting = status(400, { errcode: "M_UNKNOWN", error: `Bad header: Bearer ${accessToken}` });
  const faults = [
    quoting,
    html(502),
    reset,
    cutOff,
    status(200, `{"access_token":"${accessToken}`),
    status(401, { errcode: "M_UNKNOWN_TOKEN" }),
  ];
  server.always("/refresh", status(401, { errcode: "M_UNKNOWN_TOKEN" }));
  for (const fault of faults) {
    server.always("/whoami", fault).always("/upload", fault);
    for (const call of [client.whoami(), client.uploadContent("x")].map((each) => each.catch((error) => error))) {
      expect(await call).toBeInstanceOf(Error);
      written.push(await call);
    }
  }
  written.push(
    server.seen.map(({ url }) => url.href),
    client.mxcUrlToHttp("mxc://a/b", 1, 1, "crop", false, true, true),
  );
  expect(inspect(written, { depth: 10, maxArrayLength: null, showHidden: true })).not.toContain("secret_token");
  expect(server.seen[0].headers.Authorization).toBe(`Bearer ${accessToken}`);
});

test("a URL and a token work as they come from a file", async () => {
  const server = new ScriptedServer().always("/whoami", {});
  await createClient({
    ...server.login,
    baseUrl: " HTTPS://Example.org/matrix/ \r\n",
    accessToken: "\ufefftoken\r\n",
  }).whoami();
  expect([server.seen[0].url.href, server.seen[0].headers.Authorization]).toEqual([
    "https://example.org/matrix/_matrix/client/v3/account/whoami",
    "Bearer token",
  ]);
  expect(() => createClient("example.org")).toThrow("baseUrl must be a URL such as");
});

test("requests that find the token expired together share one renewal, and an outage in it logs nobody out", async () => {
  const server = new ScriptedServer();
  const client = connect(server.login, { refreshToken: "r1" });
  let loggedOut = false;
  client.on("Session.logged_out", () => (loggedOut = true));
  server.always("/whoami", ({ headers }) =>
    headers.Authorization === "Bearer a2" ? {} : status(401, { errcode: "M_UNKNOWN_TOKEN" })(),
  );
  server.reply("/refresh", html(503), { access_token: "a2" });
  await expect(client.whoami()).rejects.toMatchObject({ httpStatus: 503 });
  await Promise.all([client.whoami(), client.whoami(), client.whoami()]);
  expect([server.to("/refresh").length, loggedOut, client.getRefreshToken()]).toEqual([2, false, "r1"]);
});

test("a server from before authenticated media is asked on the older endpoint, without the token", async () => {
  const server = new ScriptedServer()
    .always("/client/v1/", status(404, { errcode: "M_UNRECOGNIZED" }))
    .always("/media/v3/", status(200, "abc"));
  expect(await connect(server.login).downloadMedia("mxc://example.org/id")).toEqual(new TextEncoder().encode("abc"));
  expect(server.seen[1].headers?.Authorization).toBeUndefined();
});

test("a download may take any time, but ends after five minutes of silence", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  let stream;
  const server = new ScriptedServer().always(
    "/download/",
    () => new Response(new ReadableStream({ start: (controller) => (stream = controller) })),
  );
  let outcome;
  connect(server.login)
    .downloadMedia("mxc://example.org/id")
    .catch((error) => (outcome = error));
  for (let part = 0; part < 3; part++) {
    await vi.advanceTimersByTimeAsync(290_000);
    stream.enqueue(Uint8Array.of(part));
  }
  await vi.advanceTimersByTimeAsync(290_000);
  expect(outcome).toBeUndefined();
  await vi.advanceTimersByTimeAsync(20_000);
  expect(outcome).toMatchObject({ name: "ConnectionError", message: expect.stringContaining("no answer") });
  expect(vi.getTimerCount()).toBe(0);
});

describe("discovery", () => {
  const named = { "m.homeserver": { base_url: "https://matrix.example.org/" } };
  const discover = (input: string, reply) =>
    discoverHomeserver(input, new ScriptedServer().always("/.well-known/", reply).login);

  test.each(["@alice:example.org", " Example.ORG\n", "example.org/", "https://example.org"])(
    "follows .well-known from %j",
    async (input) => {
      expect(await discover(input, named)).toBe("https://matrix.example.org");
    },
  );

  test("reads a file with a BOM, and without a file tries the domain itself", async () => {
    expect(await discover("example.org", status(200, `\ufeff${JSON.stringify(named)}`))).toBe(
      "https://matrix.example.org",
    );
    expect(await discover("@alice:example.org:8448", status(404))).toBe("https://example.org:8448");
  });

  test("says which step failed", async () => {
    await expect(discover("not a domain", named)).rejects.toThrow("is not a Matrix ID");
    const { login } = new ScriptedServer().always("/.well-known/", named).always("/versions", html(200));
    await expect(discoverHomeserver("example.org", login)).rejects.toThrow(
      /names "https:\/\/matrix.example.org\/", which does not answer/,
    );
  });

  test.each([
    ["SUCCESS", named],
    ["PROMPT", status(404)],
    ["FAIL_PROMPT", html(200)],
    ["FAIL_PROMPT", { "m.homeserver": {} }],
    ["FAIL_ERROR", { "m.homeserver": { base_url: "ftp://example.org" } }],
  ])("AutoDiscovery gives %s", async (state, reply) => {
    AutoDiscovery.setFetchFn(new ScriptedServer().always("/.well-known/", reply).login.fetchFn);
    expect((await AutoDiscovery.findClientConfig("example.org"))["m.homeserver"].state).toBe(state);
  });
});

test.each([
  ["fails", new TypeError("fetch failed"), false],
  ["says that the login has ended", new TokenRefreshLogoutError(), true],
])("a tokenRefreshFunction that %s", async (_name, error, endsLogin) => {
  const server = new ScriptedServer().always("/whoami", status(401, { errcode: "M_UNKNOWN_TOKEN" }));
  const client = connect(server.login, { refreshToken: "r1", tokenRefreshFunction: () => Promise.reject(error) });
  let loggedOut = false;
  client.on("Session.logged_out", () => (loggedOut = true));
  await expect(client.whoami()).rejects.toMatchObject({ name: endsLogin ? "M_UNKNOWN_TOKEN" : "TypeError" });
  expect(loggedOut).toBe(endsLogin);
});

test.each([true, false])(
  "when a refresh fails, its soft_logout of %s is the one that the app hears",
  async (soft_logout) => {
    const refusal = (isSoft: boolean) => status(401, { errcode: "M_UNKNOWN_TOKEN", soft_logout: isSoft });
    const server = new ScriptedServer()
      .always("/whoami", refusal(!soft_logout))
      .always("/refresh", refusal(soft_logout));
    const client = connect(server.login, { refreshToken: "r1" });
    const heard = new Promise((resolve) => client.on("Session.logged_out", resolve));
    await expect(client.whoami()).rejects.toMatchObject({ errcode: "M_UNKNOWN_TOKEN" });
    expect(await heard).toMatchObject({ data: { soft_logout } });
  },
);

test("the parts of a page that have the wrong type are dropped", async () => {
  const server = new ScriptedServer().always("/messages", {
    chunk: [null, { type: "t", content: 1 }],
    state: 0,
    start: {},
    end: 5,
  });
  expect(await connect(server.login).createMessagesRequest(ROOM, "t", 5, "b")).toEqual({
    chunk: [{ type: "t", content: {} }],
    state: [],
  });
});

describe("what does not exist", () => {
  test("is told by its error code, whatever the status", async () => {
    const server = new ScriptedServer().always("/account_data/", status(400, { errcode: "M_NOT_FOUND" }));
    expect(await connect(server.login).getAccountDataFromServer("org.example")).toBeNull();
  });

  test.each<[string, (client: any) => Promise<unknown>]>([
    ["power levels", (client) => client.setPowerLevel(ROOM, "@bob:example.org", 50)],
    ["encryption", (client) => client.sendTextMessage(ROOM, "secret")],
  ])("a proxy's 404 is not taken to mean that a room has no %s", async (_name, call) => {
    const server = new ScriptedServer().reply("/state/", html(404)).always("/", { event_id: "$x" });
    await expect(call(connect(server.login))).rejects.toMatchObject({
      name: "ConnectionError",
      cause: { httpStatus: 404 },
    });
    expect(server.seen.map(({ method }) => method)).toEqual(["GET"]);
  });
});

describe("an empty reply", () => {
  test.each<[string, (client: any) => Promise<unknown>]>([
    ["access_token", (client) => client.loginWithPassword("bob", "password")],
    ["room_id", (client) => client.createRoom()],
    ["room_id", (client) => client.joinRoom(ROOM)],
    ["chunk", (client) => client.members(ROOM)],
    ["content_uri", (client) => client.uploadContent("text")],
    ["notifications", (client) => client.paginateEventTimeline(highlights(client), { backwards: true })],
  ])("is refused for its lack of %s, and leaves the login as it was", async (field, call) => {
    const server = new ScriptedServer().always("/", {});
    const client = connect(server.login);
    await expect(call(client)).rejects.toMatchObject({
      name: "ConnectionError",
      message: expect.stringContaining(`has no ${field}`),
    });
    expect([client.getUserId(), client.getAccessToken()]).toEqual([server.login.userId, server.login.accessToken]);
  });

  test("among hits or notifications does not hide the others", async () => {
    const event = { ...message("$found"), room_id: ROOM };
    const results = [{}, null, { result: event, context: { events_before: [null] } }];
    const server = new ScriptedServer()
      .always("/search", { search_categories: { room_events: { results } } })
      .always("/notifications", { notifications: [{}, null, { room_id: ROOM, event, actions: [] }] });
    const client = connect(server.login);
    const found = await client.searchRoomEvents({ term: "found" });
    const timeline = highlights(client);
    await client.paginateEventTimeline(timeline, { backwards: true });
    const lists = [...found.results.map(({ context }) => context.getTimeline()), timeline.getEvents()];
    expect(lists.map((list) => list.map((each) => each.getId()))).toEqual([["$found"], ["$found"]]);
  });

  function highlights(client) {
    client.setNotifTimelineSet(new EventTimelineSet(undefined, { timelineSupport: true }));
    return client.getNotifTimelineSet().getLiveTimeline();
  }
});

test("what the server said of one user is not kept for the next", async () => {
  const server = new ScriptedServer()
    .reply("/capabilities", { capabilities: { user: "alice" } }, { capabilities: { user: "bob" } })
    .reply("/login", { user_id: "@bob:example.org", device_id: "LAPTOP", access_token: "other" });
  const client = connect(server.login);
  await client.getCapabilities();
  await client.loginWithPassword("bob", "password");
  expect(await client.getCapabilities()).toEqual({ user: "bob" });
});

test("a refresh token from a file is sent without its BOM and line break", async () => {
  const server = new ScriptedServer()
    .reply("/whoami", status(401, { errcode: "M_UNKNOWN_TOKEN" }), {})
    .reply("/refresh", { access_token: "new" });
  await connect(server.login, { refreshToken: "\ufeffrefresh\r\n" }).whoami();
  expect(server.to("/refresh")[0].body).toEqual({ refresh_token: "refresh" });
});

test("with lazy members, a page asks for its senders even if the server has sent them before", async () => {
  const server = new ScriptedServer().reply("/messages", { chunk: [] });
  const client = connect(server.login);
  await client.startClient({ lazyLoadMembers: true });
  await client.createMessagesRequest(ROOM, "t1", 10, "b" as any);
  expect(JSON.parse(server.to("/messages")[0].url.searchParams.get("filter")!)).toEqual({
    lazy_load_members: true,
    include_redundant_members: true,
  });
});
