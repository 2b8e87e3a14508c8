// What the two configs that hold communities share.
import { Community, type CommunityAddress, type CommunityRoom } from "./community.js";
import { checkObject } from "./core/check.js";
import { handleOf } from "./core/handle.js";
import type { Memory } from "./core/memory.js";
import type { Fill } from "./core/records.js";
import { bytes, text } from "./core/struct.js";

type Type = "convo_info_volatile" | "user_groups";

export const addressFields = { baseUrl: text(0, 267), room: text(268, 64), publicKey: bytes(333, 32) };

function putRoom(memory: Memory, community: string | CommunityRoom): [number, number] {
  const { baseUrl, room } =
    typeof community === "string" ? Community.parsePartialUrl(community) : checkObject(community, "community");
  return [memory.putTrimmed(baseUrl, "baseUrl"), memory.putTrimmed(room, "room")];
}

export const storedCommunity =
  (type: Type, community: string | CommunityRoom): Fill =>
  (core, config, out, memory) =>
    core[`${type}_get_community`](config, out, ...putRoom(memory, community));

export const storedOrNewCommunity =
  (type: Type, community: string | CommunityAddress): Fill =>
  (core, config, out, memory) => {
    const address = typeof community === "string" ? Community.parseFullUrl(community) : community;
    const room = putRoom(memory, address);
    return core[`${type}_get_or_construct_community`](
      config,
      out,
      ...room,
      memory.put(address.publicKey, "publicKey", 32),
    );
  };

export function eraseCommunity(owner: object, type: Type, community: string | CommunityRoom): boolean {
  return (
    handleOf(owner).call((core, config, memory) =>
      core[`${type}_erase_community`](config, ...putRoom(memory, community)),
    ) !== 0
  );
}
