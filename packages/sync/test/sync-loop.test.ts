import { MemoryStore, StoreError } from "@covey/sync";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { bodies, connect } from "./support/clients.ts";
import { liveSync, message, named, newRoom, ROOM, syncOf } from "./support/events.ts";
import { cutOff, html, reset, ScriptedServer, silence, stalled, status } from "./support/scripted.ts";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));
afterEach(() => void vi.useRealTimers());

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

async function passUntil(isDone: () => unknown) {
  for (let step = 0; step < 10_000 && !isDone(); step++) await pass(100);
  expect(isDone()).toBeTruthy();
}

function setUp(options = {}) {
  const server = new ScriptedServer();
  const client = connect(server.login, options);
  const states: string[] = [];
  client.on("sync", (state, previous) => {
    expect(previous).toBe(states.at(-1) ?? null);
    states.push(state);
  });
  return { server, client, states };
}

async function synced(options = {}) {
  const parts = setUp(options);
  parts.server.reply("/sync", syncOf("s1", newRoom("Climbing")));
  await parts.client.startClient();
  await passUntil(() => parts.states.length === 2);
  expect(parts.states).toEqual(["PREPARED", "SYNCING"]);
  return parts;
}

describe("a bad server", () => {
  test.each([
    ["three 503s with HTML bodies", [html(503), html(503), html(503)], ["RECONNECTING", "RECONNECTING", "ERROR"]],
    ["a reset connection", [reset], ["RECONNECTING"]],
    ["a request that is never answered", [silence], ["RECONNECTING"]],
    ["a body that ends half-way", [cutOff], ["RECONNECTING"]],
    ["a body that stalls half-way", [stalled], ["RECONNECTING"]],
    ["a web page with status 200", [html(200)], ["RECONNECTING"]],
    ["an answer with no token", [{}], ["RECONNECTING"]],
  ])("is outlived: %s", async (_name, faults, reported) => {
    const { server, client, states } = await synced();
    const times: number[] = [];
    const timed = (reply) => (request) => (
      times.push(Date.now()),
      typeof reply === "function" ? reply(request) : reply
    );
    server.reply("/sync", ...[...faults, liveSync("s2", message("$next"))].map(timed));
    await passUntil(() => server.to("/sync").at(-1)!.url.searchParams.get("since") === "s2");

    expect(states.slice(2)).toEqual([...reported, "SYNCING"]);
    expect(bodies(client, ROOM)).toEqual(["$next"]);
    const retries = server.to("/sync").slice(1, -1);
    expect(retries.map(({ url }) => url.searchParams.get("since"))).toEqual(Array(faults.length + 1).fill("s1"));
    for (const [index, time] of times.slice(1).entries()) expect(time - times[index]).toBeGreaterThanOrEqual(500);
  });

  test("has a stuck request aborted 80 seconds past the poll's timeout", async () => {
    const { server } = await synced();
    const { signal } = server.to("/sync")[1];
    await pass(109_000);
    expect(signal.aborted).toBe(false);
    await pass(1000);
    expect(signal.aborted).toBe(true);
  });

  test("that fails the first sync gives ERROR, and then PREPARED", async () => {
    const { server, client, states } = setUp();
    server.reply("/sync", html(502), { next_batch: "s1" });
    await client.startClient();
    await passUntil(() => states.includes("SYNCING"));
    expect(states).toEqual(["ERROR", "PREPARED", "SYNCING"]);
  });

  test("that is gone altogether gives ERROR until it is back, and then CATCHUP", async () => {
    const { server, client, states } = await synced();
    server.reply("/versions", reset, reset).reply("/sync", reset, { next_batch: "s2" });
    await passUntil(() => client.getSyncStateData()?.nextSyncToken === "s2");
    expect(states.slice(2)).toEqual(["RECONNECTING", "ERROR", "ERROR", "CATCHUP", "SYNCING"]);
  });

  test("is given the wait that it asks for, and retryImmediately() cuts short only our own", async () => {
    const { server, client } = await synced();
    server.reply("/sync", status(429, { errcode: "M_LIMIT_EXCEEDED" }, { "Retry-After": "60" }), reset);
    await pass(59_000);
    expect(client.retryImmediately()).toBe(false);
    expect(server.to("/sync")).toHaveLength(2);
    await pass(1001);
    expect(client.retryImmediately()).toBe(true);
    await pass();
    expect(server.to("/sync")).toHaveLength(4);
  });
});

describe("state_after", () => {
  describe.each(["state_after", "org.matrix.msc4222.state_after"])("as %s", (field) => {
    test.each([
      ["Bouldering", () => ({ [field]: { events: [named("Bouldering")] } })],
      ["Climbing", () => ({ [field]: { events: [] } })],
      ["Stale", () => ({})],
    ])("gives the name %s, live and after a restart", async (name, section) => {
      const store = new MemoryStore();
      const { server, client, states } = await synced({ store });
      const stale = named("Stale");
      server.reply("/sync", syncOf("s2", { timeline: { events: [stale] }, ...section() }));
      await passUntil(() => states.length === 3);
      client.stopClient();
      const restarted = connect(server.login, { store });
      await restarted.startClient();
      for (const each of [client, restarted]) {
        expect(each.getRoom(ROOM)!.name).toBe(name);
        expect(each.getRoom(ROOM)!.getLiveTimeline().getEvents().at(-1)!.getId()).toBe(stale.event_id);
      }
    });
  });

  test("announces an event once, whether it is in one section or both", async () => {
    const { server, client, states } = await synced();
    const [alone, both] = [{ ...named("A"), type: "m.room.topic" }, named("B")];
    const heard: string[] = [];
    client.on("event", (event) => heard.push(event.getId()));
    server.reply("/sync", syncOf("s2", { state_after: { events: [alone, both] }, timeline: { events: [both] } }));
    await passUntil(() => states.length === 3);
    expect(heard.sort()).toEqual([alone.event_id, both.event_id].sort());
  });
});

test.each(["sync", "event", "Room.timeline", "Room.name", "RoomState.events", "accountData", "toDeviceEvent"])(
  "a %s listener that throws stops neither the loop nor the other listeners",
  async (name) => {
    const { server, client } = await synced();
    const after = vi.fn();
    client.on(name, () => {
      throw new Error("thrown");
    });
    client.on(name, after);
    const others = {
      account_data: { events: [{ type: "a", content: {} }] },
      to_device: { events: [{ type: "b", content: {} }] },
    };
    server.reply(
      "/sync",
      { ...liveSync("s2", named("New"), message("$one")), ...others },
      liveSync("s3", message("$two")),
    );
    await passUntil(() => server.to("/sync").length === 4);
    expect(bodies(client, ROOM)).toEqual(["$one", "$two"]);
    expect(after).toHaveBeenCalled();
    client.removeAllListeners(name);
    expect(new Set(client.errors.splice(0).map(({ message }) => message))).toEqual(new Set(["thrown"]));
  },
);

test("a response that cannot be stored is not shown, and is asked for again", async () => {
  const store = new MemoryStore();
  const { server, client, states } = await synced({ store });
  vi.spyOn(store, "saveSync").mockRejectedValueOnce(new StoreError("full", "The disk is full"));
  server.reply("/sync", liveSync("s2", message("$one")));
  await passUntil(() => server.to("/sync").length === 3);
  expect([states.at(-1), bodies(client, ROOM)]).toEqual(["RECONNECTING", []]);
  expect(client.errors.splice(0)).toMatchObject([{ kind: "full" }]);
  expect(server.to("/sync")[2].url.searchParams.get("since")).toBe("s1");
  server.reply("/sync", liveSync("s2", message("$one")));
  await passUntil(() => bodies(client, ROOM).length === 1);
});

test("a stopped client starts again where it was, with no timer left in between", async () => {
  const { server, client, states } = await synced();
  client.stopClient();
  await pass();
  expect(vi.getTimerCount()).toBe(0);
  server.reply("/sync", liveSync("s2", message("$one")));
  await client.startClient();
  await passUntil(() => states.length === 5);
  expect(states.slice(2)).toEqual(["STOPPED", "PREPARED", "SYNCING"]);
  expect(bodies(client, ROOM)).toEqual(["$one"]);
});

test("TURN credentials are renewed before they expire, until the server forbids it", async () => {
  const { server, client } = setUp({ localTimeoutMs: 1e9 });
  const heard: unknown[] = [];
  client.on("turnServers", ([{ credential }]) => heard.push(credential));
  client.on("turnServers.error", (_error, fatal) => heard.push({ fatal }));
  const turn = (password) => ({ uris: ["turn:example.org"], username: "u", password, ttl: 3600 });
  server.reply("/sync", { next_batch: "s1" }).reply("/turnServer", turn("one"), status(500), turn("two"), status(403));
  await client.startClient();
  await pass(3_599_000);
  expect(heard.slice(0, 2)).toEqual(["one", { fatal: false }]);
  await pass(36_000_000);
  expect(heard).toEqual(["one", { fatal: false }, "two", { fatal: true }]);
  expect(server.to("/turnServer")).toHaveLength(4);
});

test(".well-known is fetched again at each period, without the token, and an outage keeps what was known", async () => {
  const { server, client } = setUp();
  const heard: unknown[] = [];
  client.on("WellKnown.client", (file) => heard.push(file));
  server.reply("/.well-known/matrix/client", { n: 1 }, reset, { n: 2 }, status(404));
  await client.startClient({ clientWellKnownPollPeriod: 10 });
  await passUntil(() => heard.length === 4);
  expect(heard).toEqual([{ n: 1 }, { n: 1 }, { n: 2 }, {}]);
  expect(server.to("/.well-known")[0].headers?.Authorization).toBeUndefined();
});

test("setSyncPresence() goes with the next poll, and disablePresence overrides it", async () => {
  const { server, client } = await synced();
  const presence = () => server.to("/sync").at(-1)!.url.searchParams.get("set_presence");
  await client.setSyncPresence("unavailable");
  server.reply("/sync", { next_batch: "s2" });
  await passUntil(() => presence() === "unavailable");
  client.stopClient();
  await client.startClient({ disablePresence: true });
  await passUntil(() => presence() === "offline");
});

test.each([true, false])("at a gap, old timelines are dropped if the app's callback says %s", async (canReset) => {
  const { server, client, states } = await synced({ timelineSupport: true });
  client.setCanResetTimelineCallback(() => canReset);
  server.reply(
    "/sync",
    liveSync("s2", message("$old")),
    syncOf("s3", { timeline: { events: [message("$new")], limited: true, prev_batch: "p" } }),
  );
  await passUntil(() => states.length === 4);
  const old = client.getRoom(ROOM)!.getTimelineForEvent("$old");
  expect(old && old.getPaginationToken("f")).toBe(canReset ? null : "s2");
});

test("an encryption can drop a room, which the next section makes anew", async () => {
  const { server, client } = await synced();
  const [shown, deleted] = [client.getRoom(ROOM), [] as string[]];
  client.on("deleteRoom", (roomId) => deleted.push(roomId));
  const host = client.addEncryption({ covers: () => false });
  for (const roomId of [ROOM, "!unknown:example.org"]) host.dropRoom(roomId);
  expect([client.getRoom(ROOM), deleted]).toEqual([null, [ROOM]]);
  server.reply("/sync", liveSync("s2", message("$later")));
  await passUntil(() => client.getRoom(ROOM));
  expect([client.getRoom(ROOM) === shown, bodies(client, ROOM)]).toEqual([false, ["$later"]]);
});

test("a locked account keeps its login, and syncs again once it is unlocked", async () => {
  const { server, client } = await synced();
  const loggedOut = vi.fn();
  client.on("Session.logged_out", loggedOut);
  const locked = status(401, { errcode: "M_USER_LOCKED", soft_logout: true });
  server.reply("/sync", locked, locked, locked, liveSync("s2", message("$unlocked")));
  await passUntil(() => client.getSyncState() === "ERROR");
  expect(client.getSyncStateData()!.error).toMatchObject({ errcode: "M_USER_LOCKED" });
  await passUntil(() => bodies(client, ROOM).includes("$unlocked"));
  expect(loggedOut).not.toHaveBeenCalled();
});
