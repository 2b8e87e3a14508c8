/** The version of the records' layout. A store with a higher one is refused untouched. */
export const FORMAT_VERSION = 1;

/** JSON text, or the bytes given to `setValues`. */
export type Stored = string | Uint8Array;

/** The changes of one transaction. */
export interface Batch {
  /** Every record under these prefixes is deleted first. */
  clear: string[];
  /** `undefined` deletes. */
  records: Map<string, Stored | undefined>;
  /** Whether the change must outlast a power cut, because the server cannot supply it again. */
  irreplaceable?: boolean;
  /** Whether what it deletes or overwrites must leave the disk now. */
  erases?: boolean;
}

/** Options for `store.startup()`. */
export interface StartupOptions {
  /** If another process or tab has the store, wait until it has gone, in place of throwing `StoreLockedError`. */
  waitForLock?: boolean;
  /** Ends that wait, as `destroy()` does. */
  signal?: AbortSignal;
}

/** An ordered map with atomic writes, held by one owner at a time. Keys are ASCII below `~`. Fails with `StoreError`. */
export interface Backend {
  /** Names the store in errors. */
  readonly label: string;
  /** It can turn false by itself, as when the user clears a site's data. */
  readonly isOpen: boolean;
  /** A lock that is free is taken even if the signal has aborted. */
  open(options: StartupOptions): Promise<void>;
  close(): Promise<void>;
  get(keys: string[]): Promise<(Stored | undefined)[]>;
  /** In order of key. */
  list(prefix: string): Promise<[string, Stored][]>;
  write(batch: Batch): Promise<void>;
}

/** The first key past all that start with `prefix`. */
export function pastPrefix(prefix: string): string {
  return `${prefix}~`;
}

/** Makes any string one part of a key. Engines disagree on the order of other characters, and on lone surrogates. */
export function escapeKey(text: string): string {
  return text.replace(/[^!-}]|[%/]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function unescapeKey(key: string): string {
  return key.replace(/%(.{4})/g, (_match, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** Numbers in keys are padded, so that they sort. */
export function sortable(count: number): string {
  return String(count).padStart(15, "0");
}
