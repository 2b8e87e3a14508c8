// Gives a new config its object in the core.
import type { Config, GroupConfigOptions, UserConfigOptions } from "./config.js";
import { checkBytes } from "./core/check.js";
import { attachHandle, Handle } from "./core/handle.js";
import { checkRecord } from "./core/records.js";

/** `covey_config_option` */
const [SOUND_MERGE, KEEP_OLD_READS] = [1, 2];

type UserType = "user_profile" | "contacts" | "convo_info_volatile" | "user_groups";

function attach(config: Config, handle: Handle, options: { soundMerge?: boolean; keepOldReads?: boolean }): void {
  attachHandle(config, handle);
  const flags = (options.soundMerge ? SOUND_MERGE : 0) | (options.keepOldReads ? KEEP_OLD_READS : 0);
  handle.call((core, address) => core.covey_config_set_options(address, flags));
}

export function openUserConfig(config: Config, type: UserType, options: UserConfigOptions): void {
  const { dump } = checkRecord(options, "options");
  const user = checkRecord(options.user, "user");
  const secret =
    "seed" in user ? checkBytes(user.seed, "user.seed", 32) : checkBytes(user.secretKey, "user.secretKey", 64);
  const handle = new Handle(config.constructor.name, "config_free", (core, memory, out) =>
    core[`${type}_init`](out, memory.put(secret, "user"), ...memory.putDump(dump), 0),
  );
  attach(config, handle, options);
}

export function openGroupConfig(
  config: Config,
  type: "groups_info" | "groups_members",
  options: GroupConfigOptions,
): void {
  const { dump } = checkRecord(options, "options");
  const { publicKey, secretKey } = checkRecord(options.group, "group");
  const handle = new Handle(config.constructor.name, "config_free", (core, memory, out) => {
    const keys = [
      memory.put(publicKey, "group.publicKey", 32),
      memory.putOptional(secretKey, "group.secretKey", 64),
    ] as const;
    return core[`${type}_init`](out, ...keys, ...memory.putDump(dump), 0);
  });
  attach(config, handle, options);
}
