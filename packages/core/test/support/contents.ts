// Reads and writes whole configs through the C API, in the form that the vectors use.
import { type ConfigType, type Driver, Out, PREFIXES } from "./driver.js";
import { pack, STRUCTS, unpack } from "./structs.js";

const LEGACY = "ugroups_legacy_group_info";

const STRUCT_OF_SETTER: Record<string, string> = {
  groups_info_set_pic: "user_profile_pic",
  user_profile_set_pic: "user_profile_pic",
  groups_members_set: "config_group_member",
  contacts_set: "contacts_contact",
  user_groups_set_group: "ugroups_group_info",
  user_groups_set_community: "ugroups_community_info",
};

export function setStruct(driver: Driver, setter: string, config: number, record: any) {
  if (setter !== "user_groups_set_legacy_group") {
    return driver.call(setter, config, pack(STRUCT_OF_SETTER[setter] ?? setter.replace("_set_", "_"), record));
  }
  const group = driver.call("user_groups_get_or_construct_legacy_group", config, record.session_id);
  driver.memory.set(pack(LEGACY, record).subarray(0, 284), group);
  for (const id of Object.keys(legacyMembers(driver, group))) driver.call("ugroups_legacy_member_remove", group, id);
  for (const [id, admin] of Object.entries(record.members ?? {}))
    driver.call("ugroups_legacy_member_add", group, id, admin);
  return driver.call("user_groups_set_free_legacy_group", config, group);
}

export function legacyMembers(driver: Driver, group: number | Uint8Array) {
  const [members, id, admin] = [{} as Record<string, boolean>, new Out(4), new Out(1)];
  const iterator = driver.call("ugroups_legacy_members_begin", group);
  while (driver.call("ugroups_legacy_members_next", iterator, id, admin))
    members[driver.text(id.word)!] = admin.bytes[0] === 1;
  driver.call("ugroups_legacy_members_free", iterator);
  return members;
}

function rootFields(driver: Driver, prefix: string, config: number, texts: string[], numbers: string[]) {
  const picture = new Out(256);
  driver.call(`${prefix}_get_pic`, picture, config);
  return {
    pic: unpack("user_profile_pic", picture.bytes),
    ...Object.fromEntries(texts.map((name) => [name, driver.text(driver.call(`${prefix}_get_${name}`, config))])),
    ...Object.fromEntries(numbers.map((name) => [name, Number(driver.call(`${prefix}_get_${name}`, config))])),
  };
}

function recordOfKind(driver: Driver, prefix: string, iterator: number) {
  for (const kind of ["1to1", "group", "community", "legacy_group"]) {
    const name = prefix === "user_groups" ? `ugroups_${kind}_info` : `${prefix}_${kind}`;
    const out = STRUCTS[name] && new Out(STRUCTS[name].size);
    if (!out || !driver.call(`${prefix}_it_is_${kind}`, iterator, out)) continue;
    const record = { kind, ...unpack(name, out.bytes) };
    if (name !== LEGACY) return record;
    const members = legacyMembers(driver, out.bytes);
    driver.call("ugroups_legacy_group_free", out);
    return Object.keys(members).length > 0 ? { ...record, members } : record;
  }
  throw new Error("The record is of no kind");
}

export function contentsOf(driver: Driver, type: ConfigType, config: number): any {
  const prefix = PREFIXES[type];
  if (type === "UserProfile")
    return rootFields(driver, prefix, config, ["name"], ["nts_priority", "nts_expiry", "blinded_msgreqs"]);
  if (type === "GroupInfo") {
    const fields = rootFields(
      driver,
      prefix,
      config,
      ["name", "description"],
      ["expiry_timer", "created", "delete_before", "attach_delete_before"],
    );
    return { ...fields, destroyed: driver.call("groups_info_is_destroyed", config) === 1 };
  }
  const [records, iterator, out] = [[] as any[], driver.call(`${prefix}_iterator_new`, config), new Out(560)];
  for (; !driver.call(`${prefix}_iterator_done`, iterator, out); driver.call(`${prefix}_iterator_advance`, iterator)) {
    if (type === "Contacts") records.push(unpack("contacts_contact", out.bytes));
    else if (type !== "GroupMembers") records.push(recordOfKind(driver, prefix, iterator));
    else
      records.push({
        ...unpack("config_group_member", out.bytes),
        status: driver.call("groups_members_get_status", config, out.bytes),
      });
  }
  driver.call(`${prefix}_iterator_free`, iterator);
  return records;
}
