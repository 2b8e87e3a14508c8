import type { IContent } from "@covey/sync";
import { encodeBase64Url } from "@covey/sync/support";
import { SealedError } from "../errors.js";
import { digest, isTime, readBytes } from "./encoding.js";

/** Bytes in the media repository. The hash keeps the server from answering with others. */
export interface Stored {
  url: string;
  hash: string;
  size: number;
}

/** Bytes inside an event if they fit, else in the media repository. */
export type Parcel = { data: string } | Stored;

export interface Media {
  upload(bytes: Uint8Array, signal?: AbortSignal): Promise<string>;
  download(url: string, maxBytes: number, signal?: AbortSignal): Promise<Uint8Array>;
}

/** As base64, this leaves 12 KB of an event's 64 KiB for Matrix's own fields. */
const MAX_INLINE_BYTES = 40_000;

export async function store(media: Pick<Media, "upload">, bytes: Uint8Array, signal?: AbortSignal): Promise<Stored> {
  return { url: await media.upload(bytes, signal), hash: digest(bytes), size: bytes.length };
}

export async function fetchStored(media: Media, stored: Stored, signal?: AbortSignal): Promise<Uint8Array> {
  const bytes = await media.download(stored.url, stored.size, signal);
  if (digest(bytes) !== stored.hash) throw new SealedError("damaged", `The server's copy of ${stored.url} was altered`);
  return bytes;
}

export async function wrapParcel(media: Media, bytes: Uint8Array, signal?: AbortSignal): Promise<Parcel> {
  return bytes.length <= MAX_INLINE_BYTES ? { data: encodeBase64Url(bytes) } : store(media, bytes, signal);
}

export function readStored({ url, hash, size }: IContent, maxBytes: number): Stored | undefined {
  const valid = typeof url === "string" && url.startsWith("mxc://") && typeof hash === "string";
  return valid && isTime(size) && size <= maxBytes ? { url, hash, size } : undefined;
}

/** The bytes themselves, or where to fetch them, or `undefined` if this is no parcel. */
export function readParcel(content: IContent, maxBytes: number): Uint8Array | Stored | undefined {
  return readBytes(content.data) ?? readStored(content, maxBytes);
}
