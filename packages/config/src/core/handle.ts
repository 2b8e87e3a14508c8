import type { Core } from "@covey/core";
import { CoveyError } from "../errors.js";
import { withCore } from "./instance.js";
import { isTrap, type Memory } from "./memory.js";

type Release = "config_free" | "groups_keys_free";

/** Calls one of the core's constructors. */
export type Construct = (core: Core, memory: Memory, out: number) => number;

const release = ([name, address]: [Release, number]): void => withCore((core) => core[name](address));
const forgotten = /* @__PURE__ */ new FinalizationRegistry(release);

/** One object in the core. It is freed when it is disposed, or at some time after it is forgotten. */
export class Handle {
  #address: number;

  constructor(
    private readonly label: string,
    private readonly releaseWith: Release,
    construct: Construct,
  ) {
    this.#address = withCore((core, memory) => {
      const out = memory.reserve(4);
      memory.check(construct(core, memory, out));
      return memory.word(out);
    });
    forgotten.register(this, [releaseWith, this.#address], this);
  }

  get address(): number {
    if (!this.#address) throw new CoveyError("disposed", `This ${this.label} has been disposed`);
    return this.#address;
  }

  /** Throws if the last call that `use` makes fails. A trap may leave the object half changed, so that frees it. */
  call<T>(use: (core: Core, address: number, memory: Memory) => T): T {
    try {
      return withCore((core, memory) => memory.check(use(core, this.address, memory)));
    } catch (error) {
      if (!(error instanceof CoveyError && isTrap(error.cause))) throw error;
      this.dispose();
      error.message += `. This ${this.label} has been disposed: open it again from its last dump`;
      throw error;
    }
  }

  dispose(): void {
    if (!forgotten.unregister(this)) return;
    release([this.releaseWith, this.#address]);
    this.#address = 0;
  }
}

// Engines that lack `using` get it compiled away, into calls of the symbol of this name.
(Symbol as { dispose: symbol }).dispose ??= Symbol.for("Symbol.dispose");

const handles = new WeakMap<object, Handle>();

/** Handles are kept apart from their owners, so that no pointer shows in a type or in a log. */
export function attachHandle(owner: object, handle: Handle): void {
  handles.set(owner, handle);
}

export function handleOf(owner: object): Handle {
  return handles.get(owner)!;
}
