// A conversation is { "r": when it was last read, in Unix milliseconds, "u": whether it is marked unread }.
import { DAY_MS, nowMs } from "../base/host";
import { Fields } from "./fields";
import { Struct } from "./struct";

/** `convo_info_volatile_*`: the two fields end the struct. */
export const CONVERSATION_BYTES = 88;
export const COMMUNITY_CONVERSATION_BYTES = 384;
const enum BeforeEnd { LastRead = 16, Unread = 8 }

/** Writing stops well before pruning starts, so that devices do not take turns to add and prune a record. */
const MAX_WRITTEN_AGE_MS = 30 * DAY_MS;
export const MAX_KEPT_AGE_MS = 45 * DAY_MS;

export function readConversation(out: Struct, size: i32, conversation: Fields): void {
  out.setLong(size - BeforeEnd.LastRead, conversation.integer("r"));
  out.setFlag(size - BeforeEnd.Unread, conversation.flag("u"));
}

export function writeConversation(conversation: Fields, from: Struct, size: i32, keepsOld: bool): void {
  const lastRead = from.long(size - BeforeEnd.LastRead), lowers = lastRead < conversation.integer("r", i64.MIN_VALUE);
  if (lowers || lastRead > (keepsOld ? 0 : nowMs() - MAX_WRITTEN_AGE_MS)) conversation.setInteger("r", lastRead);
  conversation.setFlag("u", from.flag(size - BeforeEnd.Unread));
}

export function isStale(conversation: Fields, cutoffMs: i64): bool {
  return !conversation.flag("u") && conversation.integer("r") < cutoffMs;
}
