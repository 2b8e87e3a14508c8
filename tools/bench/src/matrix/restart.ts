import { launchChromium, serveFiles } from "@covey/testing";
import { makeRow, type Progress, type Row } from "../row.js";
import { browserBundle } from "./browser-bundle.js";
import type { Restart } from "./restart-page.js";
import { manyRooms } from "./workloads.js";

const ROOMS = 1000;
const FIELDS_PER_ROOM = 4;
const LIBRARIES = {
  ours: 'import { createClient } from "@covey/sync"; import { IndexedDBStore } from "@covey/sync/indexeddb";',
  peer: 'import { createClient, IndexedDBStore } from "matrix-js-sdk";',
};
const ORDER = ["ours", "peer", "ours", "ours", "peer", "ours", "ours"] as const;

const pageScript = (imports: string): Promise<Uint8Array> =>
  browserBundle(`${imports}
    import * as steps from "@covey/bench/matrix-restart-page";
    for (const level of ["trace", "debug", "log", "info", "warn"]) console[level] = () => {};
    globalThis.run = (step) => steps[step]({ createClient, IndexedDBStore });`);

/** The time from opening the store to a room list, in a new page that has already loaded its script. */
export async function restartRow(progress: Progress): Promise<Row> {
  const files: Record<string, string | Uint8Array> = { "/sync.json": manyRooms(ROOMS).sync({ limit: 20 }).body };
  for (const [side, imports] of Object.entries(LIBRARIES)) {
    files[`/${side}.js`] = await pageScript(imports);
    files[`/${side}.html`] = `<script type="module" src="/${side}.js"></script>`;
  }
  const server = await serveFiles(files);
  const browser = await launchChromium();
  try {
    const profiles = { ours: await browser.newContext(), peer: await browser.newContext() };
    const run = async (side: keyof typeof LIBRARIES, step: "fill" | "restart"): Promise<Restart> => {
      progress(`IndexedDB, ${step}, ${side}`);
      const page = await profiles[side].newPage();
      await page.goto(`${server.url}/${side}.html`);
      const result = await page.evaluate<Restart>(`run("${step}")`);
      await page.close();
      return result;
    };
    await run("ours", "fill");
    await run("peer", "fill");
    const times = { ours: [] as number[], peer: [] as number[] };
    const lists = new Set<string>();
    for (const side of ORDER) {
      const { ms, shown } = await run(side, "restart");
      if (shown.split("\n").length !== ROOMS * FIELDS_PER_ROOM) {
        throw new Error(`Rooms are missing after a restart (${side})`);
      }
      if (lists.add(shown).size > 1) {
        throw new Error(`The room list after a restart differs from the earlier ones (${side})`);
      }
      times[side].push(ms);
    }
    return makeRow(
      { suite: "matrix", name: "Restart to 1,000 rooms from IndexedDB, in Chromium", unit: "ms", target: 20 },
      times.ours,
      times.peer,
    );
  } finally {
    await browser.close();
    await server.close();
  }
}
