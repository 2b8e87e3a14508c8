import { isChatMessage } from "@covey/groups/chat";
import { type ReactElement, useEffect, useRef, useState } from "react";
import type { Entry } from "../rooms/entries.js";
import { Composer, type Intent } from "./composer.js";
import { useHistory } from "./history.js";
import { Message } from "./message.js";
import { keyOf, rowsOf } from "./rows.js";

/** Replies come after their root, so paging back to the root has loaded them all. */
export function Thread({ entry, rootId }: { entry: Entry; rootId: string }): ReactElement {
  const [intent, setIntent] = useState<Intent>();
  const scroller = useRef<HTMLDivElement>(null);
  const root = entry.room.findEventById(rootId);
  const history = useHistory(entry.room, !root, 200);
  const events = [...(root && isChatMessage(root) ? [root] : []), ...(rowsOf(entry.room).threads.get(rootId) ?? [])];
  useEffect(() => {
    scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [events.length]);
  return (
    <>
      <div className="scrolls thread" ref={scroller}>
        {!root && (
          <p className="notice">
            {history === "exhausted" ? "The first message cannot be shown" : "Looking for the first message…"}
          </p>
        )}
        {events.map((event, index) => (
          <Message
            key={keyOf(event)}
            entry={entry}
            event={event}
            previous={index > 1 ? events[index - 1] : undefined}
            actions={{ setIntent: (kind, event) => setIntent({ kind, event }) }}
          />
        ))}
      </div>
      <Composer entry={entry} threadRoot={rootId} intent={intent} setIntent={setIntent} />
    </>
  );
}
