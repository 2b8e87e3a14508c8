// What every store must do. Each case returns what it saw, so that it can run in a browser and be judged on Node.
import { createClient, type Store } from "@covey/sync";
import { BOB, event, liveSync, ME, member, message, named, newRoom, ROOM, state, syncOf } from "./events.ts";
import { ScriptedServer, status } from "./scripted.ts";

/** Closes the store that it last gave, and opens the same data again. */
export type Open = (options?: object) => Promise<Store>;

const ids = (from: number, to: number) => Array.from({ length: to - from }, (_, index) => `$${from + index}`);
const failure = (work: Promise<unknown>) =>
  work.then(
    () => "no error",
    (error) => error.kind ?? error.name,
  );
const timeline = (client) => client.getRoom(ROOM).getLiveTimeline().getEvents();
const timelineIds = (client) => timeline(client).map((each) => each.getId());

async function started(store: Store, server = new ScriptedServer(), options = {}) {
  const client = createClient({ ...server.login, store });
  client.on("sync.unexpectedError", (error) => server.seen.push(error as any));
  await client.startClient(options);
  return client;
}

function syncedTo(client, token: string) {
  return new Promise<void>((done) =>
    client.on("sync", (_state, _previous, data) => data?.nextSyncToken === token && done()),
  );
}

/** Syncs the responses with one client, and gives a second that has started from the store alone. */
async function restarted(open: Open, responses: any[], { server = new ScriptedServer(), storeOptions = {} } = {}) {
  const first = await started(await open(storeOptions), new ScriptedServer().reply("/sync", ...responses));
  await syncedTo(first, responses.at(-1).next_batch);
  first.stopClient();
  const client = await started(await open(storeOptions), server);
  client.stopClient();
  return client;
}

async function pageBack(client) {
  while (await client.paginateEventTimeline(client.getRoom(ROOM).getLiveTimeline(), { backwards: true, limit: 5 }));
}

const oneByOne = (count: number) => [
  syncOf("s0", newRoom("Climbing")),
  ...ids(0, count).map((id) => liveSync(`s${id}`, message(id))),
];

export const CONTRACT: Record<string, { run(open: Open): Promise<unknown>; expected: unknown }> = {
  "keeps values under any key, and lists them by prefix": {
    async run(open) {
      const bytes = Uint8Array.of(1, 2, 3);
      const store = await open();
      const writing = store.setValues([
        ...["a/~", "a/é😀", "a/\ud800", "a/%0041", "a", "b", "'; DROP TABLE records; --"].map(
          (key) => [key, bytes] as const,
        ),
        ["a/", new Uint8Array()],
      ]);
      bytes.fill(9);
      await writing;
      await store.setValues([["b", undefined]]);
      const again = await open();
      const listed = (await again.listValues("a/")).map(([key, value]) => `${JSON.stringify(key)} ${value}`);
      return [listed, (await again.listValues("")).length, (await again.getValue("b")) ?? null];
    },
    expected: [['"a/" ', '"a/%0041" 1,2,3', '"a/~" 1,2,3', '"a/é😀" 1,2,3', '"a/\\ud800" 1,2,3'], 7, null],
  },

  "writes values all or not at all": {
    async run(open) {
      const store = await open();
      return [
        await failure(
          store.setValues([
            ["a", Uint8Array.of(1)],
            ["b", "text" as any],
          ]),
        ),
        await store.listValues(""),
      ];
    },
    expected: ["TypeError", []],
  },

  "shows rooms, names, counts, receipts, tags, invitations and last events with no network": {
    async run(open) {
      const first = syncOf("s1", {
        ...newRoom("Old", [message("$1")]),
        account_data: { events: [{ type: "m.tag", content: { tags: { "m.favourite": {} } } }] },
      });
      first.account_data = { events: [{ type: "org.example", content: { n: 1 } }] };
      first.rooms.invite = {
        "!new:example.org": { invite_state: { events: [named("Invited"), member(ME, "invite")] } },
      };
      const client = await restarted(open, [
        first,
        syncOf("s2", {
          timeline: { events: [named("Climbing"), message("$2"), message("$3")] },
          ephemeral: { events: [{ type: "m.receipt", content: { $2: { "m.read": { [ME]: { ts: 1 } } } } }] },
          unread_notifications: { notification_count: 3, highlight_count: 1 },
        }),
      ]);
      const room = client.getRoom(ROOM)!;
      return {
        rooms: client
          .getRooms()
          .map((each) => [each.name, each.getMyMembership()])
          .sort(),
        counts: [room.getUnreadNotificationCount("total" as any), room.getUnreadNotificationCount("highlight" as any)],
        last: [timeline(client).at(-1).getId(), timeline(client).at(-1).sender.name],
        others: [room.getEventReadUpTo(ME), Object.keys(room.tags), client.getAccountData("org.example")!.getContent()],
        token: await client.store.getSavedSyncToken(),
      };
    },
    expected: {
      rooms: [
        ["Climbing", "join"],
        ["Invited", "invite"],
      ],
      counts: [3, 1],
      last: ["$3", "Bob"],
      others: ["$2", ["m.favourite"], { n: 1 }],
      token: "s2",
    },
  },

  "starts with little history, pages the rest from the store, and keeps what the server adds": {
    async run(open) {
      const server = new ScriptedServer().reply("/messages", { chunk: [message("$older")], start: "p0" });
      const client = await restarted(open, oneByOne(40), { server });
      const atStart = timeline(client).length;
      await pageBack(client);
      const third = await started(await open(), server);
      third.stopClient();
      await pageBack(third);
      return [
        atStart <= 8,
        timelineIds(client),
        timelineIds(third),
        server.to("/messages").map(({ url }) => url.searchParams.get("from")),
      ];
    },
    expected: [true, ["$older", ...ids(0, 40)], ["$older", ...ids(0, 40)], ["p0"]],
  },

  "drops the oldest events past its cap, and hands over to the server at the right one": {
    async run(open) {
      const server = new ScriptedServer().reply("/context/", { start: "c" }).reply("/messages", { chunk: [] });
      const client = await restarted(open, oneByOne(40), { server, storeOptions: { maxEventsPerRoom: 20 } });
      await pageBack(client);
      const kept = timelineIds(client);
      return [
        kept.length > 10 && kept.length <= 20,
        kept.join() === ids(40 - kept.length, 40).join(),
        server.to("/context/")[0].path.endsWith(encodeURIComponent(kept[0])),
      ];
    },
    expected: [true, true, true],
  },

  "never joins history across a gap": {
    async run(open) {
      const server = new ScriptedServer().reply("/messages", { chunk: [] });
      const gap = syncOf("gap", { timeline: { events: [message("$after")], limited: true, prev_batch: "p9" } });
      const client = await restarted(open, [...oneByOne(20), gap], { server });
      await pageBack(client);
      return [timelineIds(client), server.to("/messages")[0].url.searchParams.get("from")];
    },
    expected: [["$after"], "p9"],
  },

  "applies a redaction to stored history and state": {
    async run(open) {
      const server = new ScriptedServer().reply("/messages", { chunk: [] });
      const topic = state("m.room.topic", { topic: "secret" });
      const redactions = ["$0", topic.event_id].map((redacts) =>
        event(`$gone${redacts}`, "m.room.redaction", { redacts }, { redacts }),
      );
      const client = await restarted(open, [...oneByOne(20), liveSync("t", topic), liveSync("r", ...redactions)], {
        server,
      });
      await pageBack(client);
      return [
        timeline(client)[0].isRedacted(),
        timeline(client)[0].getContent(),
        client.getRoom(ROOM)!.currentState.getStateEvents("m.room.topic", "")!.getContent(),
      ];
    },
    expected: [true, {}, {}],
  },

  "keeps the newest of much changing state": {
    async run(open) {
      const renames = ids(0, 200).map((id, index) =>
        liveSync(id, member(`@user${index % 50}:example.org`, "join", id)),
      );
      const room = (await restarted(open, [syncOf("s0", newRoom("Busy")), ...renames])).getRoom(ROOM)!;
      return [
        room.getJoinedMembers().length,
        room.getMember("@user0:example.org")!.name,
        room.getMember("@user49:example.org")!.name,
      ];
    },
    expected: [52, "$150", "$199"],
  },

  "keeps every field of a large room's state, and redacts in it": {
    async run(open) {
      const crowd = ids(0, 60).map((id) => ({ ...member(`@${id}:example.org`, "join", id), event_id: id }));
      const odd = [
        {
          ...member(BOB, "ban"),
          event_id: "$ban",
          sender: ME,
          unsigned: { prev_content: { membership: "join" } },
          "org.example": 1,
        },
        { type: "org.example.bare", state_key: "", content: {}, unsigned: {} },
      ];
      const first = syncOf("s0", { state: { events: [...crowd, ...odd] } });
      await restarted(open, [first, liveSync("s1", event("$r", "m.room.redaction", { redacts: "$0" }))]);
      const stored = (await (await open()).loadSync())!.rooms!.join![ROOM].state_after!.events;
      const sorted = (json: object) => JSON.stringify(Object.entries({ unsigned: {}, ...json }).sort());
      return [stored[0].content, stored.slice(1).map(sorted).join() === [...crowd.slice(1), ...odd].map(sorted).join()];
    },
    expected: [{ membership: "join" }, true],
  },

  "keeps unsent events in order": {
    async run(open) {
      const client = await restarted(open, oneByOne(0));
      for (const id of ids(0, 12)) client.sendTextMessage(ROOM, id, id).catch(() => {});
      await new Promise((resolve) => setTimeout(resolve));
      const entries = await (await open()).loadOutbox();
      client.stopClient();
      return entries.map(({ content }) => content.body);
    },
    expected: ids(0, 12),
  },

  "forgets a room, and deletes everything": {
    async run(open) {
      const client = await restarted(open, oneByOne(20), {
        server: new ScriptedServer().always("/forget", status(200)),
      });
      await client.store.setValues([["a", Uint8Array.of(1)]]);
      await client.forget(ROOM);
      const later = await started(await open());
      later.stopClient();
      const afterForgetting = [later.getRooms().length, (await later.store.listValues("")).length];
      await later.clearStores();
      const store = await open();
      return [afterForgetting, await store.isNewlyCreated(), await store.listValues("")];
    },
    expected: [[0, 1], true, []],
  },

  "keeps the bytes of any view": {
    async run(open) {
      const store = await open();
      await store.setValues([["view", new DataView(Uint8Array.of(1, 2, 3, 4).buffer, 1, 2) as any]]);
      return [...(await store.getValue("view"))!];
    },
    expected: [2, 3],
  },

  "stays empty, and so whole, if it is emptied under a running client": {
    async run(open) {
      const server = new ScriptedServer().reply("/sync", syncOf("s1", newRoom("Climbing")));
      const client = await started(await open(), server);
      await syncedTo(client, "s1");
      await client.store.deleteAllData();
      server.reply("/sync", liveSync("s2", message("$after")));
      await syncedTo(client, "s2");
      client.stopClient();
      return [timelineIds(client), await (await open()).getSavedSyncToken()];
    },
    expected: [["$after"], null],
  },

  "is not wound back by a client that comes back after another has had it": {
    async run(open) {
      const server = new ScriptedServer().reply("/sync", syncOf("s1", newRoom("Climbing")));
      const first = await started(await open(), server);
      await syncedTo(first, "s1");
      first.stopClient();
      const news = [liveSync("s2", message("$1")), liveSync("s3", message("$2"))];
      const second = await started(await open(), new ScriptedServer().reply("/sync", ...news));
      await syncedTo(second, "s3");
      second.sendTextMessage(ROOM, "from the second", "second").catch(() => {});
      second.stopClient();
      await second.store.destroy();

      await first.store.startup();
      await first.startClient();
      server.reply("/sync", news[0]);
      await syncedTo(first, "s2");
      first.sendTextMessage(ROOM, "from the first", "first").catch(() => {});
      first.stopClient();
      await first.store.destroy();
      const store: any = await open();
      return [await store.getSavedSyncToken(), (await store.loadOutbox()).map(({ txnId }) => txnId)];
    },
    expected: ["s3", ["second", "first"]],
  },

  "refuses another account, and any use once closed": {
    async run(open) {
      const { store } = await restarted(open, oneByOne(0));
      const otherAccount = await failure(
        createClient({
          baseUrl: "https://example.org",
          userId: BOB,
          store,
          fetchFn: new ScriptedServer().login.fetchFn,
        }).startClient(),
      );
      await store.destroy();
      return [otherAccount, await failure(store.getValue("a")), await (await open()).getSavedSyncToken()];
    },
    expected: ["other-account", "closed", "s0"],
  },
};

/** Runs one case on stores from `make`, which must all have the same data. */
export async function runCase(name: string, make: (options?: object) => Store) {
  let store: Store | undefined;
  const open: Open = async (options) => {
    await store?.destroy();
    await (store = make(options)).startup();
    return store;
  };
  return CONTRACT[name].run(open).finally(() => store?.destroy());
}
