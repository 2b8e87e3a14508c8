import type { Identity } from "@covey/config";
import { decrypt, encrypt } from "@covey/config/crypto";
import type { MatrixClient } from "@covey/sync";
import { concatBytes } from "@covey/sync/support";
import { SealedError } from "./errors.js";
import { derive, type Frame, packFrame, unpackFrame } from "./wire/encoding.js";

const VERSION = 1;

/** This device's memory of its groups. Dumps hold keys in the clear, so each value is encrypted under the identity. */
export class LocalStore {
  readonly #asked = new Map<string, Promise<void>>();

  constructor(
    private readonly store: MatrixClient["store"],
    private readonly identity: Identity,
  ) {}

  async load<Header>(name: string): Promise<Frame<Header> | undefined> {
    const stored = await this.store.getValue(`groups/${name}`);
    if (!stored) return undefined;
    const opened = stored[0] === VERSION ? decrypt(this.#keyFor(name), stored.subarray(1)) : undefined;
    const frame = opened && unpackFrame(opened);
    if (frame) return frame as Frame<Header>;
    const cause = stored[0] > VERSION ? "was written by a newer version of Covey" : "is damaged";
    throw new SealedError("damaged", `The stored value "${name}" ${cause}. It was left as it is`);
  }

  /** Saves of one name that are asked for in the same tick share one call of `snapshot`. */
  save(name: string, snapshot: () => { header: object; parts?: Frame["parts"] }): Promise<void> {
    const asked = this.#asked.get(name);
    if (asked) return asked;
    const saving = Promise.resolve().then(() => {
      this.#asked.delete(name);
      const { header, parts = {} } = snapshot();
      const box = encrypt(this.#keyFor(name), packFrame({ header, parts }));
      return this.store.setValues([[`groups/${name}`, concatBytes([Uint8Array.of(VERSION), box])]]);
    });
    this.#asked.set(name, saving);
    return saving;
  }

  #keyFor(name: string): Uint8Array {
    return derive(this.identity.seed, "local", name);
  }
}
