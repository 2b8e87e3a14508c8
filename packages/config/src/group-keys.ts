import type { GroupAccess, StoredMessage } from "./config.js";
import { checkBytes, checkFlag, checkList, checkLong, checkObject, checkOptions, wrongType } from "./core/check.js";
import { Handle, handleOf } from "./core/handle.js";
import { withCore } from "./core/instance.js";
import { GroupInfo } from "./group-info.js";
import { GroupMembers } from "./group-members.js";
import {
  type DecryptedMessage,
  type DecryptResult,
  decryptWith,
  type EncryptOptions,
  type EncryptResult,
  encryptWith,
  refusalIn,
} from "./messages.js";
import { permissionFlags, type Permissions, type SwarmAuth } from "./subaccounts.js";

/** For `GroupKeys`. */
export interface GroupKeysOptions {
  user: { secretKey: Uint8Array };
  group: GroupAccess;
  /** The group's two configs, which get their encryption keys from here. */
  info: GroupInfo;
  members: GroupMembers;
  /** From an earlier object's `dump()`, Covey's or libsession's. */
  dump?: Uint8Array;
  /** Keeps every key. Otherwise a generation goes once the next is 60 days older than the newest. */
  keepOldKeys?: boolean;
}

/** A rekey or a supplement as the server holds it. */
export interface KeyMessage extends StoredMessage {
  /** When the server stored it. It ranks rival keys, and dates old ones. */
  timestampMs: number;
}

/** One user's keys to a group. A new object has none: a new group calls `rekey`, and any other loads key messages. */
export class GroupKeys implements Disposable {
  readonly #handle: Handle;
  readonly #info: GroupInfo;
  readonly #members: GroupMembers;

  constructor(options: GroupKeysOptions) {
    const { user, group, info, members, dump, keepOldKeys = false } = checkObject(options, "options");
    if (!(info instanceof GroupInfo)) throw wrongType("info", "a GroupInfo", info);
    if (!(members instanceof GroupMembers)) throw wrongType("members", "a GroupMembers", members);
    const keeps = checkFlag(keepOldKeys, "keepOldKeys");
    [this.#info, this.#members] = [info, members];
    this.#handle = new Handle("GroupKeys", "groups_keys_free", (core, memory, out) =>
      core.groups_keys_init(
        out,
        memory.put(checkObject(user, "user").secretKey, "user.secretKey", 64),
        memory.put(checkObject(group, "group").publicKey, "group.publicKey", 32),
        memory.putOptional(group.secretKey, "group.secretKey", 64),
        ...this.#configs(),
        ...memory.putDump(dump),
        0,
      ),
    );
    this.#handle.call((core, keys) => core.covey_groups_keys_keep_old_keys(keys, keeps));
  }

  /** Where a Session swarm keeps key messages. */
  get storageNamespace(): number {
    return this.#handle.call((core, keys) => core.groups_keys_storage_namespace(keys));
  }

  /** Whether it has the group's secret key. */
  get isAdmin(): boolean {
    return this.#handle.call((core, keys) => core.groups_keys_is_admin(keys)) !== 0;
  }

  /** How many keys it has, a pending one included. */
  get size(): number {
    return this.#handle.call((core, keys) => core.groups_keys_size(keys));
  }

  /** The pending key, if there is one, and then the others from the newest. The first encrypts. */
  get keys(): Uint8Array[] {
    return this.#handle.call((core, keys, memory) =>
      Array.from({ length: core.groups_keys_size(keys) }, (_, index) =>
        memory.copy(core.groups_keys_get_key(keys, index), 32),
      ),
    );
  }

  /** That of the newest key that is not pending; 0 with none. */
  get generation(): number {
    return this.#handle.call((core, keys) => core.groups_keys_current_generation(keys));
  }

  /** Whether we are an admin, and rival admins made keys of the newest generation. */
  get needsRekey(): boolean {
    return this.#handle.call((core, keys) => core.groups_keys_needs_rekey(keys)) !== 0;
  }

  /** True from a change of keys until the next dump. */
  get needsDump(): boolean {
    return this.#handle.call((core, keys) => core.groups_keys_needs_dump(keys)) !== 0;
  }

  /** The hashes of the key messages that the server must keep. */
  get activeHashes(): string[] {
    return this.#handle.call((core, keys, memory) => memory.takeStringList(core.groups_keys_active_hashes(keys)));
  }

  /** The message of our last rekey, until it is loaded back. */
  get pendingMessage(): Uint8Array | undefined {
    return this.#handle.call((core, keys, memory) => {
      const out = memory.reserve(8);
      return core.groups_keys_pending_config(keys, out, out + 4)
        ? memory.copy(memory.word(out), memory.word(out + 4))
        : undefined;
    });
  }

  /**
   * Makes a key for everyone in the roster as it is here, so merge first. Returns the message to store. The key is
   * pending until that is loaded back. Without `randomize`, the same roster and generation give the same key.
   */
  rekey({ randomize }?: { randomize?: boolean }): Uint8Array;
  rekey(options: { randomize?: boolean } = {}): Uint8Array {
    const { randomize = false } = checkOptions(options, "options", true);
    const randomizes = checkFlag(randomize, "randomize");
    // It changes the data of all three, so each handle has to see a trap.
    this.#handle.call((core, keys) =>
      handleOf(this.#info).call((_, info) =>
        handleOf(this.#members).call((_, members) =>
          core.covey_groups_keys_rekey(keys, info, members, randomizes, 0, 0),
        ),
      ),
    );
    return this.pendingMessage!;
  }

  /** A message that gives these users every key but a pending one. An admin's object cannot open it. */
  supplement(sessionIds: Iterable<string>): Uint8Array {
    const list = checkList(sessionIds, "sessionIds");
    return this.#handle.call((core, keys, memory) => {
      const ids = memory.putWords(list.map((id) => memory.putTrimmed(id, "sessionId")));
      return memory.takeOrThrow((out, length) => core.groups_keys_key_supplement(keys, ids, list.length, out, length));
    });
  }

  /** Returns whether it held a key for us. Throws if it is malformed or not the group's. */
  loadMessage({ hash, data, timestampMs }: KeyMessage): boolean;
  loadMessage(message: KeyMessage): boolean {
    const { hash, data, timestampMs } = checkObject(message, "message");
    return this.#handle.call((core, keys, memory) => {
      const [hashAt, dataAt, heldKey] = [memory.putText(hash, "hash"), memory.put(data, "data"), memory.reserve(1)];
      const time = checkLong(timestampMs, "timestampMs");
      core.covey_groups_keys_load_message(keys, hashAt, dataAt, data.length, time, ...this.#configs(), heldKey);
      return memory.bytes[heldKey] !== 0;
    });
  }

  /** Makes this and the two configs an admin's, from the group's seed or secret key. No dump keeps it. */
  loadAdminKey(secret: Uint8Array): void {
    const { length } = checkBytes(secret, "secret");
    if (length !== 32 && length !== 64) throw new RangeError(`secret must be 32 or 64 bytes, not ${length}`);
    this.#handle.call((core, keys, memory) =>
      core.groups_keys_load_admin_key(keys, memory.put(secret, "secret"), ...this.#configs()),
    );
  }

  /** Signs and encrypts 1 to 1,000,000 bytes. */
  encryptMessage(plaintext: Uint8Array, options: EncryptOptions = {}): Uint8Array {
    return withCore((core, memory) => encryptWith(core, this.#handle.address, memory, plaintext, options));
  }

  /** Decrypts and verifies a message, or throws. */
  decryptMessage(ciphertext: Uint8Array): DecryptedMessage {
    return withCore((core, memory) => decryptWith(core, this.#handle.address, memory, ciphertext));
  }

  /** One result for each plaintext, in order. */
  encryptMessages(plaintexts: Iterable<Uint8Array>, options: EncryptOptions = {}): EncryptResult[] {
    const [list, keys] = [checkList(plaintexts, "plaintexts"), this.#handle.address];
    return list.map((plaintext) => {
      try {
        return {
          ok: true,
          ciphertext: withCore((core, memory) => encryptWith(core, keys, memory, plaintext, options)),
        };
      } catch (error) {
        return { ok: false, error: refusalIn(error) };
      }
    });
  }

  /** One result for each message, in order. */
  decryptMessages(ciphertexts: Iterable<Uint8Array>): DecryptResult[] {
    const [list, keys] = [checkList(ciphertexts, "ciphertexts"), this.#handle.address];
    return list.map((ciphertext) => {
      try {
        const { sessionId, plaintext, key } = withCore((core, memory) => decryptWith(core, keys, memory, ciphertext));
        return { ok: true, sessionId, plaintext, key };
      } catch (thrown) {
        const error = refusalIn(thrown);
        // Running out of memory says nothing of the message, which the caller would drop as invalid.
        if (error.code === "host") throw error;
        return { ok: false, reason: error.code === "no-key" ? "no-key" : "invalid", error };
      }
    });
  }

  /** The 100 bytes of auth data with which a member uses the group's swarm. For admins. */
  makeSubaccount(sessionId: string, permissions: Permissions = {}): Uint8Array {
    return this.#grant("groups_keys_swarm_make_subaccount_flags", 100, sessionId, permissions);
  }

  /** The 36 bytes by which that subaccount is revoked. For admins. */
  subaccountToken(sessionId: string, permissions: Permissions = {}): Uint8Array {
    return this.#grant("groups_keys_swarm_subaccount_token_flags", 36, sessionId, permissions);
  }

  /** Signs a request to the swarm, in base64. It does not verify the auth data. */
  signAsSubaccount(message: Uint8Array, authData: Uint8Array): SwarmAuth<string> {
    const { subaccount, subaccountSignature, signature } = this.signAsSubaccountBinary(message, authData);
    const base64 = (bytes: Uint8Array): string => btoa(String.fromCharCode(...bytes));
    return {
      subaccount: base64(subaccount),
      subaccountSignature: base64(subaccountSignature),
      signature: base64(signature),
    };
  }

  /** The same, in bytes. */
  signAsSubaccountBinary(message: Uint8Array, authData: Uint8Array): SwarmAuth<Uint8Array> {
    const all = this.#handle.call((core, keys, memory) => {
      const [messageAt, auth] = [memory.put(message, "message"), memory.put(authData, "authData", 100)];
      return memory.output(164, (out) =>
        core.groups_keys_swarm_subaccount_sign_binary(keys, messageAt, message.length, auth, out, out + 36, out + 100),
      );
    });
    return { subaccount: all.slice(0, 36), subaccountSignature: all.slice(36, 100), signature: all.slice(100) };
  }

  /** The state, for a later constructor. It holds the keys in the clear. */
  dump(): Uint8Array {
    return this.#handle.call((core, keys, memory) =>
      memory.takeOrThrow((out, length) => core.groups_keys_dump(keys, out, length)),
    );
  }

  /** Wipes and frees it, and not the two configs. Any later use throws. */
  dispose(): void {
    this.#handle.dispose();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #configs(): [number, number] {
    return [handleOf(this.#info).address, handleOf(this.#members).address];
  }

  #grant(
    operation: `groups_keys_swarm_${"make_subaccount" | "subaccount_token"}_flags`,
    size: number,
    sessionId: string,
    permissions: Permissions,
  ): Uint8Array {
    return this.#handle.call((core, keys, memory) =>
      memory.output(size, (out) =>
        core[operation](keys, memory.putTrimmed(sessionId, "sessionId"), ...permissionFlags(permissions), out),
      ),
    );
  }
}
