// Code that is not ours runs in the middle of a sync. When it throws, the room must go on working.
import { EventEmitter } from "node:events";
import { expect, test, vi } from "vitest";
import { applyRoomSync, EventStatus, Room, RoomEvent } from "../src/index.js";
import { ALICE, BOB, ids, member, record, reply, ROOM, send, settled, setUp, text, THREADS, wrap } from "./support.js";

function fail(): never {
  throw new Error("the app's bug");
}

/** Unlike ours, Node's emitter lets a listener's error through. */
function withNodeEmitter(methods = {}) {
  const client = Object.assign(new EventEmitter(), methods);
  return { client, room: new Room(ROOM, client, ALICE) };
}

test("a listener that throws stops neither the others nor the sync", () => {
  const onListenerError = vi.fn();
  const { room, client, sync } = setUp({ onListenerError });
  client.on(RoomEvent.Timeline, fail);
  const heard = record(client, RoomEvent.Timeline, (event) => event.getId());
  sync([text("$a"), text("$b")]);
  expect([heard, room.timeline.length, onListenerError.mock.calls.length]).toEqual([["$a", "$b"], 2, 2]);
});

test("a name generator that throws is reported, and loses no event", () => {
  const onListenerError = vi.fn();
  const roomNameGenerator = vi.fn(fail);
  const { room, sync } = setUp({ onListenerError, roomNameGenerator });
  sync([member(BOB), text("$a")]);
  expect([room.timeline.length, onListenerError.mock.calls[0][0].message]).toEqual([2, "the app's bug"]);
  roomNameGenerator.mockReturnValue("Mended" as never);
  sync([]);
  expect(room.name).toBe("Mended");
});

test("a stored sync that fails part-way does not put off look-ups for good", async () => {
  const fetchRoomEvent = async () => text("$root");
  const { room, client } = withNodeEmitter({ ...THREADS, fetchRoomEvent, fetchRelations: async () => ({ chunk: [] }) });
  client.once(RoomEvent.Timeline, fail);
  const section = { timeline: { events: [text("$a")] } };
  expect(() => applyRoomSync(room, "join", section, { fromCache: true })).toThrow("the app's bug");
  await room.addLiveEvents([wrap(reply("$one", "$root"))]);
  await settled();
  expect(room.findEventById("$root")?.getId()).toBe("$root");
});

test.each([RoomEvent.TimelineReset, RoomEvent.Timeline])("unsent events outlive a gap that fails in %s", (name) => {
  const { room, client } = withNodeEmitter();
  room.updatePendingEvent(send(room, "t1", text("")), EventStatus.NOT_SENT);
  client.once(name, fail);
  expect(() => applyRoomSync(room, "join", { timeline: { events: [text("$a")], limited: true } })).toThrow("bug");
  expect(ids(room.timeline)).toContain("~t1");
});

test("push rules that throw are asked again", () => {
  const getPushActionsForEvent = vi.fn().mockImplementationOnce(fail).mockReturnValue({ notify: true, tweaks: {} });
  const { room, sync } = setUp({ getPushActionsForEvent });
  sync([text("$a")]);
  expect(() => room.timeline[0].getPushActions()).toThrow("the app's bug");
  expect(room.timeline[0].getPushActions()?.notify).toBe(true);
});
