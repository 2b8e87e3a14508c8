// Session's own WASM build, behind the same few methods as a Covey config.
import createModule from "@session-foundation/libsession-wasm";
import { bencode, group, hex, range, unhex } from "./setup.js";

/** Its heap is fixed and nothing here is deleted, so a long test takes a new instance for each case. */
export async function loadOfficial(options = {}) {
  const lib: any = await (createModule as any)({ printErr() {}, ...options });
  const vector = (type: string, items: any[]) =>
    items.reduce((list, item) => (list.push_back(item), list), new lib[type]());
  const toMerge = (messages: any[]) =>
    vector(
      "MergeStructVector",
      messages.map(({ hash, data }) => ({ hash, dataHex: hex(data) })),
    );
  const toPush = ({ seqno, dataHex, hashes }: any) => ({
    seqno,
    messages: toArray(dataHex).map(unhex),
    obsoleteHashes: toArray(hashes),
  });

  function userConfig(type: string, user: any, dump?: Uint8Array) {
    const raw = new lib[`${type}W`](hex(user.secretKey), dump && hex(dump));
    return {
      raw,
      get needsPush() {
        return raw.needsPush();
      },
      push: () => toPush(raw.pushHex()),
      confirmPushed: (seqno: number, hashes: string[]) => raw.confirmPushed(seqno, vector("StringVector", hashes)),
      merge: (messages: any[]) => toArray(raw.mergeHex(toMerge(messages))),
      dump: () => unhex(raw.dumpHex()),
    };
  }

  function openGroup(user: any, { admin = false, dumps = undefined as Uint8Array[] | undefined } = {}) {
    // Its constructor reads the roster from the entry after "members".
    const dump = dumps && hex(bencode({ info: dumps[0], keys: dumps[2], members: "", z: dumps[1] }));
    const raw = new lib.MetaGroupW(
      hex(user.secretKey),
      hex(group.publicKey),
      admin ? hex(group.secretKey) : undefined,
      dump,
    );
    const part = (name: "Info" | "Members") => {
      const pushed = () => raw.pushHex()[name === "Info" ? "infosPush" : "membersPush"];
      return {
        raw,
        push: () => ((push) => push && toPush(push))(pushed()),
        merge: (messages: any[]) =>
          raw.merge(
            ...["Info", "Members"].map((each) => toMerge(each === name ? messages : [])),
            vector("MergeStructGroupKeysVector", []),
          ),
        dump: () => unhex(raw[`make${name}DumpHex`]()),
      };
    };
    const keys = {
      rekey: () => unhex(raw.rekeyHex()),
      supplement: (ids: string[]) => unhex(raw.keysSupplementHex(vector("StringVector", ids))),
      loadMessage: ({ hash, data, timestampMs }: any) => raw.loadKeyMessageHex(hash, hex(data), timestampMs),
      encryptMessage: (plaintext: Uint8Array) =>
        unhex(raw.encryptMessagesHex(vector("StringVector", [hex(plaintext)])).get(0)),
      decryptMessage(ciphertext: Uint8Array) {
        const { author, dataHex } = raw
          .decryptMessages(vector("VectorOfEncryptedGroupMessage", [{ hash: "", dataHex: hex(ciphertext) }]))
          .get(0);
        return { sessionId: author, plaintext: unhex(dataHex) };
      },
      dump: () => unhex(raw.makeKeysDumpHex()),
    };
    function setMember(sessionId: string, change: (member: any) => void) {
      const member = raw.membersGetOrConstruct(sessionId);
      change(member);
      raw.membersSet(member);
    }
    return { raw, info: part("Info"), members: part("Members"), keys, setMember };
  }

  return { lib, userConfig, openGroup };
}

export const toArray = (vector: any) => range(vector.size(), (i) => vector.get(i));
