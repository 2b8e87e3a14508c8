import type { Random } from "@covey/testing";
import { bdecode, bencode, concat, Raw } from "./bytes.js";

const TOKENS = [
  "e",
  "d",
  "l",
  "i",
  "de",
  "le",
  "0:",
  "1:-",
  "i0e",
  "i-0e",
  "i-1e",
  "00",
  "9",
  "\0",
  "\xff",
  "\x80",
  ":",
  "/",
  ".",
  "/r/",
  "?public_key=",
  "4294967296:",
];
const VALUES = [
  0,
  1,
  -1,
  3,
  255,
  2 ** 31,
  -(2 ** 31),
  9e12 + 1,
  2n ** 53n - 1n,
  2n ** 62n,
  2n ** 63n - 1n,
  -(2n ** 63n),
  2n ** 64n - 1n,
  "",
  "-",
  "x".repeat(32),
  "x".repeat(300),
  [],
  {},
  [[], []],
  [[1], ["a"]],
  [1, "a"],
  { a: {} },
  { a: "" },
  new Raw("i007e"),
];

export function mutateBytes(random: Random, input: Uint8Array): Uint8Array {
  let bytes: Uint8Array = input.slice();
  do {
    // Headers are at the front, and decide the most.
    const at = random.int(random.chance(0.3) ? Math.min(bytes.length, 24) : bytes.length);
    const [length, from] = [1 + Math.floor(random() ** 3 * 40), random.int(bytes.length)];
    const replace = (count: number, part: Uint8Array | string) =>
      (bytes = concat(bytes.subarray(0, at), part, bytes.subarray(at + count)));
    const kind = random.int(10);
    if (kind < 3) bytes[at] ^= 1 << random.int(8);
    else if (kind === 3) bytes[at] += random.pick([1, -1]);
    else if (kind === 4) bytes[at] = random.pick([0, 0x7f, 0x80, 0xff, random.int(256)]);
    else if (kind === 5) replace(length, "");
    else if (kind === 6) replace(random.int(3), random.pick(TOKENS));
    else if (kind === 7) replace(random.pick([0, length]), bytes.subarray(from, from + length));
    else if (kind === 8) replace(length, random.bytes(length));
    else if (random.chance(0.3)) bytes = bytes.subarray(0, at);
  } while (random.chance(0.4));
  return bytes;
}

function mutateValue(random: Random, value: any): any {
  const keys = typeof value === "object" && !(value instanceof Raw) ? Object.keys(value) : [];
  if (typeof value === "number" && random.chance(0.5))
    return Number.isSafeInteger(value) ? value + random.int(9) - 4 : 0;
  if (typeof value === "string" && random.chance(0.5))
    return random.pick([value.slice(1), `${value}x`, value.toUpperCase().replace(/[^\0-\xff]/g, "y")]);
  if (keys.length === 0 || random.chance(0.08)) return random.pick(VALUES);
  const [key, copy, kind] = [random.pick(keys), Array.isArray(value) ? [...value] : { ...value }, random.int(12)];
  if (kind > 1) copy[key] = mutateValue(random, copy[key]);
  else if (Array.isArray(copy)) copy.splice(Number(key), kind, ...(kind ? [] : [random.pick(copy)]));
  else if (kind) delete copy[key];
  else
    copy[random.pick([`${key}x`, random.pick([..."!#+@AEIKNPRakmnpqrstu"])])] = random.chance(0.5)
      ? copy[key]
      : random.pick(VALUES);
  return copy;
}

/** Half the time it stays well-formed, and so gets past the syntax to the rules behind it. */
export function mutateBencode(random: Random, input: Uint8Array): Uint8Array {
  if (random.chance(0.5)) return mutateBytes(random, input);
  const once = mutateValue(random, bdecode(input));
  return bencode(random.chance(0.3) ? mutateValue(random, once) : once);
}
