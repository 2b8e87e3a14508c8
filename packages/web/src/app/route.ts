import { useSyncExternalStore } from "react";

/** The part of the address after `#`, which never reaches a server. */
export interface Route {
  roomId?: string;
  eventId?: string;
}

/** An ID is whatever its sender wrote, and half of a surrogate pair would make `encodeURIComponent` throw. */
const encode = (id: string): string => encodeURIComponent(id.replace(/\p{Surrogate}/gu, "\ufffd"));

export const hrefOf = ({ roomId, eventId }: Route): string =>
  `#/${[roomId, eventId].flatMap((part) => (part ? encode(part) : [])).join("/")}`;

export function go(route: Route): void {
  location.hash = hrefOf(route);
}

function subscribe(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

export function parseRoute(hash: string): Route {
  try {
    const [roomId, eventId] = hash.slice(2).split("/").map(decodeURIComponent);
    return { roomId: roomId || undefined, eventId };
  } catch {
    return {};
  }
}

export const useRoute = (): Route => parseRoute(useSyncExternalStore(subscribe, () => location.hash));
