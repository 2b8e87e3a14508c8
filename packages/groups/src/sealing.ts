import { decrypt, encrypt } from "@covey/config/crypto";
import type { Encryption } from "@covey/sync";
import { decodeUtf8, encodeBase64Url, encodeUtf8 } from "@covey/sync/support";
import type { Context } from "./context.js";
import type { Directory } from "./directory.js";
import { SealedError } from "./errors.js";
import type { Requests } from "./requests.js";
import { derive, readBytes } from "./wire/encoding.js";
import { ALGORITHM } from "./wire/names.js";

/** Sealed groups as the client sees them: one more way to encrypt a room. */
export function createSealing(context: Context, directory: Directory, requests: Requests): Encryption {
  const draftKey = (roomId: string): Uint8Array => derive(context.identity.seed, "draft", roomId);
  return {
    covers: (roomId) => directory.isSealed(roomId),
    adopt(roomId, { algorithm }) {
      if (algorithm === ALGORITHM) directory.markSealed(roomId).catch(context.report);
      return algorithm === ALGORITHM;
    },
    readSync: (response, { fromStore }) => directory.readSync(response, fromStore),
    readPage: async (roomId, events) => (await directory.room(roomId)).readPage(events),
    intercept: (request, next) => requests.intercept(request, next),
    lockDraft: (roomId, text) => encodeBase64Url(encrypt(draftKey(roomId), encodeUtf8(text))),
    unlockDraft(roomId, locked) {
      const box = readBytes(locked);
      const opened = box && decrypt(draftKey(roomId), box);
      if (!opened)
        throw new SealedError("damaged", `A message that was waiting to be sent to ${roomId} cannot be opened`);
      return decodeUtf8(opened);
    },
    start() {
      for (const group of directory.groups.values()) group.replica.reconcileSoon();
    },
    stop: () => context.server.stop(),
  };
}
