// Configs are encrypted deterministically, so that devices that make the same message store it only once.
import { Bytes, ascii } from "../base/bytes";
import { Fault, fail, failed } from "../base/failure";
import { AEAD_OVERHEAD, Aead, KEY_BYTES, NONCE_BYTES } from "../crypto/aead";
import { Blake2b } from "../crypto/blake2b";

const MAX_DOMAIN_BYTES = 24;

export function checkDomain(domain: Bytes): bool {
  return (domain.length > 0 && domain.length <= MAX_DOMAIN_BYTES) || fail("A domain must have 1 to 24 bytes");
}

function cipherFor(baseKey: usize, length: i32, domain: Bytes, nonce: usize): Aead {
  const size = Bytes.zeroed(8);
  store<u64>(size.start, bswap<u64>(length));
  const key = new Blake2b(KEY_BYTES).addRaw(baseKey, KEY_BYTES).add(size).add(domain).finish();
  return new Aead().start(key.start, nonce);
}

/** The box, then its nonce. */
export function encryptConfig(message: Bytes, baseKey: usize, domain: Bytes): Bytes {
  const label = ascii("libsessionutil-config-encrypted-").concat(domain);
  const nonce = new Blake2b(NONCE_BYTES, label).add(message).finish();
  const out = Bytes.zeroed(message.length + AEAD_OVERHEAD);
  cipherFor(baseKey, message.length, domain, nonce.start).seal(out.start, message);
  nonce.copyTo(out.end - NONCE_BYTES);
  return out;
}

export function tryDecryptConfig(sealed: Bytes, baseKey: usize, domain: Bytes): Bytes | null {
  if (sealed.length < AEAD_OVERHEAD) return null;
  const box = sealed.cut(sealed.length - NONCE_BYTES);
  return cipherFor(baseKey, sealed.length - AEAD_OVERHEAD, domain, box.end).open(box);
}

export function decryptConfig(sealed: Bytes, baseKey: usize, domain: Bytes): Bytes | null {
  const message = tryDecryptConfig(sealed, baseKey, domain);
  return message ? message : failed<Bytes>("The key and domain do not decrypt this", Fault.InvalidMessage);
}
