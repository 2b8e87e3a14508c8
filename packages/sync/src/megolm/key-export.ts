import { initAsync, OlmMachine } from "@matrix-org/matrix-sdk-crypto-wasm";
import { decodeBase64, decodeText } from "../util/bytes.js";
import { MAX_ITERATIONS } from "./recovery-key.js";

const HEADER = "-----BEGIN MEGOLM SESSION DATA-----";
const FOOTER = "-----END MEGOLM SESSION DATA-----";
/** After the version, the salt and the IV. */
const ROUNDS_OFFSET = 33;

/** Encrypts the result of `exportRoomKeysAsJson()` as the key file that other Matrix clients import. */
export async function encryptKeyExport(json: string, passphrase: string, rounds = 500_000): Promise<string> {
  if (!passphrase) throw new RangeError("A key file needs a passphrase");
  await initAsync();
  return OlmMachine.encryptExportedRoomKeys(json, passphrase, rounds);
}

/** Decrypts a key file, given as text or as the bytes on disk, for `importRoomKeysAsJson()`. */
export async function decryptKeyExport(file: string | Uint8Array, passphrase: string): Promise<string> {
  const text = typeof file === "string" ? file : decodeText(file);
  const [start, end] = [text.indexOf(HEADER), text.lastIndexOf(FOOTER)];
  const payload = text.slice(start + HEADER.length, end).replace(/[\s=]/g, "");
  if (start < 0 || end < start || payload.length < 92 || /[^A-Za-z0-9+/]/.test(payload))
    throw new TypeError("This is not a whole Matrix key file");
  const rounds = new DataView(decodeBase64(payload.slice(0, 52)).buffer).getUint32(ROUNDS_OFFSET);
  if (rounds > MAX_ITERATIONS)
    throw new RangeError(`The key file asks for ${rounds} rounds, and the limit is ${MAX_ITERATIONS}`);
  await initAsync();
  try {
    return OlmMachine.decryptExportedRoomKeys(`${HEADER}\n${payload}\n${FOOTER}`, passphrase);
  } catch (cause) {
    throw new Error("The key file cannot be read: the passphrase is wrong, or the file is damaged", { cause });
  }
}
