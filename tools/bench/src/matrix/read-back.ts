// What an app would show, read inside the measurement so that work which is put off until first use is paid for.
import type { MatrixClient, Room } from "@covey/sync";

const sortedRooms = (client: MatrixClient): Room[] => client.getRooms().sort((a, b) => (a.roomId < b.roomId ? -1 : 1));

export function readRoomList(client: MatrixClient): unknown[] {
  const shown: unknown[] = [];
  for (const room of sortedRooms(client)) {
    const last = room.getLiveTimeline().getEvents().at(-1)!;
    shown.push(room.name, room.getUnreadNotificationCount(), last.getId(), last.getContent().body);
  }
  return shown;
}

/** Adds the events and members of ten rooms to `shown`. Returns their reactions and threads. */
export function readOpenRooms(client: MatrixClient, shown: unknown[] = []): string[] {
  const related: string[] = [];
  for (const room of sortedRooms(client).slice(0, 10)) {
    for (const event of room.getLiveTimeline().getEvents()) {
      shown.push(event.getId(), event.sender?.name, event.getContent().body, event.replacingEventId());
      const reactions = room.relations.getChildEventsForEvent(event.getId()!, "m.annotation", "m.reaction");
      for (const [key, events] of reactions?.getSortedAnnotationsByKey() ?? []) {
        if (events.size) related.push(`${event.getId()} ${key} ${events.size}`);
      }
    }
    for (const member of room.getJoinedMembers()) shown.push(member.name);
    for (const thread of room.getThreads()) related.push(`${thread.id} ${thread.length}`);
  }
  return related;
}
