import { encodeUtf8 } from "./bytes.js";
import { parseServerName } from "./server-name.js";

const MAX_ID_BYTES = 255;

function hasSigil(value: unknown, sigil: string): value is string {
  return (
    typeof value === "string" &&
    value[0] === sigil &&
    value.length <= MAX_ID_BYTES &&
    encodeUtf8(value).length <= MAX_ID_BYTES
  );
}

function hasServer(id: string): boolean {
  const server = /^.[^:\0]+:(\S+)$/.exec(id)?.[1];
  return server !== undefined && parseServerName(server) !== undefined;
}

/** Whether a value is a Matrix ID. Any local part passes, as the spec asks for the sake of old accounts. */
export function isUserId(value: unknown): value is string {
  return hasSigil(value, "@") && hasServer(value);
}

/** Whether a value is a room alias. */
export function isRoomAlias(value: unknown): value is string {
  return hasSigil(value, "#") && hasServer(value);
}

/** Whether a value is a room ID. From room version 12 on, one has no server name. */
export function isRoomId(value: unknown): value is string {
  return hasSigil(value, "!") && value.length > 1;
}
