// Saves sync responses for ever. Each holds one message, named as its token is, in every room.
import { SqliteStore } from "@covey/sync/sqlite";

const { path, rooms, padding = 0, isUnprivileged } = JSON.parse(process.argv[2]);
if (isUnprivileged && process.getuid() === 0) {
  // Root may write anywhere. The native module is loaded while it can still be read.
  await new SqliteStore(":memory:").startup();
  process.setuid(65534);
}
const store = new SqliteStore(path);
try {
  const first = (Number(await store.getSavedSyncToken()) || 0) + 1;
  for (let token = first; ; token++) {
    const events = [{ event_id: `$${token}`, type: "m.room.message", content: { body: "x".repeat(padding) } }];
    const join = Object.fromEntries(
      Array.from({ length: rooms }, (_, index) => [`!${index}:x`, { timeline: { events } }]),
    );
    await store.saveSync({ next_batch: String(token), rooms: { join } });
    if (token === first) console.log(JSON.stringify({ saving: true }));
  }
} catch ({ kind, message }) {
  console.log(JSON.stringify({ kind, message }));
}
