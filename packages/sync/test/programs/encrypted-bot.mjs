// A bot on plain Node that answers each message in an encrypted room, and reports what it has read.
import { createClient } from "@covey/sync";
import "@covey/sync/megolm";
import { SqliteStore } from "@covey/sync/sqlite";

const { account, path, roomId, staysOn } = JSON.parse(process.argv[2]);
const report = (facts) => console.log(JSON.stringify(facts));

function fetchFn(url, init) {
  if (url.pathname.endsWith("/sync")) report({ since: url.searchParams.get("since"), rooms: client.getRooms().length });
  return fetch(url, init);
}

const client = createClient({ ...account, store: new SqliteStore(path), fetchFn });
await client.initRustCrypto();
report({ keys: await client.getCrypto().getOwnDeviceKeys(), hasGlobalIndexedDb: "indexedDB" in globalThis });
client.on("sync.unexpectedError", (error) => console.error(error));
client.on("sync", (state) => state === "SYNCING" && report({ syncing: true }));
client.on("Event.decrypted", (event) => {
  const { body } = event.getContent();
  if (event.isDecryptionFailure() || event.getSender() === account.userId) return;
  report({ [body]: true });
  if (body === "stop" && !staysOn) client.stopClient();
  else client.sendTextMessage(roomId, `read ${body}`, `reply-${body}`).catch(() => {});
});
await client.startClient();
