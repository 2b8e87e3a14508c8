import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";

export const COVEY = fileURLToPath(new URL("../dist/covey.js", import.meta.url));
export const SECRETS = { COVEY_PASSWORD: "a password", COVEY_PASSPHRASE: "a passphrase" };

const scratch = mkdtempSync(join(tmpdir(), "covey-cli-"));
const running = new Set();
afterAll(() => {
  for (const child of running) child.kill("SIGKILL");
  rmSync(scratch, { recursive: true, force: true });
});

export const newFolder = () => mkdtempSync(join(scratch, "home-"));

/** Starts a program with no more environment than it is given. `ended` resolves to the same object. */
export function start(command, args, { env, cwd = scratch } = {}) {
  const { PATH, HOME, XDG_CACHE_HOME } = process.env;
  const child = spawn(command, args, { cwd, env: { PATH, HOME, XDG_CACHE_HOME, XDG_DATA_HOME: scratch, ...env } });
  running.add(child);
  const run = { child, stdout: "", stderr: "", code: undefined };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (run[name] += text));
  run.ended = once(child, "close").then(([code]) => (running.delete(child), Object.assign(run, { code })));
  return run;
}

export function covey(args, options = {}) {
  const run = start(process.execPath, [COVEY, ...args], options);
  run.child.stdin.end(options.input);
  return run.ended;
}

export function deviceIn(home) {
  const device = {
    home,
    try: (args, options) => covey(["--home", home, ...args], options),
    start: (...args) => start(process.execPath, [COVEY, "--home", home, ...args]),
    async run(...args) {
      const { code, stdout, stderr } = await device.try(args);
      expect(code, `covey ${args.join(" ")}: ${stderr}`).toBe(0);
      return stdout;
    },
    json: async (...args) => JSON.parse(await device.run(...args, "--json")),
    send: async (...args) => /Sent (\w+)/.exec(await device.run("send", ...args))[1],
  };
  return device;
}

export const uniqueName = (prefix) => `${prefix}-${randomBytes(4).toString("hex")}`;

export async function registered(prefix, homeserver) {
  const [device, name] = [deviceIn(newFolder()), uniqueName(prefix)];
  expect(await device.try(["register", name, "--homeserver", homeserver], { env: SECRETS })).toMatchObject({ code: 0 });
  return Object.assign(device, { name, userId: `@${name}:localhost` });
}
