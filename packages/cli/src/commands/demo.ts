import { randomBytes } from "node:crypto";
import { type Homeserver, startHomeserver } from "@covey/homeserver";
import { Cast } from "../demo/actor.js";
import { type Outcome, playStory } from "../demo/story.js";
import type { GlobalOptions } from "../session.js";
import { color, note, print } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { inert, pad } from "../terminal/text.js";
import { serveApp, type WebOptions } from "./web.js";

const COLUMN = 39;

function printSideBySide({ lines, groupName }: Outcome): void {
  const row = (left: string, right: string): void => print(`${pad(left, COLUMN)}${color.dim("│")} ${right}`);
  print();
  row(color.bold(`"${groupName}" on Bob's new device`), color.bold("What the homeserver holds"));
  print(color.dim(`${"─".repeat(COLUMN)}┼${"─".repeat(COLUMN + 1)}`));
  lines.forEach(({ message, wire, isAfterRemoval }, index) => {
    if (isAfterRemoval && !lines[index - 1].isAfterRemoval) row(color.dim("       (Carol is removed)"), "");
    const reactions = message.reactions.map(({ key }) => ` ${key}`).join("");
    const data = String(wire.content.data);
    row(
      `${color.cyan(pad(message.senderName, 7))}${message.body}${reactions}`,
      inert(`${wire.type} ${data.slice(0, 14)}… ${Math.floor(data.length * 0.75)} B`),
    );
  });
  print();
}

function startLocalServer(): Promise<Homeserver> {
  return withProgress("Starting Synapse", (progress) =>
    startHomeserver({
      onProgress: (step) =>
        process.stderr.isTTY ? progress.update(step) : /fetching package (?!\d*0,)/.test(step) || note(step),
    }),
  );
}

export async function demo(options: GlobalOptions & WebOptions & { web?: boolean }): Promise<void> {
  const local = options.homeserver ? undefined : await startLocalServer();
  const homeserver = options.homeserver ?? local!.url;
  const cast = new Cast(homeserver, local ? "" : `-${randomBytes(3).toString("hex")}`);
  try {
    print(color.bold(`A sealed group through ${local ? "a local Synapse" : inert(homeserver)}\n`));
    const outcome = await playStory(cast, (step) => print(`${color.green("✓")} ${step}`));
    cast.stop();
    printSideBySide(outcome);
    if (options.web) await serveApp({ homeserver, accounts: outcome.accounts }, options);
  } finally {
    cast.stop();
    await local?.stop();
  }
}
