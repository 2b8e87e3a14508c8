import { EventStatus, type MatrixEvent } from "@covey/sync";
import { ignore } from "@covey/sync/support";
import type { ReactElement } from "react";
import type { Entry } from "../rooms/entries.js";
import { useSession } from "../session.js";
import { describeError } from "../ui/errors.js";

/** Why a message has not gone out, and what can be done about it. */
export function Delivery({ entry: { room, group }, event }: { entry: Entry; event: MatrixEvent }): ReactElement {
  const { client, isOffline } = useSession();
  const discard = (
    <button className="link" onClick={() => client.cancelPendingEvent(event)}>
      Discard
    </button>
  );
  if (event.status !== EventStatus.NOT_SENT) {
    if (isOffline) return <p className="delivery">Waiting to send. {discard}</p>;
    if (group?.awaitsKey) return <p className="delivery">Waiting for an admin to change the group’s key. {discard}</p>;
    return <p className="delivery sending">Sending…</p>;
  }
  return (
    <p className="delivery error" role="alert">
      Not sent{event.error ? `: ${describeError(event.error).replace(/\.$/, "")}` : ""}.{" "}
      <button className="link" onClick={() => void client.resendEvent(event, room).catch(ignore)}>
        Retry
      </button>{" "}
      {discard}
    </p>
  );
}
