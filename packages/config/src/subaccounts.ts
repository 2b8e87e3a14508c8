import { checkFlag, checkObject, checkOptions } from "./core/check.js";
import { withCore } from "./core/instance.js";

/** What a subaccount may do in the group's swarm, besides reading. */
export interface Permissions {
  /** By default, true. */
  write?: boolean;
  /** By default, false. */
  delete?: boolean;
}

/** The three values that authenticate a request to a swarm: bytes, or padded base64. */
export interface SwarmAuth<T extends string | Uint8Array> {
  subaccount: T;
  subaccountSignature: T;
  signature: T;
}

export function permissionFlags(permissions: Permissions): [number, number] {
  const { write = true, delete: del = false } = checkOptions(permissions, "permissions", false);
  return [checkFlag(write, "write"), checkFlag(del, "delete")];
}

/** Whether auth data was made by this group's admins, for this user, and allows at least so much. */
export function verifySubaccount(
  groupId: string,
  user: { secretKey: Uint8Array },
  authData: Uint8Array,
  needed: Permissions = {},
): boolean {
  checkObject(user, "user");
  return withCore((core, memory) => {
    const [id, secretKey] = [memory.putTrimmed(groupId, "groupId"), memory.put(user.secretKey, "user.secretKey", 64)];
    const auth = memory.put(authData, "authData");
    return (
      authData.length === 100 &&
      core.groups_keys_swarm_verify_subaccount_flags(id, secretKey, auth, ...permissionFlags(needed)) !== 0
    );
  });
}
