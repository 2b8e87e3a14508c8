import { ASCII_LOOK_ALIKES, OTHER_LOOK_ALIKES, type PackedTable } from "./look-alike-table.js";

// Spaces, combining accents, direction marks, invisible operators and the blank Braille pattern.
const HIDDEN = /[\u0300-\u036f]|[\s\u061c\u2000-\u200f\u202a-\u202f\u2062\u2063\u2800]/g;
const NOT_PLAIN_ASCII = /[^!-~]/;
/** Finds all but the visible ASCII characters that look like no other. Most names have none. */
const MAY_FOLD = /[^!#$&-/2-HJ-_a-ln-{}~]/;
const EACH_THAT_MAY_FOLD = new RegExp(MAY_FOLD, "gu");
const PUNCTUATION = /[!-/:-@[-`{-~\u2000-\u206f\u2e00-\u2e7f]/g;

let asciiTwins: Map<number, string> | undefined;
let otherTwins: Map<number, string> | undefined;

function unpack({ steps, twins }: PackedTable): Map<number, string> {
  const looks = twins.split("\n");
  let code = 0;
  return new Map(steps.split(",").map((step, index) => [(code += step ? parseInt(step, 36) : 1), looks[index]]));
}

function twinOf(code: number): string | undefined {
  return code < 128
    ? (asciiTwins ??= unpack(ASCII_LOOK_ALIKES)).get(code)
    : (otherTwins ??= unpack(OTHER_LOOK_ALIKES)).get(code);
}

function foldCharacter(character: string): string {
  const twin = twinOf(character.codePointAt(0)!);
  if (twin !== "") return twin ?? character;
  const parts = character.normalize("NFKD");
  return parts === character ? "" : parts.replace(EACH_THAT_MAY_FOLD, foldCharacter);
}

/** Drops hidden characters and replaces look-alikes, so that names which read the same are equal. */
export function removeHiddenChars(text: string): string {
  if (typeof text !== "string") return "";
  if (!MAY_FOLD.test(text)) return text;
  const visible = NOT_PLAIN_ASCII.test(text) ? text.normalize("NFD").replace(HIDDEN, "") : text;
  return visible.replace(EACH_THAT_MAY_FOLD, foldCharacter);
}

/** A name as a search should see it: folded, in lower case and without punctuation. */
export function normalize(text: string): string {
  return removeHiddenChars(text.toLowerCase()).replace(PUNCTUATION, "").toLowerCase();
}
