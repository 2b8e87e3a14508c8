import type { Config } from "@covey/config";
import { digest, type Frame } from "./wire/encoding.js";

type Parts = Frame["parts"];

/** Configs that travel and are stored together, each as one named part of a frame. */
export class ConfigSet {
  readonly #configs: [name: string, config: Config][];

  constructor(configs: Record<string, Config>) {
    this.#configs = Object.entries(configs);
  }

  get needsPush(): boolean {
    return this.#configs.some(([, config]) => config.needsPush);
  }

  get seqnos(): number[] {
    return this.#configs.map(([, config]) => config.seqno);
  }

  /** The whole of every config, changed or not, and what to call once the server has it. */
  push(): { parts: Parts; confirm(): void } {
    const pushes = this.#configs.map(([name, config]) => ({ name, config, ...config.push() }));
    return {
      parts: Object.fromEntries(pushes.map(({ name, seqno, messages }) => [name, seqno > 0 ? messages : []])),
      confirm() {
        for (const { config, seqno, messages } of pushes) config.confirmPushed(seqno, messages.map(digest));
      },
    };
  }

  /** Takes several frames at once, so that a conflict among them costs one merge. */
  merge(frames: Parts[]): void {
    for (const [name, config] of this.#configs) {
      const messages = frames.flatMap((parts) => parts[name] ?? []).map((data) => ({ hash: digest(data), data }));
      if (messages.length > 0) config.merge(messages);
    }
  }

  replaceKeys(keys: Uint8Array[]): void {
    for (const [, config] of this.#configs) config.replaceKeys(keys);
  }

  dump(): Parts {
    return Object.fromEntries(this.#configs.map(([name, config]) => [name, [config.dump()]]));
  }

  dispose(): void {
    for (const [, config] of this.#configs) config.dispose();
  }
}
