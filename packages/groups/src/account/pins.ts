import { type Identity, UserGroups } from "@covey/config";
import { decodeBase64, decodeUtf8, encodeBase64Url } from "@covey/sync/support";
import { hex } from "@scure/base";
import { ConfigSet } from "../config-set.js";
import type { Frame } from "../wire/encoding.js";

/** Which group a room is. Once made, a pin never changes. */
export interface Pin {
  roomId: string;
  groupId: string;
  publicKey: Uint8Array;
  /** Only in the account that made the group. Other admins find it in the roster. */
  secretKey?: Uint8Array;
  /** The name at the time, to show until the group's own can be read. */
  name: string;
}

/** A pin as JSON. */
export interface PinChange {
  kind: "pin";
  roomId: string;
  groupId: string;
  secretKey?: string;
  name: string;
}

export const groupIdOf = (publicKey: Uint8Array): string => `03${hex.encode(publicKey)}`;

export function toPin({ roomId, groupId, secretKey, name }: PinChange): Pin {
  const publicKey = hex.decode(groupId.slice(2));
  return { roomId, groupId, publicKey, secretKey: secretKey ? decodeBase64(secretKey) : undefined, name };
}

export function pinsIn(groups: UserGroups): PinChange[] {
  return [...groups.groups()].flatMap(({ groupId, secretKey, name = "" }) => {
    const room = groups.getExtra(groupId, "room");
    if (!room) return [];
    return { kind: "pin", roomId: decodeUtf8(room), groupId, secretKey: secretKey && encodeBase64Url(secretKey), name };
  });
}

/** The pins in one device's slot. A merge would drop them if that device was far behind, and it may never be back. */
export function pinsInSlot(user: Identity, parts: Frame["parts"]): PinChange[] {
  const groups = new UserGroups({ user });
  try {
    new ConfigSet({ groups }).merge([parts]);
    return pinsIn(groups);
  } finally {
    groups.dispose();
  }
}
