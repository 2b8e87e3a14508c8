import cliProgress from "cli-progress";
import { inert } from "./text.js";

export interface Progress {
  /** Without a fraction, the bar moves to and fro. */
  update(label: string, fraction?: number): void;
}

const WIDTH = 24;
const BLOCK = 5;
/** Quick work shows no bar. */
const DELAY_MS = 300;

function drawBar(fraction: number | undefined): string {
  const step = Math.floor(Date.now() / 80) % (2 * (WIDTH - BLOCK));
  const start = fraction === undefined ? Math.min(step, 2 * (WIDTH - BLOCK) - step) : 0;
  const filled = fraction === undefined ? BLOCK : Math.round(Math.min(1, fraction) * WIDTH);
  return ("░".repeat(start) + "█".repeat(filled)).padEnd(WIDTH, "░");
}

/** Shows a bar on standard error while `work` runs, if that is a terminal. */
export async function withProgress<T>(firstLabel: string, work: (progress: Progress) => Promise<T>): Promise<T> {
  let state: [label: string, fraction?: number] = [firstLabel];
  const bar = new cliProgress.SingleBar({
    stream: process.stderr,
    clearOnComplete: true,
    // Cuts a long line, and leaves no terminal mode to restore after Ctrl-C.
    linewrap: true,
    format: () => `${drawBar(state[1])} ${inert(state[0])}`,
  });
  const timer = setTimeout(() => bar.start(1, 0), DELAY_MS);
  try {
    return await work({ update: (...next) => (state = next) });
  } finally {
    clearTimeout(timer);
    bar.stop();
  }
}
