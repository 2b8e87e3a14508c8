import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as covey from "../src/index.js";
import { ALICE, BOB, json, ROOM, setUp, text, wrap } from "./support.js";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
/** The names of matrix-js-sdk 43's models, and those that only its older versions had. */
const surface = JSON.parse(read("./matrix-js-sdk-43.json"));

const MISSING = {
  Room: [
    "_unstable_addStickyEvents",
    "_unstable_getKeyedStickyEvent",
    "_unstable_getStickyEvents",
    "_unstable_getUnkeyedStickyEvent",
  ],
  RoomState: ["beacons", "hasLiveBeacons", "liveBeaconIds", "processBeaconEvents"],
  MatrixEvent: ["unstableExtensibleEvent", "unstableStickyExpiresAt", "unstableStickyInfo"],
};

function instances() {
  const { room, client } = setUp();
  const poll = { "m.poll.start": { question: { "m.text": "?" }, answers: [{ id: "a", "m.text": "A" }] } };
  return {
    Room: room,
    RoomState: room.currentState,
    RoomMember: new covey.RoomMember(ROOM, BOB),
    EventTimeline: room.getLiveTimeline(),
    EventTimelineSet: room.getUnfilteredTimelineSet(),
    MatrixEvent: wrap(text("$a")),
    Thread: new covey.Thread("$a", undefined, { room }),
    Relations: new covey.Relations("m.annotation", "m.reaction"),
    Poll: new covey.Poll(wrap(json("$poll", "m.poll.start", poll)), client, room),
    User: new covey.User(BOB),
    Filter: new covey.Filter(ALICE),
    TimelineWindow: new covey.TimelineWindow(client, room.getUnfilteredTimelineSet()),
  };
}

describe("matrix-js-sdk's names", () => {
  test.each(Object.entries<any>(surface.classes))(
    "%s lacks only what is known to be missing",
    (name, { emitter, methods, properties = [], statics = [] }) => {
      const instance = instances()[name];
      const absent = [
        ...[...methods, ...(emitter ? surface.emitterMethods : [])].filter(
          (method) => typeof instance[method] !== "function",
        ),
        ...properties.filter((property) => !(property in instance)),
        ...statics.filter((member) => !(member in covey[name])),
      ];
      expect(absent.sort()).toEqual(MISSING[name] ?? []);
    },
  );

  test.each(Object.entries<any>(surface.enums))("%s has the same values", (name, values) => {
    expect(covey[name]).toMatchObject(values);
  });

  test("the migration page names every missing member", () => {
    const page = read("../../../docs/migrating-from-matrix-js-sdk.md");
    expect(
      Object.values(MISSING)
        .flat()
        .filter((name) => !page.includes(`\`${name}`)),
    ).toEqual([]);
  });
});

describe("the call forms of older versions", () => {
  test("a room with no client takes live events, typing notices and a user", () => {
    const room = new covey.Room(ROOM, { storageToken: 7 });
    const joined = json("$join", "m.room.member", { membership: "join", displayname: "Bob" }, { state_key: BOB });
    void room.addLiveEvents([
      wrap(joined),
      wrap(text("$a", "first")),
      wrap({ type: "m.typing", content: { user_ids: [BOB] } }),
    ]);
    void room.addLiveEvents([wrap(text("$a", "ignored"))], "ignore");
    expect(room.timeline.map((event) => event.getContent().body)).toEqual([undefined, "first"]);
    void room.addLiveEvents([wrap(text("$a", "second"))], "replace");
    room.recalculate(ALICE);
    expect([room.timeline[1].getContent().body, room.getMember(BOB)!.typing, room.storageToken]).toEqual([
      "second",
      true,
      7,
    ]);
    expect(room.myUserId).toBe(ALICE);
    expect(() => room.addLiveEvents([], "merge" as any)).toThrow(/duplicateStrategy.*"merge"/);
  });

  test("state events change the state at the end where they are added", () => {
    const room = new covey.Room(ROOM, { timelineSupport: true });
    const timeline = room.getLiveTimeline();
    const topic = (id: string) => wrap(json(id, "m.room.topic", { topic: id }, { state_key: "" }));
    room.addEventsToTimeline([topic("$old")], true, timeline, "t1");
    timeline.addEvent(topic("$new"), false);
    const topicAt = (atStart: boolean) => timeline.getState(atStart)!.getStateEvents("m.room.topic", "")!.getId();
    expect([topicAt(true), topicAt(false), room.oldState.paginationToken]).toEqual(["$old", "$new", "t1"]);

    const set = room.getUnfilteredTimelineSet();
    const live: unknown[] = [];
    room.on(covey.RoomEvent.Timeline, (_event, _room, _atStart, _removed, data) => live.push(data.liveEvent));
    set.addEventToTimeline(wrap(text("$cached")), timeline, false, true);
    set.addLiveEvent(wrap(text("$live")), "ignore", false);
    expect(live).toEqual([false, true]);
  });
});
