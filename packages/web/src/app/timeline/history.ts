import { EventTimeline, type Room } from "@covey/sync";
import { useEffect, useState } from "react";
import { useSession } from "../session.js";

export type HistoryState = "idle" | "loading" | "failed" | "exhausted";

const RETRY_MS = 3000;

/** Pages back for as long as `isWanted` holds. */
export function useHistory(room: Room, isWanted: boolean, pageSize = 50): HistoryState {
  const { client, touch } = useSession();
  const [state, setState] = useState<HistoryState>("idle");
  const timeline = room.getLiveTimeline();
  const token = timeline.getPaginationToken(EventTimeline.BACKWARDS);
  useEffect(() => {
    if (!isWanted || !token || state !== "idle") return;
    setState("loading");
    client.paginateEventTimeline(timeline, { backwards: true, limit: pageSize }).then(
      () => {
        setState("idle");
        touch();
      },
      () => {
        setState("failed");
        setTimeout(() => setState("idle"), RETRY_MS);
      },
    );
  }, [isWanted, token, state]);
  return token ? state : "exhausted";
}
