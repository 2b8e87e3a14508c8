import { safeGetRetryAfterMs } from "@covey/sync";
import { backoffMs, ignore, isTransient, Pause } from "@covey/sync/support";

/** Work that brings the server up to date. Passes never overlap, and one that fails on the network is tried again. */
export class Chore {
  readonly #pause = new Pause();
  #last: Promise<void> = Promise.resolve();
  /** A pass that has not begun, which every caller until then can share. */
  #next: Promise<void> | undefined;
  #urgent = false;

  constructor(
    private readonly pass: () => Promise<void>,
    private readonly lifetime: { readonly signal: AbortSignal },
    private readonly report: (error: unknown) => void,
  ) {}

  /** Resolves when a pass that began after this call has succeeded, however long the server is away. */
  run(): Promise<void> {
    this.#urgent = true;
    this.#pause.skip();
    return this.#enqueue(0);
  }

  /** Asks for a pass in the background, after a delay in which more work can gather. */
  runLater(delayMs: number): void {
    if (this.#next) return;
    const { signal } = this.lifetime;
    this.#enqueue(delayMs).catch((error) => signal.aborted || this.report(error));
  }

  /** Resolves when what has been asked for so far is done. */
  flush(): Promise<void> {
    return this.#next ? this.run() : this.#last;
  }

  #enqueue(delayMs: number): Promise<void> {
    if (this.#next) return this.#next;
    const { signal } = this.lifetime;
    const next = this.#last.then(async () => {
      if (!this.#urgent) await this.#pause.wait(delayMs, signal);
      this.#next = undefined;
      this.#urgent = false;
      await this.#persevere(signal);
    });
    this.#last = next.catch(ignore);
    return (this.#next = next);
  }

  async #persevere(signal: AbortSignal): Promise<void> {
    for (let failures = 1; ; failures++) {
      signal.throwIfAborted();
      try {
        return await this.pass();
      } catch (error) {
        if (!isTransient(error)) throw error;
        await this.#pause.wait(safeGetRetryAfterMs(error, backoffMs(failures, 250)), signal);
      }
    }
  }
}
