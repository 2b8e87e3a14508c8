import { markArena, rewindArena } from "../base/arena";
import { Bytes, ascii } from "../base/bytes";
import { Char } from "../base/chars";
import { Fault, fail } from "../base/failure";
import { nowMs } from "../base/host";
import { decompress } from "../codec/zstd/decompress";
import { KEY_BYTES } from "../crypto/aead";
import { Config } from "./config";
import { tryDecryptConfig } from "./encryption";
import { domainOf, isUserKind } from "./kind";
import { MAX_MESSAGE_BYTES, Message, parseMessage } from "./message";
import { PartSets, openPartSets } from "./multipart";
import { Wrapper } from "./wrapper";

/** For the valid messages of one merge together, once decompressed. */
const MAX_MERGE_BYTES = 1 << 26;

/** A valid message, and where the server keeps it. */
@final export class Candidate {
  constructor(readonly message: Message, readonly storageHashes: Bytes[]) {}
}

/** Turns stored messages into candidates for a merge. It changes nothing in the config. */
@final export class Intake {
  readonly candidates: Candidate[] = new Array<Candidate>();
  readonly accepted: Bytes[] = new Array<Bytes>();
  readonly partSets: PartSets;
  private wrapper: Wrapper | null;
  private totalBytes: i32 = 0;

  constructor(private config: Config) {
    this.partSets = openPartSets(config.partSets.view, nowMs());
    this.wrapper = isUserKind(config.kind) ? new Wrapper(config.keys.start, config.kind) : null;
  }

  /** Skips a message that is not usable. False means that the whole merge fails. */
  take(storageHash: Bytes, stored: Bytes): bool {
    const body = this.decrypt(stored);
    if (!body) return true;
    if (body.first != Char.M) {
      const storageHashes = new Array<Bytes>();
      storageHashes.push(storageHash);
      if (this.parse(body, storageHashes)) this.accepted.push(storageHash);
    } else {
      const delivery = this.partSets.receive(body, storageHash);
      if (!delivery) return true;
      this.accepted.push(storageHash);
      this.parse(delivery.body.withoutLeadingZeros(), delivery.storageHashes);
    }
    return this.totalBytes <= MAX_MERGE_BYTES || fail("The messages of one merge hold over 64 MiB", Fault.TooLarge);
  }

  private decrypt(stored: Bytes): Bytes | null {
    const wrapper = this.wrapper, sealed = wrapper ? wrapper.unwrap(stored) : stored;
    const keys = this.config.keys.view, domain = ascii(domainOf(this.config.kind)), mark = markArena();
    for (let key = keys.start; key < keys.end; key += KEY_BYTES) {
      const body = tryDecryptConfig(sealed, key, domain);
      if (body) return body.withoutLeadingZeros();
      rewindArena(mark);
    }
    return null;
  }

  private parse(body: Bytes, storageHashes: Bytes[]): bool {
    const mark = markArena();
    const bytes = body.first == Char.Z ? decompress(body.from(1), MAX_MESSAGE_BYTES) : body;
    const message = bytes && bytes.length <= MAX_MESSAGE_BYTES
      ? parseMessage(bytes, this.config.publicKey.view, false)
      : null;
    if (!message) {
      rewindArena(mark);
      return false;
    }
    this.totalBytes += bytes!.length;
    this.candidates.push(new Candidate(message, storageHashes));
    return true;
  }
}
