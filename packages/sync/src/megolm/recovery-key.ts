import { base58 } from "@scure/base";
import type { GeneratedSecretStorageKey } from "../encryption/crypto-types.js";
import { encodeUtf8, randomBytes, randomString } from "../util/bytes.js";

const PREFIX = [0x8b, 0x01];
const ENCODED_LENGTH = 48;
const ITERATIONS = 500_000;
/** The count comes from the server, which must not be able to hang the client. */
export const MAX_ITERATIONS = 10_000_000;

const parity = (bytes: Iterable<number>): number => [...bytes].reduce((sum, byte) => sum ^ byte, 0);

/** Writes a 32-byte key in groups of four characters, for a user to keep. */
export function encodeRecoveryKey(key: ArrayLike<number>): string {
  if (key.length !== 32) throw new RangeError(`key must be 32 bytes, not ${key.length}`);
  const bytes = [...PREFIX, ...Array.from(key)];
  const text = base58.encode(Uint8Array.of(...bytes, parity(bytes)));
  return text.match(/.{1,4}/g)!.join(" ");
}

/** Reads a recovery key, however it is spaced. Throws if it was mistyped. */
export function decodeRecoveryKey(recoveryKey: string): Uint8Array<ArrayBuffer> {
  const text = recoveryKey.replace(/[\s-]/g, "");
  if (text.length !== ENCODED_LENGTH)
    throw new RangeError(`A recovery key has ${ENCODED_LENGTH} characters, not ${text.length}`);
  const stray = text.search(/[^1-9A-HJ-NP-Za-km-z]/);
  if (stray >= 0) throw new RangeError(`Character ${stray + 1} of the recovery key cannot be in one`);
  const bytes = base58.decode(text);
  if (bytes.length !== 35 || parity(bytes) !== 0 || PREFIX.some((byte, at) => bytes[at] !== byte)) {
    throw new RangeError("The recovery key has a mistake in it");
  }
  return Uint8Array.from(bytes.slice(2, 34));
}

/** Derives the key to secret storage, with the `passphrase` settings in its description. */
export async function deriveRecoveryKeyFromPassphrase(
  passphrase: string,
  salt: string,
  iterations: number,
  bits = 256,
): Promise<Uint8Array<ArrayBuffer>> {
  if (!(iterations >= 1 && iterations <= MAX_ITERATIONS))
    throw new RangeError(`iterations must be from 1 to ${MAX_ITERATIONS}, not ${iterations}`);
  if (!(bits >= 128 && bits <= 512)) throw new RangeError(`bits must be from 128 to 512, not ${bits}`);
  const source = await crypto.subtle.importKey("raw", encodeUtf8(passphrase), "PBKDF2", false, ["deriveBits"]);
  return new Uint8Array(
    await crypto.subtle.deriveBits(
      { name: "PBKDF2", hash: "SHA-512", salt: encodeUtf8(salt), iterations },
      source,
      bits,
    ),
  );
}

export async function generateRecoveryKey(passphrase?: string): Promise<GeneratedSecretStorageKey> {
  const settings = { algorithm: "m.pbkdf2", iterations: ITERATIONS, salt: randomString(32) } as const;
  const privateKey = passphrase
    ? await deriveRecoveryKeyFromPassphrase(passphrase, settings.salt, ITERATIONS)
    : randomBytes(32);
  return {
    keyInfo: passphrase ? { passphrase: settings } : {},
    privateKey,
    encodedPrivateKey: encodeRecoveryKey(privateKey),
  };
}
