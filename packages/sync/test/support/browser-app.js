// The app that each bundler is given.
import { createClient } from "@covey/sync";
import { IndexedDBStore } from "@covey/sync/indexeddb";
import "@covey/sync/megolm";

window.createClient = createClient;
window.connect = async (account, { waitForLock, hasStore = true } = {}) => {
  const store = hasStore ? new IndexedDBStore() : undefined;
  await store?.startup({ waitForLock });
  const client = createClient({ ...account, store });
  await client.initRustCrypto();
  await client.startClient();
  window.client = client;
};
window.bodies = (roomId) =>
  (window.client?.getRoom(roomId)?.getLiveTimeline().getEvents() ?? [])
    .filter((event) => event.getType() === "m.room.message")
    .map((event) => event.getContent().body);
