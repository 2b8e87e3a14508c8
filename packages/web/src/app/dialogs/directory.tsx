import type { IPublicRoomsResponse } from "@covey/sync";
import { isRoomAlias, isRoomId } from "@covey/sync/support";
import { type ReactElement, useEffect, useState } from "react";
import { go } from "../route.js";
import { useSession } from "../session.js";
import { Avatar } from "../ui/avatar.js";
import { Field, Form, useAction } from "../ui/form.js";
import { openDialog } from "../ui/overlays.js";

type Listing = IPublicRoomsResponse["chunk"][number];

const PAGE_SIZE = 30;

const textOr = (value: unknown, fallback: string): string => (typeof value === "string" && value ? value : fallback);

function Directory({ close }: { close(): void }): ReactElement {
  const { client } = useSession();
  const { run, alert } = useAction();
  const [found, setFound] = useState<{ term: string; rooms: Listing[]; next?: string }>();

  async function search(term: string, earlier: Listing[] = [], since?: string): Promise<void> {
    const { chunk, next_batch } = await client.publicRooms({
      limit: PAGE_SIZE,
      since,
      filter: { generic_search_term: term },
    });
    setFound({ term, rooms: [...earlier, ...chunk], next: next_batch });
  }
  async function join(idOrAlias: string): Promise<void> {
    const { roomId } = await client.joinRoom(idOrAlias);
    close();
    go({ roomId });
  }
  function submit({ query }: Record<string, string>): Promise<void> {
    const typed = query.trim();
    const address = /^#[^:]+$/.test(typed) ? `${typed}:${client.getDomain()}` : typed;
    return isRoomAlias(address) || isRoomId(address) ? join(address) : search(typed);
  }
  useEffect(() => run(() => search("")), []);

  return (
    <>
      <Form submit="Search or join" onSubmit={submit}>
        <Field
          label="Name or address"
          name="query"
          required={false}
          placeholder="climbing, or #climbing:example.org"
          autoComplete="off"
          hint="These are ordinary Matrix rooms, not sealed groups."
        />
      </Form>
      {alert}
      {found?.rooms.length === 0 && <p className="aside">This homeserver lists no such room.</p>}
      <ul>
        {found?.rooms.map(({ room_id, name, topic, canonical_alias, num_joined_members }) => {
          const title = textOr(name, textOr(canonical_alias, room_id));
          return (
            <li key={room_id} className="row">
              <Avatar id={room_id} name={title} />
              <span className="lines">
                <span className="title">
                  <bdi>{title}</bdi>
                </span>
                <small>
                  {Number(num_joined_members)} joined · {textOr(topic, textOr(canonical_alias, "no topic"))}
                </small>
              </span>
              <button aria-label={`Join ${title}`} onClick={() => run(() => join(room_id))}>
                Join
              </button>
            </li>
          );
        })}
      </ul>
      {found?.next && <button onClick={() => run(() => search(found.term, found.rooms, found.next))}>Show more</button>}
    </>
  );
}

export const openDirectory = (): void => openDialog("Find a room", (close) => <Directory close={close} />);
