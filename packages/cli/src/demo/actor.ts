import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { SealedGroups } from "@covey/groups";
import { createClient, type MatrixClient, type RegisterResponse } from "@covey/sync";
import type { DemoAccount } from "@covey/web";
import { registerAccount } from "../commands/sign-in.js";
import { CliError } from "../errors.js";
import { catchUp } from "../session.js";

/** One device of one of the demo's accounts. */
export interface Actor extends DemoAccount {
  client: MatrixClient;
  groups: SealedGroups;
}

const STEP_TIMEOUT_MS = 60_000;

export async function waitFor(what: string, holds: () => unknown): Promise<void> {
  for (const deadline = Date.now() + STEP_TIMEOUT_MS; !holds(); await sleep(20)) {
    if (Date.now() > deadline) throw new CliError(`The demo failed: ${what} did not happen within a minute`);
  }
}

/** Makes the demo's devices, and stops them all at the end. */
export class Cast {
  readonly #clients: MatrixClient[] = [];

  /** `suffix` keeps user names apart on a server that others use. */
  constructor(
    private readonly baseUrl: string,
    private readonly suffix: string,
  ) {}

  async register(name: string): Promise<Actor> {
    const [password, passphrase] = [randomBytes(12).toString("hex"), randomBytes(12).toString("hex")];
    const login = await registerAccount(
      createClient({ baseUrl: this.baseUrl }),
      name.toLowerCase() + this.suffix,
      password,
    );
    const actor = await this.#start({ name, userId: login.user_id, password, passphrase }, login);
    await actor.groups.setProfileName(name);
    return actor;
  }

  /** A device that starts with nothing but the account's password and passphrase. */
  async addDevice(account: DemoAccount): Promise<Actor> {
    return this.#start(
      account,
      await createClient({ baseUrl: this.baseUrl }).loginWithPassword(account.userId, account.password),
    );
  }

  stop(): void {
    for (const client of this.#clients) client.stopClient();
  }

  async #start({ name, userId, password, passphrase }: DemoAccount, login: RegisterResponse): Promise<Actor> {
    const client = createClient({
      baseUrl: this.baseUrl,
      userId,
      deviceId: login.device_id,
      accessToken: login.access_token,
      disableVoip: true,
    });
    this.#clients.push(client);
    const groups = await SealedGroups.open(client, { passphrase, loginPassword: password });
    const failure = await catchUp(client);
    if (failure) throw failure;
    return { name, userId, password, passphrase, client, groups };
  }
}
