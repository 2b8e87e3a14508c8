import stringWidth from "string-width";

/** Control characters, which drive a terminal, and the marks that reorder or break the text around them. */
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** Other people's text, on one line, with nothing in it that a terminal would obey. */
export const inert = (text: string): string => text.replace(/[\t\n]|\r\n/g, " ").replace(UNSAFE, "\ufffd");

/** The same, keeping line breaks. Later lines are indented, so that none can pass for another message. */
export const inertLines = (text: string, indent = "    "): string => text.split(/\r?\n/).map(inert).join(`\n${indent}`);

/** JSON that is safe to print: what `JSON.stringify` leaves as it is, this escapes. */
export function inertJson(value: unknown, indent?: number): string {
  const escape = (found: string): string =>
    found === "\n" ? found : `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, null, indent).replace(UNSAFE, escape);
}

export const pad = (text: string, width: number): string => text + " ".repeat(Math.max(0, width - stringWidth(text)));

export function table(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => stringWidth(row[column]))));
  return rows
    .map((row) =>
      row
        .map((cell, column) => pad(cell, widths[column]))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
