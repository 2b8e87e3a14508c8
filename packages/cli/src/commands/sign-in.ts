import { type Code, type OpenOptions, SealedGroups } from "@covey/groups";
import { AuthType, createClient, discoverHomeserver, InteractiveAuth, type MatrixClient } from "@covey/sync";
import type { RegisterResponse } from "@covey/sync";
import { hasStatus, ignore } from "@covey/sync/support";
import { CliError, EXIT } from "../errors.js";
import { readCode } from "../files.js";
import { Home, type Login } from "../home.js";
import { isLoopback } from "../loopback.js";
import type { GlobalOptions } from "../session.js";
import { clientFor, openStore } from "../stores.js";
import { color, note, print, warn } from "../terminal/output.js";
import { askNewPassphrase, askSecret, confirm, secretFromEnv } from "../terminal/prompt.js";
import { withProgress } from "../terminal/progress.js";
import { inert } from "../terminal/text.js";

const DEVICE_NAME = "Covey command line";

interface Target {
  client: MatrixClient;
  /** What the user typed, tidied: a Matrix ID or a bare name. */
  user: string;
}

async function findTarget(typed: string, homeserver: string | undefined): Promise<Target> {
  const bare = typed.trim().replace(/^@/, "").toLowerCase();
  if (!bare) throw new CliError("The user name is empty. Give a Matrix ID, such as @alice:example.org", EXIT.usage);
  const user = bare.includes(":") ? `@${bare}` : bare;
  if (!homeserver && user === bare) {
    throw new CliError(`Give a whole Matrix ID, such as @${bare}:example.org, or add --homeserver URL`, EXIT.usage);
  }
  const baseUrl = homeserver ?? (await discoverHomeserver(user));
  const url = new URL(baseUrl);
  if (url.protocol === "http:" && !isLoopback(url)) warn(`${baseUrl} is not HTTPS: your password travels in the clear`);
  return { client: createClient({ baseUrl }), user };
}

function checkVacant(home: Home, login: Login | undefined): void {
  if (login)
    throw new CliError(`${home.folder} is logged in as ${login.userId}. Run covey logout, or give another --home`);
}

/** Opens the identity and keeps the login. On failure it leaves no new device behind, and ends no earlier login. */
async function settleIn(
  home: Home,
  credentials: Omit<Login, "recoveryCode">,
  secrets: (client: MatrixClient) => Promise<OpenOptions>,
): Promise<void> {
  const { store, lane } = await openStore(home, [1]);
  const client = clientFor(credentials, store, lane);
  let groups: SealedGroups;
  try {
    const options = await secrets(client);
    groups = await withProgress("Opening your identity", () => SealedGroups.open(client, options));
    await home.saveLogin({ ...credentials, recoveryCode: groups.recoveryCode });
  } catch (error) {
    if ((await home.findLogin())?.deviceId !== credentials.deviceId) await client.logout().catch(ignore);
    throw error;
  } finally {
    await store.destroy();
  }
  print(`Logged in as ${color.bold(inert(credentials.userId))}.`);
  if (groups.isNewIdentity)
    print("If you forget your passphrase, only the recovery code helps. Write it down: covey recovery-code");
}

async function answerStage(
  auth: InteractiveAuth<RegisterResponse>,
  client: MatrixClient,
  stage: string,
): Promise<void> {
  if (stage === AuthType.RegistrationToken) {
    return auth.submitAuthDict({
      type: stage,
      token: (await askSecret("The registration token", "COVEY_REGISTRATION_TOKEN")).trim(),
    });
  }
  note(
    `The homeserver needs one more step. Do it in a browser:\n${client.getFallbackAuthUrl(stage, auth.getSessionId()!)}`,
  );
  if (!process.stdin.isTTY) throw new CliError("That step needs a terminal to wait in", EXIT.usage);
  await confirm("Have you finished it?");
  return auth.submitAuthDict({});
}

/** Registers, going through whatever stages the server asks for. */
export function registerAccount(client: MatrixClient, username: string, password: string): Promise<RegisterResponse> {
  return new Promise((resolve, reject) => {
    const auth: InteractiveAuth<RegisterResponse> = new InteractiveAuth({
      supportedStages: [AuthType.Dummy, AuthType.RegistrationToken],
      doRequest: (answer) =>
        client.registerRequest({
          username,
          password,
          auth: answer ?? undefined,
          initial_device_display_name: DEVICE_NAME,
        }),
      stateUpdated(stage, { error }) {
        if (error) reject(new CliError(`The homeserver refused: ${error}`, EXIT.denied));
        else answerStage(auth, client, stage).catch(reject);
      },
    });
    auth.attemptAuth().then(resolve, reject);
  });
}

export async function register(typed: string, globals: GlobalOptions): Promise<void> {
  const home = new Home(globals.home);
  checkVacant(home, await home.findLogin());
  const { client, user } = await findTarget(typed, globals.homeserver);
  const password = await askSecret("A new password", "COVEY_PASSWORD", { isNew: true });
  const passphrase = await askNewPassphrase(password);
  await home.create();
  await home.clear();
  const { user_id, device_id, access_token } = await registerAccount(client, user.replace(/^@|:.*/g, ""), password);
  const credentials = { baseUrl: client.baseUrl, userId: user_id, deviceId: device_id!, accessToken: access_token! };
  await settleIn(home, credentials, async () => ({ passphrase, loginPassword: password }));
}

export async function login(
  typed: string,
  options: GlobalOptions & { recover?: boolean; recoveryFile?: string },
): Promise<void> {
  const home = new Home(options.home);
  const earlier = await home.findLogin();
  const { client, user } = await findTarget(typed, options.homeserver ?? earlier?.baseUrl);
  const earlierId = earlier?.userId.toLowerCase();
  if (earlierId !== user && !earlierId?.startsWith(`@${user}:`)) checkVacant(home, earlier);
  let recoveryCode: Code | undefined = earlier?.recoveryCode ?? secretFromEnv("COVEY_RECOVERY_CODE");
  if (options.recoveryFile) recoveryCode = await readCode(options.recoveryFile);
  else if (options.recover) recoveryCode = await askSecret("The recovery code", "COVEY_RECOVERY_CODE");
  const password = await askSecret("The password", "COVEY_PASSWORD");
  await home.create();
  if (!earlier) await home.clear();

  const identifier = { type: "m.id.user" as const, user };
  const request = {
    type: "m.login.password",
    identifier,
    password,
    device_id: earlier?.deviceId,
    initial_device_display_name: DEVICE_NAME,
  };
  const { user_id, device_id, access_token } = await client.loginRequest(request).catch((error) => {
    throw hasStatus(error, 403)
      ? new CliError("The homeserver did not accept that user name and password", EXIT.denied)
      : error;
  });
  const credentials = { baseUrl: client.baseUrl, userId: user_id, deviceId: device_id, accessToken: access_token };
  await settleIn(home, credentials, async (device) => {
    if (recoveryCode !== undefined) return { recoveryCode };
    const isKnown = await SealedGroups.hasIdentity(device);
    const passphrase = await (isKnown ? askSecret("The passphrase", "COVEY_PASSPHRASE") : askNewPassphrase(password));
    return { passphrase, loginPassword: password };
  });
}
