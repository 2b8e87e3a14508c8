// The peer. It takes hex, and its heap is fixed, so everything that it makes is deleted.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import type { GroupIdentity, Identity } from "@covey/config";
import type { MainModule } from "@session-foundation/libsession-wasm";
import { range } from "./inputs.js";
import { type Device, KEY_TIME, type Library } from "./library.js";

export const PEER = "@session-foundation/libsession-wasm";

interface Vector<T> {
  size(): number;
  get(index: number): T | undefined;
  push_back(item: T): void;
  delete(): void;
}

const hex = (bytes: Uint8Array): string => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("hex");
const unhex = (text: string): Uint8Array => Buffer.from(text, "hex");

function lend<Item, List extends Vector<Item>, T>(vector: List, items: Item[], use: (vector: List) => T): T {
  for (const item of items) vector.push_back(item);
  const result = use(vector);
  vector.delete();
  return result;
}

function drain<T>(vector: Vector<T>): T[] {
  const items = range(vector.size(), (i) => vector.get(i)!);
  vector.delete();
  return items;
}

/** Its constructor reads the roster from the entry after `members`, and so refuses its own dump. */
function loadableDump(info: string, keys: string, members: string): Uint8Array {
  const entries = Object.entries({ info, keys, members: "", z: members });
  const encoded = entries.flatMap(([key, value]) => [
    Buffer.from(`${key.length}:${key}${value.length / 2}:`),
    unhex(value),
  ]);
  return Buffer.concat([Buffer.from("d"), ...encoded, Buffer.from("e")]);
}

export async function loadLibsession(): Promise<Library> {
  const lib: MainModule = await createRequire(import.meta.url)(PEER)();
  return function open(user: Identity, group: GroupIdentity, admin: boolean, dump?: Uint8Array): Device {
    const state = new lib.MetaGroupW(
      hex(user.secretKey),
      hex(group.publicKey),
      admin ? hex(group.secretKey) : undefined,
      dump && hex(dump),
    );
    const decrypt = (ciphertexts: Uint8Array[]): Uint8Array[] =>
      lend(
        new lib.VectorOfEncryptedGroupMessage(),
        ciphertexts.map((data) => ({ hash: "", dataHex: hex(data) })),
        (vector) => drain(state.decryptMessages(vector)).map(({ dataHex }) => unhex(dataHex)),
      );
    return {
      setMember(sessionId, name) {
        const member = state.membersGetOrConstruct(sessionId);
        member.setName(name);
        member.setInviteAccepted();
        state.membersSet(member);
        member.delete();
      },
      eraseMember: (sessionId) => assert(state.membersErase(sessionId)),
      nameOf(sessionId) {
        const member = state.membersGet(sessionId);
        const name = member?.name;
        member?.delete();
        return name;
      },
      memberCount: () => state.membersLength(),
      rekey: () => unhex(state.rekeyHex()),
      loadKeys: (messages) =>
        messages.forEach((data, i) => assert(state.loadKeyMessageHex(`k${i}`, hex(data), KEY_TIME + i))),
      encrypt: (plaintexts) =>
        lend(new lib.StringVector(), plaintexts.map(hex), (vector) =>
          drain(state.encryptMessagesHex(vector)).map(unhex),
        ),
      decrypt,
      decryptOne: (ciphertext) => decrypt([ciphertext])[0],
      push() {
        const { infosPush, membersPush } = state.pushHex();
        for (const vector of [infosPush?.hashes, infosPush?.dataHex, membersPush!.hashes]) vector?.delete();
        return drain(membersPush!.dataHex).map(unhex);
      },
      merge(messages, label) {
        const [infos, keys] = [new lib.MergeStructVector(), new lib.MergeStructGroupKeysVector()];
        const entries = messages.map((data, i) => ({ hash: label + i, dataHex: hex(data) }));
        lend(new lib.MergeStructVector(), entries, (rosters) => state.merge(infos, rosters, keys));
        for (const vector of [infos, keys]) vector.delete();
      },
      save() {
        const saved = loadableDump(state.makeInfoDumpHex(), state.makeKeysDumpHex(), state.makeMembersDumpHex());
        return () => open(user, group, admin, saved);
      },
      close: () => state.delete(),
    };
  };
}
