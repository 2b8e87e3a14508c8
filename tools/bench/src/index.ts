import { parseArgs } from "node:util";
import { formatTable, updateDocs } from "./report.js";
import type { Progress, Row } from "./row.js";

// Loaded on demand, so that one suite's peer is not in the other's heap.
const SUITES: Record<Row["suite"], (progress: Progress) => Promise<Row[]>> = {
  core: async (progress) => (await import("./core/index.js")).runCoreSuite(progress),
  matrix: async (progress) => (await import("./matrix/index.js")).runMatrixSuite(progress),
  together: async (progress) => (await import("./together/index.js")).runTogetherSuite(progress),
};
const USAGE = `Usage: npm run bench -- [--suite ${Object.keys(SUITES).join("|")}] [--json] [--update-docs]`;

function readOptions(): { suites: Row["suite"][]; json?: boolean; "update-docs"?: boolean } {
  try {
    const flag = { type: "boolean" } as const;
    const { values } = parseArgs({
      options: { suite: { type: "string", multiple: true }, json: flag, "update-docs": flag },
    });
    const suites = values.suite?.map((name) => name.trim().toLowerCase()) ?? Object.keys(SUITES);
    const unknown = suites.find((name) => !Object.hasOwn(SUITES, name));
    if (unknown !== undefined) throw new Error(`There is no suite called "${unknown}"`);
    if (values.suite && values["update-docs"]) throw new Error("--update-docs takes every suite from one run");
    return { ...values, suites: suites as Row["suite"][] };
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    process.exit(2);
  }
}

const options = readOptions();
const started = Date.now();
const [clearLine, endLine] = process.stderr.isTTY ? ["\r\x1b[K", ""] : ["", "\n"];
const rows: Row[] = [];
for (const suite of options.suites) {
  const progress: Progress = (label) => {
    const line = `${Math.round((Date.now() - started) / 1000)} s  ${suite}: ${label}`;
    process.stderr.write(clearLine + line.slice(0, (process.stderr.columns || Infinity) - 1) + endLine);
  };
  rows.push(...(await SUITES[suite](progress)));
}
process.stderr.write(clearLine);
if (options["update-docs"]) updateDocs(rows);
console.log(options.json ? JSON.stringify(rows, null, 2) : formatTable(rows));
