// Recorded sessions of libsession-util, step by step.
import { describe, expect, test } from "vitest";
import vectors from "./fixtures/vectors.json" with { type: "json" };
import { bdecode, hex, unhex } from "./support/bytes.js";
import { contentsOf, setStruct } from "./support/contents.js";
import { Driver, Out } from "./support/driver.js";
import { decryptConfig, keyPair, unpackBody, unwrap } from "./support/forge.js";

const sorted = (items: string[]) => items.toSorted();

class Run {
  objects: Record<string, any> = {};
  recorded: Record<string, Uint8Array> = {};

  constructor(readonly driver: Driver) {}

  new({ on, type, seed, admin, key, dump, user_seed, info, members }: any) {
    const [owner, dumped] = [keyPair(unhex(seed)), this.recorded[dump]];
    if (type !== "GroupKeys") {
      this.objects[on] = {
        type,
        owner,
        handle: this.driver.open(type, owner, { admin, dump: dumped, key: key && unhex(key) }),
      };
    } else {
      const configs = { info: this.objects[info].handle, members: this.objects[members].handle };
      const secrets = [keyPair(unhex(user_seed)).secretKey, owner.publicKey, admin ? owner.secretKey : null];
      const keys = this.driver.construct("groups_keys_init", ...secrets, configs.info, configs.members, dumped);
      this.objects[on] = { type, handle: keys, keys, ...configs };
    }
    expect(this.objects[on].handle).not.toBe(0);
  }

  define() {}

  clock({ now_ms }: any) {
    this.driver.now = now_ms;
  }

  push(step: any, { handle, type, owner }: any) {
    const { seqno, messages, obsolete } = this.driver.push(handle)!;
    const inner = type.startsWith("Group") ? messages[0] : unwrap(messages[0], owner);
    const { plain, compressed } = unpackBody(
      decryptConfig(inner, this.driver.read(this.driver.call("config_key", handle, 0), 32), type),
    );
    expect({ seqno, obsolete: sorted(obsolete) }).toEqual({ seqno: step.seqno, obsolete: sorted(step.obsolete) });
    expect(bdecode(plain)).toEqual(bdecode(unhex(step.plain)));
    expect(hex(plain)).toBe(step.plain);
    if (compressed || step.compressed) return;
    expect(messages.map(hex)).toEqual([step.data]);
    if (step.inner) expect(hex(inner)).toBe(step.inner);
  }

  merge({ hashes, accepted }: any, { handle }: any) {
    expect(
      sorted(
        this.driver.merge(
          handle,
          hashes.map((hash: string) => [hash, this.recorded[hash]]),
        )!,
      ),
    ).toEqual(sorted(accepted));
  }

  dump({ data, exact }: any, { handle, keys }: any) {
    const [dumped, old] = [
      keys ? this.driver.take("groups_keys_dump", keys)! : this.driver.dump(handle),
      bdecode(unhex(data)),
    ];
    if (keys && exact) return expect(hex(dumped)).toBe(data);
    if (keys)
      return expect(bdecode(dumped)).toEqual({
        ...old,
        A: old.A.map(([generation, ...hashes]: any) => [generation, ...sorted(hashes)]),
      });
    const extra = Object.fromEntries(Object.entries<any>(old["+"]).map(([name, ids]) => [name, sorted(ids)]));
    expect(bdecode(dumped)).toEqual({
      ...old,
      "(": [old["("]].filter(Boolean),
      ")": sorted(old[")"]),
      "*": {},
      "+": extra,
    });
  }

  rekey({ data }: any, group: any) {
    expect(hex(this.driver.rekey(group)!)).toBe(data);
  }

  supplement({ ids, data }: any, { keys }: any) {
    expect(hex(this.driver.take("groups_keys_key_supplement", keys, ids, ids.length)!)).toBe(data);
  }

  load({ hash, timestamp_ms, returns }: any, group: any) {
    expect(this.driver.load(group, hash, this.recorded[hash], timestamp_ms)).toBe(returns);
  }

  load_admin_key({ seed, returns }: any, { keys, info, members }: any) {
    expect(this.driver.call("groups_keys_load_admin_key", keys, unhex(seed), info, members)).toBe(Number(returns));
  }

  expect({ op: _op, on: _on, note: _note, ...expected }: any, { handle, type, keys }: any) {
    const { driver } = this;
    const is = (name: string, ...args: any[]) => driver.call(name, handle, ...args) === 1;
    const found = keys
      ? {
          keys: driver.keysOf(keys).map(hex),
          generation: driver.call("groups_keys_current_generation", keys),
          admin: is("groups_keys_is_admin"),
          pending: is("groups_keys_pending_config", new Out(4), new Out(4)),
          needs_rekey: is("groups_keys_needs_rekey"),
          needs_dump: is("groups_keys_needs_dump"),
          hashes: sorted(driver.strings("groups_keys_current_hashes", keys)!),
        }
      : {
          needs_push: is("config_needs_push"),
          needs_dump: is("config_needs_dump"),
          hashes: driver.strings("config_current_hashes", handle),
          ...(expected.data && { data: contentsOf(driver, type, handle) }),
        };
    expect(found).toEqual({ ...expected, hashes: sorted(expected.hashes) });
  }

  config_confirm_pushed({ args: [seqno, hash] }: any, { handle }: any) {
    this.driver.call("config_confirm_pushed", handle, BigInt(seqno), [hash], 1);
  }

  other({ op, args, returns }: any, { handle }: any) {
    const convert = (arg: any) => (/_add_key/.test(op) ? unhex(arg) : /created|before/.test(op) ? BigInt(arg) : arg);
    const result =
      typeof args[0] === "object"
        ? setStruct(this.driver, op, handle, args[0])
        : this.driver.call(op, handle, ...args.map(convert));
    if (returns !== undefined) expect(result).toBe(Number(returns));
  }
}

describe.each(["release", "checked"] as const)("%s build", (build) => {
  test.each(vectors.scenarios)("$name", async ({ steps, now_ms, era }) => {
    const run: any = new Run(await Driver.load(build));
    // In 2025 a profile did not record when it changed, and with no clock Covey does not either.
    run.driver.now = era === 2025 ? 0 : now_ms;
    for (const [index, step] of (steps as any[]).entries()) {
      try {
        run[step.op in run ? step.op : "other"](step, run.objects[step.on]);
      } catch (error: any) {
        throw Object.assign(error, { message: `Step ${index}, ${step.op} on ${step.on}: ${error.message}` });
      }
      if (step.as) run.recorded[step.as] = unhex(step.data);
    }
  });
});
