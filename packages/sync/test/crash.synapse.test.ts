import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { SqliteStore } from "@covey/sync/sqlite";
import { seededRandom, until } from "@covey/testing";
import { expect, onTestFinished, test } from "vitest";
import {
  bodies,
  connect,
  ENCRYPTED,
  newUser,
  numbered,
  pageToStart,
  serverHistory,
  sharedRoom,
  start,
  tempFolder,
} from "./support/clients.ts";
import { encrypted, newAccount } from "./support/encrypted.ts";
import { runProgram } from "./support/processes.ts";
import { faultyProxy } from "./support/servers.ts";

const MESSAGES = 1000;
const KILLS = 50;

test(
  `${MESSAGES} messages arrive once each, in order, through a faulty proxy and ${KILLS} kills`,
  { timeout: 600_000 },
  async () => {
    const random = seededRandom("crash");
    const alice = await newUser("alice");
    const roomId = await sharedRoom([alice]);
    const proxy = await faultyProxy(alice.baseUrl, seededRandom("faults"), 0.04);
    onTestFinished(proxy.close);
    const path = join(tempFolder(), "sender.db");
    const settings = { account: { ...alice.account, baseUrl: proxy.url }, path, roomId, count: MESSAGES };

    // Each run offers again whatever the last did not see confirmed, as a careful app would.
    let first = 0;
    for (let kills = 0; kills < KILLS; kills++) {
      const sender = runProgram("sender", { ...settings, first });
      let moments = 1 + random.int(50);
      const atRandomSend = new Promise<void>(
        (resolve) => (proxy.hooks.onSend = () => void (--moments === 0 && resolve())),
      );
      await Promise.race([random.chance(0.2) ? sleep(random.int(250)) : atRandomSend, sender.ended]);
      await sleep(random.int(10));
      expect(await sender.kill()).toEqual({ code: null, signal: "SIGKILL", errors: "" });
      first = (sender.reports.at(-1)?.sent ?? first - 1) + 1;
    }
    expect(first).toBeGreaterThan(KILLS);
    expect(await runProgram("sender", { ...settings, first }).ended).toEqual({ code: 0, signal: null, errors: "" });

    expect(Math.min(...Object.values(proxy.counts))).toBeGreaterThan(0);
    expect((await serverHistory(alice, roomId)).map(({ content }) => content.body)).toEqual(numbered(MESSAGES));
    const reader = await start(connect(alice.account, { store: new SqliteStore(path) }));
    await pageToStart(reader, roomId);
    expect(bodies(reader, roomId)).toEqual(numbered(MESSAGES));
  },
);

test("a bot that is killed while keys come and go loses none, and all that it sent can be read", async () => {
  const random = seededRandom("keys");
  const [account, bob] = [await newAccount("bot"), await encrypted(await newAccount("bob"))];
  const roomId = await sharedRoom([bob, connect(account)], ENCRYPTED);
  const path = join(tempFolder(), "bot.db");
  const questions = numbered(24);
  for (let next = 0; next < questions.length;) {
    const bot = runProgram("encrypted-bot", { account, roomId, path });
    await bot.report("syncing");
    await until(async () => (await bob.getCrypto()!.getUserDeviceInfo([account.userId])).get(account.userId)?.size);
    for (const body of questions.slice(next, (next += 3))) {
      await bob.getCrypto()!.forceDiscardSession(roomId);
      await bob.sendTextMessage(roomId, body);
    }
    await sleep(random.int(80));
    expect((await bot.kill()).errors).toBe("");
  }

  const bot = await encrypted(account, { store: new SqliteStore(path) });
  await bot.sendTextMessage(roomId, "done");
  await pageToStart(bot, roomId);
  await until(
    () =>
      bodies(bob, roomId).includes("done") &&
      [...questions, "done"].every((body) => bodies(bot, roomId).includes(body)),
  );
  const total = (await serverHistory(bob, roomId)).length;
  await until(() => bodies(bob, roomId).filter((body) => /^(read )?message|^done/.test(body)).length === total);
  expect(total).toBeGreaterThan(questions.length + 1);
});
