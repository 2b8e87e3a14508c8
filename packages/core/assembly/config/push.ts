import { Bytes, ascii, letter } from "../base/bytes";
import { Fault, failed } from "../base/failure";
import { nowMs } from "../base/host";
import { paddedSize } from "../codec/padding";
import { compress } from "../codec/zstd/compress";
import { AEAD_OVERHEAD } from "../crypto/aead";
import { hash32 } from "../crypto/blake2b";
import { Config, State } from "./config";
import { encryptConfig } from "./encryption";
import { domainOf, isUserKind } from "./kind";
import { MAX_MESSAGE_BYTES } from "./message";
import { MAX_STORED_BYTES, openPartSets, splitIntoParts } from "./multipart";
import { Wrapper } from "./wrapper";

const MAX_BODY_BYTES = 5_000_000;

/** Compresses a message if that pays, and pads it in front. */
function pack(message: Bytes): Bytes {
  const frame = compress(message), packed = frame.length + 1 < message.length ? letter("z").concat(frame) : message;
  const body = Bytes.zeroed(paddedSize(packed.length, AEAD_OVERHEAD));
  packed.copyTo(body.end - packed.length);
  return body;
}

/** The messages to store for the config as it is now. */
export function push(config: Config): Bytes[] | null {
  if (!config.requireKey()) return null;
  const message = config.serialise(config.held.snapshot());
  if (message.length > MAX_MESSAGE_BYTES) return failed<Bytes[]>("The config is over 16 MiB", Fault.TooLarge);
  const body = pack(message), key = config.keys.start, domain = ascii(domainOf(config.kind));
  if (body.length > MAX_BODY_BYTES) {
    return failed<Bytes[]>("The config compresses to over 5,000,000 bytes", Fault.TooLarge);
  }

  let messages = new Array<Bytes>();
  if (body.length + AEAD_OVERHEAD <= MAX_STORED_BYTES) {
    const bare = encryptConfig(body, key, domain);
    const wrapped = isUserKind(config.kind) ? new Wrapper(key, config.kind).wrap(bare, config.held.seqno) : bare;
    messages.push(wrapped.length <= MAX_STORED_BYTES ? wrapped : bare);
  } else {
    const hash = hash32(body), sets = openPartSets(config.partSets.view, nowMs());
    messages = splitIntoParts(body, hash);
    for (let i = 0; i < messages.length; i++) messages[i] = encryptConfig(messages[i], key, domain);
    sets.finish(hash);
    config.partSets.assign(sets.encode());
  }
  if (config.state == State.Dirty) config.enter(State.Waiting);
  return messages;
}

export function confirmPushed(config: Config, seqno: i64, hashes: Bytes[]): void {
  if (config.state == State.Waiting && seqno == config.held.seqno) config.settle(hashes);
}
