import * as inMemory from "fake-indexeddb";
import type { InitCryptoOptions } from "../../encryption/crypto-api.js";
import type { Store } from "../../store/store.js";
import { Serial } from "../../util/async.js";
import * as browser from "./browser.js";
import { type KeyStore, keysInMemory, openHandle } from "./key-store.js";
import { Mirror } from "./mirror.js";

/** The crypto library looks these up on the global object whenever it reads a key. */
const { IDBCursor, IDBCursorWithValue, IDBDatabase, IDBKeyRange, IDBOpenDBRequest, IDBRequest } = inMemory;
const CLASSES = { IDBCursor, IDBCursorWithValue, IDBDatabase, IDBKeyRange, IDBOpenDBRequest, IDBRequest };

const openings = new Serial();

/** As in Electron. Its classes cannot be replaced, so the keys go where they would in a browser. */
function hasOwnIndexedDb(): boolean {
  return globalThis.IDBDatabase !== undefined && globalThis.IDBDatabase !== IDBDatabase;
}

/** The name of the databases that the keys would be in, if they are not in the client's store. */
export function sharedDatabase(options: InitCryptoOptions): string | undefined {
  return hasOwnIndexedDb() ? browser.sharedDatabase(options) : undefined;
}

export async function openKeys(store: Store, options: InitCryptoOptions): Promise<KeyStore> {
  if (hasOwnIndexedDb()) return browser.openKeys(store, options);
  if (!store.keepsRooms) return keysInMemory();
  Object.assign(globalThis, CLASSES);
  const mirror = new Mirror(new inMemory.IDBFactory(), store);
  await mirror.load();
  const handle = await openings.run(() => withGlobalFactory(mirror.factory, () => openHandle("keys", options)));
  await mirror.follow();
  return { handle, save: () => mirror.save(), close: () => mirror.close() };
}

export async function eraseKeys(options: InitCryptoOptions): Promise<void> {
  if (hasOwnIndexedDb()) await browser.eraseKeys(options);
}

/** The library reads `indexedDB` only while it opens, so other code need not come to think that this is a browser. */
async function withGlobalFactory<T>(factory: IDBFactory, work: () => Promise<T>): Promise<T> {
  const before = Object.getOwnPropertyDescriptor(globalThis, "indexedDB");
  Object.defineProperty(globalThis, "indexedDB", { value: factory, configurable: true });
  try {
    return await work();
  } finally {
    if (before) Object.defineProperty(globalThis, "indexedDB", before);
    else Reflect.deleteProperty(globalThis, "indexedDB");
  }
}
