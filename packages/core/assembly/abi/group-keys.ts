import { Bytes, equal32 } from "../base/bytes";
import { Fault, fail } from "../base/failure";
import { release } from "../base/heap";
import { toHex } from "../codec/text";
import { Dict } from "../config/dict";
import { Kind } from "../config/kind";
import { KEY_BYTES } from "../crypto/aead";
import { dumpKeys } from "../groups/key-dump";
import { loadKeyMessage } from "../groups/key-message";
import { GroupKeys } from "../groups/keys";
import { DEFAULT_PADDING, decryptMessage, encryptMessage } from "../groups/messages";
import { rekey, supplement } from "../groups/rekey";
import { ID_DIGITS } from "../schemas/ids";
import {
  Output, bytes, finish, finishWithSuccess, leave, optionalBytes, optionalPointer, pointer, text, texts, writeText,
} from "./call";
import { configArgument, enterKeys, peekKeys } from "./handles";
import { giveStringList } from "./memory";

const NAMESPACE = 12;

export function groups_keys_free(handle: usize): void {
  const keys = handle ? peekKeys(handle) : null;
  if (keys) {
    keys.destroy();
    release(handle);
  }
  leave();
}

export function groups_keys_storage_namespace(handle: usize): i32 {
  return finish(peekKeys(handle) ? NAMESPACE : 0);
}

export function groups_keys_size(handle: usize): i32 {
  const keys = peekKeys(handle);
  return finish(keys ? keys.size : 0);
}

export function groups_keys_get_key(handle: usize, index: usize): usize {
  const keys = peekKeys(handle);
  return finish(keys && index < usize(keys.size) ? keys.keyAt(i32(index)) : 0);
}

export function group_keys_get_key(handle: usize, index: usize): usize {
  return groups_keys_get_key(handle, index);
}

export function groups_keys_current_generation(handle: usize): i32 {
  const keys = peekKeys(handle);
  return finish(keys ? i32(keys.generation) : 0);
}

export function groups_keys_is_admin(handle: usize): bool {
  const keys = peekKeys(handle);
  return finish(keys != null && keys.isAdmin);
}

export function groups_keys_needs_rekey(handle: usize): bool {
  const keys = peekKeys(handle);
  return finish(keys != null && keys.needsRekey);
}

export function groups_keys_needs_dump(handle: usize): bool {
  const keys = peekKeys(handle);
  return finish(keys != null && keys.needsDump);
}

export function covey_groups_keys_keep_old_keys(handle: usize, keeps: bool): void {
  const keys = peekKeys(handle);
  if (keys) keys.keepsOldKeys = keeps;
  leave();
}

export function groups_keys_load_admin_key(
  handle: usize, address: usize, infoHandle: usize, membersHandle: usize,
): bool {
  const info = configArgument(infoHandle, Kind.GroupInfo), members = configArgument(membersHandle, Kind.GroupMembers);
  const seed = pointer(address, 32), keys = enterKeys(handle);
  return finish(keys != null && keys.loadAdminKey(seed, info!, members!));
}

export function covey_groups_keys_rekey(
  handle: usize, infoHandle: usize, membersHandle: usize, randomize: bool, out: usize, length: usize,
): bool {
  const info = configArgument(infoHandle, Kind.GroupInfo), members = configArgument(membersHandle, Kind.GroupMembers);
  const output = out && length ? new Output(out, length) : null, keys = enterKeys(handle);
  if (keys && rekey(keys, info!, members!, randomize) && output) output.lend(keys.pendingMessage.view);
  return finishWithSuccess();
}

export function groups_keys_rekey(handle: usize, info: usize, members: usize, out: usize, length: usize): bool {
  return covey_groups_keys_rekey(handle, info, members, false, out, length);
}

export function groups_keys_pending_config(handle: usize, out: usize, length: usize): bool {
  const output = new Output(out, length), keys = peekKeys(handle);
  if (!keys || !keys.pendingMessage.length) return finish(false);
  output.lend(keys.pendingMessage.view);
  return finish(true);
}

export function covey_groups_keys_load_message(
  handle: usize, hash: usize, data: usize, length: usize, timestampMs: i64, infoHandle: usize, membersHandle: usize,
  heldKey: usize,
): bool {
  const info = configArgument(infoHandle, Kind.GroupInfo), members = configArgument(membersHandle, Kind.GroupMembers);
  const storageHash = text(hash), message = bytes(data, length), out = optionalPointer(heldKey, 1);
  const keys = enterKeys(handle);
  if (keys) store<u8>(out, u8(loadKeyMessage(keys, storageHash, message, timestampMs, info!, members!)));
  return finishWithSuccess();
}

export function groups_keys_load_message(
  handle: usize, hash: usize, data: usize, length: usize, timestampMs: i64, info: usize, members: usize,
): bool {
  return covey_groups_keys_load_message(handle, hash, data, length, timestampMs, info, members, 0);
}

export function groups_keys_active_hashes(handle: usize): usize {
  const keys = peekKeys(handle), seen = new Dict(), hashes = new Array<Bytes>();
  for (let i = 0; keys && i < keys.active.size; i++) {
    const hash = keys.active.keyAt(i).from(8);
    if (!seen.get(hash)) hashes.push(hash);
    seen.set(hash, hash);
  }
  return finish(giveStringList(keys ? hashes : null));
}

export function groups_keys_current_hashes(handle: usize): usize {
  return groups_keys_active_hashes(handle);
}

export function groups_keys_dump(handle: usize, out: usize, length: usize): void {
  const output = new Output(out, length), keys = peekKeys(handle);
  if (keys) {
    output.give(dumpKeys(keys));
    keys.needsDump = false;
  }
  leave();
}

export function groups_keys_key_supplement(handle: usize, ids: usize, count: usize, out: usize, length: usize): bool {
  const hexIds = texts(ids, count), output = new Output(out, length), keys = enterKeys(handle);
  if (keys) output.give(supplement(keys, hexIds));
  return finishWithSuccess();
}

/** The wanted key if it is held; the first if none is named; else 0. */
function chooseKey(keys: GroupKeys, wanted: Bytes): usize {
  for (let i = 0; i < keys.size; i++) if (!wanted.length || equal32(keys.keyAt(i), wanted.start)) return keys.keyAt(i);
  if (wanted.length) fail("That key is not one of the group's", Fault.NoKey);
  else fail("The group has no key: rekey, or load a key message", Fault.NoKey);
  return 0;
}

export function covey_groups_keys_encrypt_message(
  handle: usize, data: usize, size: usize, key: usize, compresses: bool, padding: u32, out: usize, length: usize,
): bool {
  const output = new Output(out, length), plaintext = bytes(data, size), wanted = optionalBytes(key, KEY_BYTES);
  const keys = enterKeys(handle), chosen = keys ? chooseKey(keys, wanted) : 0;
  const sealed = chosen ? encryptMessage(keys!, chosen, plaintext, compresses, padding) : null;
  if (sealed) output.give(sealed);
  else output.lend(Bytes.empty());
  return finishWithSuccess();
}

export function groups_keys_encrypt_message(handle: usize, data: usize, size: usize, out: usize, length: usize): void {
  covey_groups_keys_encrypt_message(handle, data, size, 0, true, DEFAULT_PADDING, out, length);
}

export function covey_groups_keys_decrypt_message(
  handle: usize, data: usize, size: usize, sender: usize, key: usize, out: usize, length: usize,
): bool {
  const sealed = bytes(data, size), senderOut = pointer(sender, ID_DIGITS + 1);
  const keyOut = optionalPointer(key, KEY_BYTES);
  const output = new Output(out, length), keys = enterKeys(handle);
  const decrypted = keys ? decryptMessage(keys, sealed) : null;
  if (keys && decrypted) {
    writeText(senderOut, toHex(decrypted.author));
    memory.copy(keyOut, keys.keyAt(keys.lastUsed), KEY_BYTES);
    output.give(decrypted.plaintext);
  }
  return finishWithSuccess();
}

export function groups_keys_decrypt_message(
  handle: usize, data: usize, size: usize, sender: usize, out: usize, length: usize,
): bool {
  return covey_groups_keys_decrypt_message(handle, data, size, sender, 0, out, length);
}
