// A signed dict ends with the key "~", whose value signs every byte before that key.
import { Bytes } from "../base/bytes";
import { Char } from "../base/chars";
import { Writer } from "../base/writer";
import { SIGNATURE_BYTES, sign, verifyVartime } from "../crypto/ed25519";
import { Reader } from "./bencode-reader";
import { writeStringAfter } from "./bencode-writer";

/** Ends the dict that `out` holds, with the signature unless that is empty. */
export function endDict(out: Writer, signature: Bytes): Bytes {
  if (signature.length) writeStringAfter(out, "1:~", signature);
  out.byte(Char.E);
  return out.written;
}

export function endSignedDict(out: Writer, secretKey: usize): Bytes {
  return endDict(out, sign(secretKey, out.written));
}

/** Reads the rest of the dict that begins at `start`, and checks its signature. */
export function leaveSignedDict(reader: Reader, start: usize, publicKey: usize): bool {
  const signature = reader.require("~").fixedString(SIGNATURE_BYTES);
  return reader.leave() && verifyVartime(publicKey, Bytes.between(start, reader.keyPosition), signature.start);
}
