import { until } from "@covey/testing";
import { expect, test } from "vitest";
import { arrival, connect, messages, newUser, roomWith, sharedRoom, start, syncingUser } from "./support/clients.ts";

test("a room is made with a preset, power-level overrides and initial state", async () => {
  const [alice, bob] = [await syncingUser("alice"), await newUser("bob")];
  const { room_id } = await alice.createRoom({
    preset: "public_chat",
    topic: "Ropes",
    power_level_content_override: { events_default: 10 },
    initial_state: [{ type: "org.example.grade", content: { uiaa: 7 } }],
  });
  await bob.joinRoom(room_id);
  await expect(bob.sendTextMessage(room_id, "hi")).rejects.toMatchObject({ errcode: "M_FORBIDDEN", httpStatus: 403 });
  expect(await bob.getStateEvent(room_id, "org.example.grade", "")).toEqual({ uiaa: 7 });
  await alice.setRoomTopic(room_id, "Knots", "<b>Knots</b>");
  const room = await roomWith(alice, room_id);
  await until(() => room.currentState.getStateEvents("m.room.topic", "")?.getContent().topic === "Knots");
  expect(room.getJoinRule()).toBe("public");
  expect((await alice.roomState(room_id)).map(({ type }) => type)).toContain("m.room.power_levels");
  expect(await bob.getJoinedRooms()).toEqual({ joined_rooms: [room_id] });
  expect(Object.keys((await bob.getJoinedRoomMembers(room_id)).joined)).toHaveLength(2);
});

test("power levels changed at the same time all hold, and the rest stays", async () => {
  const alice = await newUser("alice");
  const { room_id } = await alice.createRoom({ power_level_content_override: { ban: 77 } });
  const before = await alice.getStateEvent(room_id, "m.room.power_levels", "");
  await Promise.all([
    alice.setPowerLevel(room_id, "@a:x.org", 10),
    alice.setPowerLevel(room_id, ["@b:x.org", "@c:x.org"], 20),
  ]);
  await alice.setPowerLevel(room_id, "@c:x.org", undefined);
  expect(await alice.getStateEvent(room_id, "m.room.power_levels", "")).toEqual({
    ...before,
    users: { ...before.users, "@a:x.org": 10, "@b:x.org": 20 },
  });
});

test("aliases, state keys and tags with / # ? % and non-ASCII reach the right place", async () => {
  const [alice, bob] = [await syncingUser("alice"), await newUser("bob")];
  const odd = `a/b#c?d%2F-ü-${alice.deviceId}`;
  const alias = `#${odd}:${alice.getDomain()}`;
  const roomId = await sharedRoom([alice], { preset: "public_chat" });
  await alice.createAlias(alias, roomId);
  expect(await alice.getLocalAliases(roomId)).toEqual({ aliases: [alias] });
  expect((await bob.getRoomIdForAlias(alias)).room_id).toBe(roomId);
  expect((await bob.joinRoom(alias)).roomId).toBe(roomId);
  await alice.deleteAlias(alias);
  await expect(bob.getRoomIdForAlias(alias)).rejects.toMatchObject({ errcode: "M_NOT_FOUND" });

  const room = alice.getRoom(roomId)!;
  await alice.sendStateEvent(roomId, odd, { ok: true }, odd);
  await alice.setRoomAccountData(roomId, odd, { ok: true });
  await alice.setRoomTag(roomId, odd, { order: 0.5 });
  await until(() => room.tags[odd] && room.currentState.getStateEvents(odd, odd) && room.getAccountData(odd));
  expect(await alice.getRoomTags(roomId)).toEqual({ tags: { [odd]: { order: 0.5 } } });
  await alice.deleteRoomTag(roomId, odd);
  await until(() => !room.tags[odd]);
});

test("the directory lists, searches and unlists, and a space lists its rooms", async () => {
  const alice = await newUser("alice");
  const name = `Crag${alice.deviceId}`;
  const { room_id } = await alice.createRoom({ name, visibility: "public" });
  const search = async () =>
    (await alice.publicRooms({ filter: { generic_search_term: name } })).chunk.map((room) => room.room_id);
  await until(async () => (await search()).includes(room_id));
  expect((await alice.publicRooms({ limit: 1 })).chunk).toHaveLength(1);
  await alice.setRoomDirectoryVisibility(room_id, "private");
  expect([await alice.getRoomDirectoryVisibility(room_id), await search()]).toEqual([{ visibility: "private" }, []]);

  const child = { type: "m.space.child", state_key: room_id, content: { via: [alice.getDomain()] } };
  const space = await alice.createRoom({ creation_content: { type: "m.space" }, initial_state: [child] });
  await until(async () => (await alice.getRoomHierarchy(space.room_id).catch(() => undefined))?.rooms.length === 2);
});

test("knock, invite, join, kick, ban, unban, leave and forget", async () => {
  const [alice, bob] = [await newUser("alice"), await syncingUser("bob")];
  const bobId = bob.getUserId()!;
  const { room_id } = await alice.createRoom({
    name: "Club",
    initial_state: [{ type: "m.room.join_rules", content: { join_rule: "knock" } }],
  });
  const steps: [string, () => Promise<unknown>][] = [
    ["knock", () => bob.knockRoom(room_id, { reason: "Please" })],
    ["invite", () => alice.invite(room_id, bobId)],
    ["join", () => bob.joinRoom(room_id)],
    ["leave", () => alice.kick(room_id, bobId, "Loud")],
    ["invite", () => alice.invite(room_id, bobId)],
    ["join", () => bob.joinRoom(room_id)],
    ["ban", () => alice.ban(room_id, bobId, "Louder")],
    ["invite", () => alice.unban(room_id, bobId).then(() => alice.invite(room_id, bobId))],
    ["join", () => bob.joinRoom(room_id)],
    ["leave", () => bob.leave(room_id)],
  ];
  for (const [membership, step] of steps) {
    await step();
    expect((await roomWith(bob, room_id, membership)).name).toBe("Club");
  }
  expect((await alice.members(room_id, "leave")).chunk.map((event) => event.state_key)).toEqual([bobId]);
  const archive = await start(connect(bob.account), { includeArchivedRooms: true });
  expect(archive.getRoom(room_id)?.getMyMembership()).toBe("leave");

  const deleted: string[] = [];
  bob.on("deleteRoom", (id) => deleted.push(id));
  await bob.forget(room_id);
  expect([deleted, bob.getRoom(room_id)]).toEqual([[room_id], null]);
});

test("an upgraded room gives way to its replacement", async () => {
  const alice = await syncingUser("alice");
  const roomId = await sharedRoom([alice], { room_version: "10" });
  const { replacement_room } = await alice.upgradeRoom(roomId, "11");
  await until(() => alice.getRooms().length === 2 && alice.getVisibleRooms().length === 1);
  expect(alice.getVisibleRooms().map((room) => [room.roomId, room.getVersion()])).toEqual([[replacement_room, "11"]]);
});

test("typing, receipts and read markers reach the other side", async () => {
  const [alice, bob] = [await syncingUser("alice"), await syncingUser("bob")];
  const roomId = await sharedRoom([alice, bob]);
  const [room, bobsRoom, bobId] = [alice.getRoom(roomId)!, bob.getRoom(roomId)!, bob.getUserId()!];
  await bob.sendTyping(roomId, true, 30_000);
  await until(() => room.getMember(bobId)!.typing);
  await bob.sendTyping(roomId, false, 0);
  await until(() => !room.getMember(bobId)!.typing);

  for (const body of ["one", "two"]) await alice.sendTextMessage(roomId, body);
  const [one, two] = [await arrival(bob, roomId, "one"), await arrival(bob, roomId, "two")];
  await bob.sendReadReceipt(one);
  await until(() => room.getEventReadUpTo(bobId) === one.getId() && bobsRoom.getUnreadNotificationCount("total") === 1);
  await bob.setRoomReadMarkers(roomId, two.getId(), two);
  await until(() => room.getEventReadUpTo(bobId) === two.getId() && bobsRoom.getAccountData("m.fully_read"));
  expect(bobsRoom.getAccountData("m.fully_read")!.getContent()).toEqual({ event_id: two.getId() });
});

test("each kind of message is sent, redacted and reported", async () => {
  const [alice, bob] = [await newUser("alice"), await syncingUser("bob")];
  const roomId = await sharedRoom([alice, bob]);
  const { event_id } = await alice.sendNotice(roomId, "notice");
  await alice.sendEmoteMessage(roomId, "emote");
  await alice.sendHtmlMessage(roomId, "text", "<b>text</b>");
  await alice.sendHtmlNotice(roomId, "notice", "<b>notice</b>");
  await alice.sendHtmlEmote(roomId, "emote", "<b>emote</b>");
  await alice.sendImageMessage(roomId, "mxc://localhost/a", { w: 1 }, "image");
  await arrival(bob, roomId, "image");
  expect(
    messages(bob, roomId).map((event) => [
      event.getContent().msgtype,
      event.getContent().formatted_body ?? event.getContent().url,
    ]),
  ).toEqual([
    ["m.notice", undefined],
    ["m.emote", undefined],
    ["m.text", "<b>text</b>"],
    ["m.notice", "<b>notice</b>"],
    ["m.emote", "<b>emote</b>"],
    ["m.image", "mxc://localhost/a"],
  ]);
  expect(await bob.reportEvent(roomId, event_id, -100, "Spam")).toEqual({});
  await alice.redactEvent(roomId, event_id, undefined, { reason: "Typo" });
  const redacted = bob.getRoom(roomId)!.findEventById(event_id)!;
  await until(() => redacted.isRedacted());
  expect(redacted.getUnsigned().redacted_because!.content.reason).toBe("Typo");
});

test("media goes up with progress, comes down with the token, and can be cancelled", async () => {
  const alice = await newUser("alice");
  const bytes = new Uint8Array(300_000).map((_, index) => index % 251);
  const progress: number[] = [];
  const { content_uri } = await alice.uploadContent(bytes, {
    name: "ü #1?.bin",
    progressHandler: ({ loaded }) => progress.push(loaded),
  });
  expect([progress.length > 3, progress.at(-1), progress]).toEqual([
    true,
    bytes.length,
    progress.toSorted((a, b) => a - b),
  ]);
  expect(Buffer.from(await alice.downloadMedia(content_uri)).equals(bytes)).toBe(true);
  await expect(alice.downloadMedia(content_uri, { maxBytes: 1000 })).rejects.toThrow("limit of 1000 bytes");

  const url = alice.mxcUrlToHttp(content_uri, undefined, undefined, undefined, false, true, true)!;
  expect((await fetch(url)).status).toBe(401);
  const response = await fetch(url, { headers: { Authorization: `Bearer ${alice.getAccessToken()}` } });
  expect(decodeURIComponent(response.headers.get("Content-Disposition")!)).toContain("ü #1?.bin");
  expect((await alice.getMediaConfig())["m.upload.size"]).toBeGreaterThan(bytes.length);

  const upload = alice.uploadContent(bytes, {
    progressHandler: ({ loaded }) => loaded > 0 && alice.cancelUpload(upload),
  });
  expect(alice.getCurrentUploads()).toHaveLength(1);
  await expect(upload).rejects.toMatchObject({ name: "AbortError" });
  expect([alice.getCurrentUploads(), alice.cancelUpload(upload)]).toEqual([[], false]);
});

test("a picture has a thumbnail", async () => {
  const alice = await newUser("alice");
  const onePixel = Buffer.from("R0lGODlhAQABAIAAAP///wAAACwAAAAAAQABAAACAkQBADs=", "base64");
  const { content_uri } = await alice.uploadContent(onePixel, { type: "image/gif" });
  const thumbnail = await alice.downloadMedia(content_uri, { thumbnail: { width: 32, height: 32, method: "crop" } });
  expect(Buffer.from(thumbnail).toString("latin1", 1, 4)).toBe("PNG");
});
