import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { run } from "./repository.js";

function check(files) {
  const root = mkdtempSync(join(tmpdir(), "covey-imports-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, "packages", path)), { recursive: true });
    writeFileSync(join(root, "packages", path), text);
  }
  return run(process.execPath, ["scripts/check-imports.mjs", root]);
}

test.each([
  ["timeline may not import sync", { "timeline/src/a.ts": 'import "@covey/sync/support";' }],
  ["may not leave its package", { "sync/src/a.ts": 'import "../../config/src/b.js";', "config/src/b.ts": "" }],
  [
    "crypto may not import codec",
    { "core/assembly/crypto/a.ts": 'import "../codec/b";', "core/assembly/codec/b.ts": "" },
  ],
  ["Cycle", { "sync/src/a.ts": 'import { b } from "./b.js";', "sync/src/b.ts": 'export { a } from "./a.js";' }],
])("the import check finds: %s", async (words, files) => {
  await expect(check(files)).rejects.toThrow(words);
});

test("the import check allows a circle of types", async () => {
  const files = { "sync/src/a.ts": 'import { b } from "./b.js";', "sync/src/b.ts": 'import type { A } from "./a.js";' };
  expect(await check(files)).toContain("2 files");
});
