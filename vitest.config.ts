import { defineConfig } from "vitest/config";

const SYNAPSE_TESTS = "**/test/**/*.synapse.test.ts";
const shared = { testTimeout: 120_000, hookTimeout: 120_000 };
const exclude = ["**/node_modules/**", "**/.cache/**"];

export default defineConfig({
  // Node 20 cannot parse `using`, so it is compiled away.
  oxc: { target: "es2022" },
  test: {
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: { ...shared, name: "local", include: ["**/test/**/*.test.ts"], exclude: [...exclude, SYNAPSE_TESTS] },
      },
      {
        extends: true,
        test: {
          ...shared,
          name: "synapse",
          include: [SYNAPSE_TESTS],
          exclude,
          globalSetup: "tools/homeserver/test/shared-instance.ts",
        },
      },
    ],
  },
});
