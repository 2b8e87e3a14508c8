// Random sessions beside Session's own build.
import { fuzzSeed, seededRandom } from "@covey/testing";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { decryptConfig, keyPair, unpackBody, unwrap } from "../../core/test/support/forge.js";
import { keyOf, openDevice } from "./support/devices.js";
import { EDITS } from "./support/edits.js";
import { loadOfficial } from "./support/official.js";
import { alice, hex, range, store } from "./support/setup.js";

type Device = ReturnType<typeof openDevice>;

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"], now: Date.UTC(2026, 0, 1) }));
afterEach(() => void vi.useRealTimers());

describe.each(Object.keys(EDITS))("%s", (type) => {
  const inside = (message: Uint8Array) =>
    unpackBody(
      decryptConfig(type.startsWith("Group") ? message : unwrap(message, keyPair(alice.seed)), keyOf(type), type),
    );

  function publish(device: Device) {
    const { seqno, messages, obsoleteHashes } = device.config.push();
    const held = store(messages[0]);
    if (device.canConfirm) device.config.confirmPushed(seqno, [held.hash]);
    return { held, obsoleteHashes };
  }

  test("twins that take the same steps hold and push the same bytes, and open each other's dumps", async () => {
    let [pushed, identical] = [0, 0];
    for (let run = 0; run < 12; run++) {
      const [random, official] = [seededRandom(`${fuzzSeed()} ${type} ${run}`), await loadOfficial()];
      let twins = [openDevice(type), openDevice(type, official)];
      const rivals = range(2, () => openDevice(type));
      for (let step = 0; step < 60; step++) {
        const [action, edit, rival, where] = [
          random.int(10),
          EDITS[type](random),
          random.pick(rivals),
          `run ${run}, step ${step}`,
        ];
        vi.advanceTimersByTime(random.pick([0, 1000, 1000, 5 * 86_400_000]));
        if (action < 5) for (const twin of twins) twin.apply(edit);
        else if (action < 7 && twins[0].needsPush()) {
          const pushes = twins.map((twin) => twin.config.push());
          const [ours, theirs] = pushes.map(({ messages }) => inside(messages[0]));
          expect([pushes[0].seqno, hex(ours.plain)], where).toEqual([pushes[1].seqno, hex(theirs.plain)]);
          pushed++;
          if (!ours.compressed && !theirs.compressed) {
            expect(pushes[0].messages, where).toEqual(pushes[1].messages);
            identical++;
          }
          const held = store(random.pick(pushes).messages[0]);
          if (twins[1].canConfirm) for (const twin of twins) twin.config.confirmPushed(pushes[0].seqno, [held.hash]);
          expect(rival.config.merge([held])).toEqual([held.hash]);
        } else if (action < 9) {
          rival.apply(edit);
          if (!rival.needsPush()) continue;
          const [{ held }, wasDirty] = [publish(rival), twins[0].state()["!"] === 1];
          for (const twin of twins) twin.config.merge([held]);
          // When a dirty config gives way to a message, the official build counts one seqno too many.
          if (wasDirty && !twins[0].needsPush()) {
            expect(twins[1].message(), where).toMatchObject({
              "#": twins[0].message()["#"] + 1,
              "&": twins[0].message()["&"],
            });
            twins = [twins[0], openDevice(type, official, twins[0].config.dump())];
          }
        } else
          twins = [
            openDevice(type, undefined, twins[1].config.dump()),
            openDevice(type, official, twins[0].config.dump()),
          ];
        expect(twins[0].message(), where).toEqual(twins[1].message());
        const [ours, theirs] = twins.map((twin) => twin.state());
        expect([ours["!"], ours.$, ours["("], Object.keys(ours)], where).toEqual([
          theirs["!"],
          theirs.$,
          theirs["("],
          Object.keys(theirs),
        ]);
      }
    }
    expect(pushed).toBeGreaterThan(50);
    // A record's ID is in both the data and the diff, so only these two ever fail to compress.
    if (/Profile|GroupInfo/.test(type)) expect(identical).toBeGreaterThan(0);
  });

  test("three to five devices of both kinds settle, though messages come late, twice and out of order", async () => {
    for (let run = 0; run < 12; run++) {
      const [random, official] = [seededRandom(`${fuzzSeed()} ${type} ${run} mixed`), await loadOfficial()];
      const devices = range(3 + random.int(3), (i) =>
        openDevice(type, i === 1 || (i > 1 && random.chance(0.5)) ? official : undefined),
      );
      const [history, deleted] = [[] as any[], new Set<string>()];
      const send = (device: Device) => {
        const { held, obsoleteHashes } = publish(device);
        if (history.some(({ data }) => hex(data) === hex(held.data)) && !device.canConfirm) return false;
        if (!device.official) for (const hash of obsoleteHashes) deleted.add(hash);
        return history.push(held) > 0;
      };
      for (let step = 0; step < 60; step++) {
        const [device, action] = [random.pick(devices), random.int(4)];
        vi.advanceTimersByTime(random.int(1500));
        if (action < 2) device.apply(EDITS[type](random));
        else if (action === 2 && device.needsPush()) send(device);
        else if (history.length > 0)
          device.config.merge(range(1 + random.int(4), () => random.pick(history.slice(-8))));
      }
      let rounds = 0;
      for (let quiet = false; !quiet; rounds++) {
        expect(rounds, `run ${run}`).toBeLessThan(10);
        quiet = true;
        for (const device of random.shuffle(devices)) {
          if (history.length > 0) device.config.merge(random.shuffle(history));
          if (device.needsPush() && send(device)) quiet = false;
        }
      }
      const newcomer = openDevice(type);
      newcomer.config.merge(history.filter(({ hash }) => !deleted.has(hash)));
      for (const device of devices) {
        expect(device.message()["&"], `run ${run}`).toEqual(newcomer.message()["&"]);
        if (device.canConfirm) expect(device.needsPush()).toBe(false);
      }
    }
  });
});
