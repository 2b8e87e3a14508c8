import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

export const SYNAPSE_VERSION = "1.163.2";

export class MissingPythonError extends Error {
  override readonly name = "MissingPythonError";

  constructor() {
    super(
      "The local homeserver needs Python 3.10 or later with its venv module, and none was found on PATH.\n" +
        "Install it (Debian or Ubuntu: apt install python3 python3-venv; macOS: brew install python),\n" +
        "or use a server that is already running: --homeserver URL",
    );
  }
}

const pythonIn = (venv: string): string =>
  process.platform === "win32" ? join(venv, "Scripts", "python.exe") : join(venv, "bin", "python");

function findPython(): string {
  const check = "import sys, venv, ensurepip; sys.exit(sys.version_info < (3, 10))";
  const names = ["python3", "python", "python3.13", "python3.12", "python3.11", "python3.10"];
  const found = names.find((name) => spawnSync(name, ["-c", check]).status === 0);
  if (!found) throw new MissingPythonError();
  return found;
}

function run(command: string, args: string[], onLine: (line: string) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"] });
    let errors = "";
    child.stderr.on("data", (chunk) => (errors += chunk));
    createInterface({ input: child.stdout }).on("line", onLine);
    child.on("error", reject).on("close", (code) => {
      if (code === 0) resolve();
      else reject(new Error(`Installing Synapse ${SYNAPSE_VERSION} failed:\n${errors.trim().slice(-2000)}`));
    });
  });
}

/** Returns a Python that has Synapse, after installing it into the user's cache if it is not there yet. */
export async function installSynapse(onProgress: (step: string) => void = () => {}): Promise<string> {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "covey");
  const venv = join(cache, `synapse-${SYNAPSE_VERSION}`);
  if (existsSync(pythonIn(venv))) return pythonIn(venv);

  const python = findPython();
  await mkdir(cache, { recursive: true });
  // Built aside and then renamed, so that an interrupted or concurrent install is never taken for a whole one.
  const draft = await mkdtemp(`${venv}-draft-`);
  try {
    const report = (step: string): void => onProgress(`Installing Synapse ${SYNAPSE_VERSION} (once): ${step}`);
    report("making a virtual environment");
    await run(python, ["-m", "venv", draft], () => {});
    let packages = 0;
    const pip = ["-m", "pip", "install", "--disable-pip-version-check", `matrix-synapse==${SYNAPSE_VERSION}`];
    await run(pythonIn(draft), pip, (line) => {
      const name = /^Collecting ([\w.-]+)/.exec(line)?.[1];
      if (name) report(`fetching package ${++packages}, ${name}`);
      else if (line.startsWith("Installing")) report(`unpacking ${packages} packages`);
    });
    if (!existsSync(pythonIn(venv))) {
      await rm(venv, { recursive: true, force: true }); // Left by a Python that has since been removed.
      await rename(draft, venv);
    }
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return pythonIn(venv);
}
