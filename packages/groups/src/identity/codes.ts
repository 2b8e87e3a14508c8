import { hash } from "@covey/config/crypto";
import { concatBytes, decodeText } from "@covey/sync/support";
import { base32crockford } from "@scure/base";
import { SealedError } from "../errors.js";
import { sameBytes } from "../wire/encoding.js";
import { readStatement, type Statement } from "./statement.js";

/** A code as typed, or the bytes of a file that holds it. */
export type Code = string | Uint8Array;

// The first byte, so that recovery codes start with R and contact codes with C.
const TAGS = { "recovery code": 0xc0, "contact code": 0x60 } as const;
type Kind = keyof typeof TAGS;
const CHECKSUM_BYTES = 4;
const MAX_INPUT_LENGTH = 8192;

const checksum = (tagged: Uint8Array): Uint8Array => hash(tagged).subarray(0, CHECKSUM_BYTES);

function encode(kind: Kind, payload: Uint8Array): string {
  const tagged = concatBytes([Uint8Array.of(TAGS[kind]), payload]);
  return base32crockford.encode(concatBytes([tagged, checksum(tagged)])).replace(/.{4}(?=.)/g, "$&-");
}

function decode(kind: Kind, code: Code): Uint8Array {
  const refuse = (why: string): SealedError => new SealedError("bad-code", `That is not a valid ${kind}: ${why}`);
  if (code.length > MAX_INPUT_LENGTH) throw refuse("it is far too long");
  const text = (typeof code === "string" ? code : decodeText(code))
    .normalize("NFKC")
    .replace(/[\s\p{Pd}\p{Cf}\p{Quotation_Mark}\u2212]/gu, "");
  if (!text) throw refuse("it is empty");
  const stray = text.search(/[^0-9a-tv-z]/i);
  if (stray >= 0) throw refuse(`character ${stray + 1} is not one that codes use`);

  let bytes: Uint8Array;
  try {
    bytes = base32crockford.decode(text); // Takes either case, O for 0, and I or L for 1.
  } catch {
    throw refuse("a character is missing, extra or mistyped");
  }
  const tagged = bytes.subarray(0, -CHECKSUM_BYTES);
  if (!sameBytes(checksum(tagged), bytes.subarray(-CHECKSUM_BYTES))) {
    throw refuse("its checksum is wrong, so a character is mistyped");
  }
  const actual = Object.entries(TAGS).find(([, tag]) => tag === tagged[0])?.[0];
  if (actual !== kind) throw refuse(`it is a ${actual ?? "code from a newer version of Covey"}`);
  return tagged.slice(1);
}

export const encodeRecoveryCode = (seed: Uint8Array): string => encode("recovery code", seed);

export function decodeRecoveryCode(code: Code): Uint8Array {
  const seed = decode("recovery code", code);
  if (seed.length !== 32) throw new SealedError("bad-code", "That is not a valid recovery code: its length is wrong");
  return seed;
}

export const encodeContactCode = (statement: Uint8Array): string => encode("contact code", statement);

export function decodeContactCode(code: Code): Statement {
  const statement = readStatement(decode("contact code", code));
  if (!statement) throw new SealedError("bad-code", "That is not a valid contact code: its signature is wrong");
  return statement;
}
