// Opens a series of stores, each at the same moment as the process on the other side, and keeps those that it gets.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SqliteStore } from "@covey/sync/sqlite";

const { folder, side, rounds } = JSON.parse(process.argv[2]);

function meet(round) {
  writeFileSync(join(folder, `ready-${round}-${side}`), "");
  while (!existsSync(join(folder, `ready-${round}-${1 - side}`)));
}

const stores = Array.from({ length: rounds }, (_, round) => new SqliteStore(join(folder, `${round}.db`)));
const won = [];
for (const [round, store] of stores.entries()) {
  meet(round);
  won.push(
    await store.startup().then(
      () => 1,
      ({ kind, message }) => (kind === "locked" ? 0 : message),
    ),
  );
}
meet(rounds);
await Promise.all(stores.map((store) => store.destroy()));
console.log(JSON.stringify({ won }));
