const ID_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

export interface Random {
  below(limit: number): number;
  pick<T>(list: T[]): T;
  chance(odds: number): boolean;
  id(length: number): string;
}

export function createRandom(seed: string | number): Random {
  let state = 1;
  for (const letter of String(seed)) state = Math.imul(state ^ letter.codePointAt(0)!, 0x01000193);
  const next = (): number => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
  const below = (limit: number): number => Math.floor(next() * limit);
  const pick = <T>(list: T[]): T => list[below(list.length)];
  const id = (length: number): string => {
    const codes: number[] = [];
    while (codes.length < length) codes.push(ID_LETTERS.charCodeAt(below(ID_LETTERS.length)));
    return String.fromCharCode(...codes);
  };
  return { below, pick, chance: (odds) => next() < odds, id };
}
