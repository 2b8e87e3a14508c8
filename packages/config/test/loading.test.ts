// The .wasm has to load wherever the package goes. Everything here uses the packed packages, outside the repository.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { launchChromium, serveFiles } from "@covey/testing";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import webpack from "webpack";

const run = promisify(execFile);
const root = realpathSync(mkdtempSync(join(tmpdir(), "covey-loading-")));
const at = (...parts: string[]) => join(root, ...parts);
const WASM_PATH = at("node_modules/@covey/core/dist/covey.wasm");
const page = (script: string) =>
  `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${script}"></script>`;

const CHAT = `
  import { createGroupIdentity, createIdentity, GroupInfo, GroupKeys, GroupMembers, init } from "@covey/config";
  import { hash } from "@covey/config/crypto";
  export async function chat(source) {
    await init(source);
    const group = createGroupIdentity(hash(new Uint8Array()));
    const keys = new GroupKeys({ user: createIdentity(), group, info: new GroupInfo({ group }), members: new GroupMembers({ group }) });
    keys.rekey();
    return new TextDecoder().decode(keys.decryptMessage(keys.encryptMessage(new TextEncoder().encode("Saturday?"))).plaintext);
  }`;

let browser: Awaited<ReturnType<typeof launchChromium>>;

beforeAll(async () => {
  for (const name of ["core", "config"]) {
    const [source, target] = [
      fileURLToPath(new URL(`../../${name}`, import.meta.url)),
      at("node_modules/@covey", name),
    ];
    const { stdout } = await run(
      "npm",
      ["pack", "--json", "--loglevel=warn", "--ignore-scripts", "--pack-destination", root],
      { cwd: source },
    );
    mkdirSync(target, { recursive: true });
    await run("tar", ["-xzf", at(JSON.parse(stdout)[0].filename), "-C", target, "--strip-components=1"]);
  }
  writeFileSync(at("package.json"), '{ "type": "module" }');
  writeFileSync(at("chat.js"), CHAT);
  writeFileSync(at("main.js"), 'import { chat } from "./chat.js"; globalThis.chat = chat;');
  writeFileSync(at("worker.js"), 'import { chat } from "./chat.js"; chat().catch(String).then(postMessage);');
  writeFileSync(at("index.html"), page("./main.js"));
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  rmSync(root, { recursive: true });
});

async function serve(source: Parameters<typeof serveFiles>[0]) {
  const server = await serveFiles(source);
  onTestFinished(server.close);
  return server.url;
}

async function visit(url: string) {
  const tab = await browser.newPage();
  onTestFinished(() => tab.close());
  await tab.goto(url);
  await tab.waitForFunction("globalThis.chat");
  const requests: string[] = [];
  tab.on("request", (request) => requests.push(new URL(request.url()).pathname));
  return { tab, requests };
}

describe("on Node", () => {
  const node = async (program: string) => {
    writeFileSync(at("program.js"), `import { chat } from "./chat.js"; import fs from "node:fs"; ${program}`);
    return (await run(process.execPath, [at("program.js")], { cwd: tmpdir() })).stdout.trim().split("\n");
  };

  test("the file is found from another directory, and a path or a file URL works too", async () => {
    for (const source of [undefined, WASM_PATH, pathToFileURL(WASM_PATH).href]) {
      expect(await node(`console.log(await chat(${JSON.stringify(source)}))`)).toEqual(["Saturday?"]);
    }
  });

  test("given the bytes or a module, it reads no file", async () => {
    for (const source of [
      "bytes",
      "new Uint8Array(bytes).buffer",
      "new WebAssembly.Module(bytes)",
      "new Response(bytes)",
    ]) {
      const program = `const bytes = fs.readFileSync(${JSON.stringify(WASM_PATH)}); fs.readFileSync = fetch = null; console.log(await chat(${source}))`;
      expect(await node(program)).toEqual(["Saturday?"]);
    }
  });

  test("a bad source says what is wrong, and a good one then works, even at the same time", async () => {
    const url = await serve({
      "/covey.wasm": readFileSync(WASM_PATH),
      "/cut.wasm": readFileSync(WASM_PATH).subarray(0, 9000),
      "/other.wasm": Buffer.from("\0asm\x01\0\0\0"),
    });
    const sources = [
      at("absent.wasm"),
      at("chat.js"),
      42,
      ...["absent", "cut", "other", "covey"].map((name) => `${url}/${name}.wasm`),
    ];
    const lines = await node(
      `console.log((await Promise.all(${JSON.stringify(sources)}.map((source) => chat(source).catch(String)))).join("\\n"))`,
    );
    const expected = [
      /ENOENT.*absent.wasm/,
      /chat.js is not WebAssembly/,
      /must be a URL/,
      /absent.wasm is not WebAssembly.*404/,
      /cut.wasm is damaged/,
      /not covey.wasm/,
      /Saturday/,
    ];
    expect(lines).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });
});

describe("in Chromium", () => {
  const viteConfig = { root, configFile: false, logLevel: "error" } as const;
  const WASM_REQUEST = [expect.stringMatching(/\.wasm$/)];

  test("Vite's dev server", async () => {
    const server = await vite.createServer({ ...viteConfig, server: { host: "127.0.0.1", port: 0 } });
    onTestFinished(() => server.close());
    const { tab } = await visit((await server.listen()).resolvedUrls!.local[0]);
    expect(await tab.evaluate("chat()")).toBe("Saturday?");
  });

  test("a Vite build under /app/", async () => {
    vi.stubEnv("NODE_ENV", "production");
    onTestFinished(() => void vi.unstubAllEnvs());
    await vite.build({ ...viteConfig, base: "/app/", build: { outDir: at("vite/app") } });
    const { tab, requests } = await visit(`${await serve(at("vite"))}/app/`);
    expect([await tab.evaluate("chat()"), requests]).toEqual(["Saturday?", WASM_REQUEST]);
  });

  test("a webpack build, on the page and in a worker", async () => {
    const config = {
      mode: "production",
      context: root,
      entry: { main: "./main.js", worker: "./worker.js" },
      output: { path: at("webpack") },
      performance: false,
    };
    const stats: any = await promisify(webpack)(config as any);
    expect([...stats.compilation.errors, ...stats.compilation.warnings]).toEqual([]);
    writeFileSync(at("webpack/index.html"), page("main.js").replace('type="module"', ""));
    const { tab, requests } = await visit(await serve(at("webpack")));
    expect([await tab.evaluate("chat()"), requests]).toEqual(["Saturday?", WASM_REQUEST]);
    expect(
      await tab.evaluate('new Promise((done) => (new Worker("worker.js").onmessage = ({ data }) => done(data)))'),
    ).toBe("Saturday?");
  });

  test("an esbuild script, which allows no top-level await, on the page and in a worker", async () => {
    const { warnings } = await esbuild.build({
      entryPoints: [at("main.js"), at("worker.js")],
      bundle: true,
      format: "iife",
      outdir: at("esbuild"),
    });
    writeFileSync(at("esbuild/index.html"), page("main.js"));
    const { tab, requests } = await visit(await serve(at("esbuild")));
    expect([await tab.evaluate("chat()"), requests, warnings]).toEqual(["Saturday?", [], []]);
    expect(
      await tab.evaluate('new Promise((done) => (new Worker("worker.js").onmessage = ({ data }) => done(data)))'),
    ).toBe("Saturday?");
  });

  /** The packages as they are, with no bundler, on a server that has the file only as /core.bin. */
  async function unbundled() {
    const files = ["core", "config"].flatMap((name) =>
      readdirSync(at("node_modules/@covey", name, "dist"), { recursive: true, encoding: "utf8" })
        .filter((file) => file.endsWith(".js"))
        .map((file) => [`/${name}/${file}`, readFileSync(at("node_modules/@covey", name, "dist", file))]),
    );
    const imports = {
      "@covey/core": "/core/index.js",
      "@covey/config": "/config/index.js",
      "@covey/config/crypto": "/config/crypto.js",
    };
    const html = page("/main.js").replace(
      "<script",
      `<script type="importmap">${JSON.stringify({ imports })}</script><script`,
    );
    const own = {
      "/index.html": html,
      "/main.js": readFileSync(at("main.js")),
      "/chat.js": CHAT,
      "/core.bin": readFileSync(WASM_PATH),
    };
    const url = await serve({ ...Object.fromEntries(files), ...own });
    return { url, ...(await visit(url)) };
  }

  test("a 404 and a page are not WebAssembly; then a given URL, served as octet-stream, is all that is fetched", async () => {
    const { url, tab, requests } = await unbundled();
    await expect(tab.evaluate("chat()")).rejects.toThrow(
      `${url}/core/covey.wasm is not WebAssembly: the server answered 404`,
    );
    await expect(tab.evaluate("chat(new URL('/', location))")).rejects.toThrow(`${url}/ is not WebAssembly`);
    expect([await tab.evaluate("chat('/core.bin')"), requests]).toEqual([
      "Saturday?",
      ["/core/covey.wasm", "/", "/core.bin"],
    ]);
  });

  test("given the bytes, it makes no request", async () => {
    const { tab, requests } = await unbundled();
    const result = await tab.evaluate(
      (bytes) => (globalThis as any).chat(Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))),
      readFileSync(WASM_PATH, "base64"),
    );
    expect([result, requests]).toEqual(["Saturday?", []]);
  });
});
