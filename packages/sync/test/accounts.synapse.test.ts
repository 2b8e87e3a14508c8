import { createClient } from "@covey/sync";
import { until } from "@covey/testing";
import { expect, inject, test } from "vitest";
import { arrival, bodies, connect, newLogin, newUser, sharedRoom, start, syncingUser } from "./support/clients.ts";

const passwordAuth = ({ account }) => ({
  type: "m.login.password",
  identifier: { type: "m.id.user", user: account.userId },
  password: account.password,
});

test("names are checked, logins are made and ended, and a wrong password is refused", async () => {
  const client = connect({ baseUrl: inject("homeserverUrl") });
  const name = `name-${client.generateClientSecret().toLowerCase()}`;
  expect(await client.isUsernameAvailable(name)).toBe(true);
  const { user_id } = await client.register(name, "a password", null, { type: "m.login.dummy" });
  expect(await client.isUsernameAvailable(name)).toBe(false);
  expect((await client.loginFlows()).flows).toContainEqual({ type: "m.login.password" });
  await expect(client.loginWithPassword(name, "wrong")).rejects.toMatchObject({ errcode: "M_FORBIDDEN" });
  expect(client.isLoggedIn()).toBe(false);

  await client.loginWithPassword(` ${name.toUpperCase()} `, "a password");
  expect(await client.whoami()).toMatchObject({ user_id, device_id: client.getDeviceId() });
  expect([client.getUserIdLocalpart(), client.getDomain()]).toEqual([name, "localhost"]);
  expect((await client.getOpenIdToken()).matrix_server_name).toBe("localhost");
  await client.logout();
  await expect(client.whoami()).rejects.toMatchObject({ errcode: "M_UNKNOWN_TOKEN" });
});

test("devices are listed, renamed and deleted, and a deleted one is told", async () => {
  const alice = await newUser("alice");
  const [phone, tablet] = [
    await start(connect(await newLogin(alice.account)), { pollTimeout: 200 }),
    await newLogin(alice.account),
  ];
  const loggedOut = new Promise((resolve) => phone.once("Session.logged_out", resolve));
  await alice.setDeviceDetails(phone.deviceId!, { display_name: "Phone" });
  expect((await alice.getDevice(phone.deviceId!)).display_name).toBe("Phone");
  await expect(alice.deleteDevice(phone.deviceId!)).rejects.toMatchObject({
    httpStatus: 401,
    data: { flows: [{ stages: ["m.login.password"] }] },
  });
  await alice.deleteDevice(phone.deviceId!, passwordAuth(alice));
  await alice.deleteMultipleDevices([tablet.deviceId], passwordAuth(alice));
  expect((await alice.getDevices()).devices.map(({ device_id }) => device_id)).toEqual([alice.deviceId]);
  expect(await loggedOut).toMatchObject({ data: { soft_logout: false } });
  await until(() => phone.getSyncState() === "ERROR");
});

test("a password is changed, and an account is closed", async () => {
  const alice = await newUser("alice");
  await alice.setPassword(passwordAuth(alice), "a new password");
  await expect(newLogin(alice.account)).rejects.toMatchObject({ errcode: "M_FORBIDDEN" });
  alice.account.password = "a new password";
  await newLogin(alice.account);
  await alice.deactivateAccount(passwordAuth(alice), true);
  await expect(newLogin(alice.account)).rejects.toMatchObject({ httpStatus: 403 });
});

test("versions and capabilities are read", async () => {
  const alice = await newUser("alice");
  expect([await alice.isVersionSupported("v1.11"), await alice.isVersionSupported("v9")]).toEqual([true, false]);
  expect(await alice.doesServerSupportUnstableFeature("org.example.absent")).toBe(false);
  expect((await alice.getCapabilities())["m.room_versions"]!.available["11"]).toBe("stable");
  expect(alice.getCachedCapabilities()).toBe(await alice.getCapabilities());
  expect((await createClient(alice.baseUrl).getVersions()).versions).toContain("v1.11");
});

test("a profile is set and found, and an ignored user is not heard", async () => {
  const [alice, bob] = [await syncingUser("alice"), await syncingUser("bob")];
  const aliceId = alice.getUserId()!;
  const roomId = await sharedRoom([alice, bob]);
  await alice.setDisplayName("Alice Ü");
  await alice.setAvatarUrl("mxc://localhost/face");
  await alice.setExtendedProfileProperty("org.example.grade", { uiaa: 7 });
  expect(await bob.getProfileInfo(aliceId)).toMatchObject({
    displayname: "Alice Ü",
    avatar_url: "mxc://localhost/face",
  });
  expect(await bob.getExtendedProfileProperty(aliceId, "org.example.grade")).toEqual({ uiaa: 7 });
  await alice.deleteExtendedProfileProperty("org.example.grade");
  expect(await bob.getExtendedProfile(aliceId)).not.toHaveProperty(["org.example.grade"]);
  await until(() => bob.getRoom(roomId)!.name === "Alice Ü" && bob.getUser(aliceId)!.displayName === "Alice Ü");
  await until(async () =>
    (await bob.searchUserDirectory({ term: "Alice" })).results.some(({ user_id }) => user_id === aliceId),
  );

  await bob.setIgnoredUsers([aliceId]);
  expect([bob.getIgnoredUsers(), bob.isUserIgnored(aliceId)]).toEqual([[aliceId], true]);
  const reader = await start(connect(bob.account));
  await alice.sendTextMessage(roomId, "ignored");
  await bob.sendTextMessage(roomId, "heard");
  await arrival(reader, roomId, "heard");
  expect(bodies(reader, roomId)).toEqual(["heard"]);
});

test("push rules and pushers are changed", async () => {
  const alice = await newUser("alice");
  const roomId = await sharedRoom([alice]);
  await alice.setRoomMutePushRule("global", roomId, true);
  expect(alice.getRoomPushRule("global", roomId)).toMatchObject({ actions: [], enabled: true });
  await alice.setRoomMutePushRule("global", roomId, false);
  expect(alice.getRoomPushRule("global", roomId)).toBeUndefined();

  await alice.addPushRule("global", "sender", "@a:x.org", { actions: [] });
  await alice.setPushRuleActions("global", "sender", "@a:x.org", ["notify"]);
  await alice.setPushRuleEnabled("global", "sender", "@a:x.org", false);
  expect((await alice.getPushRules()).global.sender).toMatchObject([{ actions: ["notify"], enabled: false }]);
  await alice.deletePushRule("global", "sender", "@a:x.org");
  expect((await alice.getPushRules()).global.sender).toEqual([]);

  const data = { url: `${alice.baseUrl}/_matrix/push/v1/notify` };
  const pusher = {
    kind: "http",
    app_id: "org.example",
    pushkey: alice.deviceId!,
    app_display_name: "A",
    device_display_name: "D",
    lang: "en",
    data,
  };
  await alice.setPusher(pusher);
  expect((await alice.getPushers()).pushers).toMatchObject([pusher]);
  await alice.removePusher(pusher.pushkey, pusher.app_id);
  expect((await alice.getPushers()).pushers).toEqual([]);
});
