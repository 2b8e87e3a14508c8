import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { createClient } from "@covey/sync";
import { registerUser, until } from "@covey/testing";
import { describe, expect, inject, onTestFinished, test } from "vitest";

const cwd = fileURLToPath(new URL("..", import.meta.url));

describe.each([
  ["Covey", [], "false"],
  ["matrix-js-sdk", ["--import", "./test/on-the-peer.js"], "true"],
])("on %s", (_library, flags, hasCalls) => {
  async function setUp(name: string) {
    const [account, alice] = await Promise.all(
      [name, "alice"].map((each) => registerUser(inject("homeserverUrl"), each)),
    );
    const clients = [account, alice].map((each) => createClient(each));
    await Promise.all([clients[0].setDisplayName(name), clients[1].setDisplayName("Alice")]);
    const run = () => {
      const env = {
        ...process.env,
        HOMESERVER: account.baseUrl,
        MATRIX_USER: account.userId,
        MATRIX_PASSWORD: account.password,
      };
      const child = spawn(process.execPath, [...flags, `${name}.js`], { cwd, env, stdio: ["pipe", "pipe", "inherit"] });
      const lines: string[] = [];
      createInterface(child.stdout).on("line", (line) => lines.push(line));
      onTestFinished(() => void child.kill());
      return { child, lines };
    };
    return { userId: account.userId, own: clients[0], alice: clients[1], run };
  }

  test("the import means that library", () => {
    const program = 'import * as sdk from "@covey/sync"; console.log("createNewMatrixCall" in sdk)';
    expect(
      execFileSync(process.execPath, [...flags, "--input-type=module", "-e", program], {
        cwd,
        encoding: "utf8",
      }).trim(),
    ).toBe(hasCalls);
  });

  test("the bot joins and answers", async () => {
    const { userId, alice, run } = await setUp("bot");
    const { lines } = run();
    await until(() => lines.includes(`Ready as ${userId}`));
    const { room_id } = await alice.createRoom({ invite: [userId] });
    await until(async () => (await alice.getJoinedRoomMembers(room_id)).joined[userId]);
    for (const body of ["hello", "!echo ü & co", "!members"]) await alice.sendTextMessage(room_id, body);
    const answers = async () =>
      (await alice.createMessagesRequest(room_id, null, 100, "f" as any)).chunk.filter(
        ({ content }) => content.msgtype === "m.notice",
      );
    await until(async () => (await answers()).length === 2);
    expect((await answers()).map(({ content }) => content.body)).toEqual(["ü & co", "Alice, bot"]);
  });

  test("the terminal client lists, pages and chats", async () => {
    const { userId, own, alice, run } = await setUp("terminal");
    const { room_id } = await alice.createRoom({ name: "Climbing", invite: [userId] });
    await own.joinRoom(room_id);
    for (const body of "abcd") await alice.sendTextMessage(room_id, body);
    const { child, lines } = run();
    child.stdin.write("too soon\n/open 1\n/more\n/members\nSaturday?\n");
    await until(() => lines.includes("<terminal> Saturday?"));
    await alice.sendTextMessage(room_id, "Yes\x1b[2J");
    await until(() => lines.at(-1)!.includes("Yes"));
    child.stdin.write("/quit\n");
    expect(await once(child, "close")).toEqual([0, null]);
    const said = (bodies: string) => [...bodies].map((body) => `<Alice> ${body}`);
    expect(lines).toEqual([
      "1. Climbing (join)",
      "! Open a room first, with /open NUMBER",
      ...["== Climbing", ...said("bcd"), "== Climbing", ...said("abcd")],
      "Alice, terminal",
      "<terminal> Saturday?",
      "<Alice> Yes [2J",
    ]);
  });
});
