import { describe, expect, test } from "vitest";
import {
  applyContext,
  applyPage,
  applyRoomSync,
  Direction,
  EventStatus,
  EventTimelineSet,
  Filter,
  RoomEvent,
  TimelineWindow,
} from "../src/index.js";
import { ALICE, BOB, edit, ids, json, member, record, redaction, send, setUp, state, text, wrap } from "./support.js";

const { Backward, Forward } = Direction;
const GAP = { timeline: { limited: true, prev_batch: "before" } };
const texts = (...names: string[]) => names.map((name) => text(`$${name}`));

describe("paging", () => {
  test("a known event does not end a page", () => {
    const { room, sync, page } = setUp();
    const [a, b, c, d, e] = texts(..."abcde");
    sync([d, e]);
    page([c, e, b, a], "t2");
    const timeline = room.getLiveTimeline();
    expect(ids(timeline.getEvents())).toEqual(["$a", "$b", "$c", "$d", "$e"]);
    expect([timeline.getPaginationToken(Backward), timeline.getNeighbouringTimeline(Backward)]).toEqual(["t2", null]);
  });

  test("a page of nothing but known events, or of none, still moves the token", () => {
    const { room, sync, page } = setUp();
    const [a] = texts("a");
    sync([a]);
    expect([page([a], "t1"), room.oldState.paginationToken]).toEqual([true, "t1"]);
    expect([page([], "t2"), room.oldState.paginationToken]).toEqual([true, "t2"]);
    expect([page([]), room.oldState.paginationToken]).toEqual([false, null]);
  });

  test("the base index keeps an event's place, and an array that is held stays whole", () => {
    const { room, sync, page } = setUp();
    sync(texts("c"));
    const held = room.timeline;
    page(texts("b", "a"), "t");
    expect([ids(held), room.getLiveTimeline().getBaseIndex()]).toEqual([["$a", "$b", "$c"], 2]);
    room.removeEvent("$a");
    expect(held[room.getLiveTimeline().getBaseIndex()].getId()).toBe("$c");
  });

  test("older events get their senders from the start of the timeline, and from the page's members", () => {
    const { room, sync } = setUp();
    sync([member(BOB, "Robert"), text("$new")], { state: { events: [member(BOB, "Bob")] } });
    const chunk = [text("$old"), text("$older", "", { sender: "@dan:example.org" })];
    applyPage(
      room.getLiveTimeline(),
      { chunk, state: [member("@dan:example.org", "Dan"), member(BOB, "Stale")] },
      true,
    );
    expect(room.timeline.map((event) => event.sender!.name)).toEqual(["Dan", "Bob", "Robert", "Robert"]);
    expect(room.getMember("@dan:example.org")).toBeNull();
  });

  test("a page that arrives after its timeline was dropped is ignored", () => {
    const { room, sync } = setUp();
    sync(texts("a"));
    const old = room.getLiveTimeline();
    sync(texts("z"), GAP);
    expect(applyPage(old, { chunk: texts("late"), end: "t" }, true)).toBe(false);
    expect(room.findEventById("$late")).toBeUndefined();
  });
});

describe("gaps", () => {
  test("without timelineSupport the old events go, and the reset is announced first", () => {
    const { room, client, sync } = setUp();
    sync(texts("a"));
    const seen = record(client, RoomEvent.TimelineReset, (_room, _set, all) => [all, room.timeline.length]);
    sync(texts("z"), GAP, { since: "after" });
    expect([seen, room.findEventById("$a"), room.oldState.paginationToken]).toEqual([[[true, 0]], undefined, "before"]);
  });

  test("a limited batch that holds a known event is no gap", () => {
    const { room, sync } = setUp();
    const [a, b, c] = texts(..."abc");
    sync([a, b]);
    sync([b, c], GAP);
    expect(ids(room.timeline)).toEqual(["$a", "$b", "$c"]);
  });

  test("paging across a gap joins the timelines, and each keeps its own state", () => {
    const { room, sync, page } = setUp({}, { timelineSupport: true });
    const [a, b, c, d] = texts(..."abcd");
    sync([state("m.room.topic", { topic: "old" }), b]);
    const old = room.getLiveTimeline();
    sync([d], { ...GAP, state: { events: [state("m.room.topic", { topic: "new" })] } }, { since: "after" });
    const set = room.getUnfilteredTimelineSet();
    expect([
      old.getPaginationToken(Forward),
      set.compareEventOrdering("$b", "$d"),
      room.compareEventOrdering("$b", "$d"),
    ]).toEqual(["after", null, -1]);

    page([c, b, old.getEvents()[0].event, a], "t0");
    expect(room.getLiveTimeline().getNeighbouringTimeline(Backward)).toBe(old);
    expect([ids(old.getEvents())[0], old.getPaginationToken(Backward), old.getPaginationToken(Forward)]).toEqual([
      "$a",
      "t0",
      null,
    ]);
    expect(set.compareEventOrdering("$d", "$a")).toBeGreaterThan(0);
    const topics = [old.getState(Backward), old.getState(Forward), room.oldState].map(
      (each) => each!.getStateEvents("m.room.topic", "")?.getContent().topic,
    );
    expect(topics).toEqual([undefined, "old", "new"]);
  });

  test("a redaction that fell into a gap is applied when paging finds it, once", () => {
    const { room, client, sync, page } = setUp({}, { timelineSupport: true });
    const bundle = { unsigned: { "m.relations": { "m.replace": edit("$edit", "$b", "edited") } } };
    sync([text("$a"), text("$b", "first", bundle), text("$c")]);
    const redactions = [redaction("$2", "$edit"), redaction("$1", "$a")];
    sync(texts("z"), GAP, { since: "after" });
    const heard = record(client, RoomEvent.Redaction, (event) => event.getId());
    page(redactions, "t");
    page(redactions, "t");
    const bodies = ["$a", "$b"].map((id) => room.findEventById(id)!.getContent().body);
    expect([bodies, heard]).toEqual([[undefined, "first"], ["$1"]]);
  });

  test("no page makes a ring, or puts anything after the live timeline", () => {
    const { room, sync } = setUp({}, { timelineSupport: true });
    const [a, b, live] = texts("a", "b", "live");
    sync([live]);
    const set = room.getUnfilteredTimelineSet();
    const [first, second] = [a, b].map((event) => applyContext(set, { event, start: "s", end: "e" })!);
    applyPage(second, { chunk: [a], end: "t" }, true);
    applyPage(first, { chunk: [b, live], end: "t" }, true);
    expect([first.getNeighbouringTimeline(Backward), room.getLiveTimeline().getNeighbouringTimeline(Forward)]).toEqual([
      null,
      null,
    ]);
    applyPage(second, { chunk: [live], end: "t" }, false);
    expect(set.compareEventOrdering("$a", "$live")).toBeLessThan(0);
  });

  test("refreshLiveTimeline loads the newest events again after history is imported", async () => {
    const paginateEventTimeline = async (timeline) =>
      applyPage(timeline, { chunk: texts("b", "imported"), end: "t" }, true);
    const { room, sync } = setUp({ paginateEventTimeline });
    sync([state("m.room.create", { room_version: "10" }), ...texts("b")]);
    sync([state("org.matrix.msc2716.marker", {}, "forged", { sender: ALICE })]);
    expect(room.getTimelineNeedsRefresh()).toBe(false);
    sync([state("org.matrix.msc2716.marker", {}, "real")]);
    expect(room.getTimelineNeedsRefresh()).toBe(true);
    await room.refreshLiveTimeline();
    expect([ids(room.timeline), room.getTimelineNeedsRefresh(), room.getVersion()]).toEqual([
      ["$imported", "$b"],
      false,
      "10",
    ]);
  });
});

describe("sync sections", () => {
  test.each([
    ["state_after", { state_after: { events: [state("m.room.name", { name: "Bouldering" })] } }, "Bouldering"],
    [
      "its earlier name",
      { "org.matrix.msc4222.state_after": { events: [state("m.room.name", { name: "Bouldering" })] } },
      "Bouldering",
    ],
    ["an empty state_after", { state_after: { events: [] } }, "Climbing"],
    ["no state_after", {}, "Stale"],
  ])("with %s", (_name, section, name) => {
    const { room, sync } = setUp();
    sync([state("m.room.name", { name: "Climbing" })]);
    sync([state("m.room.name", { name: "Stale" })], section);
    expect([room.name, room.timeline.at(-1)!.getContent().name]).toEqual([name, "Stale"]);
  });

  test("the client hears once of an event that is in both the state and the timeline", () => {
    const { client, sync } = setUp();
    const [both, onlyState] = [state("m.room.name", { name: "A" }), state("m.room.topic", {})];
    const heard = record(client, "event", (event) => event.getId());
    sync([both], { state_after: { events: [{ ...both }, onlyState] } });
    expect(heard).toEqual([both.event_id, onlyState.event_id]);
  });

  test("a partial section changes only what it has", () => {
    const { room, sync } = setUp();
    sync(texts("a"), {
      timeline: { prev_batch: "t" },
      unread_notifications: { notification_count: 2 },
      unread_thread_notifications: { $a: { notification_count: 1 } },
    });
    applyRoomSync(room, "join", { state: { events: [state("m.room.name", { name: "Named" })] } });
    expect([room.name, room.getUnreadNotificationCount(), ids(room.timeline), room.oldState.paginationToken]).toEqual([
      "Named",
      3,
      ["$a"],
      "t",
    ]);
    applyRoomSync(room, "join", { unread_notifications: { notification_count: 0 } });
    expect([room.name, room.getUnreadNotificationCount()]).toEqual(["Named", 0]);
  });

  test("late events go where their time says", () => {
    const { room, client, sync } = setUp();
    const [a, b, c, d, e] = texts(..."abcde");
    sync([b, d]);
    const live = record(client, RoomEvent.Timeline, (_event, _room, _atStart, _removed, data) => data.liveEvent);
    sync([e, c, a, b], { timeline: { "org.covey.late": true } });
    expect([ids(room.timeline), live]).toEqual([
      ["$a", "$b", "$c", "$d", "$e"],
      [false, false, true],
    ]);
    expect(["$ab", "$bc", "$cd", "$de"].map(([, x, y]) => room.compareEventOrdering(`$${x}`, `$${y}`))).toEqual([
      -1, -1, -1, -1,
    ]);
  });
});

describe("other sets", () => {
  test("a filtered set starts from the live timeline and follows it", () => {
    const { room, sync } = setUp();
    const filter = Filter.fromJson(ALICE, "f", {
      room: { timeline: { types: ["m.room.mess*"], not_senders: [ALICE] } },
    });
    sync([text("$a"), json("$other", "x", {})], { timeline: { prev_batch: "t" } });
    const set = room.getOrCreateFilteredTimelineSet(filter);
    sync([text("$ours", "", { sender: ALICE }), text("$b")]);
    expect([ids(set.getLiveTimeline().getEvents()), set.getLiveTimeline().getPaginationToken(Backward)]).toEqual([
      ["$a", "$b"],
      "t",
    ]);
    expect(room.getOrCreateFilteredTimelineSet(filter)).toBe(set);
    room.removeFilteredTimelineSet(filter);
    sync([text("$c")]);
    expect([set.findEventById("$c"), room.getTimelineSets().length]).toEqual([undefined, 1]);
  });

  test("a filter that gets its ID late keeps its set, and can remove it", () => {
    const { room } = setUp();
    const filter = new Filter(ALICE);
    const set = room.getOrCreateFilteredTimelineSet(filter);
    expect(room.getOrCreateFilteredTimelineSet(new Filter(ALICE), { useSyncEvents: false })).not.toBe(set);
    filter.filterId = "late";
    for (const same of [filter, new Filter(ALICE, "late")]) expect(room.getOrCreateFilteredTimelineSet(same)).toBe(set);
    room.removeFilteredTimelineSet(filter);
    expect(room.getTimelineSets()).toHaveLength(1);
  });

  test("a set that sync does not add to still follows renamed and removed events", () => {
    const { room, sync } = setUp();
    sync(texts("a"));
    const ours = send(room, "t1", text(""));
    const set = room.getOrCreateFilteredTimelineSet(new Filter(ALICE), { useSyncEvents: false });
    room.updatePendingEvent(ours, EventStatus.SENT, "$sent");
    room.removeEvent("$a");
    expect([ids(set.getLiveTimeline().getEvents()), set.findEventById("$sent")]).toEqual([["$sent"], ours]);
  });

  test("a filter's conditions leave out its limit and its switches", () => {
    const timeline = { types: ["a"], contains_url: false, limit: 3, lazy_load_members: true };
    const filter = Filter.fromJson(ALICE, "f", { room: { timeline } });
    expect(filter.getRoomTimelineFilterComponent().toJSON()).toStrictEqual({ types: ["a"], contains_url: false });
  });

  test.each([true, false])("what only a filtered set holds is edited and redacted (from sync: %s)", (useSyncEvents) => {
    const { room, sync } = setUp();
    const timeline = room.getOrCreateFilteredTimelineSet(new Filter(ALICE, "f"), { useSyncEvents }).getLiveTimeline();
    applyPage(timeline, { chunk: texts("b", "a") }, true);
    sync([edit("$edit", "$a", "edited"), redaction("$redaction", "$b")]);
    expect(
      timeline
        .getEvents()
        .slice(0, 2)
        .map((event) => event.getContent().body),
    ).toEqual(["edited", undefined]);
  });

  test("the notification set has no room and no state", () => {
    const set = new EventTimelineSet(undefined, { timelineSupport: true });
    set.addLiveEvent(wrap(text("$b")), { addToState: false });
    set.addEventsToTimeline([wrap(text("$a"))], true, false, set.getLiveTimeline(), "t");
    const timeline = set.getLiveTimeline();
    expect([
      ids(timeline.getEvents()),
      timeline.getState(Forward),
      timeline.getRoomId(),
      set.getPendingEvents(),
    ]).toEqual([["$a", "$b"], undefined, null, []]);
    expect(() => set.canContain(wrap(text("$c")))).toThrow(/room/);
  });

  test("misuse is refused by name", () => {
    const { room, sync } = setUp();
    sync(texts("a"));
    const timeline = room.getLiveTimeline();
    expect(() => room.addTimeline()).toThrow(/timelineSupport/);
    expect(() => timeline.initialiseState([])).toThrow(/after events are added/);
    expect(() => timeline.getPaginationToken("sideways" as any)).toThrow(/sideways/);
    expect(() => room.addEventsToTimeline([], false, false, timeline)).toThrow(/addLiveEvents/);
    expect(() => setUp({}, { pendingEventOrdering: "random" })).toThrow(/"random"/);
    expect(() => setUp({}, { maxEvents: 0 })).toThrow(RangeError);
  });
});

describe("TimelineWindow", () => {
  test("it moves across joined timelines, fetches when it must, and keeps to its limit", async () => {
    const [a, b, c, d, e, f] = texts(..."abcdef");
    const pages = [{ chunk: [], end: "t1" }, { chunk: [d, c], end: "t2" }, { chunk: [a] }];
    const { room, client, sync } = setUp(
      { paginateEventTimeline: async (timeline) => applyPage(timeline, pages.shift()!, true) },
      { timelineSupport: true },
    );
    sync([b, c], { timeline: { prev_batch: "t0" } });
    sync([e, f], GAP, { since: "after" });
    const window = new TimelineWindow(client, room.getUnfilteredTimelineSet(), { windowLimit: 4 });
    void window.load(undefined, 1);
    const seen = [ids(window.getEvents()).join("")];
    while (await window.paginate(Backward, 2)) seen.push(ids(window.getEvents()).join(""));
    expect(seen).toEqual(["$f", "$e$f", "$d$e$f", "$b$c$d$e", "$a$b$c$d"]);
    expect([window.canPaginate(Backward), window.canPaginate(Forward)]).toEqual([false, true]);
    expect(() => window.unpaginate(5, true)).toThrow(/has 4/);
  });

  test("it can be narrowed after a cap has dropped one of its timelines", async () => {
    const [a, b, c, d] = texts(..."abcd");
    const { room, client, sync, page } = setUp({}, { timelineSupport: true, maxEvents: 3 });
    sync([a, b]);
    sync([c], GAP, { since: "after" });
    page([b], "t");
    const window = new TimelineWindow(client, room.getUnfilteredTimelineSet());
    await window.load();
    window.extend(Backward, 2);
    sync([d]);
    window.unpaginate(2, false);
    expect(ids(window.getEvents())).not.toContain("$c");
  });

  test("it loads around an event that has to be fetched", async () => {
    const [a, b, c] = texts(..."abc");
    const getEventTimeline = async (set) =>
      applyContext(set, { event: b, events_before: [a], events_after: [c], start: "s", end: "e" });
    const { room, client } = setUp({ getEventTimeline }, { timelineSupport: true });
    const window = new TimelineWindow(client, room.getUnfilteredTimelineSet());
    await window.load("$b", 4);
    expect(ids(window.getEvents())).toEqual(["$a", "$b", "$c"]);
    await expect(window.load("$unknown")).rejects.toThrow(/\$unknown/);
  });
});
