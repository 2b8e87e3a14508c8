import type * as NodeBuffer from "node:buffer";

/** Past this, the buffers that `transcode` leaves off the heap set off a full collection, which costs more than it saves. */
const MAX_TRANSCODED_BYTES = 8 << 20;

/** As `response.text()`. On Node that copies the body and decodes it at a third of the speed of `transcode`. */
export async function readText(response: Response): Promise<string> {
  const node = globalThis.process?.getBuiltinModule?.("buffer") as typeof NodeBuffer | undefined;
  const reader = node?.transcode && response.body?.getReader?.();
  if (!node || !reader) return response.text();

  const parts: Uint8Array[] = [];
  for (let part = await reader.read(); !part.done; part = await reader.read()) parts.push(part.value);
  const whole = parts.length === 1 ? parts[0] : node.Buffer.concat(parts);
  const bytes = node.Buffer.from(whole.buffer, whole.byteOffset, whole.length);
  if (node.isAscii(bytes)) return bytes.toString("latin1");
  // The standard decoder drops a byte order mark, and replaces what is not UTF-8.
  if (bytes.length > MAX_TRANSCODED_BYTES || bytes[0] === 0xef || !node.isUtf8(bytes))
    return new TextDecoder().decode(bytes);
  return node.transcode(bytes, "utf8", "utf16le").toString("utf16le");
}
