// What libsession's primitives cost in native libsodium, with no parsing and no compression.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import type { Identity } from "@covey/config";
import { compress } from "@bokuweb/zstd-wasm";
import { timed, type Trial } from "./measure.js";

const sodium = createRequire(import.meta.url)("sodium-native");

/** The bytes around the payload in a message's body, before padding. */
const BODY_OVERHEAD = 120;

export function nativeTrials(sender: Identity, texts: Uint8Array[]): { encrypt: Trial; decrypt: Trial } {
  const [key, nonce, exchangeKey] = [Buffer.alloc(32, 1), Buffer.alloc(24, 2), Buffer.alloc(32)];
  const messages = texts.map((text) => {
    const payload = Buffer.from(compress(text, 1));
    const size = Math.ceil((payload.length + BODY_OVERHEAD + 40) / 256) * 256 - 40;
    return { payload, signature: Buffer.alloc(64), body: Buffer.alloc(size), box: Buffer.alloc(size + 16) };
  });
  const encrypt = (): number[] =>
    messages.map(({ payload, signature, body, box }) => {
      sodium.crypto_sign_detached(signature, payload, sender.secretKey);
      return sodium.crypto_aead_xchacha20poly1305_ietf_encrypt(box, body, null, null, nonce, key);
    });
  const decrypt = (): boolean[] =>
    messages.map(({ payload, signature, body, box }) => {
      sodium.crypto_aead_xchacha20poly1305_ietf_decrypt(body, null, box, null, nonce, key);
      sodium.crypto_sign_ed25519_pk_to_curve25519(exchangeKey, sender.publicKey);
      return sodium.crypto_sign_verify_detached(signature, payload, sender.publicKey);
    });
  encrypt();
  const allGood = (results: unknown[]): void => assert(results.every(Boolean));
  return { encrypt: () => timed(texts.length, encrypt, allGood), decrypt: () => timed(texts.length, decrypt, allGood) };
}
