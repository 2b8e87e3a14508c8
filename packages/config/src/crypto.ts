/**
 * The core's primitives, for an app's own formats. Each agrees with libsodium. Await `init` first.
 * @module
 */
import { checkInteger, checkObject, checkOptions } from "./core/check.js";
import { withCore } from "./core/instance.js";
import type { KeyPair } from "./identity.js";

/** A detached Ed25519 signature: 64 bytes. */
export function sign(secretKey: Uint8Array, message: Uint8Array): Uint8Array {
  return withCore((core, memory) =>
    memory.output(64, (out) =>
      core.covey_sign(memory.put(secretKey, "secretKey", 64), memory.put(message, "message"), message.length, out),
    ),
  );
}

/** A signature of the wrong length is simply not valid. */
export function verify(publicKey: Uint8Array, message: Uint8Array, signature: Uint8Array): boolean {
  return withCore((core, memory) => {
    const [keyAt, messageAt] = [memory.put(publicKey, "publicKey", 32), memory.put(message, "message")];
    const signatureAt = memory.put(signature, "signature");
    return signature.length === 64 && core.covey_verify(keyAt, messageAt, message.length, signatureAt) !== 0;
  });
}

/** BLAKE2b. `length` is 1 to 64, by default 32; `key` has at most 64 bytes. */
export function hash(message: Uint8Array, { key, length }?: { key?: Uint8Array; length?: number }): Uint8Array;
export function hash(message: Uint8Array, options: { key?: Uint8Array; length?: number } = {}): Uint8Array {
  // A bare key would pass for options with a length, and give a hash with no key.
  if (ArrayBuffer.isView(options)) throw new TypeError("options must be an object such as { key }, not bytes");
  const { key, length = 32 } = checkOptions(options, "options");
  return withCore((core, memory) =>
    memory.output(checkInteger(length, "length", 1, 64), (out) =>
      core.covey_hash(
        memory.put(message, "message"),
        message.length,
        memory.putOptional(key, "key"),
        key?.length ?? 0,
        out,
        length,
      ),
    ),
  );
}

type Operation = "covey_seal" | "covey_open_sealed" | "covey_encrypt" | "covey_decrypt";

function run(
  operation: Operation,
  key: Uint8Array,
  keyName: string,
  input: Uint8Array,
  opens: boolean,
): Uint8Array | undefined {
  return withCore((core, memory) => {
    const [keyAt, inputAt] = [memory.put(key, keyName, 32), memory.put(input, opens ? "box" : "message")];
    const output = memory.take((out, length) => core[operation](keyAt, inputAt, input.length, out, length));
    return opens ? output : memory.check(output);
  });
}

/** A sealed box that only the owner of an Ed25519 public key opens. It does not say who made it. */
export function sealTo(publicKey: Uint8Array, message: Uint8Array): Uint8Array {
  return run("covey_seal", publicKey, "publicKey", message, false)!;
}

/** `undefined` if the box is not for this identity, or was altered. */
export function openSealed(identity: Pick<KeyPair, "seed">, box: Uint8Array): Uint8Array | undefined {
  return run("covey_open_sealed", checkObject(identity, "identity").seed, "identity.seed", box, true);
}

/** A random 24-byte nonce, then XChaCha20-Poly1305 under a 32-byte key. */
export function encrypt(key: Uint8Array, message: Uint8Array): Uint8Array {
  return run("covey_encrypt", key, "key", message, false)!;
}

/** `undefined` if the key is wrong, or the box was altered. */
export function decrypt(key: Uint8Array, box: Uint8Array): Uint8Array | undefined {
  return run("covey_decrypt", key, "key", box, true);
}
