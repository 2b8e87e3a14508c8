import { isChatMessage, readMessage } from "@covey/groups/chat";
import type { MatrixEvent } from "@covey/sync";
import { ignore } from "@covey/sync/support";
import { ArrowDown, MessageSquareText } from "lucide-react";
import { type ReactElement, useEffect, useLayoutEffect, useRef, useState } from "react";
import { VList, type VListHandle } from "virtua";
import type { Entry } from "../rooms/entries.js";
import { go } from "../route.js";
import { useSession } from "../session.js";
import { IconButton } from "../ui/icon-button.js";
import { toast } from "../ui/overlays.js";
import { useHistory } from "./history.js";
import { Message, type MessageActions } from "./message.js";
import { keyOf, rowsOf, threadRootOf } from "./rows.js";
import { describeState, formatDay, stillHoldsKey, summarize } from "./summary.js";

/** History loads when the top is this near, so that it is usually there before it is reached. */
const LOAD_WITHIN_PX = 600;
const BOTTOM_WITHIN_PX = 40;

const startsDay = (event: MatrixEvent, previous?: MatrixEvent): boolean =>
  !previous || new Date(previous.getTs()).toDateString() !== new Date(event.getTs()).toDateString();

function useMarkRead({ room, group, kind, unread }: Entry, isReading: boolean): void {
  const { client, userId } = useSession();
  const last = room
    .getLiveTimeline()
    .getEvents()
    .findLast((event) => event.status === null);
  useEffect(() => {
    if (!isReading || !last) return;
    // A position that is not stored now is stored with the next message.
    if (group) group.markRead().catch(ignore);
    else if (kind !== "sealed" && (unread > 0 || !room.hasUserReadEvent(userId, last.getId()!)))
      client.sendReadReceipt(last).catch(ignore);
  }, [isReading, last, unread > 0]);
}

export function Timeline({
  entry,
  targetId,
  actions,
}: {
  entry: Entry;
  targetId?: string;
  actions: MessageActions;
}): ReactElement {
  const { room } = entry;
  const { events, threads } = rowsOf(room);
  const list = useRef<VListHandle>(null);
  const frame = useRef<HTMLDivElement>(null);
  const [isAtBottom, setIsAtBottom] = useState(!targetId);
  const [isNearTop, setIsNearTop] = useState(false);
  const sticks = useRef(isAtBottom);

  const targetIndex = targetId ? events.findIndex((event) => event.getId() === targetId) : -1;
  const isSeeking = targetId !== undefined && targetIndex < 0;
  const history = useHistory(room, isNearTop || isSeeking || events.length === 0, isSeeking ? 500 : 50);
  useMarkRead(entry, isAtBottom && document.visibilityState === "visible");

  // The list holds its place from the end when rows come in at the top, and from the start otherwise.
  const ends = useRef<{ first?: MatrixEvent; last?: MatrixEvent }>({});
  const hasNewTop = ends.current.first !== undefined && events.indexOf(ends.current.first) > 0;
  const last = events.at(-1);
  const scrollToEnd = (): void => list.current?.scrollTo(list.current.scrollSize + 1e4);

  useLayoutEffect(() => {
    const isOwnNews = last !== ends.current.last && last?.status;
    ends.current = { first: events[0], last };
    if (isOwnNews) sticks.current = true;
    if (sticks.current && events.length > 0) list.current?.scrollToIndex(events.length - 1, { align: "end" });
  }, [last, events.length]);

  useEffect(() => {
    // Rows grow after they are drawn, by a reaction or an edit, and the composer takes space as it fills.
    const observer = new ResizeObserver(() => {
      if (sticks.current) scrollToEnd();
      setIsNearTop((list.current?.scrollOffset ?? 0) < LOAD_WITHIN_PX);
    });
    const scroller = frame.current!.firstElementChild!;
    observer.observe(scroller);
    observer.observe(scroller.firstElementChild!);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (targetIndex >= 0) {
      sticks.current = false;
      list.current?.scrollToIndex(targetIndex, { align: "center" });
      const rootId = threadRootOf(events[targetIndex]);
      if (rootId) actions.openThread(rootId);
      setIsAtBottom(targetIndex === events.length - 1);
    } else if (isSeeking && history === "exhausted") {
      toast("That message is not in the history that you can read", "error");
      go({ roomId: room.roomId });
    }
  }, [targetId, isSeeking, history === "exhausted"]);

  const lastOffset = useRef(0);
  function onScroll(offset: number): void {
    const { scrollSize, viewportSize } = list.current!;
    const isThere = offset + viewportSize >= scrollSize - BOTTOM_WITHIN_PX;
    // Only the user moves up. The end moving away, as rows are measured, does not let go of it.
    if (isThere || offset < lastOffset.current) sticks.current = isThere;
    lastOffset.current = offset;
    setIsAtBottom(sticks.current);
    setIsNearTop(offset < LOAD_WITHIN_PX);
  }

  function renderRow(event: MatrixEvent, index: number): ReactElement {
    const previous: MatrixEvent | undefined = events[index - 1];
    const rootId = threadRootOf(event);
    const isNewDay = startsDay(event, previous);
    const reply = rootId && readMessage(room, event);
    return (
      <div key={keyOf(event)}>
        {isNewDay && <p className="day">{formatDay(event.getTs())}</p>}
        {!isChatMessage(event) ? (
          <p className="notice">
            {describeState(room, event)}
            {stillHoldsKey(entry, event) && <b className="bad">, but that person still holds the group’s key</b>}
          </p>
        ) : reply ? (
          <button className="notice thread-note" onClick={() => actions.openThread(rootId)}>
            <MessageSquareText size={14} aria-hidden />
            <span>
              <bdi>{reply.senderName}</bdi>, in a thread: {summarize(reply)}
            </span>
          </button>
        ) : (
          <Message
            entry={entry}
            event={event}
            previous={isNewDay || (previous && threadRootOf(previous)) ? undefined : previous}
            replies={threads.get(event.getId()!)?.length}
            isTarget={event.getId() === targetId}
            actions={actions}
          />
        )}
      </div>
    );
  }

  return (
    <div className="timeline" ref={frame}>
      <VList
        ref={list}
        data={events}
        shift={hasNewTop}
        onScroll={onScroll}
        role="region"
        aria-label="Messages"
        tabIndex={0}
      >
        {renderRow}
      </VList>
      {history === "loading" && <p className="pill">Loading history…</p>}
      {history === "failed" && <p className="pill">Older messages are out of reach for now</p>}
      {!isAtBottom && (
        <IconButton
          icon={ArrowDown}
          label="Jump to the newest"
          className="jump"
          onClick={() => ((sticks.current = true), scrollToEnd())}
        />
      )}
      <p className="visually-hidden" aria-live="polite">
        {last &&
          isChatMessage(last) &&
          `${room.getMember(last.getSender()!)?.name}: ${summarize(readMessage(room, last))}`}
      </p>
    </div>
  );
}
