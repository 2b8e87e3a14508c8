import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { until } from "@covey/testing";
import { expect, inject, test } from "vitest";
import { COVEY, covey, deviceIn, newFolder, registered, SECRETS, start, uniqueName } from "./run-covey.js";

const server = ["--homeserver", inject("homeserverUrl")];

test("register, whoami, login and logout, with files in the XDG folder for their owner alone", async () => {
  const name = uniqueName("alice");
  const env = { ...SECRETS, XDG_DATA_HOME: newFolder() };
  const folder = join(env.XDG_DATA_HOME, "covey");
  expect(await covey(["whoami"], { env })).toMatchObject({ code: 3, stderr: expect.stringContaining("covey login") });
  expect((await covey(["register", ` ${name.toUpperCase()}`, ...server], { env })).stdout).toContain(
    `@${name}:localhost`,
  );
  expect((await covey(["create", "Notes"], { env: { XDG_DATA_HOME: env.XDG_DATA_HOME } })).code).toBe(0);
  for (const file of ["", ...readdirSync(folder)]) expect(statSync(join(folder, file)).mode & 0o077, file).toBe(0);
  expect((await covey(["register", "other", ...server], { env })).stderr).toContain("covey logout");

  const { sessionId } = JSON.parse((await covey(["whoami", "--json"], { env })).stdout);
  writeFileSync(join(folder, "mine.txt"), "not Covey's");
  expect((await covey(["logout"], { env })).code).toBe(0);
  expect(readdirSync(folder)).toEqual(["mine.txt"]);

  const logIn = (more) => covey(["login", name, ...server], { env: { ...env, ...more } });
  expect(await logIn({ COVEY_PASSWORD: "wrong" })).toMatchObject({
    code: 3,
    stderr: expect.stringContaining("password"),
  });
  expect(await logIn({ COVEY_PASSPHRASE: "wrong" })).toMatchObject({
    code: 3,
    stderr: expect.stringContaining("passphrase"),
  });
  expect(await logIn({ COVEY_PASSPHRASE: "" })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("COVEY_PASSPHRASE"),
  });
  expect((await logIn({ COVEY_PASSWORD: "\ufeffa password\r\n" })).code).toBe(0);
  expect(JSON.parse((await covey(["whoami", "--json"], { env })).stdout).sessionId).toBe(sessionId);
  expect((await covey(["list"], { env })).stdout).toContain("Notes");
});

test("the password is refused as a passphrase before any account is made", async () => {
  const [device, name] = [deviceIn(newFolder()), uniqueName("alice")];
  const same = { COVEY_PASSWORD: "same", COVEY_PASSPHRASE: "same" };
  expect((await device.try(["register", name, ...server], { env: same })).code).toBe(2);
  expect((await device.try(["register", name, ...server], { env: SECRETS })).code).toBe(0);
});

test("codes work from a UTF-16 file and as typed, and a mistyped one is caught", async () => {
  const [alice, bob] = await Promise.all([registered("alice", server[1]), registered("bob", server[1])]);
  const code = await alice.run("recovery-code");
  const [laptop, file] = [deviceIn(newFolder()), join(newFolder(), "code.txt")];
  const recover = () =>
    laptop.try(["login", alice.userId, "--recovery-file", file, ...server], {
      env: { COVEY_PASSWORD: SECRETS.COVEY_PASSWORD },
    });
  writeFileSync(
    file,
    code.replace(/-./, (found) => (found === "-A" ? "-B" : "-A")),
  );
  expect(await recover()).toMatchObject({ code: 2, stderr: expect.stringContaining("checksum") });
  writeFileSync(file, `\ufeff${code.toLowerCase().replaceAll("-", " \r\n")}`, "utf16le");
  expect((await recover()).code).toBe(0);

  // Logging in again, and failing, leaves the login that was there.
  writeFileSync(file, "mistyped");
  expect((await recover()).code).toBe(2);
  await laptop.run("list");

  const { contactCode, sessionId } = await laptop.json("whoami");
  await bob.run("trust", ...contactCode.toLowerCase().split("-"));
  expect(await bob.json("contacts")).toEqual([{ userId: alice.userId, sessionId, verified: true }]);
});

test("a damaged login file is named and left as it is", async () => {
  const device = deviceIn(newFolder());
  const path = join(device.home, "login.json");
  writeFileSync(path, '{"version":1,"baseUrl"');
  for (const args of [["list"], ["login", "alice", ...server]]) {
    expect(await device.try(args, { env: SECRETS })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`${path} is damaged`),
    });
  }
  expect(readFileSync(path, "utf8")).toBe('{"version":1,"baseUrl"');
});

test("in a terminal, secrets are typed unseen, and colour obeys NO_COLOR", async () => {
  const home = newFolder();
  // Python is here for Synapse, and its standard library can give a program a terminal.
  const inTerminal = (args, env) =>
    start(
      "python3",
      [
        "-c",
        "import pty, sys; pty.spawn(sys.argv[1:])",
        "sh",
        "-c",
        'stty cols 120 rows 40; exec "$@"',
        "sh",
        process.execPath,
        COVEY,
        "--home",
        home,
        ...args,
      ],
      { env },
    );
  const run = inTerminal(["register", uniqueName("alice"), ...server]);
  const answers = [
    ["new password", "hunter-two"],
    ["Once more", "hunter-two"],
    ["new passphrase", "open-sesame"],
    ["Once more", "open-sesame"],
  ];
  let from = 0;
  for (const [prompt, answer] of answers) {
    await until(() => run.stdout.includes(prompt, from));
    from = run.stdout.indexOf(prompt, from);
    run.child.stdin.write(`${answer}\r`);
  }
  expect((await run.ended).stdout).toContain("Logged in");
  expect(run.stdout).not.toMatch(/hunter|sesame/);
  expect((await inTerminal(["whoami"]).ended).stdout).toContain("\x1b[");
  expect((await inTerminal(["whoami"], { NO_COLOR: "1" }).ended).stdout).not.toContain("\x1b[");
});
