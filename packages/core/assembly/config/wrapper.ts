// A user's configs travel dressed as a Session message to oneself: protobuf around a signed, sealed box.
import { Bytes, ascii, equal32 } from "../base/bytes";
import { Writer } from "../base/writer";
import {
  hasNumberField, readBytesField, readEnumField, readMessageField, writeBytesField, writeNumberField,
} from "../codec/protobuf";
import { Blake2b } from "../crypto/blake2b";
import { SIGNATURE_BYTES, expandSeed, secretKeyFromSeed, sign, verifyVartime } from "../crypto/ed25519";
import { openSealedBox, sealBox } from "../crypto/sealed-box";
import { x25519PublicKey } from "../crypto/x25519";
import { Kind } from "./kind";

// Field numbers, from the outside in.
const enum Socket { Type = 1, Request = 2 }
const enum Request { Verb = 1, Path = 2, Body = 3, Id = 4 }
const enum Envelope { Type = 1, Timestamp = 5, Content = 8 }
const enum Content { Shared = 11 }
const enum Shared { Kind = 1, Seqno = 2, Data = 3 }

const REQUEST_TYPE = 1;
const SESSION_MESSAGE_TYPE = 6;
const PADDING_MARK = 0x80;

@final export class Wrapper {
  private secretKey: usize;
  private publicKey: Bytes;
  private exchangeSecret: usize;
  private exchangeKey: Bytes;
  private wireKind: i32;

  constructor(seed: usize, kind: Kind) {
    const secretKey = secretKeyFromSeed(seed), exchangeSecret = expandSeed(seed);
    this.secretKey = secretKey;
    this.publicKey = new Bytes(secretKey + 32, 32);
    this.exchangeSecret = exchangeSecret;
    this.exchangeKey = new Bytes(x25519PublicKey(exchangeSecret), 32);
    this.wireKind = kind - Kind.UserProfile + 1;
  }

  wrap(encrypted: Bytes, seqno: i64): Bytes {
    const shared = new Writer(), content = new Writer(), envelope = new Writer(), request = new Writer();
    const out = new Writer();
    writeNumberField(shared, Shared.Kind, this.wireKind);
    writeNumberField(shared, Shared.Seqno, seqno);
    writeBytesField(shared, Shared.Data, encrypted);
    writeBytesField(content, Content.Shared, shared.written);
    content.byte(PADDING_MARK);
    writeNumberField(envelope, Envelope.Type, SESSION_MESSAGE_TYPE);
    writeNumberField(envelope, Envelope.Timestamp, 1);
    writeBytesField(envelope, Envelope.Content, this.seal(content.written));
    writeBytesField(request, Request.Verb, Bytes.empty());
    writeBytesField(request, Request.Path, Bytes.empty());
    writeBytesField(request, Request.Body, envelope.written);
    writeNumberField(request, Request.Id, 0);
    writeNumberField(out, Socket.Type, REQUEST_TYPE);
    writeBytesField(out, Socket.Request, request.written);
    return out.written;
  }

  /** Takes off up to two wrappers, since some old clients wrapped twice. A bare config comes back as it is. */
  unwrap(message: Bytes): Bytes {
    for (let layer = 0; layer < 2; layer++) {
      const inner = this.unwrapOnce(message);
      if (!inner) break;
      message = inner;
    }
    return message;
  }

  private unwrapOnce(message: Bytes): Bytes | null {
    if (readEnumField(message, Socket.Type, 0, 2) != REQUEST_TYPE) return null;
    const envelope = readBytesField(readMessageField(message, Socket.Request), Request.Body);
    if (!envelope || readEnumField(envelope, Envelope.Type, 6, 7) < 0) return null;
    const box = readBytesField(envelope, Envelope.Content);
    const content = box && hasNumberField(envelope, Envelope.Timestamp) ? this.open(box) : null;
    if (!content || !content.length || content.at(content.length - 1) != PADDING_MARK) return null;
    const shared = readMessageField(content.cut(content.length - 1), Content.Shared);
    if (!shared || readEnumField(shared, Shared.Kind, 1, 4) != this.wireKind) return null;
    return hasNumberField(shared, Shared.Seqno) ? readBytesField(shared, Shared.Data) : null;
  }

  private seal(content: Bytes): Bytes {
    const signed = content.concat(this.publicKey), signature = sign(this.secretKey, signed.concat(this.exchangeKey));
    const ephemeral = new Blake2b(32, ascii("SessionBoxEphemeralHashKey"))
      .addRaw(this.secretKey, 32).add(this.exchangeKey).add(content).finish();
    return sealBox(signed.concat(signature), this.exchangeKey.start, expandSeed(ephemeral.start))!;
  }

  /** The content, without the zeros that pad it. */
  private open(box: Bytes): Bytes | null {
    const opened = openSealedBox(box, this.exchangeKey.start, this.exchangeSecret);
    if (!opened || opened.length < 32 + SIGNATURE_BYTES) return null;
    const signed = opened.cut(opened.length - SIGNATURE_BYTES), sender = signed.end - 32;
    if (!equal32(sender, this.publicKey.start)) return null;
    if (!verifyVartime(sender, signed.concat(this.exchangeKey), signed.end)) return null;
    return Bytes.between(signed.start, sender).withoutTrailingZeros();
  }
}
