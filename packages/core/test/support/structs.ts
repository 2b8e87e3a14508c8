// The wasm32 layouts of libsession-util's structs, written out apart from covey.h so that they check it.
import { hex, unhex, utf8 } from "./bytes.js";

type Type = "text" | "bytes" | "bool" | "int" | "long" | "pic";
type Layout = { size: number; fields: Record<string, [offset: number, type: Type, size?: number]> };

const read = (id: string): Layout => ({
  size: 88,
  fields: { [id]: [0, "text", 67], last_read: [72, "long"], unread: [80, "bool"] },
});
const address: Layout["fields"] = { base_url: [0, "text", 268], room: [268, "text", 65], pubkey: [333, "bytes", 32] };
const joined = (at: number): Layout["fields"] => ({
  priority: [at, "int"],
  joined_at: [at + 8, "long"],
  notifications: [at + 16, "int"],
  mute_until: [at + 24, "long"],
  invited: [at + 32, "bool"],
});
const named = (id: string): Layout["fields"] => ({ [id]: [0, "text", 67], name: [67, "text", 101] });

export const STRUCTS: Record<string, Layout> = {
  user_profile_pic: { size: 256, fields: { url: [0, "text", 224], key: [224, "bytes", 32] } },
  config_group_member: {
    size: 444,
    fields: {
      ...named("session_id"),
      profile_pic: [168, "pic"],
      admin: [424, "bool"],
      invited: [428, "int"],
      promoted: [432, "int"],
      removed: [436, "int"],
      supplement: [440, "bool"],
    },
  },
  contacts_contact: {
    size: 560,
    fields: {
      ...named("session_id"),
      nickname: [168, "text", 101],
      profile_pic: [269, "pic"],
      approved: [525, "bool"],
      approved_me: [526, "bool"],
      blocked: [527, "bool"],
      priority: [528, "int"],
      notifications: [532, "int"],
      mute_until: [536, "long"],
      exp_mode: [544, "int"],
      exp_seconds: [548, "int"],
      created: [552, "long"],
    },
  },
  convo_info_volatile_1to1: read("session_id"),
  convo_info_volatile_group: read("group_id"),
  convo_info_volatile_legacy_group: read("group_id"),
  convo_info_volatile_community: { size: 384, fields: { ...address, last_read: [368, "long"], unread: [376, "bool"] } },
  ugroups_group_info: {
    size: 376,
    fields: {
      ...named("id"),
      have_secretkey: [168, "bool"],
      secretkey: [169, "bytes", 64],
      have_auth_data: [233, "bool"],
      auth_data: [234, "bytes", 100],
      ...joined(336),
      removed_status: [372, "int"],
    },
  },
  ugroups_community_info: { size: 408, fields: { ...address, ...joined(368) } },
  ugroups_legacy_group_info: {
    size: 288,
    fields: {
      ...named("session_id"),
      have_enc_keys: [168, "bool"],
      enc_pubkey: [169, "bytes", 32],
      enc_seckey: [201, "bytes", 32],
      disappearing_timer: [240, "long"],
      ...joined(248),
    },
  },
};

/** Bytes are hex. A field that is left out is zero. */
export function pack(name: string, record: any): Uint8Array {
  const out = Buffer.alloc(STRUCTS[name].size);
  for (const [field, [offset, type]] of Object.entries(STRUCTS[name].fields)) {
    const value = record[field];
    if (value === undefined) continue;
    if (type === "int") out.writeInt32LE(value, offset);
    else if (type === "long") out.writeBigInt64LE(BigInt(value), offset);
    else if (type === "bool") out[offset] = Number(value);
    else
      out.set(type === "pic" ? pack("user_profile_pic", value) : type === "text" ? utf8(value) : unhex(value), offset);
  }
  return new Uint8Array(out);
}

/** It leaves out the fields that are zero. */
export function unpack(name: string, struct: Uint8Array): any {
  const [bytes, record] = [Buffer.from(struct), {} as any];
  for (const [field, [offset, type, size = { bool: 1, int: 4, long: 8, pic: 256 }[type]]] of Object.entries(
    STRUCTS[name].fields,
  )) {
    const part = bytes.subarray(offset, offset + size);
    if (!part.some(Boolean)) continue;
    if (type === "int") record[field] = part.readInt32LE();
    else if (type === "long") record[field] = Number(part.readBigInt64LE());
    else if (type === "text") record[field] = part.subarray(0, part.indexOf(0)).toString();
    else record[field] = type === "bool" ? true : type === "pic" ? unpack("user_profile_pic", part) : hex(part);
  }
  return record;
}
