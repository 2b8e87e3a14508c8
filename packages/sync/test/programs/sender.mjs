// Sends numbered messages through a durable queue, from `first` on, and reports each that the server has taken.
import { createClient } from "@covey/sync";
import { SqliteStore } from "@covey/sync/sqlite";

const { account, path, roomId, first, count } = JSON.parse(process.argv[2]);
const store = new SqliteStore(path);
const client = createClient({ ...account, store, localTimeoutMs: 1000 });
client.on("sync.unexpectedError", (error) => console.error(error));
await client.startClient({ pollTimeout: 1000 });
console.log(JSON.stringify({ opened: true }));

const sends = [];
for (let index = first; index < count; index++) {
  const sent = client.sendTextMessage(roomId, `message ${index}`, `txn-${index}`);
  sends.push(sent.then(() => console.log(JSON.stringify({ sent: index }))));
  if (sends.length >= 10) await sends.shift();
}
await Promise.all(sends);
client.stopClient();
await store.destroy();
