import type { MatrixClient } from "@covey/sync";
import { decodeUtf8, encodeUtf8, parseObject, randomString } from "@covey/sync/support";
import { MESSAGE_ID_PREFIX } from "../wire/message.js";

type Entry = [shortId: string, wireId: string];

/** Each save adds a row. Rows shorter than this are joined when there are many, so a save costs what is new. */
const FULL_ROW = 100;
const MAX_SHORT_ROWS = 32;

/** 96 bits of the hash: nobody can make a message that shares them with a given one. */
const shorten = (id: string): string => id.slice(MESSAGE_ID_PREFIX.length, MESSAGE_ID_PREFIX.length + 16);

/** The wire event in which this device first met each message, so that it knows a replay even after a restart. */
export class Seen {
  readonly #wireIds = new Map<string, string>();
  readonly #shortRows = new Map<string, Entry[]>();
  /** Met in a sync response that may yet fail to be stored, and then comes again. */
  readonly #unconfirmed = new Map<string, string>();

  private constructor(
    private readonly store: MatrixClient["store"],
    private readonly prefix: string,
  ) {}

  static async open(store: MatrixClient["store"], groupId: string): Promise<Seen> {
    const seen = new Seen(store, `groups/seen/${groupId}/`);
    for (const [key, bytes] of await store.listValues(seen.prefix)) {
      seen.#takeRow(key, parseObject(decodeUtf8(bytes))?.seen ?? []);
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
    const first = this.#unconfirmed.get(short) ?? wireId;
    this.#unconfirmed.set(short, first);
    return first === wireId;
  }

  async confirm(): Promise<void> {
    if (this.#unconfirmed.size === 0) return;
    const joined = this.#shortRows.size < MAX_SHORT_ROWS ? [] : [...this.#shortRows];
    const seen = [...this.#unconfirmed, ...joined.flatMap(([, entries]) => entries)];
    const key = this.prefix + randomString(12);
    this.#unconfirmed.clear();
    for (const [old] of joined) this.#shortRows.delete(old);
    this.#takeRow(key, seen);
    const removals = joined.map(([old]) => [old, undefined] as const);
    await this.store.setValues([[key, encodeUtf8(JSON.stringify({ seen }))], ...removals]);
  }

  #takeRow(key: string, entries: Entry[]): void {
    for (const [id, wireId] of entries) this.#wireIds.set(id, wireId);
    if (entries.length < FULL_ROW) this.#shortRows.set(key, entries);
  }
}
