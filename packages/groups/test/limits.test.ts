import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { WaitingRoom } from "../src/room/waiting.js";

test("input past each limit is refused, under a cap on memory and time, and changes nothing", async () => {
  const script = fileURLToPath(new URL("support/past-limits.mjs", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ["--max-old-space-size=160", script], {
    timeout: 100_000,
  });
  const tooLarge = "message file picture fileName name description profile members passphrase".split(" ");
  expect(JSON.parse(stdout)).toEqual({
    codes: {
      ...Object.fromEntries(tooLarge.map((name) => [name, "too-large"])),
      code: "bad-code",
      poll: "bad-input",
      download: "bad-input",
    },
    name: "Climbing",
    members: 2,
  });
});

test("messages that wait for a key are bounded, and old history does not push out the news", () => {
  const waiting = new WaitingRoom();
  const add = (id, order, size) => waiting.add({ wire: { event_id: id }, envelope: { size }, position: { order } });
  for (let number = 1; number <= 2500; number++) add(`new ${number}`, number, 100);
  add("old", 0, 100);
  const ids = waiting.takeAll().map(({ wire }) => wire.event_id);
  expect([ids.length, ids[0], ids.at(-1)]).toEqual([2000, "new 501", "new 2500"]);
  for (let number = 1; number <= 100; number++) add(`large ${number}`, number, 1_000_000);
  expect(waiting.arrivals).toHaveLength(32);
});
