import { HttpApiEvent } from "@covey/sync";
import { MessagesSquare } from "lucide-react";
import { type ReactElement, useEffect } from "react";
import { currentLogin, signInAgain } from "./account/logins.js";
import { showRecoveryCode } from "./dialogs/settings.js";
import { notifyOfMessages } from "./notifications.js";
import { entryOf, listEntries } from "./rooms/entries.js";
import { InvitationView, JoinView } from "./rooms/doorstep.js";
import { RoomView } from "./rooms/room-view.js";
import { Sidebar } from "./rooms/sidebar.js";
import { type Route, useRoute } from "./route.js";
import { type Session, useSession } from "./session.js";
import { Overlays, toast, toastError } from "./ui/overlays.js";

function Main({ route: { roomId, eventId } }: { route: Route }): ReactElement {
  const session = useSession();
  if (!roomId) {
    return (
      <div className="placeholder">
        <MessagesSquare size={40} aria-hidden />
        <h2>Private group chat</h2>
        <p>Choose a group, or start one. In a sealed group the homeserver learns no message, name or picture.</p>
      </div>
    );
  }
  const entry = entryOf(session, roomId);
  if (entry?.isInvitation) return <InvitationView entry={entry} />;
  return entry ? <RoomView key={roomId} entry={entry} eventId={eventId} /> : <JoinView roomId={roomId} />;
}

function Connection({ session: { client, isOffline } }: { session: Session }): ReactElement {
  const error = client.getSyncStateData()?.error;
  return (
    <div role="status" className="connection">
      {error?.name === "M_UNKNOWN_TOKEN" ? (
        <p>
          This login has ended. <button onClick={signInAgain}>Sign in again</button>
        </p>
      ) : (
        isOffline && <p>Offline. Messages you write are sent when the connection is back.</p>
      )}
    </div>
  );
}

export function Shell(): ReactElement {
  const session = useSession();
  const route = useRoute();
  const entries = listEntries(session);
  const unread = entries.reduce((sum, entry) => sum + entry.unread, 0);

  useEffect(() => {
    document.title = unread > 0 ? `(${unread}) Covey` : "Covey";
  }, [unread]);

  useEffect(() => {
    const { client, groups } = session;
    notifyOfMessages(session);
    client.on(HttpApiEvent.SessionLoggedOut, session.touch);
    groups.on("failure", toastError);
    groups.on("identityChanged", ({ userId }) =>
      toast(`The identity of ${userId} has changed. Check their contact code.`, "error"),
    );
    if (currentLogin()?.isCodeUnseen) showRecoveryCode();
  }, [session]);

  return (
    <div className="shell" data-view={route.roomId ? "room" : "list"}>
      <Connection session={session} />
      <Sidebar entries={entries} current={route.roomId} />
      <main>
        <Main route={route} />
      </main>
      <Overlays />
    </div>
  );
}
