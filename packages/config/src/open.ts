// Gives a new config its object in the core.
import type { Config, GroupConfigOptions, UserConfigOptions } from "./config.js";
import { checkBytes, checkObject, checkTruthy } from "./core/check.js";
import { attachHandle, type Construct, Handle } from "./core/handle.js";

/** `covey_config_option` */
const [SOUND_MERGE, KEEP_OLD_READS] = [1, 2];

type UserType = "user_profile" | "contacts" | "convo_info_volatile" | "user_groups";

function open(config: Config, options: { soundMerge?: boolean; keepOldReads?: boolean }, construct: Construct): void {
  const flags =
    (checkTruthy(options.soundMerge, "soundMerge") ? SOUND_MERGE : 0) |
    (checkTruthy(options.keepOldReads, "keepOldReads") ? KEEP_OLD_READS : 0);
  const handle = new Handle(config.constructor.name, "config_free", construct);
  attachHandle(config, handle);
  handle.call((core, address) => core.covey_config_set_options(address, flags));
}

export function openUserConfig(config: Config, type: UserType, options: UserConfigOptions): void {
  const { dump } = checkObject(options, "options");
  const user = checkObject(options.user, "user");
  const secret =
    "seed" in user ? checkBytes(user.seed, "user.seed", 32) : checkBytes(user.secretKey, "user.secretKey", 64);
  open(config, options, (core, memory, out) =>
    core[`${type}_init`](out, memory.put(secret, "user"), ...memory.putDump(dump), 0),
  );
}

export function openGroupConfig(
  config: Config,
  type: "groups_info" | "groups_members",
  options: GroupConfigOptions,
): void {
  const { dump } = checkObject(options, "options");
  const { publicKey, secretKey } = checkObject(options.group, "group");
  open(config, options, (core, memory, out) => {
    const keys = [
      memory.put(publicKey, "group.publicKey", 32),
      memory.putOptional(secretKey, "group.secretKey", 64),
    ] as const;
    return core[`${type}_init`](out, ...keys, ...memory.putDump(dump), 0);
  });
}
