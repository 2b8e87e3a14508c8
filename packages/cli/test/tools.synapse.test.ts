import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { get } from "node:http";
import { createServer } from "node:https";
import { join } from "node:path";
import { installSynapse, startHomeserver } from "@covey/homeserver";
import { serveFiles, until } from "@covey/testing";
import { expect, inject, onTestFinished, test } from "vitest";
import { buildProgram } from "../src/program.js";
import { COVEY, covey, newFolder, registered, start } from "./run-covey.js";

const homeserver = inject("homeserverUrl");

test("every command has help with an example, and bad usage exits with 2", async () => {
  const { stdout } = await covey(["--help"]);
  const commands = [
    ...stdout
      .split("Account:")[1]
      .split("Examples:")[0]
      .matchAll(/^ {2}([a-z-]+) /gm),
  ].map(([, name]) => name);
  expect(commands).toEqual(
    expect.arrayContaining(
      "register login logout whoami list members create accept leave send invite remove promote read chat export recovery-code web demo doctor".split(
        " ",
      ),
    ),
  );
  for (const command of buildProgram().commands) {
    let help = "";
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toContain(`Examples:\n  covey ${command.name()}`);
  }
  for (const args of [[], ["sned"], ["send"], ["login", "alice", "--password", "x"]])
    expect((await covey(args)).code).toBe(2);
});

test("the demo runs the main job on a given server, in a screenful", async () => {
  const { code, stdout } = await covey(["demo", "--homeserver", homeserver]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/Climbing on Saturday\?.*m\.room\.encrypted/);
  expect(stdout.split("\n").length).toBeLessThanOrEqual(24);
});

test("the demo fails on a server that is no homeserver, and says what to install without Python", async () => {
  const empty = await serveFiles({});
  expect((await covey(["demo", "--homeserver", empty.url])).code).not.toBe(0);
  await empty.close();
  const bare = await covey(["demo"], { env: { PATH: newFolder(), XDG_CACHE_HOME: newFolder() } });
  expect(bare).toMatchObject({ code: 1, stderr: expect.stringContaining("Python 3.10") });
});

test("demo --web serves the app with its accounts, and Ctrl-C takes its Synapse down", async () => {
  const temporary = newFolder();
  const run = start(process.execPath, [COVEY, "demo", "--web"], { env: { TMPDIR: temporary } });
  const [url] = await until(() => /http:\/\/127\S+/.exec(run.stdout), 110_000);
  expect((await fetch(url)).headers.get("content-security-policy")).toContain("default-src 'none'");
  const config = await (await fetch(`${url}config.json`)).json();
  expect(config.accounts.map(({ name }) => name)).toEqual(["Alice", "Bob", "Carol"]);
  const [rebound] = await once(get(`${url}config.json`, { headers: { host: "example.org" } }), "response");
  expect(rebound.resume().statusCode).toBe(421);
  run.child.kill("SIGINT");
  expect((await run.ended).code).toBe(0);
  await expect(fetch(`${config.homeserver}/_matrix/client/versions`)).rejects.toThrow();
  expect(readdirSync(temporary)).toEqual([]);
});

test("a second store is not served the first one's old answer from Synapse's cache", async () => {
  const stock = await startHomeserver({ config: { caches: {} } });
  onTestFinished(stock.stop);
  const alice = await registered("alice", stock.url);
  await alice.run("create", "Climbing");
  expect(await alice.try(["chat", "Climbing"], { input: "hello\n" })).toMatchObject({ code: 0 });
  expect(await alice.json("read", "Climbing")).toMatchObject([{ body: "hello" }]);
});

test("doctor passes a sound server, and says what to fix on others", async () => {
  const findings = async (server, env) => {
    const { code, stdout } = await covey(["doctor", server, "--json"], { env });
    return { code, ...Object.fromEntries(JSON.parse(stdout).map((finding) => [finding.check, finding])) };
  };
  const ok = { status: "ok" };
  expect(await findings(homeserver)).toMatchObject({
    code: 0,
    Discovery: ok,
    TLS: ok,
    Versions: ok,
    Identities: ok,
    Login: ok,
    Browsers: ok,
  });

  const pem = join(newFolder(), "tls.pem");
  execFileSync(await installSynapse(), [new URL("make-certificate.py", import.meta.url).pathname, pem]);
  const old = createServer({ key: readFileSync(pem), cert: readFileSync(pem) }, (_, response) =>
    response.end('{"versions":["r0.6.1"]}'),
  );
  await once(old.listen(0, "127.0.0.1"), "listening");
  const url = `https://localhost:${old.address().port}`;
  expect(await findings(url)).toMatchObject({
    code: 1,
    TLS: { status: "failed", fix: expect.stringContaining("public authority") },
  });
  expect(await findings(url, { NODE_EXTRA_CA_CERTS: pem })).toMatchObject({
    code: 1,
    TLS: { status: "warning", fix: "Renew the certificate" },
    Versions: { status: "failed", fix: "Upgrade the homeserver" },
    Browsers: { status: "warning" },
  });
  await once(old.close(), "close");
  expect(await findings(url)).toMatchObject({
    code: 1,
    Discovery: { status: "failed" },
    TLS: { fix: expect.stringContaining("open the port") },
  });
});
