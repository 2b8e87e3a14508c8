import assert from "node:assert/strict";
import { createGroupIdentity, type Identity } from "@covey/config";
import type { Row } from "../row.js";
import { identities, seedOf } from "./inputs.js";
import { covey, type Device, type Library } from "./library.js";
import { compare, timed, type Trial } from "./measure.js";

export type RosterTask = "rekey" | "rekeyAgain" | "loadKey" | "changeAndPush" | "mergeConflict" | "loadDump";

/** Each trial starts from the dump of an admin who has received the whole roster, and has nothing to push. */
export function rosterTrials(library: Library, users: Identity[]): Record<RosterTask, Trial> {
  const group = createGroupIdentity(seedOf("group"));
  const [author, receiver] = [library(users[0], group, true), library(users[1], group, true)];
  users.forEach(({ sessionId }, i) => author.setMember(sessionId, `Member ${i}`));
  const keyMessage = author.rekey();
  for (const admin of [author, receiver]) admin.loadKeys([keyMessage]);
  receiver.merge(author.push(), "first");
  const restore = receiver.save();
  for (const admin of [author, receiver]) admin.close();

  // A member tries the slots in order, so the one in the middle is typical.
  const middle = users.toSorted((a, b) => (a.sessionId < b.sessionId ? -1 : 1))[users.length >> 1];
  let turn = 0;
  const someone = (): string => users[++turn % users.length].sessionId;
  const rename = (device: Device, sessionId: string): Uint8Array[] => {
    device.setMember(sessionId, "Renamed");
    return device.push();
  };
  const on = <T>(device: Device, use: (device: Device) => T): T => {
    const result = use(device);
    device.close();
    return result;
  };
  const isReadable = (message: Uint8Array): void =>
    on(library(middle, group, false), (member) => member.loadKeys([message]));

  return {
    rekey: () => on(restore(), (admin) => timed(1, () => admin.rekey(), isReadable)),
    rekeyAgain: () =>
      on(restore(), (admin) => {
        admin.loadKeys([admin.rekey()]);
        admin.eraseMember(users.find((user) => user !== middle)!.sessionId);
        return timed(1, () => admin.rekey(), isReadable);
      }),
    loadKey: () =>
      on(library(middle, group, false), (member) =>
        timed(
          1,
          () => member.loadKeys([keyMessage]),
          () => assert(member.encrypt([keyMessage.subarray(0, 8)])[0]),
        ),
      ),
    changeAndPush() {
      const id = someone();
      const arrives = (messages: Uint8Array[]): void =>
        on(restore(), (other) => {
          other.merge(messages, "change");
          assert.equal(other.nameOf(id), "Renamed");
        });
      return on(restore(), (admin) => timed(1, () => rename(admin, id), arrives));
    },
    mergeConflict() {
      const ids = [someone(), someone()];
      const theirs = on(restore(), (rival) => rename(rival, ids[0]));
      return on(restore(), (admin) => {
        rename(admin, ids[1]);
        return timed(
          1,
          () => admin.merge(theirs, "theirs"),
          () => assert(ids.every((id) => admin.nameOf(id) === "Renamed")),
        );
      });
    },
    loadDump() {
      // Counting the members is part of it, so that no work is put off until after the clock stops.
      const load = (): [Device, number] => ((admin) => [admin, admin.memberCount()])(restore());
      return timed(1, load, ([admin, count]) => on(admin, () => assert.equal(count, users.length)));
    },
  };
}

export async function* rosterRows(peer: Library): AsyncGenerator<Row> {
  const users = identities("user", 1000);
  const [ours, theirs] = [covey, peer].map((library) => rosterTrials(library, users));
  const rows: [RosterTask, string, target: number, rounds: number][] = [
    ["rekey", "Rekey 1,000 members, first time", 1.3, 7],
    ["rekeyAgain", "Rekey 1,000 members, again after one removal", 20, 5],
    ["loadKey", "A member loads that key message", 3, 41],
    ["changeAndPush", "1,000 members: change one and push", 2.5, 31],
    ["mergeConflict", "1,000 members: merge a conflict", 4, 31],
    ["loadDump", "1,000 members: load a dump", 5, 41],
  ];
  for (const [task, name, target, rounds] of rows) yield compare({ name, target, rounds }, ours[task], theirs[task]);
}
