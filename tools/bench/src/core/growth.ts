// Covey against itself: what an item costs at ten times the size.
import assert from "node:assert/strict";
import { createGroupIdentity, GroupMembers, type Identity } from "@covey/config";
import { loadCore } from "@covey/core";
import { makeRow, type Row } from "../row.js";
import { identities } from "./inputs.js";
import { covey } from "./library.js";
import { compare, type Trial } from "./measure.js";
import { Chat, fromStrangers, strangersTrial } from "./messages.js";
import { type RosterTask, rosterTrials } from "./rosters.js";

const GROWTH = { against: "Covey at a tenth of the size", target: 0.667 };

const per =
  (items: number, trial: Trial): Trial =>
  () =>
    trial() / items;

/** The memory only grows, and in steps, so this asks how much less of it there is left to allocate. */
async function bytesPerMember(users: Identity[]): Promise<number> {
  const group = createGroupIdentity();
  using members = new GroupMembers({ group });
  users.forEach(({ sessionId }, i) => members.set({ sessionId, name: `Member ${i}`, invite: "accepted" }));
  const [dump, core] = [members.dump(), await loadCore()];
  const [out, key, input] = [4, 32, dump.length].map((size) => core.malloc(size));
  new Uint8Array(core.memory.buffer).set(dump, input);
  const inUse = (): number => {
    const [size, blocks] = [core.memory.buffer.byteLength, [] as number[]];
    while (core.memory.buffer.byteLength === size) blocks.push(core.malloc(1020));
    for (const block of blocks) core.free(block);
    return size - blocks.length * 1024;
  };
  const before = inUse();
  core.groups_members_init(out, key, 0, input, dump.length, 0);
  assert.equal(core.groups_members_size(new DataView(core.memory.buffer).getUint32(out, true)), users.length);
  return (inUse() - before) / users.length;
}

export async function* growthRows(): AsyncGenerator<Row> {
  const users = identities("user", 10_000);
  const [large, small] = [users, users.slice(0, 1000)].map((some) => rosterTrials(covey, some));
  const tasks: [RosterTask, string, rounds: number][] = [
    ["rekey", "rekey", 3],
    ["loadKey", "load the key message", 9],
    ["changeAndPush", "change one and push", 9],
    ["mergeConflict", "merge a conflict", 9],
    ["loadDump", "load a dump", 9],
  ];
  for (const [task, label, rounds] of tasks) {
    yield compare(
      { name: `10,000 members, for each: ${label}`, rounds, ...GROWTH },
      per(10_000, large[task]),
      per(1000, small[task]),
    );
  }
  const memory = [await bytesPerMember(users), await bytesPerMember(users.slice(0, 1000))];
  yield makeRow(
    { suite: "core", name: "10,000 members, for each: memory", unit: "B", ...GROWTH },
    [memory[0]],
    [memory[1]],
  );

  const [many, few, long, short] = [
    new Chat(covey, 200, 6000),
    new Chat(covey, 200, 600),
    new Chat(covey, 655_360, 20),
    new Chat(covey, 65_536, 20),
  ];
  yield compare({ name: "6,000 messages, for each: decrypt", rounds: 5, ...GROWTH }, many.decrypt, few.decrypt);
  yield compare(
    { name: "640 KiB of text, for each KiB: encrypt", rounds: 5, ...GROWTH },
    per(640, long.encrypt),
    per(64, short.encrypt),
  );
  yield compare(
    { name: "640 KiB of text, for each KiB: decrypt", rounds: 5, ...GROWTH },
    per(640, long.decrypt),
    per(64, short.decrypt),
  );

  // The worst stream for the cache of senders: each one stops just when it has earned a table.
  const [leaving, unknown] = [12, 1].map((each) => strangersTrial(few, fromStrangers(few, 7, each, `${each} each`)));
  yield compare(
    {
      name: "Decrypt from new senders who each stop after 12",
      rounds: 7,
      against: "Covey, every sender new",
      target: 1,
    },
    leaving,
    unknown,
  );
  for (const chat of [many, few, long, short]) chat.close();
}
