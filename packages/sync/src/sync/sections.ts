import type { IEvent } from "@covey/timeline";
import type { ILeftRoom } from "../types/sync.js";

/** The sections of a sync response's `rooms`, in the order in which they are applied. */
export const MEMBERSHIPS = ["invite", "join", "leave", "knock"] as const;

/** The events by which a section changes its room's state, oldest first. */
export function stateChanges({ state, state_after, timeline }: ILeftRoom): IEvent[] {
  const events = state_after?.events ?? [...(state?.events ?? []), ...(timeline?.events ?? [])];
  return events.filter((event) => typeof event.state_key === "string");
}
