// One seeded story: an account, what happens in it, and what its user does. The same seed tells the same story to any
// library that has matrix-js-sdk's API.
import { Account } from "../../../../tools/bench/src/matrix/workload/account.js";
import { ME } from "../../../../tools/bench/src/matrix/workload/model.js";
import { serve } from "../../../../tools/bench/src/matrix/workload/server.js";
import { idOf, recordEmitted, roomView, threadView } from "./views.js";

export interface Settings {
  threadSupport: boolean;
  timelineSupport: boolean;
  detached: boolean;
  /** Whether everything is listened to. Without listeners, Covey makes members and receipts only when they are read. */
  listens: boolean;
  gaps: boolean;
  sends: boolean;
  /** Whether the user opens old events and scrolls from them. It needs `timelineSupport`. */
  jumps?: boolean;
}

const STEPS = 14;

/** Yields what can be read, and what was emitted, after each step. */
export async function* tell(sdk, seed: number, settings: Settings) {
  const account = new Account(seed, { people: 24, churn: 0.15 });
  const { random } = account;
  const rooms = [2, 3, 9].map((members) => account.addRoom({ members, events: random.below(40) }));
  const server = serve(account);
  const client = sdk.createClient({ ...server.clientOptions, timelineSupport: settings.timelineSupport });
  // With timelineSupport, the peer stops emitting for the members that it had before a gap.
  const isCompared = (name: string) => !(settings.timelineSupport && name.startsWith("RoomMember."));
  const takeEmitted = settings.listens ? recordEmitted(client, isCompared) : () => ({});
  const pendingEventOrdering = settings.detached ? "detached" : "chronological";
  await client.startClient({ threadSupport: settings.threadSupport, pendingEventOrdering });

  const sync = (limit = 100) => server.deliver(account.sync({ limit }));
  const isJoined = (room) => account.member(room, ME).membership === "join";
  let whileSending: unknown;
  let windows: unknown[] = [];
  const actions = {
    async chat(room) {
      account.chat(room, 1 + random.below(12));
      await sync();
    },
    async changeSettings(room) {
      const users = { [room.admin]: 100, [random.pick(room.joined)]: random.pick([10, 50, 100]) };
      const [type, content] = random.pick([
        ["m.room.power_levels", { users, invite: random.pick([0, 50]), events_default: random.pick([0, 20]) }],
        ["m.room.name", { name: "" }],
        ["m.room.canonical_alias", {}],
        ["m.room.join_rules", { join_rule: "invite" }],
        ["io.element.functional_members", { service_members: [room.admin] }],
      ]);
      account.setState(room, type, content);
      await sync();
    },
    async invited() {
      const room = account.addRoom({ members: 2 + random.below(3), events: 0, membership: "invite" });
      await sync();
      if (!random.chance(0.6)) return;
      account.setMember(room, ME, { membership: "join", displayname: "Robin" });
      rooms.push(room);
      await sync(3);
    },
    async page(room) {
      const timeline = client.getRoom(room.id).getLiveTimeline();
      if (timeline.getPaginationToken("b") === null) return;
      await client.paginateEventTimeline(timeline, { backwards: true, limit: 3 + random.below(20) });
    },
    async jump(room) {
      const { event } = random.pick(room.log.filter((entry) => !entry.event.content["m.relates_to"]));
      const window = new sdk.TimelineWindow(client, client.getRoom(room.id).getUnfilteredTimelineSet(), {
        windowLimit: 12,
      });
      await window.load(event.event_id, 1 + random.below(8));
      windows = [];
      for (let move = 0; move < 6; move++) {
        const direction = random.pick(["b", "f", "f"]);
        const grew = await window.paginate(direction, 1 + random.below(9));
        windows.push([grew, window.getEvents().map(idOf), window.canPaginate("b"), window.canPaginate("f")]);
      }
    },
    async gap(room) {
      account.chat(room, 10 + random.below(10));
      await sync(6);
    },
    async send(room) {
      const target = room.messages.findLast((entry) => !entry.root && !entry.redaction)?.event.event_id;
      const isLoaded = target && client.getRoom(room.id).findEventById(target);
      const reaction = { "m.relates_to": { rel_type: "m.annotation", event_id: target, key: account.text(1) } };
      const kind = isLoaded ? random.pick(["text", "reaction", "redaction"]) : "text";
      const outcome = random.pick(["reply first", "echo first", "refused"]);
      let release = () => {};
      server.holdSends = outcome === "echo first" ? new Promise<void>((resolve) => (release = resolve)) : undefined;
      server.refuseSends = outcome === "refused";
      const txnId = random.id(8);
      const sending = (
        kind === "redaction"
          ? client.redactEvent(room.id, target, txnId)
          : kind === "reaction"
            ? client.sendEvent(room.id, "m.reaction", reaction, txnId)
            : client.sendTextMessage(room.id, account.text(), txnId)
      ).catch(() => {});
      const echo = client.getRoom(room.id).getEventForTxnId(txnId);
      whileSending = JSON.parse(JSON.stringify(roomView(client.getRoom(room.id), settings)));
      if (outcome === "echo first") {
        while (room.log.at(-1).unsigned.transaction_id !== txnId) await server.quiet();
        await sync();
      }
      release();
      await sending;
      await server.quiet();
      if (outcome === "refused") client.cancelPendingEvent(echo);
      else await sync();
    },
  };
  const choices = ["chat", "chat", "chat", "changeSettings", "invited", "page"];
  if (settings.gaps) choices.push("gap", "page");
  if (settings.jumps) choices.push("jump", "jump", "jump");
  if (settings.sends) choices.push("send", "send");

  try {
    await sync(settings.gaps ? 12 : 100);
    for (let step = 0, action = "first sync"; step <= STEPS; step++) {
      await server.quiet();
      const views = client.getRooms().map((room) => [room.roomId, roomView(room, settings)]);
      // The peer loses the replies in a gap, so after one threads are checked against the server instead.
      const threads = client
        .getRooms()
        .flatMap((room) => (settings.gaps ? [] : room.getThreads().map((thread) => [thread.id, threadView(thread)])));
      const seen = {
        rooms: Object.fromEntries(views),
        threads: Object.fromEntries(threads),
        whileSending,
        windows,
        emitted: takeEmitted(),
      };
      yield {
        label: `seed ${seed}, step ${step} (${action})`,
        account,
        client,
        server,
        seen: JSON.parse(JSON.stringify(seen)),
      };
      action = random.pick(choices);
      await actions[action](random.pick(rooms.filter(isJoined)));
    }
  } finally {
    client.stopClient();
  }
}
