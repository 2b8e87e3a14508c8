// Identities, and the primitives that an app needs around them, so that a host needs no second library.
import { Bytes } from "../base/bytes";
import { Fault, fail, hasFailed } from "../base/failure";
import { fillRandom } from "../base/host";
import { fromHex, toHex } from "../codec/text";
import { AEAD_OVERHEAD, Aead, KEY_BYTES, NONCE_BYTES } from "../crypto/aead";
import { Blake2b } from "../crypto/blake2b";
import {
  SIGNATURE_BYTES, expandSeed, secretKeyFromSeed, sign, toX25519PublicKey, verifyVartime,
} from "../crypto/ed25519";
import { openSealedBox, sealBox } from "../crypto/sealed-box";
import { x25519PublicKey } from "../crypto/x25519";
import { ID_DIGITS, Prefix, makeId } from "../schemas/ids";
import { Output, bytes, finish, finishWithSuccess, pointer, text, writeBytes, writeText } from "./call";

function exchangeKeyOf(publicKey: usize): usize {
  const key = toX25519PublicKey(pointer(publicKey, 32));
  if (!key) fail("That is not a proper Ed25519 public key");
  return hasFailed() ? 0 : key;
}

export function session_id_is_valid(address: usize): bool {
  const id = text(address);
  return finish(id.length == ID_DIGITS && fromHex(id) != null);
}

export function covey_secret_key_from_seed(seed: usize, out: usize): bool {
  return finish(writeBytes(pointer(out, 64), new Bytes(secretKeyFromSeed(pointer(seed, 32)), 64)));
}

export function covey_session_id(publicKey: usize, out: usize): bool {
  const target = pointer(out, ID_DIGITS + 1), key = exchangeKeyOf(publicKey);
  return finish(key != 0 && writeText(target, toHex(makeId(Prefix.Session, key))));
}

export function covey_sign(secretKey: usize, message: usize, size: usize, out: usize): bool {
  return finish(writeBytes(pointer(out, SIGNATURE_BYTES), sign(pointer(secretKey, 64), bytes(message, size))));
}

export function covey_verify(publicKey: usize, message: usize, size: usize, signature: usize): bool {
  const isValid = verifyVartime(pointer(publicKey, 32), bytes(message, size), pointer(signature, SIGNATURE_BYTES));
  return finish(isValid && !hasFailed());
}

export function covey_hash(message: usize, size: usize, key: usize, keySize: usize, out: usize, length: usize): bool {
  if (!length || length > 64 || keySize > 64) return finish(fail("A hash has 1 to 64 bytes, and its key at most 64"));
  const hash = new Blake2b(i32(length), bytes(key, keySize)).add(bytes(message, size)).finish();
  return finish(writeBytes(pointer(out, length), hash));
}

export function covey_seal(publicKey: usize, data: usize, size: usize, out: usize, length: usize): bool {
  const message = bytes(data, size), output = new Output(out, length), ephemeral = Bytes.zeroed(32);
  const recipient = exchangeKeyOf(publicKey);
  if (recipient && fillRandom(ephemeral.start, 32)) output.give(sealBox(message, recipient, ephemeral.start));
  return finishWithSuccess();
}

function finishOpening(output: Output, message: Bytes | null): bool {
  if (!message) fail("The key does not open this", Fault.InvalidMessage);
  output.give(message);
  return finishWithSuccess();
}

export function covey_open_sealed(seed: usize, data: usize, size: usize, out: usize, length: usize): bool {
  const secret = expandSeed(pointer(seed, 32));
  return finishOpening(new Output(out, length), openSealedBox(bytes(data, size), x25519PublicKey(secret), secret));
}

export function covey_encrypt(key: usize, data: usize, size: usize, out: usize, length: usize): bool {
  const message = bytes(data, size), output = new Output(out, length);
  const sealed = Bytes.zeroed(message.length + AEAD_OVERHEAD);
  fillRandom(sealed.start, NONCE_BYTES);
  new Aead().start(pointer(key, KEY_BYTES), sealed.start).seal(sealed.start + NONCE_BYTES, message);
  output.give(sealed);
  return finishWithSuccess();
}

export function covey_decrypt(address: usize, data: usize, size: usize, out: usize, length: usize): bool {
  const key = pointer(address, KEY_BYTES), sealed = bytes(data, size), output = new Output(out, length);
  if (sealed.length < AEAD_OVERHEAD) return finishOpening(output, null);
  return finishOpening(output, new Aead().start(key, sealed.start).open(sealed.from(NONCE_BYTES)));
}
