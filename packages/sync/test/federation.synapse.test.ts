import { join } from "node:path";
import { type Homeserver, startHomeserver } from "@covey/homeserver";
import { FederationClient } from "@covey/sync/federation";
import { SqliteStore } from "@covey/sync/sqlite";
import { registerUser, until } from "@covey/testing";
import { afterAll, beforeAll, expect, test } from "vitest";
import { arrival, bodies, connect, messages, numbered, sharedRoom, start, tempFolder } from "./support/clients.ts";

let server: Homeserver;
beforeAll(async () => void (server = await startHomeserver({ federate: true })));
afterAll(() => server?.stop());

test("a real server's version is fetched, once its self-signed certificate is exempt", async () => {
  const version = (options) =>
    new FederationClient(options).request(server.serverName, "/_matrix/federation/v1/version");
  await expect(version({})).rejects.toMatchObject({ kind: "certificate" });
  expect(await version({ skipCertificateCheck: [server.serverName.split(":")[0]] })).toMatchObject({
    server: { name: "Synapse" },
  });
});

test("a client rides out a restart of the server, and then sends what was queued", async () => {
  const alice = await start(
    connect(await registerUser(server.url), { store: new SqliteStore(join(tempFolder(), "db")) }),
  );
  const roomId = await sharedRoom([alice]);
  await server.halt();
  const sends = numbered(3).map((body) => alice.sendTextMessage(roomId, body));
  await until(
    () => alice.getSyncState() === "ERROR" && messages(alice, roomId).every(({ status }) => status === "queued"),
  );
  await server.resume();
  await until(() => (alice.retryImmediately(), alice.getSyncState() === "SYNCING"));
  await Promise.all(sends);
  await arrival(alice, roomId, "message 2");
  expect(bodies(alice, roomId)).toEqual(numbered(3));
});
