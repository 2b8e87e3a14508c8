import { checkPassphrase } from "@covey/groups";
import { CliError, EXIT } from "../errors.js";
import { note, warn } from "./output.js";

export const canPrompt = (): boolean => Boolean(process.stdin.isTTY && process.stderr.isTTY);

/** Less what an editor adds to the file that a script reads it from. */
export const secretFromEnv = (variable: string): string | undefined =>
  process.env[variable]?.replace(/^\ufeff|[\r\n]+$/g, "") || undefined;

/** From the environment, or else typed unseen. A new secret is typed twice. */
export async function askSecret(message: string, variable: string, { isNew = false } = {}): Promise<string> {
  const given = secretFromEnv(variable);
  if (given) return given;
  if (!canPrompt()) throw new CliError(`${message} is needed. Set ${variable}, or run this in a terminal`, EXIT.usage);
  const { default: password } = await import("@inquirer/password");
  const ask = (text: string): Promise<string> =>
    password(
      { message: `${text}:`, validate: (typed) => typed.trim() !== "" || "Type something" },
      { output: process.stderr },
    );
  for (;;) {
    const secret = await ask(message);
    if (!isNew || secret === (await ask("Once more"))) return secret;
    warn("Those two differ");
  }
}

export async function askNewPassphrase(loginPassword: string): Promise<string> {
  if (!secretFromEnv("COVEY_PASSPHRASE") && canPrompt())
    note("The passphrase protects your messages from the homeserver, so it must differ from the password.");
  const passphrase = await askSecret("A new passphrase", "COVEY_PASSPHRASE", { isNew: true });
  checkPassphrase(passphrase, loginPassword);
  return passphrase;
}

/** Throws unless the user agrees. `yes` is their `--yes`. */
export async function confirm(message: string, yes = false): Promise<void> {
  if (yes) return;
  if (!canPrompt()) throw new CliError(`${message} Add --yes to go ahead`, EXIT.usage);
  const { default: ask } = await import("@inquirer/confirm");
  if (!(await ask({ message, default: false }, { output: process.stderr }))) throw new CliError("Nothing was changed");
}
