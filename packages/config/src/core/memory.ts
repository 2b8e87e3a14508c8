import type { Core } from "@covey/core";
import { CoveyError, type CoveyErrorCode } from "../errors.js";
import { checkBytes, checkString } from "./check.js";
import { decodeText, encodeText, encodeTextInto } from "./text.js";

/** In the order of `covey_error`. */
const CODES: CoveyErrorCode[] = [
  "invalid-argument",
  "too-large",
  "read-only",
  "no-key",
  "invalid-dump",
  "invalid-message",
  "host",
];

const STACK_BYTES = 1 << 17;
const MAX_INPUT_BYTES = 1 << 26;

/** The core traps only when the engine refuses to grow its memory. */
export const isTrap = (error: unknown): boolean => error instanceof WebAssembly.RuntimeError;

const outOfMemory = (): CoveyError => new CoveyError("host", "The core is out of memory");

/**
 * Moves values in and out of the core's memory. Arguments go on a stack that is wiped when the call ends, and results
 * are always copied, because any call may grow the memory and so empty every view of it.
 */
export class Memory {
  #bytes = new Uint8Array();
  #view = new DataView(this.#bytes.buffer);
  #top: number;
  readonly #limit: number;
  /** Arguments that did not fit on the stack. */
  readonly #blocks: number[] = [];

  constructor(readonly core: Core) {
    this.#top = core.malloc(STACK_BYTES);
    this.#limit = this.#top + STACK_BYTES;
    this.bytes.fill(0, this.#top, this.#limit);
  }

  /** Take it afresh after anything that may allocate. */
  get bytes(): Uint8Array {
    if (this.#bytes.length === 0) {
      this.#bytes = new Uint8Array(this.core.memory.buffer);
      this.#view = new DataView(this.#bytes.buffer);
    }
    return this.#bytes;
  }

  get view(): DataView {
    return this.bytes && this.#view;
  }

  /** Whatever `use` reserves is released when it ends. */
  scope<T>(use: (memory: Memory) => T): T {
    const [top, blocks] = [this.#top, this.#blocks.length];
    try {
      return use(this);
    } catch (cause) {
      if (!isTrap(cause)) throw cause;
      // Any call that returns wipes the temporaries of the one that did not.
      this.core.config_free(0);
      throw Object.assign(outOfMemory(), { cause });
    } finally {
      if (this.#top > top) this.bytes.fill(0, top, this.#top);
      this.#top = top;
      while (this.#blocks.length > blocks) this.core.free(this.#blocks.pop()!);
    }
  }

  /** Zeroed. */
  reserve(size: number): number {
    const address = this.#top;
    if (size <= this.#limit - address) {
      this.#top += (size + 7) & ~7;
      return address;
    }
    if (size > MAX_INPUT_BYTES)
      throw new CoveyError("too-large", `There is no room for ${size} bytes: an input may have at most 64 MiB`);
    const block = this.#allocate(size);
    if (!block) throw outOfMemory();
    this.#blocks.push(block);
    this.bytes.fill(0, block, block + size);
    return block;
  }

  put(bytes: Uint8Array, name: string, length?: number): number {
    const address = this.reserve(checkBytes(bytes, name, length).length);
    this.bytes.set(bytes, address);
    return address;
  }

  putOptional(bytes: Uint8Array | undefined, name: string, length?: number): number {
    return bytes === undefined ? 0 : this.put(bytes, name, length);
  }

  /** The core takes an empty dump for none. But that is how a file that was cut short looks, so it is refused here. */
  putDump(dump: Uint8Array | undefined): [address: number, length: number] {
    const address = this.putOptional(dump, "dump");
    if (dump?.length === 0) throw new CoveyError("invalid-dump", "The dump is empty");
    return [address, dump?.length ?? 0];
  }

  putText(text: string, name: string): number {
    const room = checkString(text, name).length * 3;
    if (room > STACK_BYTES) return this.put(encodeText(`${text}\0`), name);
    const address = this.reserve(room + 1);
    encodeTextInto(text, this.bytes.subarray(address, address + room));
    return address;
  }

  /** For IDs and URLs, which people paste with spaces around them. */
  putTrimmed(text: string, name: string): number {
    return this.putText(checkString(text, name).trim(), name);
  }

  putWords(words: number[]): number {
    const address = this.reserve(words.length * 4);
    words.forEach((word, index) => this.view.setUint32(address + index * 4, word, true));
    return address;
  }

  word(address: number): number {
    return this.view.getUint32(address >>> 0, true);
  }

  copy(address: number, length: number): Uint8Array {
    return this.bytes.slice(address >>> 0, (address >>> 0) + length);
  }

  text(address: number): string {
    return decodeText(this.bytes.subarray(address >>> 0, this.bytes.indexOf(0, address >>> 0)));
  }

  texts(array: number, count: number): string[] {
    return Array.from({ length: count }, (_, index) => this.text(this.word(array + index * 4)));
  }

  /** The latest call's failure, if it failed. */
  failure(): CoveyError | undefined {
    const code = this.core.covey_last_error_code();
    return code ? new CoveyError(CODES[code - 1], this.text(this.core.covey_last_error())) : undefined;
  }

  /** Passes on a call's result, unless the call failed. */
  check<T>(result: T): T {
    const failure = this.failure();
    if (failure) throw failure;
    return result;
  }

  /** Runs a call that has two out-parameters, and takes the block that it hands over in them, if any. */
  take(call: (out: number, length: number) => unknown): Uint8Array | undefined {
    const out = this.reserve(8);
    call(out, out + 4);
    const block = this.word(out);
    if (!block) return undefined;
    const bytes = this.copy(block, this.word(out + 4));
    this.core.free(block);
    return bytes;
  }

  /** `take`, for a call that either gives a block or fails. */
  takeOrThrow(call: (out: number, length: number) => unknown): Uint8Array {
    return this.check(this.take(call))!;
  }

  /** Runs a call that writes `size` bytes. */
  output(size: number, call: (out: number) => unknown): Uint8Array {
    const out = this.reserve(size);
    this.check(call(out));
    return this.copy(out, size);
  }

  outputText(size: number, call: (out: number) => unknown): string {
    const out = this.reserve(size);
    this.check(call(out));
    return this.text(out);
  }

  takeStringList(list: number): string[] {
    const strings = this.texts(this.word(this.check(list)), this.word(list + 4));
    this.core.free(list);
    return strings;
  }

  /** 0 if there is no room. A trap here has harmed no object. */
  #allocate(size: number): number {
    try {
      return this.core.malloc(size) >>> 0;
    } catch {
      return 0;
    }
  }
}
