import { randomBytes } from "node:crypto";
import { createReadStream } from "node:fs";
import { type FileHandle, open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { ignore } from "@covey/sync/support";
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

type Fill = (write: (bytes: Uint8Array) => Promise<void>) => Promise<void>;

async function withFile(path: string, flags: string, use: (file: FileHandle) => Promise<void>): Promise<void> {
  const file = await open(path, flags, 0o600);
  await use(file).finally(() => file.close());
}

async function replaceFile(path: string, fill: Fill): Promise<void> {
  const draft = join(dirname(path), `.covey-${randomBytes(4).toString("hex")}.part`);
  try {
    await withFile(draft, "wx", (file) => fill((bytes) => file.writeFile(bytes)).then(() => file.sync()));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(ignore);
    throw error;
  }
}

/** Writes beside the target and then renames, so that a failure leaves what was there. A link, pipe or device stays one. */
export async function writeWhole(path: string, fill: Fill): Promise<void> {
  try {
    const existing = await stat(path).catch(ignore);
    if (existing && !existing.isFile()) await withFile(path, "w", (file) => fill((bytes) => file.writeFile(bytes)));
    else await replaceFile(existing ? await realpath(path) : path, fill);
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall ? Object.assign(error as Error, { path }) : error;
  }
}

/** A sender's name for a file, made safe to create in a folder. */
export function safeFileName(name: string): string {
  const plain = name.replace(/[\p{C}/\\:*?"<>|]/gu, "_").replace(/^[.\s-]+|[.\s]+$/g, "");
  return [...plain].slice(-60).join("") || "file";
}
