import type { IEvent } from "@covey/sync";

export const REDACTION = "m.room.redaction";

interface Deletion {
  event: IEvent;
  byAdmin: boolean;
}

const mayDelete = ({ event, byAdmin }: Deletion, author: string): boolean => byAdmin || event.sender === author;

/** Does for sealed deletions what a homeserver does for redactions: checks the right, and blanks old messages. */
export class Deletions {
  readonly #byTarget = new Map<string, Deletion[]>();

  /** `authorOf` knows the messages that the room already shows. */
  constructor(private readonly authorOf: (id: string) => string | undefined) {}

  /** Leaves out the deletions that cannot be shown to be rightful, and blanks the messages that are known deleted. */
  apply(events: IEvent[], isByAdmin: (event: IEvent) => boolean): IEvent[] {
    const deletions = new Map<IEvent, Deletion>();
    for (const event of events) {
      if (event.type !== REDACTION || typeof event.content.redacts !== "string") continue;
      const target = (event.redacts = event.content.redacts);
      const deletion = { event, byAdmin: isByAdmin(event) };
      const others = (this.#byTarget.get(target) ?? []).filter((known) => known.event.sender !== event.sender);
      this.#byTarget.set(target, [...others, deletion]);
      deletions.set(event, deletion);
    }
    if (this.#byTarget.size === 0) return events.filter(({ type }) => type !== REDACTION);

    const authors = new Map(events.map(({ event_id, sender }) => [event_id, sender]));
    return events.flatMap((event) => {
      if (event.type !== REDACTION) return this.#blanked(event);
      const deletion = deletions.get(event);
      const author = deletion && (authors.get(event.redacts!) ?? this.authorOf(event.redacts!));
      return author !== undefined && mayDelete(deletion!, author) ? event : [];
    });
  }

  #blanked(event: IEvent): IEvent {
    const deletion = this.#byTarget.get(event.event_id)?.find((candidate) => mayDelete(candidate, event.sender));
    if (!deletion) return event;
    return { ...event, content: {}, unsigned: { ...event.unsigned, redacted_because: { ...deletion.event } } };
  }
}
