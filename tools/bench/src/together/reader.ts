// One new device reading one scene, in a process of its own. It prints its CPU time and a hash of what it read.
// Usage: node reader.js ours|peer SCENE_FILE
import { createHash } from "node:crypto";
import { readFileSync, writeSync } from "node:fs";
import type { MatrixClient } from "@covey/sync";
import { polyfillForPeer, silenceConsole } from "../matrix/peer.js";
import { cpuStopwatch } from "../row.js";
import { LOGIN, notFound, PAGE_SIZE, respond, ROOM, type Scene } from "./scene.js";

const [side, path] = process.argv.slice(2);
const scene: Scene = JSON.parse(readFileSync(path, "utf8"));

const ANSWERS: Record<string, object> = {
  versions: { versions: ["v1.11"] },
  pushrules: { global: {} },
  capabilities: { capabilities: {} },
  filter: { filter_id: "1" },
  upload: { one_time_key_counts: { signed_curve25519: 50 } },
  query: { device_keys: {} },
};

async function fetchFn(resource: unknown, { method }: RequestInit = {}): Promise<Response> {
  const { pathname, searchParams } = new URL(String(resource));
  const endpoint = pathname.split("/").findLast(Boolean)!;
  if (endpoint === "sync") return searchParams.has("since") ? new Promise(() => {}) : respond(scene.sync);
  if (endpoint === "messages") return respond(scene.pages[Number(searchParams.get("from"))]);
  return endpoint in ANSWERS || method === "PUT" ? respond(JSON.stringify(ANSWERS[endpoint] ?? {})) : notFound();
}

async function openOurs(): Promise<MatrixClient> {
  const [{ createClient }, { SealedGroups }] = await Promise.all([import("@covey/sync"), import("@covey/groups")]);
  const client = createClient({ ...LOGIN, fetchFn });
  await SealedGroups.open(client, { recoveryCode: scene.secret });
  return client;
}

async function openPeer(): Promise<MatrixClient> {
  polyfillForPeer();
  const client = (await import("matrix-js-sdk")).createClient({ ...LOGIN, fetchFn });
  await client.initRustCrypto({ useIndexedDB: false });
  await client.getCrypto()!.importRoomKeysAsJson(scene.secret);
  return client as unknown as MatrixClient;
}

silenceConsole();
const client = await (side === "ours" ? openOurs() : openPeer());
const elapsed = cpuStopwatch();
const prepared = new Promise((resolve) =>
  client.on("sync" as never, ((state: string) => state === "PREPARED" && resolve(state)) as never),
);
await client.startClient();
await prepared;
const timeline = client.getRoom(ROOM)!.getLiveTimeline();
for (let hasMore = true; hasMore;) {
  hasMore = await client.paginateEventTimeline(timeline, { backwards: true, limit: PAGE_SIZE });
  await Promise.all(
    timeline
      .getEvents()
      .slice(0, 2 * PAGE_SIZE)
      .map((event) => client.decryptEventIfNeeded(event)),
  );
}
const text = timeline
  .getEvents()
  .map((event) => `${event.getSender()} ${event.getContent().body}`)
  .join("\n");
const cpuMs = elapsed() / 1000;
writeSync(1, JSON.stringify({ cpuMs, checksum: createHash("sha256").update(text).digest("hex") }));
process.exit();
