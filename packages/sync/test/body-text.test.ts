import { expect, test } from "vitest";
import { readText } from "../src/http/body-text.js";

const utf8 = (text: string) => [...new TextEncoder().encode(text)];

test.each([
  ["nothing", []],
  ["ASCII", utf8('{"a":1}')],
  ["accents and emoji", utf8('{"café":"👍"}')],
  ["a byte order mark", utf8('\uFEFF{"é":1}')],
  ["bytes that are not UTF-8", [0x22, 0xc3, 0x28, 0xff, 0xed, 0xa0, 0x80, 0x22]],
])("a body of %s reads as response.text() does, whole or a byte at a time", async (_name, bytes) => {
  const expected = await new Response(Uint8Array.from(bytes)).text();
  const inPieces = new ReadableStream({
    start(controller) {
      for (const byte of bytes) controller.enqueue(Uint8Array.of(byte));
      controller.close();
    },
  });
  const offset = Uint8Array.from([0, ...bytes]).subarray(1);
  expect([await readText(new Response(offset)), await readText(new Response(inPieces))]).toEqual([expected, expected]);
});
