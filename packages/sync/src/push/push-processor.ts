import type { IActionsObject, MatrixEvent, Room } from "@covey/timeline";
import { isObject } from "../util/json.js";
import { matchesPattern, splitDottedKey } from "./match.js";
import {
  ConditionKind,
  type IAnnotatedPushRule,
  type IPushRule,
  type IPushRules,
  type PushRuleAction,
  type PushRuleCondition,
  PushRuleKind,
} from "./types.js";

/** What push rules are evaluated against. A client fits. */
export interface PushContext {
  pushRules?: IPushRules;
  getUserId(): string | null;
  getRoom(roomId: string | undefined): Room | null;
}

/** These give way to `m.mentions` wherever an event has it. */
const LEGACY_MENTION_RULES = [".m.rule.contains_display_name", ".m.rule.contains_user_name", ".m.rule.roomnotif"];

function valueAt(event: MatrixEvent, key: unknown): unknown {
  if (typeof key !== "string") return undefined;
  const [first, ...rest] = splitDottedKey(key);
  const own = (parent: unknown, name: string): unknown =>
    isObject(parent) && Object.hasOwn(parent, name) ? parent[name] : undefined;
  // The type and content are the decrypted ones, and an event from a sync has no room ID of its own.
  const readable = {
    ...event.event,
    type: event.getType(),
    content: event.getOriginalContent(),
    room_id: event.getRoomId(),
  };
  return rest.reduce(own, own(readable, first));
}

function compareCount(count: number, is: unknown): boolean {
  const [, operator = "==", digits] = /^(==|<=|>=|<|>)?(\d+)$/.exec(typeof is === "string" ? is : "") ?? [];
  const bound = Number(digits);
  return count === bound
    ? operator.includes("=")
    : count < bound
      ? operator[0] === "<"
      : count > bound && operator[0] === ">";
}

/** Evaluates a user's push rules as the spec says. */
export class PushProcessor {
  constructor(private readonly context: PushContext) {}

  /** Turns a rule's list of actions into flags. */
  static actionListToActionsObject(actions: PushRuleAction[]): IActionsObject {
    const tweaks = actions.filter((action) => isObject(action) && typeof action.set_tweak === "string");
    return {
      notify: actions.includes("notify"),
      tweaks: Object.fromEntries(tweaks.map((tweak: any) => [tweak.set_tweak, tweak.value ?? true])),
    };
  }

  /** What to do about an event. */
  actionsForEvent(event: MatrixEvent): IActionsObject {
    return this.actionsAndRuleForEvent(event).actions ?? { notify: false, tweaks: {} };
  }

  /** The first rule that matches, and its actions. The user's own events match none. */
  actionsAndRuleForEvent(event: MatrixEvent): { actions?: IActionsObject; rule?: IAnnotatedPushRule } {
    if (event.getSender() === this.context.getUserId()) return {};
    for (const kind of Object.values(PushRuleKind)) {
      const rule = this.#rules(kind).find((candidate) => candidate.enabled && this.#applies(candidate, kind, event));
      if (!rule) continue;
      const actions = PushProcessor.actionListToActionsObject(Array.isArray(rule.actions) ? rule.actions : []);
      actions.tweaks.highlight ??= false;
      return { actions, rule: { ...rule, kind } };
    }
    return {};
  }

  /** Whether all of a rule's conditions hold. One that is not understood never does. */
  ruleMatchesEvent({ conditions = [] }: Pick<IPushRule, "conditions">, event: MatrixEvent): boolean {
    return (
      Array.isArray(conditions) && conditions.every((condition) => isObject(condition) && this.#holds(condition, event))
    );
  }

  /** The rule with an ID, of any kind. */
  getPushRuleById(ruleId: string): IPushRule | null {
    const rules = Object.values(PushRuleKind).flatMap((kind) => this.#rules(kind));
    return rules.find((rule) => rule.rule_id === ruleId) ?? null;
  }

  #rules(kind: PushRuleKind): IPushRule[] {
    const rules = this.context.pushRules?.global?.[kind];
    return Array.isArray(rules) ? rules.filter(isObject) : [];
  }

  #applies(rule: IPushRule, kind: PushRuleKind, event: MatrixEvent): boolean {
    if (LEGACY_MENTION_RULES.includes(rule.rule_id) && event.getOriginalContent()["m.mentions"] !== undefined)
      return false;
    switch (kind) {
      case PushRuleKind.RoomSpecific:
        return rule.rule_id === event.getRoomId();
      case PushRuleKind.SenderSpecific:
        return rule.rule_id === event.getSender();
      case PushRuleKind.ContentSpecific:
        return this.#holds({ kind: ConditionKind.EventMatch, key: "content.body", pattern: rule.pattern }, event);
      default:
        return this.ruleMatchesEvent(rule, event);
    }
  }

  #holds({ kind, key, pattern, value, is }: PushRuleCondition, event: MatrixEvent): boolean {
    const found = valueAt(event, key);
    const state = this.context.getRoom(event.getRoomId())?.currentState;
    switch (kind) {
      case ConditionKind.EventMatch:
        if (typeof pattern !== "string" || typeof found !== "string") return false;
        return matchesPattern(pattern, found, { wildcards: true, words: key === "content.body" });
      case ConditionKind.EventPropertyIs:
        return value !== undefined && found === value;
      case ConditionKind.EventPropertyContains:
        return Array.isArray(found) && found.includes(value);
      case ConditionKind.ContainsDisplayName: {
        const name = state?.getStateEvents("m.room.member", this.context.getUserId() ?? "")?.getContent().displayname;
        const body = valueAt(event, "content.body");
        if (typeof name !== "string" || name === "" || typeof body !== "string") return false;
        return matchesPattern(name, body, { wildcards: false, words: true });
      }
      case ConditionKind.RoomMemberCount:
        return state !== undefined && compareCount(state.getJoinedMemberCount(), is);
      case ConditionKind.SenderNotificationPermission:
        return typeof key === "string" && state?.mayTriggerNotifOfType(key, event.getSender() ?? "") === true;
      default:
        return false;
    }
  }
}
