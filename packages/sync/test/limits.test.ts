import { discoverHomeserver, MemoryStore } from "@covey/sync";
import { decryptKeyExport } from "@covey/sync/megolm";
import { until } from "@covey/testing";
import { expect, test } from "vitest";
import { bodies, connect, messages } from "./support/clients.ts";
import { message, newRoom, ROOM, syncOf } from "./support/events.ts";
import { ScriptedServer, status } from "./support/scripted.ts";

/** A body with no end, which counts what is taken from it. */
function endless() {
  const body = {
    bytesRead: 0,
    reply: () =>
      new Response(
        new ReadableStream({ pull: (stream) => ((body.bytesRead += 1000), stream.enqueue(new Uint8Array(1000))) }),
      ),
  };
  return body;
}

test("a download is not read far past its limit", async () => {
  const body = endless();
  const client = connect(new ScriptedServer().always("/download/", body.reply).login);
  await expect(client.downloadMedia("mxc://example.org/id", { maxBytes: 10_000 })).rejects.toThrow(
    "limit of 10000 bytes",
  );
  expect(body.bytesRead).toBeLessThan(15_000);
});

test("a .well-known file past its limit is treated as absent", async () => {
  const body = endless();
  expect(await discoverHomeserver("example.org", new ScriptedServer().always("/.well-known/", body.reply).login)).toBe(
    "https://example.org",
  );
  expect(body.bytesRead).toBeLessThan(70_000);
});

test("an error page with no end still gives its status", async () => {
  const body = endless();
  const client = connect(
    new ScriptedServer().always("/whoami", () => new Response(body.reply().body, { status: 502 })).login,
  );
  await expect(client.whoami()).rejects.toMatchObject({ httpStatus: 502 });
  expect(body.bytesRead).toBeLessThan(1_100_000);
});

test("an event nested too deeply to write is stored cut short, with its neighbours whole", async () => {
  const response = JSON.stringify(
    syncOf("s1", newRoom("Climbing", [message("$deep", { nest: "NEST" }), message("$next")])),
  );
  const server = new ScriptedServer().reply(
    "/sync",
    status(200, response.replace('"NEST"', "[".repeat(30_000) + "]".repeat(30_000))),
  );
  const store = new MemoryStore();
  const first = connect(server.login, { store });
  await first.startClient();
  await until(() => first.isInitialSyncComplete());
  first.stopClient();
  const second = connect(server.login, { store });
  await second.startClient();
  expect(bodies(second, ROOM)).toEqual(["$deep", "$next"]);
  expect(JSON.stringify(messages(second, ROOM)[0].getContent().nest).length).toBeLessThan(250);
});

test("only the newest 1,000 failed events are kept", async () => {
  const store = new MemoryStore();
  const client = connect(new ScriptedServer().always("/state/", status(404)).always("/send/", status(403)).login, {
    store,
  });
  await Promise.allSettled(Array.from({ length: 1002 }, (_, index) => client.sendTextMessage(ROOM, String(index))));
  const kept = await until(async () =>
    store.loadOutbox().then((entries) => entries.every(({ failed }) => failed) && entries),
  );
  expect([kept.length, kept[0].content.body]).toEqual([1000, "2"]);
});

test("a key file that asks for billions of rounds is refused before any is done", async () => {
  const file = `-----BEGIN MEGOLM SESSION DATA-----\n${Buffer.alloc(90, 0xff).toString("base64")}\n-----END MEGOLM SESSION DATA-----`;
  await expect(decryptKeyExport(file, "passphrase")).rejects.toThrow("the limit is 10000000");
});
