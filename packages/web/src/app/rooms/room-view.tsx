import type { MatrixEvent } from "@covey/sync";
import { ArrowLeft, Users, X } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { useSession } from "../session.js";
import { Composer, type Intent } from "../timeline/composer.js";
import { Thread } from "../timeline/thread.js";
import { Timeline } from "../timeline/timeline.js";
import { IconButton } from "../ui/icon-button.js";
import type { Entry } from "./entries.js";
import { MembersPanel } from "./members-panel.js";
import { KindBadge, RoomAvatar } from "./room-badges.js";

type Panel = { kind: "members" } | { kind: "thread"; rootId: string };

function SidePanel({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}): ReactElement {
  return (
    <section className="panel" aria-label={title} onKeyDown={({ key }) => key === "Escape" && onClose()}>
      <header className="bar">
        <h2>{title}</h2>
        <IconButton icon={X} label={`Close ${title.toLowerCase()}`} onClick={onClose} autoFocus />
      </header>
      {children}
    </section>
  );
}

function Typing({ entry: { room } }: { entry: Entry }): ReactElement {
  const names = [...(useSession().typing.get(room.roomId) ?? [])].map(
    (userId) => room.getMember(userId)?.name ?? userId,
  );
  const text = names.length > 2 ? "Several people are" : `${names.join(" and ")} ${names.length > 1 ? "are" : "is"}`;
  return <p className="typing">{names.length > 0 && `${text} typing…`}</p>;
}

export function RoomView({ entry, eventId }: { entry: Entry; eventId?: string }): ReactElement {
  const [panel, setPanel] = useState<Panel>();
  const [intent, setIntent] = useState<Intent>();
  const { room, name, kind, group } = entry;
  const topic: unknown = room.currentState.getStateEvents("m.room.topic", "")?.getContent().topic;
  const changed = group?.members.filter(({ identityChanged }) => identityChanged).map(({ userId }) => userId) ?? [];
  const actions = {
    setIntent: (kind: Intent["kind"], event: MatrixEvent) => setIntent({ kind, event }),
    openThread: (rootId: string) => setPanel({ kind: "thread", rootId }),
  };
  return (
    <div className="room" data-panel={panel?.kind}>
      <section className="conversation" aria-label="Conversation">
        <header className="bar">
          <a className="button icon narrow-only" href="#/" aria-label="Back to the list">
            <ArrowLeft size={18} aria-hidden />
          </a>
          <RoomAvatar entry={entry} />
          <div className="lines">
            <h2 className="title">
              <bdi>{name}</bdi>
              <KindBadge kind={kind} />
            </h2>
            {typeof topic === "string" && <small>{topic}</small>}
          </div>
          <IconButton
            icon={Users}
            label="Members"
            aria-expanded={panel?.kind === "members"}
            onClick={() => setPanel(panel?.kind === "members" ? undefined : { kind: "members" })}
          />
        </header>
        {changed.length > 0 && (
          <p role="alert" className="warning">
            The identity of {changed.join(", ")} is not the one that you knew. Compare contact codes before you write.
          </p>
        )}
        <Timeline entry={entry} targetId={eventId} actions={actions} />
        <Typing entry={entry} />
        <Composer entry={entry} intent={intent} setIntent={setIntent} />
      </section>
      {panel && (
        <SidePanel title={panel.kind === "members" ? "Members" : "Thread"} onClose={() => setPanel(undefined)}>
          {panel.kind === "members" ? (
            <MembersPanel entry={entry} />
          ) : (
            <Thread key={panel.rootId} entry={entry} rootId={panel.rootId} />
          )}
        </SidePanel>
      )}
    </div>
  );
}
