import * as covey from "@covey/config";
import { keysDump } from "../../../core/test/support/forge.js";
import type { Edit } from "./edits.js";
import { alice, bdecode, openGroup } from "./setup.js";

export const GROUP_KEY = new Uint8Array(32).fill(7);

/** One config of either library. `official` is an instance of Session's build, or nothing for Covey. */
export function openDevice(type: string, official?: any, dump?: Uint8Array) {
  let config: any;
  if (type.startsWith("Group")) {
    const blank = openGroup(alice).info.dump();
    const dumps = [
      ...["GroupInfo", "GroupMembers"].map((each) => (each === type && dump) || blank),
      keysDump(GROUP_KEY),
    ];
    config = (official?.openGroup ?? openGroup)(alice, { admin: true, dumps })[
      type === "GroupInfo" ? "info" : "members"
    ];
  } else config = official ? official.userConfig(type, alice, dump) : new (covey as any)[type]({ user: alice, dump });
  const state = () => bdecode(config.dump());
  return {
    config,
    official,
    state,
    /** The official build's group configs have no call for it. */
    canConfirm: Boolean(config.confirmPushed),
    needsPush: () => state()["!"] !== 0,
    message: () => bdecode(state().$),
    apply: (edit: Edit) => (official ? edit.theirs(config.raw, official.lib) : edit.ours(config)),
  };
}

export const keyOf = (type: string) => (type.startsWith("Group") ? GROUP_KEY : alice.seed);
