import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { alternate, makeRow, type Progress, type Row } from "../row.js";
import { browserBundle } from "./browser-bundle.js";
import { restartRow } from "./restart.js";
import type { Job, Sample } from "./sampler.js";
import type { WorkloadName } from "./workloads.js";

const OURS = "@covey/sync";
const PEER = "matrix-js-sdk";
/** Time and memory for each item may grow by half at ten times the size. */
const GROWTH_TARGET = 0.67;

interface Plan {
  workload: WorkloadName;
  name: string;
  targets: [cpu: number, heap: number];
  /** The peer takes over ten seconds for some, which leaves time for few samples. */
  peerSamples: number;
  /** What is counted, how many there are at the usual size, and the larger of the two sizes that growth is taken between. */
  growth: [item: string, count: number, scale: number];
}

const PLANS: Plan[] = [
  {
    workload: "initial-sync",
    name: "Initial sync of 1,000 rooms",
    targets: [15, 5],
    peerSamples: 1,
    growth: ["room", 1000, 3],
  },
  {
    workload: "large-room",
    name: "A room of 20,000 members",
    targets: [15, 6],
    peerSamples: 2,
    growth: ["member", 20_000, 10],
  },
  {
    workload: "live-events",
    name: "50,000 live events",
    targets: [10, 2.5],
    peerSamples: 1,
    growth: ["live event", 50_000, 3],
  },
  {
    workload: "back-pagination",
    name: "Back-paginating 20,000 events",
    targets: [10, 3],
    peerSamples: 2,
    growth: ["paged event", 20_000, 10],
  },
];

async function sample(job: Job): Promise<Sample> {
  const sampler = fileURLToPath(import.meta.resolve("@covey/bench/matrix-sampler"));
  const args = ["--expose-gc", "--max-old-space-size=4096", sampler, JSON.stringify(job)];
  return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
}

const cpuOf = (samples: Sample[]): number[] => samples.map(({ cpuMs }) => cpuMs);
const heapOf = (samples: Sample[]): number[] => samples.map(({ heapMB }) => heapMB);

async function compare(plan: Plan, progress: Progress): Promise<{ rows: Row[]; ours: Sample[] }> {
  const { workload, name, targets } = plan;
  const take = (library?: string): Promise<Sample> => {
    progress(`${name}, ${library ?? "JSON.parse"}`);
    return sample({ library, workload });
  };
  const [ours, peer] = await alternate(
    plan.peerSamples,
    () => take(OURS),
    () => take(PEER),
  );
  ours.push(await take(OURS));
  const checksums = new Set([...ours, ...peer].map(({ checksum }) => checksum));
  if (checksums.size > 1) {
    throw new Error(`${name}: the two libraries read back different things (${[...checksums].join("; ")})`);
  }

  const parsing = await take();
  const limit = (value: number): Row["limit"] => ({ name: "JSON.parse", value });
  const rows = [
    makeRow(
      { suite: "matrix", name: `${name}: CPU`, unit: "ms", target: targets[0], limit: limit(parsing.cpuMs) },
      cpuOf(ours),
      cpuOf(peer),
    ),
    makeRow(
      { suite: "matrix", name: `${name}: retained heap`, unit: "MB", target: targets[1], limit: limit(parsing.heapMB) },
      heapOf(ours),
      heapOf(peer),
    ),
  ];
  return { rows, ours };
}

async function growthRows(
  { workload, growth: [item, count, scale] }: Plan,
  usual: Sample[],
  progress: Progress,
): Promise<Row[]> {
  const [many, few] = [count * scale, (count * scale) / 10];
  progress(`growth to ${many.toLocaleString("en")} ${item}s`);
  const large = [await sample({ library: OURS, workload, scale })];
  const small = few === count ? usual : [await sample({ library: OURS, workload, scale: few / count })];
  const row = (what: string, unit: string, read: (samples: Sample[]) => number[], factor: number): Row =>
    makeRow(
      {
        suite: "matrix",
        name: `Growth to ${many.toLocaleString("en")} ${item}s: ${what} for each`,
        unit,
        target: GROWTH_TARGET,
        against: "Covey at a tenth of the size",
      },
      read(large).map((value) => (value * factor) / many),
      read(small).map((value) => (value * factor) / few),
    );
  return [row("CPU", "µs", cpuOf, 1000), row("heap", "B", heapOf, 1e6)];
}

async function footprintRows(progress: Progress): Promise<Row[]> {
  progress("import time and bundle size");
  const [ours, peer] = await alternate(
    5,
    () => sample({ library: OURS }),
    () => sample({ library: PEER }),
  );
  const gzipped = async (library: string): Promise<number[]> => [
    gzipSync(await browserBundle(`export { createClient } from "${library}";`), { level: 9 }).length / 1000,
  ];
  return [
    makeRow({ suite: "matrix", name: "Import time", unit: "ms", target: 10 }, cpuOf(ours), cpuOf(peer)),
    makeRow(
      { suite: "matrix", name: "Browser bundle of createClient, minified and gzipped", unit: "kB", target: 3 },
      await gzipped(OURS),
      await gzipped(PEER),
    ),
  ];
}

/** Each sample on Node is a process of its own, and what it read back is checked against the peer's. */
export async function runMatrixSuite(progress: Progress): Promise<Row[]> {
  const rows: Row[] = [];
  const growth: Row[] = [];
  for (const plan of PLANS) {
    const compared = await compare(plan, progress);
    rows.push(...compared.rows);
    growth.push(...(await growthRows(plan, compared.ours, progress)));
  }
  return [...rows, await restartRow(progress), ...(await footprintRows(progress)), ...growth];
}
