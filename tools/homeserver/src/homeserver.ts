import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { writeConfig } from "./config.js";
import { installSynapse } from "./install.js";

export interface HomeserverOptions {
  /** The part of a Matrix ID after the colon. `localhost`, unless the server federates. */
  serverName?: string;
  /** Federate with other servers on this machine. The server name is then `localhost:PORT`. */
  federate?: boolean;
  /** Synapse settings, which replace the defaults key by key. */
  config?: object;
  onProgress?: (step: string) => void;
}

export interface Homeserver {
  readonly url: string;
  readonly serverName: string;
  /** Holds `homeserver.db`, `homeserver.log` and `media/`. */
  readonly dataDir: string;
  /** Ends the process and keeps its data, for `resume`. */
  halt(): Promise<void>;
  resume(): Promise<void>;
  /** Ends the process and deletes its data. */
  stop(): Promise<void>;
}

const START_TIMEOUT_MS = 110_000;

// Synapse ends when its standard input closes. That covers every way in which this process can end, a kill included.
const LAUNCHER = `
import os, runpy, shutil, sys, threading
def end_with_parent():
    sys.stdin.read()
    shutil.rmtree(os.path.dirname(sys.argv[2]), ignore_errors=True)
    os._exit(0)
threading.Thread(target=end_with_parent, daemon=True).start()
runpy.run_module("synapse.app.homeserver", run_name="__main__")
`;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function answers(url: string): Promise<boolean> {
  const response = await fetch(`${url}/_matrix/client/versions`).catch(() => undefined);
  await response?.body?.cancel();
  return response?.ok ?? false;
}

/** Resolves, once the server answers, to the function that ends it. */
async function launch(python: string, configPath: string, url: string): Promise<() => Promise<void>> {
  // Detached, so that Ctrl-C reaches only this process and the launcher gets to clean up.
  const child = spawn(python, ["-c", LAUNCHER, "-c", configPath], {
    stdio: ["pipe", "ignore", "pipe"],
    detached: true,
  });
  let errors = "";
  child.stderr.on("data", (chunk) => (errors = (errors + chunk).slice(-2000)));
  const exited = once(child, "close");
  const end = async (): Promise<void> => {
    child.kill("SIGKILL");
    await exited;
  };

  const deadline = Date.now() + START_TIMEOUT_MS;
  while (!(await answers(url))) {
    if (child.exitCode !== null || child.signalCode !== null || Date.now() > deadline) {
      await end();
      const log = await readFile(join(configPath, "..", "homeserver.log"), "utf8").catch(() => "");
      throw new Error(`Synapse did not start:\n${errors.trim() || log.slice(-2000)}`);
    }
    await sleep(100);
  }
  return end;
}

/** Starts an empty Synapse on a free loopback port, with open registration. It never outlives this process. */
export async function startHomeserver(options: HomeserverOptions = {}): Promise<Homeserver> {
  const python = await installSynapse(options.onProgress);
  options.onProgress?.("Starting Synapse");
  const dataDir = await mkdtemp(join(tmpdir(), "covey-synapse-"));
  const removeData = (): Promise<void> => rm(dataDir, { recursive: true, force: true });
  try {
    const clientPort = await freePort();
    const federationPort = options.federate ? await freePort() : undefined;
    const serverName = options.serverName ?? (federationPort ? `localhost:${federationPort}` : "localhost");
    const url = `http://127.0.0.1:${clientPort}`;
    const layout = { dataDir, serverName, clientPort, federationPort };
    const configPath = await writeConfig(python, layout, options.config ?? {});
    let end = await launch(python, configPath, url);
    return {
      url,
      serverName,
      dataDir,
      halt: () => end(),
      resume: async () => void (end = await launch(python, configPath, url)),
      stop: () => end().then(removeData),
    };
  } catch (error) {
    await removeData();
    throw error;
  }
}
