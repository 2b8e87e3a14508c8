import { join } from "node:path";
import { createClient, discoverHomeserver, EventTimelineSet, Filter, InteractiveAuth } from "@covey/sync";
import { SqliteStore } from "@covey/sync/sqlite";
import { until } from "@covey/testing";
import { expect, inject, test } from "vitest";
import {
  arrival,
  bodies,
  connect,
  messages,
  newUser,
  numbered,
  pageToStart,
  recordingFetch,
  roomWith,
  serverHistory,
  sharedRoom,
  shutDown,
  start,
  syncingUser,
  tempFolder,
} from "./support/clients.ts";

test("register, log in, create, invite, join, send with local echo, and page back", async () => {
  const baseUrl = await discoverHomeserver(inject("homeserverUrl"));
  const alice = connect({ baseUrl });
  const account = { username: `alice-${alice.generateClientSecret().toLowerCase()}`, password: "correct horse" };
  await new InteractiveAuth({
    doRequest: (auth) => alice.registerRequest({ ...account, auth }),
    stateUpdated() {},
  }).attemptAuth();
  await alice.loginWithPassword(account.username, account.password);
  await start(alice);
  const bob = await syncingUser("bob");

  const { room_id } = await alice.createRoom({ name: "Climbing" });
  await roomWith(alice, room_id);
  await alice.invite(room_id, bob.getUserId()!);
  expect((await roomWith(bob, room_id, "invite")).name).toBe("Climbing");
  await bob.joinRoom(room_id);
  await roomWith(bob, room_id);

  const sending = alice.sendTextMessage(room_id, "Saturday?");
  const [echo] = messages(alice, room_id);
  expect([echo.status, echo.getId()]).toEqual(["sending", `~${room_id}:${echo.getTxnId()}`]);
  const { event_id } = await sending;
  expect(await arrival(alice, room_id, "Saturday?")).toBe(echo);
  expect((await arrival(bob, room_id, "Saturday?")).getId()).toBe(event_id);

  await Promise.all(numbered(30).map((body) => alice.sendTextMessage(room_id, body)));
  const later = await start(connect(bob.account));
  expect(bodies(later, room_id)).toEqual(numbered(30).slice(-8));
  await pageToStart(later, room_id);
  expect(bodies(later, room_id)).toEqual(["Saturday?", ...numbered(30)]);
  expect(later.getRoom(room_id)!.getLiveTimeline().getEvents()[0].getType()).toBe("m.room.create");
});

test("a transaction ID sent twice, even by another client object, makes one event", async () => {
  const alice = await syncingUser("alice");
  const roomId = await sharedRoom([alice]);
  const send = (client) => client.sendTextMessage(roomId, "once", "txn");
  const ids = [
    ...(await Promise.all([send(alice), send(alice)])),
    await send(alice),
    await send(createClient(alice.account)),
  ];
  expect(new Set(ids.map(({ event_id }) => event_id)).size).toBe(1);
  expect(await serverHistory(alice, roomId)).toHaveLength(1);
});

test("a filter limits what is synced, inline or stored on the server", async () => {
  const alice = await newUser("alice");
  const [wanted, other] = [await sharedRoom([alice]), await sharedRoom([alice])];
  await alice.sendTextMessage(wanted, "kept");
  await alice.sendTextMessage(other, "left out");
  await alice.sendEvent(wanted, "org.example.noise", {});
  for (const padding of [0, 200]) {
    const { fetchFn, to } = recordingFetch();
    const filter = new Filter(alice.getUserId());
    filter.setDefinition({
      room: { not_rooms: [other], timeline: { types: ["m.room.message", ...numbered(padding)] } },
    });
    const client = await start(connect(alice.account, { fetchFn }), { filter });
    expect(
      client.getRooms().flatMap((room) =>
        room
          .getLiveTimeline()
          .getEvents()
          .map((event) => event.getContent().body),
      ),
    ).toEqual(["kept"]);
    expect(to("/filter").length > 0).toBe(padding > 0);
  }
  const stored = await alice.createFilter({ room: { timeline: { limit: 3 } } });
  expect((await alice.getFilter(alice.getUserId()!, stored.filterId!)).getDefinition()).toEqual(stored.getDefinition());
  expect(await alice.getOrCreateFilter("mine", stored)).toBe(stored.filterId);
});

test("lazy members are loaded on demand", async () => {
  const [alice, bob] = [await newUser("alice"), await newUser("bob")];
  const roomId = await sharedRoom([alice, bob], { name: "Named" });
  for (const body of numbered(3)) await alice.sendTextMessage(roomId, body);
  await start(alice, { lazyLoadMembers: true, initialSyncLimit: 2 });
  const room = alice.getRoom(roomId)!;
  expect([room.getMember(bob.getUserId()!), room.getJoinedMemberCount(), alice.hasLazyLoadMembersEnabled()]).toEqual([
    null,
    2,
    true,
  ]);
  await room.loadMembersIfNeeded();
  expect(room.getMember(bob.getUserId()!)?.membership).toBe("join");
});

test("a gap resets the timeline, and paging fills it", async () => {
  const filter = Filter.fromJson(null, "", { room: { timeline: { limit: 3 } } });
  const [alice, bob] = [await syncingUser("alice", {}, { filter }), await newUser("bob")];
  const roomId = await sharedRoom([alice, bob]);
  alice.stopClient();
  await bob.sendTextMessage(roomId, "before");
  await alice.setRoomName(roomId, "Renamed in the gap");
  for (const body of numbered(8)) await bob.sendTextMessage(roomId, body);
  let resets = 0;
  alice.getRoom(roomId)!.on("Room.timelineReset", () => resets++);
  await start(alice, { filter });
  expect([resets, bodies(alice, roomId), alice.getRoom(roomId)!.name]).toEqual([
    1,
    numbered(8).slice(-3),
    "Renamed in the gap",
  ]);
  await pageToStart(alice, roomId);
  expect(bodies(alice, roomId)).toEqual(["before", ...numbered(8)]);
});

test("to-device events, call signalling, presence and account data arrive", async () => {
  const [alice, bob] = [await syncingUser("alice"), await syncingUser("bob")];
  const roomId = await sharedRoom([alice, bob]);
  const heard: Record<string, any[]> = { toDeviceEvent: [], received_voip_event: [], accountData: [] };
  for (const name in heard)
    bob.on(name, (event, previous) => heard[name].push([event.getContent(), previous?.getContent()]));

  await alice.sendToDevice("org.example.ping", new Map([[bob.getUserId()!, new Map([["*", { n: 1 }]])]]));
  await alice.sendEvent(roomId, "m.call.invite", { call_id: "c1" });
  for (const n of [1, 2]) {
    await bob.setAccountData("org.example.setting", { n });
    expect(bob.getAccountData("org.example.setting")!.getContent()).toEqual({ n });
    await until(() => heard.accountData.length === n);
  }
  await until(() => heard.toDeviceEvent.length && heard.received_voip_event.length);
  expect(heard).toEqual({
    toDeviceEvent: [[{ n: 1 }, undefined]],
    received_voip_event: [[{ call_id: "c1" }, undefined]],
    accountData: [
      [{ n: 1 }, undefined],
      [{ n: 2 }, { n: 1 }],
    ],
  });
  expect(await connect(bob.account).getAccountDataFromServer("org.example.setting")).toEqual({ n: 2 });
  expect(await connect(bob.account).getAccountDataFromServer("org.example.absent")).toBeNull();

  await alice.setPresence({ presence: "online", status_msg: "At the crag" });
  await until(() => bob.getUser(alice.getUserId()!)?.presenceStatusMsg === "At the crag");
  expect(await bob.getPresence(alice.getUserId()!)).toMatchObject({ presence: "online", status_msg: "At the crag" });
  expect(
    bob
      .getUsers()
      .map(({ userId }) => userId)
      .sort(),
  ).toEqual([alice.getUserId(), bob.getUserId()]);
});

test("push rules are evaluated as the server evaluates them", async () => {
  const [alice, bob] = [await syncingUser("alice"), await syncingUser("bob")];
  const roomId = await sharedRoom([alice, bob]);
  await bob.addPushRule("global", "content", "cake", {
    pattern: "cak?",
    actions: ["notify", { set_tweak: "highlight" }],
  });
  const conditions = [{ kind: "event_property_is", key: "content.org\\.example\\.quiet", value: true }];
  await bob.addPushRule("global", "override", "quiet", { conditions, actions: [] });
  await bob.getPushRules();
  const contents = [
    { body: "plain" },
    { body: "Some CAKE, anyone?" },
    { body: "pancakes" },
    { body: "you", "m.mentions": { user_ids: [bob.getUserId()] } },
    { body: "all", "m.mentions": { room: true } },
    { body: "a notice", msgtype: "m.notice" },
    { body: "quiet cake", "org.example.quiet": true },
  ];
  for (const content of contents) await alice.sendMessage(roomId, { msgtype: "m.text", ...content });
  await arrival(bob, roomId, "quiet cake");
  const ours = messages(bob, roomId)
    .map((event) => bob.getPushActionsForEvent(event)!)
    .map(({ notify, tweaks }) => (tweaks.highlight ? "highlight" : notify));
  expect(ours).toEqual([true, "highlight", true, "highlight", "highlight", false, false]);
  const room = bob.getRoom(roomId)!;
  await until(
    () => room.getUnreadNotificationCount("total") === 5 && room.getUnreadNotificationCount("highlight") === 3,
  );

  const highlights = new EventTimelineSet(undefined, { timelineSupport: true });
  bob.setNotifTimelineSet(highlights);
  await bob.paginateEventTimeline(highlights.getLiveTimeline(), { backwards: true });
  await alice.sendTextMessage(roomId, "more cake");
  await until(() => highlights.getLiveTimeline().getEvents().length === 4);
  expect(
    highlights
      .getLiveTimeline()
      .getEvents()
      .map((event) => event.getContent().body),
  ).toEqual(["Some CAKE, anyone?", "you", "all", "more cake"]);
});

test("a restart shows rooms before any request, pages from the store, and goes on from the server", async () => {
  const path = join(tempFolder(), "alice.db");
  const [alice, bob] = [
    await newUser("alice", { store: new SqliteStore(path, { maxEventsPerRoom: 25 }) }),
    await newUser("bob"),
  ];
  await start(alice);
  const roomId = await sharedRoom([alice, bob], { name: "Climbing" });
  for (const body of numbered(40)) {
    await bob.sendTextMessage(roomId, body);
    await arrival(alice, roomId, body);
  }
  await until(() => alice.getRoom(roomId)!.getUnreadNotificationCount("total") === 40);
  await shutDown(alice);

  const { fetchFn, requests, to } = recordingFetch();
  const again = connect(alice.account, { store: new SqliteStore(path, { maxEventsPerRoom: 25 }), fetchFn });
  await again.startClient();
  const room = again.getRoom(roomId)!;
  expect([requests, room.name, room.getUnreadNotificationCount("total"), bodies(again, roomId).at(-1)]).toEqual([
    [],
    "Climbing",
    40,
    "message 39",
  ]);
  await again.scrollback(room, 10);
  expect([bodies(again, roomId).length >= 14, to("/messages")]).toEqual([true, []]);
  await pageToStart(again, roomId);
  expect(bodies(again, roomId)).toEqual(numbered(40));
  await until(() => again.getSyncState() === "SYNCING");
  expect(to("/sync")[0].url.searchParams.get("since")).toBeTruthy();

  again.stopClient();
  await again.clearStores();
  expect([again.getRooms(), await again.store.getSavedSyncToken()]).toEqual([[], null]);
});

test("with a cap on events in memory, the dropped ones come back by paging", async () => {
  const alice = await syncingUser("alice", { maxEventsPerRoom: 10 });
  const roomId = await sharedRoom([alice]);
  for (const body of numbered(40)) await alice.sendTextMessage(roomId, body);
  await arrival(alice, roomId, "message 39");
  expect(bodies(alice, roomId).length).toBeLessThan(20);
  await pageToStart(alice, roomId);
  expect(bodies(alice, roomId)).toEqual(numbered(40));
});
