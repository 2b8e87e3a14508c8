import type { IContent, MatrixEvent, Room } from "@covey/sync";

/** The events of some types that relate to an event, less the deleted ones. */
export function relatedTo(room: Room, event: MatrixEvent, relation: string, types: string[]): MatrixEvent[] {
  return types
    .flatMap((type) => room.relations.getChildEventsForEvent(event.getId()!, relation, type)?.getRelations() ?? [])
    .filter((child) => !child.isRedacted());
}

/** What makes a message the answer to another, if an ID is given. */
export const replyingTo = (id: string | undefined): IContent =>
  id ? { "m.relates_to": { "m.in_reply_to": { event_id: id } } } : {};

export const textOf = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
