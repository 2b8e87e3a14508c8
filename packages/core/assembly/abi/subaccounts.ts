import { Bytes } from "../base/bytes";
import { hasFailed } from "../base/failure";
import { toPaddedBase64 } from "../codec/text";
import { SIGNATURE_BYTES } from "../crypto/ed25519";
import { TOKEN_BYTES, grantSubaccount, permissions, signAsSubaccount, verifySubaccount } from "../groups/subaccounts";
import { AUTH_DATA_BYTES } from "../schemas/user-groups";
import { bytes, finish, finishWithSuccess, fixedBytes, pointer, text, writeBytes, writeText } from "./call";
import { enterKeys } from "./handles";

function grant(handle: usize, id: usize, flags: u32, signed: bool, out: usize): bool {
  const hexId = text(id), target = pointer(out, signed ? AUTH_DATA_BYTES : TOKEN_BYTES), keys = enterKeys(handle);
  return finish(keys != null && writeBytes(target, grantSubaccount(keys, hexId, flags, signed)));
}

export function groups_keys_swarm_make_subaccount_flags(
  handle: usize, id: usize, write: bool, del: bool, out: usize,
): bool {
  return grant(handle, id, permissions(write, del), true, out);
}

export function groups_keys_swarm_make_subaccount(handle: usize, id: usize, out: usize): bool {
  return groups_keys_swarm_make_subaccount_flags(handle, id, true, false, out);
}

export function groups_keys_swarm_subaccount_token_flags(
  handle: usize, id: usize, write: bool, del: bool, out: usize,
): bool {
  return grant(handle, id, permissions(write, del), false, out);
}

export function groups_keys_swarm_subaccount_token(handle: usize, id: usize, out: usize): bool {
  return groups_keys_swarm_subaccount_token_flags(handle, id, true, false, out);
}

export function groups_keys_swarm_verify_subaccount_flags(
  groupId: usize, userSecret: usize, authData: usize, write: bool, del: bool,
): bool {
  const id = text(groupId), secretKey = fixedBytes(userSecret, 64), auth = fixedBytes(authData, AUTH_DATA_BYTES);
  return finish(!hasFailed() && verifySubaccount(id, secretKey, auth, permissions(write, del)));
}

export function groups_keys_swarm_verify_subaccount(groupId: usize, userSecret: usize, authData: usize): bool {
  return groups_keys_swarm_verify_subaccount_flags(groupId, userSecret, authData, true, false);
}

function signed(handle: usize, data: usize, size: usize, authData: usize): Bytes | null {
  const message = bytes(data, size), auth = fixedBytes(authData, AUTH_DATA_BYTES), keys = enterKeys(handle);
  return keys ? signAsSubaccount(keys, message, auth) : null;
}

export function groups_keys_swarm_subaccount_sign(
  handle: usize, data: usize, size: usize, authData: usize, token: usize, tokenSignature: usize, signature: usize,
): bool {
  const first = pointer(token, 49), second = pointer(tokenSignature, 89), third = pointer(signature, 89);
  const all = signed(handle, data, size, authData);
  if (all) {
    writeText(first, toPaddedBase64(all.cut(TOKEN_BYTES)));
    writeText(second, toPaddedBase64(all.slice(TOKEN_BYTES, AUTH_DATA_BYTES)));
    writeText(third, toPaddedBase64(all.from(AUTH_DATA_BYTES)));
  }
  return finishWithSuccess();
}

export function groups_keys_swarm_subaccount_sign_binary(
  handle: usize, data: usize, size: usize, authData: usize, token: usize, tokenSignature: usize, signature: usize,
): bool {
  const first = pointer(token, TOKEN_BYTES), second = pointer(tokenSignature, SIGNATURE_BYTES);
  const third = pointer(signature, SIGNATURE_BYTES);
  const all = signed(handle, data, size, authData);
  if (all) {
    writeBytes(first, all.cut(TOKEN_BYTES));
    writeBytes(second, all.slice(TOKEN_BYTES, AUTH_DATA_BYTES));
    writeBytes(third, all.from(AUTH_DATA_BYTES));
  }
  return finishWithSuccess();
}
