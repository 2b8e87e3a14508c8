import { join } from "node:path";
import { MatrixEvent } from "@covey/sync";
import { downloadEncrypted, uploadEncrypted } from "@covey/sync/megolm";
import { SqliteStore } from "@covey/sync/sqlite";
import { until } from "@covey/testing";
import { expect, test } from "vitest";
import {
  arrival,
  bodies,
  connect,
  ENCRYPTED,
  messages,
  newLogin,
  pageToStart,
  recordingFetch,
  serverHistory,
  sharedRoom,
  shutDown,
  start,
  tempFolder,
} from "./support/clients.ts";
import { encrypted, newAccount } from "./support/encrypted.ts";
import { encryptedPeer } from "./support/peer.ts";
import { runProgram } from "./support/processes.ts";

const failure = (client, roomId) => until(() => messages(client, roomId).find((event) => event.isDecryptionFailure()));

test("Covey and matrix-js-sdk hold an encrypted conversation, and the server sees none of it", async () => {
  const [alice, bob] = [await encrypted(await newAccount("alice")), await encryptedPeer(await newAccount("bob"))];
  const roomId = await sharedRoom([alice, bob], ENCRYPTED);
  const statuses: string[] = [];
  alice.on("Room.localEchoUpdated", (event) => statuses.push(event.status));
  const { event_id } = await alice.sendTextMessage(roomId, "secret question");
  await arrival(bob, roomId, "secret question");
  await bob.sendTextMessage(roomId, "secret answer");
  const answer = await arrival(alice, roomId, "secret answer");
  await alice.sendMessage(roomId, {
    msgtype: "m.text",
    body: "* secret",
    "m.new_content": { body: "secret edit" },
    "m.relates_to": { rel_type: "m.replace", event_id },
  });
  for (const client of [alice, bob]) await arrival(client, roomId, "secret edit");

  expect(statuses.slice(0, 3)).toEqual(["sending", "encrypting", "sending"]);
  expect([answer.isEncrypted(), answer.getSenderKey()]).toEqual([
    true,
    (await bob.getCrypto()!.getOwnDeviceKeys()).curve25519,
  ]);
  const stored = await serverHistory(connect(alice.account), roomId);
  expect(stored.map(({ type }) => type)).toEqual(Array(3).fill("m.room.encrypted"));
  expect(JSON.stringify(stored)).not.toContain("secret");

  const received = new Promise<any>((resolve) =>
    alice.on("receivedToDeviceMessage", (each) => each.message.type === "org.example" && resolve(each)),
  );
  await bob.encryptAndSendToDevice("org.example", [{ userId: alice.getUserId()!, deviceId: alice.deviceId! }], {
    n: 1,
  });
  expect(await received).toMatchObject({ message: { content: { n: 1 } }, encryptionInfo: { sender: bob.getUserId() } });
  const undecryptable = new Promise((resolve) => alice.once("toDeviceEvent.undecryptable", resolve));
  const garbled = {
    algorithm: "m.olm.v1.curve25519-aes-sha2",
    sender_key: answer.getSenderKey(),
    ciphertext: { [answer.getSenderKey()]: { type: 1, body: "" } },
  };
  await connect(alice.account).sendToDevice(
    "m.room.encrypted",
    new Map([[alice.getUserId()!, new Map([["*", garbled]])]]),
  );
  expect(await undecryptable).toMatchObject({ type: "m.room.encrypted" });
});

test("without Megolm nothing is sent to an encrypted room, synced or not", async () => {
  const alice = connect(await newAccount("alice"));
  const { room_id } = await alice.createRoom(ENCRYPTED);
  await expect(alice.sendTextMessage(room_id, "unsynced")).rejects.toThrow('Import "@covey/sync/megolm"');
  await start(alice);
  await expect(alice.sendTextMessage(room_id, "synced")).rejects.toMatchObject({ name: "EncryptionRequiredError" });
  expect([alice.isRoomEncrypted(room_id), await serverHistory(alice, room_id)]).toEqual([true, []]);
});

test("a room that has not been synced is encrypted for its invitees, and stays encrypted whatever its state says", async () => {
  const [alice, bob] = [connect(await newAccount("alice")), await encrypted(await newAccount("bob"))];
  await alice.initRustCrypto();
  const { room_id } = await alice.createRoom({ ...ENCRYPTED, invite: [bob.getUserId()!] });
  await alice.sendTextMessage(room_id, "first");
  await alice.sendStateEvent(room_id, "m.room.encryption", {});
  await start(alice);
  await alice.sendTextMessage(room_id, "second");
  await bob.joinRoom(room_id);
  await arrival(bob, room_id, "second");
  await arrival(bob, room_id, "first");
  expect((await serverHistory(connect(alice.account), room_id)).map(({ type }) => type)).toEqual(
    Array(2).fill("m.room.encrypted"),
  );
});

test("an event is decrypted when its key comes late", async () => {
  const held: Parameters<typeof fetch>[] = [];
  const fetchFn: typeof fetch = async (url, init) =>
    String(url).includes("/sendToDevice/") ? (held.push([url, init]), Response.json({})) : fetch(url, init);
  const [alice, bob] = [
    await encrypted(await newAccount("alice"), { fetchFn }),
    await encrypted(await newAccount("bob")),
  ];
  const roomId = await sharedRoom([alice, bob], ENCRYPTED);
  await alice.sendTextMessage(roomId, "late");
  const event = await failure(bob, roomId);
  expect(event.decryptionFailureReason).toBe("MEGOLM_UNKNOWN_INBOUND_SESSION_ID");
  for (const request of held) await fetch(...request);
  expect(await arrival(bob, roomId, "late")).toBe(event);
});

test("a member who is removed, even while the sender is off, gets no later key", async () => {
  const path = join(tempFolder(), "db");
  const [alice, bob] = [
    await encrypted(await newAccount("alice"), { store: new SqliteStore(path) }),
    await encrypted(await newAccount("bob")),
  ];
  const roomId = await sharedRoom([alice, bob], ENCRYPTED);
  await alice.sendTextMessage(roomId, "shared");
  await arrival(bob, roomId, "shared");
  await shutDown(alice);
  await bob.leave(roomId);

  const { fetchFn, to } = recordingFetch();
  const offline: typeof fetch = (url, init) =>
    String(url).includes("/sync?") ? new Promise(() => {}) : fetchFn(url, init);
  const again = connect(alice.account, { store: new SqliteStore(path), fetchFn: offline });
  await again.initRustCrypto();
  await again.startClient();
  await again.sendTextMessage(roomId, "private");
  const [before, after] = await serverHistory(connect(alice.account), roomId);
  expect([after.content.session_id === before.content.session_id, to("/sendToDevice/")]).toEqual([false, []]);
});

test("a session ends when someone leaves, even one to whom this device never gave it", async () => {
  const [alice, bob] = [await encrypted(await newAccount("alice")), connect(await newAccount("bob"))];
  const roomId = await sharedRoom([alice], ENCRYPTED);
  await alice.sendTextMessage(roomId, "one");
  await alice.sendTextMessage(roomId, "two");
  await alice.invite(roomId, bob.getUserId()!);
  await bob.leave(roomId);
  await until(() => alice.getRoom(roomId)!.getMember(bob.getUserId()!)?.membership === "leave");
  await alice.sendTextMessage(roomId, "three");
  const sessions = (await serverHistory(connect(alice.account), roomId)).map(({ content }) => content.session_id);
  expect(sessions.map((id) => id === sessions[0])).toEqual([true, true, false]);
});

test("a ciphertext that comes again under another event ID is not shown again", async () => {
  const [alice, bob] = [await encrypted(await newAccount("alice")), await encrypted(await newAccount("bob"))];
  const roomId = await sharedRoom([alice, bob], ENCRYPTED);
  const { event_id } = await alice.sendTextMessage(roomId, "pay Carol");
  const original = await arrival(bob, roomId, "pay Carol");
  const endpoint = `/rooms/${encodeURIComponent(roomId)}/send/m.room.encrypted/again`;
  await alice.http.authedRequest("PUT", endpoint, undefined, original.getWireContent());
  expect((await failure(bob, roomId)).getContent().body).toContain(`a copy of ${event_id}`);

  const refetched = new MatrixEvent(await bob.fetchRoomEvent(roomId, event_id));
  await bob.decryptEventIfNeeded(refetched);
  expect(refetched.getContent().body).toBe("pay Carol");
});

test("keys are withheld from unverified devices if asked, until they are verified", async () => {
  const [alice, bob] = [await encrypted(await newAccount("alice")), await encrypted(await newAccount("bob"))];
  const roomId = await sharedRoom([alice, bob], ENCRYPTED);
  const [crypto, bobId, room] = [alice.getCrypto()!, bob.getUserId()!, alice.getRoom(roomId)!];
  crypto.globalBlacklistUnverifiedDevices = true;
  await alice.sendTextMessage(roomId, "withheld");
  const event = await failure(bob, roomId);
  await until(() => event.decryptionFailureReason === "MEGOLM_KEY_WITHHELD_FOR_UNVERIFIED_DEVICE");
  expect(await room.hasUnverifiedDevices()).toBe(true);

  const device = (await crypto.getUserDeviceInfo([bobId])).get(bobId)!.get(bob.deviceId!)!;
  expect(device.getFingerprint()).toBe((await bob.getCrypto()!.getOwnDeviceKeys()).ed25519);
  await crypto.setDeviceVerified(bobId, device.deviceId);
  expect((await crypto.getDeviceVerificationStatus(bobId, device.deviceId))!.isVerified()).toBe(true);
  expect(await room.hasUnverifiedDevices()).toBe(false);
  await alice.sendTextMessage(roomId, "shared");
  await arrival(bob, roomId, "shared");
});

test("an attachment is stored encrypted, and an altered one is refused", async () => {
  const alice = connect(await newAccount("alice"));
  const bytes = new TextEncoder().encode("the route ".repeat(1000));
  const file = await uploadEncrypted(alice, bytes);
  const stored = await alice.downloadMedia(file.url);
  expect(await downloadEncrypted(alice, file)).toEqual(bytes);

  const key = await crypto.subtle.importKey("jwk", file.key, "AES-CTR", false, ["decrypt"]);
  const counter = Buffer.from(file.iv, "base64");
  expect(new Uint8Array(await crypto.subtle.decrypt({ name: "AES-CTR", counter, length: 64 }, key, stored))).toEqual(
    bytes,
  );
  stored[5] ^= 1;
  await expect(
    downloadEncrypted(alice, { ...file, url: (await alice.uploadContent(stored)).content_uri }),
  ).rejects.toThrow("altered");
});

test.each(["exits", "is killed"])("a bot on plain Node keeps its rooms and keys when it %s", async (how) => {
  const [account, bob] = [await newAccount("bot"), await encrypted(await newAccount("bob"))];
  const roomId = await sharedRoom([bob, connect(account)], ENCRYPTED);
  const settings = { account, roomId, path: join(tempFolder(), "bot.db") };
  const first = runProgram("encrypted-bot", settings);
  await first.report("syncing");
  await until(async () => (await bob.getCrypto()!.getUserDeviceInfo([account.userId])).get(account.userId)?.size);
  await bob.sendTextMessage(roomId, "before");
  await arrival(bob, roomId, "read before");
  if (how === "exits") await bob.sendTextMessage(roomId, "stop");
  expect(await (how === "exits" ? first.ended : first.kill())).toMatchObject({
    errors: "",
    code: how === "exits" ? 0 : null,
  });

  await bob.sendTextMessage(roomId, "during");
  const second = runProgram("encrypted-bot", { ...settings, staysOn: true });
  expect(await second.report("keys")).toEqual({ keys: (await first.report("keys")).keys, hasGlobalIndexedDb: false });
  expect(await second.report("since")).toEqual({ since: expect.any(String), rooms: 1 });
  await second.report("before");
  await arrival(bob, roomId, "read during");
  const sessions = (await serverHistory(connect(bob.account), roomId)).filter(
    ({ sender }) => sender === bob.getUserId(),
  );
  expect(new Set(sessions.map(({ content }) => content.session_id)).size).toBe(1);
  expect((await second.kill()).errors).toBe("");
});

test("stored keys need their storageKey and their own device, and closing the store does not lose them", async () => {
  const [account, path, storageKey] = [await newAccount("alice"), join(tempFolder(), "db"), new Uint8Array(32).fill(7)];
  const alice = connect(account, { store: new SqliteStore(path) });
  await alice.initRustCrypto({ storageKey });
  const roomId = await sharedRoom([await start(alice)], ENCRYPTED);
  await alice.sendTextMessage(roomId, "kept");
  await arrival(alice, roomId, "kept");
  await shutDown(alice);

  for (const [login, options, message] of [
    [account, { storageKey: new Uint8Array(32) }, "storageKey"],
    [account, {}, "storageKey"],
    [await newLogin(account), { storageKey }, "another login"],
  ] as const) {
    const other = connect(login, { store: new SqliteStore(path) });
    await expect(other.initRustCrypto(options)).rejects.toThrow(message);
    await shutDown(other);
  }
  await alice.store.startup();
  await start(alice);
  await alice.sendTextMessage(roomId, "again");
  await arrival(alice, roomId, "again");
  await shutDown(alice);

  const later = connect(account, { store: new SqliteStore(path) });
  await later.initRustCrypto({ storageKey });
  await pageToStart(await start(later), roomId);
  await until(() => bodies(later, roomId).join() === "kept,again");
});

test("an invitation and a kick count at once, before any sync shows them", async () => {
  let isDeaf = false;
  const fetchFn: typeof fetch = (url, init) =>
    fetch(url, init).then((response) => (isDeaf && String(url).includes("/sync?") ? new Promise(() => {}) : response));
  const [alice, bob] = [
    await encrypted(await newAccount("alice"), { fetchFn }),
    await encrypted(await newAccount("bob")),
  ];
  const roomId = await sharedRoom([alice], ENCRYPTED);
  isDeaf = true;
  await alice.invite(roomId, bob.getUserId()!);
  await alice.sendTextMessage(roomId, "welcome");
  await bob.joinRoom(roomId);
  await arrival(bob, roomId, "welcome");
  await alice.kick(roomId, bob.getUserId()!);
  for (const body of ["one", "two"]) await alice.sendTextMessage(roomId, body);
  const [welcome, one, two] = (await serverHistory(connect(alice.account), roomId)).map(
    ({ content }) => content.session_id,
  );
  expect([one === welcome, two === one]).toEqual([false, true]);
  expect((await bob.getCrypto()!.exportRoomKeys()).map(({ session_id }) => session_id)).toEqual([welcome]);
});

test("a device that has lost its keys is told so", async () => {
  const alice = await encrypted(await newAccount("alice"));
  await shutDown(alice);
  const again = await encrypted(alice.account);
  await alice.http.authedRequest("POST", "/keys/claim", undefined, {
    one_time_keys: { [alice.getUserId()!]: { [alice.deviceId!]: "signed_curve25519" } },
  });
  await until(() => again.errors.length > 0);
  await shutDown(again);
  expect(again.errors.splice(0)[0].message).toContain("keys that it no longer has");
});

test("logging in as another device or user stops the client, and never reuses the old keys or rooms", async () => {
  const [account, other] = [await newAccount("alice"), await newAccount("bob")];
  const client = await encrypted(account, { store: new SqliteStore(join(tempFolder(), "db")) });
  await client.loginWithPassword(account.userId, account.password);
  expect([client.clientRunning, client.getCrypto()]).toEqual([false, undefined]);
  await expect(client.startClient()).rejects.toThrow("belong to another login");
  await client.loginWithPassword(other.userId, other.password);
  await expect(client.startClient()).rejects.toThrow(`belongs to ${account.userId}`);
  await client.clearStores();
  await client.initRustCrypto();
  await start(client);
});

test("with lazy members and threads, a silent member gets the key and replies land in their thread", async () => {
  const [account, bob] = [
    await newAccount("alice"),
    await encrypted(await newAccount("bob"), {}, { threadSupport: true }),
  ];
  const roomId = await sharedRoom([connect(account), bob], { ...ENCRYPTED, name: "Named" });
  await connect(account).setRoomTopic(roomId, "Ropes");
  const alice = await encrypted(account, {}, { lazyLoadMembers: true, initialSyncLimit: 1, threadSupport: true });
  expect(alice.getRoom(roomId)!.getMember(bob.getUserId()!)).toBeNull();
  const { event_id } = await alice.sendTextMessage(roomId, "root");
  await arrival(bob, roomId, "root");
  await bob.sendTextMessage(roomId, event_id, "reply");
  const room = alice.getRoom(roomId)!;
  await until(() => room.getThread(event_id)?.events.at(-1)?.getContent().body === "reply");
  expect(bodies(alice, roomId)).toEqual(["root"]);
});
