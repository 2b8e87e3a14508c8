import type { IEvent } from "@covey/sync";
import type { Server } from "../server.js";
import type { Notes } from "./notes.js";

const MAX_PAGES = 5;

/** Pages back through what a sync left out, for the sake of the unread count. `open` gives a page's messages. */
export async function countGap(
  server: Server,
  roomId: string,
  notes: Notes,
  open: (page: IEvent[]) => IEvent[],
): Promise<void> {
  const { gap } = notes;
  for (let from = gap, pages = 0; from && pages < MAX_PAGES; pages++) {
    const { chunk, end } = await server.getOlderEvents(roomId, from);
    notes.learn(open(chunk));
    from = notes.unread.isRead(chunk.at(-1)) ? undefined : end;
  }
  if (notes.gap === gap) notes.gap = undefined;
}
