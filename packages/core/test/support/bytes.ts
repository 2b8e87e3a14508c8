export const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");
export const unhex = (text: string) => new Uint8Array(Buffer.from(text, "hex"));
export const utf8 = (text: string) => new TextEncoder().encode(text);
/** One character for each byte. */
export const latin1 = (bytes: Uint8Array) => Buffer.from(bytes).toString("latin1");
export const fromLatin1 = (text: string) => new Uint8Array(Buffer.from(text, "latin1"));
export const concat = (...parts: (Uint8Array | string)[]) =>
  new Uint8Array(Buffer.concat(parts.map((part) => (typeof part === "string" ? fromLatin1(part) : part))));
export const range = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, i) => make(i));

/** Bencode that is written as it stands. */
export class Raw {
  constructor(readonly text: string) {}
}

/** Strings stand for bytes, one character each. A Map keeps its order; an object's keys are sorted. */
export function bencode(value: any): Uint8Array {
  const write = (item: any): string => {
    if (item instanceof Raw) return item.text;
    if (typeof item === "number" || typeof item === "bigint") return `i${item}e`;
    if (item instanceof Uint8Array) return write(latin1(item));
    if (typeof item === "string") return `${item.length}:${item}`;
    if (Array.isArray(item)) return `l${item.map(write).join("")}e`;
    const entries = item instanceof Map ? [...item] : Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1));
    return `d${entries.map(([key, entry]) => (entry === undefined ? "" : write(key) + write(entry))).join("")}e`;
  };
  return fromLatin1(write(value));
}

export function bdecode(bytes: Uint8Array | string): any {
  const text = typeof bytes === "string" ? bytes : latin1(bytes);
  let position = 0;
  const upTo = (end: string) => text.slice(position, (position = text.indexOf(end, position) + 1) - 1);
  const read = (): any => {
    const kind = text[position];
    if (kind === undefined) throw new Error("The bencode is cut short");
    if (/\d/.test(kind)) {
      const length = Number(upTo(":"));
      return text.slice(position, (position += length));
    }
    position++;
    if (kind === "i") return Number(upTo("e"));
    const items = [];
    while (text[position] !== "e") items.push(kind === "l" ? read() : [read(), read()]);
    position++;
    return kind === "l" ? items : Object.fromEntries(items);
  };
  return read();
}
