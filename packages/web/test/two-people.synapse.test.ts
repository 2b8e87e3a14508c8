import { expect, test } from "vitest";
import {
  act,
  dialog,
  fill,
  homeserver,
  inspect,
  message,
  openBrowser,
  openRoom,
  PASSPHRASE,
  press,
  say,
  uniqueName,
} from "./people.js";

const PICTURE = `<body style="margin:0;background:linear-gradient(#8fc9ee,#fde9c9)"><svg viewBox="0 0 360 200">
  <circle cx="290" cy="52" r="22" fill="#ffd977"/><path d="M0 200 90 70l50 60 60-100 160 170z" fill="#6f7f8c"/>
  <path d="M0 200v-40l70-30 110 50 80-35 100 45v10z" fill="#3f6b55"/>
  <path d="m185 165 15-40-12-30 12-60" fill="none" stroke="#e5483b" stroke-width="3" stroke-dasharray="6 4"/></svg>`;

async function drawPicture(page) {
  const canvas = await page.context().newPage();
  await canvas.setViewportSize({ width: 720, height: 400 });
  await canvas.setContent(PICTURE);
  const buffer = await canvas.screenshot();
  await canvas.close();
  return { name: "route.png", mimeType: "image/png", buffer };
}

async function choose(page, within, button, file) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(within, button)]);
  await chooser.setFiles(file);
}

async function register(page, name, look = async () => {}) {
  const user = uniqueName(name.toLowerCase());
  await page.getByRole("heading", { name: "Sign in" }).waitFor();
  await look("sign-in");
  await press(page, "Create an account");
  await fill(page, { "User name": user, Password: "a password", Homeserver: homeserver });
  await press(page, "Create account");
  await fill(page, { "New passphrase": "a password", "Once more": "a password" });
  await press(page, "Continue");
  await page.getByText("must differ from the login password").waitFor();
  await look("passphrase");
  await fill(page, { "New passphrase": PASSPHRASE, "Once more": PASSPHRASE });
  await press(page, "Continue");
  await dialog(page)
    .getByText(/^R[\w-]{60}/)
    .waitFor();
  await look("recovery-code");
  await press(page, "Done");
  await page.getByText("No groups yet").waitFor();
  await look("empty");
  await press(page, "Settings");
  await look("settings");
  await fill(page, { "Your name": name });
  await press(page, "Save name");
  await page.getByText("from your next message").waitFor();
  await page.keyboard.press("Escape");
  return user;
}

test("two people register, chat, reload, go offline and come back", { timeout: 300_000 }, async () => {
  const [alice, bob] = [await openBrowser(), await openBrowser({ colorScheme: "dark" })];
  const [, bobName] = await Promise.all([
    register(alice, "Alice", (name) => inspect(alice, name)),
    register(bob, "Bob"),
  ]);

  for (const [name, description] of [
    ["Book club", "One a month"],
    ["Climbing", "Weekend trips"],
  ]) {
    await press(alice, "New group");
    await fill(alice, { Name: name, "Description (optional)": description });
    await inspect(alice, "new-group");
    await press(alice, "Create group");
    await alice.getByRole("heading", { name }).waitFor();
  }
  await press(alice, "Members");
  await press(alice, "Invite");
  await fill(alice, { "Matrix ID": bobName });
  await inspect(alice, "invite");
  await press(dialog(alice), "Invite");
  await openRoom(bob, "Climbing");
  await inspect(bob, "invitation");
  await press(bob, "Accept");

  await say(alice, "Climbing on Sunday?");
  await alice.keyboard.press("ArrowUp");
  await alice.getByText("Editing").waitFor();
  await say(alice, "Climbing on Saturday?");
  await act(bob, "Saturday?", "React");
  await inspect(bob, "reactions");
  await press(dialog(bob), "👍");
  await message(alice, "Saturday?").getByRole("button", { name: "👍 1" }).waitFor();
  await act(bob, "Saturday?", "Reply");
  await bob.keyboard.type("Yes! I have a new rope.");
  await alice.getByText("is typing").waitFor();
  await bob.keyboard.press("Enter");
  await message(alice, "new rope").getByRole("link", { name: "Climbing on Saturday?" }).waitFor();

  const picture = await drawPicture(alice);
  await choose(alice, alice, "Attach a file", picture);
  await bob.waitForFunction(() => document.querySelector(".picture img")?.naturalWidth === 720);
  await act(bob, "new rope", "Reply in a thread");
  await say(bob, "It is 70 metres, so we can do the long pitch.", "Reply in the thread");
  await message(alice, "new rope").getByRole("button", { name: "1 reply" }).waitFor();
  await inspect(bob, "thread");
  await press(bob, "Close thread");
  await press(alice, "Edit group");
  await choose(alice, dialog(alice), "Choose a picture", picture);
  await bob.locator("nav .avatar img").waitFor();
  await inspect(alice, "edit-group");
  await alice.keyboard.press("Escape");
  await say(bob, "That line looks great. Meet at eight?");
  await message(alice, "Meet at eight").waitFor();
  await alice.locator(".toasts p").waitFor({ state: "detached" });
  await alice.mouse.move(0, 0);
  await inspect(alice, "chat");

  await act(alice, "Meet at eight", "What the server sees");
  await dialog(alice).getByText("m.room.encrypted").waitFor();
  expect(await dialog(alice).locator("pre").textContent()).not.toContain("eight");
  await inspect(alice, "server-view");
  await alice.keyboard.press("Escape");

  await press(alice, "Start a poll");
  await fill(alice, { Question: "Who drives?", "Answer 1": "Alice", "Answer 2": "Bob" });
  await press(alice, "Start poll");
  await message(bob, "Who drives?").getByRole("button", { name: "Bob 0 votes" }).click();
  await message(alice, "Who drives?").getByRole("button", { name: "Bob 1 vote" }).waitFor();

  // Offline, even the page itself has to come from the browser's own copy.
  await bob.evaluate(() => navigator.serviceWorker.ready);
  await bob.reload();
  await message(bob, "Meet at eight").waitFor();
  await bob.context().setOffline(true);
  // A message is stored before the first attempt to send it, and shown a moment before that.
  const attempt = bob.waitForEvent("requestfailed", (request) => request.url().includes("/send/"));
  await say(bob, "Written in a tunnel");
  await attempt;
  await message(bob, "tunnel").getByText("Waiting to send").waitFor();
  await bob.reload();
  await message(bob, "Who drives?").waitFor();
  await message(bob, "tunnel").getByText("Waiting to send").waitFor();
  await bob.getByText("Offline.").waitFor();
  await inspect(bob, "offline");
  await say(alice, "Are you there?");
  await openRoom(alice, "Book club");
  await bob.context().setOffline(false);
  await message(bob, "Are you there?").waitFor();
  await alice.getByRole("link", { name: /Climbing.*1 unread/ }).waitFor();
  await openRoom(alice, "Climbing");
  await message(alice, "tunnel").waitFor();
  await alice.getByText("unread").waitFor({ state: "detached" });
  for (const page of [alice, bob]) expect(await message(page, "tunnel").count()).toBe(1);

  await press(alice, "Members");
  await alice.getByRole("button", { name: /^Bob.*@bob/ }).click();
  await dialog(alice).getByText("Online").waitFor();
  await inspect(alice, "profile");
  await press(alice, "Make admin");
  await dialog(alice).getByText("for good").waitFor();
  await press(alice, "Cancel");
  await press(alice, "Remove from group");
  await press(dialog(alice), "Remove");
  await bob.getByText("You were removed from this group").waitFor();
  await inspect(bob, "removed");
});
