import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { normalize, removeHiddenChars } from "../src/index.js";

const table: Record<string, string> = createRequire(import.meta.url)("unhomoglyph/data.json");
const HIDDEN = /[\u0300-\u036f]|[\s\u061c\u2000-\u200f\u202a-\u202f\u2062\u2063\u2800]/g;

test("the packed table folds every character as its source does", () => {
  const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
  const wrong = [...Object.keys(table), ...ascii].filter((character) => {
    const visible = character.normalize("NFD").replace(HIDDEN, "");
    return removeHiddenChars(character) !== Array.from(visible, (part) => table[part] ?? part).join("");
  });
  expect(wrong).toEqual([]);
});

test("a search ignores case, accents, spaces and punctuation", () => {
  expect(normalize("Café  Club!")).toBe(normalize("cafeclub"));
});
