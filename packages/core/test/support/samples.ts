import type { Random } from "@covey/testing";
import { bencode, concat, range, utf8 } from "./bytes.js";

const WORDS =
  "the a to and you we meet at ten on Saturday bring rope lunch sorry late train thanks maybe weather 🧗 café".split(
    " ",
  );

export function chatText(random: Random, length: number) {
  let text = "";
  while (text.length < length)
    text += WORDS[Math.floor(random() ** 2 * WORDS.length)] + (random.chance(0.1) ? ". " : " ");
  return utf8(text).slice(0, length);
}

export const roster = (random: Random, count: number) =>
  bencode({
    m: new Map(range(count, (i) => [concat("\x05", random.bytes(32)), { n: `Member ${i}`, I: random.int(4) }])),
  });

/** Data that takes a compressor down each of its paths. */
export function mixedData(random: Random, length: number): Uint8Array {
  const out = new Uint8Array(length);
  const [alphabet, longest] = [random.pick([2, 16, 256]), random.pick([20, 300, 40_000])];
  for (let at = 0; at < length;) {
    const run = Math.min(length - at, 1 + Math.floor(random() ** 3 * longest));
    const [kind, back] = [random.int(5), 1 + Math.floor(random() ** 4 * at)];
    if (kind === 0) out.fill(random.int(256), at, at + run);
    else if (kind === 1) out.set(chatText(random, run), at);
    else if (kind === 2 || !at) for (let i = 0; i < run; i++) out[at + i] = Math.floor(random() ** 2 * alphabet);
    else for (let i = 0; i < run; i++) out[at + i] = out[at + i - back];
    at += run;
  }
  return out;
}
