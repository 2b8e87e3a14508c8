import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { until } from "@covey/testing";
import { onTestFinished } from "vitest";

/** Runs a file in ../programs on plain Node, with `settings` as its one argument. It reports in lines of JSON. */
export function runProgram(name: string, settings: object, launcher: string[] = []) {
  const file = fileURLToPath(new URL(`../programs/${name}.mjs`, import.meta.url));
  const [command, ...args] = [...launcher, process.execPath, file, JSON.stringify(settings)];
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"] });
  const reports: any[] = [];
  let errors = "";
  let hasEnded = false;
  createInterface(child.stdout).on("line", (line) => reports.push(JSON.parse(line)));
  child.stderr.on("data", (chunk) => (errors += chunk));
  const ended = once(child, "close").then(([code, signal]) => ((hasEnded = true), { code, signal, errors }));
  const kill = () => (child.kill("SIGKILL"), ended);
  onTestFinished(async () => void (await kill()));
  /** Resolves to the first report that has this key. */
  const report = (key: string) =>
    until(() => {
      const found = reports.find((each) => key in each);
      if (!found && hasEnded) throw new Error(`${name} ended without reporting ${key}: ${errors}`);
      return found;
    });
  return { reports, report, ended, kill };
}
