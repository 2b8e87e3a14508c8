import { execFileSync } from "node:child_process";
import { requireTool, seededRandom } from "@covey/testing";
import { describe, expect, test } from "vitest";
import { concat, range, utf8 } from "./support/bytes.js";
import { Driver } from "./support/driver.js";
import { compress, decompress } from "./support/forge.js";
import { chatText, mixedData, roster } from "./support/samples.js";

const same = (a: Uint8Array | undefined, b: Uint8Array) => a !== undefined && Buffer.compare(a, b) === 0;

describe.each(["probe", "checked"] as const)("%s build", async (build) => {
  const driver = await Driver.load(build);
  const random = seededRandom(build);
  const ourFrame = (data: Uint8Array) => driver.take("probe_compress", data, data.length)!;
  const ourContent = (frame: Uint8Array, limit = 1 << 24) =>
    driver.take("probe_decompress", frame, frame.length, limit);

  test("libzstd reads our frames, and so do we", () => {
    const lengths = [...range(80, (i) => i + 1), 255, 256, 257, 65_791, 65_792, 131_071, 131_072, 131_073, 600_000];
    for (const length of [...lengths, ...range(150, () => 1 + Math.floor(random() ** 4 * 100_000))]) {
      for (const data of [
        mixedData(random, length),
        random.pick([chatText(random, length), random.bytes(length), new Uint8Array(length)]),
      ]) {
        const frame = ourFrame(data);
        expect(same(decompress(frame), data) && same(ourContent(frame), data), `${length} bytes`).toBe(true);
      }
    }
  });

  test("we read libzstd's frames at every level", () => {
    for (let level = -5; level <= 22; level++) {
      for (const length of [1, 30, 200, 1500, 20_000, level % 4 ? 3000 : 300_000]) {
        const data = mixedData(random, length);
        expect(same(ourContent(compress(data, level)), data), `level ${level}, ${length} bytes`).toBe(true);
      }
    }
  });

  test("and with and without a checksum and a content size", (context) => {
    const zstd = requireTool("zstd", context);
    for (let level = 1; level <= 22; level++) {
      for (const [checksum, sized] of range(4, (i) => [i & 1, i & 2])) {
        const input = mixedData(random, random.pick([0, 31, 5000, 140_000]));
        const flags = [
          `-${level}`,
          checksum ? "--check" : "--no-check",
          `--stream-size=${input.length}`,
          sized ? "--content-size" : "--no-content-size",
        ];
        const frame = new Uint8Array(execFileSync(zstd, ["-c", "--ultra", "--single-thread", ...flags], { input }));
        expect([Boolean(frame[4] & 4), Boolean(frame[4] & 0xe0)]).toEqual([Boolean(checksum), Boolean(sized)]);
        expect(same(ourContent(frame), input), flags.join(" ")).toBe(true);
        frame[frame.length - 1] ^= 1;
        if (checksum) expect(ourContent(frame)).toBeUndefined();
      }
    }
  });

  test("frames are joined, and skippable ones give nothing", () => {
    const skippable = concat("\x53\x2a\x4d\x18\x02\0\0\0ab");
    expect(ourContent(concat(skippable, compress(utf8("one ")), skippable, compress(utf8("two"))))).toEqual(
      utf8("one two"),
    );
  });

  test("a frame that is cut short, has something after it, or holds too much is refused", () => {
    const frame = compress(chatText(random, 2000), 3);
    expect(range(frame.length, (length) => ourContent(frame.subarray(0, length))).filter(Boolean)).toEqual([]);
    expect(ourContent(concat(frame, "\0"))).toBeUndefined();
    expect([ourContent(frame, 1999), ourContent(frame, 2000)?.length]).toEqual([undefined, 2000]);
  });

  test("our frames are within 5% of level 1's, on chat and on rosters", () => {
    const samples = [200, 1000, 10_000, 65_536, 500_000].map((length) =>
      range(length > 1000 ? 1 : 50, () => chatText(random, length)),
    );
    for (const inputs of [...samples, ...[20, 100, 1000, 10_000].map((count) => [roster(random, count)])]) {
      const total = (pack: (data: Uint8Array) => Uint8Array) =>
        inputs.reduce((sum, data) => sum + pack(data).length, 0);
      expect(total(ourFrame) / total((data) => compress(data)), `${inputs[0].length} bytes`).toBeLessThan(1.05);
    }
  });
});
