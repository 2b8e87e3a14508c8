import type { IEvent } from "@covey/sync";
import type { Context } from "../context.js";

/**
 * Drops the `Room` that the client made before it knew that the room was sealed: that holds the server's word, forged
 * messages perhaps. Returns its state, which the server will not send again.
 */
export function dropPlainRoom({ client, host }: Context, roomId: string): IEvent[] {
  const room = client.getRoom(roomId);
  if (!room) return [];
  const state = [...room.currentState.events.values()].flatMap((byKey) => [...byKey.values()]);
  host.dropRoom(roomId);
  return state.map(({ event }) => event as IEvent);
}
