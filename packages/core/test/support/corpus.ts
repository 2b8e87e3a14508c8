// Valid inputs for fuzzing to start from.
import vectors from "../fixtures/vectors.json" with { type: "json" };
import { bdecode, bencode, unhex } from "./bytes.js";
import { CONFIG_TYPES, type ConfigType } from "./driver.js";

function recorded(op: string, type: string): any[] {
  return vectors.scenarios.flatMap(({ steps }: any) =>
    steps.filter(
      (step: any) =>
        step.op === op && steps.some((made: any) => made.op === "new" && made.on === step.on && made.type === type),
    ),
  );
}

/** Each type's recorded messages, without their signatures. */
export const MESSAGES = Object.fromEntries(
  CONFIG_TYPES.map((type) => [
    type,
    recorded("push", type).map(({ plain }) => bencode({ ...bdecode(unhex(plain)), "~": undefined })),
  ]),
) as Record<ConfigType, Uint8Array[]>;

export const KEY_DUMPS = recorded("dump", "GroupKeys").map(({ data }) => unhex(data));

export const URLS = vectors.community_urls.map(({ url }) => url);
