// Faults that have hurt users of libsession and of WASM libraries.
import { seededRandom } from "@covey/testing";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { openDevice } from "./support/devices.js";
import { EDITS } from "./support/edits.js";
import { alice, bob, carol, dan, openGroup, publish, range, rekey, store, utf8 } from "./support/setup.js";
import { UserProfile } from "@covey/config";

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => void vi.useRealTimers());

describe("a second change needs a second dump", () => {
  test("in a profile", () => {
    using profile = new UserProfile({ user: alice });
    const steps = [() => (profile.name = "Al"), () => profile.dump(), () => (profile.name = "Alice")];
    expect(steps.map((step) => (step(), profile.needsDump))).toEqual([true, false, true]);
    using restored = new UserProfile({ user: alice, dump: profile.dump() });
    expect([restored.name, restored.needsPush]).toEqual(["Alice", true]);
  });

  test.each(Object.keys(EDITS))("whatever changes the dump of %s raises the flag", (type) => {
    const [random, device, rival] = [seededRandom(type), openDevice(type), openDevice(type)];
    // As in libsession, a change to the hashes that wait for deletion is not worth a dump.
    const stateOf = () => JSON.stringify({ ...device.state(), ")": [] });
    for (let step = 0, dump = stateOf(); step < 200; step++) {
      const action = random.int(5);
      if (action < 3) device.apply(EDITS[type](random));
      else if (action === 3) publish(device.config);
      else {
        rival.apply(EDITS[type](random));
        device.config.merge(publish(rival.config));
      }
      const [flagged, before] = [device.config.needsDump, dump];
      dump = stateOf();
      expect(flagged || before === dump, `step ${step}`).toBe(true);
    }
  });
});

test("the same change on two devices costs one seqno", () => {
  const [phone, laptop] = range(2, () => new UserProfile({ user: alice }));
  phone.name = "Al";
  laptop.merge(publish(phone));
  phone.name = laptop.name = "Alice";
  laptop.merge(publish(phone));
  expect([laptop.seqno, laptop.needsPush]).toEqual([2, false]);
  phone.name = "Ali";
  laptop.merge(publish(phone));
  expect([laptop.seqno, laptop.name, laptop.needsPush]).toEqual([3, "Ali", false]);
});

test("constructing keys makes no key", () => {
  const [phone, laptop, member] = [
    openGroup(alice, { admin: true }),
    openGroup(alice, { admin: true }),
    openGroup(bob),
  ];
  phone.members.set({ sessionId: bob.sessionId });
  const message = rekey(phone, member);
  expect([laptop.keys.size, laptop.keys.pendingMessage, laptop.info.needsPush]).toEqual([0, undefined, false]);
  expect(() => laptop.keys.encryptMessage(utf8("hi"))).toThrow(
    expect.objectContaining({ code: "no-key", message: expect.stringMatching(/no key/) }),
  );
  laptop.keys.loadMessage(message);
  expect([laptop.keys.size, member.keys.decryptMessage(laptop.keys.encryptMessage(utf8("hi"))).plaintext]).toEqual([
    1,
    utf8("hi"),
  ]);
});

describe("a rekey serves the roster that it is given", () => {
  function carolAddedWhileDanIsAway() {
    const [first, second, leaver, joiner] = [
      openGroup(alice, { admin: true }),
      openGroup(dan, { admin: true }),
      openGroup(bob),
      openGroup(carol),
    ];
    for (const { sessionId } of [alice, bob, dan]) first.members.set({ sessionId });
    rekey(first, second, leaver);
    second.members.merge(publish(first.members));
    first.members.set({ sessionId: carol.sessionId });
    joiner.keys.loadMessage(store(first.keys.supplement([carol.sessionId])));
    const readers = (sender: any) =>
      [leaver, joiner].map(({ keys }) => keys.decryptMessages([sender.keys.encryptMessage(utf8("hi"))])[0].ok);
    return { first, second, others: [leaver, joiner], addition: publish(first.members), readers };
  }

  test("so an admin who merges first keeps the new member in and the removed one out", () => {
    const { second, others, addition, readers } = carolAddedWhileDanIsAway();
    second.members.merge(addition);
    second.members.erase(bob.sessionId);
    rekey(second, ...others);
    expect(readers(second)).toEqual([false, true]);
  });

  test("and when the changes cross, one who merges both and rekeys puts it right", () => {
    const { first, second, others, readers } = carolAddedWhileDanIsAway();
    second.members.erase(bob.sessionId);
    rekey(second, first, ...others);
    expect(readers(second)).toEqual([false, false]);
    first.members.merge(publish(second.members));
    rekey(first, second, ...others);
    expect([readers(first), readers(second)]).toEqual([
      [false, true],
      [false, true],
    ]);
  });
});

test("growing the memory spoils no result, nor the call in which it grows", async () => {
  vi.resetModules();
  const instantiate = vi.spyOn(WebAssembly, "instantiate");
  const fresh = await import("./support/setup.js");
  const { memory } = (await instantiate.mock.results[0].value).exports;
  const { keys, members } = fresh.openGroup(alice, { admin: true });
  members.set({ sessionId: bob.sessionId, picture: { url: "u", key: bob.seed } });
  const kept = [
    keys.rekey(),
    keys.encryptMessage(utf8("hello")),
    keys.keys[0],
    members.dump(),
    members.push().messages[0],
    members.get(bob.sessionId)!.picture!.key,
  ];
  const [copies, size, large] = [
    kept.map((bytes) => bytes.slice()),
    memory.buffer.byteLength,
    seededRandom(1).bytes(900_000),
  ];
  expect(Buffer.compare(keys.decryptMessage(keys.encryptMessage(large)).plaintext, large)).toBe(0);
  expect(members.merge(range(40, (i) => ({ hash: `h${i}`, data: i === 39 ? kept[4] : large })))).toEqual(["h39"]);
  expect(memory.buffer.byteLength).toBeGreaterThan(size);
  expect(kept).toEqual(copies);
  expect(keys.decryptMessage(kept[1]).plaintext).toEqual(utf8("hello"));
  expect(keys.encryptMessage(utf8("hello")).subarray(0, 24)).not.toEqual(new Uint8Array(24));
});
