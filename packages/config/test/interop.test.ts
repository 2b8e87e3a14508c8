// Covey and Session's own build, in one group and on one account.
import { Contacts, UserProfile, verifySubaccount } from "@covey/config";
import { seededRandom } from "@covey/testing";
import { afterEach, describe, expect, test, vi } from "vitest";
import { configMessage, dumpOf } from "../../core/test/support/forge.js";
import { chatText } from "../../core/test/support/samples.js";
import { openDevice } from "./support/devices.js";
import { loadOfficial, toArray } from "./support/official.js";
import {
  alice,
  bdecode,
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

const random = seededRandom("interop");
afterEach(() => void vi.useRealTimers());

function talk(one: any, oneId: string, other: any, otherId: string) {
  for (const text of [utf8("Saturday?"), chatText(random, 200), chatText(random, 300_000), random.bytes(5000)]) {
    for (const [from, sessionId, to] of [
      [one, oneId, other],
      [other, otherId, one],
    ]) {
      const opened = to.keys.decryptMessage(from.keys.encryptMessage(text));
      expect([opened.sessionId, Buffer.compare(opened.plaintext, text)]).toEqual([sessionId, 0]);
    }
  }
}

const stored = (config: any) => config.push().messages.map((data: Uint8Array) => store(data));

test("a group made by Covey is joined, read and written by the official build", async () => {
  const [ours, theirs] = [openGroup(alice, { admin: true }), (await loadOfficial()).openGroup(bob)];
  ours.info.name = "Climbing";
  ours.members.set({ sessionId: bob.sessionId, name: "Bob" });
  ours.members.setExtra(bob.sessionId, "app", utf8("ours"));
  rekey(ours, theirs);
  for (const part of ["info", "members"] as const) theirs[part].merge(publish(ours[part]));
  expect([theirs.raw.getName(), theirs.raw.membersGet(bob.sessionId).name]).toEqual(["Climbing", "Bob"]);
  talk(ours, alice.sessionId, theirs, bob.sessionId);

  theirs.raw.loadAdminKey(hex(group.secretKey));
  theirs.setMember(bob.sessionId, (member) => member.setPromotionAccepted());
  ours.members.merge(stored(theirs.members));
  expect([ours.members.status(bob.sessionId), ours.members.getExtra(bob.sessionId, "app")]).toEqual([
    "promotion-accepted",
    utf8("ours"),
  ]);
});

test("a group made by the official build is joined, read and written by Covey", async () => {
  const [theirs, ours, late] = [
    (await loadOfficial()).openGroup(alice, { admin: true }),
    openGroup(bob),
    openGroup(carol),
  ];
  theirs.raw.setName("Climbing");
  theirs.setMember(bob.sessionId, (member) => member.setName("Bob"));
  rekey(theirs, ours);
  for (const part of ["info", "members"] as const) ours[part].merge(stored(theirs[part]));
  expect([ours.info.name, ours.members.get(bob.sessionId)?.name]).toEqual(["Climbing", "Bob"]);
  expect(late.keys.loadMessage(store(theirs.keys.supplement([carol.sessionId])))).toBe(true);
  talk(late, carol.sessionId, theirs, alice.sessionId);

  ours.keys.loadAdminKey(group.secretKey);
  ours.info.name = "Bouldering";
  const message = store(ours.keys.rekey({ randomize: true }));
  for (const side of [ours, theirs]) side.keys.loadMessage(message);
  theirs.info.merge(publish(ours.info));
  expect([theirs.raw.getName(), theirs.raw.keysCurrentGeneration()]).toEqual(["Bouldering", 1]);
  talk(ours, bob.sessionId, theirs, alice.sessionId);
});

test.each([0, 1, 45, 46, 300])(
  "with %i members, rekeys, supplements and dumps of keys are the same bytes",
  async (count) => {
    const official = await loadOfficial();
    const [ours, theirs] = [openGroup(alice, { admin: true }), official.openGroup(alice, { admin: true })];
    const ids = range(count, (i) => (i === 7 ? `05${"00".repeat(32)}` : userNamed(`member ${i}`).sessionId));
    for (const sessionId of ids) {
      ours.members.set({ sessionId });
      theirs.setMember(sessionId, () => {});
    }
    for (let generation = 0; generation < 2; generation++) {
      const message = store(ours.keys.rekey());
      expect([hex(message.data), hex(ours.keys.dump())]).toEqual([hex(theirs.keys.rekey()), hex(theirs.keys.dump())]);
      for (const side of [ours, theirs]) side.keys.loadMessage(message);
    }
    expect(ours.keys.supplement([carol.sessionId, bob.sessionId])).toEqual(
      theirs.keys.supplement([carol.sessionId, bob.sessionId]),
    );
    const dumpsOf = (side: any) => [side.info.dump(), side.members.dump(), side.keys.dump()];
    talk(
      openGroup(bob, { dumps: dumpsOf(theirs) }),
      bob.sessionId,
      official.openGroup(carol, { dumps: dumpsOf(ours) }),
      carol.sessionId,
    );
  },
);

test("subaccounts are the same bytes", async () => {
  const official = await loadOfficial();
  for (const user of range(8, (i) => userNamed(`holder ${i}`))) {
    const [write, del] = [random.chance(0.5), random.chance(0.5)];
    const [{ keys }, { raw }] = [openGroup(user, { admin: true }), official.openGroup(user, { admin: true })];
    const authData = keys.makeSubaccount(user.sessionId, { write, delete: del });
    expect(hex(authData)).toBe(raw.makeSubaccountHex(user.sessionId, write, del));
    expect(hex(keys.subaccountToken(user.sessionId, { write, delete: del }))).toBe(
      raw.subaccountTokenHex(user.sessionId, write, del),
    );
    expect(verifySubaccount(group.groupId, user, authData, { delete: true })).toBe(
      raw.verifySubaccountHex(hex(authData), true, true),
    );
    const { subaccount, subaccountSig, signature } = raw.subaccountSign(hex(utf8("retrieve")), hex(authData), false);
    expect(keys.signAsSubaccount(utf8("retrieve"), authData)).toEqual({
      subaccount,
      subaccountSignature: subaccountSig,
      signature,
    });
  }
});

describe("multipart", () => {
  test("parts that do not compress are the same bytes", async () => {
    const [dump, official] = [dumpOf(configMessage(1, { a: random.bytes(160_000) })), await loadOfficial()];
    const [ours, theirs] = [new Contacts({ user: alice, dump }), official.userConfig("Contacts", alice, dump)];
    expect(ours.push().messages.map(hex)).toEqual(theirs.push().messages.map(hex));
    expect(Object.keys(bdecode(ours.dump())["*"])).toEqual(Object.keys(bdecode(theirs.dump())["*"]));
  });

  test("a large list crosses both ways, though the receiver changes library between its parts", async () => {
    const [ours, official] = [new Contacts({ user: alice }), await loadOfficial()];
    for (let i = 0; i < 1500; i++) ours.set({ sessionId: `05${hex(random.bytes(32))}`, name: hex(random.bytes(40)) });
    const [first, ...rest] = publish(ours);
    expect(rest.length).toBeGreaterThan(0);
    const halfway = new Contacts({ user: alice });
    halfway.merge([first]);
    const theirs = official.userConfig("Contacts", alice, halfway.dump());
    theirs.merge(rest);
    expect(theirs.raw.size()).toBe(1500);

    theirs.raw.setName(bob.sessionId, "Bob");
    const [back, receiver] = [stored(theirs), official.userConfig("Contacts", alice)];
    receiver.merge(back.slice(1));
    const resumed = new Contacts({ user: alice, dump: receiver.dump() });
    resumed.merge(back.slice(0, 1));
    expect([resumed.size, resumed.get(bob.sessionId)?.name, resumed.currentHashes.length]).toEqual([
      1501,
      "Bob",
      back.length,
    ]);
  });
});

describe("newer fields", () => {
  const [old, reuploaded] = ["old", "new"].map((name) => ({
    url: `https://example.org/${name}`,
    key: new Uint8Array(32).fill(name.charCodeAt(0)),
  }));
  const theirForm = ({ url, key }: any) => ({ url, key: hex(key) });

  test.each<[string, (ours: any) => void, (raw: any) => void]>([
    ["a new name", (ours) => (ours.name = "Al"), (raw) => raw.setName("Al")],
    ["a new picture", (ours) => (ours.picture = reuploaded), (raw) => raw.setProfilePic(theirForm(reuploaded))],
    ["the first picture again", (ours) => (ours.picture = old), (raw) => raw.setProfilePic(theirForm(old))],
    ["no picture", (ours) => (ours.picture = undefined), (raw) => raw.setProfilePic({ url: "", key: "" })],
  ])("a profile whose picture was uploaded again, and then gets %s", async (_, ourEdit, theirEdit) => {
    const official = await loadOfficial();
    vi.useFakeTimers({ toFake: ["Date"] });
    const first = new UserProfile({ user: alice });
    first.picture = old;
    vi.advanceTimersByTime(5000);
    first.setReuploadedPicture(reuploaded);
    publish(first);
    const [ours, theirs] = [
      new UserProfile({ user: alice, dump: first.dump() }),
      official.userConfig("UserProfile", alice, first.dump()),
    ];
    expect([ours.picture, theirs.raw.getProfilePic(), ours.updated]).toEqual([
      reuploaded,
      theirForm(reuploaded),
      Math.floor(Date.now() / 1000),
    ]);
    vi.advanceTimersByTime(5000);
    ourEdit(ours);
    theirEdit(theirs.raw);
    expect(bdecode(bdecode(ours.dump()).$)).toEqual(bdecode(bdecode(theirs.dump()).$));
  });

  test.each([{ I: 9 }, { A: 1, P: 9 }, { R: 7 }])("a member's unknown status %j survives changes", async (status) => {
    const { sessionId } = bob;
    const dump = dumpOf(configMessage(1, { m: { [latin1(unhex(sessionId))]: { n: "", ...status } } }));
    const official = await loadOfficial();
    const changes: [(members: any) => void, (member: any) => void][] = [
      [(members) => members.set({ sessionId, name: "Bob" }), (member) => member.setName("Bob")],
      [(members) => members.set({ ...members.get(sessionId), name: "Bob" }), (member) => member.setName("Bob")],
      [(members) => members.setInvite(sessionId, "sent"), (member) => member.setInviteSent()],
    ];
    for (const [ourChange, theirChange] of changes) {
      const [ours, theirs] = [undefined, official].map((library) => openDevice("GroupMembers", library, dump));
      const member = theirs.config.raw.membersGet(sessionId);
      ourChange(ours.config);
      theirChange(member);
      theirs.config.raw.membersSet(member);
      expect(ours.message()).toEqual(theirs.message());
    }
  });

  test("a contact's times are normalised, and its newer fields survive the official build", async () => {
    const contact = { n: "", j: 1_700_000_000_123, "!": 1_800_000_000_123_456, t: 1_750_000_000, f: [0, 3] };
    const dump = dumpOf(configMessage(1, { c: { [latin1(unhex(bob.sessionId))]: contact } }));
    const [ours, theirs] = [
      new Contacts({ user: alice, dump }),
      (await loadOfficial()).userConfig("Contacts", alice, dump),
    ];
    expect(ours.get(bob.sessionId)).toMatchObject({
      created: 1_700_000_000,
      muteUntil: 1_800_000_000,
      profileUpdated: 1_750_000_000,
      proFeatures: [0, 3],
    });
    expect(toArray(theirs.raw.all())[0].createdAtSeconds).toBe(1_700_000_000);
    ours.set({ ...ours.get(bob.sessionId)!, name: "Bob" });
    theirs.raw.setName(bob.sessionId, "Bob");
    expect(bdecode(ours.dump()).$).toBe(bdecode(theirs.dump()).$);
  });
});
