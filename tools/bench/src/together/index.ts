import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { seededRandom } from "@covey/testing";
import { chatText } from "../core/inputs.js";
import { alternate, makeRow, type Progress, type Row } from "../row.js";
import { makeMegolmScene } from "./megolm-scene.js";
import { makeSealedScene } from "./sealed-scene.js";

const MESSAGES = 10_000;
const SENDERS = 20;
const ROUNDS = 3;

/** A new device reads a sealed group, and matrix-js-sdk reads the same chat under Megolm with its keys imported. */
export async function runTogetherSuite(progress: Progress): Promise<Row[]> {
  const random = seededRandom("together");
  const lines = Array.from({ length: MESSAGES }, (_, index) => ({
    sender: `@member-${random.int(SENDERS)}:example.org`,
    body: Buffer.from(chatText(20 + random.int(180), `${index}`)).toString(),
  }));
  const expected = createHash("sha256")
    .update(lines.map(({ sender, body }) => `${sender} ${body}`).join("\n"))
    .digest("hex");
  const reader = fileURLToPath(import.meta.resolve("@covey/bench/together-reader"));
  const folder = mkdtempSync(join(tmpdir(), "covey-bench-"));
  const read = (side: string) => (): number => {
    progress(`Reading ${MESSAGES.toLocaleString("en")} encrypted messages: ${side}`);
    const { cpuMs, checksum } = JSON.parse(
      execFileSync(process.execPath, [reader, side, join(folder, side)], { encoding: "utf8" }),
    );
    if (checksum !== expected) throw new Error(`The timeline (${side}) is not the chat that was written`);
    return cpuMs;
  };
  try {
    progress("Encrypting the chat twice");
    writeFileSync(join(folder, "ours"), JSON.stringify(await makeSealedScene(lines)));
    writeFileSync(join(folder, "peer"), JSON.stringify(await makeMegolmScene(lines)));
    const [ours, peer] = await alternate(ROUNDS, read("ours"), read("peer"));
    return [
      makeRow(
        { suite: "together", name: "A new device reads 10,000 encrypted messages", unit: "ms CPU", target: 5 },
        ours,
        peer,
      ),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
