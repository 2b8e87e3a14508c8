import { EncryptionRegistry } from "../encryption/registry.js";
import { MessageSource } from "../history/messages.js";
import { Courier } from "../send/courier.js";
import { SendQueue } from "../send/send-queue.js";
import { Account } from "../sync/account.js";
import { ServerInfo } from "../sync/server-info.js";
import { SyncLoop } from "../sync/sync-loop.js";
import { ClientEvent } from "./events.js";
import type { MatrixClient } from "./matrix-client.js";
import type { ICreateClientOpts } from "./options.js";

/** What does the work behind a client's methods. */
export interface ClientParts {
  options: ICreateClientOpts;
  account: Account;
  encryptions: EncryptionRegistry;
  loop: SyncLoop;
  queue: SendQueue;
  courier: Courier;
  messages: MessageSource;
  server: ServerInfo;
}

/** Makes the parts and hands each what it needs. It starts nothing. */
export function assemble(client: MatrixClient, options: ICreateClientOpts): ClientParts {
  const { http, report } = client;
  const account = new Account(client, options.maxEventsPerRoom, report);
  const server = new ServerInfo(client);
  const encryptions = new EncryptionRegistry(http, {
    deliver: (response) => loop.deliver(response),
    dropRoom: (roomId) => void (account.rooms.delete(roomId) && client.emit(ClientEvent.DeleteRoom, roomId)),
  });
  const shared = {
    http,
    encryptions,
    report,
    store: () => client.store,
    getRoom: (id: string) => account.rooms.get(id),
  };
  const loop: SyncLoop = new SyncLoop({
    ...shared,
    account,
    probe: (signal) => server.fetchVersions(signal),
    announce: (...change) => client.emit(ClientEvent.Sync, ...change),
    onConnected: (signal) => {
      queue.retryNow();
      server.connected(signal, !options.disableVoip);
    },
  });
  const courier = new Courier({ ...shared, isCurrent: (roomId) => loop.isRoomCurrent(roomId) });
  const queue = new SendQueue({ ...shared, courier, getUserId: () => client.getUserId() });
  const messages = new MessageSource({ ...shared, hasLazyMembers: () => client.hasLazyLoadMembersEnabled() });
  return { options, account, encryptions, loop, queue, courier, messages, server };
}
