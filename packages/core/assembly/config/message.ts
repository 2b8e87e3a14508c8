// A config message: { "#": seqno, "&": data, "<": lags, "=": diff, "~": signature }.
import { Bytes, compareVartime, prefixOf, prefixedWith } from "../base/bytes";
import { Char } from "../base/chars";
import { Writer } from "../base/writer";
import { canonical } from "../codec/bencode-canonical";
import { DictCursor } from "../codec/bencode-cursor";
import { Reader } from "../codec/bencode-reader";
import { writeIntegerAfter, writeString } from "../codec/bencode-writer";
import { hash32 } from "../crypto/blake2b";
import { SIGNATURE_BYTES, verifyVartime } from "../crypto/ed25519";
import { checkDict } from "./validate";
import { emptyDict } from "./value";

/** A message carries the diffs of the seqnos that are less than this far behind it. */
export const LAG: i64 = 5;

/** Before compression. */
export const MAX_MESSAGE_BYTES = 1 << 24;
const MAX_LAGS = 1024;
/** What a double holds exactly. Only a hostile writer gets here, and nothing counts on from it. */
export const MAX_SEQNO: i64 = (i64(1) << 53) - 1;

const enum Key { Seqno = 0x23, Data = 0x26, Lags = 0x3c, Diff = 0x3d, Signature = 0x7e }

/** An earlier message's diff. An ID is a seqno and a hash, joined so that IDs sort as bytes. */
@final export class Lag {
  constructor(readonly id: Bytes, readonly diff: Bytes) {}
}

@final export class Message {
  data: Bytes = emptyDict();
  diff: Bytes = emptyDict();
  lags: Lag[] = new Array<Lag>();
  /** A dict of the top-level entries that this version has no meaning for. */
  unknown: Bytes = emptyDict();
  signature: Bytes = Bytes.empty();
  hash: Bytes = Bytes.empty();

  constructor(readonly seqno: i64) {}

  get id(): Bytes {
    return prefixedWith(this.seqno, this.hash);
  }

  /** Everything before the signature. */
  writeUnsigned(): Writer {
    let size = this.data.length + this.diff.length + this.unknown.length + 128;
    for (let i = 0; i < this.lags.length; i++) size += this.lags[i].diff.length + 64;
    const out = new Writer(size);
    writeIntegerAfter(out, "d1:#", this.seqno);
    this.writeUnknownBetween(out, Key.Seqno, Key.Data);
    out.ascii("1:&");
    out.raw(this.data);
    this.writeUnknownBetween(out, Key.Data, Key.Lags);
    out.ascii("1:<l");
    for (let i = 0; i < this.lags.length; i++) {
      const lag = this.lags[i];
      writeIntegerAfter(out, "l", prefixOf(lag.id));
      writeString(out, lag.id.from(8));
      out.raw(lag.diff);
      out.byte(Char.E);
    }
    out.byte(Char.E);
    this.writeUnknownBetween(out, Key.Lags, Key.Diff);
    out.ascii("1:=");
    out.raw(this.diff);
    this.writeUnknownBetween(out, Key.Diff, Key.Signature);
    return out;
  }

  private writeUnknownBetween(out: Writer, after: Key, before: Key): void {
    for (const entry = new DictCursor(this.unknown); entry.next(); ) {
      const first = entry.key.first;
      if (first >= after && first < before) out.raw(Bytes.between(entry.entryStart, entry.valueEnd));
    }
  }
}

function readDict(reader: Reader, isDiff: bool): Bytes {
  const start = reader.position;
  reader.sawLongNumber = false;
  checkDict(reader, isDiff);
  return reader.sawLongNumber && !reader.failed ? canonical(reader.since(start)) : reader.since(start);
}

function readLags(reader: Reader, message: Message): void {
  const lags = message.lags;
  for (reader.enterList(); reader.hasItem(); reader.leave()) {
    reader.enterList();
    const seqno = reader.integer();
    if (seqno >= message.seqno) reader.fail();
    if (seqno <= message.seqno - LAG) {
      while (reader.hasItem()) reader.skip();
      continue;
    }
    const id = prefixedWith(seqno, reader.fixedString(32));
    if (lags.length && lags[lags.length - 1].id.compare(id) >= 0) reader.fail();
    lags.push(new Lag(id, readDict(reader, true)));
  }
  reader.leave();
}

/** Null if it is invalid. A signature is kept if `publicKey` verifies it, or on trust if it comes from a dump. */
export function parseMessage(bytes: Bytes, publicKey: Bytes, isDumped: bool): Message | null {
  const reader = new Reader(bytes);
  reader.enterDict();
  let previous = reader.fixedString(1);
  const message = new Message(reader.integer());
  if (previous.first != Key.Seqno || message.seqno > MAX_SEQNO || message.seqno < -MAX_SEQNO) return null;
  const unknown = new Writer();
  unknown.byte(Char.D);
  let hasData = false, signedEnd = bytes.start;
  while (reader.hasItem()) {
    const start = reader.position, key = reader.string(), known = key.length == 1 ? key.first : 0;
    if (compareVartime(previous.start, previous.length, key.start, key.length) >= 0) return null;
    previous = key;
    if (known == Key.Data) {
      message.data = readDict(reader, false);
      hasData = true;
    } else if (known == Key.Lags) readLags(reader, message);
    else if (known == Key.Diff) message.diff = readDict(reader, true);
    else if (known == Key.Signature) {
      message.signature = reader.fixedString(SIGNATURE_BYTES);
      signedEnd = start;
    } else if (key.first >= Key.Signature) return null;
    else {
      const value = reader.value();
      if (reader.failed) return null;
      writeString(unknown, key);
      unknown.raw(canonical(value));
    }
  }
  if (!reader.leave() || !hasData || previous.first < Key.Diff) return null;
  if (!isDumped) {
    if (message.lags.length > MAX_LAGS) return null;
    const signature = message.signature, signed = Bytes.between(bytes.start, signedEnd);
    if (!publicKey.length) message.signature = Bytes.empty();
    else if (!signature.length || !verifyVartime(publicKey.start, signed, signature.start)) return null;
  }
  unknown.byte(Char.E);
  message.unknown = unknown.written;
  message.hash = hash32(bytes);
  return message;
}
