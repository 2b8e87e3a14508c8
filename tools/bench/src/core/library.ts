import assert from "node:assert/strict";
import { type GroupIdentity, GroupInfo, GroupKeys, GroupMembers, type Identity } from "@covey/config";

/** One user's group, driven from bytes to bytes, so that each workload is written once for both libraries. */
export interface Device {
  setMember(sessionId: string, name: string): void;
  eraseMember(sessionId: string): void;
  nameOf(sessionId: string): string | undefined;
  memberCount(): number;
  rekey(): Uint8Array;
  loadKeys(messages: Uint8Array[]): void;
  encrypt(plaintexts: Uint8Array[]): Uint8Array[];
  decrypt(ciphertexts: Uint8Array[]): Uint8Array[];
  decryptOne(ciphertext: Uint8Array): Uint8Array;
  /** The roster's messages. */
  push(): Uint8Array[];
  merge(messages: Uint8Array[], label: string): void;
  /** Returns what opens another device from this one's dumps. */
  save(): () => Device;
  close(): void;
}

export type Library = (user: Identity, group: GroupIdentity, admin: boolean) => Device;

export const KEY_TIME = 1_770_000_000_000;

function open(user: Identity, identity: GroupIdentity, admin: boolean, dumps: Uint8Array[] = []): Device {
  const group = admin ? identity : { publicKey: identity.publicKey };
  const [info, members] = [new GroupInfo({ group, dump: dumps[0] }), new GroupMembers({ group, dump: dumps[1] })];
  const keys = new GroupKeys({ user, group, info, members, dump: dumps[2] });
  return {
    setMember: (sessionId, name) => members.set({ sessionId, name, invite: "accepted" }),
    eraseMember: (sessionId) => assert(members.erase(sessionId)),
    nameOf: (sessionId) => members.get(sessionId)?.name,
    memberCount: () => members.size,
    rekey: () => keys.rekey(),
    loadKeys: (messages) =>
      messages.forEach((data, i) => assert(keys.loadMessage({ hash: `k${i}`, data, timestampMs: KEY_TIME + i }))),
    encrypt: (plaintexts) =>
      keys.encryptMessages(plaintexts).map((result) => (result.ok ? result.ciphertext : assert.fail(result.error))),
    decrypt: (ciphertexts) =>
      keys.decryptMessages(ciphertexts).map((result) => (result.ok ? result.plaintext : assert.fail(result.error))),
    decryptOne: (ciphertext) => keys.decryptMessage(ciphertext).plaintext,
    push() {
      if (info.needsPush) info.push();
      return members.push().messages;
    },
    merge: (messages, label) => void members.merge(messages.map((data, i) => ({ hash: label + i, data }))),
    save() {
      const saved = [info, members, keys].map((part) => part.dump());
      return () => open(user, identity, admin, saved);
    },
    close: () => [info, members, keys].forEach((part) => part.dispose()),
  };
}

export const covey: Library = open;
