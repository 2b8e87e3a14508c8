import { createIdentity, init } from "@covey/config";
import { beforeAll, expect, test } from "vitest";
import { decodeContactCode, decodeRecoveryCode, encodeContactCode, encodeRecoveryCode } from "../src/identity/codes.js";
import { makeStatement } from "../src/identity/statement.js";
import { normalizeUserId } from "../src/index.js";

const seed = new Uint8Array(32).map((_, index) => index * 7);
const contactCode = () => encodeContactCode(makeStatement(createIdentity(seed), "@alice:example.org"));

beforeAll(() => init());

const asPeopleKeepIt = {
  "in lower case": (code) => code.toLowerCase(),
  "with spaces and line breaks": (code) => `  ${code.replaceAll("-", " \r\n")}\n`,
  "with a word processor's dashes and quotes": (code) => `“${code.replaceAll("-", "–")}”`,
  "with O for 0 and l for 1": (code) => code.replaceAll("0", "O").replaceAll("1", "l"),
  "in a file with a BOM": (code) => Buffer.from(`\ufeff${code}\r\n`),
  "in UTF-16": (code) => Buffer.from(`\ufeff${code}\r\n`, "utf16le"),
  "in UTF-16 without a BOM": (code) => Buffer.from(code, "utf16le"),
  "in big-endian UTF-16": (code) => Buffer.from(`\ufeff${code}`, "utf16le").swap16(),
};

test.each(Object.entries(asPeopleKeepIt))("a code works %s", (_, keep) => {
  expect(decodeRecoveryCode(keep(encodeRecoveryCode(seed)))).toEqual(seed);
  expect(decodeContactCode(keep(contactCode())).userId).toBe("@alice:example.org");
});

test("every changed, dropped or doubled character is caught", () => {
  const code = encodeRecoveryCode(seed).replaceAll("-", "");
  for (let at = 0; at < code.length; at++) {
    const others = [..."0123456789ABCDEFGHJKMNPQRSTVWXYZ"].filter((other) => other !== code[at]);
    for (const typed of ["", code[at].repeat(2), ...others]) {
      expect(() => decodeRecoveryCode(code.slice(0, at) + typed + code.slice(at + 1))).toThrow(
        /not a valid recovery code/,
      );
    }
  }
});

test("a refusal names its cause", () => {
  expect(() => decodeRecoveryCode(contactCode())).toThrow(/it is a contact code/);
  expect(() => decodeContactCode(encodeRecoveryCode(seed))).toThrow(/it is a recovery code/);
  expect(() => decodeRecoveryCode(" \n")).toThrow(/empty/);
  expect(() => decodeRecoveryCode("A".repeat(1e7))).toThrow(/too long/);
  expect(() => decodeRecoveryCode("R0!")).toThrow(/character 3/);
});

test("a Matrix ID works as people type it", () => {
  for (const typed of ["@bob:example.org", " Bob ", "@BOB", "bob:Example.org\n"]) {
    expect(normalizeUserId(typed, "@alice:example.org")).toBe("@bob:example.org");
  }
  expect(() => normalizeUserId("bob smith", "@alice:example.org")).toThrow(/not a Matrix ID/);
});
