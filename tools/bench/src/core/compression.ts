import assert from "node:assert/strict";
import { compress } from "@bokuweb/zstd-wasm";
import { createGroupIdentity, createIdentity, GroupInfo, GroupKeys, GroupMembers } from "@covey/config";
import { makeRow, type Row } from "../row.js";
import { chatText, identities, range } from "./inputs.js";

const WITHIN_FIVE_PERCENT = 0.952;

export function* compressionRows(): Generator<Row> {
  const group = createGroupIdentity();
  using info = new GroupInfo({ group });
  using members = new GroupMembers({ group });
  using keys = new GroupKeys({ user: createIdentity(), group, info, members });
  keys.rekey();
  identities("user", 1000).forEach(({ sessionId }, i) =>
    members.set({ sessionId, name: `Member ${i}`, invite: "accepted" }),
  );

  /** An unpadded message differs from its uncompressed form only in its payload, and in the digits of its length. */
  function frameBytes(data: Uint8Array): number {
    const [packed, plain] = [true, false].map((compress) => keys.encryptMessage(data, { compress, padding: 0 }));
    assert(Buffer.compare(keys.decryptMessage(packed).plaintext, data) === 0);
    const withDigits = packed.length - plain.length + data.length + String(data.length).length;
    return withDigits - String(withDigits - String(withDigits).length).length;
  }

  const inputs = {
    "200 B of chat": range(200, (i) => chatText(200, `short ${i}`)),
    "64 KiB of chat": range(5, (i) => chatText(65_536, `long ${i}`)),
    "a roster of 1,000": [members.dump()],
  };
  for (const [label, samples] of Object.entries(inputs)) {
    const about = {
      suite: "core",
      name: `Compressed size of ${label}`,
      unit: "B",
      against: "zstd level 1",
      target: WITHIN_FIVE_PERCENT,
    } as const;
    yield makeRow(
      about,
      samples.map(frameBytes),
      samples.map((data) => compress(data, 1).length),
    );
  }
}
