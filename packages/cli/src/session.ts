import { SealedGroups } from "@covey/groups";
import {
  ClientEvent,
  createClient,
  EventStatus,
  Filter,
  type MatrixClient,
  type MatrixEvent,
  StoreLockedError,
  SyncState,
} from "@covey/sync";
import type { SqliteStore } from "@covey/sync/sqlite";
import { sleep } from "@covey/sync/support";
import { CliError, EXIT, explain } from "./errors.js";
import { Home, type Login } from "./home.js";
import { warn } from "./terminal/output.js";
import { withProgress } from "./terminal/progress.js";

export interface GlobalOptions {
  home?: string;
  homeserver?: string;
}

export interface Session {
  client: MatrixClient;
  groups: SealedGroups;
  isOnline: boolean;
}

export interface SessionOptions {
  /** The command can work from the store when the homeserver is away. */
  worksOffline?: boolean;
  /** The command runs until the user ends it. */
  staysOpen?: boolean;
}

/** A store serves one process. Commands that run at once each take their own, and act as separate devices. */
const LANES = [1, 2, 3, 4];
const OUTAGE_PATIENCE_MS = 30_000;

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

/** Starts the client, and resolves to `undefined` when it has caught up, or to what kept it from that. */
export async function catchUp(client: MatrixClient, { isPresent = false, lane = 1 } = {}): Promise<Error | undefined> {
  const outcome = new Promise<Error | undefined>((resolve) => {
    client.on(
      ClientEvent.Sync,
      (state, _, data) => (state === SyncState.Syncing || data?.error) && resolve(data?.error),
    );
  });
  // Synapse answers a sync that it has seen lately from a cache. A limit of its own keeps one lane from another's answer.
  const limit = 30 + lane;
  const filter = Filter.fromJson(client.getUserId(), "", { room: { timeline: { limit } } });
  await client.startClient({ filter, initialSyncLimit: limit, disablePresence: !isPresent });
  return outcome;
}

/** Rejects when the homeserver has been away for too long. Changes are patient, but a command has to end. */
function watchForOutage(client: MatrixClient, done: AbortSignal): Promise<never> {
  return new Promise((_, reject) => {
    let outage: AbortController | undefined;
    done.addEventListener("abort", () => outage?.abort());
    client.on(ClientEvent.Sync, async (state, _, data) => {
      if (state === SyncState.Syncing) outage?.abort();
      if (!data?.error || done.aborted || (outage && !outage.signal.aborted)) return;
      const failure = explain(data.error);
      if (failure.exitCode !== EXIT.unreachable) return reject(failure);
      const { signal } = (outage = new AbortController());
      await sleep(OUTAGE_PATIENCE_MS, signal);
      if (!signal.aborted)
        reject(
          new CliError(
            `${failure.message}\nWhat was not sent is kept, and goes out with the next command`,
            EXIT.unreachable,
          ),
        );
    });
  });
}

function relayWarnings(groups: SealedGroups): void {
  groups.on("failure", (error) => warn(explain(error).message));
  groups.on("identityChanged", ({ userId }) => {
    warn(`The identity of ${userId} has changed. Get their contact code by another route, and run: covey trust CODE`);
  });
}

const unsentIn = (client: MatrixClient): MatrixEvent[] =>
  client.getRooms().flatMap((room) =>
    room
      .getLiveTimeline()
      .getEvents()
      .filter(({ status }) => status && status !== EventStatus.SENT),
  );

async function sendLeftovers({ client, groups }: Session, signal: AbortSignal): Promise<void> {
  const isSending = (): boolean => unsentIn(client).some(({ status }) => status !== EventStatus.NOT_SENT);
  await groups.flush();
  // One that waits for an admin's new key stays queued, so this cannot wait for ever.
  for (let waited = 0; waited < 5000 && isSending() && !signal.aborted; waited += 50) await sleep(50, signal);
}

/** A terminal has nowhere to keep a refused message for a retry, so its text goes back to the user. */
function returnRefused(client: MatrixClient): void {
  for (const event of unsentIn(client).filter(({ status }) => status === EventStatus.NOT_SENT)) {
    const { body } = event.getContent();
    if (typeof body === "string") warn(`Not sent: ${body.length > 2000 ? `${body.slice(0, 2000)}…` : body}`);
    client.cancelPendingEvent(event);
  }
}

/** Opens the device, catches up, runs a command, and leaves the homeserver with all that it is owed. */
export async function withSession(
  globals: GlobalOptions,
  options: SessionOptions,
  command: (session: Session) => Promise<void> | void,
): Promise<void> {
  const home = new Home(globals.home);
  const login = await home.requireLogin();
  const { store, lane } = await openStore(home, options.staysOpen ? LANES.slice(1) : LANES);
  const client = clientFor({ ...login, baseUrl: globals.homeserver ?? login.baseUrl }, store, lane);
  const done = new AbortController();
  try {
    const groups = await SealedGroups.open(client, { recoveryCode: login.recoveryCode });
    relayWarnings(groups);
    const error = await withProgress("Syncing", () => catchUp(client, { isPresent: options.staysOpen, lane }));
    const failure = error && explain(error);
    if (failure && !(options.worksOffline && failure.exitCode === EXIT.unreachable)) throw failure;
    if (failure) warn(`${failure.message}\nShowing what this device has stored`);

    const session = { client, groups, isOnline: !failure };
    if (options.staysOpen || failure) return await command(session);
    const run = async (): Promise<void> => {
      await groups.flush();
      await command(session);
      await sendLeftovers(session, done.signal);
    };
    await Promise.race([run(), watchForOutage(client, done.signal)]);
  } finally {
    done.abort();
    returnRefused(client);
    client.stopClient();
    await store.destroy();
  }
}
