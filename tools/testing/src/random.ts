/** Call it for a number in [0, 1). */
export interface Random {
  (): number;
  /** An integer in [0, bound). */
  int(bound: number): number;
  chance(probability: number): boolean;
  pick<T>(items: readonly T[]): T;
  bytes(length: number): Uint8Array;
  /** A shuffled copy. */
  shuffle<T>(items: readonly T[]): T[];
}

/** The same seed always gives the same numbers: a counter, passed through an integer hash. */
export function seededRandom(seed: number | string): Random {
  let state = 0;
  for (const character of String(seed)) state = Math.imul(state ^ character.charCodeAt(0), 0x01000193) + 0x7f4a7c15;
  const next = (): number => {
    state = (state + 0x9e3779b9) | 0;
    const once = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return ((twice ^ (twice >>> 16)) >>> 0) / 2 ** 32;
  };
  const int = (bound: number): number => Math.floor(next() * bound);
  return Object.assign(next, {
    int,
    chance: (probability: number) => next() < probability,
    pick: <T>(items: readonly T[]) => items[int(items.length)],
    bytes: (length: number) => new Uint8Array(length).map(() => int(256)),
    shuffle: <T>(items: readonly T[]) =>
      items
        .map((item) => ({ item, rank: next() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ item }) => item),
  });
}

/** How many inputs a fuzz test takes. `npm run fuzz` scales it up. */
export const fuzzRuns = (quick: number): number => Math.ceil(quick * Number(process.env.COVEY_FUZZ_SCALE ?? 1));

export const fuzzSeed = (): number => Number(process.env.COVEY_FUZZ_SEED ?? 1);
