import type { IContent } from "@covey/timeline";
import type { MatrixClient } from "../client/matrix-client.js";
import type { SecretStorage } from "../encryption/crypto-api.js";
import type { PassphraseInfo, SecretStorageKeyDescription as Description } from "../encryption/crypto-types.js";
import { orNullIfNotFound } from "../http/errors.js";
import { path } from "../http/request.js";
import { randomString } from "../util/bytes.js";
import { isObject } from "../util/json.js";
import { keyCheck, openSecret, type SealedSecret, sealSecret } from "./secret-cipher.js";

export const SECRET_ALGORITHM = "m.secret_storage.v1.aes-hmac-sha2";

const DEFAULT_KEY = "m.secret_storage.default_key";
const KEY = "m.secret_storage.key.";

/** Whether the default key alone would open all of these secrets. */
export async function areUnderDefaultKey(secrets: SecretStorage, names: string[]): Promise<boolean> {
  const keyId = await secrets.getDefaultKeyId();
  if (!keyId) return false;
  return (await Promise.all(names.map((name) => secrets.isStored(name)))).every(
    (keys) => keys && Object.hasOwn(keys, keyId),
  );
}

/** It always reads from the server: a secret written under a default key that is one sync old could be lost for good. */
export class AccountSecrets implements SecretStorage {
  /** A key that is being set up, which the app may not be able to supply yet. */
  #newKey: [string, Uint8Array] | undefined;

  constructor(private readonly client: MatrixClient) {}

  async getDefaultKeyId(): Promise<string | null> {
    const key: unknown = (await this.#read(DEFAULT_KEY))?.key;
    return typeof key === "string" ? key : null;
  }

  async setDefaultKeyId(keyId: string): Promise<void> {
    await this.client.setAccountData(DEFAULT_KEY, { key: keyId });
  }

  async getKey(keyId?: string | null): Promise<[string, Description] | null> {
    const id = keyId ?? (await this.getDefaultKeyId());
    const description = id ? await this.#read(KEY + id) : null;
    return description?.algorithm === SECRET_ALGORITHM ? [id!, description as Description] : null;
  }

  async hasKey(keyId?: string): Promise<boolean> {
    return (await this.getKey(keyId)) !== null;
  }

  async addKey(
    algorithm: string,
    { key, name, passphrase }: { key: Uint8Array; name?: string; passphrase?: PassphraseInfo },
    keyId = randomString(32),
  ): Promise<{ keyId: string; keyInfo: Description }> {
    if (algorithm !== SECRET_ALGORITHM) throw new RangeError(`algorithm must be ${SECRET_ALGORITHM}, not ${algorithm}`);
    const keyInfo = { algorithm, name, passphrase, ...(await keyCheck(key)) };
    await this.client.setAccountData(KEY + keyId, keyInfo);
    return { keyId, keyInfo };
  }

  async checkKey(key: Uint8Array, { iv, mac }: Description): Promise<boolean> {
    // The spec takes any key for a description that has no check.
    return !iv || !mac || (await keyCheck(key, iv)).mac === mac.replace(/=+$/, "");
  }

  async store(name: string, secret: string | null, keyIds?: string[] | null): Promise<void> {
    const encrypted: Record<string, SealedSecret> = {};
    for (const wanted of secret === null ? [] : (keyIds ?? [null])) {
      const found = await this.getKey(wanted);
      if (!found)
        throw new Error(
          wanted
            ? `Secret storage has no key ${wanted}`
            : "Secret storage is not set up: call bootstrapSecretStorage()",
        );
      const [keyId, key] = await this.#askForKey(Object.fromEntries([found]), name);
      encrypted[keyId] = await sealSecret(key, name, secret!);
    }
    await this.client.setAccountData(name, secret === null ? {} : { encrypted });
  }

  async get(name: string): Promise<string | undefined> {
    const { encrypted, keys } = await this.#find(name);
    if (Object.keys(keys).length === 0) return undefined;
    const [keyId, key] = await this.#askForKey(keys, name);
    return openSecret(key, name, encrypted[keyId]);
  }

  async isStored(name: string): Promise<Record<string, Description> | null> {
    const { keys } = await this.#find(name);
    return Object.keys(keys).length > 0 ? keys : null;
  }

  /** Does `work` without asking the app for this key. */
  async withKey(keyId: string, key: Uint8Array, work: () => Promise<void>): Promise<void> {
    this.#newKey = [keyId, key];
    await work().finally(() => (this.#newKey = undefined));
  }

  #read(type: string): Promise<IContent | null> {
    const endpoint = path`/user/${this.client.getSafeUserId()}/account_data/${type}`;
    return orNullIfNotFound(this.client.http.authedRequest<IContent>("GET", endpoint));
  }

  async #find(name: string): Promise<{ encrypted: Record<string, SealedSecret>; keys: Record<string, Description> }> {
    const stored: unknown = (await this.#read(name))?.encrypted;
    const encrypted = isObject(stored) ? stored : {};
    const isWhole = (id: string): boolean =>
      ["iv", "ciphertext", "mac"].every((field) => typeof encrypted[id]?.[field] === "string");
    const keys = await Promise.all(
      Object.keys(encrypted)
        .filter(isWhole)
        .map((id) => this.getKey(id)),
    );
    return { encrypted, keys: Object.fromEntries(keys.filter((key) => key !== null)) };
  }

  async #askForKey(keys: Record<string, Description>, name: string): Promise<[string, Uint8Array]> {
    if (this.#newKey && Object.hasOwn(keys, this.#newKey[0])) return this.#newKey;
    const { getSecretStorageKey } = this.client.cryptoCallbacks;
    if (!getSecretStorageKey)
      throw new Error("Secret storage needs createClient() to be given cryptoCallbacks.getSecretStorageKey");
    const answer = await getSecretStorageKey({ keys }, name);
    if (!answer || !Object.hasOwn(keys, answer[0]))
      throw new Error(`getSecretStorageKey gave none of the keys for ${name}`);
    if (!(await this.checkKey(answer[1], keys[answer[0]]))) throw new Error("The recovery key or passphrase is wrong");
    return answer;
  }
}
