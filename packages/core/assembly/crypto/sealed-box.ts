// libsodium's crypto_box_seal: an ephemeral X25519 public key, a Poly1305 tag, then XSalsa20 ciphertext.
import { Bytes, copy32 } from "../base/bytes";
import { NONCE_BYTES } from "./aead";
import { Blake2b } from "./blake2b";
import { Poly1305, TAG_BYTES } from "./poly1305";
import { hsalsa20, xsalsa20Stream } from "./salsa20";
import { sharedSecret, x25519PublicKey } from "./x25519";

const HEADER_BYTES = 32 + TAG_BYTES;

/** 32 bytes to key the tag, and then one for each byte of the message. */
function keyStream(shared: usize, ephemeral: usize, recipient: usize, length: i32): usize {
  const nonce = new Blake2b(NONCE_BYTES).addRaw(ephemeral, 32).addRaw(recipient, 32).finish();
  return xsalsa20Stream(hsalsa20(shared, Bytes.zeroed(16).start), nonce.start, 32 + length);
}

function xorInto(out: Bytes, input: Bytes, stream: usize): void {
  for (let i = 0; i < input.length; i++) out.set(i, input.at(i) ^ load<u8>(stream + i, 32));
}

function authenticate(ciphertext: Bytes, stream: usize): Poly1305 {
  const mac = new Poly1305();
  mac.setKey(stream);
  mac.add(ciphertext.start, ciphertext.length, false);
  return mac;
}

/** Null if the recipient's key has small order. */
export function sealBox(message: Bytes, recipient: usize, ephemeralSecret: usize): Bytes | null {
  const shared = sharedSecret(ephemeralSecret, recipient);
  if (!shared) return null;
  const box = Bytes.zeroed(HEADER_BYTES + message.length), ciphertext = box.from(HEADER_BYTES);
  copy32(box.start, x25519PublicKey(ephemeralSecret));
  const stream = keyStream(shared, box.start, recipient, message.length);
  xorInto(ciphertext, message, stream);
  v128.store(box.start, authenticate(ciphertext, stream).finish(), 32);
  return box;
}

export function openSealedBox(box: Bytes, recipient: usize, recipientSecret: usize): Bytes | null {
  if (box.length < HEADER_BYTES) return null;
  const shared = sharedSecret(recipientSecret, box.start);
  if (!shared) return null;
  const ciphertext = box.from(HEADER_BYTES);
  const stream = keyStream(shared, box.start, recipient, ciphertext.length);
  if (!authenticate(ciphertext, stream).matches(box.start + 32)) return null;
  const message = Bytes.zeroed(ciphertext.length);
  xorInto(message, ciphertext, stream);
  return message;
}
