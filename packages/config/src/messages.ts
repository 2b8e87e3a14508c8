import type { Core } from "@covey/core";
import { checkFlag, checkInteger, checkOptions } from "./core/check.js";
import type { Memory } from "./core/memory.js";
import { CoveyError } from "./errors.js";

/** How to encrypt a message. */
export interface EncryptOptions {
  /** One of the held keys. By default, the first. */
  key?: Uint8Array;
  /** Whether to compress where that pays. By default, true. */
  compress?: boolean;
  /** Pads the result to a multiple of this. By default, 256; 0 for none. */
  padding?: number;
}

/** A message whose signature is good. */
export interface DecryptedMessage {
  /** Who signed it. Any key holder can write, so check this against the roster. */
  sessionId: string;
  plaintext: Uint8Array;
  /** The key that it was encrypted with. */
  key: Uint8Array;
}

/** One message of a batch. With `no-key` it may decrypt once more keys are loaded; with `invalid` it never will. */
export type DecryptResult =
  ({ ok: true } & DecryptedMessage) | { ok: false; reason: "no-key" | "invalid"; error: CoveyError };

/** One message of a batch. */
export type EncryptResult = { ok: true; ciphertext: Uint8Array } | { ok: false; error: CoveyError };

/** Where the results of decrypting go, within one reserved block. */
const [SENDER, KEY, RESULT_BYTES] = [0, 72, 104];

export function encryptWith(
  core: Core,
  keys: number,
  memory: Memory,
  plaintext: Uint8Array,
  options: EncryptOptions,
): Uint8Array {
  const { key, compress = true, padding = 256 } = checkOptions(options, "options", false);
  const [textAt, keyAt] = [memory.put(plaintext, "plaintext"), memory.putOptional(key, "key", 32)];
  const [compresses, multiple] = [checkFlag(compress, "compress"), checkInteger(padding, "padding", 0)];
  return memory.takeOrThrow((out, length) =>
    core.covey_groups_keys_encrypt_message(keys, textAt, plaintext.length, keyAt, compresses, multiple, out, length),
  );
}

export function decryptWith(core: Core, keys: number, memory: Memory, ciphertext: Uint8Array): DecryptedMessage {
  const [result, input] = [memory.reserve(RESULT_BYTES), memory.put(ciphertext, "ciphertext")];
  const plaintext = memory.takeOrThrow((out, length) =>
    core.covey_groups_keys_decrypt_message(keys, input, ciphertext.length, result + SENDER, result + KEY, out, length),
  );
  return { sessionId: memory.text(result + SENDER), plaintext, key: memory.copy(result + KEY, 32) };
}

/** A refusal of one message is its result. A mistake of the caller's still throws. */
export function refusalIn(error: unknown): CoveyError {
  if (error instanceof CoveyError) return error;
  throw error;
}
