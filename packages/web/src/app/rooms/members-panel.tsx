import { LogOut, Pencil, ShieldCheck, Trash2, TriangleAlert, UserPlus } from "lucide-react";
import { type ReactElement, useEffect } from "react";
import { VList } from "virtua";
import { openGroupDetails, openInvite } from "../dialogs/group-forms.js";
import { openProfile } from "../dialogs/profile.js";
import { go } from "../route.js";
import { useSession } from "../session.js";
import { Avatar } from "../ui/avatar.js";
import { useAction } from "../ui/form.js";
import { confirm, toastError } from "../ui/overlays.js";
import type { Entry } from "./entries.js";

interface Person {
  userId: string;
  name: string;
  admin: boolean;
  presence: string;
  verified?: boolean;
  identityChanged?: boolean;
}

/** In a sealed group this is the signed roster, whoever else the homeserver has in the room. */
function peopleIn({ group, room }: Entry): Person[] {
  if (group) return group.members;
  const present = room.getMembers().filter(({ membership }) => membership === "join" || membership === "invite");
  return present.map(({ userId, name, powerLevel, membership }) => ({
    userId,
    name,
    admin: powerLevel >= 100,
    presence: membership === "join" ? "joined" : "invited",
  }));
}

function PersonRow({ entry, person }: { entry: Entry; person: Person }): ReactElement {
  const { userId, name, admin, presence, verified, identityChanged } = person;
  const isOnline = useSession().client.getUser(userId)?.presence === "online";
  return (
    <button className="row" onClick={() => openProfile(entry, userId)}>
      <Avatar id={userId} name={name} isOnline={isOnline} />
      <span className="lines">
        <span className="title">
          <bdi>{name}</bdi>
          {verified && <ShieldCheck size={14} className="good" role="img" aria-label="verified" />}
          {identityChanged && <TriangleAlert size={14} className="bad" role="img" aria-label="identity changed" />}
          {isOnline && <span className="visually-hidden">online</span>}
        </span>
        <small>{userId}</small>
      </span>
      {(admin || presence !== "joined") && <span className="badge">{presence === "joined" ? "admin" : presence}</span>}
    </button>
  );
}

export function MembersPanel({ entry }: { entry: Entry }): ReactElement {
  const { client, touch, userId } = useSession();
  const { run, alert } = useAction();
  const { room, group, name } = entry;
  const isAdmin = group?.isAdmin === true && group.status === "active";
  const people = peopleIn(entry).sort((a, b) => Number(b.admin) - Number(a.admin) || a.name.localeCompare(b.name));
  useEffect(() => {
    if (room.getMyMembership() === "join") room.loadMembersIfNeeded().then(touch, toastError);
  }, [room]);

  async function leave(): Promise<void> {
    const isMember = group?.status === "active" || group?.status === "joining";
    const effect = isMember ? "You need a new invitation to come back." : "It goes from your list, with its messages.";
    if (!(await confirm(`Leave ${name}?`, effect, "Leave"))) return;
    await client.leave(room.roomId);
    go({});
  }
  async function destroy(): Promise<void> {
    const effect = "This ends the group for every member, for good. They keep what they have read.";
    if (await confirm(`Destroy ${name}?`, effect, "Destroy")) await group!.destroy();
  }
  return (
    <>
      {(isAdmin || (entry.kind !== "sealed" && room.canInvite(userId))) && (
        <div className="buttons">
          <button onClick={() => openInvite(entry)}>
            <UserPlus size={16} aria-hidden />
            Invite
          </button>
          {isAdmin && (
            <button onClick={() => openGroupDetails(group)}>
              <Pencil size={16} aria-hidden />
              Edit group
            </button>
          )}
        </div>
      )}
      <VList className="people" data={people}>
        {(person) => <PersonRow key={person.userId} entry={entry} person={person} />}
      </VList>
      {alert}
      <div className="buttons">
        <button className="danger" onClick={() => run(leave)}>
          <LogOut size={16} aria-hidden />
          Leave
        </button>
        {isAdmin && (
          <button className="danger" onClick={() => run(destroy)}>
            <Trash2 size={16} aria-hidden />
            Destroy
          </button>
        )}
      </div>
    </>
  );
}
