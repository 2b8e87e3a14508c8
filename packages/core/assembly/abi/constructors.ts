import { Bytes, equal32 } from "../base/bytes";
import { fail, hasFailed } from "../base/failure";
import { Config } from "../config/config";
import { loadDump } from "../config/dump";
import { Kind } from "../config/kind";
import { loadKeysDump } from "../groups/key-dump";
import { GroupKeys } from "../groups/keys";
import { Code, bytes, fixedBytes, optionalBytes, pointer } from "./call";
import { Type, configArgument, finishConstructing } from "./handles";

function groupSecret(address: usize, publicKey: Bytes): Bytes {
  const secretKey = optionalBytes(address, 64);
  if (secretKey.length && !equal32(secretKey.start + 32, publicKey.start)) {
    fail("The group's secret key is not that of its public key");
  }
  return secretKey;
}

function construct(out: usize, config: Config, dump: usize, length: usize, error: usize): Code {
  const dumped = bytes(dump, dump ? length : 0), target = pointer(out, 4);
  const isGood = !hasFailed() && (!dumped.length || loadDump(config, dumped));
  if (!isGood) config.destroy();
  return finishConstructing(target, Type.Config, isGood ? changetype<usize>(config) : 0, error);
}

function userConfig(kind: Kind, seed: usize): Config {
  const config = new Config(kind);
  config.keys.assign(fixedBytes(seed, 32));
  return config;
}

function groupConfig(kind: Kind, publicKey: usize, secretKey: usize): Config {
  const config = new Config(kind), key = fixedBytes(publicKey, 32);
  config.setSigningKeys(key, groupSecret(secretKey, key));
  return config;
}

export function user_profile_init(out: usize, secretKey: usize, dump: usize, length: usize, error: usize): Code {
  return construct(out, userConfig(Kind.UserProfile, secretKey), dump, length, error);
}

export function contacts_init(out: usize, secretKey: usize, dump: usize, length: usize, error: usize): Code {
  return construct(out, userConfig(Kind.Contacts, secretKey), dump, length, error);
}

export function convo_info_volatile_init(out: usize, secretKey: usize, dump: usize, length: usize, error: usize): Code {
  return construct(out, userConfig(Kind.ConvoInfoVolatile, secretKey), dump, length, error);
}

export function user_groups_init(out: usize, secretKey: usize, dump: usize, length: usize, error: usize): Code {
  return construct(out, userConfig(Kind.UserGroups, secretKey), dump, length, error);
}

export function groups_info_init(
  out: usize, publicKey: usize, secretKey: usize, dump: usize, length: usize, error: usize,
): Code {
  return construct(out, groupConfig(Kind.GroupInfo, publicKey, secretKey), dump, length, error);
}

export function groups_members_init(
  out: usize, publicKey: usize, secretKey: usize, dump: usize, length: usize, error: usize,
): Code {
  return construct(out, groupConfig(Kind.GroupMembers, publicKey, secretKey), dump, length, error);
}

export function groups_keys_init(
  out: usize, userSecret: usize, publicKey: usize, secretKey: usize, infoHandle: usize, membersHandle: usize,
  dump: usize, length: usize, error: usize,
): Code {
  const keys = new GroupKeys(), dumped = bytes(dump, dump ? length : 0), target = pointer(out, 4);
  keys.userSecret.assign(fixedBytes(userSecret, 64));
  keys.publicKey.assign(fixedBytes(publicKey, 32));
  keys.secretKey.assign(groupSecret(secretKey, keys.publicKey.view));
  const info = configArgument(infoHandle, Kind.GroupInfo), members = configArgument(membersHandle, Kind.GroupMembers);
  if (info && members && dumped.length && loadKeysDump(keys, dumped)) keys.handOver(info, members, false);
  if (hasFailed()) keys.destroy();
  return finishConstructing(target, Type.Keys, hasFailed() ? 0 : changetype<usize>(keys), error);
}
