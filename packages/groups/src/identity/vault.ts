import { createIdentity, type Identity } from "@covey/config";
import { decrypt, encrypt } from "@covey/config/crypto";
import { encodeBase64Url, isObject, randomBytes } from "@covey/sync/support";
import { SealedError } from "../errors.js";
import { loadSodium } from "../sodium.js";
import { readBytes, sameBytes } from "../wire/encoding.js";

/** An identity's seed under a passphrase, as it is kept in account data. */
export interface Vault {
  version: 1;
  publicKey: string;
  /** Argon2id's inputs. */
  passes: number;
  memoryMiB: number;
  salt: string;
  box: string;
}

// Below the range a passphrase is too cheap to guess. Above it, a server could make a device hang or run out of memory.
const PASSES = { least: 2, usual: 3, most: 10 };
const MEMORY_MIB = { least: 19, usual: 64, most: 512 };
const SALT_BYTES = 16;
const MAX_PASSPHRASE_LENGTH = 1024;

/** Keyboards and editors differ in how they compose accents and in what they leave at the ends. */
function normalizePassphrase(passphrase: string): string {
  if (typeof passphrase !== "string") throw new SealedError("bad-input", "The passphrase must be a string");
  if (passphrase.length > MAX_PASSPHRASE_LENGTH) {
    throw new SealedError("too-large", `The passphrase is over ${MAX_PASSPHRASE_LENGTH} characters long`);
  }
  const clean = passphrase.normalize("NFKC").trim();
  if (!clean) throw new SealedError("bad-input", "The passphrase is empty");
  return clean;
}

/** Throws unless the passphrase can be used for a new vault. */
export function checkPassphrase(passphrase: string, loginPassword?: string): void {
  const clean = normalizePassphrase(passphrase).toLowerCase();
  if (clean === loginPassword?.normalize("NFKC").trim().toLowerCase()) {
    const why = "the homeserver sees that one, and could open your identity with it";
    throw new SealedError("passphrase-is-password", `The passphrase must differ from the login password: ${why}`);
  }
}

async function keyFor(passphrase: string, vault: Pick<Vault, "passes" | "memoryMiB" | "salt">): Promise<Uint8Array> {
  const sodium = await loadSodium();
  const salt = readBytes(vault.salt)!;
  const algorithm = sodium.crypto_pwhash_ALG_ARGON2ID13;
  return sodium.crypto_pwhash(
    32,
    normalizePassphrase(passphrase),
    salt,
    vault.passes,
    vault.memoryMiB << 20,
    algorithm,
  );
}

export async function sealVault(identity: Identity, passphrase: string): Promise<Vault> {
  const costs = { passes: PASSES.usual, memoryMiB: MEMORY_MIB.usual, salt: encodeBase64Url(randomBytes(SALT_BYTES)) };
  const key = await keyFor(passphrase, costs);
  const box = encodeBase64Url(encrypt(key, identity.seed));
  key.fill(0);
  return { version: 1, publicKey: encodeBase64Url(identity.publicKey), ...costs, box };
}

export function readVault(json: unknown): Vault {
  const refuse = (why: string): SealedError =>
    new SealedError("bad-vault", `The account's vault cannot be opened: ${why}. The recovery code still works`);
  if (!isObject(json)) throw refuse("it is not an object");
  if (json.version !== 1) throw refuse("it is from a newer version of Covey, or damaged");
  for (const [name, { least, most }] of Object.entries({ passes: PASSES, memoryMiB: MEMORY_MIB })) {
    const cost: unknown = json[name];
    if (!Number.isInteger(cost) || Number(cost) < least || Number(cost) > most) {
      throw refuse(`its Argon2 cost "${name}" is outside ${least} to ${most}`);
    }
  }
  if (!readBytes(json.publicKey, 32) || !readBytes(json.salt, SALT_BYTES) || !readBytes(json.box, 72)) {
    throw refuse("a field is missing or damaged");
  }
  return json as Vault;
}

export async function openVault(vault: Vault, passphrase: string): Promise<Identity> {
  const key = await keyFor(passphrase, vault);
  const seed = decrypt(key, readBytes(vault.box)!);
  key.fill(0);
  if (!seed) throw new SealedError("wrong-passphrase", "That passphrase does not open this account's vault");
  const identity = createIdentity(seed);
  if (!sameBytes(identity.publicKey, readBytes(vault.publicKey)!)) {
    throw new SealedError("bad-vault", "The account's vault was altered: it names another identity than it holds");
  }
  return identity;
}
