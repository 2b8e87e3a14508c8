import { type Json, ME } from "./model.js";

const match = (key: string, pattern: string): Json => ({ kind: "event_match", key, pattern });
const rule = (id: string, actions: unknown[], ...conditions: Json[]): Json => ({
  rule_id: `.m.rule.${id}`,
  default: true,
  enabled: id !== "master",
  actions,
  conditions,
});
const SOUND = { set_tweak: "sound", value: "default" };
export const PUSH_RULES = {
  global: {
    override: [
      rule("master", []),
      rule("suppress_notices", [], match("content.msgtype", "m.notice")),
      rule(
        "invite_for_me",
        ["notify", SOUND],
        match("type", "m.room.member"),
        match("content.membership", "invite"),
        match("state_key", ME),
      ),
      rule("member_event", [], match("type", "m.room.member")),
      rule("is_user_mention", ["notify", SOUND, { set_tweak: "highlight" }], {
        kind: "event_property_contains",
        key: "content.m\\.mentions.user_ids",
        value: ME,
      }),
      rule(
        "tombstone",
        ["notify", { set_tweak: "highlight" }],
        match("type", "m.room.tombstone"),
        match("state_key", ""),
      ),
      rule("reaction", [], match("type", "m.reaction")),
      rule("suppress_edits", [], {
        kind: "event_property_is",
        key: "content.m\\.relates_to.rel_type",
        value: "m.replace",
      }),
    ],
    content: [],
    room: [],
    sender: [],
    underride: [
      rule("call", ["notify", { set_tweak: "sound", value: "ring" }], match("type", "m.call.invite")),
      rule(
        "room_one_to_one",
        ["notify", SOUND],
        { kind: "room_member_count", is: "2" },
        match("type", "m.room.message"),
      ),
      rule("message", ["notify"], match("type", "m.room.message")),
      rule("encrypted", ["notify"], match("type", "m.room.encrypted")),
    ],
  },
};
