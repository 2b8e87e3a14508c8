import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { PACKAGES, read, ROOT, run, samplesIn, toJavaScript } from "./repository.js";

const scratch = mkdtempSync(join(tmpdir(), "covey-tarballs-"));
const tool = (name) => join(ROOT, "node_modules/.bin", name);
const tarballOf = ({ folder, manifest }) => join(scratch, `covey-${folder}-${manifest.version}.tgz`);

function withDependencies(each) {
  const direct = PACKAGES.filter(({ manifest }) => manifest.name in (each.manifest.dependencies ?? {}));
  return [...new Set([each, ...direct.flatMap(withDependencies)])];
}

beforeAll(() => run(process.execPath, ["scripts/pack.mjs", scratch]));
afterAll(() => rmSync(scratch, { recursive: true }));

test.each(PACKAGES)(
  "$manifest.name packs soundly, installs alone and runs its example",
  { timeout: 300_000 },
  async (each) => {
    const { name, bin, exports } = each.manifest;
    const cwd = join(scratch, each.folder);
    mkdirSync(cwd);
    writeFileSync(join(cwd, "package.json"), "{}");
    const typed = Object.keys(exports).filter((subpath) => exports[subpath].types);
    await Promise.all([
      run(tool("publint"), ["run", tarballOf(each), "--strict"]),
      typed.length > 0 &&
        run(tool("attw"), [
          tarballOf(each),
          "--profile",
          "esm-only",
          "--no-definitely-typed",
          "--entrypoints",
          ...typed,
        ]),
      // SQLite's own build script is skipped: it takes minutes where there is no prebuilt binary, and no example needs it.
      run(
        "npm",
        [
          "install",
          "--ignore-scripts",
          "--prefer-offline",
          "--no-audit",
          "--no-fund",
          ...withDependencies(each).map(tarballOf),
        ],
        { cwd },
      ),
    ]);

    const installed = join(cwd, "node_modules", name);
    const files = readdirSync(installed, { recursive: true });
    expect(files).toEqual(expect.arrayContaining(["README.md", "LICENSE"]));
    const maps = files.filter((file) => file.endsWith(".map"));
    expect(maps.some((file) => file.endsWith(".js.map"))).toBe(true);
    for (const file of maps) {
      const { sources, sourcesContent } = JSON.parse(readFileSync(join(installed, file), "utf8"));
      expect(
        sourcesContent ? [] : sources.filter((source) => !existsSync(join(installed, dirname(file), source))),
        file,
      ).toEqual([]);
    }

    const env = { HOMESERVER: inject("homeserverUrl") };
    if (bin) {
      expect(
        await run(join(cwd, "node_modules/.bin/covey"), ["demo", "--homeserver", env.HOMESERVER], { cwd }),
      ).toContain("Saturday?");
    } else {
      writeFileSync(
        join(cwd, "example.mjs"),
        toJavaScript(samplesIn(readFileSync(join(installed, "README.md"), "utf8"))[0]),
      );
      expect(await run(process.execPath, ["example.mjs"], { cwd, env })).not.toBe("");
    }
    const everything = readdirSync(join(cwd, "node_modules"), { recursive: true });
    if (name === "@covey/sync") expect(everything.filter((file) => file.endsWith(".wasm"))).toEqual([]);
    if (name === "@covey/config") expect(readdirSync(join(cwd, "node_modules/@covey"))).toEqual(["config", "core"]);
  },
);

test("an install from git gets every dependency that the packages inside it have", () => {
  const needed = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {})).filter(
    ([name]) => !name.startsWith("@covey/"),
  );
  expect(JSON.parse(read("package.json")).dependencies).toEqual(Object.fromEntries(needed));
});
