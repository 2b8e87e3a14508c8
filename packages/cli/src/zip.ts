import { encodeUtf8 } from "@covey/sync/support";
import { Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { CliError } from "./errors.js";
import { writeWhole } from "./files.js";

/** A zip without the 64-bit extension holds no more. */
const MAX_ARCHIVE_BYTES = 4_000_000_000;
const MAX_ARCHIVE_FILES = 65_000;

type AddFile = (name: string, data: Uint8Array | string) => Promise<void>;

/** Streams a zip to disk, one file at a time. Text is compressed, and attachments are stored as they are. */
export function writeZip(path: string, fill: (add: AddFile) => Promise<void>): Promise<void> {
  return writeWhole(path, async (write) => {
    const chunks: Uint8Array[] = [];
    let [bytes, files] = [0, 0];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      chunks.push(chunk);
    });
    const drain = async (): Promise<void> => {
      for (const chunk of chunks.splice(0)) await write(chunk);
    };
    await fill(async (name, data) => {
      if ((bytes += data.length) > MAX_ARCHIVE_BYTES || ++files > MAX_ARCHIVE_FILES) {
        throw new CliError("The export is over 4 GB or 65,000 files. Leave the attachments out with --no-files");
      }
      const entry = typeof data === "string" ? new ZipDeflate(name) : new ZipPassThrough(name);
      zip.add(entry);
      entry.push(typeof data === "string" ? encodeUtf8(data) : data, true);
      await drain();
    });
    zip.end();
    await drain();
  });
}
