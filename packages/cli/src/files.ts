import { randomBytes } from "node:crypto";
import { createReadStream } from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import { CliError, EXIT } from "./errors.js";

const MAX_CODE_FILE_BYTES = 8192;

/** Reads a file, or standard input for `-`, and gives up as soon as it is too long. */
export async function readInput(path: string, maxBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      if ((length += chunk.length) > maxBytes) {
        throw new CliError(
          `${path === "-" ? "The input" : path} is over the limit of ${maxBytes.toLocaleString("en")} bytes`,
          EXIT.usage,
        );
      }
      chunks.push(chunk);
    }
  } catch (error) {
    throw Object.assign(error as Error, { path });
  }
  return Buffer.concat(chunks);
}

/** A file that holds a recovery code or a contact code. */
export const readCode = (path: string): Promise<Uint8Array> => readInput(path, MAX_CODE_FILE_BYTES);

/** Writes beside the target and then renames, so that a failure leaves what was there. */
export async function writeWhole(
  path: string,
  fill: (write: (bytes: Uint8Array) => Promise<void>) => Promise<void>,
): Promise<void> {
  const draft = `${path}.${randomBytes(4).toString("hex")}.part`;
  try {
    const file = await open(draft, "wx", 0o600);
    try {
      await fill((bytes) => file.writeFile(bytes));
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw (error as NodeJS.ErrnoException).syscall ? Object.assign(error as Error, { path }) : error;
  }
}

/** A sender's name for a file, made safe to create in a folder. */
export function safeFileName(name: string): string {
  const plain = name.replace(/[\p{C}/\\:*?"<>|]/gu, "_").replace(/^[.\s-]+|[.\s]+$/g, "");
  return [...plain].slice(-60).join("") || "file";
}
