import { MemoryStore } from "@covey/sync";
import { type Random, seededRandom, until } from "@covey/testing";
import { expect, test } from "vitest";
import { connect, pageToStart } from "./support/clients.ts";
import { BOB, event, ME, member, message, named, newRoom, ROOM, syncOf } from "./support/events.ts";
import { ScriptedServer } from "./support/scripted.ts";

const USERS = [ME, BOB, "@carol:example.org", "@dan:example.org"];

function* randomSyncs(random: Random) {
  const ids: string[] = ["$first"];
  const texts: string[] = ["$first"];
  const to = (rel_type: string) => ({ "m.relates_to": { rel_type, event_id: random.pick(texts), key: "👍" } });
  const makers = [
    (id) => (texts.push(id), message(id)),
    (id) => (texts.push(id), message(id)),
    (id) => message(id, { ...to("m.replace"), "m.new_content": { msgtype: "m.text", body: id } }),
    (id) => event(id, "m.reaction", to("m.annotation")),
    (id, redacts = random.pick(ids)) => event(id, "m.room.redaction", { redacts }, { redacts }),
    (id) => ({ ...named(id), event_id: id }),
    (id) => ({ ...member(random.pick(USERS.slice(1)), random.pick(["join", "leave"]), id), event_id: id }),
  ];
  yield syncOf("s", newRoom("Climbing", [message("$first")]));
  for (let sync = 0; sync < 25; sync++) {
    const events = Array.from({ length: random.int(6) }, (_, index) => random.pick(makers)(`$${sync}.${index}`));
    ids.push(...events.filter(({ type }) => type !== "m.room.redaction").map(({ event_id }) => event_id));
    yield syncOf(`s${sync}`, {
      timeline: { events, prev_batch: `p${sync}` },
      ephemeral: {
        events: [
          { type: "m.receipt", content: { [texts.at(-1)!]: { "m.read": { [random.pick(USERS)]: { ts: sync } } } } },
        ],
      },
      account_data: { events: [{ type: "m.tag", content: { tags: { [`tag ${random.int(3)}`]: {} } } }] },
      unread_notifications: { notification_count: random.int(9) },
    });
  }
}

function describeRoom(client) {
  const room = client.getRoom(ROOM);
  const reactions = (id) =>
    room.relations.getChildEventsForEvent(id, "m.annotation", "m.reaction")?.getRelations().length ?? 0;
  return {
    details: [room.name, room.tags, room.getUnreadNotificationCount(), room.getJoinedMemberCount()],
    members: USERS.map((id) => room.currentState.getStateEvents("m.room.member", id)?.getContent()),
    read: USERS.map((id) => room.getEventReadUpTo(id, true)),
    timeline: room
      .getLiveTimeline()
      .getEvents()
      .map((each) => [each.getId(), each.getContent(), each.isRedacted() || reactions(each.getId())]),
  };
}

test.each(Array.from({ length: 30 }, (_, seed) => seed))(
  "a room from the store is the room that was synced (seed %i)",
  async (seed) => {
    const store = new MemoryStore();
    const server = new ScriptedServer()
      .reply("/sync", ...randomSyncs(seededRandom(seed)))
      .always("/messages", { chunk: [] });
    const live = connect(server.login, { store });
    await live.startClient();
    await until(() => live.getSyncStateData()?.nextSyncToken === "s24");
    live.stopClient();
    const restarted = connect(server.login, { store });
    await restarted.startClient();
    await pageToStart(restarted, ROOM);
    expect(describeRoom(restarted)).toEqual(describeRoom(live));
  },
);
