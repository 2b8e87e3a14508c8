import { init as initZstd } from "@bokuweb/zstd-wasm";
import { init } from "@covey/config";
import type { Progress, Row } from "../row.js";
import { compressionRows } from "./compression.js";
import { footprintRows } from "./footprint.js";
import { growthRows } from "./growth.js";
import { loadLibsession } from "./libsession.js";
import { messageRows } from "./messages.js";
import { rosterRows } from "./rosters.js";

/** The core through `@covey/config`, beside libsession's own WASM build. Times are CPU time, from bytes to bytes. */
export async function runCoreSuite(progress: Progress): Promise<Row[]> {
  const [peer] = await Promise.all([loadLibsession(), init(), initZstd()]);
  const rows: Row[] = [];
  for (const part of [messageRows(peer), rosterRows(peer), footprintRows(), compressionRows(), growthRows()]) {
    for await (const row of part) {
      rows.push(row);
      progress(row.name);
    }
  }
  return rows;
}
