import { readMessage } from "@covey/groups/chat";
import { Compass, Plus, Settings } from "lucide-react";
import type { ReactElement } from "react";
import { openDirectory } from "../dialogs/directory.js";
import { openNewGroup } from "../dialogs/group-forms.js";
import { openSettings } from "../dialogs/settings.js";
import { hrefOf } from "../route.js";
import { useSession } from "../session.js";
import { summarize } from "../timeline/summary.js";
import { Avatar } from "../ui/avatar.js";
import { IconButton } from "../ui/icon-button.js";
import type { Entry } from "./entries.js";
import { KindBadge, RoomAvatar } from "./room-badges.js";

function previewOf({ room, latest, isInvitation, group }: Entry): string {
  if (isInvitation) return "Invitation";
  if (group?.status === "removed") return "You were removed";
  if (group?.status === "destroyed") return "Destroyed";
  if (!latest) return group?.description ?? "";
  const message = readMessage(room, latest);
  return `${message.sender === room.myUserId ? "You" : message.senderName}: ${summarize(message)}`;
}

function RoomLink({ entry, isCurrent }: { entry: Entry; isCurrent: boolean }): ReactElement {
  const { room, name, kind, unread, isInvitation } = entry;
  return (
    <a className="row" href={hrefOf({ roomId: room.roomId })} aria-current={isCurrent ? "page" : undefined}>
      <RoomAvatar entry={entry} />
      <span className="lines">
        <span className="title">
          <bdi>{name}</bdi>
          {kind !== "sealed" && <KindBadge kind={kind} />}
        </span>
        <small>{previewOf(entry)}</small>
      </span>
      {isInvitation && <span className="count">New</span>}
      {unread > 0 && (
        <span className="count">
          {unread > 99 ? "99+" : unread}
          <span className="visually-hidden"> unread</span>
        </span>
      )}
    </a>
  );
}

export function Sidebar({ entries, current }: { entries: Entry[]; current?: string }): ReactElement {
  const { client, groups, userId } = useSession();
  const name = groups.profileName ?? client.getUserIdLocalpart()!;
  return (
    <nav className="sidebar" aria-label="Groups and rooms">
      <header className="bar">
        <img src="icon.svg" alt="" width={28} height={28} />
        <h1>Covey</h1>
        <IconButton icon={Compass} label="Find a room" onClick={openDirectory} />
        <IconButton icon={Plus} label="New group" onClick={openNewGroup} />
      </header>
      <div className="scrolls">
        <ul>
          {entries.map((entry) => (
            <li key={entry.room.roomId}>
              <RoomLink entry={entry} isCurrent={entry.room.roomId === current} />
            </li>
          ))}
        </ul>
        {entries.length === 0 && (
          <div className="placeholder">
            <p>{client.getSyncState() ? "No groups yet." : "Loading your groups…"}</p>
            {client.getSyncState() && (
              <button className="primary" onClick={openNewGroup}>
                Start a group
              </button>
            )}
          </div>
        )}
      </div>
      <footer className="row">
        <Avatar id={userId} name={name} />
        <span className="lines">
          <span className="title">
            <bdi>{name}</bdi>
          </span>
          <small>{userId}</small>
        </span>
        <IconButton icon={Settings} label="Settings" onClick={openSettings} />
      </footer>
    </nav>
  );
}
