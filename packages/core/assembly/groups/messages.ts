// A group message: a nonce, then a box of { "": 1, "a": author, "d": text, "s": signature, "z": compressed text } and
// zeros. It has one of "d" and "z", and the signature covers that and the group's public key.
import { Bytes } from "../base/bytes";
import { Char } from "../base/chars";
import { Fault, failed } from "../base/failure";
import { fillRandom } from "../base/host";
import { Writer } from "../base/writer";
import { Reader } from "../codec/bencode-reader";
import { writeStringAfter } from "../codec/bencode-writer";
import { paddingToMultiple } from "../codec/padding";
import { compress } from "../codec/zstd/compress";
import { decompress } from "../codec/zstd/decompress";
import { AEAD_OVERHEAD, Aead, NONCE_BYTES } from "../crypto/aead";
import { SIGNATURE_BYTES, sign } from "../crypto/ed25519";
import { TAG_BYTES } from "../crypto/poly1305";
import { Prefix, makeId } from "../schemas/ids";
import { GroupKeys } from "./keys";
import { verifySender } from "./senders";

const MAX_PLAINTEXT_BYTES = 1_000_000;
const MAX_PADDING: u32 = 1 << 20;
/** The most that the two limits above can make, rounded up. */
const MAX_SEALED_BYTES = 1 << 21;
export const DEFAULT_PADDING = 256;

export function encryptMessage(
  keys: GroupKeys, key: usize, plaintext: Bytes, compresses: bool, padding: u32,
): Bytes | null {
  if (!plaintext.length) return failed<Bytes>("An empty message cannot be encrypted");
  if (plaintext.length > MAX_PLAINTEXT_BYTES) {
    return failed<Bytes>("A message may have at most 1,000,000 bytes", Fault.TooLarge);
  }
  if (padding > MAX_PADDING) return failed<Bytes>("Padding may be to a multiple of at most 1 MiB", Fault.TooLarge);
  const frame = compresses ? compress(plaintext) : plaintext, isCompressed = frame.length < plaintext.length;
  const payload = isCompressed ? frame : plaintext, out = new Writer(payload.length + 160 + padding);
  if (!fillRandom(out.extend(NONCE_BYTES), NONCE_BYTES)) return null;
  writeStringAfter(out, "d0:i1e1:a", keys.userSecret.view.from(32));
  if (!isCompressed) writeStringAfter(out, "1:d", payload);
  writeStringAfter(out, "1:s", sign(keys.userSecret.start, payload.concat(keys.publicKey.view)));
  if (isCompressed) writeStringAfter(out, "1:z", payload);
  out.byte(Char.E);
  out.zeros(paddingToMultiple(out.length + TAG_BYTES, padding) + TAG_BYTES);
  const body = out.written.slice(NONCE_BYTES, out.length - TAG_BYTES);
  new Aead().start(key, out.start).seal(body.start, body);
  return out.written;
}

@final export class Decrypted {
  /** The author is a raw Session ID. */
  constructor(readonly author: Bytes, readonly plaintext: Bytes) {}
}

/** Leaves the index of the key that worked in `keys.lastUsed`. Neighbouring messages mostly share a key. */
function openWithAnyKey(keys: GroupKeys, sealed: Bytes): Bytes | null {
  const aead = new Aead(), box = sealed.from(NONCE_BYTES), size = keys.size, likely = keys.lastUsed;
  for (let i = likely < size ? -1 : 0; i < size; i++) {
    const index = i < 0 ? likely : i, body = i != likely ? aead.start(keys.keyAt(index), sealed.start).open(box) : null;
    if (!body) continue;
    keys.lastUsed = index;
    return body;
  }
  return null;
}

function invalid(why: string): Decrypted | null {
  return failed<Decrypted>(why, Fault.InvalidMessage);
}

export function decryptMessage(keys: GroupKeys, sealed: Bytes): Decrypted | null {
  if (sealed.length < AEAD_OVERHEAD) return invalid("The message is too short");
  if (sealed.length > MAX_SEALED_BYTES) return failed<Decrypted>("The message is over 2 MiB", Fault.TooLarge);
  const padded = openWithAnyKey(keys, sealed);
  if (!padded) return failed<Decrypted>("No key of the group decrypts the message", Fault.NoKey);

  const body = padded.withoutTrailingZeros(), reader = new Reader(body);
  reader.enterDict();
  if (reader.require("").integer() != 1) reader.fail();
  const author = reader.require("a").fixedString(32), plain = reader.seek("d") ? reader.string() : null;
  const signature = reader.require("s").fixedString(SIGNATURE_BYTES), frame = reader.seek("z") ? reader.string() : null;
  const payload = plain ? plain : frame;
  if (reader.failed || body.at(body.length - 1) != Char.E || !payload || !payload.length || (plain && frame)) {
    return invalid("The message is malformed");
  }
  const exchangeKey = verifySender(author.start, payload.concat(keys.publicKey.view), signature.start);
  if (!exchangeKey) return invalid("The message's signature is not valid");
  const plaintext = frame ? decompress(frame, MAX_PLAINTEXT_BYTES) : payload;
  if (!plaintext) return invalid("The message does not decompress to at most 1,000,000 bytes");
  return new Decrypted(makeId(Prefix.Session, exchangeKey), plaintext);
}
