import { isChatMessage, readMessage } from "@covey/groups/chat";
import { RoomEvent } from "@covey/sync";
import { go, parseRoute } from "./route.js";
import type { Session } from "./session.js";
import { summarize } from "./timeline/summary.js";

export const canNotify = (): boolean => "Notification" in window;

/** Shows a desktop notification for each new message in a room that the user is not looking at. */
export function notifyOfMessages({ client, groups, userId }: Session): void {
  const since = Date.now();
  client.on(RoomEvent.Timeline, (event, room, isOlder) => {
    if (!canNotify() || Notification.permission !== "granted" || !room || isOlder) return;
    if (event.getSender() === userId || event.getTs() < since || !isChatMessage(event)) return;
    const { roomId } = room;
    if (document.hasFocus() && parseRoute(location.hash).roomId === roomId) return;
    if (!groups.isSealed(roomId) && !client.getPushActionsForEvent(event)?.notify) return;
    const message = readMessage(room, event);
    const notification = new Notification(room.name, {
      body: `${message.senderName}: ${summarize(message)}`,
      tag: roomId,
      icon: "icon.svg",
    });
    notification.onclick = () => {
      window.focus();
      go({ roomId });
    };
  });
}
