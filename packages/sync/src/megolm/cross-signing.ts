import * as wasm from "@matrix-org/matrix-sdk-crypto-wasm";
import type { AuthDict, UIAuthCallback } from "../auth/interactive-auth.js";
import type { MatrixClient } from "../client/matrix-client.js";
import type { SecretStorage } from "../encryption/crypto-api.js";
import { CrossSigningKey, type CrossSigningStatus } from "../encryption/crypto-types.js";
import type { Devices } from "./devices.js";
import type { Machine } from "./machine.js";
import { areUnderDefaultKey } from "./secret-storage.js";

const SECRETS = ["m.cross_signing.master", "m.cross_signing.self_signing", "m.cross_signing.user_signing"];

export interface CrossSigningParts {
  client: MatrixClient;
  machine: Machine;
  devices: Devices;
  secrets: SecretStorage;
}

/** The user's own identity: the three keys that vouch for their devices and for other users. */
export class CrossSigning {
  constructor(private readonly parts: CrossSigningParts) {}

  async bootstrap(replace: boolean, authorise?: UIAuthCallback<void>): Promise<void> {
    const { client, machine, devices, secrets } = this.parts;
    const userId = client.getSafeUserId();
    await machine.pump();
    await machine.refresh([userId]);
    const isPublished = await this.isPublished(userId);
    if (replace || !isPublished) await this.#publish(replace, authorise);
    else if (!(await this.#hasPrivateKeys())) await this.#importFromSecrets();
    if (!(await devices.status(userId, client.deviceId!))?.signedByOwner) await devices.crossSign(client.deviceId!);
    if ((await secrets.hasKey()) && (replace || !isPublished || !(await this.#isInSecrets())))
      await this.exportToSecrets();
  }

  /** Asks the server itself, because the library holds an identity from the moment that it makes one. */
  async isPublished(userId: string): Promise<boolean> {
    const body = { device_keys: { [userId]: [] } };
    const keys = await this.parts.client.http.authedRequest<{ master_keys?: object }>(
      "POST",
      "/keys/query",
      undefined,
      body,
    );
    return Object.hasOwn(keys.master_keys ?? {}, userId);
  }

  async status(): Promise<CrossSigningStatus> {
    const { hasMaster, hasSelfSigning, hasUserSigning } = await this.parts.machine.olm.crossSigningStatus();
    return {
      publicKeysOnDevice: (await this.#identity()) !== undefined,
      privateKeysInSecretStorage: await this.#isInSecrets(),
      privateKeysCachedLocally: {
        masterKey: hasMaster,
        selfSigningKey: hasSelfSigning,
        userSigningKey: hasUserSigning,
      },
    };
  }

  async isReady(): Promise<boolean> {
    return (
      (await this.#identity())?.isVerified() === true && ((await this.#hasPrivateKeys()) || (await this.#isInSecrets()))
    );
  }

  async keyId(type: CrossSigningKey): Promise<string | null> {
    const identity = await this.#identity();
    if (!identity?.isVerified()) return null;
    const { Master, SelfSigning } = CrossSigningKey;
    const json =
      type === Master ? identity.masterKey : type === SelfSigning ? identity.selfSigningKey : identity.userSigningKey;
    return Object.values<string>(JSON.parse(json).keys)[0] ?? null;
  }

  /** Does nothing if this device lacks the private keys. */
  async exportToSecrets(): Promise<void> {
    const keys = await this.parts.machine.olm.exportCrossSigningKeys();
    for (const [index, key] of [keys?.masterKey, keys?.self_signing_key, keys?.userSigningKey].entries()) {
      if (key) await this.parts.secrets.store(SECRETS[index], key);
    }
  }

  async #publish(replace: boolean, authorise: UIAuthCallback<void> = (request) => request(null)): Promise<void> {
    const { client, machine } = this.parts;
    const requests = await machine.olm.bootstrapCrossSigning(replace);
    if (requests.uploadKeysRequest) await machine.send(requests.uploadKeysRequest);
    await machine.save();
    const keys = JSON.parse(requests.uploadSigningKeysRequest.body);
    await authorise(async (auth: AuthDict | null) => {
      await client.http.authedRequest("POST", "/keys/device_signing/upload", undefined, {
        ...keys,
        auth: auth ?? undefined,
      });
    });
    await machine.send(requests.uploadSignaturesRequest);
    await machine.refresh([client.getSafeUserId()]);
  }

  async #importFromSecrets(): Promise<void> {
    const { machine, secrets } = this.parts;
    if (!(await this.#isInSecrets())) {
      throw new Error(
        "The account has cross-signing keys that are neither on this device nor in secret storage. " +
          "Sign this device from one that has them, or replace them with setupNewCrossSigning",
      );
    }
    const keys: (string | undefined)[] = [];
    for (const name of SECRETS) keys.push(await secrets.get(name));
    await machine.olm.importCrossSigningKeys(keys[0], keys[1], keys[2]);
    await machine.save();
    if (!(await this.#hasPrivateKeys()))
      throw new Error("The cross-signing keys in secret storage are not the account's current ones");
  }

  async #identity(): Promise<wasm.OwnUserIdentity | undefined> {
    const identity = await this.parts.devices.identity(this.parts.client.getSafeUserId());
    return identity instanceof wasm.OwnUserIdentity ? identity : undefined;
  }

  async #hasPrivateKeys(): Promise<boolean> {
    const { hasMaster, hasSelfSigning, hasUserSigning } = await this.parts.machine.olm.crossSigningStatus();
    return hasMaster && hasSelfSigning && hasUserSigning;
  }

  #isInSecrets(): Promise<boolean> {
    return areUnderDefaultKey(this.parts.secrets, SECRETS);
  }
}
