// Users keep dumps on disk, so each fixture must open in every later release. Add files; never change one.
import { readdirSync, readFileSync } from "node:fs";
import * as covey from "@covey/config";
import { describe, expect, test } from "vitest";
import { hex, unhex, utf8 } from "./support/setup.js";

const folder = new URL("fixtures/", import.meta.url);
const plain = (value: unknown) =>
  JSON.parse(
    JSON.stringify(value, (_, item) =>
      item instanceof Uint8Array ? hex(item) : item instanceof Map ? Object.fromEntries(item) : item,
    ),
  );

describe.each(readdirSync(folder))("%s", (name) => {
  const fixture = JSON.parse(readFileSync(new URL(name, folder), "utf8"));
  const [user, group] = [
    covey.createIdentity(unhex(fixture.userSeed)),
    covey.createGroupIdentity(unhex(fixture.groupSeed)),
  ];
  const pick = (object: any, like: any) =>
    plain(Object.fromEntries(Object.keys(like).map((key) => [key, object[key]])));

  test.each<any>(fixture.configs)("$type", ({ type, dump, contents, ...state }) => {
    using config = new (covey as any)[type]({ user, group, dump: unhex(dump) });
    expect(pick(config, state)).toEqual(state);
    expect(Array.isArray(contents) ? plain([...config]) : pick(config, contents)).toMatchObject(contents);
  });

  test("GroupKeys", () => {
    const { dump, message, ...state } = fixture.keys;
    using info = new covey.GroupInfo({ group });
    using members = new covey.GroupMembers({ group });
    using keys = new covey.GroupKeys({ user, group, info, members, dump: unhex(dump) });
    expect(pick(keys, state)).toEqual(state);
    expect(keys.decryptMessage(unhex(message))).toMatchObject({
      sessionId: user.sessionId,
      plaintext: utf8("Saturday? ".repeat(9)),
    });
  });
});
