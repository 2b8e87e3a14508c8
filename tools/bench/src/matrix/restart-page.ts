// Runs in Chromium, bundled with one library or the other.
import type { createClient, MatrixClient, Store } from "@covey/sync";
import { readRoomList } from "./read-back.js";
import { ME } from "./workload/model.js";
import { PUSH_RULES } from "./workload/push-rules.js";

export interface Library {
  createClient: typeof createClient;
  IndexedDBStore: new (options: { indexedDB: IDBFactory; dbName: string }) => Store;
}

export interface Restart {
  ms: number;
  shown: string;
}

/** Answers at once, but for any sync after the first, which never ends: so a restart has only the store to go on. */
async function fetchFn(resource: RequestInfo | URL): Promise<Response> {
  const { pathname, searchParams } = new URL(String(resource));
  if (pathname.endsWith("/sync")) return searchParams.has("since") ? new Promise(() => {}) : fetch("/sync.json");
  if (pathname.includes("/pushrules")) return Response.json(PUSH_RULES);
  return Response.json({ versions: ["v1.11"], capabilities: {}, filter_id: "1" });
}

async function start({ createClient, IndexedDBStore }: Library): Promise<MatrixClient> {
  const store = new IndexedDBStore({ indexedDB, dbName: "bench" });
  const client = createClient({
    baseUrl: location.origin,
    userId: ME,
    deviceId: "DEVICE",
    accessToken: "token",
    fetchFn,
    store,
  });
  await store.startup();
  const prepared = new Promise<void>((resolve) =>
    client.on("sync" as never, ((state: string) => state === "PREPARED" && resolve()) as never),
  );
  await client.startClient({ initialSyncLimit: 20 });
  await prepared;
  return client;
}

export async function fill(library: Library): Promise<void> {
  const client = await start(library);
  // The peer hands a response to its store only after announcing it.
  await new Promise((resolve) => setTimeout(resolve, 100));
  await client.store.save(true);
}

export async function restart(library: Library): Promise<Restart> {
  const started = performance.now();
  const shown = readRoomList(await start(library));
  return { ms: performance.now() - started, shown: shown.join("\n") };
}
