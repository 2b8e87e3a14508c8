// A config's encryption and signing keys, and its cipher by itself.
import { Bytes } from "../base/bytes";
import { Fault, fail, hasFailed } from "../base/failure";
import { paddedSize } from "../codec/padding";
import { Config } from "../config/config";
import { checkDomain, decryptConfig, encryptConfig } from "../config/encryption";
import { MAX_KEYS, hasKey, withoutKey } from "../config/key-list";
import { KEY_BYTES } from "../crypto/aead";
import { bytes, finish, finishWithSuccess, fixedBytes, giveBlock, leave, pointer, text } from "./call";
import { enterConfig, peekConfig } from "./handles";

function countKeys(config: Config | null): i32 {
  return config ? config.keys.length / KEY_BYTES : 0;
}

function checkKeyCount(count: usize): bool {
  return count <= usize(MAX_KEYS) || fail("A config may have at most 16,384 keys", Fault.TooLarge);
}

export function config_get_keys(handle: usize, count: usize): usize {
  const out = pointer(count, 4), config = peekConfig(handle);
  store<i32>(out, countKeys(config));
  return finish(config && config.keys.length ? giveBlock(config.keys.view) : 0);
}

/** It returns nothing, so a caller could miss a refusal and go on encrypting with the old key. The last key goes. */
export function config_add_key(handle: usize, address: usize): void {
  const key = fixedBytes(address, KEY_BYTES), config = peekConfig(handle);
  if (config) config.keys.assign(key.concat(withoutKey(config.keys.view, key.start)).cut(MAX_KEYS * KEY_BYTES));
  leave();
}

export function config_add_key_low_prio(handle: usize, address: usize): void {
  const key = fixedBytes(address, KEY_BYTES), config = enterConfig(handle);
  if (config && !hasKey(config.keys.view, key.start) && checkKeyCount(countKeys(config) + 1)) {
    config.keys.assign(config.keys.view.concat(key));
  }
  leave();
}

export function config_remove_key(handle: usize, address: usize): bool {
  const key = pointer(address, KEY_BYTES), config = peekConfig(handle), before = countKeys(config);
  if (config) config.keys.assign(withoutKey(config.keys.view, key));
  return finish(countKeys(config) < before);
}

export function config_clear_keys(handle: usize): i32 {
  const config = peekConfig(handle), count = countKeys(config);
  if (config) config.keys.clear();
  return finish(count);
}

export function config_key_count(handle: usize): i32 {
  return finish(countKeys(peekConfig(handle)));
}

export function config_has_key(handle: usize, address: usize): bool {
  const key = pointer(address, KEY_BYTES), config = peekConfig(handle);
  return finish(config != null && hasKey(config.keys.view, key));
}

export function config_key(handle: usize, index: usize): usize {
  const config = peekConfig(handle);
  return finish(config && index < usize(countKeys(config)) ? config.keys.start + index * KEY_BYTES : 0);
}

export function covey_config_replace_keys(handle: usize, address: usize, count: usize, dirty: bool): bool {
  checkKeyCount(count);
  const keys = bytes(address, count * KEY_BYTES), config = enterConfig(handle);
  if (config) config.replaceKeys(keys, dirty);
  return finishWithSuccess();
}

export function config_set_sig_keys(handle: usize, address: usize): void {
  const secretKey = fixedBytes(address, 64), config = peekConfig(handle);
  if (config) config.setSigningKeys(secretKey.from(32), secretKey);
  leave();
}

export function config_set_sig_pubkey(handle: usize, address: usize): void {
  const publicKey = fixedBytes(address, 32), config = peekConfig(handle);
  if (config) config.publicKey.assign(publicKey);
  leave();
}

export function config_get_sig_pubkey(handle: usize): usize {
  const config = peekConfig(handle);
  return finish(config ? config.publicKey.start : 0);
}

export function config_clear_sig_keys(handle: usize): void {
  const config = peekConfig(handle);
  if (config) config.setSigningKeys(Bytes.empty(), Bytes.empty());
  leave();
}

function crypt(encrypts: bool, input: Bytes, key: usize, domain: Bytes, length: usize): usize {
  if (!checkDomain(domain) || hasFailed()) return finish<usize>(0);
  const result = encrypts ? encryptConfig(input, key, domain) : decryptConfig(input, key, domain);
  if (result) store<i32>(length, result.length);
  return finish(result ? giveBlock(result) : 0);
}

export function config_encrypt(message: usize, size: usize, key: usize, domain: usize, length: usize): usize {
  return crypt(true, bytes(message, size), pointer(key, KEY_BYTES), text(domain), pointer(length, 4));
}

export function config_decrypt(sealed: usize, size: usize, key: usize, domain: usize, length: usize): usize {
  return crypt(false, bytes(sealed, size), pointer(key, KEY_BYTES), text(domain), pointer(length, 4));
}

export function config_padded_size(size: u32, overhead: u32): u32 {
  return finish(paddedSize(size, overhead));
}
