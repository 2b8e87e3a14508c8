import { VISIBILITY_TYPES, type MatrixEvent } from "../event/matrix-event.js";
import type { RoomState } from "../state/room-state.js";

/** Hides or shows an event as the newest of its children from a moderator says (MSC3531). */
export function applyVisibility(target: MatrixEvent, children: readonly MatrixEvent[], state: RoomState): void {
  let newest: MatrixEvent | undefined;
  for (const child of children) {
    if (!child.asVisibilityChange() || (newest && child.getTs() < newest.getTs())) continue;
    const sender = child.getSender() ?? "";
    if (VISIBILITY_TYPES.some((type) => state.maySendStateEvent(type, sender))) newest = child;
  }
  target.applyVisibilityEvent(newest?.asVisibilityChange() ?? undefined);
}
