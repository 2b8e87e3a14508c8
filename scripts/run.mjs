// The commands behind `npm start`, `npm test` and the rest. They need only Node, and fetch pnpm themselves.
// Usage: node scripts/run.mjs start | test | build | bench | fuzz | lint | docs | pack | prepare [arguments]
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const [task, ...args] = process.argv.slice(2);

const env = {
  ...process.env,
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
  // .npmrc silences npm's own banner, which would spoil `--json`. What we start should still speak.
  npm_config_loglevel: undefined,
};

/** @typedef {{ isResult?: boolean, isQuiet?: boolean, env?: Record<string, string> }} StepOptions */

/**
 * Only a result goes to standard output. A quiet step shows its output only if it fails.
 * @type {(command: string, args: string[], options?: StepOptions) => boolean}
 */
function attempt(command, args, { isResult = false, isQuiet = false, env: more } = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: root,
    env: { ...env, ...more },
    stdio: isQuiet ? ["ignore", "pipe", "pipe"] : ["inherit", isResult ? 1 : 2, 2],
    maxBuffer: Infinity,
    shell: process.platform === "win32",
  });
  if (status !== 0) process.stderr.write(error ? `${command}: ${error.message}\n` : `${stdout ?? ""}${stderr ?? ""}`);
  process.exitCode = status ?? 1;
  return status === 0;
}

/** @type {(command: string, args: string[], options?: StepOptions) => void} */
const run = (...step) => void (attempt(...step) || process.exit());

/** @type {(args: string[], options?: StepOptions) => void} */
const pnpm = (args, options) => run("npx", ["--yes", "--prefer-offline", packageManager, ...args], options);

/** @param {string[]} [filters] */
function build(filters = []) {
  const isFirst = !existsSync(join(root, "node_modules", ".modules.yaml"));
  const install = ["install", "--frozen-lockfile", "--config.confirmModulesPurge=false", "--loglevel=info"];
  pnpm(install, { isQuiet: !isFirst });
  console.error("Building…");
  pnpm(["exec", "turbo", "run", "build", "--concurrency=3", ...filters], { isQuiet: true });
}

function lint() {
  run("prettier", ["--check", "--log-level=warn", "."]);
  run("eslint", ["--max-warnings=0", "."]);
  run("tsc", ["--project", "scripts"]);
  run("node", ["scripts/check-imports.mjs"]);
}

/** Playwright's download is the last resort: a system's own package brings the libraries that Chromium needs. */
async function installChromium() {
  const { findChromium } = await import(new URL("../tools/testing/dist/index.js", import.meta.url).href);
  if (await findChromium()) return;
  console.error("Installing Chromium…");
  const options = { isQuiet: true, env: { DEBIAN_FRONTEND: "noninteractive" } };
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version") && attempt("apt-get", ["update"], options)) {
    attempt("apt-get", ["install", "--yes", "--no-install-recommends", "chromium"], options);
  }
  if (!(await findChromium())) pnpm(["--filter", "@covey/testing", "exec", "playwright-core", "install", "chromium"]);
}

const CLI_ONLY = ["--filter=@covey/cli..."];

/** @type {Record<string, () => void | Promise<void>>} */
const tasks = {
  build: () => build(),
  start() {
    build(CLI_ONLY);
    // Ctrl-C reaches the demo too, which then cleans up and ends this.
    process.on("SIGINT", () => {});
    run("node", ["packages/cli/dist/covey.js", "demo", ...args], { isResult: true });
  },
  async test() {
    build();
    if (args.length === 0) lint();
    if (args.length === 0) run("typedoc", []);
    await installChromium();
    run("vitest", ["run", ...args], { isResult: true });
  },
  lint() {
    build();
    lint();
  },
  docs() {
    build();
    run("typedoc", []);
  },
  fuzz() {
    build();
    const { COVEY_FUZZ_SCALE = "100", COVEY_FUZZ_SEED = String(Date.now() % 1e9) } = process.env;
    console.error(`Fuzzing with COVEY_FUZZ_SCALE=${COVEY_FUZZ_SCALE} COVEY_FUZZ_SEED=${COVEY_FUZZ_SEED}`);
    const settings = { isResult: true, env: { COVEY_FUZZ_SCALE, COVEY_FUZZ_SEED } };
    run("vitest", ["run", ...(args.length > 0 ? args : [".fuzz.test"])], settings);
  },
  async bench() {
    build();
    if (!args.includes("core")) await installChromium();
    run("node", ["--expose-gc", "tools/bench/dist/index.js", ...args], { isResult: true });
  },
  pack() {
    build();
    run("node", ["scripts/pack.mjs", resolve(process.env.INIT_CWD ?? ".", args[0] ?? "tarballs")], { isResult: true });
  },
  // npm runs this when it installs the repository from git. pnpm runs it too, in the middle of `build`.
  prepare() {
    if (process.env.npm_config_user_agent?.startsWith("pnpm/")) return;
    build(CLI_ONLY);
    run("node", ["scripts/assemble-root-package.mjs"]);
  },
};

if (Object.hasOwn(tasks, task)) await tasks[task]();
else {
  console.error(`Usage: node scripts/run.mjs ${Object.keys(tasks).join(" | ")}`);
  process.exitCode = 2;
}
