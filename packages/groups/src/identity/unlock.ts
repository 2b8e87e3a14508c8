import { createIdentity, type Identity } from "@covey/config";
import type { MatrixClient } from "@covey/sync";
import { decodeUtf8, encodeBase64Url, encodeUtf8, parseObject } from "@covey/sync/support";
import { SealedError } from "../errors.js";
import type { Server } from "../server.js";
import { VAULT_DATA } from "../wire/names.js";
import { type Code, decodeRecoveryCode } from "./codes.js";
import { makeStatement } from "./statement.js";
import { checkPassphrase, openVault, readVault, sealVault, type Vault } from "./vault.js";

/** How to get at the account's identity. Give the passphrase or the recovery code; both together set a new passphrase. */
export interface OpenOptions {
  /** Opens the account's vault, or protects a new identity if the account has none. */
  passphrase?: string;
  /** Stands in for the passphrase. An app that keeps it safely on the device need not ask again. */
  recoveryCode?: Code;
  /** Give it when you have it, so that it is refused as a passphrase: the homeserver knows it. */
  loginPassword?: string;
}

export interface Unlocked {
  identity: Identity;
  /** The identity was made just now. */
  created: boolean;
}

/** What a device remembers once it has been set up, so that it opens without the network. */
interface Remembered {
  publicKey: string;
  vault?: Vault;
}

const REMEMBERED = "groups/identity";

const keyOf = (identity: Identity): string => encodeBase64Url(identity.publicKey);

function mismatch(holder: string): SealedError {
  return new SealedError("identity-mismatch", `${holder} belongs to another identity. Nothing was changed`);
}

/** Finds, makes and keeps the account's identity. It never replaces one identity by another. */
export class IdentityKeeper {
  constructor(
    private readonly store: MatrixClient["store"],
    private readonly server: Server,
  ) {}

  async unlock({ passphrase, recoveryCode, loginPassword }: OpenOptions): Promise<Unlocked> {
    const remembered = await this.#recall();
    if (recoveryCode !== undefined) {
      const identity = createIdentity(decodeRecoveryCode(recoveryCode));
      if (remembered && remembered.publicKey !== keyOf(identity)) throw mismatch("This device's store");
      if (passphrase !== undefined) await this.setPassphrase(identity, passphrase, loginPassword);
      else if (!remembered) await this.#adoptRecovered(identity);
      return { identity, created: false };
    }
    if (passphrase === undefined) throw new SealedError("bad-input", "Give a passphrase or a recovery code");

    // The passphrase may have been changed elsewhere, so a failure here is not final.
    const identity = remembered?.vault && (await openVault(remembered.vault, passphrase).catch(() => undefined));
    if (identity) return { identity, created: false };
    const vault = await this.#fetchVault();
    if (vault) return { identity: await this.#adoptVault(vault, passphrase, remembered), created: false };
    if (remembered?.vault) await openVault(remembered.vault, passphrase);
    if (remembered || (await this.server.getIdentity(this.server.userId))) {
      const advice = "Open it with the recovery code, which can also set a new passphrase";
      throw new SealedError("bad-vault", `This account has an identity, but the server has no vault for it. ${advice}`);
    }
    return this.#create(passphrase, loginPassword);
  }

  async setPassphrase(identity: Identity, passphrase: string, loginPassword?: string): Promise<void> {
    checkPassphrase(passphrase, loginPassword);
    const vault = await sealVault(identity, passphrase);
    await this.#checkOwner(identity);
    await this.server.setAccountData(VAULT_DATA, vault);
    await this.#settleIn(identity, vault);
  }

  async #create(passphrase: string, loginPassword?: string): Promise<Unlocked> {
    checkPassphrase(passphrase, loginPassword);
    const identity = createIdentity();
    const ours = await sealVault(identity, passphrase);
    // Matrix has no compare-and-set. Looking just before and just after lets a device that raced with us win.
    if (!(await this.#fetchVault())) await this.server.setAccountData(VAULT_DATA, ours);
    const kept = (await this.#fetchVault()) ?? ours;
    if (kept.publicKey !== ours.publicKey)
      return { identity: await this.#adoptVault(kept, passphrase), created: false };
    await this.#settleIn(identity, ours);
    return { identity, created: true };
  }

  async #adoptVault(json: unknown, passphrase: string, remembered?: Remembered): Promise<Identity> {
    const vault = readVault(json);
    if (remembered && remembered.publicKey !== vault.publicKey) throw mismatch("The vault on the server");
    const identity = await openVault(vault, passphrase);
    await this.#settleIn(identity, vault);
    return identity;
  }

  async #adoptRecovered(identity: Identity): Promise<void> {
    await this.#checkOwner(identity);
    await this.#settleIn(identity);
  }

  async #checkOwner(identity: Identity): Promise<void> {
    const published = async (): Promise<string | undefined> => {
      const statement = await this.server.getIdentity(this.server.userId);
      return statement && encodeBase64Url(statement.publicKey);
    };
    const owner = (await this.#fetchVault())?.publicKey ?? (await published());
    if (owner !== undefined && owner !== keyOf(identity)) throw mismatch("This account");
  }

  async #settleIn(identity: Identity, vault?: Vault): Promise<void> {
    await this.server.publishIdentity(makeStatement(identity, this.server.userId));
    const remembered: Remembered = { publicKey: keyOf(identity), vault };
    await this.store.setValues([[REMEMBERED, encodeUtf8(JSON.stringify(remembered))]]);
  }

  async #fetchVault(): Promise<Partial<Vault> | undefined> {
    const content = await this.server.getAccountData(VAULT_DATA);
    // Account data cannot be deleted, only emptied.
    return content && Object.keys(content).length > 0 ? (content as Partial<Vault>) : undefined;
  }

  async #recall(): Promise<Remembered | undefined> {
    const bytes = await this.store.getValue(REMEMBERED);
    return bytes && (parseObject(decodeUtf8(bytes)) as Remembered | undefined);
  }
}
