import { type OpenOptions, SealedGroups } from "@covey/groups";
import { AuthType, createClient, discoverHomeserver, InteractiveAuth, type RegisterResponse } from "@covey/sync";
import { hasStatus } from "@covey/sync/support";
import { openClient } from "../session.js";
import { type Credentials, enterAccount, savedLogins } from "./logins.js";

export interface Entered {
  homeserver: string;
  user: string;
  password: string;
}

/** A stage of registration that only the user can do. */
export interface Challenge {
  /** The homeserver's own page for it. Without one, it wants a registration token. */
  url?: string;
  error?: string;
  answer(token?: string): void;
}

const DEVICE_NAME = "Covey in a browser";

const nameOf = (user: string): string =>
  user
    .trim()
    .toLowerCase()
    .replace(/^@|:.*/g, "");

async function locate({ homeserver, user }: Entered): Promise<string> {
  const typed = homeserver.trim() || user.trim().replace(/^[^:]*:?/, "");
  if (!typed) throw new Error("Give a homeserver, or a whole Matrix ID such as @alice:example.org");
  return /^https?:\/\//i.test(typed) ? typed.replace(/\/+$/, "") : discoverHomeserver(typed);
}

const toCredentials = (baseUrl: string, { user_id, device_id, access_token }: RegisterResponse): Credentials => ({
  baseUrl,
  userId: user_id,
  deviceId: device_id!,
  accessToken: access_token!,
});

export async function logIn(entered: Entered): Promise<Credentials> {
  const baseUrl = await locate(entered);
  const user = nameOf(entered.user);
  // The same device keeps its store, and so its unsent messages.
  const earlier = savedLogins().find((login) => login.baseUrl === baseUrl && nameOf(login.userId) === user);
  const request = {
    type: "m.login.password",
    identifier: { type: "m.id.user" as const, user },
    password: entered.password,
  };
  const response = await createClient({ baseUrl })
    .loginRequest({ ...request, device_id: earlier?.deviceId, initial_device_display_name: DEVICE_NAME })
    .catch((error) => {
      throw hasStatus(error, 403) ? new Error("The homeserver did not accept that user name and password") : error;
    });
  return toCredentials(baseUrl, response);
}

export async function register(entered: Entered, onChallenge: (challenge: Challenge) => void): Promise<Credentials> {
  const client = createClient({ baseUrl: await locate(entered) });
  const account = {
    username: nameOf(entered.user),
    password: entered.password,
    initial_device_display_name: DEVICE_NAME,
  };
  const auth: InteractiveAuth<RegisterResponse> = new InteractiveAuth({
    supportedStages: [AuthType.Dummy, AuthType.RegistrationToken],
    // Most servers ask for nothing more, and then this is the only request.
    doRequest: (answer) => client.registerRequest({ ...account, auth: answer ?? { type: AuthType.Dummy } }),
    stateUpdated(type, { error }) {
      const url =
        type === AuthType.RegistrationToken ? undefined : client.getFallbackAuthUrl(type, auth.getSessionId()!);
      onChallenge({
        url,
        error,
        answer: (token) => void auth.submitAuthDict(url ? {} : { type, token: token?.trim() }),
      });
    },
  });
  return toCredentials(client.baseUrl, await auth.attemptAuth());
}

/** Opens or makes the account's identity, and keeps the login in this browser. */
export async function unlock(credentials: Credentials, options: OpenOptions): Promise<void> {
  const client = await openClient(credentials, () => {});
  try {
    const groups = await SealedGroups.open(client, options);
    enterAccount({ ...credentials, recoveryCode: groups.recoveryCode, isCodeUnseen: groups.isNewIdentity });
    groups.close();
  } finally {
    await client.store.destroy();
  }
}
