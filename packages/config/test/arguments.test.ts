// What callers with no type checker pass.
import * as covey from "@covey/config";
import * as primitives from "@covey/config/crypto";
import { expect, test } from "vitest";
import { alice, bob, group, hex, openGroup, rekey, utf8 } from "./support/setup.js";

const KEY = new Uint8Array(32).fill(7);
const URL = `https://example.org/Climbing?public_key=${hex(KEY)}`;
const { sessionId } = bob;

const WRONG = [undefined, null, 1, true, "text", {}, [null], new Map([[null, null]])];
const RIGHT = [sessionId, group.groupId, URL, KEY, [], alice, { sessionId, user: alice, group }];

function objects(): any[] {
  const admin = openGroup(alice, { admin: true });
  admin.members.set({ sessionId });
  rekey(admin);
  const own = [covey.UserProfile, covey.Contacts, covey.ConvoInfoVolatile, covey.UserGroups];
  return [...Object.values(admin), ...own.map((Type) => new Type({ user: alice })), new covey.Community(URL)];
}

/** The errors that the engine made, where ours name the argument and what it must be. */
function engineErrors(calls: [name: string, call: () => unknown][]) {
  const found = new Set<string>();
  for (const [name, call] of calls) {
    try {
      call();
    } catch (error: any) {
      if (!(error instanceof covey.CoveyError) && !/^[\w.]+ must /.test(error.message))
        found.add(`${name}: ${error.message}`);
    }
  }
  return [...found];
}

function methodsOf(object: any, owner = object): [string, (...args: unknown[]) => unknown][] {
  if (owner === Object.prototype || owner === Function.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(owner)).flatMap(([name, { value, set }]): any =>
    typeof (set ?? value) !== "function" || /^(constructor|dispose)$/.test(name)
      ? []
      : [[`${object.name ?? object.constructor.name}.${name}`, (set ?? value).bind(object)]],
  );
  return [...own, ...methodsOf(object, Object.getPrototypeOf(owner))];
}

test("every constructor, function, method and setter names the argument that it refuses", () => {
  const functions = Object.entries<any>({ ...covey, ...primitives })
    .filter(([name]) => !/^(init|CoveyError|Config)$/.test(name))
    .map(([name, value]): any => [name, /^[A-Z]/.test(name) ? (options: unknown) => new value(options) : value]);
  const all = [...functions, ...[...objects(), covey.Community].flatMap((object) => methodsOf(object))];
  const lists = [
    ...WRONG.flatMap((wrong) => [[wrong], ...RIGHT.map((right) => [right, wrong])]),
    ...WRONG.flatMap((wrong) => [
      [sessionId, "app", wrong],
      [group.groupId, alice, new Uint8Array(100), wrong],
    ]),
  ];
  expect(all.length).toBeGreaterThan(150);
  expect(engineErrors(all.flatMap(([name, call]) => lists.map((args): any => [name, () => call(...args)])))).toEqual(
    [],
  );
});

test("and so does every setter of records, for each property", () => {
  const [, members, , , contacts, reads, joined] = objects();
  const setters = [
    [members, "set", members.getOrConstruct(sessionId)],
    [contacts, "set", contacts.getOrConstruct(sessionId)],
    [reads, "set", reads.getOrConstructOneToOne(sessionId)],
    [reads, "set", reads.getOrConstructCommunity(URL)],
    [joined, "setGroup", joined.getOrConstructGroup(group.groupId)],
    [joined, "setCommunity", joined.getOrConstructCommunity(URL)],
    [joined, "setLegacyGroup", joined.getOrConstructLegacyGroup(sessionId)],
  ];
  const calls = setters.flatMap(([config, method, record]) =>
    Object.keys(record).flatMap((key) =>
      WRONG.map((wrong): any => [`${method} ${key}`, () => config[method]({ ...record, [key]: wrong })]),
    ),
  );
  expect(engineErrors(calls)).toEqual([]);
});

test("an option that is truthy counts as true, but text that says no is refused", () => {
  const keeps = (keepOldReads: any) => {
    using reads = new covey.ConvoInfoVolatile({ user: alice, keepOldReads });
    reads.setOneToOne({ sessionId, lastRead: 1 });
    return reads.size;
  };
  expect([1, "true", "1", 0, null, ""].map(keeps)).toEqual([1, 1, 1, 0, 0, 0]);
  const { members } = openGroup(alice, { admin: true });
  for (const no of ["false", " False\n", "0", "no", "OFF"] as any[]) {
    expect(() => keeps(no)).toThrow(/^keepOldReads must be a boolean, not string$/);
    expect(() => new covey.GroupInfo({ group, soundMerge: no })).toThrow(/^soundMerge must be a boolean/);
    expect(() => members.set({ sessionId }, { truncate: no })).toThrow(/^truncate must be a boolean/);
  }
});

test("a bare flag or key in place of options is refused where ignoring it would do the opposite", () => {
  const [info, members, keys] = objects();
  for (const action of [
    () => keys.rekey(true),
    () => members.setRemoved(sessionId, true),
    () => info.replaceKeys([KEY], true),
    () => keys.encryptMessage(KEY, false),
    () => keys.makeSubaccount(sessionId, false),
    () => primitives.hash(utf8("text"), KEY),
  ])
    expect(action).toThrow(/^(options|permissions) must be an object/);
  expect(keys.makeSubaccount(sessionId, true)).toEqual(keys.makeSubaccount(sessionId, { write: true }));
  expect([KEY, KEY].map(primitives.hash as any)).toEqual([primitives.hash(KEY), primitives.hash(KEY)]);
});
