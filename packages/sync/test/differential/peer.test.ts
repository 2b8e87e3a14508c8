import * as covey from "@covey/sync";
import * as peer from "matrix-js-sdk";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { polyfillForPeer, silenceConsole } from "../../../../tools/bench/src/matrix/peer.js";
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

interface Seeds {
  /** More for this case alone, each of which has shown a fault. */
  also?: number[];
  /** Those that run into a fault of the peer's, which departures.test.ts shows, and the fields that it spoils. */
  peerIsWrong?: Record<number, string[]>;
}

const CASES: [name: string, Partial<Settings>, Seeds?][] = [
  ["live events", {}],
  ["live events with no listeners", { listens: false }],
  ["threads", { threadSupport: true }],
  ["chronological sending", { sends: true }],
  ["detached sending, with threads", { sends: true, detached: true, threadSupport: true }],
  ["gaps", { gaps: true }],
  [
    "gaps with old timelines kept",
    { gaps: true, timelineSupport: true },
    { also: [35, 61], peerIsWrong: { 8: ["members"] } },
  ],
  ["windows on old events", { gaps: true, timelineSupport: true, jumps: true }, { also: [13, 36] }],
  ["gaps, with threads", { gaps: true, threadSupport: true }, { also: [16], peerIsWrong: { 16: ["unread"] } }],
  [
    "gaps and sending with no listeners",
    { gaps: true, sends: true, listens: false },
    { peerIsWrong: { 2: ["readByUs"], 10: ["readByUs", "edit"] } },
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

const without = (fields: string[], seen: unknown) =>
  JSON.parse(JSON.stringify(seen, (key, value) => (fields.includes(key) ? undefined : value)));

describe.each(CASES)("the same story as matrix-js-sdk: %s", (_name, given, { also = [], peerIsWrong = {} } = {}) => {
  const settings = { ...PLAIN, ...given };
  test.each([...SEEDS, ...also])("seed %i", async (seed) => {
    const ours = await transcript(covey, seed, settings);
    const theirs = await transcript(peer, seed, settings);
    const spoilt = peerIsWrong[seed];
    expect(ours.length).toBeGreaterThan(10);
    if (spoilt) expect(ours).not.toEqual(theirs);
    const compared = ({ seen }) => (spoilt ? without(spoilt, seen) : seen);
    for (const [index, step] of theirs.entries()) expect(compared(ours[index]), step.label).toEqual(compared(step));
  });
});
