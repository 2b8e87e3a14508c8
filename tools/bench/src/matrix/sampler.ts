// Takes one sample in a process of its own, and prints it as JSON. The first argument is a `Job`.
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type * as Covey from "@covey/sync";
import { cpuStopwatch } from "../row.js";
import { silenceConsole } from "./peer.js";
import { readOpenRooms, readRoomList } from "./read-back.js";
import { type Workload, type WorkloadName, WORKLOADS } from "./workloads.js";

/** With no workload, the library's import is measured. With no library, `JSON.parse` of the workload's payloads is. */
export interface Job {
  library?: string;
  workload?: WorkloadName;
  scale?: number;
}

export interface Sample {
  /** Of all threads. */
  cpuMs: number;
  /** What is still held after a full collection, on the heap or off it. */
  heapMB: number;
  checksum?: string;
}

/** Keeps what is being weighed from the collector. */
const kept: unknown[] = ((globalThis as { kept?: unknown[] }).kept = []);

const digest = (values: unknown[]): string => createHash("sha256").update(values.join("\n")).digest("hex").slice(0, 12);

async function heldMB(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc!();
    await sleep(10);
  }
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

/** `work` may return what it read, which is hashed off the clock. */
async function measure(work: () => Promise<unknown[] | void>): Promise<Sample> {
  const heldBefore = await heldMB();
  const elapsed = cpuStopwatch();
  const sample = await work().then((shown) => ({
    cpuMs: elapsed() / 1000,
    checksum: shown ? digest(shown) : undefined,
  }));
  return { ...sample, heapMB: (await heldMB()) - heldBefore };
}

async function measureClient({ server, before, run }: Workload, sdk: typeof Covey): Promise<Sample> {
  await new Response("{}").json(); // Node loads its fetch classes on first use.
  const client = sdk.createClient({ baseUrl: "", ...server.clientOptions, timelineSupport: true });
  kept.push(client);
  client.on(sdk.RoomEvent.Timeline, (event) => event.getType()); // Nearly every app listens for this.
  await client.startClient({ threadSupport: true, initialSyncLimit: 20 });
  if (before) await server.deliver(before);
  await server.quiet();
  const settle = (): Promise<void> => server.quiet(() => sleep(5));
  let shown: unknown[] = [];
  const sample = await measure(async () => {
    await run(client);
    await settle();
    shown = readRoomList(client);
    readOpenRooms(client, shown);
    await settle();
    return shown.splice(0);
  });
  // Read again, now that what the first reading made the client fetch has arrived.
  return { ...sample, checksum: `${sample.checksum} ${digest(readOpenRooms(client).sort())}` };
}

function measureParsing({ payloads }: Workload): Promise<Sample> {
  const texts = payloads.map((bytes) => new TextDecoder().decode(bytes));
  kept.push(texts);
  return measure(async () => void kept.push(texts.map((text) => JSON.parse(text))));
}

async function take({ library, workload: name, scale = 1 }: Job): Promise<Sample> {
  if (!name) return measure(async () => void kept.push(await import(library!)));
  const workload = WORKLOADS[name](scale);
  kept.push(workload);
  return library ? measureClient(workload, await import(library)) : measureParsing(workload);
}

silenceConsole();
// The peer's timers would keep the process alive for minutes.
process.stdout.write(JSON.stringify(await take(JSON.parse(process.argv[2]))), () => process.exit(0));
