import { describe, expect, test, vi } from "vitest";
import { applyRoomSync, Room, RoomEvent, ThreadEvent } from "../src/index.js";
import {
  ALICE,
  edit,
  ids,
  reaction,
  reactionsTo,
  record,
  redaction,
  reply,
  settled,
  setUp,
  text,
  THREADS,
  withSummary,
} from "./support.js";

const GAP = { timeline: { limited: true, prev_batch: "t" } };

/** A client whose server has these events, and gives `related` (oldest first) as any thread's. */
function withServer(events: any[], related: any[] = []) {
  return {
    ...THREADS,
    supportsRecursiveRelations: () => true,
    fetchRoomEvent: vi.fn(
      async (_room, id) =>
        structuredClone(events.find((event) => event.event_id === id)) ?? Promise.reject(new Error("404")),
    ),
    fetchRelations: vi.fn(async (_room, _id, _type, _eventType, { from = related.length, limit }) => {
      const first = Math.max(0, from - limit);
      return {
        chunk: structuredClone(related.slice(first, from).reverse()),
        next_batch: first > 0 ? String(first) : undefined,
      };
    }),
  };
}

describe("live threads", () => {
  test("a root lives in both places, a reply in the thread, and a relation where its target does", async () => {
    const server = withServer([]);
    const { room, client, sync } = setUp(server);
    const live = record(
      client,
      RoomEvent.Timeline,
      (event, _room, _atStart, _removed, data) => data.liveEvent && event.getId(),
    );
    const replies = record(room, ThreadEvent.NewReply, (_thread, event) => event.getId());
    sync([text("$root"), reply("$one", "$root"), reaction("$onRoot", "$root"), edit("$edit", "$one", "edited")]);
    const thread = room.getThread("$root")!;
    expect([ids(room.timeline), ids(thread.timeline)]).toEqual([
      ["$root", "$onRoot"],
      ["$root", "$one", "$edit"],
    ]);
    expect([thread.length, thread.replyToEvent!.getContent().body, replies]).toEqual([1, "edited", ["$one"]]);
    expect(live).toEqual(["$root", "$onRoot", "$one", "$edit"]);
    expect([room.getLastThread(), room.findThreadForEvent(room.findEventById("$edit"))]).toEqual([thread, thread]);
    await settled();
    expect([server.fetchRoomEvent.mock.calls, server.fetchRelations.mock.calls]).toEqual([[], []]);
  });

  test("no thread starts from an event that has a relation", () => {
    const { room, sync } = setUp(THREADS);
    sync([text("$root"), reply("$one", "$root"), reply("$nested", "$one")]);
    expect([ids(room.timeline), room.getThreads().map(({ id }) => id)]).toEqual([["$root", "$nested"], ["$root"]]);
    sync([redaction("$r", "$one")]);
    expect(room.getThread("$root")!.length).toBe(0);
  });

  test("without thread support everything is in the room", () => {
    const { room, sync } = setUp();
    sync([text("$root"), reply("$one", "$root")]);
    expect([ids(room.timeline), room.getThreads()]).toEqual([["$root", "$one"], []]);
  });

  describe.each([1, 2, 5])("a redacted reply with %i reactions", (count) => {
    test.each(["in a later sync", "in the same sync"])("leaves its thread and takes them along, %s", (when) => {
      const { room, sync } = setUp(THREADS);
      const likes = Array.from({ length: count }, (_, index) => `$like${index}`);
      const events = [
        text("$root"),
        reply("$one", "$root"),
        reply("$two", "$root"),
        ...likes.map((id) => reaction(id, "$two", id)),
      ];
      const batches = [events, [redaction("$redact", "$two")]];
      for (const batch of when === "in a later sync" ? batches : [batches.flat()]) sync(batch);
      const thread = room.getThread("$root")!;
      expect(ids(room.timeline)).toEqual(["$root", "$two", ...likes, "$redact"]);
      expect([thread.length, thread.lastReply()!.getId(), ids(thread.timeline)]).toEqual([
        1,
        "$one",
        ["$root", "$one"],
      ]);
      expect(reactionsTo(room, "$two")).toEqual(likes);
    });
  });

  test("a thread that loses its last reply is deleted, and comes back with the next", () => {
    const { room, sync } = setUp(THREADS);
    const deleted = record(room, ThreadEvent.Delete, (thread) => thread.id);
    sync([text("$root"), reply("$one", "$root")]);
    sync([redaction("$r", "$one")]);
    expect([deleted, room.getThread("$root")!.length]).toEqual([["$root"], 0]);
    sync([reply("$two", "$root")]);
    expect(room.getThread("$root")!.length).toBe(1);
  });

  test("the server is asked where a reaction to an unknown event belongs, and later batches wait", async () => {
    const old = reply("$old", "$root");
    const { room, sync } = setUp(withServer([old, withSummary(text("$root"), 1, old)]));
    await Promise.all([sync([text("$a"), reaction("$like", "$old"), reaction("$lost", "$gone")]), sync([text("$b")])]);
    expect([ids(room.timeline), room.getThread("$root")!.has("$like"), reactionsTo(room, "$gone")]).toEqual([
      ["$a", "$b"],
      true,
      ["$lost"],
    ]);
  });
});

describe("threads from history", () => {
  const history = () => {
    const root = text("$root");
    const replies = Array.from({ length: 35 }, (_, index) => reply(`$${index}`, "$root"));
    return { root: withSummary(root, 35, replies[34]), replies };
  };

  test("a summary gives the count, and replies are fetched only when the timeline is read", async () => {
    const { root, replies } = history();
    const server = withServer([root], replies);
    const { room, sync, page } = setUp(server);
    page([replies[0], root]);
    const thread = room.getThread("$root")!;
    expect([thread.length, thread.replyToEvent!.getId(), ids(room.timeline)]).toEqual([35, "$34", ["$root"]]);
    replies.push(reply("$35", "$root"));
    sync([structuredClone(replies[35])]);
    expect([thread.length, server.fetchRelations.mock.calls]).toEqual([36, []]);

    expect(thread.initialEventsFetched).toBe(false);
    await settled();
    expect([thread.initialEventsFetched, ids(thread.timeline)]).toEqual([
      true,
      replies.slice(6).map((event) => event.event_id),
    ]);
    expect(await thread.loadTimeline("$1")).toBe(thread.liveTimeline);
    expect([ids(thread.timeline), thread.length]).toEqual([["$root", ...replies.map((event) => event.event_id)], 36]);
  });

  test("replies that the summary has counted are not counted again", async () => {
    const { root, replies } = history();
    const { room, sync } = setUp(withServer([root]));
    sync([replies[32]]);
    await settled();
    sync([replies[33], replies[34], reply("$35", "$root")]);
    expect([room.getThread("$root")!.length, room.getThread("$root")!.rootEvent!.getId()]).toEqual([36, "$root"]);
  });

  test("replies that fell into a gap are counted and fetched", async () => {
    const [root, one, two] = [text("$root"), reply("$one", "$root"), reply("$two", "$root")];
    const { room, sync } = setUp(withServer([withSummary(root, 2, two)], [one, two]));
    sync([root, structuredClone(one)]);
    sync([text("$after")], GAP);
    const thread = room.getThread("$root")!;
    void thread.timeline;
    await settled();
    expect([thread.length, ids(thread.timeline)]).toEqual([2, ["$root", "$one", "$two"]]);
  });

  test("a room from a store asks for nothing until its threads are read", async () => {
    const { root, replies } = history();
    const other = reply("$other", "$elsewhere");
    const server = withServer([root, other, withSummary(text("$elsewhere"), 1, other)]);
    const { room, sync } = setUp(server);
    expect(sync([replies[34], reaction("$like", "$other")], {}, { fromCache: true })).toBeUndefined();
    await settled();
    expect(server.fetchRoomEvent).not.toHaveBeenCalled();
    room.getThreads();
    await settled();
    expect(room.getThreads().map((thread) => [thread.rootEvent!.getId(), thread.length])).toEqual([
      ["$root", 35],
      ["$elsewhere", 1],
    ]);
    expect(room.getThread("$elsewhere")!.has("$like")).toBe(true);
  });

  test("a first sync of many rooms makes a bounded number of requests", async () => {
    const server = withServer([]);
    const { client } = setUp(server);
    const rooms = Array.from({ length: 200 }, (_, index) => new Room(`!${index}:example.org`, client, ALICE));
    for (const room of rooms)
      applyRoomSync(room, "join", { timeline: { events: [reply("$one", "$root")] } }, { onNewRoom() {} });
    expect(server.fetchRoomEvent).toHaveBeenCalledTimes(16);
    await settled();
    expect(server.fetchRoomEvent).toHaveBeenCalledTimes(64);
    expect(rooms[199].getThread("$root")!.length).toBe(1);
    expect(server.fetchRoomEvent).toHaveBeenCalledTimes(65);
  });

  test.each([
    ["an outage", new Error("offline"), "$root"],
    ["a refusal", { httpStatus: 403 }, undefined],
  ])("whether a read asks for the root again after %s", async (_name, failure, rootId) => {
    const { root, replies } = history();
    const server = withServer([root]);
    server.fetchRoomEvent.mockRejectedValueOnce(failure);
    const { room, sync } = setUp(server);
    sync([replies[34]]);
    await settled();
    const thread = room.getThread("$root")!;
    expect(thread.rootEvent).toBeUndefined();
    await settled();
    expect(thread.rootEvent?.getId()).toBe(rootId);
  });

  test("a failed first page leaves a token, and paging reports the failure", async () => {
    const { root } = history();
    const { room, page } = setUp({ ...withServer([root]), fetchRelations: () => Promise.reject(new Error("offline")) });
    page([root]);
    const thread = room.getThread("$root")!;
    const timeline = thread.liveTimeline;
    await settled();
    await expect(thread.paginate(timeline, { backwards: true })).rejects.toThrow("offline");
  });

  test("a thread that an app makes without thread support is fetched all the same", async () => {
    const { root, replies } = history();
    const { room } = setUp({ ...withServer([root], replies), supportsThreads: () => false });
    const timeline = await room.createThread("$root", undefined).loadLatest();
    expect(ids(timeline.getEvents())).toEqual(replies.slice(5).map((event) => event.event_id));
  });

  test("a thread that the room has let go of stops paging", async () => {
    const { root, replies } = history();
    const server = withServer([root], replies);
    const { room, sync } = setUp(server, { maxEvents: 1 });
    sync([root]);
    const thread = room.getThread("$root")!;
    sync([text("$later")]);
    server.fetchRelations.mockResolvedValueOnce({ chunk: [], next_batch: "9" }).mockRejectedValue(new Error("again"));
    expect([room.getThread("$root"), await thread.loadTimeline("$1")]).toEqual([null, undefined]);
  });

  test("the lists are in order of activity, and stay so", async () => {
    const roots = ["$b", "$a"].map((id) => withSummary(text(id), 1, reply(`${id}1`, id)));
    const fetchThreadList = async (_room, type) => ({
      chunk: type === 1 ? structuredClone(roots) : [],
      next_batch: "more",
    });
    const { room, sync } = setUp({ ...withServer(roots), fetchThreadList });
    const sets = (await room.createThreadsTimelineSets())!;
    const lists = () => sets.map((set) => ids(set.getLiveTimeline().getEvents()));
    await room.fetchRoomThreads();
    expect(lists()).toEqual([["$a", "$b"], []]);
    sync([reply("$a2", "$a", { sender: ALICE })]);
    expect(lists()).toEqual([["$b", "$a"], ["$a"]]);
  });
});

test("where the server cannot see relations, threads form and count from the events alone", async () => {
  const refuse = () => expect.unreachable();
  const { room, sync, page } = setUp({
    ...THREADS,
    hasServerAggregation: () => false,
    fetchRoomEvent: refuse,
    fetchRelations: refuse,
    fetchThreadList: refuse,
  });
  const [root, one, like, two, three, four] = [
    text("$root"),
    reply("$1", "$root"),
    reaction("$like", "$1"),
    ...["$2", "$3", "$4"].map((id) => reply(id, "$root")),
  ];
  sync([three]);
  sync([four], GAP);
  page([three, like], "t1");
  page([one, root]);
  sync([two], { timeline: { "org.covey.late": true } });
  await room.fetchRoomThreads();
  const thread = room.getThread("$root")!;
  expect([ids(thread.timeline), thread.length, thread.replyToEvent!.getId()]).toEqual([
    ["$root", "$1", "$2", "$3", "$4"],
    4,
    "$4",
  ]);
  expect([
    reactionsTo(room, "$1"),
    ids(room.timeline),
    ids(room.threadsTimelineSets[0]!.getLiveTimeline().getEvents()),
  ]).toEqual([["$like"], ["$root"], ["$root"]]);
  expect(thread.rootEvent!.isThreadRoot).toBe(true);
});
