import { type ChatMessage, isChatMessage, readMessage, toggleReaction } from "@covey/groups/chat";
import { EventStatus, type MatrixEvent } from "@covey/sync";
import { Link, MessageSquareText, Pencil, Reply, Server, SmilePlus, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { openReactions, openServerView } from "../dialogs/message-dialogs.js";
import { openProfile } from "../dialogs/profile.js";
import { type Entry, whyReadOnly } from "../rooms/entries.js";
import { hrefOf } from "../route.js";
import { useSession } from "../session.js";
import { Avatar, hueOf } from "../ui/avatar.js";
import { Boundary } from "../ui/boundary.js";
import { IconButton } from "../ui/icon-button.js";
import { confirm, copy } from "../ui/overlays.js";
import { Body } from "./body.js";
import type { Intent } from "./composer.js";
import { Delivery } from "./delivery.js";
import { summarize } from "./summary.js";
import { write } from "./writing.js";

export interface MessageActions {
  setIntent(kind: Intent["kind"], event: MatrixEvent): void;
  openThread(rootId: string): void;
}

interface MessageProps {
  entry: Entry;
  event: MatrixEvent;
  /** The row above, whose heading this one may share. */
  previous?: MatrixEvent;
  replies?: number;
  isTarget?: boolean;
  /** Inside a thread there is none to open. */
  actions: Pick<MessageActions, "setIntent"> & Partial<MessageActions>;
}

const SAME_BURST_MS = 5 * 60_000;

function Toolbar({ entry, event, actions, message }: MessageProps & { message: ChatMessage }): ReactElement {
  const { client, userId } = useSession();
  const { room, group } = entry;
  const { id, sender, kind } = message;
  const canWrite = !whyReadOnly(entry);
  const mayDelete = group
    ? sender === userId || group.isAdmin
    : room.currentState.maySendRedactionForEvent(event, userId);
  async function remove(): Promise<void> {
    if (await confirm("Delete this message?", "It is hidden for every member.", "Delete"))
      write(entry, () => client.redactEvent(room.roomId, id));
  }
  return (
    <div className="toolbar" role="group" aria-label="Message actions">
      {canWrite && <IconButton icon={SmilePlus} label="React" onClick={() => openReactions(entry, event)} />}
      {canWrite && <IconButton icon={Reply} label="Reply" onClick={() => actions.setIntent("reply", event)} />}
      {canWrite && actions.openThread && (
        <IconButton icon={MessageSquareText} label="Reply in a thread" onClick={() => actions.openThread!(id)} />
      )}
      {canWrite && sender === userId && kind === "text" && (
        <IconButton icon={Pencil} label="Edit" onClick={() => actions.setIntent("edit", event)} />
      )}
      <IconButton
        icon={Link}
        label="Copy link"
        onClick={() => void copy(new URL(hrefOf({ roomId: room.roomId, eventId: id }), location.href).href, "Link")}
      />
      {group && (
        <IconButton icon={Server} label="What the server sees" onClick={() => openServerView(group, event, message)} />
      )}
      {canWrite && mayDelete && <IconButton icon={Trash2} label="Delete" onClick={() => void remove()} />}
    </div>
  );
}

function Quote({ entry: { room }, id }: { entry: Entry; id: string }): ReactElement {
  const event = room.findEventById(id);
  const quoted = event && isChatMessage(event) ? readMessage(room, event) : undefined;
  return (
    <a className="quote" href={hrefOf({ roomId: room.roomId, eventId: id })}>
      {quoted ? (
        <>
          <b>
            <bdi>{quoted.senderName}</bdi>
          </b>{" "}
          {summarize(quoted)}
        </>
      ) : (
        "An earlier message"
      )}
    </a>
  );
}

function Article(props: MessageProps): ReactElement {
  const { entry, event, previous, replies, isTarget, actions } = props;
  const { userId } = useSession();
  const { room } = entry;
  const message = readMessage(room, event);
  const { id, sender, senderName, ts, reactions, replyTo } = message;
  const continues =
    previous && isChatMessage(previous) && previous.getSender() === sender && ts - previous.getTs() < SAME_BURST_MS;
  const time = new Date(ts);
  // An edit shows at once, as a message does, so the user must be told if it has not gone out.
  const unsent = [event, event.replacingEvent()].find((each) => each?.status && each.status !== EventStatus.SENT);
  return (
    <article
      className="message"
      data-target={isTarget || undefined}
      data-pending={Boolean(unsent) || undefined}
      data-continues={continues || undefined}
      tabIndex={0}
      aria-label={`Message from ${senderName}`}
    >
      {!continues && <Avatar id={sender} name={senderName} />}
      <div className="content">
        {!continues && (
          <header>
            <button
              className="sender"
              data-hue={hueOf(sender)}
              title={sender}
              onClick={() => openProfile(entry, sender)}
            >
              <bdi>{senderName}</bdi>
            </button>
            <time dateTime={time.toISOString()} title={time.toLocaleString()}>
              {time.toLocaleTimeString(undefined, { timeStyle: "short" })}
            </time>
          </header>
        )}
        {replyTo && <Quote entry={entry} id={replyTo} />}
        <Body entry={entry} message={message} />
        {(reactions.length > 0 || replies) && (
          <div className="chips">
            {reactions.map(({ key, senders }) => (
              <button
                key={key}
                aria-pressed={senders.includes(userId)}
                disabled={Boolean(whyReadOnly(entry))}
                title={senders.map((who) => room.getMember(who)?.name ?? who).join(", ")}
                onClick={() => write(entry, () => toggleReaction(room, event, key))}
              >
                <bdi>{key}</bdi> {senders.length}
              </button>
            ))}
            {replies && (
              <button onClick={() => actions.openThread?.(id)}>
                <MessageSquareText size={14} aria-hidden />
                {replies} {replies === 1 ? "reply" : "replies"}
              </button>
            )}
          </div>
        )}
        {unsent && <Delivery entry={entry} event={unsent} />}
      </div>
      {event.status === null && message.kind !== "deleted" && <Toolbar {...props} message={message} />}
    </article>
  );
}

export function Message(props: MessageProps): ReactElement {
  return (
    <Boundary fallback={<p className="notice">This message cannot be shown</p>}>
      <Article {...props} />
    </Boundary>
  );
}
