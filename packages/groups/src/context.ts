import type { Identity } from "@covey/config";
import type { EncryptionHost, MatrixClient } from "@covey/sync";
import { ignore, isTransient } from "@covey/sync/support";
import type { Account } from "./account/account.js";
import type { ContactBook } from "./account/contacts.js";
import type { LocalStore } from "./local-store.js";
import type { Server } from "./server.js";

/** What the groups of one account, on one device, share. */
export interface Context {
  readonly identity: Identity;
  readonly client: MatrixClient;
  readonly server: Server;
  readonly local: LocalStore;
  readonly account: Account;
  readonly contacts: ContactBook;
  /** Whether the homeserver has answered a sync in this run. */
  readonly sync: { hasCaughtUp: boolean };
  readonly host: Pick<EncryptionHost, "deliver" | "dropRoom">;
  /** This device's name for itself in one place. The server cannot link it to its names elsewhere. */
  slotFor(place: string): string;
  /** For a failure that no caller is waiting to hear of. */
  report(error: unknown): void;
}

/** For work that no caller waits for, and that comes round again. A stop or an outage is then no failure. */
export function inBackground({ server: { signal }, report }: Context, work: Promise<unknown>): Promise<void> {
  return work.then(ignore, (error) => void (signal.aborted || isTransient(error) || report(error)));
}
