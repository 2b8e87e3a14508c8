import { ASCII_LOOK_ALIKES, OTHER_LOOK_ALIKES, type PackedTable } from "./look-alike-table.js";

// Spaces, combining accents, direction marks, invisible operators and the blank Braille pattern.
const HIDDEN = /[\u0300-\u036f]|[\s\u061c\u2000-\u200f\u202a-\u202f\u2062\u2063\u2800]/g;
const NOT_PLAIN_ASCII = /[^!-~]/;
const PUNCTUATION = /[!-/:-@[-`{-~\u2000-\u206f\u2e00-\u2e7f]/g;

let asciiTwins: (string | undefined)[] | undefined;
let otherTwins: Map<number, string> | undefined;

function unpack({ steps, twins }: PackedTable): Map<number, string> {
  const looks = twins.split("\t");
  let code = 0;
  return new Map(steps.split(",").map((step, index) => [(code += step ? parseInt(step, 36) : 1), looks[index]]));
}

function unpackAscii(): (string | undefined)[] {
  const table = unpack(ASCII_LOOK_ALIKES);
  return Array.from({ length: 128 }, (_, code) => table.get(code));
}

/** Drops hidden characters and replaces look-alikes, so that names which read the same are equal. */
export function removeHiddenChars(text: string): string {
  if (typeof text !== "string") return "";
  const visible = NOT_PLAIN_ASCII.test(text) ? text.normalize("NFD").replace(HIDDEN, "") : text;
  const ascii = (asciiTwins ??= unpackAscii());
  let folded = "";
  let copiedTo = 0;
  for (let index = 0; index < visible.length;) {
    const code = visible.codePointAt(index)!;
    const next = index + (code > 0xffff ? 2 : 1);
    const twin = code < 128 ? ascii[code] : (otherTwins ??= unpack(OTHER_LOOK_ALIKES)).get(code);
    if (twin !== undefined) {
      folded += visible.slice(copiedTo, index) + twin;
      copiedTo = next;
    }
    index = next;
  }
  return copiedTo === 0 ? visible : folded + visible.slice(copiedTo);
}

/** A name as a search should see it: folded, in lower case and without punctuation. */
export function normalize(text: string): string {
  return removeHiddenChars(text.toLowerCase()).replace(PUNCTUATION, "").toLowerCase();
}
