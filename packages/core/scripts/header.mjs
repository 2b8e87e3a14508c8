// Reads covey.h, which is the one description of the module's functions.
import { readFileSync } from "node:fs";

/** @typedef {{ name: string, type: "i32" | "i64" }} Parameter */
/** @typedef {{ name: string, declaration: string, doc: string, parameters: Parameter[], result?: "i32" | "i64" }} Declared */

/** @type {(type: string) => "i32" | "i64"} */
const wasmType = (type) => (/^(int64_t|seqno_t)\b[^*]*$/.test(type) ? "i64" : "i32");

/** @returns {Declared[]} Each function, with its signature in wasm. Functions in a run share the comment above it. */
export function declaredFunctions() {
  const header = readFileSync(new URL("../include/covey.h", import.meta.url), "utf8");
  let doc = "";
  return [...header.matchAll(/^(?:\/\*\* (.*) \*\/\n)?COVEY_API ((.+?) (\w+)\((.*)\));$/gm)].map((found) => {
    const [, comment, declaration, returned, name, list] = found;
    doc = comment ?? doc;
    const parameters = (list === "void" ? [] : list.split(", ")).map((parameter) => ({
      name: parameter.replace(/\[\d+\]/, "").replace(/.*[ *]/, ""),
      type: wasmType(parameter),
    }));
    const returnsStruct = returned === "user_profile_pic";
    if (returnsStruct) parameters.unshift({ name: "result", type: "i32" });
    return {
      name,
      declaration,
      doc,
      parameters,
      result: returnsStruct || returned === "void" ? undefined : wasmType(returned),
    };
  });
}
