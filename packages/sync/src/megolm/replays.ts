import { BoundedMap } from "../util/bounded-map.js";
import { decodeBase64, encodeBase64 } from "../util/bytes.js";

const MAX_REMEMBERED = 20_000;

/** The crypto library decrypts a message as often as it is asked to, under whatever event ID the server gives it. */
export class ReplayGuard {
  readonly #eventIds = new BoundedMap<string, string>(MAX_REMEMBERED);

  /** For a ciphertext that has just been decrypted. Returns the other event that had it first, if one did. */
  earlierCopy(ciphertext: string, eventId: string): string | undefined {
    // The signature ends the message, and covers its index. It is the one part that cannot be encoded another way.
    const mark = encodeBase64(decodeBase64(ciphertext).subarray(-64, -40));
    const first = this.#eventIds.get(mark) ?? eventId;
    this.#eventIds.set(mark, first);
    return first === eventId ? undefined : first;
  }
}
