import { setTimeout as sleep } from "node:timers/promises";

type Falsy = false | 0 | "" | null | undefined;

/** Polls until `probe` gives something truthy. The deadline only ends a test that has already failed. */
export async function until<T>(probe: () => T | Falsy | Promise<T | Falsy>, timeoutMs = 60_000): Promise<T> {
  const timeout = new Error(`Gave up waiting for ${probe}`);
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    const result = await probe();
    if (result) return result;
    if (performance.now() > deadline) throw timeout;
    await sleep(15);
  }
}
