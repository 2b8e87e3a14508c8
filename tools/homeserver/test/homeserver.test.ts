import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const PARENT = `
  import { startHomeserver } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url).href)};
  console.log(JSON.stringify(await startHomeserver()));`;

test(
  "Synapse listens on loopback, reaches nobody, and ends with a parent that is killed",
  { timeout: 600_000 },
  async () => {
    const parent = spawn(process.execPath, ["--input-type=module", "--eval", PARENT], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    const { url, dataDir } = JSON.parse(await once(parent.stdout, "data"));
    const isUp = () =>
      fetch(`${url}/_matrix/client/versions`).then(
        ({ ok }) => ok,
        () => false,
      );
    expect(await isUp()).toBe(true);
    expect(JSON.parse(readFileSync(join(dataDir, "homeserver.json"), "utf8"))).toMatchObject({
      listeners: [{ bind_addresses: ["127.0.0.1"] }],
      trusted_key_servers: [],
      federation_domain_whitelist: [],
      report_stats: false,
    });
    parent.kill("SIGKILL");
    await expect.poll(async () => (await isUp()) || existsSync(dataDir), { timeout: 60_000 }).toBe(false);
  },
);
