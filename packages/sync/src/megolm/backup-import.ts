import * as wasm from "@matrix-org/matrix-sdk-crypto-wasm";
import { isObject } from "../util/json.js";
import type { Machine } from "./machine.js";

export interface BackedUpRooms {
  [roomId: string]: {
    sessions?: Record<string, { session_data?: { ephemeral: string; mac: string; ciphertext: string } }>;
  };
}

export interface ReadableBackup {
  version: string;
  key: wasm.BackupDecryptionKey;
}

/** A session that does not decrypt is left out, so that it cannot keep the others from being restored. */
export async function importBackup(
  machine: Machine,
  { key, version }: ReadableBackup,
  rooms: BackedUpRooms,
): Promise<{ total: number; imported: number }> {
  const byRoom = new Map<wasm.RoomId, Map<string, unknown>>();
  let total = 0;
  let decrypted = 0;
  for (const [roomId, room] of Object.entries(rooms)) {
    const sessions = new Map<string, unknown>();
    for (const [sessionId, session] of Object.entries(isObject(room?.sessions) ? room.sessions : {})) {
      total++;
      try {
        const { ephemeral, mac, ciphertext } = session.session_data!;
        const data: unknown = JSON.parse(key.decryptV1(ephemeral, mac, ciphertext));
        if (sessions.size === 0) byRoom.set(new wasm.RoomId(roomId), sessions);
        sessions.set(sessionId, data);
        decrypted++;
      } catch {
        continue;
      }
    }
  }
  let refused = 0;
  await machine.olm.importBackedUpRoomKeys(byRoom, (_done, _total, failed) => void (refused = Number(failed)), version);
  await machine.save();
  return { total, imported: decrypted - refused };
}
