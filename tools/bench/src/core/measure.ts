import { alternate, cpuStopwatch, makeRow, median, type Row } from "../row.js";

/** Takes one sample, in microseconds for each operation. */
export type Trial = () => number;

/** Times `run`, and then has its result checked. */
export function timed<T>(operations: number, run: () => T, check: (result: T) => void): number {
  const stop = cpuStopwatch();
  const result = run();
  const micros = stop() / operations;
  check(result);
  return micros;
}

/** The first rounds are dropped, while the engine is still compiling both sides. */
export const WARM_UP_ROUNDS = 3;

export interface Comparison {
  name: string;
  target?: number;
  against?: string;
  rounds: number;
  native?: Trial;
}

export async function compare({ rounds, native, ...about }: Comparison, ours: Trial, peer: Trial): Promise<Row> {
  const all = await alternate(rounds + WARM_UP_ROUNDS, ours, peer, ...(native ? [native] : []));
  const [ourSamples, peerSamples, nativeSamples] = all.map((samples) => samples.slice(WARM_UP_ROUNDS));
  const limit = native && { name: "native primitives", value: median(nativeSamples) };
  return makeRow({ suite: "core", unit: "µs", ...about, limit }, ourSamples, peerSamples);
}
