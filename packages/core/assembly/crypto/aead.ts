// XChaCha20-Poly1305 with no associated data. A box is the ciphertext followed by its tag.
import { Bytes } from "../base/bytes";
import { ChaCha20 } from "./chacha20";
import { Poly1305, TAG_BYTES } from "./poly1305";

export const KEY_BYTES = 32;
export const NONCE_BYTES = 24;
/** What a nonce and a tag add to a message. */
export const AEAD_OVERHEAD = NONCE_BYTES + TAG_BYTES;

/** After `start` it seals one message, or tries any number of boxes until one opens. It can then start again. */
@final export class Aead {
  private cipher: ChaCha20 = new ChaCha20();
  private mac: Poly1305 = new Poly1305();

  start(key: usize, nonce: usize): Aead {
    this.cipher.startExtended(key, nonce).skipFirstBlock();
    this.mac.setKey(this.cipher.stream);
    return this;
  }

  /** Writes the box to `out`, which may be where the message is. */
  seal(out: usize, message: Bytes): void {
    this.cipher.xor(out, message.start, message.length);
    this.authenticate(out, message.length);
    v128.store(out + message.length, this.mac.finish());
  }

  open(box: Bytes): Bytes | null {
    const length = box.length - TAG_BYTES;
    if (length < 0) return null;
    this.authenticate(box.start, length);
    if (!this.mac.matches(box.start + length)) return null;
    const message = Bytes.zeroed(length);
    this.cipher.xor(message.start, box.start, length);
    return message;
  }

  private authenticate(ciphertext: usize, length: i32): void {
    this.mac.add(ciphertext, length, true);
    this.mac.addLength(length);
  }
}
