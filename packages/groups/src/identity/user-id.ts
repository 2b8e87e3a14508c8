import { SealedError } from "../errors.js";

export const localpartOf = (userId: string): string => userId.slice(1).split(":", 1)[0];

/**
 * A Matrix ID as people type it: with stray spaces or capitals, without its `@`, or without the server when that is
 * the same as `ownUserId`'s.
 */
export function normalizeUserId(typed: string, ownUserId: string): string {
  const bare = String(typed).trim().replace(/^@/, "").toLowerCase();
  const userId = `@${bare}${bare.includes(":") ? "" : ownUserId.slice(ownUserId.indexOf(":"))}`;
  if (!/^@[!-9;-~]+:[a-z0-9.:[\]-]+$/i.test(userId) || userId.length > 255) {
    const shown = JSON.stringify(String(typed).slice(0, 80));
    throw new SealedError("bad-input", `${shown} is not a Matrix ID, such as @bob:example.org`);
  }
  return userId;
}
