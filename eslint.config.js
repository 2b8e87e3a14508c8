import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";

// AssemblyScript decorates functions and constants, which TypeScript's parser refuses. Blanks keep the columns.
const DECORATOR = /@(inline|lazy|unmanaged|final|global|unsafe|external\([^)]*\)|operator\([^)]*\))/g;
const assemblyScript = {
  meta: { name: "assemblyscript" },
  preprocess: (text) => [text.replace(DECORATOR, (found) => " ".repeat(found.length))],
  postprocess: (messages) => messages.flat(),
};

export default ts.config(
  { ignores: ["**/dist/", "**/build/", "**/.cache/", "docs/reference/"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    // matrix-js-sdk's API types event content as `any`, and a drop-in has to agree with it.
    files: ["packages/{timeline,sync}/**", "**/test/**"],
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
  {
    files: ["packages/core/assembly/**/*.ts"],
    processor: assemblyScript,
    // Here `==` is the only equality, and 64-bit literals are exact.
    rules: { eqeqeq: "off", "no-loss-of-precision": "off" },
  },
);
