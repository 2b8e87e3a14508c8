import { Config, type UserConfigOptions } from "./config.js";
import { checkInteger, checkList, checkLong, checkObject, checkOptions, checkTruthy } from "./core/check.js";
import { handleOf } from "./core/handle.js";
import * as fields from "./core/record-fields.js";
import * as records from "./core/records.js";
import { choice, flag, int, Layout, long, text } from "./core/struct.js";
import { truncated } from "./core/text.js";
import {
  idField,
  MAX_NAME_BYTES,
  notifyField,
  type NotifyMode,
  type Picture,
  pictureField,
  type TruncateOption,
} from "./fields.js";
import { openUserConfig } from "./open.js";

/** One contact. It is a copy: nothing changes until it is set. Times are Unix seconds, or 0. */
export interface Contact {
  sessionId: string;
  /** Their own choice, so it is cut to 100 bytes and never refused. */
  name: string;
  /** At most 100 bytes. */
  nickname: string;
  picture: Picture | undefined;
  approved: boolean;
  approvedMe: boolean;
  blocked: boolean;
  /** Below 0 is hidden, and above 0 is pinned. */
  priority: number;
  /** `mentions-only` is stored as `all`. */
  notifications: NotifyMode;
  muteUntil: number;
  /** An expiry is stored only with both a mode and seconds. */
  expiryMode: "none" | "after-send" | "after-read";
  expirySeconds: number;
  created: number;
  /** When they last changed their profile. */
  profileUpdated: number;
  /** The bit numbers of their Session Pro features. */
  proFeatures: number[];
}

type Struct = Omit<Contact, "profileUpdated" | "proFeatures">;

const CONTACT = new Layout<Struct>(
  560,
  {
    sessionId: idField,
    name: text(67, MAX_NAME_BYTES),
    nickname: text(168, MAX_NAME_BYTES),
    picture: pictureField(269),
    approved: flag(525),
    approvedMe: flag(526),
    blocked: flag(527),
    priority: int(528),
    notifications: notifyField(532),
    muteUntil: long(536),
    expiryMode: choice(544, ["none", "after-send", "after-read"]),
    expirySeconds: int(548),
    created: long(552),
  },
  ["sessionId"],
);

const stored = (id: string): records.Fill => records.fillById("contacts_get", id, "sessionId");
const storedOrNew = (id: string): records.Fill => records.fillById("contacts_get_or_construct", id, "sessionId");

/** A user's contacts. Iterating gives them in order of ID, as they were when it began. */
export class Contacts extends Config implements Iterable<Contact> {
  constructor(options: UserConfigOptions) {
    super();
    openUserConfig(this, "contacts", options);
  }

  get size(): number {
    return handleOf(this).call((core, config) => core.contacts_size(config));
  }

  get(sessionId: string): Contact | undefined {
    const contact = records.getRecord(this, CONTACT, stored(sessionId));
    return contact && this.#complete(contact);
  }

  /** The contact, or a new one that is not stored. */
  getOrConstruct(sessionId: string): Contact {
    return this.#complete(records.getRecord(this, CONTACT, storedOrNew(sessionId))!);
  }

  /** Adds a contact, or changes the given properties of one. */
  set(contact: Pick<Contact, "sessionId"> & Partial<Contact>, { truncate }?: TruncateOption): void;
  set(contact: Pick<Contact, "sessionId"> & Partial<Contact>, options: TruncateOption = {}): void {
    const truncate = checkTruthy(checkOptions(options, "options").truncate, "truncate");
    const { sessionId, profileUpdated, proFeatures, ...changes } = checkObject(contact, "contact");
    const updated = profileUpdated === undefined ? undefined : checkLong(profileUpdated, "profileUpdated");
    const features =
      proFeatures && checkList(proFeatures, "proFeatures").map((bit) => checkInteger(bit, "proFeatures"));
    changes.name &&= truncated(changes.name, MAX_NAME_BYTES, "name");
    if (truncate) changes.nickname &&= truncated(changes.nickname, MAX_NAME_BYTES, "nickname");
    records.setRecord(this, CONTACT, changes, storedOrNew(sessionId), (core, ...args) => core.contacts_set(...args));
    if (updated !== undefined) fields.setPositive(this, sessionId, "t", updated);
    if (features) fields.setIntegers(this, sessionId, "f", features);
  }

  /** Returns whether the contact was there. */
  erase(sessionId: string): boolean {
    return records.changeById(this, "contacts_erase", sessionId, "sessionId");
  }

  /** A field of the app's own. Its key has two or more characters. */
  getExtra(sessionId: string, key: string): Uint8Array | undefined {
    return fields.getExtra(this, sessionId, key);
  }

  /** Sets or erases one, on a contact that is stored. It merges like any field, and other clients keep it. */
  setExtra(sessionId: string, key: string, value: Uint8Array | undefined): void {
    fields.setExtra(this, sessionId, key, value);
  }

  [Symbol.iterator](): IterableIterator<Contact> {
    const contacts = records.listRecords(
      this,
      "contacts",
      (core, config) => core.contacts_iterator_new(config),
      (core, iterator, memory) => records.readIf(memory, CONTACT, (out) => !core.contacts_iterator_done(iterator, out)),
    );
    return contacts.map((contact) => this.#complete(contact)).values();
  }

  #complete(contact: Struct): Contact {
    const [[profileUpdated = 0], proFeatures] = ["t", "f"].map((name) =>
      fields.getIntegers(this, contact.sessionId, name),
    );
    return Object.assign(contact, { profileUpdated, proFeatures });
  }
}
