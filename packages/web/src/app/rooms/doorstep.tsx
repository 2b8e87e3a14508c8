// What is shown of a room that the user is not in.
import type { ReactElement } from "react";
import { openTrust } from "../dialogs/profile.js";
import { go } from "../route.js";
import { useSession } from "../session.js";
import { useAction } from "../ui/form.js";
import type { Entry } from "./entries.js";
import { KindBadge, RoomAvatar } from "./room-badges.js";

export function InvitationView({ entry }: { entry: Entry }): ReactElement {
  const { client, groups, userId } = useSession();
  const { run, isBusy, alert } = useAction();
  const { room, name, kind } = entry;
  const invitation = groups.invitations.find(({ roomId }) => roomId === room.roomId);
  const inviter = invitation?.inviter ?? room.getMember(userId)?.events.member?.getSender();
  const isUnsound = kind === "sealed" && !invitation && entry.group?.status !== "active" && !isBusy;
  return (
    <div className="placeholder">
      <RoomAvatar entry={entry} size="large" />
      <h2>
        <bdi>{name}</bdi>
      </h2>
      <KindBadge kind={kind} />
      <p>{inviter} invites you.</p>
      {isUnsound && (
        <p className="error">
          No admin of the group signed this invitation for your identity, so it cannot be accepted.
        </p>
      )}
      {invitation?.identityChanged && (
        <p className="error">
          Their identity is not the one that you knew.{" "}
          <button className="link" onClick={openTrust}>
            Enter their contact code
          </button>{" "}
          before you accept.
        </p>
      )}
      {alert}
      <div className="buttons">
        <a className="button narrow-only" href="#/">
          Back
        </a>
        <button disabled={isBusy} onClick={() => run(() => client.leave(room.roomId).then(() => go({})))}>
          Decline
        </button>
        <button
          className="primary"
          disabled={isUnsound}
          aria-busy={isBusy}
          onClick={() => run(() => client.joinRoom(room.roomId))}
        >
          Accept
        </button>
      </div>
    </div>
  );
}

export function JoinView({ roomId }: { roomId: string }): ReactElement {
  const { client, groups } = useSession();
  const { run, isBusy, alert } = useAction();
  if (client.getSyncState() === null)
    return (
      <div className="placeholder">
        <p>Loading…</p>
      </div>
    );
  return (
    <div className="placeholder">
      <h2>You are not in this room</h2>
      {alert}
      <div className="buttons">
        <a className="button" href="#/">
          Back
        </a>
        {!groups.isSealed(roomId) && (
          <button className="primary" aria-busy={isBusy} onClick={() => run(() => client.joinRoom(roomId))}>
            Try to join
          </button>
        )}
      </div>
    </div>
  );
}
