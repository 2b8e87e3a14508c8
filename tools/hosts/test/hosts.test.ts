import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createGroupIdentity, createIdentity, GroupInfo, GroupKeys, GroupMembers, init } from "@covey/config";
import { expect, test } from "vitest";
import { c, go, python, run, WASM } from "./runtimes.js";

/** The first run downloads the runtimes. */
const options = { timeout: 600_000 };

await init();

test.for(Object.entries({ C: c, Python: python, Go: go }))(
  "%s takes part in a group with Node",
  options,
  async ([language, build], context) => {
    const [program, ...args] = await build(context);
    const [alice, host, group] = [createIdentity(), createIdentity(), createGroupIdentity()];
    using info = new GroupInfo({ group });
    using members = new GroupMembers({ group });
    using keys = new GroupKeys({ user: alice, group, info, members });
    info.name = "Climbing 🧗";
    members.set({ sessionId: alice.sessionId, name: "Alice" });
    members.set({ sessionId: host.sessionId, name: language });

    const cwd = mkdtempSync(join(tmpdir(), "covey-host-"));
    context.onTestFinished(() => rmSync(cwd, { recursive: true }));
    const files = {
      seed: host.seed,
      group: group.publicKey,
      keys: keys.rekey(),
      info: info.push().messages[0],
      members: members.push().messages[0],
    };
    async function send(message: Uint8Array, changes = {}) {
      for (const [name, data] of Object.entries({ ...files, message, ...changes }))
        writeFileSync(join(cwd, name), data);
      const { stdout } = await run(program, [...args, WASM], { cwd });
      return { stdout, reply: readFileSync(join(cwd, "reply")) };
    }

    const text = "Saturday? ".repeat(20);
    const message = keys.encryptMessage(Buffer.from(text));
    const [first, second] = [await send(message), await send(message)];
    expect(first.stdout).toBe(`Alice in Climbing 🧗: ${text}\n`);
    const { sessionId, plaintext } = keys.decryptMessage(first.reply);
    expect([sessionId, Buffer.from(plaintext).toString()]).toEqual([host.sessionId, `Hello from ${language}`]);
    expect(second.reply.subarray(0, 24), "a fresh nonce in each run").not.toEqual(first.reply.subarray(0, 24));
    const hostile = keys.encryptMessage(Buffer.from("\x1b[2J\u009b\0\n£"));
    expect((await send(hostile)).stdout).toBe("Alice in Climbing 🧗: ?[2J???£\n");
    await expect(send(message.toReversed())).rejects.toThrow(/No key of the group decrypts/);
    await expect(send(message, { info: files.members })).rejects.toThrow(/info: is not a config of this group/);
    await expect(send(message, { seed: host.seed.subarray(1) })).rejects.toThrow(/seed: must be 32 bytes/);
    await expect(run(program, args, { cwd })).rejects.toThrow(/Usage: member/);
    info.name = undefined;
    expect((await send(message, { info: info.push().messages[0] })).stdout).toBe(`Alice in : ${text}\n`);
  },
);

test("what handles a secret takes the same number of instructions for every secret", options, async (context) => {
  const [program, ...args] = await python(context, "fuel.py");
  const fuel = JSON.parse((await run(program, [...args, WASM])).stdout);
  const secretOperations = [
    ...[
      "covey_secret_key_from_seed",
      "covey_sign",
      "covey_hash",
      "covey_encrypt",
      "covey_decrypt",
      "covey_seal",
      "covey_open_sealed",
      "config_encrypt",
    ],
    ...["groups_keys_rekey", "groups_keys_load_message", "covey_groups_keys_encrypt_message"],
    ...["groups_keys_swarm_make_subaccount", "groups_keys_swarm_subaccount_sign_binary"],
  ];
  for (const name of secretOperations) {
    expect(fuel[name][0], name).toBeGreaterThan(5000);
    expect(fuel[name], name).toEqual(Array(16).fill(fuel[name][0]));
  }
  expect(
    new Set(fuel.covey_verify).size,
    "verifying is public and varies, which shows that the meter would tell",
  ).toBeGreaterThan(1);
});
