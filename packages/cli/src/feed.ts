// A group's messages in the order that a terminal prints them: the recent ones, and then each as it comes.
import type { Group } from "@covey/groups";
import { type ChatMessage, isChatMessage, readMessage } from "@covey/groups/chat";
import { ClientEvent, type MatrixEvent, type Room, RoomEvent, SyncState } from "@covey/sync";
import { isTransient, onAbort } from "@covey/sync/support";
import { CliError, EXIT, explain } from "./errors.js";
import { loadHistory, messagesIn, roomOf } from "./lookup.js";
import type { Session } from "./session.js";
import { note, warn } from "./terminal/output.js";

export async function recentMessages(session: Session, group: Group, limit: number): Promise<ChatMessage[]> {
  const room = roomOf(group);
  await loadHistory(room, ({ length }) => length >= limit, Math.min(limit + 20, 500)).catch((error) => {
    if (session.isOnline || !isTransient(error)) throw error;
  });
  if (group.status === "removed") note("You were removed from this group. Nothing sent since then can be read.");
  if (group.status === "destroyed") note("This group has been destroyed.");
  await group.markRead();
  return messagesIn(room)
    .slice(-limit)
    .map((event) => readMessage(room, event));
}

/** Calls `show` with each message that arrives, or changes, until the signal aborts or the account is out. */
export function follow(
  { client, groups }: Session,
  group: Group,
  signal: AbortSignal,
  show: (message: ChatMessage) => void,
): Promise<void> {
  const room = roomOf(group);
  const known = new Set(
    room
      .getLiveTimeline()
      .getEvents()
      .map((event) => event.getId()),
  );
  const changed = new Set<string>();
  let hasGap = false;

  const noteEvent = (event: MatrixEvent, _room?: Room, isOlder?: boolean): void => {
    const id = isChatMessage(event) ? event.getId() : event.getAssociatedId();
    if (id && event.status === null && !isOlder && !known.has(event.getId())) changed.add(id);
  };
  const showChanges = async (): Promise<void> => {
    if (hasGap) {
      hasGap = false;
      const all = await loadHistory(room, (messages) => messages.some((event) => known.has(event.getId())), 100);
      const missed = all.slice(all.findLastIndex((event) => known.has(event.getId())) + 1);
      changed.clear();
      for (const event of missed) changed.add(event.getId()!);
    }
    for (const id of changed) {
      const event = room.findEventById(id);
      if (event && isChatMessage(event)) show(readMessage(room, event));
      known.add(id);
    }
    changed.clear();
    await group.markRead();
    const { status } = group;
    if (status !== "active" && status !== "joining") throw new CliError(`You are no longer in this group (${status})`);
  };

  return new Promise((resolve, reject) => {
    let showing = Promise.resolve();
    room.on(RoomEvent.Timeline, noteEvent);
    room.on(RoomEvent.LocalEchoUpdated, (event) => noteEvent(event));
    room.on(RoomEvent.TimelineReset, () => (hasGap = true));
    groups.on("group", (which) => {
      if (which !== group) return;
      showing = showing.then(showChanges).catch((error) => {
        if (isTransient(error)) hasGap = true;
        else reject(error);
      });
    });
    client.on(ClientEvent.Sync, (state, previous, data) => {
      const failure = data?.error && explain(data.error);
      if (failure && failure.exitCode !== EXIT.unreachable) reject(failure);
      else if (state === SyncState.Error && previous !== SyncState.Error)
        warn("The homeserver is not answering. Still trying");
    });
    onAbort(signal, resolve);
  });
}
