/**
 * Olm and Megolm, on `@matrix-org/matrix-sdk-crypto-wasm`. Importing this makes `client.initRustCrypto()` work.
 *
 * @module
 */
import { eraseKeys } from "#key-store";
import { megolmProvider } from "./encryption/provider.js";
import { openMegolm } from "./megolm/open.js";

export * from "./megolm/attachments.js";
export { decryptKeyExport, encryptKeyExport } from "./megolm/key-export.js";
export { decodeRecoveryKey, deriveRecoveryKeyFromPassphrase, encodeRecoveryKey } from "./megolm/recovery-key.js";

megolmProvider.current = { open: openMegolm, erase: eraseKeys };
