import { createGroupIdentity, createIdentity, GroupInfo, GroupKeys, GroupMembers, init } from "@covey/config";
import { hash } from "@covey/config/crypto";
import { utf8 } from "../../../core/test/support/bytes.js";

export * from "../../../core/test/support/bytes.js";

await init();

export const userNamed = (name: string) => createIdentity(hash(utf8(name)));
export const [alice, bob, carol, dan] = ["alice", "bob", "carol", "dan"].map(userNamed);
export const group = createGroupIdentity(hash(utf8("group")));

export function openGroup(user: any, { admin = false, dumps = [] as Uint8Array[], ...options } = {} as any) {
  const access = admin ? group : { publicKey: group.publicKey };
  const [info, members] = [
    new GroupInfo({ group: access, dump: dumps[0] }),
    new GroupMembers({ group: access, dump: dumps[1] }),
  ];
  return { info, members, keys: new GroupKeys({ user, group: access, info, members, dump: dumps[2], ...options }) };
}

let stored = 0;
export const store = (data: Uint8Array, timestampMs = 1_770_000_000_000 + stored) => ({
  hash: `hash${stored++}`,
  data,
  timestampMs,
});

/** Pushes and confirms, and returns what the server would hold. */
export function publish(config: any) {
  const { seqno, messages } = config.push();
  const held = messages.map((data: Uint8Array) => store(data));
  config.confirmPushed(
    seqno,
    held.map(({ hash }: any) => hash),
  );
  return held;
}

/** Rekeys, and has the admin and these others load it. */
export function rekey(admin: any, ...others: any[]) {
  const message = store(admin.keys.rekey());
  for (const { keys } of [admin, ...others]) keys.loadMessage(message);
  return message;
}
