import { Attachment, EncryptedAttachment, initAsync } from "@matrix-org/matrix-sdk-crypto-wasm";
import type { MatrixClient } from "../client/matrix-client.js";
import type { DownloadOptions } from "../media/download.js";
import type { UploadOpts } from "../media/upload.js";

/** What decrypts an attachment. */
export interface AttachmentKey {
  v: string;
  key: { kty: string; key_ops: string[]; alg: string; k: string; ext: boolean };
  iv: string;
  hashes: Record<string, string>;
}

/** The `file` of an encrypted `m.file`, `m.image`, `m.audio` or `m.video` message. */
export interface EncryptedFile extends AttachmentKey {
  url: string;
}

/** Encrypts bytes under a new key. */
export async function encryptAttachment(bytes: Uint8Array): Promise<{ data: Uint8Array; info: AttachmentKey }> {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError(`bytes must be a Uint8Array, not ${typeof bytes}`);
  await initAsync();
  const encrypted = Attachment.encrypt(bytes);
  const result = { data: encrypted.encryptedData, info: JSON.parse(encrypted.mediaEncryptionInfo!) };
  encrypted.free();
  return result;
}

/** Checks an attachment's hash, and decrypts it. */
export async function decryptAttachment(data: Uint8Array, info: AttachmentKey): Promise<Uint8Array> {
  await initAsync();
  let encrypted: EncryptedAttachment | undefined;
  try {
    return Attachment.decrypt((encrypted = new EncryptedAttachment(data, JSON.stringify(info))));
  } catch (cause) {
    throw new Error("The attachment cannot be decrypted: it was altered, or its key is not valid", { cause });
  } finally {
    encrypted?.free();
  }
}

/** Encrypts and uploads bytes. The server learns neither their name nor their type. */
export async function uploadEncrypted(
  client: MatrixClient,
  bytes: Uint8Array,
  options: Pick<UploadOpts, "progressHandler" | "signal"> = {},
): Promise<EncryptedFile> {
  const { data, info } = await encryptAttachment(bytes);
  const { content_uri } = await client.uploadContent(data, {
    progressHandler: options.progressHandler,
    signal: options.signal,
  });
  return { ...info, url: content_uri };
}

/** Downloads and decrypts the `file` of a message. */
export async function downloadEncrypted(
  client: MatrixClient,
  file: EncryptedFile,
  options: Omit<DownloadOptions, "thumbnail"> = {},
): Promise<Uint8Array> {
  return decryptAttachment(await client.downloadMedia(file.url, options), file);
}
