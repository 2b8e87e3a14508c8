import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import {
  Community,
  Contacts,
  ConvoInfoVolatile,
  CoveyError,
  createGroupIdentity,
  createIdentity,
  GroupInfo,
  GroupKeys,
  GroupMembers,
  init,
  sessionIdOf,
  UserGroups,
  UserProfile,
  verifySubaccount,
} from "@covey/config";
import { decrypt, encrypt, hash, openSealed, sealTo, sign, verify } from "@covey/config/crypto";
import { until } from "@covey/testing";
import { describe, expect, test, vi } from "vitest";
import { configMessage, dumpOf } from "../../core/test/support/forge.js";
import {
  alice,
  bob,
  carol,
  group,
  hex,
  latin1,
  openGroup,
  publish,
  range,
  rekey,
  store,
  unhex,
  userNamed,
  utf8,
} from "./support/setup.js";

const KEY = new Uint8Array(32).fill(0xfb);
const URL = `https://example.org/Climbing?public_key=${hex(KEY)}`;
const DAY_MS = 86_400_000;
const refusal = (code: string) => expect.objectContaining({ name: "CoveyError", code });

test("a group in a few lines", async () => {
  await init();
  const [alice, bob, group] = [createIdentity(), createIdentity(), createGroupIdentity()];
  using info = new GroupInfo({ group });
  using members = new GroupMembers({ group });
  using keys = new GroupKeys({ user: alice, group, info, members });
  info.name = "Climbing";
  members.set({ sessionId: bob.sessionId, name: "Bob" });
  expect(keys.rekey()).toEqual(keys.pendingMessage);
  const sealed = keys.encryptMessage(new TextEncoder().encode("Saturday?"));
  expect(keys.decryptMessage(sealed)).toEqual({
    sessionId: alice.sessionId,
    plaintext: utf8("Saturday?"),
    key: keys.keys[0],
  });
  expect([info.groupId, info.keys, keys.storageNamespace, members.storageNamespace, info.encryptionDomain]).toEqual([
    group.groupId,
    keys.keys,
    12,
    14,
    "groups::Info",
  ]);
});

describe("lifetime", () => {
  test("a disposed object throws, and so do keys whose config is disposed", () => {
    const { info, keys } = openGroup(alice, { admin: true });
    info.dispose();
    info.dispose();
    for (const use of [() => info.name, () => info.push(), () => keys.rekey()])
      expect(use).toThrow(refusal("disposed"));
    keys[Symbol.dispose]();
    expect(() => keys.decryptMessages([])).toThrow(refusal("disposed"));
  });

  test("nothing works before init, and a forgotten object is freed and wiped", async () => {
    vi.resetModules();
    const [instantiate, fresh] = [vi.spyOn(WebAssembly, "instantiate"), await import("@covey/config")];
    expect(() => fresh.createIdentity()).toThrow(refusal("not-initialized"));
    await fresh.init();
    const { memory } = (await instantiate.mock.results[0].value).exports;
    const holdsSeed = () => Buffer.from(memory.buffer).includes(Buffer.from(alice.seed));
    new fresh.UserProfile({ user: alice }).name = "Al";
    expect(holdsSeed()).toBe(true);
    setFlagsFromString("--expose-gc");
    await until(() => (runInNewContext("gc")(), !holdsSeed()));
  });
});

describe("bad arguments are named, and change nothing", () => {
  const { info, members, keys } = openGroup(alice, { admin: true });
  const { sessionId } = bob;
  const any = (value: unknown): any => value;

  test.each<[() => unknown, any, RegExp]>([
    [() => createIdentity(new Uint8Array(31)), RangeError, /^seed must be 32 bytes, not 31$/],
    [() => createIdentity(any("ab")), TypeError, /^seed must be a Uint8Array, not string$/],
    [() => new Contacts(any(undefined)), TypeError, /^options must be an object/],
    [() => new Contacts({ user: alice, dump: utf8("junk") }), CoveyError, /dump is damaged/],
    [() => new Contacts({ user: alice, dump: new Uint8Array() }), CoveyError, /dump is empty/],
    [() => new GroupInfo({ group: { ...group, secretKey: alice.secretKey } }), CoveyError, /secret key/],
    [
      () => new GroupKeys({ user: alice, group, info, members: any(info) }),
      TypeError,
      /^members must be a GroupMembers/,
    ],
    [() => sessionIdOf(new Uint8Array(32)), CoveyError, /proper/],
    [() => (info.name = "é".repeat(51)), CoveyError, /100 bytes/],
    [() => (info.name = "a\0b"), RangeError, /^name must not contain a NUL/],
    [() => (info.description = "x".repeat(100_000)), CoveyError, /64 KiB/],
    [() => (info.created = 1.5), RangeError, /^created must be an integer/],
    [() => (info.expirySeconds = 2 ** 31), RangeError, /^expirySeconds must be an integer/],
    [() => (info.picture = { url: "u", key: new Uint8Array(5) }), RangeError, /^picture.key must be 32 bytes/],
    [() => members.set({ sessionId: group.groupId }), CoveyError, /Session ID/],
    [
      () => members.set({ sessionId, name: "é".repeat(51) }),
      RangeError,
      /^name must be at most 100 bytes of UTF-8, not 102$/,
    ],
    [() => members.set({ sessionId, admin: any(1) }), TypeError, /^admin must be a boolean/],
    [() => members.set({ sessionId, invite: any("maybe") }), RangeError, /^invite must be one of/],
    [() => members.set({ sessionId, profileUpdated: NaN }), RangeError, /^profileUpdated/],
    [() => members.setExtra(sessionId, "app", KEY), CoveyError, /no record/],
    [() => members.getExtra(sessionId, "n"), RangeError, /two or more/],
    [() => members.confirmPushed(1, any("hash")), TypeError, /^hashes must be an array/],
    [() => members.merge([{ hash: "h", data: any([1]) }]), TypeError, /^data must be a Uint8Array, not an array$/],
    [() => keys.loadAdminKey(new Uint8Array(63)), RangeError, /^secret must be 32 or 64 bytes, not 63$/],
    [() => keys.loadMessage(store(KEY)), CoveyError, /malformed/],
    [() => keys.decryptMessages([any("text")]), TypeError, /^ciphertext/],
    [() => hash(new Uint8Array(2 ** 26 + 1)), CoveyError, /64 MiB/],
  ])("%#", (action, type, message) => {
    expect(action).toThrow(type);
    expect(action).toThrow(message);
    expect([info.needsDump, members.needsDump, keys.needsDump]).toEqual([false, false, false]);
  });

  test("a member's objects are read-only", () => {
    const member = openGroup(bob);
    for (const action of [
      () => (member.info.name = "x"),
      () => member.members.set({ sessionId }),
      () => member.keys.rekey(),
    ])
      expect(action).toThrow(refusal("read-only"));
    expect([member.info.isReadOnly, info.isReadOnly]).toEqual([true, false]);
  });
});

test("IDs and URLs work as people paste them, and text comes back as it went in", () => {
  using contacts = new Contacts({ user: { secretKey: alice.secretKey } });
  contacts.set({ sessionId: `\ufeff ${bob.sessionId.toUpperCase()}\r\n`, name: "\ufeff 🧗 " });
  expect([...contacts]).toMatchObject([{ sessionId: bob.sessionId, name: "\ufeff 🧗 " }]);
  expect(new Community(` ${URL.replace("https://example.org", "HTTPS://Example.ORG:443/r")}\n`).fullUrl).toBe(URL);
  expect(hash(runInNewContext("new Uint8Array([1, 2])"))).toEqual(hash(Buffer.from([0, 1, 2]).subarray(1)));
});

test("every property of a group's info and of a profile is stored, and unset by undefined", () => {
  const picture = { url: "https://example.org/p", key: KEY };
  const cases: [any, (dump?: Uint8Array) => any][] = [
    [
      {
        name: "a",
        description: "b",
        picture,
        expirySeconds: 1,
        created: 2,
        deleteBefore: 3,
        deleteAttachmentsBefore: 4,
      },
      (dump) => new GroupInfo({ group, dump }),
    ],
    [
      { name: "a", picture, noteToSelfExpirySeconds: 1, blindedMessageRequests: false },
      (dump) => new UserProfile({ user: alice, dump }),
    ],
  ];
  for (const [values, open] of cases) {
    const config = open(Object.assign(open(), values).dump());
    expect(Object.keys(values).map((key) => config[key])).toEqual(Object.values(values));
    for (const key of Object.keys(values)) expect(Object.assign(config, { [key]: undefined })[key]).toBeUndefined();
  }
  using info = new GroupInfo({ group });
  info.setNameTruncated(`a${"🧗".repeat(30)}`);
  info.created = 1_700_000_000_999;
  info.destroy();
  expect([info.name, info.created, info.destroyed]).toEqual([`a${"🧗".repeat(24)}`, 1_700_000_000, true]);
});

describe("GroupMembers", () => {
  const { sessionId } = bob;

  test("set changes only what it is given", () => {
    using members = new GroupMembers({ group });
    const picture = { url: "u", key: KEY };
    members.set({ sessionId, name: "é".repeat(60), picture, profileUpdated: 5 }, { truncate: true });
    members.setExtra(sessionId, "app", utf8("1:e"));
    members.set({ sessionId, invite: "sent", name: undefined });
    const expected = {
      ...members.getOrConstruct(carol.sessionId),
      sessionId,
      name: "é".repeat(50),
      picture,
      profileUpdated: 5,
      invite: "sent",
    };
    expect([[...members], members.getExtra(sessionId, "app")]).toEqual([[expected], utf8("1:e")]);
    members.set({ sessionId, picture: undefined, profileUpdated: 0 });
    members.setExtra(sessionId, "app", undefined);
    expect([members.get(sessionId), members.getExtra(sessionId, "app")]).toEqual([
      { ...expected, picture: undefined, profileUpdated: 0 },
      undefined,
    ]);
  });

  test("statuses", () => {
    using members = new GroupMembers({ group });
    expect([members.setInvite(sessionId, "sent"), members.status(sessionId)]).toEqual([false, undefined]);
    const steps = {
      "invite-sending": () => members.set({ sessionId }),
      "invite-not-sent": () => members.setPendingSend(sessionId, false),
      "invite-failed": () => members.setInvite(sessionId, "failed"),
      "invite-accepted": () => members.setInvite(sessionId, "accepted"),
      "promotion-sending": () => members.setPromotion(sessionId),
      "promotion-sent": () => members.setPromotion(sessionId, "sent"),
      removed: () => members.setRemoved(sessionId),
      "removed-with-messages": () => members.setRemoved(sessionId, { messages: true }),
    };
    expect(Object.values(steps).map((step) => (step(), members.status(sessionId)))).toEqual(Object.keys(steps));
    using newer = new GroupMembers({
      group,
      dump: dumpOf(configMessage(1, { m: { [latin1(unhex(sessionId))]: { I: 9 } } })),
    });
    expect([newer.status(sessionId), newer.get(sessionId)?.invite]).toEqual(["invite-unknown", "unknown"]);
  });

  test("a change of name leaves it alone whether an invitation is being sent", () => {
    using members = new GroupMembers({ group });
    const steps = [
      () => members.set({ sessionId, name: "B" }),
      () => members.set({ sessionId, name: "Bo" }),
      () => members.setPendingSend(sessionId, false),
      () => members.set({ sessionId, name: "Bob" }),
      () => members.set({ sessionId, invite: "not-sent" }),
    ];
    expect(steps.map((step) => (step(), members.status(sessionId)))).toEqual(
      ["sending", "sending", "not-sent", "not-sent", "sending"].map((step) => `invite-${step}`),
    );
  });

  test("a roster of 2,000 gets its keys and its parts, and can be erased while iterating", () => {
    const [admin, users] = [openGroup(alice, { admin: true }), range(2000, (i) => userNamed(`member ${i}`))];
    for (const { sessionId, publicKey } of users) {
      admin.members.set({ sessionId });
      admin.members.setExtra(sessionId, "pk", publicKey);
    }
    const member = openGroup(users[1999]);
    rekey(admin, member);
    member.members.merge(publish(admin.members).toReversed());
    expect([...member.members].map(({ sessionId }) => sessionId)).toEqual(
      users.map(({ sessionId }) => sessionId).toSorted(),
    );
    for (const { sessionId } of admin.members) admin.members.erase(sessionId);
    expect([admin.members.size, admin.members.push().obsoleteHashes.length > 1]).toEqual([0, true]);
  });
});

describe("GroupKeys", () => {
  test("a batch reports each message by itself", () => {
    const [admin, member] = [openGroup(alice, { admin: true }), openGroup(bob)];
    admin.members.set({ sessionId: bob.sessionId });
    rekey(admin, member);
    const [key] = admin.keys.keys;
    rekey(admin);
    const sealed: any[] = admin.keys.encryptMessages([utf8("old"), new Uint8Array(), new Uint8Array(1_000_001)], {
      key,
    });
    expect(sealed.map(({ ok, error }) => [ok, error?.code])).toEqual([
      [true, undefined],
      [false, "invalid-argument"],
      [false, "too-large"],
    ]);
    expect(
      member.keys.decryptMessages([
        admin.keys.encryptMessage(utf8("new")),
        encrypt(key, utf8("junk")),
        KEY,
        sealed[0].ciphertext,
      ]),
    ).toMatchObject([
      { ok: false, reason: "no-key" },
      { ok: false, reason: "invalid", error: refusal("invalid-message") },
      { ok: false, reason: "invalid" },
      { ok: true, sessionId: alice.sessionId, plaintext: utf8("old"), key },
    ]);
    expect(() => admin.keys.encryptMessage(KEY, { key: KEY })).toThrow(refusal("no-key"));
  });

  test("compression and padding can be chosen, and no nonce comes twice", () => {
    const { keys } = openGroup(alice, { admin: true });
    keys.rekey();
    const sizes = [{}, { compress: false }, { compress: false, padding: 0 }, { padding: 1000 }].map(
      (options) => keys.encryptMessage(new Uint8Array(500), options).length,
    );
    expect(sizes).toEqual([256, 768, 662, 1000]);
    expect(new Set(range(500, () => hex(keys.encryptMessage(KEY).subarray(0, 24)))).size).toBe(500);
  });

  test("a randomized rekey differs each time, and a plain one does not", () => {
    const { keys } = openGroup(alice, { admin: true });
    expect([false, true].map((randomize) => new Set(range(3, () => hex(keys.rekey({ randomize })))).size)).toEqual([
      1, 3,
    ]);
  });

  test("old keys expire, unless they are to be kept", () => {
    const admins = [false, true].map((keepOldKeys) => openGroup(alice, { admin: true, keepOldKeys }));
    for (const day of [0, 1, 100, 200]) {
      const message = store(admins[0].keys.rekey(), day * DAY_MS);
      for (const { keys } of admins) keys.loadMessage(message);
    }
    expect(admins.map(({ keys }) => [keys.size, keys.activeHashes.length, keys.generation])).toEqual([
      [2, 2, 3],
      [4, 4, 3],
    ]);
  });

  test("auth data is good only for its holder and its permissions", () => {
    const authData = openGroup(alice, { admin: true }).keys.makeSubaccount(bob.sessionId);
    const checks = [
      [bob, authData, {}],
      [carol, authData, {}],
      [bob, authData, { delete: true }],
      [bob, KEY, {}],
    ] as const;
    expect(checks.map(([user, data, needed]) => verifySubaccount(group.groupId, user, data, needed))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    const { subaccount, signature } = openGroup(bob).keys.signAsSubaccountBinary(KEY, authData);
    expect(verify(subaccount.subarray(4), KEY, signature)).toBe(true);
  });
});

test("a contact keeps every property", () => {
  using contacts = new Contacts({ user: alice });
  const contact = {
    sessionId: bob.sessionId,
    name: "Bob",
    nickname: "B",
    picture: { url: "u", key: KEY },
    approved: true,
    approvedMe: true,
    blocked: true,
    priority: -1,
    notifications: "disabled",
    muteUntil: 1,
    expiryMode: "after-send",
    expirySeconds: 2,
    created: 3,
    profileUpdated: 4,
    proFeatures: [0, 12],
  } as const;
  contacts.set({ ...contact, proFeatures: [12, 0, 12] });
  expect([...new Contacts({ user: alice, dump: contacts.dump() })]).toEqual([contact]);
  publish(contacts);
  contacts.set(contacts.get(bob.sessionId)!);
  expect(contacts.needsPush).toBe(false);
  const long = "é".repeat(51);
  expect(() => contacts.set({ ...contacts.get(bob.sessionId)!, nickname: long })).toThrow(RangeError);
  contacts.set({ sessionId: bob.sessionId, name: long, nickname: long }, { truncate: true });
  expect(contacts.get(bob.sessionId)).toMatchObject({ name: long.slice(1), nickname: long.slice(1) });
});

describe("ConvoInfoVolatile", () => {
  function filled(daysAgo: number, options = {}) {
    const reads = new ConvoInfoVolatile({ user: alice, ...options });
    const blanks = [
      reads.getOrConstructOneToOne(unhex(bob.sessionId)),
      reads.getOrConstructGroup(group.groupId),
      reads.getOrConstructCommunity(URL),
      reads.getOrConstructLegacyGroup(carol.sessionId),
    ];
    const all = blanks.map((blank) => ({ ...blank, lastRead: Date.now() - daysAgo * DAY_MS }));
    for (const conversation of all.toReversed()) reads.set(conversation);
    return { reads, all };
  }

  test("holds four kinds, in order", () => {
    const { reads, all } = filled(0);
    expect([[...reads], reads.sizes]).toEqual([all, { oneToOnes: 1, groups: 1, communities: 1, legacyGroups: 1 }]);
    expect([
      reads.getOneToOne(bob.sessionId),
      reads.getGroup(group.groupId),
      reads.getCommunity("https://example.org/r/CLIMBING"),
      reads.getLegacyGroup(carol.sessionId),
    ]).toEqual(all);
    expect(all[2]).toMatchObject({ kind: "community", room: "climbing", publicKey: KEY });
    expect([...all, all[0]].map((conversation) => reads.erase(conversation))).toEqual([true, true, true, true, false]);
    expect(reads.isEmpty).toBe(true);
  });

  test("prunes by the age that it is given, and spares groups and what is unread", () => {
    const { reads } = filled(10);
    reads.setLegacyGroup({ groupId: carol.sessionId, unread: true });
    reads.pruneStale();
    expect(reads.size).toBe(4);
    reads.pruneStale(9 * DAY_MS);
    expect([...reads].map(({ kind }) => kind)).toEqual(["group", "legacy-group"]);
  });

  test("ignores old reads, unless they are to be kept", () => {
    expect(
      [{}, { keepOldReads: true }]
        .map((options) => filled(100, options).reads)
        .map((reads) => (reads.push(), reads.size)),
    ).toEqual([0, 4]);
  });
});

test("UserGroups holds three kinds, in order", () => {
  using joined = new UserGroups({ user: alice });
  const common = { priority: 1, joinedAt: 2, notifications: "mentions-only", muteUntil: 3, invited: true } as const;
  const made = { ...joined.createGroup(), ...common, name: "Mine" };
  const community = { ...joined.getOrConstructCommunity(URL), ...common };
  const members = new Map([
    [bob.sessionId, true],
    [alice.sessionId, false],
  ]);
  const legacy = {
    ...joined.getOrConstructLegacyGroup(carol.sessionId),
    ...common,
    members,
    expirySeconds: 4,
    encryptionKeys: { publicKey: KEY, secretKey: bob.seed },
  };
  joined.setLegacyGroup(legacy);
  joined.setLegacyGroup({ groupId: carol.sessionId });
  joined.setCommunity(community);
  joined.setGroup(made);
  expect([[...joined], joined.sizes]).toEqual([
    [made, community, legacy],
    { groups: 1, communities: 1, legacyGroups: 1 },
  ]);
  expect(() => joined.setLegacyGroup({ ...legacy, members: new Map([["05", true]]) })).toThrow(/Session ID/);
  expect(() => joined.setGroup({ ...made, joinedAt: Date.now() })).toThrow(/seconds/);
  expect([
    joined.getLegacyGroup(carol.sessionId),
    joined.getCommunity({ baseUrl: "https://example.org", room: "climbing" })?.room,
  ]).toEqual([legacy, "Climbing"]);

  expect([joined.markGroup(made.groupId, "kicked"), joined.markGroup(group.groupId, "kicked")]).toEqual([true, false]);
  expect(joined.getGroup(made.groupId)).toMatchObject({ removed: "kicked", secretKey: undefined });
  joined.setCommunity(new Community(URL.replace("Climbing", "CLIMBING")));
  expect(joined.communities()).toEqual([{ ...community, room: "CLIMBING" }]);
  expect([
    joined.eraseGroup(made.groupId),
    joined.eraseCommunity(URL),
    joined.eraseLegacyGroup(carol.sessionId),
    joined.size,
  ]).toEqual([true, true, true, 0]);
});

test("a Community is always valid", () => {
  const community = new Community(URL);
  expect([community.room, community.canonicalRoom, community.publicKeyHex, community.publicKeyBase64]).toEqual([
    "Climbing",
    "climbing",
    hex(KEY),
    `${"+/v7".repeat(10)}+/s`,
  ]);
  for (const publicKey of [community.publicKeyBase32z, community.publicKeyBase64, KEY]) {
    expect(String(new Community({ baseUrl: "HTTPS://example.org/", room: "Climbing", publicKey }))).toBe(URL);
  }
  for (const change of [
    { baseUrl: "localhost" },
    { room: "a b" },
    { publicKey: "abc" },
    { fullUrl: URL.replace("org/Climbing", "net/a.b") },
  ]) {
    expect(() => Object.assign(community, change)).toThrow(CoveyError);
  }
  expect(JSON.stringify(community)).toBe(JSON.stringify(URL));
  expect(Community.parsePartialUrl("http://example.org:80/r/A b")).toEqual({
    baseUrl: "http://example.org",
    room: "A b",
    publicKey: undefined,
  });
  expect(() => Community.parseFullUrl("http://example.org/room")).toThrow(/public_key/);
});

test("the primitives open only for the right key", () => {
  for (const message of [new Uint8Array(), utf8("hello")]) {
    const signature = sign(alice.secretKey, message);
    expect([
      verify(alice.publicKey, message, signature),
      verify(bob.publicKey, message, signature),
      verify(alice.publicKey, message, KEY),
    ]).toEqual([true, false, false]);
    expect([alice, bob].map((user) => openSealed(user, sealTo(alice.publicKey, message)))).toEqual([
      message,
      undefined,
    ]);
    expect([KEY, bob.seed].map((key) => decrypt(key, encrypt(KEY, message)))).toEqual([message, undefined]);
    expect([decrypt(KEY, message), openSealed(alice, message)]).toEqual([undefined, undefined]);
  }
  expect(hex(hash(utf8("abc"), { length: 64 }))).toMatch(/^ba80a53f981c4d0d6a2797b69f12f6e9/);
  expect(hash(KEY, { key: KEY })).not.toEqual(hash(KEY));
});
