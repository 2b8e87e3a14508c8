import type { EncryptionRegistry } from "../encryption/registry.js";
import type { OutboxEntry } from "../store/store.js";

/** An unsent event as it goes into the store: encrypted, if its room's encryption can do that. */
export function lockEntry(entry: OutboxEntry, encryptions: EncryptionRegistry): OutboxEntry {
  const { roomId, type, content } = entry;
  const locked = encryptions.forRoom(roomId)?.lockDraft?.(roomId, JSON.stringify({ type, content }));
  return locked === undefined ? entry : { ...entry, type: "", content: {}, locked };
}

export function unlockEntry({ locked, ...entry }: OutboxEntry, encryptions: EncryptionRegistry): OutboxEntry {
  if (locked === undefined) return entry;
  const text = encryptions.forRoom(entry.roomId)?.unlockDraft?.(entry.roomId, locked);
  if (text === undefined)
    throw new Error(`An unsent event for ${entry.roomId} stays in the store: its encryption is not loaded`);
  return { ...entry, ...JSON.parse(text) };
}
