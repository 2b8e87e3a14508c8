import { existsSync } from "node:fs";
import { SealedGroups } from "@covey/groups";
import { createClient } from "@covey/sync";
import { hasErrcode, isTransient } from "@covey/sync/support";
import { CliError, EXIT } from "../errors.js";
import { readCode } from "../files.js";
import { Home } from "../home.js";
import type { GlobalOptions, Session } from "../session.js";
import { checkIdle, clientFor, openStore } from "../stores.js";
import { color, note, print, printJson } from "../terminal/output.js";
import { askNewPassphrase, askSecret } from "../terminal/prompt.js";
import { inert, table } from "../terminal/text.js";

export async function logout(options: GlobalOptions & { force?: boolean }): Promise<void> {
  const home = new Home(options.home);
  const { baseUrl, accessToken, userId } = await home.requireLogin();
  if (!options.force) await checkIdle(home);
  await createClient({ baseUrl: options.homeserver ?? baseUrl, accessToken })
    .logout()
    .catch((error) => {
      if (options.force || hasErrcode(error, "M_UNKNOWN_TOKEN")) return;
      if (!isTransient(error)) throw error;
      throw new CliError(
        "The homeserver is not answering, so the login is still valid. To forget it here anyway: covey logout --force",
        EXIT.unreachable,
      );
    });
  await home.clear();
  print(`Logged ${inert(userId)} out, and deleted this device's keys and messages.`);
}

export async function whoami(options: GlobalOptions & { json?: boolean }): Promise<void> {
  const home = new Home(options.home);
  const login = await home.requireLogin();
  const { store, lane } = await openStore(home);
  try {
    const client = clientFor(login, store, lane);
    const {
      profileName: name,
      sessionId,
      contactCode,
    } = await SealedGroups.open(client, { recoveryCode: login.recoveryCode });
    const { userId, deviceId, baseUrl: homeserver } = login;
    if (options.json)
      return printJson({ userId, name, homeserver, deviceId, home: home.folder, sessionId, contactCode });
    const facts = {
      Name: name,
      Homeserver: homeserver,
      Device: deviceId,
      Folder: home.folder,
      Identity: sessionId,
      "Contact code": contactCode,
    };
    print(color.bold(inert(userId)));
    print(table(Object.entries(facts).flatMap(([label, value]) => (value ? [[color.dim(label), inert(value)]] : []))));
  } finally {
    await store.destroy();
  }
}

export async function recoveryCode(options: GlobalOptions): Promise<void> {
  print((await new Home(options.home).requireLogin()).recoveryCode);
  if (process.stderr.isTTY)
    note("Keep it secret. With your login, it opens all of your groups: covey login USER --recover");
}

export async function changePassphrase({ groups }: Session): Promise<void> {
  const loginPassword = await askSecret("The password, to check that the passphrase differs", "COVEY_PASSWORD");
  await groups.changePassphrase(await askNewPassphrase(loginPassword), { loginPassword });
  print("The passphrase is changed.");
}

export async function setName({ groups }: Session, name: string): Promise<void> {
  await groups.setProfileName(name);
  print(`Members will see you as ${inert(groups.profileName ?? "your Matrix ID")} from your next message.`);
}

export function listContacts({ groups }: Session, { json }: { json?: boolean }): void {
  const contacts = [...groups.contacts].sort((a, b) => a.userId.localeCompare(b.userId));
  if (json) return printJson(contacts);
  if (contacts.length === 0)
    return note("No contacts yet. Inviting someone, or accepting from them, pins their identity.");
  print(
    table(
      contacts.map(({ userId, sessionId, verified }) => [
        inert(userId),
        verified ? "verified" : "first use",
        color.dim(sessionId),
      ]),
    ),
  );
}

/** `words` are a code, which a shell splits at its spaces, or the name of a file that holds one. */
export async function trust({ groups }: Session, words: string[]): Promise<void> {
  // No code has a dot or a slash, so a mistyped path is reported as one.
  const isFile = words.length === 1 && (/^-$|[./\\]/.test(words[0]) || existsSync(words[0]));
  const { userId } = await groups.contacts.add(isFile ? await readCode(words[0]) : words.join(" "));
  print(`The identity of ${inert(userId)} is verified.`);
}
