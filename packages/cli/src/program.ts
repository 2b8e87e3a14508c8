import { readFileSync } from "node:fs";
import { Command, InvalidArgumentError, Option } from "commander";
import * as account from "./commands/account.js";
import { chat } from "./commands/chat.js";
import { demo } from "./commands/demo.js";
import { doctor } from "./commands/doctor.js";
import { download } from "./commands/download.js";
import { exportGroup } from "./commands/export.js";
import * as groups from "./commands/groups.js";
import { read } from "./commands/read.js";
import { login, register } from "./commands/sign-in.js";
import { serveApp } from "./commands/web.js";
import * as writing from "./commands/write.js";
import { type GlobalOptions, type Session, type SessionOptions, withSession } from "./session.js";
import { inertLines } from "./terminal/text.js";

/** Browsers keep an account by the page's address, so the port stays the same from run to run. */
const WEB_PORT = 7420;
const JSON_FLAG = ["--json", "print JSON"] as const;
const YES_FLAG = ["-y, --yes", "do not ask first"] as const;
const NO_OPEN_FLAG = ["--no-open", "do not open a browser"] as const;

const EPILOGUE = `
GROUP is a name or a room ID. MESSAGE is an ID from the first column of "covey read".

Examples:
  covey register @alice:example.org
  covey create Climbing
  covey invite Climbing @bob:example.org
  covey send Climbing "Saturday?"
  covey read Climbing --follow

Scripts pass secrets in COVEY_PASSWORD and COVEY_PASSPHRASE.
Exit codes: 0 done, 1 failed, 2 bad usage, 3 not logged in or wrong secret, 4 homeserver unreachable.`;

const integer = (least: number, most: number) => (text: string) => {
  if (/^\s*\d+\s*$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
};

function homeserverUrl(text: string): string {
  const url = /^[a-z]+:\/\//i.test(text.trim()) ? text.trim() : `https://${text.trim()}`;
  if (URL.canParse(url) && /^https?:/i.test(url)) return new URL(url).href.replace(/\/+$/, "");
  throw new InvalidArgumentError("It must be a URL, such as https://matrix.example.org.");
}

/** Commander calls an action with the arguments, the options and the command. These pass on the global options too. */
function plain<Args extends unknown[]>(action: (...args: Args) => Promise<void>) {
  return (...args: unknown[]) =>
    action(...([...args.slice(0, -2), (args.at(-1) as Command).optsWithGlobals()] as Args));
}

function inSession<Args extends unknown[]>(
  action: (session: Session, ...args: Args) => Promise<void> | void,
  needs: SessionOptions = {},
) {
  return plain((...args: Args) => {
    const options = args.at(-1) as GlobalOptions & { follow?: boolean };
    return withSession(options, { staysOpen: options.follow, ...needs }, (session) => action(session, ...args));
  });
}

type Define = (usage: string, summary: string, ...examples: string[]) => Command;
const STORED = { worksOffline: true };

function addAccountCommands(define: Define): void {
  define(
    "register <user>",
    "make an account and its identity",
    "@alice:example.org",
    "alice --homeserver http://localhost:8008",
  ).action(plain(register));
  define("login <user>", "log this device in", "@alice:example.org", "@alice:example.org --recovery-file code.txt")
    .option("--recover", "ask for the recovery code in place of the passphrase")
    .option("--recovery-file <file>", "read the recovery code from a file")
    .action(plain(login));
  define("logout", "end the login and delete this device's data", "")
    .option("--force", "even if the homeserver is away")
    .action(plain(account.logout));
  define("whoami", "show the account and its contact code", "--json")
    .option(...JSON_FLAG)
    .action(plain(account.whoami));
  define("recovery-code", "print the code that stands in for the passphrase", "> code.txt").action(
    plain(account.recoveryCode),
  );
  define("passphrase", "choose a new passphrase", "").action(inSession(account.changePassphrase));
  define("name <name>", "set the name that members see", "Alice").action(inSession(account.setName));
  define("contacts", "list pinned identities", "--json")
    .option(...JSON_FLAG)
    .action(inSession(account.listContacts, STORED));
  define("trust <code...>", "pin someone's contact code, typed or in a file", "bob.txt").action(
    inSession(account.trust),
  );
}

function addGroupCommands(define: Define): void {
  define("list", "list groups and invitations", "--json")
    .option(...JSON_FLAG)
    .action(inSession(groups.list, STORED));
  define("members <group>", "list a group's members", "Climbing")
    .option(...JSON_FLAG)
    .action(inSession(groups.members, STORED));
  define("create <name>", "make a group", 'Climbing --description "Weekend trips"')
    .option("--description <text>", "what it is for")
    .action(inSession(groups.create));
  define("accept <group>", "accept an invitation", "Climbing").action(
    inSession((session, group: string) => groups.answer(session, group, "accept")),
  );
  define("decline <group>", "turn an invitation down", "Climbing").action(
    inSession((session, group: string) => groups.answer(session, group, "decline")),
  );
  define("leave <group>", "leave a group", "Climbing").action(inSession(groups.leave));
  define("invite <group> <user...>", "add people", "Climbing @bob:example.org", "Climbing carol --no-history")
    .option("--no-history", "let them read only what is sent from now on")
    .action(inSession(groups.invite));
  define("remove <group> <user>", "remove a member and change the key", "Climbing @bob:example.org").action(
    inSession(groups.remove),
  );
  define("promote <group> <user>", "make a member an admin, for good", "Climbing @bob:example.org")
    .option(...YES_FLAG)
    .action(inSession(groups.promote));
  define(
    "set <group>",
    "change a group's name, description or picture",
    "Climbing --name Bouldering --picture crag.jpg",
  )
    .option("--name <name>", "the new name")
    .option("--description <text>", "the new description")
    .option("--picture <file>", "the new picture")
    .option("--no-picture", "remove the picture")
    .action(inSession(groups.set));
  define("destroy <group>", "end a group for everyone", "Climbing")
    .option(...YES_FLAG)
    .action(inSession(groups.destroy));
}

function addMessageCommands(define: Define): void {
  define(
    "send <group> [text]",
    'send text, or standard input for "-"',
    'Climbing "Saturday?"',
    'Climbing "The route" --file topo.png',
    'Climbing -- "-5 degrees up there"',
  )
    .option("--file <path>", "attach a file")
    .option("--reply-to <message>", "answer a message")
    .option("--thread <message>", "post in a message's thread")
    .action(inSession(writing.send));
  define("read <group>", "print messages and mark them read", "Climbing --follow", "Climbing --all --json")
    .option("-n, --limit <count>", "how many", integer(1, 1_000_000), 50)
    .option("--all", "the whole history")
    .option("-f, --follow", "keep printing as they come; with --json, one object per line")
    .option(...JSON_FLAG)
    .action(inSession(read, STORED));
  define("chat <group>", "read and write until Ctrl-D", "Climbing").action(
    inSession(chat, { ...STORED, staysOpen: true }),
  );
  define("edit <group> <message> <text>", "change a message of yours", 'Climbing k3v9x2a "Sunday?"').action(
    inSession(writing.edit),
  );
  define("react <group> <message> <emoji>", "add a reaction, or take it back", "Climbing k3v9x2a 👍").action(
    inSession(writing.react),
  );
  define("delete <group> <message>", "delete a message", "Climbing k3v9x2a").action(inSession(writing.deleteMessage));
  define("poll <group> <question> <answer...>", "start a poll", 'Climbing "Which day?" Saturday Sunday').action(
    inSession(writing.poll),
  );
  define("vote <group> <message> <number>", "vote in a poll", "Climbing k3v9x2a 2").action(inSession(writing.vote));
  define("download <group> <message> [file]", "save an attachment", "Climbing k3v9x2a").action(inSession(download));
  define("export <group> <file>", "write the history to a zip, as HTML and JSON", "Climbing climbing.zip")
    .option("--no-files", "leave attachments out")
    .option("--force", "replace the file if it exists")
    .action(inSession(exportGroup));
}

function addTools(define: Define): void {
  define("web", "serve the browser app on this machine", "--homeserver https://matrix.example.org")
    .option("--port <port>", "the port", integer(0, 65_535), WEB_PORT)
    .option(...NO_OPEN_FLAG)
    .action(
      plain((options: GlobalOptions & { port: number; open: boolean }) =>
        serveApp({ homeserver: options.homeserver }, options),
      ),
    );
  define("demo", "run a sealed group chat through a local Synapse", "", "--web")
    .option("--web", "then serve the browser app, with the demo's accounts")
    .option("--port <port>", "the app's port; 0 takes a free one", integer(0, 65_535), 0)
    .option(...NO_OPEN_FLAG)
    .action(plain(demo));
  define("doctor <server>", "check a homeserver, and say what to fix", "example.org")
    .option(...JSON_FLAG)
    .action(plain(doctor));
}

export function buildProgram(): Command {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const program = new Command("covey")
    .description("Encrypted group chat over any Matrix homeserver")
    .version(version)
    .addOption(new Option("--homeserver <url>", "skip discovery").env("COVEY_HOMESERVER").argParser(homeserverUrl))
    .addOption(new Option("--home <dir>", "the data folder, in place of $XDG_DATA_HOME/covey").env("COVEY_HOME"))
    .configureHelp({
      showGlobalOptions: true,
      subcommandTerm: (command) => `${command.name()} ${command.usage().replace("[options]", "").trim()}`,
    })
    .configureOutput({ outputError: (text, write) => write(inertLines(text, "")) })
    .showHelpAfterError("Add --help to see how it is used.")
    .addHelpText("after", EPILOGUE)
    .exitOverride();

  const sections = {
    "Account:": addAccountCommands,
    "Groups:": addGroupCommands,
    "Messages:": addMessageCommands,
    "Tools:": addTools,
  };
  for (const [heading, addCommands] of Object.entries(sections)) {
    addCommands((usage, summary, ...examples) => {
      const command = program.command(usage).description(summary).helpGroup(heading);
      return command.addHelpText(
        "after",
        `\nExamples:${examples.map((rest) => `\n  covey ${command.name()} ${rest}`.trimEnd()).join("")}`,
      );
    });
  }
  return program.helpCommand(false);
}
