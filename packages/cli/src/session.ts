import { SealedGroups } from "@covey/groups";
import {
  ClientEvent,
  EventStatus,
  Filter,
  type MatrixClient,
  MatrixError,
  type MatrixEvent,
  SyncState,
} from "@covey/sync";
import { ignore, sleep } from "@covey/sync/support";
import { CliError, EXIT, explain } from "./errors.js";
import { Home } from "./home.js";
import { clientFor, LANES, openStore } from "./stores.js";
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

const OUTAGE_PATIENCE_MS = 30_000;
/** How long an ending command waits for work that is kept anyway. */
const PARTING_MS = 5000;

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

/** What the server refuses for one group must not make every command fail, `covey leave` among them. */
function flush(groups: SealedGroups): Promise<void> {
  return groups.flush().catch((error) => {
    if (!(error instanceof MatrixError) || error.httpStatus === 401) throw error;
    warn(`A change is still waiting to be published. ${explain(error).message}`);
  });
}

async function sendLeftovers({ client, groups }: Session, signal: AbortSignal): Promise<void> {
  const isSending = (): boolean => unsentIn(client).some(({ status }) => status !== EventStatus.NOT_SENT);
  await flush(groups);
  // One that waits for an admin's new key stays queued, so this cannot wait for ever.
  for (let waited = 0; waited < PARTING_MS && isSending() && !signal.aborted; waited += 50) await sleep(50, signal);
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
    if (options.staysOpen || failure) {
      await command(session);
      // The next command uses another store, and learns of the read position only from the server.
      if (client.getSyncState() === SyncState.Syncing)
        await Promise.race([groups.flush().catch(ignore), sleep(PARTING_MS, done.signal)]);
      return;
    }
    const run = async (): Promise<void> => {
      await flush(groups);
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
