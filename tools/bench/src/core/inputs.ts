import { createIdentity, type Identity } from "@covey/config";
import { hash } from "@covey/config/crypto";
import { seededRandom } from "@covey/testing";

export const range = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, i) => make(i));

export const seedOf = (label: string): Uint8Array => hash(Buffer.from(label));

export const identities = (label: string, count: number): Identity[] =>
  range(count, (i) => createIdentity(seedOf(`${label} ${i}`)));

const WORDS = `the a to and you I it is that we of for on in at this have be not so but are was with what just can will
  see think know going meet time today tomorrow tonight Saturday morning climbing train late sorry thanks sounds good
  great maybe bring rope lunch coffee photo message group anyone else still need ticket weather rain back home work
  call later about there here where when did get yes no really should could would next week place found left keys car`.split(
  /\s+/,
);

/** Common words are more likely, as they are in chat. */
export function chatText(length: number, seed: string): Uint8Array {
  const random = seededRandom(seed);
  let text = "";
  while (text.length < length) text += WORDS[Math.floor(random() ** 2 * WORDS.length)] + (random.int(9) ? " " : ". ");
  return Buffer.from(text.slice(0, length));
}
