/** One comparison. Lower figures are better, so a ratio above 1 means that Covey is ahead. */
export interface Row {
  suite: "core" | "matrix" | "together";
  name: string;
  unit: string;
  /** Medians. */
  ours: number;
  peer: number;
  ratio: number;
  /** Half the interquartile range of each side's samples, as a fraction of its median. */
  spread: { ours: number; peer: number };
  /** The ratio that the project aims for. */
  target?: number;
  /** What the peer column is, when it is not the suite's peer: "Covey at a tenth of the size", "zstd level 1". */
  against?: string;
  /** A floor to judge both by, in the same unit: the native primitives, or `JSON.parse`. */
  limit?: { name: string; value: number };
}

export type Progress = (label: string) => void;

function quantile(samples: number[], fraction: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * fraction;
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}

export const median = (samples: number[]): number => quantile(samples, 0.5);

const spreadOf = (samples: number[]): number =>
  (quantile(samples, 0.75) - quantile(samples, 0.25)) / 2 / (median(samples) || 1);

const rounded = (value: number): number => Number(value.toPrecision(4));

export function makeRow(about: Omit<Row, "ours" | "peer" | "ratio" | "spread">, ours: number[], peer: number[]): Row {
  const { suite, name, unit, limit, ...rest } = about;
  return {
    suite,
    name,
    unit,
    ours: rounded(median(ours)),
    peer: rounded(median(peer)),
    ratio: rounded(median(peer) / median(ours)),
    spread: { ours: rounded(spreadOf(ours)), peer: rounded(spreadOf(peer)) },
    ...rest,
    ...(limit && { limit: { name: limit.name, value: rounded(limit.value) } }),
  };
}

/** Takes one sample of each side in turn, so that a change in the machine's load falls on all of them. */
export async function alternate<T>(rounds: number, ...sides: (() => T | Promise<T>)[]): Promise<T[][]> {
  const samples = sides.map((): T[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, side] of sides.entries()) samples[index].push(await side());
  }
  return samples;
}

/** Starts a clock of this process's CPU time, all threads included, in microseconds. */
export function cpuStopwatch(): () => number {
  const start = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(start);
    return user + system;
  };
}
