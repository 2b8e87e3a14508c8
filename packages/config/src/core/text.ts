import { checkString } from "./check.js";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export const encodeText = (text: string): Uint8Array => encoder.encode(text);
export const decodeText = (bytes: Uint8Array): string => decoder.decode(bytes);

/** Returns how many bytes it wrote, or -1 if the text does not fit. */
export function encodeTextInto(text: string, target: Uint8Array): number {
  const { read, written } = encoder.encodeInto(text, target);
  return read < text.length ? -1 : written;
}

/** As many whole characters as fit in `limit` bytes of UTF-8. */
export function truncated(text: string, limit: number, name: string): string {
  return checkString(text, name).slice(0, encoder.encodeInto(text, new Uint8Array(limit)).read);
}

export const toHex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
