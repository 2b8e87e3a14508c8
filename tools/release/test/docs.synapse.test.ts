import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, inject, test } from "vitest";
import { PACKAGES, read, ROOT, run, samplesIn, toJavaScript } from "./repository.js";

const FOLDER = join(ROOT, "tools/release/.cache/samples");
const manual = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
const pages = [
  "README.md",
  ...manual.map((name) => `docs/${name}`),
  ...PACKAGES.map(({ folder }) => `packages/${folder}/README.md`),
];
const samples = pages.flatMap((page) =>
  samplesIn(read(page)).map((code, index) => ({ code, name: `${page.replaceAll("/", "-")}-${index + 1}`, page })),
);

beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
});

test("every TypeScript sample compiles in strict mode", () => {
  const paths = samples.map(({ name, code }) => {
    writeFileSync(join(FOLDER, `${name}.ts`), code);
    return join(FOLDER, `${name}.ts`);
  });
  const { options } = ts.parseJsonConfigFileContent(JSON.parse(read("tsconfig.base.json")), ts.sys, ROOT);
  const program = ts.createProgram(paths, { ...options, typeRoots: [join(ROOT, "node_modules/@types")] });
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => FOLDER, getNewLine: () => "\n" };
  expect(paths.length).toBeGreaterThan(PACKAGES.length);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
});

// One that declares something relies on the reader's own code. A package's first sample runs from its tarball.
const standalone = samples.filter(({ code, name }) => !/^declare /m.test(code) && !/^packages-.*-1$/.test(name));

test.each(standalone)("$name runs", async ({ name, code }) => {
  const folder = join(FOLDER, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "sample.mjs"), toJavaScript(code));
  await expect(
    run(process.execPath, ["sample.mjs"], { cwd: folder, env: { HOMESERVER: inject("homeserverUrl") } }),
  ).resolves.toBeTypeOf("string");
});

test("every link between pages leads somewhere, and the README lists every page", () => {
  const anchorsOf = (path) =>
    Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    Array.from(
      read(page)
        .replace(/```[^]*?```|`[^`]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ).flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
  expect(manual.filter((name) => !read("README.md").includes(`(docs/${name})`))).toEqual([]);
});
