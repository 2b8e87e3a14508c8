/** Does nothing, for a rejection that is dealt with elsewhere. */
export function ignore(): void {}

/** An error named `AbortError`, as `fetch` throws. */
export function abortError(message: string): Error {
  return new DOMException(message, "AbortError");
}

/** What was thrown, wrapped if it is not an `Error`. */
export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

/** A promise, with the functions that settle it. */
export interface Deferred<T> {
  promise: Promise<T>;
  resolve(value: T): void;
  reject(reason: unknown): void;
}

/** `Promise.withResolvers`, which Node 20 lacks. */
export function defer<T = void>(): Deferred<T> {
  const parts = {} as Deferred<T>;
  parts.promise = new Promise<T>((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}

/** Calls `listener` when the signal aborts, or now if it has. Returns a function that stops listening. */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (signal?.aborted) listener();
  else signal?.addEventListener("abort", listener, { once: true });
  return () => signal?.removeEventListener("abort", listener);
}

/** Settles as `work` does, or rejects as soon as the signal aborts, even if `work` takes no notice of it. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const stopListening = onAbort(signal, () => reject(signal.reason));
    work.then(resolve, reject).then(stopListening);
  });
}

/** A longer delay overflows `setTimeout`, which then fires at once. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

/** A sleep that can be cut short. */
export class Pause {
  #wake: (() => void) | undefined;

  /** Resolves after `ms`, on `skip()` or when the signal aborts. `Infinity` sets no timer. */
  wait(ms: number, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        stopListening();
        if (this.#wake === wake) this.#wake = undefined;
        resolve();
      };
      const timer = ms === Infinity ? undefined : setTimeout(wake, Math.min(ms, MAX_TIMER_MS));
      const stopListening = onAbort(signal, wake);
      this.#wake = wake;
    });
  }

  /** Ends the current wait. Returns whether there was one. */
  skip(): boolean {
    const wake = this.#wake;
    wake?.();
    return wake !== undefined;
  }
}

/** Resolves after `ms`, or sooner if the signal aborts. */
export function sleep(ms: number, signal: AbortSignal): Promise<void> {
  return new Pause().wait(ms, signal);
}

/** Runs jobs one at a time, in the order given. A failed job does not hold up the next. */
export class Serial {
  #last: Promise<unknown> = Promise.resolve();

  run<T>(job: () => T | Promise<T>): Promise<T> {
    const result = this.#last.then(job);
    this.#last = result.then(ignore, ignore);
    return result;
  }
}

const MAX_BACKOFF_MS = 30_000;

/** Doubles with each failure. The jitter keeps clients that failed together from coming back together. */
export function backoffMs(failures: number, firstMs: number): number {
  return Math.min(firstMs * 2 ** (failures - 1), MAX_BACKOFF_MS) * (1 + Math.random() / 4);
}
