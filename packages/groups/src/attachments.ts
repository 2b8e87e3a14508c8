import type { IContent } from "@covey/sync";
import { encodeBase64Url, isObject, randomBytes } from "@covey/sync/support";
import { SealedError } from "./errors.js";
import { loadSodium } from "./sodium.js";
import { readBytes } from "./wire/encoding.js";
import { FILE_FIELD } from "./wire/names.js";
import { fetchStored, type Media, readStored, store } from "./wire/parcel.js";

/** An encrypted file in the media repository. Whoever holds this can read it. */
export interface SealedFile {
  url: string;
  /** Of the ciphertext, as is `size`. */
  hash: string;
  size: number;
  key: string;
}

/** The most that `sendFile` takes. The homeserver may allow less. */
export const MAX_FILE_BYTES: number = 100_000_000;
/** The most that `setPicture` takes. */
export const MAX_PICTURE_BYTES: number = 10_000_000;
/** Padding, tags and the header add less than a tenth. */
const MAX_STORED_BYTES = 110_000_000;
const CHUNK_BYTES = 65_536;
const END_MARK = 0x80;

/** Rounds up to one of sixteen sizes for each power of two, which hides the exact length for 6% at most. */
function paddedLength(length: number): number {
  const step = Math.max(256, 2 ** (Math.floor(Math.log2(length)) - 4));
  return Math.ceil(length / step) * step;
}

export function readSealedFile(json: unknown): SealedFile | undefined {
  if (!isObject(json) || !readBytes(json.key, 32)) return undefined;
  const stored = readStored(json, MAX_STORED_BYTES);
  return stored && { ...stored, key: json.key };
}

/** The attachment of a message, for `groups.download`. */
export const attachmentOf = (content: IContent): SealedFile | undefined => readSealedFile(content[FILE_FIELD]);

export async function uploadFile(
  media: Pick<Media, "upload">,
  data: Uint8Array,
  maxBytes = MAX_FILE_BYTES,
): Promise<SealedFile> {
  if (!(data instanceof Uint8Array)) throw new SealedError("bad-input", "A file's data must be a Uint8Array");
  if (data.length > maxBytes) {
    throw new SealedError("too-large", `The file is ${data.length} bytes; the limit is ${maxBytes}`);
  }
  const sodium = await loadSodium();
  const padded = new Uint8Array(paddedLength(data.length + 1));
  padded.set(data);
  padded[data.length] = END_MARK;

  const key = randomBytes(32);
  const { state, header } = sodium.crypto_secretstream_xchacha20poly1305_init_push(key);
  const tagBytes = Math.ceil(padded.length / CHUNK_BYTES) * sodium.crypto_secretstream_xchacha20poly1305_ABYTES;
  const sealed = new Uint8Array(header.length + padded.length + tagBytes);
  sealed.set(header);
  for (let from = 0, to = header.length; from < padded.length; from += CHUNK_BYTES) {
    const tag = from + CHUNK_BYTES < padded.length ? 0 : sodium.crypto_secretstream_xchacha20poly1305_TAG_FINAL;
    const chunk = padded.subarray(from, from + CHUNK_BYTES);
    const box = sodium.crypto_secretstream_xchacha20poly1305_push(state, chunk, null, tag);
    sealed.set(box, to);
    to += box.length;
  }
  return { ...(await store(media, sealed)), key: encodeBase64Url(key) };
}

export async function downloadFile(media: Media, json: SealedFile, signal?: AbortSignal): Promise<Uint8Array> {
  const file = readSealedFile(json);
  if (!file) throw new SealedError("bad-input", "That is not a sealed file, or it is over the size limit");
  const [sealed, sodium] = await Promise.all([fetchStored(media, file, signal), loadSodium()]);
  const damaged = new SealedError("damaged", `${file.url} does not decrypt with the key that came with it`);
  const headerBytes = sodium.crypto_secretstream_xchacha20poly1305_HEADERBYTES;
  const tagBytes = sodium.crypto_secretstream_xchacha20poly1305_ABYTES;
  if (sealed.length < headerBytes) throw damaged;

  const header = sealed.subarray(0, headerBytes);
  const state = sodium.crypto_secretstream_xchacha20poly1305_init_pull(header, readBytes(file.key)!);
  const padded = new Uint8Array(sealed.length);
  let [length, tag] = [0, 0];
  for (let from = headerBytes; from < sealed.length; from += CHUNK_BYTES + tagBytes) {
    const box = sealed.subarray(from, from + CHUNK_BYTES + tagBytes);
    const chunk = box.length >= tagBytes && sodium.crypto_secretstream_xchacha20poly1305_pull(state, box, null);
    if (!chunk) throw damaged;
    padded.set(chunk.message, length);
    length += chunk.message.length;
    tag = chunk.tag;
  }
  const end = padded.subarray(0, length).lastIndexOf(END_MARK);
  if (tag !== sodium.crypto_secretstream_xchacha20poly1305_TAG_FINAL || end < 0) throw damaged;
  return padded.slice(0, end);
}
