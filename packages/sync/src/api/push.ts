import type { IActionsObject, MatrixEvent, PushDetails } from "@covey/timeline";
import { orNullIfNotFound } from "../http/errors.js";
import { path } from "../http/request.js";
import { PushProcessor } from "../push/push-processor.js";
import {
  type IPusher,
  type IPusherRequest,
  type IPushRule,
  type IPushRules,
  type PushRuleAction,
  PushRuleKind,
} from "../push/types.js";
import type { EmptyObject } from "../types/server.js";
import { ServerApi } from "./server.js";

/** Push rules and pushers. */
export abstract class PushApi extends ServerApi {
  /** The user's push rules, which each sync keeps up to date. */
  pushRules?: IPushRules;
  readonly pushProcessor: PushProcessor = new PushProcessor(this);

  /** What the push rules say to do about an event. The answer is kept on the event. */
  getPushActionsForEvent(event: MatrixEvent, forceRecalculate = false): IActionsObject | null {
    return this.getPushDetailsForEvent(event, forceRecalculate).actions ?? null;
  }

  /** The same, with the rule that matched. */
  getPushDetailsForEvent(event: MatrixEvent, forceRecalculate = false): PushDetails {
    const known = forceRecalculate ? undefined : event.getPushDetails();
    if (known?.actions) return known;
    const { actions = { notify: false, tweaks: {} }, rule } = this.pushProcessor.actionsAndRuleForEvent(event);
    event.setPushDetails(actions, rule);
    return { actions, rule };
  }

  /** Fetches the push rules, and makes them the client's. */
  async getPushRules(): Promise<IPushRules> {
    return (this.pushRules = await this.get<IPushRules>("/pushrules/"));
  }

  /** Replaces the rules that this client evaluates. The server is not told. */
  setPushRules(rules: IPushRules): void {
    this.pushRules = rules;
  }

  /** Adds a rule, or replaces the user's rule with that ID. `scope` is `global`. */
  async addPushRule(
    scope: string,
    kind: PushRuleKind,
    ruleId: string,
    body: Pick<IPushRule, "actions" | "conditions" | "pattern">,
  ): Promise<EmptyObject> {
    return this.put(path`/pushrules/${scope}/${kind}/${ruleId}`, body);
  }

  /** Deletes one of the user's rules. */
  async deletePushRule(scope: string, kind: PushRuleKind, ruleId: string): Promise<EmptyObject> {
    return this.delete(path`/pushrules/${scope}/${kind}/${ruleId}`);
  }

  /** Turns a rule on or off. */
  async setPushRuleEnabled(scope: string, kind: PushRuleKind, ruleId: string, enabled: boolean): Promise<EmptyObject> {
    return this.put(path`/pushrules/${scope}/${kind}/${ruleId}/enabled`, { enabled });
  }

  /** Changes what a rule does. */
  async setPushRuleActions(
    scope: string,
    kind: PushRuleKind,
    ruleId: string,
    actions: PushRuleAction[],
  ): Promise<EmptyObject> {
    return this.put(path`/pushrules/${scope}/${kind}/${ruleId}/actions`, { actions });
  }

  /** The rule for one room, if there is one. Throws before the rules are known. */
  getRoomPushRule(scope: "global" | "device", roomId: string): IPushRule | undefined {
    if (!this.pushRules) throw new Error("The push rules are not known yet: wait for a sync, or call getPushRules()");
    return this.pushRules[scope]?.room?.find((rule) => rule.rule_id === roomId);
  }

  /** Silences a room except for mentions, or takes that rule away. */
  async setRoomMutePushRule(scope: "global" | "device", roomId: string, mute: boolean): Promise<void> {
    const kind = PushRuleKind.RoomSpecific;
    const rule = (await this.getPushRules())[scope]?.room?.find(({ rule_id }) => rule_id === roomId);
    const isMuting = rule !== undefined && !rule.actions.includes("notify");
    if (mute && !isMuting) await this.addPushRule(scope, kind, roomId, { actions: [] });
    if (mute && rule?.enabled === false) await this.setPushRuleEnabled(scope, kind, roomId, true);
    if (!mute && isMuting) await orNullIfNotFound(this.deletePushRule(scope, kind, roomId));
    await this.getPushRules();
  }

  /** Where the server sends the user's notifications. */
  getPushers(): Promise<{ pushers: IPusher[] }> {
    return this.get("/pushers");
  }

  /** Adds or changes a pusher. */
  setPusher(pusher: IPusherRequest): Promise<EmptyObject> {
    return this.post("/pushers/set", pusher);
  }

  /** Removes a pusher. */
  removePusher(pushKey: string, appId: string): Promise<EmptyObject> {
    return this.post("/pushers/set", { pushkey: pushKey, app_id: appId, kind: null });
  }
}
