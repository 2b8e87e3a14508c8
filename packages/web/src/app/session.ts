import { SealedGroups } from "@covey/groups";
import {
  ClientEvent,
  createClient,
  type MatrixClient,
  RoomEvent,
  RoomMemberEvent,
  StoreLockedError,
  SyncState,
} from "@covey/sync";
import { IndexedDBStore } from "@covey/sync/indexeddb";
import { createContext, use, useSyncExternalStore } from "react";
import type { Credentials, Login } from "./account/logins.js";

/** An open account. The models change in place, so views are told only that something did, and read them again. */
export class Session {
  readonly userId: string;
  /** Who is typing, by room ID. */
  readonly typing = new Map<string, Set<string>>();
  #revision = 0;
  #isNoticeDue = false;
  readonly #listeners = new Set<() => void>();

  constructor(
    readonly client: MatrixClient,
    readonly groups: SealedGroups,
  ) {
    this.userId = client.getSafeUserId();
    const changes = [
      ClientEvent.Sync,
      ClientEvent.DeleteRoom,
      RoomEvent.Timeline,
      RoomEvent.LocalEchoUpdated,
      RoomEvent.Receipt,
    ] as const;
    for (const name of changes) client.on(name, this.touch);
    groups.on("group", this.touch);
    client.on(RoomMemberEvent.Typing, (_, { roomId, userId, typing }) => {
      const typists = this.typing.get(roomId) ?? new Set();
      if (typing && userId !== this.userId) typists.add(userId);
      else typists.delete(userId);
      this.typing.set(roomId, typists);
    });
    addEventListener("online", () => client.retryImmediately());
    for (const name of ["online", "offline", "visibilitychange"]) addEventListener(name, this.touch);
  }

  get isOffline(): boolean {
    return !navigator.onLine || [SyncState.Error, SyncState.Reconnecting].includes(this.client.getSyncState()!);
  }

  /** Has every view draw again, once for a whole burst of changes. */
  readonly touch = (): void => {
    if (this.#isNoticeDue) return;
    this.#isNoticeDue = true;
    setTimeout(() => {
      this.#isNoticeDue = false;
      this.#revision++;
      for (const listener of this.#listeners) listener();
    });
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly getRevision = (): number => this.#revision;
}

export const SessionContext = createContext<Session | undefined>(undefined);

/** The session. The component draws again whenever anything in it changes. */
export function useSession(): Session {
  const session = use(SessionContext)!;
  useSyncExternalStore(session.subscribe, session.getRevision);
  return session;
}

/** A client over this login's store. One tab can have that open, so a second one waits its turn. */
export async function openClient(
  { baseUrl, userId, deviceId, accessToken }: Credentials,
  onWaiting: () => void,
): Promise<MatrixClient> {
  const store = new IndexedDBStore({ dbName: `${userId} ${deviceId}` });
  await store.startup().catch((error) => {
    if (!(error instanceof StoreLockedError)) throw error;
    onWaiting();
    return store.startup({ waitForLock: true });
  });
  return createClient({ baseUrl, userId, deviceId, accessToken, store, disableVoip: true });
}

/** Resolves as soon as the stored rooms can be shown, whether or not the network is there. */
export async function openSession(login: Login, onWaiting: () => void): Promise<Session> {
  const client = await openClient(login, onWaiting);
  const session = new Session(client, await SealedGroups.open(client, { recoveryCode: login.recoveryCode }));
  await client.startClient({ initialSyncLimit: 30, lazyLoadMembers: true });
  return session;
}
