import { createClient } from "@covey/sync";
import { until } from "@covey/testing";
import { expect, test } from "vitest";
import { act, inspect, memberWithBot, message, newBot, openBrowser, openRoom, press, say } from "./people.js";

test("the timeline is virtual, keeps its place while history loads, and follows a link to an old message", async () => {
  const {
    page,
    group,
    prepared: ids,
  } = await memberWithBot({ serviceWorkers: "block" }, async (bot, { roomId }) => {
    const sends = Array.from({ length: 160 }, (_, number) =>
      bot.client.sendTextMessage(roomId, `Message ${number}.${"\nmore".repeat(number % 3)}`),
    );
    return (await Promise.all(sends)).map(({ event_id }) => event_id);
  });
  await page.getByRole("link", { name: /Climbing.*99\+/ }).waitFor();
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/messages?*", (route) => held.then(() => route.continue()));
  await openRoom(page, "Climbing");
  await message(page, "Message 159.").waitFor();

  const list = page.getByRole("region", { name: "Messages" });
  await list.hover();
  await until(async () => (await page.mouse.wheel(0, -600), list.evaluate(({ scrollTop }) => scrollTop === 0)));
  await page.getByText("Loading history").waitFor();
  const topOf = async () => (await message(page, "Message 133.").boundingBox())?.y;
  const before = await until(topOf);
  release();
  await until(() => list.evaluate(({ scrollTop }) => scrollTop > 1000));
  await until(async () => Math.abs((await topOf()) - before) <= 2);

  await page.goto(`${page.url().split("#")[0]}#/${encodeURIComponent(group.roomId)}/${encodeURIComponent(ids[5])}`);
  await page.locator("[data-target]", { hasText: "Message 5." }).waitFor();
  expect(await page.getByRole("article").count()).toBeLessThan(60);
  await act(page, "Message 5.", "Copy link");
  await page.getByText("Link copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  await press(page, "Jump to the newest");
  await message(page, "Message 159.").waitFor();
});

test("a send that the server refuses can be retried or discarded", async () => {
  const { page, group } = await memberWithBot({ serviceWorkers: "block" });
  await openRoom(page, "Climbing");
  page.expectedError = /403/;
  const refusal = {
    status: 403,
    headers: { "access-control-allow-origin": "*" },
    json: { errcode: "M_FORBIDDEN", error: "Not today" },
  };
  await page.route("**/send/**", (route) => route.fulfill(refusal));
  for (const text of ["keep me", "drop me"]) {
    await say(page, text);
    await message(page, text).getByText("Not sent").waitFor();
  }
  await inspect(page, "failed");
  await page.unrouteAll();
  await press(message(page, "drop me"), "Discard");
  await press(message(page, "keep me"), "Retry");
  const bodies = () =>
    group.room
      .getLiveTimeline()
      .getEvents()
      .flatMap((event) => event.getContent().body ?? []);
  await until(() => bodies().length > 0);
  expect(bodies()).toEqual(["keep me"]);
  expect(await message(page, "drop me").count()).toBe(0);
});

test("other people's text, HTML and files stay inert, even without the content security policy", async () => {
  const attack = '<img src="/leak" onerror="window.hacked=1"><script>window.hacked=1</script>';
  const { bot, page, group } = await memberWithBot({ bypassCSP: true });
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await bot.groups.setProfileName(attack);
  await group.rename(attack);
  const html = `${attack}<a href="javascript:window.hacked=1">bad</a> <a href="https://example.org">good</a> <b class="toolbar">bold</b><iframe src="/leak"></iframe>`;
  await bot.client.sendHtmlMessage(group.roomId, "fallback", html);
  await bot.client.sendTextMessage(group.roomId, `plain ${attack}`);
  await group.sendFile({ name: attack, type: "image/svg+xml", data: Buffer.from('<svg onload="window.hacked=1"/>') });
  // Half of a surrogate pair, which no URL can hold.
  const reply = { body: "half", "m.relates_to": { "m.in_reply_to": { event_id: "\ud800" } } };
  for (const content of [reply, { body: {} }, { body: "odd", info: null, "org.covey.file": 7, "m.relates_to": "x" }])
    await bot.client.sendMessage(group.roomId, content);
  await openRoom(page, attack);
  await message(page, "odd").waitFor();

  expect(await message(page, "bold").locator(".formatted").innerHTML()).toBe(
    '<a>bad</a> <a href="https://example.org" target="_blank" rel="noreferrer noopener" title="https://example.org">good</a> <b>bold</b>',
  );
  expect(await message(page, "plain").locator(".text").textContent()).toBe(`plain ${attack}`);
  expect(await message(page, "half").getByRole("link").textContent()).toBe("An earlier message");
  expect(await page.locator("main img, main script, main iframe").count()).toBe(0);
  await inspect(page, "hostile");

  expect(await page.evaluate(() => window.hacked)).toBeUndefined();
  expect(requests.filter((url) => url.includes("leak"))).toEqual([]);
});

test("a message that cannot be drawn takes no other with it, and a link keeps its brackets", async () => {
  const { bot, page, group } = await memberWithBot();
  page.expectedError = /cannot be drawn/;
  await page.evaluate(() => {
    const { split } = String.prototype;
    String.prototype.split = function (...args) {
      if (String(this) === "poison") throw new Error("This cannot be drawn");
      return split.apply(this, args);
    };
  });
  for (const text of ["poison", "(see https://example.org/Anchor_(climbing)), or https://example.org/knots."])
    await bot.client.sendTextMessage(group.roomId, text);
  await openRoom(page, "Climbing");
  await page.getByText("This message cannot be shown").waitFor();
  await message(page, "knots").waitFor();
  expect(await message(page, "knots").getByRole("link").allTextContents()).toEqual([
    "https://example.org/Anchor_(climbing)",
    "https://example.org/knots",
  ]);
});

test("the server's word that someone was removed is not passed off as a removal", async () => {
  const { bot, page, group } = await memberWithBot();
  const carol = await newBot("carol");
  await group.invite(carol.userId);
  await createClient(bot).kick(group.roomId, carol.userId);
  await openRoom(page, "Climbing");
  const notice = page.getByText(/removed carol/);
  expect(await notice.textContent()).toContain("still holds the group’s key");
  await group.remove(carol.userId);
  await until(async () => !(await notice.textContent()).includes("key"));
});

test("a message that waits for an admin's new key says so", async () => {
  const { bot, page, group } = await memberWithBot();
  const carol = await newBot("carol");
  await group.invite(carol.userId);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  bot.client.addEncryption({
    covers: () => false,
    intercept: async (request, next) => (request.path.includes("org.covey.keys") && (await held), next(request)),
  });
  const removing = group.remove(carol.userId);
  await openRoom(page, "Climbing");
  await press(page, "Members");
  await page.getByRole("button", { name: /^bot/ }).waitFor();
  await page.getByRole("button", { name: /^carol/ }).waitFor({ state: "detached" });
  await say(page, "held back");
  await message(page, "held back").getByText("Waiting for an admin").waitFor();
  release();
  await removing;
  await page.getByText("Waiting for an admin").waitFor({ state: "detached" });
});

test("an edit or a reaction that the server refuses does not pass for sent", async () => {
  const { bot, page, group } = await memberWithBot();
  page.expectedError = /403/;
  const raw = createClient(bot);
  const levels = await raw.getStateEvent(group.roomId, "m.room.power_levels", "");
  const needLevel = (level) =>
    raw.http.authedRequest("PUT", `/rooms/${encodeURIComponent(group.roomId)}/state/m.room.power_levels/`, undefined, {
      ...levels,
      events: { ...levels.events, "m.room.encrypted": level },
    });
  await openRoom(page, "Climbing");
  await say(page, "at ten");
  await message(page, "at ten")
    .getByRole("button", { name: "Edit", includeHidden: true })
    .waitFor({ state: "attached" });
  await needLevel(100);

  await act(page, "at ten", "React");
  await press(page.getByRole("dialog"), "👍");
  await page.locator(".toasts [data-kind=error]").waitFor();
  await message(page, "at ten").locator(".chips").waitFor({ state: "detached" });

  await act(page, "at ten", "Edit");
  await page.getByText("Editing").waitFor();
  await say(page, "at noon");
  await message(page, "at noon").getByText("Not sent").waitFor();
  await needLevel(0);
  await press(message(page, "at noon"), "Retry");
  await until(() => group.room.timeline.some((event) => event.getContent().body === "at noon"));
  await message(page, "at noon").locator(".delivery").waitFor({ state: "detached" });
});

test("the page's own policy stops an inline script", async () => {
  const page = await openBrowser();
  page.expectedError = /Content Security Policy/;
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("script"), { text: "window.hacked=1" })),
  );
  expect(await page.evaluate(() => window.hacked)).toBeUndefined();
});
