import { checkBytes, checkFlag, checkList, checkLong, checkObject, checkOptions } from "./core/check.js";
import { handleOf } from "./core/handle.js";

/** A message as the server holds it. */
export interface StoredMessage {
  /** Whatever the server calls it. */
  hash: string;
  data: Uint8Array;
}

/** What to send to the server. */
export interface Push {
  seqno: number;
  /** Store them all. There are several if the config is over 76,800 bytes. */
  messages: Uint8Array[];
  /** Delete these once the messages are stored. Each is reported once. */
  obsoleteHashes: string[];
}

/** What every config's constructor takes. */
export interface ConfigOptions {
  /** From an earlier object's `dump()`, Covey's or libsession's. */
  dump?: Uint8Array;
  /**
   * Merges without libsession's two quirks, which can undo a removal and lose a rival's addition.
   * Use it where every writer is Covey.
   */
  soundMerge?: boolean;
}

/** For a user's own configs. */
export interface UserConfigOptions extends ConfigOptions {
  /** An identity, or only its seed or its secret key. */
  user: { seed: Uint8Array } | { secretKey: Uint8Array };
}

/** A group's keys as one of its members has them. Only an admin has the secret key. */
export interface GroupAccess {
  publicKey: Uint8Array;
  secretKey?: Uint8Array;
}

/** For a group's configs, which are read-only without the secret key. */
export interface GroupConfigOptions extends ConfigOptions {
  group: GroupAccess;
}

/** Data that several devices change, and that merges to the same result on all of them. */
export abstract class Config implements Disposable {
  /** Where a Session swarm keeps this type of config. */
  get storageNamespace(): number {
    return handleOf(this).call((core, config) => core.config_storage_namespace(config));
  }

  /** The label that its encryption is bound to. */
  get encryptionDomain(): string {
    return handleOf(this).call((core, config, memory) => memory.text(core.config_encryption_domain(config)));
  }

  /** It rises by one for each push that has a change. */
  get seqno(): number {
    return Number(handleOf(this).call((core, config) => core.covey_config_seqno(config)));
  }

  /** Whether it is a group's config without the group's secret key. */
  get isReadOnly(): boolean {
    return handleOf(this).call((core, config) => core.covey_config_is_read_only(config)) !== 0;
  }

  /** True from a change until its push is confirmed. */
  get needsPush(): boolean {
    return handleOf(this).call((core, config) => core.config_needs_push(config)) !== 0;
  }

  /** True from any change of state until the next dump. */
  get needsDump(): boolean {
    return handleOf(this).call((core, config) => core.config_needs_dump(config)) !== 0;
  }

  /** The hashes under which the server holds the present state. */
  get currentHashes(): string[] {
    return handleOf(this).call((core, config, memory) => memory.takeStringList(core.config_curr_hashes(config)));
  }

  /** Those, and the hashes of parts that wait for others: all that the server must keep. */
  get activeHashes(): string[] {
    return handleOf(this).call((core, config, memory) => memory.takeStringList(core.config_active_hashes(config)));
  }

  /** Its encryption keys. The first encrypts, and a merge tries them all. */
  get keys(): Uint8Array[] {
    return handleOf(this).call((core, config, memory) =>
      Array.from({ length: core.config_key_count(config) }, (_, index) =>
        memory.copy(core.config_key(config, index), 32),
      ),
    );
  }

  /** Encrypts the whole config. Pushing again without a change gives the same bytes. */
  push(): Push {
    return handleOf(this).call((core, config, memory) => {
      const data = memory.check(core.config_push(config)) >>> 0;
      const [starts, lengths, count, hashes, hashCount] = [8, 12, 16, 20, 24].map((offset) =>
        memory.word(data + offset),
      );
      const push = {
        seqno: Number(memory.view.getBigInt64(data, true)),
        messages: Array.from({ length: count }, (_, i) =>
          memory.copy(memory.word(starts + i * 4), memory.word(lengths + i * 4)),
        ),
        obsoleteHashes: memory.texts(hashes, hashCount),
      };
      core.free(data);
      return push;
    });
  }

  /** Says that the server stored a push, with a hash for each message. Ignored if the config has moved on. */
  confirmPushed(seqno: number, hashes: Iterable<string>): void {
    const list = checkList(hashes, "hashes");
    handleOf(this).call((core, config, memory) => {
      const array = memory.putWords(list.map((hash) => memory.putText(hash, "hash")));
      core.config_confirm_pushed(config, checkLong(seqno, "seqno"), array, list.length);
    });
  }

  /** Takes in stored messages, in any order. Returns the hashes of the valid ones; the others are skipped. */
  merge(messages: Iterable<StoredMessage>): string[] {
    const list = checkList(messages, "messages").map((message) => checkObject(message, "message"));
    return handleOf(this).call((core, config, memory) => {
      const hashes = memory.putWords(list.map(({ hash }) => memory.putText(hash, "hash")));
      const starts = memory.putWords(list.map(({ data }) => memory.put(data, "data")));
      const lengths = memory.putWords(list.map(({ data }) => data.length));
      return memory.takeStringList(core.config_merge(config, hashes, starts, lengths, list.length));
    });
  }

  /** Hands over the hashes that the server can delete, without a push. None while a change is unpushed. */
  takeObsoleteHashes(): string[] {
    return handleOf(this).call((core, config, memory) => memory.takeStringList(core.config_old_hashes(config)));
  }

  /** The state, for a later constructor. It is not encrypted. */
  dump(): Uint8Array {
    return handleOf(this).call((core, config, memory) =>
      memory.takeOrThrow((out, length) => core.config_dump(config, out, length)),
    );
  }

  /** With `dirty`, a writable config whose first key changes needs a push. */
  replaceKeys(keys: Iterable<Uint8Array>, { dirty }?: { dirty?: boolean }): void;
  replaceKeys(keys: Iterable<Uint8Array>, options: { dirty?: boolean } = {}): void {
    const { dirty = false } = checkOptions(options, "options", true);
    const list = checkList(keys, "keys");
    handleOf(this).call((core, config, memory) => {
      const array = memory.reserve(list.length * 32);
      list.forEach((key, index) => memory.bytes.set(checkBytes(key, "key", 32), array + index * 32));
      core.covey_config_replace_keys(config, array, list.length, checkFlag(dirty, "dirty"));
    });
  }

  /** Wipes and frees it. Any later use throws. */
  dispose(): void {
    handleOf(this).dispose();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}
