import { hash, sign, verify } from "@covey/config/crypto";
import { concatBytes, decodeBase64, decodeUtf8, encodeBase64Url, encodeUtf8, parseObject } from "@covey/sync/support";

/** `undefined` unless the value is base64, of `length` bytes if that is given. */
export function readBytes(value: unknown, length?: number): Uint8Array | undefined {
  if (typeof value !== "string") return undefined;
  try {
    const bytes = decodeBase64(value);
    return length === undefined || bytes.length === length ? bytes : undefined;
  } catch {
    return undefined;
  }
}

export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, index) => byte === b[index]);

export const isTime = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

export const digest = (bytes: Uint8Array): string => encodeBase64Url(hash(bytes));

type Claim = [purpose: string, ...facts: (string | number)[]];

// Starts with "[", which no message plaintext, zstd frame or bencoded dict does: a signature serves one purpose only.
export const claimBytes = ([purpose, ...facts]: Claim): Uint8Array =>
  encodeUtf8(JSON.stringify([`org.covey.${purpose}.v1`, ...facts]));

export const signClaim = (secretKey: Uint8Array, claim: Claim): string =>
  encodeBase64Url(sign(secretKey, claimBytes(claim)));

export function verifyClaim(publicKey: Uint8Array, claim: Claim, signature: unknown): boolean {
  const bytes = readBytes(signature, 64);
  return bytes !== undefined && verify(publicKey, claimBytes(claim), bytes);
}

/** A secret for one purpose, from which the seed and the other secrets cannot be found. */
export const derive = (seed: Uint8Array, ...claim: Claim): Uint8Array => hash(claimBytes(claim), { key: seed });

/** A JSON header, and named lists of byte strings that would be a third larger as base64. */
export interface Frame<Header = Record<string, unknown>> {
  header: Header;
  parts: Record<string, Uint8Array[]>;
}

const LINE_FEED = 0x0a;

export function packFrame({ header, parts }: Frame<object>): Uint8Array {
  const sizes = Object.entries(parts).map(([name, list]) => [name, ...list.map((part) => part.length)]);
  return concatBytes([encodeUtf8(`${JSON.stringify({ ...header, parts: sizes })}\n`), ...Object.values(parts).flat()]);
}

export function unpackFrame(bytes: Uint8Array): Frame | undefined {
  let at = bytes.indexOf(LINE_FEED) + 1;
  const { parts: sizes, ...header } = parseObject(decodeUtf8(bytes.subarray(0, at))) ?? {};
  if (!Array.isArray(sizes)) return undefined;
  const parts: Frame["parts"] = Object.create(null);
  for (const entry of sizes) {
    if (!Array.isArray(entry) || typeof entry[0] !== "string" || !entry.slice(1).every(isTime)) return undefined;
    parts[entry[0]] = entry.slice(1).map((size: number) => bytes.subarray(at, (at += size)));
  }
  return at === bytes.length ? { header, parts } : undefined;
}
