import { join } from "node:path";
import { SqliteStore } from "@covey/sync/sqlite";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { bodies, connect, messages, shutDown, tempFolder } from "./support/clients.ts";
import { liveSync, ME, message, newRoom, ROOM, syncOf } from "./support/events.ts";
import { cutOff, html, reset, ScriptedServer, status } from "./support/scripted.ts";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));
afterEach(() => void vi.useRealTimers());

const pass = (ms = 1) => vi.advanceTimersByTimeAsync(ms);
const accept = ({ path }) => ({ event_id: `$${path.split("/").at(-1)}` });
const sent = (server: ScriptedServer) => server.to("/send/").map(({ body }) => body.body);
const statuses = (client) => messages(client, ROOM).map((event) => event.status);

async function synced(options = {}, startOptions = {}) {
  const server = new ScriptedServer().reply("/sync", syncOf("s1", newRoom("Climbing"))).always("/state/", status(404));
  const client = connect(server.login, options);
  await client.startClient({ pollTimeout: 1e9, ...startOptions });
  await pass();
  return { server, client };
}

test("a room's events go out one at a time, and do not hold up another room's", async () => {
  const { server, client } = await synced();
  const sends = ["one", "two"].map((body) => client.sendTextMessage(ROOM, body));
  sends.push(client.sendTextMessage("!other:example.org", "elsewhere"));
  await pass();
  expect([sent(server), statuses(client)]).toEqual([
    ["one", "elsewhere"],
    ["sending", "queued"],
  ]);
  server.always("/send/", accept);
  await Promise.all(sends);
  expect([sent(server).at(-1), statuses(client)]).toEqual(["two", ["sent", "sent"]]);
});

test.each(["the response", "the sync"])(
  "a remote echo with no transaction ID leaves one event when %s is first",
  async (first) => {
    const { server, client } = await synced();
    const sending = client.sendTextMessage(ROOM, "hi");
    const steps = [
      () => server.reply("/send/", { event_id: "$sent" }),
      () => server.reply("/sync", liveSync("s2", { ...message("$sent", { body: "hi" }), sender: ME })),
    ];
    for (const step of first === "the sync" ? steps.reverse() : steps) {
      step();
      await pass();
    }
    await sending;
    expect(messages(client, ROOM).map((event) => [event.getId(), event.status])).toEqual([["$sent", null]]);
  },
);

test("a 5xx is retried four times under one transaction ID, and resendEvent() uses that ID too", async () => {
  const { server, client } = await synced();
  server.always("/send/", html(502));
  const failure = client.sendTextMessage(ROOM, "one").catch((error) => error);
  await pass(60_000);
  expect(await failure).toMatchObject({ httpStatus: 502 });
  expect([sent(server).length, statuses(client)]).toEqual([5, ["not_sent"]]);
  server.always("/send/", accept);
  await client.resendEvent(messages(client, ROOM)[0]);
  expect(new Set(server.to("/send/").map(({ path }) => path)).size).toBe(1);
  expect(statuses(client)).toEqual(["sent"]);
});

test.each([
  ["seconds", () => status(429, { errcode: "M_LIMIT_EXCEEDED", retry_after_ms: 1 }, { "Retry-After": "20" })],
  ["a date", () => status(429, "slow down", { "Retry-After": new Date(Date.now() + 20_500).toUTCString() })],
  ["the body", () => status(429, { errcode: "M_LIMIT_EXCEEDED", retry_after_ms: 20_000 })],
])("a wait given in %s is honoured", async (_form, reply) => {
  const { server, client } = await synced();
  server.reply("/send/", reply(), accept);
  const sending = client.sendTextMessage(ROOM, "one");
  await pass(19_000);
  client.retryImmediately();
  await pass();
  expect(sent(server)).toHaveLength(1);
  await pass(2000);
  await sending;
  expect(sent(server)).toHaveLength(2);
});

test("a refusal fails one event, and an outage fails those behind it too, so that none overtakes", async () => {
  const { server, client } = await synced();
  server.reply("/send/", status(403, { errcode: "M_FORBIDDEN" }), accept, reset);
  const results = await Promise.allSettled(["a", "b", "c", "d"].map((body) => client.sendTextMessage(ROOM, body)));
  expect(results.map((result: any) => result.reason?.name)).toEqual([
    "M_FORBIDDEN",
    undefined,
    "ConnectionError",
    "ConnectionError",
  ]);
  expect([sent(server), statuses(client)]).toEqual([
    ["a", "b", "c"],
    ["not_sent", "sent", "not_sent", "not_sent"],
  ]);
});

test("a queued event can be cancelled, and one on the wire cannot", async () => {
  const { server, client } = await synced();
  const [first, second] = ["one", "two"].map((body) => client.sendTextMessage(ROOM, body));
  await pass();
  const [onWire, queued] = messages(client, ROOM);
  expect(() => client.cancelPendingEvent(onWire)).toThrow("status sending");
  client.cancelPendingEvent(queued);
  await expect(second).rejects.toThrow("cancelled");
  server.always("/send/", accept);
  await first;
  await pass();
  expect([sent(server), bodies(client, ROOM), queued.status]).toEqual([["one"], ["one"], "cancelled"]);
});

test("a reaction to an unsent event, and its redaction, go out with the real ID", async () => {
  const { server, client } = await synced();
  client.sendTextMessage(ROOM, "one", "t1");
  const event_id = messages(client, ROOM)[0].getId();
  client.sendEvent(ROOM, "m.reaction", { "m.relates_to": { rel_type: "m.annotation", event_id, key: "👍" } });
  server.always("/send/", accept).always("/redact/", accept);
  await client.redactEvent(ROOM, event_id);
  expect(server.to("/send/m.reaction")[0].body["m.relates_to"].event_id).toBe("$t1");
  expect(server.to("/redact/")[0].path).toContain("/redact/%24t1/");
});

test("with detached ordering, a failed event blocks new ones until it is dealt with", async () => {
  const { server, client } = await synced({}, { pendingEventOrdering: "detached" });
  server.reply("/send/", status(400)).always("/send/", accept);
  await expect(client.sendTextMessage(ROOM, "one")).rejects.toMatchObject({ httpStatus: 400 });
  await expect(client.sendTextMessage(ROOM, "two")).rejects.toThrow("blocked");
  const room = client.getRoom(ROOM)!;
  for (const event of [...room.getPendingEvents()]) await client.resendEvent(event, room);
  expect([sent(server), bodies(client, ROOM)]).toEqual([["one", "one", "two"], []]);
});

test("with a durable store the queue outlasts a day's outage", async () => {
  const { server, client } = await synced({ store: new SqliteStore(join(tempFolder(), "db")) });
  server.reply("/send/", cutOff, html(503)).always("/send/", reset);
  const sends = Promise.all(["one", "two"].map((body) => client.sendTextMessage(ROOM, body)));
  await pass(24 * 3_600_000);
  expect(statuses(client)).toEqual(["queued", "queued"]);
  expect(new Set(sent(server))).toEqual(new Set(["one"]));
  server.always("/send/", accept);
  client.retryImmediately();
  await sends;
  expect(statuses(client)).toEqual(["sent", "sent"]);
});

test("a restart brings back queued and failed events, and not cancelled ones", async () => {
  const path = join(tempFolder(), "db");
  const before = await synced({ store: new SqliteStore(path) });
  before.server.reply("/send/", status(403)).always("/send/", reset);
  for (const body of ["failed", "one", "cancelled", "two"])
    before.client.sendTextMessage(ROOM, body, body).catch(() => {});
  await pass();
  before.client.cancelPendingEvent(messages(before.client, ROOM)[2]);
  await pass();
  await shutDown(before.client);

  const server = new ScriptedServer().always("/state/", status(404)).always("/send/", accept);
  const client = connect(server.login, { store: new SqliteStore(path) });
  await client.startClient();
  await client.sendTextMessage(ROOM, "three", "three");
  expect(server.to("/send/").map(({ path }) => path.split("/").at(-1))).toEqual(["one", "two", "three"]);
  expect([bodies(client, ROOM), statuses(client)]).toEqual([
    ["failed", "one", "two", "three"],
    ["not_sent", "sent", "sent", "sent"],
  ]);
});

test("an event queued in a plain room is refused if the room became encrypted while the client was off", async () => {
  const path = join(tempFolder(), "db");
  const before = await synced({ store: new SqliteStore(path) });
  before.client.sendTextMessage(ROOM, "secret");
  await pass();
  await shutDown(before.client);

  const server = new ScriptedServer().always("/state/", { algorithm: "m.megolm.v1.aes-sha2" });
  const client = connect(server.login, { store: new SqliteStore(path) });
  await client.startClient();
  await pass();
  expect([sent(server), statuses(client)]).toEqual([[], ["not_sent"]]);
});

test("text that looks like an event ID is text, and content is copied at the call", async () => {
  const { server, client } = await synced();
  server.always("/send/", accept);
  const content = { msgtype: "m.text", body: "before" };
  const sending = client.sendMessage(ROOM, content);
  content.body = "after";
  await Promise.all([sending, client.sendTextMessage(ROOM, "$5")]);
  expect(sent(server)).toEqual(["before", "$5"]);
  await expect(client.sendMessage(ROOM, "text" as any)).rejects.toThrow("content must be an object");
});

test.each(["before", "after"])(
  "a sync that shows a new room half made, %s createRoom() resolves, lets no plain text out",
  async (when) => {
    const { server, client } = await synced();
    const room_id = "!new:example.org";
    const creating = client.createRoom({});
    server
      .always("/state/", { algorithm: "m.megolm.v1.aes-sha2" })
      .reply("/sync", syncOf("s2", newRoom("Half made"), room_id));
    if (when === "after") server.reply("/createRoom", { room_id });
    await pass();
    const refusal = expect(client.sendTextMessage(room_id, "secret")).rejects.toMatchObject({
      name: "EncryptionRequiredError",
    });
    await pass();
    server.reply("/createRoom", { room_id });
    await Promise.all([creating, refusal]);
    expect(sent(server)).toEqual([]);
  },
);

test.each(["started", "never started"])(
  "a send and a cancellation just before closing the store are kept, by a client that was %s",
  async (kind) => {
    const path = join(tempFolder(), "db");
    const store = new SqliteStore(path);
    const client =
      kind === "started" ? (await synced({ store })).client : connect(new ScriptedServer().login, { store });
    if (kind === "started") {
      for (const body of ["first", "cancelled"]) client.sendTextMessage(ROOM, body);
      await pass();
      client.cancelPendingEvent(messages(client, ROOM)[1]);
    } else client.sendTextMessage(ROOM, "first");
    client.sendTextMessage(ROOM, "last");
    await shutDown(client);
    await store.startup();
    expect((await store.loadOutbox()).map(({ content }) => content.body)).toEqual(["first", "last"]);
  },
);
