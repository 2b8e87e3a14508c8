import { mkdir, readdir, readFile, rm } from "node:fs/promises";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { decodeText } from "@covey/groups";
import { encodeUtf8, parseObject } from "@covey/sync/support";
import { CliError, EXIT } from "./errors.js";
import { writeWhole } from "./files.js";

/** What lets a device work without asking again. */
export interface Login {
  baseUrl: string;
  userId: string;
  deviceId: string;
  accessToken: string;
  recoveryCode: string;
}

const VERSION = 1;
const FIELDS = ["baseUrl", "userId", "deviceId", "accessToken", "recoveryCode"] as const;
const OWN_FILES = /^(login\.json|store-\d+\.db(-.+)?)$/;

function defaultFolder(): string {
  const { XDG_DATA_HOME = "" } = process.env;
  return join(isAbsolute(XDG_DATA_HOME) ? XDG_DATA_HOME : join(homedir(), ".local", "share"), "covey");
}

/** The folder that holds one device's login and stores. */
export class Home {
  readonly folder: string;
  readonly #loginPath: string;

  constructor(folder?: string) {
    this.folder = resolve(folder || defaultFolder());
    this.#loginPath = join(this.folder, "login.json");
  }

  storePath(lane: number): string {
    return join(this.folder, `store-${lane}.db`);
  }

  async findLogin(): Promise<Login | undefined> {
    const bytes = await readFile(this.#loginPath).catch((error) => {
      if (error.code !== "ENOENT") throw error;
    });
    if (!bytes) return undefined;
    const json = parseObject(decodeText(bytes));
    if (json?.version === VERSION && FIELDS.every((field) => typeof json[field] === "string")) return json as Login;
    const cause = json?.version > VERSION ? "is from a newer version of Covey" : "is damaged";
    throw new CliError(`${this.#loginPath} ${cause}. It was left as it is; move it away to log in again`);
  }

  async requireLogin(): Promise<Login> {
    const login = await this.findLogin();
    if (login) return login;
    throw new CliError("You are not logged in. Run: covey login USER, or covey register USER", EXIT.denied);
  }

  async create(): Promise<void> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
  }

  saveLogin(login: Login): Promise<void> {
    return writeWhole(this.#loginPath, (write) =>
      write(encodeUtf8(`${JSON.stringify({ version: VERSION, ...login }, null, 2)}\n`)),
    );
  }

  /** Deletes what Covey wrote here, and nothing else. */
  async clear(): Promise<void> {
    for (const name of await readdir(this.folder)) if (OWN_FILES.test(name)) await rm(join(this.folder, name));
  }
}
