import { createClient, type MatrixClient, StoreLockedError } from "@covey/sync";
import type { SqliteStore } from "@covey/sync/sqlite";
import { CliError } from "./errors.js";
import type { Home, Login } from "./home.js";

/** A store serves one process. Commands that run at once each take their own, and act as separate devices. */
export const LANES = [1, 2, 3, 4];

export async function openStore(home: Home, lanes = LANES): Promise<{ store: SqliteStore; lane: number }> {
  const { SqliteStore } = await import("@covey/sync/sqlite");
  for (const lane of lanes) {
    const store = new SqliteStore(home.storePath(lane));
    try {
      await store.startup();
      return { store, lane };
    } catch (error) {
      if (!(error instanceof StoreLockedError)) throw error;
    }
  }
  throw new CliError(`Other covey commands are using ${home.folder}. End one of them, and try again`);
}

export async function checkIdle(home: Home): Promise<void> {
  for (const lane of LANES) await (await openStore(home, [lane])).store.destroy();
}

export function clientFor(
  { baseUrl, userId, deviceId, accessToken }: Omit<Login, "recoveryCode">,
  store: SqliteStore,
  lane: number,
): MatrixClient {
  return createClient({ baseUrl, userId, accessToken, deviceId: `${deviceId}/${lane}`, store, disableVoip: true });
}
