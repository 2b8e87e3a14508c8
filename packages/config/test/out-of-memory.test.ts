import { createGroupIdentity, createIdentity, GroupInfo, GroupKeys, GroupMembers, init } from "@covey/config";
import { expect, onTestFinished, test, vi } from "vitest";
import { capped, exhaust } from "../../core/test/support/capped.js";
import { BUILDS } from "../../core/test/support/driver.js";

const instantiate = vi.spyOn(WebAssembly, "instantiate");
await init(capped(BUILDS.release));
const core = (await instantiate.mock.results[0].value).exports;

const [user, group] = [createIdentity(), createGroupIdentity()];
const refusal = (code: string, message: RegExp) =>
  expect.objectContaining({ name: "CoveyError", code, message: expect.stringMatching(message) });

function openGroup() {
  const [info, members] = [new GroupInfo({ group }), new GroupMembers({ group })];
  const keys = new GroupKeys({ user, group, info, members });
  onTestFinished(() => [info, members, keys].forEach((object) => object.dispose()));
  keys.rekey();
  return { info, members, keys };
}

function withNoMemory(action: () => unknown) {
  return () => {
    const blocks = exhaust(core);
    try {
      action();
    } finally {
      for (const block of blocks) core.free(block);
    }
  };
}

test("an argument that finds no room changes nothing", () => {
  const { info } = openGroup();
  expect(() => info.merge([{ hash: "h", data: new Uint8Array(9 << 20) }])).toThrow(refusal("host", /out of memory$/));
  expect(info.needsPush).toBe(true);
});

test("a call that runs out disposes the objects that it may have half changed, and no others", () => {
  const { info, members, keys } = openGroup();
  expect(withNoMemory(() => (info.name = "Climbing"))).toThrow(refusal("host", /This GroupInfo has been disposed/));
  expect(() => info.name).toThrow(refusal("disposed", /GroupInfo/));
  expect([members.size, keys.size]).toEqual([0, 1]);

  const other = openGroup();
  expect(withNoMemory(() => other.keys.rekey())).toThrow(refusal("host", /GroupMembers.*GroupInfo.*GroupKeys/));
});

test("a message is not called invalid for lack of memory, and leaves none of its text behind", () => {
  const { keys } = openGroup();
  const text = Buffer.from("Saturday at the north face?");
  const sealed = keys.encryptMessage(text);
  expect(withNoMemory(() => keys.decryptMessages([sealed]))).toThrow(refusal("host", /out of memory$/));
  expect(Buffer.from(core.memory.buffer).includes(text)).toBe(false);
  expect(keys.decryptMessages([sealed])).toMatchObject([{ ok: true, plaintext: new Uint8Array(text) }]);
});
