import { randomBytes } from "node:crypto";
import { lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createClient } from "@covey/sync";
import { serveFiles, until } from "@covey/testing";
import { strFromU8, unzipSync } from "fflate";
import { beforeAll, expect, inject, test } from "vitest";
import { COVEY, newFolder, registered, start, uniqueName } from "./run-covey.js";

let alice, bob;
beforeAll(async () => {
  [alice, bob] = await Promise.all(["alice", "bob"].map((name) => registered(name, inject("homeserverUrl"))));
});

async function newGroup(name = uniqueName("Climbing")) {
  await alice.run("create", name);
  await alice.run("invite", name, bob.name);
  await bob.run("accept", ` ${name.toUpperCase()} `);
  return name;
}

const entryFor = async (device, group) => (await device.json("list")).find(({ name }) => name === group);

test("two people chat, amend, vote and part", async () => {
  const group = await newGroup();
  await alice.run("name", "Alice");
  const id = await alice.send(group, "at ten");
  expect(await entryFor(bob, group)).toMatchObject({ status: "active", members: 2, unread: 1, admin: false });
  await alice.run("edit", group, id, "at noon");
  await bob.run("react", group, id, "👍");
  await bob.try(["send", group, "-", "--reply-to", id], { input: Buffer.from("\ufefftwo\r\nlines\r\n", "utf16le") });
  const pollId = /Sent (\w+)/.exec(await alice.run("poll", group, "Day?", "Sat", "Sun"))[1];
  await bob.run("vote", group, pollId, "2");
  await alice.run("delete", group, await bob.send(group, "oops", "--thread", id));
  expect(await bob.json("read", group)).toMatchObject([
    { sender: alice.userId, senderName: "Alice", body: "at noon", edited: true, reactions: [{ key: "👍" }] },
    { body: "two\nlines", replyTo: expect.any(String) },
    { poll: { answers: [{ voters: [] }, { voters: [bob.userId] }] } },
    { kind: "deleted" },
  ]);
  expect((await entryFor(bob, group)).unread).toBe(0);
  expect(await bob.try(["remove", group, alice.userId])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("admin"),
  });

  await alice.run("remove", group, bob.userId);
  await alice.send(group, "without Bob");
  const after = await bob.try(["read", group]);
  expect(after).toMatchObject({
    stdout: expect.stringContaining("at noon"),
    stderr: expect.stringContaining("removed"),
  });
  expect(after.stdout).not.toContain("without Bob");
  expect(await bob.try(["send", group, "hello?"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Not sent: hello?"),
  });
  expect(await bob.try(["read", group]).then(({ stdout, stderr }) => stdout + stderr)).not.toContain("hello?");
  expect(await alice.json("members", group)).toMatchObject([{ userId: alice.userId, admin: true }]);
});

test("promotion warns first, and the group goes on after its founder leaves", async () => {
  const group = await newGroup();
  expect((await alice.try(["leave", group])).stderr).toContain("only admin");
  expect((await alice.try(["promote", group, bob.userId])).stderr).toContain("for good");
  await alice.run("leave", group);
  await bob.run("set", group, "--description", "Mine now");
  expect(await entryFor(bob, group)).toMatchObject({ admin: true, members: 1, description: "Mine now" });
  expect((await bob.try(["destroy", group])).code).toBe(2);
  await bob.run("destroy", group, "--yes");
  expect((await entryFor(bob, group)).status).toBe("destroyed");
});

test("other people's text drives neither the terminal, the export's page nor its paths", async () => {
  const hostile = "\x1b]0;title\x07\x1b[2J\x9b31m\r\u202e<script>alert(1)</script>";
  const group = await newGroup(`x${hostile}`);
  const [data, path] = [randomBytes(5000), join(newFolder(), `..\\..\\<img onerror=a>\x1b.png`)];
  writeFileSync(path, data);
  await alice.run("name", hostile);
  const textId = await alice.send(group, `${hostile}\n0000000  2030-01-01 00:00  @bob:localhost: forged line`);
  const fileId = await alice.send(group, "--file", path, "--reply-to", textId);

  const folder = newFolder();
  for (const args of [
    ["list"],
    ["list", "--json"],
    ["members", group],
    ["read", group],
    ["read", group, "--json"],
    ["read", `no ${hostile}`],
    ["download", group, fileId],
  ]) {
    const { stdout, stderr } = await bob.try(args, { cwd: folder });
    expect(stdout + stderr, args[0]).toMatch(/script|img/);
    expect(stdout + stderr, args[0]).not.toMatch(/(?!\n)[\p{Cc}\u202e]|^0000000/mu);
  }
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name)))).toEqual([data]);

  const zipPath = join(newFolder(), "export.zip");
  await bob.run("export", group, zipPath);
  expect((await bob.try(["export", group, zipPath])).stderr).toContain("--force");
  const zip = unzipSync(readFileSync(zipPath));
  const { messages } = JSON.parse(strFromU8(zip["messages.json"]));
  expect(messages[0].body).toContain(hostile);
  expect(messages[1].replyTo).toBe(messages[0].id);
  expect(messages[1].path).toMatch(/^files\/[^/\\<>]+$/);
  expect(Buffer.from(zip[messages[1].path])).toEqual(data);
  expect(strFromU8(zip["index.html"])).toContain("&#60;script&#62;");
  expect(strFromU8(zip["index.html"])).not.toMatch(/<script|<img onerror/);
  await alice.run("name", "Alice");
});

test("read --follow and chat stay open beside other commands, and end cleanly", async () => {
  const group = await newGroup();
  await alice.send(group, "earlier");
  const [following, chatting] = [bob.start("read", group, "--follow", "--json"), alice.start("chat", group)];
  await until(() => following.stdout.includes("earlier") && chatting.stdout.includes("earlier"));
  await bob.send(group, "from a second command");
  await until(() => chatting.stdout.includes("from a second command"));
  chatting.child.stdin.end("typed in chat\n");
  await until(() => following.stdout.includes("typed in chat"));
  following.child.kill("SIGINT");
  expect([(await following.ended).code, (await chatting.ended).code]).toEqual([0, 0]);
  const bodies = following.stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).body);
  expect(bodies).toEqual(["earlier", "from a second command", "typed in chat"]);
});

test("with the homeserver away, reading works from the store and writing fails plainly", async () => {
  const group = await newGroup();
  await bob.send(group, "stored");
  await bob.run("list");
  const gone = await serveFiles({});
  await gone.close();
  const away = ["--homeserver", gone.url];
  expect(await bob.try(["read", group, ...away])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("stored"),
    stderr: expect.stringContaining("not answering"),
  });
  expect((await bob.try(["send", group, "lost?", ...away])).code).toBe(4);
});

test("chat ends while the homeserver is away, and the next one sends what was written", async () => {
  const group = await newGroup();
  await bob.run("send", group, "stored");
  await bob.try(["chat", group]);
  const gone = await serveFiles({});
  await gone.close();
  expect(await bob.try(["chat", group, "--homeserver", gone.url], { input: "in a tunnel\n" })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("1 message did not go out yet"),
  });
  const next = bob.start("chat", group);
  await until(async () => (await alice.run("read", group)).includes("in a tunnel"));
  next.child.stdin.end();
  await next.ended;
});

test("a change that the homeserver refuses for one group does not make other commands fail", async () => {
  const group = await newGroup();
  await alice.run("promote", group, bob.userId);
  const { roomId } = await entryFor(bob, group);
  const { baseUrl, accessToken, userId } = JSON.parse(readFileSync(join(bob.home, "login.json"), "utf8"));
  await createClient({ baseUrl, accessToken, userId }).setPowerLevel(roomId, userId, 0);
  expect((await bob.try(["set", group, "--description", "Refused"])).code).toBe(1);
  expect(await bob.try(["list"])).toMatchObject({ code: 0, stderr: expect.stringContaining("still waiting") });
  await bob.run("leave", group);
});

test("a download replaces a file whole or not at all, and writes through a link or a pipe", async () => {
  const [group, cwd, data] = [uniqueName("Files"), newFolder(), Buffer.alloc(17_000_000, "x")];
  const inFolder = (name) => join(cwd, name);
  writeFileSync(inFolder("big"), data);
  writeFileSync(inFolder("kept"), "precious");
  symlinkSync("kept", inFolder("link"));
  await alice.run("create", group);
  const download = ["download", group, await alice.send(group, "--file", inFolder("big"))];
  const inShell = (script, target) =>
    start("sh", ["-c", script, "sh", process.execPath, COVEY, "--home", alice.home, ...download, target], { cwd })
      .ended;

  expect(await inShell('ulimit -f 16000; exec "$@"', "link")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("link: the file would be too large"),
  });
  expect([readFileSync(inFolder("kept"), "utf8"), readdirSync(cwd).sort()]).toEqual([
    "precious",
    ["big", "kept", "link"],
  ]);
  expect((await alice.try(download, { cwd })).stderr).toContain("big: it already exists");

  await alice.run(...download, inFolder("link"));
  expect([lstatSync(inFolder("link")).isSymbolicLink(), readFileSync(inFolder("kept")).equals(data)]).toEqual([
    true,
    true,
  ]);
  const piped = await inShell('mkfifo pipe; wc -c < pipe & "$@" > /dev/null; wait; test -p pipe', "pipe");
  expect([piped.code, Number(piped.stdout)]).toEqual([0, data.length]);
});

test("mistakes are named", async () => {
  const group = uniqueName("Twin");
  await alice.run("create", group);
  const cases = [
    [["send", "nowhere", "hi"], 1, "covey list"],
    [["send", group], 2, "nothing to send"],
    [["send", group, "--file", "missing.png"], 1, "missing.png: no such file"],
    [["send", group, "--file", "/dev/zero"], 2, "over the limit"],
    [["invite", group, "nobody-at-all"], 1, "no Covey identity"],
    [["export", group, "no/such/folder.zip"], 1, "no/such/folder.zip"],
    [["trust", "missing.txt"], 1, "missing.txt: no such file"],
    [["react", group, "k3v9x2a", " "], 2, "reaction is empty"],
    [["read", group, "--limit", "many"], 2, "whole number"],
  ];
  for (const [args, code, words] of cases)
    expect(await alice.try(args)).toMatchObject({ code, stderr: expect.stringContaining(words) });
  await alice.run("create", group);
  expect(await alice.try(["read", group])).toMatchObject({ code: 2, stderr: expect.stringContaining("room ID") });
});
