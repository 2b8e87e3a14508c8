import { InteractiveAuth } from "@covey/sync";
import { until } from "@covey/testing";
import { afterAll, beforeAll, expect, test } from "vitest";
import { arrival, connect, sharedRoom, start } from "./support/clients.ts";
import { startStrictHomeserver } from "./support/strict-homeserver.ts";

let server: Awaited<ReturnType<typeof startStrictHomeserver>>;
beforeAll(async () => void (server = await startStrictHomeserver()));
afterAll(() => server?.stop());

const anonymous = (options = {}) => connect({ baseUrl: server.url }, options);
const passwordOf = (user: string, password = "password") => ({
  type: "m.login.password",
  identifier: { type: "m.id.user", user },
  password,
});

test.each(["in the app", "on the fallback page"])(
  "registration passes a token, e-mail, and terms accepted %s",
  async (where) => {
    const client = anonymous();
    const username = where.replaceAll(" ", "-");
    const emailAddress = `${username}@example.org`;
    const asked: string[] = [];
    const stages = {
      "m.login.registration_token": ({ errcode }) =>
        auth.submitAuthDict({ type: "m.login.registration_token", token: errcode ? "let-me-in" : "" }),
      async "m.login.terms"() {
        expect(auth.getStageParams("m.login.terms")!.policies.privacy_policy.en.name).toBe("Rules");
        if (where === "in the app") return auth.submitAuthDict({ type: "m.login.terms" });
        const page = client.getFallbackAuthUrl("m.login.terms", auth.getSessionId()!);
        expect(await (await fetch(page)).text()).toContain("<form");
        await fetch(page, { method: "POST", body: new URLSearchParams({ session: auth.getSessionId()! }) });
        await auth.poll();
      },
      async "m.login.email.identity"() {
        await fetch(await server.linkSentTo(emailAddress));
        await auth.poll();
      },
    };
    const auth = new InteractiveAuth({
      inputs: { emailAddress, registrationToken: "mistyped" },
      doRequest: (answer) => client.registerRequest({ username, password: "password", auth: answer }),
      requestEmailToken: (email, secret, attempt) => client.requestRegisterEmailToken(email, secret, attempt),
      stateUpdated: (stage, status) => (asked.push(stage), stages[stage](status)),
    });
    expect((await auth.attemptAuth()).user_id).toBe(`@${username}:localhost`);
    expect(asked.sort()).toEqual(Object.keys(stages).sort());
    await client.login("m.login.password", {
      identifier: { type: "m.id.thirdparty", medium: "email", address: emailAddress },
      password: "password",
    });
    expect(client.getUserIdLocalpart()).toBe(username);
  },
);

test("registration with no e-mail address says what the server offers", async () => {
  const client = anonymous();
  const auth = new InteractiveAuth({
    doRequest: (answer) => client.registerRequest({ auth: answer }),
    stateUpdated() {},
  });
  await expect(auth.attemptAuth()).rejects.toThrow(/The server offers: .*m.login.email.identity/);
});

test("an address is added, resets the password, and is removed", async () => {
  const dan = connect(await server.addUser("dan"));
  const client_secret = dan.generateClientSecret();
  const { sid } = await dan.requestAdd3pidEmailToken("dan@example.org", client_secret, 1);
  await fetch(await server.linkSentTo("dan@example.org"));
  await dan.addThreePidOnly({ sid, client_secret, auth: passwordOf("dan") });
  expect((await dan.getThreePids()).threepids).toMatchObject([{ medium: "email", address: "dan@example.org" }]);

  const forgetful = anonymous();
  const reset = await forgetful.requestPasswordEmailToken("dan@example.org", client_secret, 1);
  await fetch(await server.linkSentTo("dan@example.org"), { method: "POST" });
  await forgetful.setPassword(
    { type: "m.login.email.identity", threepid_creds: { sid: reset.sid, client_secret } },
    "remembered",
    false,
  );
  await forgetful.loginWithPassword("dan", "remembered");
  await dan.deleteThreePid("email", "dan@example.org");
  expect((await dan.getThreePids()).threepids).toEqual([]);
});

test("single sign-on ends in a token login, and so does a token from another device", async () => {
  await server.addUser("carol");
  const client = anonymous();
  let location = client.getSsoLoginUrl("http://app.localhost/?room=a&b");
  while (!location.startsWith("http://app.localhost/"))
    location = (await fetch(location, { redirect: "manual" })).headers.get("location")!;
  const { searchParams } = new URL(location);
  await client.loginWithToken(searchParams.get("loginToken")!);
  expect([client.getUserId(), searchParams.get("room")]).toEqual(["@carol:localhost", "a"]);
  expect((await anonymous().loginWithToken((await client.requestLoginToken()).login_token)).user_id).toBe(
    "@carol:localhost",
  );
});

test("an expired token is renewed while syncing, and the app is given the new ones", async () => {
  await server.addUser("erin");
  const saved: any[] = [];
  const erin = anonymous({ onTokenRefresh: (tokens) => void saved.push(tokens) });
  await erin.login("m.login.password", { ...passwordOf("erin"), refresh_token: true });
  await start(erin, { pollTimeout: 200 });
  await until(() => saved.length > 0);
  const roomId = await sharedRoom([erin]);
  await erin.sendTextMessage(roomId, "still here");
  await arrival(erin, roomId, "still here");
  expect(saved.map(({ accessToken }) => accessToken)).toContain(erin.getAccessToken());
});

test("after a soft logout, logging in to the same device resumes the sync", async () => {
  const account = await server.addUser("fay");
  const roomId = await sharedRoom([connect(account)]);
  const { access_token, device_id } = await anonymous().loginRequest({ ...passwordOf("fay"), refresh_token: true });
  const fay = connect({ ...account, deviceId: device_id, accessToken: access_token });
  const loggedOut = new Promise((resolve) => fay.once("Session.logged_out", resolve));
  await fay.startClient({ pollTimeout: 200 });
  expect(await loggedOut).toMatchObject({ data: { soft_logout: true } });
  await connect(account).sendTextMessage(roomId, "while out");
  await fay.login("m.login.password", { ...passwordOf("fay"), device_id });
  await arrival(fay, roomId, "while out");
});

test("TURN credentials and .well-known are announced, and a guest can sync", async () => {
  const client = connect(await server.addUser("gus"), {
    fetchFn: (url, init) => fetch(String(url).replace("https://localhost", server.url), init),
  });
  const heard = ["turnServers", "WellKnown.client"].map((name) => new Promise((resolve) => client.once(name, resolve)));
  await start(client, { clientWellKnownPollPeriod: 3600 });
  expect(await Promise.all(heard)).toMatchObject([
    [{ urls: ["turn:127.0.0.1:3478"] }],
    { "m.homeserver": { base_url: `${server.url}/` } },
  ]);
  expect(client.getTurnServersExpiry()).toBeGreaterThan(Date.now());

  const { user_id, access_token } = await anonymous().registerGuest();
  const guest = anonymous({ userId: user_id, accessToken: access_token });
  guest.setGuest(true);
  expect((await (await start(guest)).whoami()).is_guest).toBe(true);
});
