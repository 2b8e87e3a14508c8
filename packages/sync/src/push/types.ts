/** The kinds of push rule, in the order that they are tried. */
export enum PushRuleKind {
  Override = "override",
  ContentSpecific = "content",
  RoomSpecific = "room",
  SenderSpecific = "sender",
  Underride = "underride",
}

/** The actions that a rule can name. */
export enum PushRuleActionName {
  DontNotify = "dont_notify",
  Notify = "notify",
  Coalesce = "coalesce",
}

/** The tweaks that the spec defines. */
export enum TweakName {
  Highlight = "highlight",
  Sound = "sound",
}

/** The conditions that the spec defines. */
export enum ConditionKind {
  EventMatch = "event_match",
  EventPropertyIs = "event_property_is",
  EventPropertyContains = "event_property_contains",
  ContainsDisplayName = "contains_display_name",
  RoomMemberCount = "room_member_count",
  SenderNotificationPermission = "sender_notification_permission",
}

/** What to do with an event that matches. */
export type PushRuleAction = `${PushRuleActionName}` | { set_tweak: string; value?: unknown };

/** One condition of an override or underride rule. */
export interface PushRuleCondition {
  kind: ConditionKind | string;
  key?: string;
  pattern?: string;
  is?: string;
  value?: string | number | boolean | null;
}

/** One push rule. */
export interface IPushRule {
  rule_id: string;
  default: boolean;
  enabled: boolean;
  actions: PushRuleAction[];
  conditions?: PushRuleCondition[];
  pattern?: string;
}

/** A rule with its kind. */
export interface IAnnotatedPushRule extends IPushRule {
  kind: PushRuleKind;
}

/** A user's push rules. */
export interface IPushRules {
  global: Partial<Record<PushRuleKind, IPushRule[]>>;
  device?: Partial<Record<PushRuleKind, IPushRule[]>>;
}

/** Where the server sends notifications. */
export interface IPusher {
  app_display_name: string;
  app_id: string;
  data: { format?: string; url?: string; [key: string]: unknown };
  device_display_name: string;
  kind: "http" | "email" | string;
  lang: string;
  profile_tag?: string;
  pushkey: string;
}

/** A pusher to add or change. */
export interface IPusherRequest extends IPusher {
  append?: boolean;
}
