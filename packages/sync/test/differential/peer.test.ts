import * as covey from "@covey/sync";
import * as peer from "matrix-js-sdk";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { polyfillForPeer, silenceConsole } from "../../../../tools/bench/src/matrix/workload/server.js";
import { type Settings, tell } from "./story.js";

const PLAIN: Settings = {
  threadSupport: false,
  timelineSupport: false,
  detached: false,
  listens: true,
  gaps: false,
  sends: false,
};
/** In the last three, a receipt moves to an event in a gap. */
const SEEDS = [...Array.from({ length: 12 }, (_, index) => index + 1), 22, 54, 56];
const LOST_RECEIPT = "hasUserReadEvent overlooks a receipt that came with a gap";

/** Each entry's last item gives the seeds in which the peer is wrong, in a way that the migration page lists. */
const CASES: [name: string, Partial<Settings>, Record<number, string>?][] = [
  ["live events", {}],
  ["live events with no listeners", { listens: false }],
  ["threads", { threadSupport: true }],
  ["chronological sending", { sends: true }],
  ["detached sending, with threads", { sends: true, detached: true, threadSupport: true }],
  ["gaps", { gaps: true }],
  [
    "gaps with old timelines kept",
    { gaps: true, timelineSupport: true },
    { 8: "a suffix outlives the clash of names" },
  ],
  ["windows on old events", { gaps: true, timelineSupport: true, jumps: true }],
  ["gaps, with threads", { gaps: true, threadSupport: true }],
  [
    "gaps and sending with no listeners",
    { gaps: true, sends: true, listens: false },
    { 2: LOST_RECEIPT, 10: LOST_RECEIPT },
  ],
];

async function transcript(sdk, seed: number, settings: Settings) {
  const steps = [];
  for await (const { label, seen } of tell(sdk, seed, settings)) steps.push({ label, seen });
  return steps;
}

let restoreConsole: () => void;
beforeAll(() => {
  polyfillForPeer();
  restoreConsole = silenceConsole();
});
afterAll(() => restoreConsole());

describe.each(CASES)("the same story as matrix-js-sdk: %s", (_name, given, peerIsWrong = {}) => {
  const settings = { ...PLAIN, ...given };
  test.each(SEEDS.filter((seed) => !peerIsWrong[seed]))("seed %i", async (seed) => {
    const ours = await transcript(covey, seed, settings);
    const theirs = await transcript(peer, seed, settings);
    expect(ours.length).toBeGreaterThan(10);
    for (const [index, { label, seen }] of theirs.entries()) expect(ours[index].seen, label).toEqual(seen);
  });
});
