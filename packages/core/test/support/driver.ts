// Calls the C API as a foreign host would, with nothing of @covey/config in between.
import { randomFillSync } from "node:crypto";
import { loadCore } from "@covey/core";
import { range, utf8 } from "./bytes.js";
import type { KeyPair } from "./forge.js";

export const BUILDS = {
  release: new URL("../../dist/covey.wasm", import.meta.url),
  probe: new URL("../../build/probe.wasm", import.meta.url),
  checked: new URL("../../build/checked.wasm", import.meta.url),
};

/** An out-parameter. After the call it holds what was written. */
export class Out {
  bytes: Uint8Array;
  constructor(initial: number | Uint8Array) {
    this.bytes = typeof initial === "number" ? new Uint8Array(initial) : initial;
  }
  get word() {
    return Buffer.from(this.bytes).readUInt32LE();
  }
  get text() {
    return Buffer.from(this.bytes.subarray(0, this.bytes.indexOf(0))).toString();
  }
}

export const PREFIXES = {
  UserProfile: "user_profile",
  Contacts: "contacts",
  ConvoInfoVolatile: "convo_info_volatile",
  UserGroups: "user_groups",
  GroupInfo: "groups_info",
  GroupMembers: "groups_members",
};
export type ConfigType = keyof typeof PREFIXES;
export const CONFIG_TYPES = Object.keys(PREFIXES) as ConfigType[];

export class Driver {
  core: any;
  now = Date.UTC(2026, 0, 1);
  random: (target: Uint8Array) => void = randomFillSync;

  static async load(build: keyof typeof BUILDS | Uint8Array = "release") {
    const driver = new Driver();
    driver.core = await loadCore(typeof build === "string" ? BUILDS[build] : build, {
      now: () => driver.now,
      randomBytes: (target) => driver.random(target),
    });
    return driver;
  }

  get memory() {
    return Buffer.from(this.core.memory.buffer);
  }

  read(address: number, length: number) {
    return new Uint8Array(this.core.memory.buffer, address, length).slice();
  }

  word(address: number) {
    return this.memory.readUInt32LE(address);
  }

  text(address: number) {
    return address ? this.memory.toString("utf8", address, this.memory.indexOf(0, address)) : null;
  }

  /** Strings, bytes, arrays and `Out`s are passed by pointer. */
  call(name: string, ...values: any[]): any {
    const blocks: number[] = [];
    const place = (value: any): any => {
      if (value instanceof Out) return place(value.bytes);
      if (typeof value === "string") return place(utf8(`${value}\0`));
      if (Array.isArray(value)) return place(new Uint8Array(Uint32Array.from(value.map(place)).buffer));
      if (!(value instanceof Uint8Array)) return value ?? 0;
      const block = this.core.malloc(value.length);
      new Uint8Array(this.core.memory.buffer).set(value, block);
      blocks.push(block);
      return block;
    };
    const args = values.map(place);
    const result = this.core[name](...args);
    values.forEach((value, i) => value instanceof Out && (value.bytes = this.read(args[i], value.bytes.length)));
    for (const block of blocks) this.core.free(block);
    return result;
  }

  /** For a function that ends with `out, outlen`. */
  take(name: string, ...values: any[]) {
    const [out, length] = [new Out(4), new Out(4)];
    this.call(name, ...values, out, length);
    return this.takeBlock(out.word, length.word);
  }

  takeBlock(block: number, length: number) {
    const bytes = block ? this.read(block, length) : undefined;
    this.core.free(block);
    return bytes;
  }

  /** For a function that ends with a buffer. */
  fill(size: number, name: string, ...values: any[]) {
    const out = new Out(size);
    return this.call(name, ...values, out) ? out.bytes : undefined;
  }

  strings(name: string, ...values: any[]) {
    const list = this.call(name, ...values);
    const strings = list
      ? range(this.word(list + 4), (i) => this.text(this.word(this.word(list) + i * 4))!)
      : undefined;
    this.core.free(list);
    return strings;
  }

  lastError(handle: number) {
    return this.text(this.word(handle + 4));
  }

  /** 0 if it fails. */
  construct(name: string, ...values: any[]) {
    const [out, dump] = [new Out(4), values.pop()];
    this.call(name, out, ...values, dump, dump?.length, null);
    return out.word;
  }

  open(
    type: ConfigType,
    owner: KeyPair,
    { admin = true, dump = undefined as Uint8Array | undefined, key = undefined as Uint8Array | undefined } = {},
  ) {
    const keys = type.startsWith("Group") ? [owner.publicKey, admin ? owner.secretKey : null] : [owner.secretKey];
    const config = this.construct(`${PREFIXES[type]}_init`, ...keys, dump);
    if (config && key) this.call("config_add_key", config, key);
    return config;
  }

  openGroup(user: KeyPair, group: KeyPair, { admin = true, dump = undefined as Uint8Array | undefined } = {}) {
    const [info, members] = [this.open("GroupInfo", group, { admin }), this.open("GroupMembers", group, { admin })];
    const keys = this.construct(
      "groups_keys_init",
      user.secretKey,
      group.publicKey,
      admin ? group.secretKey : null,
      info,
      members,
      dump,
    );
    return { info, members, keys };
  }

  closeGroup({ info, members, keys }: Group) {
    this.core.config_free(info);
    this.core.config_free(members);
    this.core.groups_keys_free(keys);
  }

  push(config: number) {
    const data = this.call("config_push", config);
    if (!data) return undefined;
    const [starts, lengths, count, hashes, hashCount] = [8, 12, 16, 20, 24].map((offset) => this.word(data + offset));
    const push = {
      seqno: Number(this.memory.readBigInt64LE(data)),
      messages: range(count, (i) => this.read(this.word(starts + i * 4), this.word(lengths + i * 4))),
      obsolete: range(hashCount, (i) => this.text(this.word(hashes + i * 4))),
    };
    this.core.free(data);
    return push;
  }

  merge(config: number, messages: [hash: string, data: Uint8Array][]) {
    const [hashes, data] = [messages.map(([hash]) => hash), messages.map(([, data]) => data)];
    return this.strings(
      "config_merge",
      config,
      hashes,
      data,
      data.map(({ length }) => length),
      data.length,
    );
  }

  dump(config: number) {
    return this.take("config_dump", config)!;
  }

  rekey({ keys, info, members }: Group) {
    const [out, length] = [new Out(4), new Out(4)];
    return this.call("groups_keys_rekey", keys, info, members, out, length)
      ? this.read(out.word, length.word)
      : undefined;
  }

  load({ keys, info, members }: Group, hash: string, data: Uint8Array, timestamp = this.now) {
    return this.call("groups_keys_load_message", keys, hash, data, data.length, BigInt(timestamp), info, members) === 1;
  }

  keysOf(keys: number) {
    return range(this.call("groups_keys_size", keys), (i) => this.read(this.call("groups_keys_get_key", keys, i), 32));
  }

  encrypt(keys: number, plaintext: Uint8Array) {
    return this.take("groups_keys_encrypt_message", keys, plaintext, plaintext.length);
  }

  decrypt(keys: number, sealed: Uint8Array) {
    const sender = new Out(67);
    const plaintext = this.take("groups_keys_decrypt_message", keys, sealed, sealed.length, sender);
    return plaintext && { sender: sender.text, plaintext };
  }
}

export type Group = { info: number; members: number; keys: number };
