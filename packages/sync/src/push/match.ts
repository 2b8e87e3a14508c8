function isWordCharacter(character: string | undefined): boolean {
  return character !== undefined && /\w/.test(character);
}

/**
 * Whether text matches a pattern, ignoring case. With `wildcards`, `*` is any run of characters and `?` is any one.
 * With `words`, a match may be any part of the text that starts and ends at a word boundary.
 *
 * It follows every way of matching at once. A regular expression would backtrack, and a pattern with a few stars
 * would then let one long message hang the client.
 */
export function matchesPattern(
  pattern: string,
  text: string,
  options: { wildcards: boolean; words: boolean },
): boolean {
  const { wildcards, words } = options;
  const wanted = [...pattern.toLowerCase()];
  const given = [...text.toLowerCase()];
  const isStar = (index: number): boolean => wildcards && wanted[index] === "*";
  const isBoundary = (at: number): boolean => !isWordCharacter(given[at - 1]) || !isWordCharacter(given[at]);

  let reached = new Set<number>();
  for (let at = 0; at <= given.length; at++) {
    if (words ? isBoundary(at) : at === 0) reached.add(0);
    for (const index of reached) if (isStar(index)) reached.add(index + 1);
    if (reached.has(wanted.length) && (words ? isBoundary(at) : at === given.length)) return true;
    if (reached.size === 0 && !words) return false;
    const next = new Set<number>();
    for (const index of reached) {
      if (isStar(index)) next.add(index);
      else if (wanted[index] === given[at] || (wildcards && wanted[index] === "?")) next.add(index + 1);
    }
    reached = next;
  }
  return false;
}

/** Splits a path such as `content.m\.mentions.room`, in which a backslash escapes a dot or another backslash. */
export function splitDottedKey(key: string): string[] {
  const parts = [""];
  for (const [piece] of key.matchAll(/\\[.\\]|[^]/g)) {
    if (piece === ".") parts.push("");
    else parts[parts.length - 1] += piece.at(-1);
  }
  return parts;
}
