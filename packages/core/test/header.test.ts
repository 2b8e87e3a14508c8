import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { requireTool } from "@covey/testing";
import binaryen from "assemblyscript/binaryen";
import { expect, test } from "vitest";
import { declaredFunctions } from "../scripts/header.mjs";
import { BUILDS } from "./support/driver.js";
import { STRUCTS } from "./support/structs.js";

const wasm = readFileSync(BUILDS.release);
const declared = declaredFunctions();
const signature = (name: string, parameters: string[], result = "") => `${name}(${parameters.join(", ")}) ${result}`;

test("the module exports exactly the functions of the header, with their signatures", () => {
  const module = binaryen.readBinary(wasm);
  const names = (type: number) =>
    type === binaryen.none ? [] : binaryen.expandType(type).map((part) => (part === binaryen.i64 ? "i64" : "i32"));
  const exported = Array.from({ length: module.getNumExports() }, (_, i) =>
    binaryen.getExportInfo(module.getExportByIndex(i)),
  ).map(({ name, value, kind }) => {
    if (kind !== binaryen.ExternalFunction) return name;
    const { params, results } = binaryen.getFunctionInfo(module.getFunction(value));
    return signature(name, names(params), names(results)[0]);
  });
  const expected = declared.map(({ name, parameters, result }) =>
    signature(
      name,
      parameters.map(({ type }) => type),
      result,
    ),
  );
  expect(exported.toSorted()).toEqual(
    [...expected, "memory", "_initialize() ", "malloc(i32) i32", "free(i32) "].toSorted(),
  );
});

test("it imports only a clock and random bytes", () => {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(wasm)).map(
    ({ module, name }) => `${module}.${name}`,
  );
  expect(imports.toSorted()).toEqual(["wasi_snapshot_preview1.clock_time_get", "wasi_snapshot_preview1.random_get"]);
});

test("the declarations are those on record: add to the record, and never change or remove a line of it", () => {
  const recorded = readFileSync(new URL("fixtures/c-api.txt", import.meta.url), "utf8")
    .trim()
    .split(/\r?\n/);
  expect(declared.map(({ declaration }) => declaration).toSorted()).toEqual(recorded.toSorted());
});

test.for(["c", "c++"])("the header compiles as %s, and its structs have their wasm32 layouts", (language, context) => {
  const compiler = requireTool(language === "c" ? "cc" : "c++", context);
  const layouts: [string, number, Record<string, number>][] = [
    ...Object.entries(STRUCTS).map(([name, { size, fields }]): any => [
      name,
      size,
      Object.fromEntries(Object.entries(fields).map(([field, [at]]) => [field, at])),
    ]),
    ["ugroups_legacy_group_info", 288, { _internal: 284 }],
    ["config_object", 264, { last_error: 4, _error_buf: 8 }],
    ["config_group_keys", 264, { last_error: 4, _error_buf: 8 }],
    ["config_string_list", 8, { value: 0, len: 4 }],
    ["config_push_data", 32, { seqno: 0, config: 8, config_lens: 12, n_configs: 16, obsolete: 20, obsolete_len: 24 }],
  ];
  const claims = layouts.flatMap(([name, size, offsets]) => [
    `sizeof(${name}) == ${size}`,
    ...Object.entries(offsets).map(([field, offset]) => `offsetof(${name}, ${field}) == ${offset}`),
  ]);
  const input = [
    "#include <assert.h>",
    '#include "covey.h"',
    ...claims.map((claim) => `static_assert(${claim}, "${claim}");`),
  ].join("\n");
  const include = fileURLToPath(new URL("../include", import.meta.url));
  const flags = ["-fsyntax-only", "-Wall", "-Wextra", "-pedantic", "-Werror", "-I", include, "-x", language, "-"];
  expect(() => execFileSync(compiler, flags, { input })).not.toThrow();
});
