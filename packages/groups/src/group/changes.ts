import type { GroupInfo } from "@covey/config";
import { decodeBase64, encodeBase64Url } from "@covey/sync/support";
import { readSealedFile, type SealedFile } from "../attachments.js";
import { checkLength, SealedError } from "../errors.js";
import type { Roster } from "./roster.js";

/** What an admin asked for. Bytes are base64, because changes are kept as JSON. */
export type GroupChange =
  | { kind: "name" | "description"; text: string }
  | { kind: "picture"; file?: SealedFile }
  | { kind: "created"; ts: number }
  | { kind: "destroyed" }
  | { kind: "member"; sessionId: string; userId: string; publicKey: string; history: boolean }
  | { kind: "admin"; sessionId: string; sealedSeed: string }
  /** Not part of any config: an invitation that has yet to be sent. */
  | { kind: "invitation"; sessionId: string };

const MAX_NAME_BYTES = 100;
const MAX_DESCRIPTION_BYTES = 600;

export function checkName(name: string): string {
  checkLength("The group's name", typeof name === "string" ? name.trim() : name, MAX_NAME_BYTES);
  if (!name.trim()) throw new SealedError("bad-input", "The group's name is empty");
  return name.trim();
}

export function checkDescription(description: string): string {
  checkLength("The group's description", description, MAX_DESCRIPTION_BYTES);
  return description.trim();
}

/** A change replaces the earlier one with the same subject. */
export const subjectOf = (change: Pick<GroupChange, "kind"> & { sessionId?: string }): string =>
  change.sessionId === undefined ? change.kind : `${change.kind} ${change.sessionId}`;

/** Whether another admin could want otherwise, so that the two changes have to be ranked. */
export const isContestable = ({ kind }: GroupChange): boolean => ["name", "description", "picture"].includes(kind);

/** `GroupInfo` has room for a URL and a key, so the size and hash ride in the URL's fragment. */
export function pictureOf(info: GroupInfo): SealedFile | undefined {
  const { picture } = info;
  const [url, size, hash] = picture?.url.split(/#|\.(?=[\w-]{43}$)/) ?? [];
  return picture && readSealedFile({ url, size: Number(size), hash, key: encodeBase64Url(picture.key) });
}

/** Does nothing if the configs already say so. */
export function applyChange(change: GroupChange, info: GroupInfo, roster: Roster): void {
  switch (change.kind) {
    case "name":
    case "description":
      if ((info[change.kind] ?? "") !== change.text) info[change.kind] = change.text;
      break;
    case "picture": {
      const { file } = change;
      if (pictureOf(info)?.hash === file?.hash) break;
      info.picture = file && { url: `${file.url}#${file.size}.${file.hash}`, key: decodeBase64(file.key) };
      break;
    }
    case "created":
      info.created ??= change.ts;
      break;
    case "destroyed":
      if (!info.destroyed) info.destroy();
      break;
    case "member":
      roster.add({ ...change, publicKey: decodeBase64(change.publicKey) }, change.history);
      break;
    case "admin":
      roster.promote(change.sessionId, decodeBase64(change.sealedSeed));
      break;
  }
}
