// The spec's m.secret_storage.v1.aes-hmac-sha2, on Web Crypto.
import { decodeBase64, decodeUtf8, encodeBase64, encodeUtf8, randomBytes } from "../util/bytes.js";

export interface SealedSecret {
  iv: string;
  ciphertext: string;
  mac: string;
}

async function deriveKeys(key: Uint8Array, name: string): Promise<[aes: CryptoKey, hmac: CryptoKey]> {
  const { subtle } = crypto;
  const source = await subtle.importKey("raw", new Uint8Array(key), "HKDF", false, ["deriveBits"]);
  const bits = await subtle.deriveBits(
    { name: "HKDF", hash: "SHA-256", salt: new Uint8Array(32), info: encodeUtf8(name) },
    source,
    512,
  );
  return Promise.all([
    subtle.importKey("raw", bits.slice(0, 32), "AES-CTR", false, ["encrypt", "decrypt"]),
    subtle.importKey("raw", bits.slice(32), { name: "HMAC", hash: "SHA-256" }, false, ["sign", "verify"]),
  ]);
}

function newCounter(): Uint8Array<ArrayBuffer> {
  const counter = randomBytes(16);
  // Implementations differ on what happens when the low 64 bits overflow.
  counter[8] &= 0x7f;
  return counter;
}

export async function sealSecret(
  key: Uint8Array,
  name: string,
  secret: string,
  counter = newCounter(),
): Promise<SealedSecret> {
  const [aes, hmac] = await deriveKeys(key, name);
  const ciphertext = await crypto.subtle.encrypt({ name: "AES-CTR", counter, length: 64 }, aes, encodeUtf8(secret));
  const mac = await crypto.subtle.sign("HMAC", hmac, ciphertext);
  return {
    iv: encodeBase64(counter),
    ciphertext: encodeBase64(new Uint8Array(ciphertext)),
    mac: encodeBase64(new Uint8Array(mac)),
  };
}

export async function openSecret(key: Uint8Array, name: string, sealed: SealedSecret): Promise<string> {
  const [aes, hmac] = await deriveKeys(key, name);
  const ciphertext = decodeBase64(sealed.ciphertext);
  if (!(await crypto.subtle.verify("HMAC", hmac, decodeBase64(sealed.mac), ciphertext))) {
    throw new Error(`The secret ${name} cannot be read: the key is wrong, or the secret was altered`);
  }
  const counter = decodeBase64(sealed.iv);
  return decodeUtf8(
    new Uint8Array(await crypto.subtle.decrypt({ name: "AES-CTR", counter, length: 64 }, aes, ciphertext)),
  );
}

/** What a key's description holds so that a typed key can be checked: the MAC of 32 encrypted zeros. */
export async function keyCheck(key: Uint8Array, iv?: string): Promise<{ iv: string; mac: string }> {
  const sealed = await sealSecret(key, "", "\0".repeat(32), iv === undefined ? undefined : decodeBase64(iv));
  return { iv: sealed.iv, mac: sealed.mac };
}
