import type { MatrixClient } from "@covey/sync";
import { decodeUtf8, encodeUtf8, parseObject, randomString } from "@covey/sync/support";
import { MESSAGE_ID_PREFIX } from "../wire/message.js";

/** Each save adds a row. Past this many they are rewritten as one. */
const MAX_ROWS = 64;

/** 96 bits of the hash: nobody can make a message that shares them with a given one. */
const shorten = (id: string): string => id.slice(MESSAGE_ID_PREFIX.length, MESSAGE_ID_PREFIX.length + 16);

/** The wire event in which this device first met each message, so that it knows a replay even after a restart. */
export class Seen {
  readonly #wireIds = new Map<string, string>();
  /** Met in a sync response that may yet fail to be stored, and then comes again. */
  #unconfirmed = new Map<string, string>();

  private constructor(
    private readonly store: MatrixClient["store"],
    private readonly prefix: string,
    private rows: string[],
  ) {}

  static async open(store: MatrixClient["store"], groupId: string): Promise<Seen> {
    const prefix = `groups/seen/${groupId}/`;
    const rows = await store.listValues(prefix);
    const seen = new Seen(
      store,
      prefix,
      rows.map(([key]) => key),
    );
    for (const [, bytes] of rows) {
      for (const [id, wireId] of Object.entries(parseObject(decodeUtf8(bytes)) ?? {})) seen.#wireIds.set(id, wireId);
    }
    return seen;
  }

  wireIdOf(id: string): string | undefined {
    const short = shorten(id);
    return this.#wireIds.get(short) ?? this.#unconfirmed.get(short);
  }

  /** Returns false for a replay. What claims to be new must be unknown; history must be where it was before. */
  admit(id: string, wireId: string, claimsToBeNew: boolean): boolean {
    const short = shorten(id);
    const confirmed = this.#wireIds.get(short);
    if (confirmed !== undefined) return !claimsToBeNew && confirmed === wireId;
    if (!this.#unconfirmed.has(short)) this.#unconfirmed.set(short, wireId);
    return this.#unconfirmed.get(short) === wireId;
  }

  async confirm(): Promise<void> {
    const batch = this.#unconfirmed;
    if (batch.size === 0) return;
    this.#unconfirmed = new Map();
    for (const [id, wireId] of batch) this.#wireIds.set(id, wireId);
    const replaced = this.rows.length < MAX_ROWS ? [] : this.rows.splice(0);
    const key = this.prefix + randomString(12);
    this.rows.push(key);
    const row = encodeUtf8(JSON.stringify(Object.fromEntries(replaced.length > 0 ? this.#wireIds : batch)));
    await this.store.setValues([[key, row], ...replaced.map((old) => [old, undefined] as const)]);
  }
}
